"""The register's names, read as a record would be, and indexed for matching."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product

from erkb.core.names import name_words, singular, tag_key, tag_pieces
from erkb.text.assets.descriptions import noun_in
from erkb.text.assets.designators import Designator, designators_in
from erkb.text.reading import Reading
from erkb.text.rules.rulebook import Rulebook
from erkb.text.rules.spelling import english
from erkb.text.words.shorthand import normalize

_MOST_INITIALS = 6
_SHORTEST_CLIPPING = 3  # letters, as in "sec" for secondary
_DESTINATION = re.compile(r" (?:to|from|for) ")  # what follows these is often left off
_CODE = re.compile(r"[^\W_]+(?:[-.][^\W_]+)*")
_NUMBERED_TAG = re.compile(r"([a-z]{2,})[-_ ]?(\d{1,3}[a-z]?|(?<=[-_ ])[a-z])")


@dataclass(eq=False)
class Name:
    """The words that some siblings share, each as the set of its spellings. The last word is the head."""

    words: tuple[frozenset[str], ...]
    is_tag_prefix: bool = False  # "BFP" of BFP-1A, which names it only with a designator
    tags: dict[str, None] = field(default_factory=dict)
    by_atom: dict[str, list[str]] = field(default_factory=dict)
    related: set[str] = field(default_factory=set)  # the words of these assets' other names
    initials: dict[str, range] = field(default_factory=dict)


class Register:
    def __init__(self, rules: Rulebook) -> None:
        self._rules, self._naming = rules, rules.naming
        self._same: dict[str, set[str]] = defaultdict(set)
        for word, others in rules.naming.same_words.items():
            for other in others:
                self._same[other].add(word)
        self.tags: dict[str, str | None] = {}  # None where two assets have one key
        self.tag_starts: set[str] = set()
        self.designators: dict[str, Designator] = defaultdict(Designator)
        self.kinds: dict[str, frozenset[str]] = defaultdict(frozenset)
        self.of_kind: dict[str, list[str]] = defaultdict(list)
        self.by_word: dict[str, list[Name]] = defaultdict(list)  # by each word and set of initials, but not the head
        self.by_head: dict[str, list[Name]] = defaultdict(list)
        self.undesignated: set[str] = set()  # the assets that have a name with no designator
        self.capitals_only: set[str] = set()  # the tag "CAT" is no animal
        self.with_code: dict[str, dict[str, None]] = defaultdict(dict)  # by the codes within their names, as "IK-3"
        self._names: dict[tuple[tuple[frozenset[str], ...], bool], Name] = {}
        self._words_of: dict[str, set[str]] = defaultdict(set)
        for name, tag in rules.names.assets:
            self._add(name, tag)
        for model, tag in rules.names.models:
            self.kinds[tag] |= set(name_words(model)[-1:])
        self._add_tags_without_unit()
        self._index()
        self.spellings = lru_cache(maxsize=20_000)(self._with_clippings)
        self.fitting = lru_cache(maxsize=2_000)(self._fitting)

    def _spellings(self, *written: str) -> frozenset[str]:
        words = set(map(singular, written))
        return frozenset(words.union(*(self._same.get(word, ()) for word in words)))

    def _with_clippings(self, norm: str, written: str) -> frozenset[str]:
        """All that a word of a text may stand for: "sec" for secondary, and "secondary" for a register's "Sec"."""
        found = self._spellings(norm, written)
        if written.isalpha() and len(written) >= _SHORTEST_CLIPPING:
            if self._may_be_clipped(written):
                found |= {word for word in self._vocabulary if word.startswith(written)}
            found |= self._clipped.intersection(written[:n] for n in range(_SHORTEST_CLIPPING, len(written)))
        return found

    def _may_be_clipped(self, word: str) -> bool:
        is_word = word in self._rules.lexicon.listed_words or (word in english() and len(word) > 4)
        return word.isalpha() and not is_word and english().get(word, 10**6) > 3000

    def _add(self, name: str, tag: str) -> None:
        is_code = " " not in name.strip() and (any(map(str.isdigit, name)) or not name.isalpha())
        if is_code or name == tag:
            self._add_tag(name, tag)
        if not is_code:
            for code in _CODE.findall(_DESTINATION.split(name.lower())[0]):
                if not code.isalpha():
                    self.with_code[tag_key(code)][tag] = None
            self._add_words(name, tag)
            if len((before := _DESTINATION.split(name)[0]).split()) > 2 and before != name:
                self._add_words(before, tag)
        elif numbered := _NUMBERED_TAG.fullmatch(name.lower()):
            self._name((frozenset({numbered[1]}),), tag, is_tag_prefix=True)

    def _add_tag(self, name: str, tag: str) -> None:
        pieces = tag_pieces(name)
        if len(pieces) > 1 or (pieces and pieces[0].isdigit() and len(pieces[0]) > 4):  # else it matches anywhere
            key = tag_key(name)
            self.tags[key] = tag if self.tags.get(key, tag) == tag else None

    def _add_tags_without_unit(self) -> None:
        """People leave off the unit's number, where only one unit has that tag."""
        shorter: dict[str, str | None] = {}
        for key, tag in self.tags.items():
            if re.match(r"\d[a-z]+\d", key):
                shorter[key[1:]] = None if key[1:] in shorter else tag
        self.tags = shorter | self.tags
        self.tag_starts = {key[:n] for key in self.tags for n in range(1, len(key) + 1)}

    def _add_words(self, name: str, tag: str) -> None:
        reading = Reading(name, self._rules)
        normalize(reading, as_name=True)
        reading.words = [word for word in reading.words if word.norm != "."]
        reading.norms = [word.norm for word in reading.words]
        left_out: set[int] = set()
        for found in designators_in(reading, 0, len(reading.words)):
            left_out.update(range(found.first, found.last))
            for option in found.options:
                self.designators[tag] |= option
        words: list[frozenset[str]] = []
        positions: list[int] = []
        for at, word in enumerate(reading.words):
            written = name[word.start : word.end].lower()
            if at in left_out or word.shape != "WORD" or self._is_no_part_of_name(reading, at):
                continue
            if words and word.norm == "water" and "feed" in words[-1]:
                continue
            is_alone = sum(other.start == word.start for other in reading.words) == 1
            words.append(self._spellings(word.norm, written) if is_alone else self._spellings(word.norm))
            positions.append(at)
        if "," in name and len(words) > 1 and reading.norms[1] == ",":  # a catalogue's "PUMP, FEED, A"
            words = [*words[1:], words[0]]
        elif spoken := self._as_spoken(reading.norms, dict(zip(positions, words, strict=True))):
            self._name(spoken, tag)
            self.kinds[tag] |= spoken[-1]
        if len(reading.words) == 1 and name.isupper() and name.lower() in english():
            self.capitals_only.add(singular(name.lower()))
        for variant in self._variants(tuple(words)):
            self._name(variant, tag)
            if any(self._rules.lexicon.has(word, "PART") for word in variant[-1]) or (1 < len(variant) == len(words)):
                self.kinds[tag] |= variant[-1]
        if not left_out:
            self.undesignated.add(tag)

    def _as_spoken(self, norms: list[str], words: dict[int, frozenset[str]]) -> tuple[frozenset[str], ...]:
        """A name whose noun is not last, as people say it: "fire pump diesel 2 Acme" is "diesel fire pump"."""
        noun = noun_in(list(map(singular, norms)), self._naming, lambda word: self._rules.lexicon.has(word, "PART"))
        if noun is None or noun not in words or noun == max(words):
            return ()
        if noun + 2 == len(norms) and len(norms[-1]) == 2:  # the letters of "chiller AB" tell which one it is
            return ()
        moved = [word for at, word in words.items() if at > noun and word & self._naming.trailing]
        return (*moved, *(word for at, word in words.items() if at <= noun))

    def _is_no_part_of_name(self, reading: Reading, at: int) -> bool:
        """Little words, and the volts of "4160 V Bus"."""
        lexicon, norm = self._rules.lexicon, reading.norms[at]
        is_unit = at > 0 and reading.words[at - 1].shape == "NUM" and lexicon.has(norm, "UNIT")
        return is_unit or norm in ("the", "and", "of", "for", "to", "from")

    def _variants(self, words: tuple[frozenset[str], ...]) -> Iterator[tuple[frozenset[str], ...]]:
        if words:
            yield words
        if len(words) > 1 and words[-1] & self._naming.endings:
            yield words[:-1]
        for long, short in self._naming.shorter.items():
            ending = long.split()
            if len(words) >= len(ending) and all(a in b for a, b in zip(ending, words[-len(ending) :], strict=True)):
                yield (*words[: -len(ending)], *(self._spellings(word) for word in short.split()))

    def _name(self, words: tuple[frozenset[str], ...], tag: str, is_tag_prefix: bool = False) -> None:
        self._names.setdefault((words, is_tag_prefix), Name(words, is_tag_prefix)).tags[tag] = None
        if not is_tag_prefix:
            self._words_of[tag].update(*words)

    def sharing(self, words: Sequence[str]) -> tuple[str, ...]:
        """The assets of the kind that the last word gives, whose names have most of the other words."""
        said = [self._spellings(word) for word in words[:-1]]
        return tuple(tag for tag in self.of_kind.get(words[-1], ()) if self._is_alike(said, self._words_of[tag]))

    def _fitting(self, words: tuple[frozenset[str], ...], atoms: frozenset[str] = frozenset()) -> tuple[str, ...]:
        """The assets that these words, with these designators, may be short for. The last word is the noun."""
        telling = (self._naming.must_be_said | self._naming.drives).difference(*words) if words[1:] else frozenset()
        return tuple(
            tag
            for tag in dict.fromkeys(tag for kind in sorted(words[-1]) for tag in self.of_kind.get(kind, ()))
            if all(word & self._words_of[tag] for word in words[:-1])
            and telling.isdisjoint(self._words_of[tag])
            and atoms <= self.designators[tag].atoms
        )

    def _is_alike(self, said: list[frozenset[str]], own: set[str]) -> bool:
        shared = sum(bool(word & own) for word in said)
        if shared == len(said) > 1:
            return True
        return 2 * shared >= len(said) and own & self._naming.must_be_said <= set().union(*said)

    def has_words(self, tag: str, words: Sequence[str]) -> bool:
        """Whether each of these words is in one of the asset's names."""
        return all(self._spellings(word) & self._words_of[tag] for word in words)

    def is_part_of(self, tag: str, whole: str) -> bool:
        """Whether one's name holds the other's, as "HPCI oil pump" does "HPCI"."""
        own = self._words_of[tag]
        names = (name for word in own for name in self.by_head.get(word, ()) if whole in name.tags)
        if not any(all(word & own for word in name.words) for name in names):
            return False
        is_other_train = self.designators[tag].rules_out(self.designators[whole])
        return self.kinds[tag].isdisjoint(self.kinds[whole]) and not is_other_train

    def designator(self, name: Name, tag: str) -> Designator:
        """A tag's own ending counts where it is the name, or says more: "Pump A" with the tag CP-1A is also 1A."""
        own, ending = self.designators[tag], re.search(r"(?:\d+[a-z]?|(?<=[-_ ])[a-z])$", tag.lower())
        from_tag = Designator.of(ending[0]) if ending else Designator()
        if name.is_tag_prefix:
            return from_tag
        return own | from_tag if own.letters and own.letters == from_tag.letters else own

    def _index(self) -> None:
        for name in self._names.values():
            for tag in name.tags:
                name.related |= self._words_of[tag]
                for atom in self.designator(name, tag).atoms:
                    name.by_atom.setdefault(atom, []).append(tag)
            name.initials = dict(self._initials(name))
            for word in set(name.initials).union(*(name.words[:-1] or name.words)):
                self.by_word[word].append(name)
            for word in name.words[-1]:
                self.by_head[word].append(name)
        for tag, kinds in self.kinds.items():
            for kind in kinds:
                self.of_kind[kind].append(tag)
        self._vocabulary = set().union(*self._words_of.values())
        self._clipped = frozenset(filter(self._may_be_clipped, self._vocabulary))

    def _initials(self, name: Name) -> Iterator[tuple[str, range]]:
        """Every way to write a run of the name's words by their initials. The longest run comes last, and so wins."""
        options = [self._letters(word) for word in name.words]
        for length in range(1, min(len(options), _MOST_INITIALS) + 1):
            for start in range(len(options) - length + 1):
                for letters in product(*options[start : start + length]):
                    if letters[0] and letters[-1] and letters.count("") <= 1 and len(joined := "".join(letters)) > 1:
                        yield joined, range(start, start + length)

    def _letters(self, spellings: frozenset[str]) -> set[str]:
        listed = (letters for word in spellings for letters in self._naming.initials.get(word, ()))
        return {word[0] for word in spellings} | {letters.strip("-") for letters in listed}


@lru_cache(maxsize=4)
def register_of(rules: Rulebook) -> Register:
    return Register(rules)
