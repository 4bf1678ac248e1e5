"""Which element of a model some words mean: "motor bearing" is the motor's bearing, and not the pump's."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache

import networkx as nx
from rapidfuzz import fuzz, process

from erkb.core.names import name_words, singular
from erkb.core.schema import Strict
from erkb.opm.model import Model

Words = tuple[str, ...]
_TYPO_SIMILARITY = 90  # per cent; models have slips such as "Staffing box"
# A word of the phrase that is in an element's name counts 1 towards the match. These count less.
_WORD_NEARBY = 0.6  # in the name, but only in the words round the phrase
_WORD_OF_WHOLE = 0.5  # in the name of what the element is part of
_FIRM_MATCH = 2


class Synonyms(Strict):
    id: str
    names: tuple[str, ...]


class ElementIndex:
    def __init__(self, model: Model, synonyms: Sequence[Synonyms]) -> None:
        self.model = model
        same = {words: group for entry in synonyms for group in [list(map(name_words, entry.names))] for words in group}
        self._names: dict[str, list[Words]] = {}
        self._by_head: dict[str, list[tuple[str, Words]]] = defaultdict(list)
        for id, thing in model.things.items():
            written, _, bracketed = thing.name.partition("(")
            own = [words for words in map(name_words, (written, bracketed)) if words]
            self._names[id] = list(dict.fromkeys([*own, *(other for words in own for other in same.get(words, ()))]))
            for words in self._names[id]:
                self._by_head[words[-1]].append((id, words))
        self._within = {
            id: {word for whole in nx.ancestors(model.structure, id) for name in self._names[whole] for word in name}
            for id in model.things
        }
        self._spelled = {id: " ".join(names[0]) for id, names in self._names.items() if names}
        self.find = lru_cache(maxsize=20_000)(self._find)
        self.whole = frozenset(filter(self._is_the_whole, model.things))

    def _is_the_whole(self, id: str) -> bool:
        """Whether it stands for the asset, as Motor does in electric-motor. A system has no such element."""
        model, words = self.model, name_words(self.model.things[id].name)
        if model.instance_of or model.structure.in_degree(id) or not model.has_parts(id):
            return False
        return bool(words) and name_words(model.name)[-len(words) :] == words

    def _find(self, words: Words, context: Words = ()) -> frozenset[str]:
        """The best matches; several if the words cannot tell them apart."""
        scores: dict[str, tuple[float, ...]] = {}
        for id, name in self._by_head.get(words[-1], ()) if words else ():
            if (score := self._score(id, name, words, context)) is not None:
                scores[id] = max(score, scores.get(id, score))
        best = max(scores.values(), default=None)
        if len(words) > 1 and (best is None or best[0] < _FIRM_MATCH):
            near = process.extractOne(
                " ".join(words[-2:]), self._spelled, scorer=fuzz.ratio, score_cutoff=_TYPO_SIMILARITY
            )
            if near is not None:
                return frozenset({near[2]})
        return frozenset(id for id, score in scores.items() if score == best)

    def _score(self, id: str, name: Words, words: Words, context: Words) -> tuple[float, ...] | None:
        said, around = set(words), set(context)
        unsaid = set(name) - said - around
        if unsaid and len(words) > 1 and self._is_other_part(words[-2], id, name):
            return None  # "motor shaft" is not the pump shaft
        matched = len(said & set(name)) + _WORD_NEARBY * len((around - said) & set(name))
        placed = len((said | around) & self._within[id] - set(name))
        is_object = self.model.things[id].kind == "object"
        return matched + _WORD_OF_WHOLE * placed, not unsaid, is_object, name == self._names[id][0]

    def _is_other_part(self, word: str, id: str, name: Words) -> bool:
        return word in self._by_head and word not in name and word not in self._within[id]

    def is_named_in_full(self, id: str, words: Words, context: Words) -> bool:
        """Whether the words hold the whole of one of the element's names, or its name misspelt."""
        said = {*words, *context}
        if any(name[-1] == words[-1] and said.issuperset(name) for name in self._names[id]):
            return True
        return fuzz.ratio(" ".join(words[-2:]), self._spelled.get(id, "")) >= _TYPO_SIMILARITY

    def words_for(self, id: str) -> set[str]:
        """Every word in the names of the element and of what it is part of."""
        return self._within[id].union(*self._names[id])

    def is_several(self, id: str) -> bool:
        """Whether it is a set of like parts, which a model shows by a name in the plural."""
        name = self.model.things[id].name.lower().rpartition(" ")[2]
        return singular(name) != name and not self.model.has_parts(id)

    def names_of(self, id: str) -> list[Words]:
        """An element's own name, then its synonyms."""
        return self._names[id]

    def named(self, name: str) -> frozenset[str]:
        """What a user means by a name typed on purpose: an exact name, label or id, or else the best match."""
        return frozenset(self.model.named(name)) or self.find(name_words(name))

    def attribute_of(self, owners: frozenset[str], parameter: Words) -> frozenset[str]:
        """The owners' attributes that go by this name."""
        held = (id for owner in owners for id in self.model.structure[owner] if id in self.model.attributes)
        return frozenset(id for id in held if any(name[-1] == parameter[-1] for name in self._names[id]))
