"""An asset's places, and how they bear on each other and on its functions."""

from collections.abc import Callable, Sequence
from functools import lru_cache

import networkx as nx

from erkb.core.names import name_words
from erkb.diagnosis.evidence import Place
from erkb.diagnosis.policy import Policy
from erkb.opm.model import Model
from erkb.plant.elements import ElementIndex, Words
from erkb.plant.register import Asset


@lru_cache(maxsize=256)
def paths_to_functions(model: Model, functions: tuple[str, ...]) -> dict[str, list[str]]:
    """The elements whose faults lower the margin, each with its shortest causal path to a function.

    What a function acts on counts too: low discharge pressure is the function itself falling short.
    """
    if not functions:
        return {id: [id] for id in model.things}
    reverse = model.graph.reverse(copy=False)
    paths = {id: path[::-1] for id, path in nx.multi_source_dijkstra_path(reverse, list(functions)).items()}
    serving = [*functions, *(id for id in model.instance_functions if id in paths)]
    return {result: [function, result] for function in serving for result in model.graph[function]} | paths


@lru_cache(maxsize=4096)
def _downstream(model: Model, element: str) -> frozenset[str]:
    return frozenset(nx.descendants(model.graph, element))


class AssetParts:
    def __init__(self, asset: Asset, index: ElementIndex | None, policy: Policy) -> None:
        self.asset, self._index, self._policy = asset, index, policy
        self.itself = Place(asset.tag, asset.tag, is_asset=True)
        model = asset.model
        self.functions = asset.functions or (model.functions if model else ())
        self.paths = paths_to_functions(model, self.functions) if model else {}
        self._name_words = {word for alias in asset.aliases for word in name_words(alias)}
        self._name_words |= policy.asset_nouns.intersection(name_words(model.name) if model else ())

    def locate(
        self, component: str | None, parameter: str | None = None, context: tuple[str, ...] = ()
    ) -> tuple[Place, str | None]:
        """The place that the words name, and the name of its model element if that is certain."""
        return _located(self, component, parameter, context)

    def _locate(self, component: str | None, parameter: str | None, context: Sequence[str]) -> tuple[Place, str | None]:
        words = name_words(component or "")
        around = tuple(word for phrase in context for word in name_words(phrase))
        found = self._index.find(words, around) if self._index else frozenset()
        if parameter and self._index:
            found = self._measured(self._index, words, name_words(parameter), around, found)
        if not words or self._means_itself(words, found):
            return self.itself, self._name_of(found)
        if found:
            return self.place_of(found), self._name_of(found)
        owner = words[: -len(name_words(parameter))] if parameter else None
        is_own = owner is not None and set(owner) <= self._policy.own_parameter_words | self._name_words
        return Place(self.asset.tag, " ".join(words), counts=self._index is None or is_own), None

    def place_of(self, elements: frozenset[str]) -> Place:
        assert self.asset.model is not None
        name = " or ".join(sorted(set(map(self.asset.model.label, elements))))
        return Place(self.asset.tag, name, elements, counts=not elements.isdisjoint(self.paths))

    def _name_of(self, found: frozenset[str]) -> str | None:
        names = set(map(self.asset.model.label, found)) if self.asset.model else set()
        return names.pop() if len(names) == 1 else None

    def _measured(
        self, index: ElementIndex, words: Words, parameter: Words, around: Words, named: frozenset[str]
    ) -> frozenset[str]:
        """A parameter belongs to the part named with it: the part's attribute if it has one, else the part."""
        owner_words = words[: -len(parameter)]
        plain = set(owner_words) <= self._policy.own_parameter_words | self._name_words
        exact = frozenset(id for id in named if name_words(index.model.things[id].name) == words)
        owners = index.find(around if plain else owner_words, around)
        if owners and not self._means_itself(around if plain else owner_words, owners):
            return index.attribute_of(owners, parameter) or (exact if not around else frozenset()) or owners
        return exact or (named if plain or owners else frozenset())

    def _means_itself(self, words: Words, found: frozenset[str]) -> bool:
        policy, model = self._policy, self.asset.model
        if len(words) == 1 and words[0] in policy.whole_nouns:
            return True
        if words[-1] not in policy.asset_nouns or words[-1] not in self._name_words:
            return False
        modifiers = set(words[:-1]) - self._name_words
        if model is None:
            return not modifiers
        named_part = any(modifiers & set(name_words(model.things[id].name)) for id in found)
        return not named_part and modifiers.isdisjoint(policy.auxiliary_words)

    def showing(self, place: Place, condition: str) -> frozenset[str]:
        """The attribute in which a condition shows: "the pump is vibrating" is an anomaly of its Vibration."""
        word = self._policy.condition_attributes.get(condition)
        if self._index is None or word is None:
            return frozenset()
        if not place.is_asset:
            return self._index.attribute_of(place.elements, name_words(word))
        return self._index.find(name_words(word)) & self._index.model.attributes

    def bears_on(self, function: str) -> Callable[[Place], bool]:
        """A test of whether a fault at a place impairs this one function. A fault of the whole asset impairs all."""
        assert self.asset.model is not None
        paths = paths_to_functions(self.asset.model, (function,))
        return lambda place: not place.elements.isdisjoint(paths) if place.elements else place.counts

    def contains(self, whole: Place, part: Place) -> bool:
        if whole.is_asset or self.asset.model is None:
            return whole.is_asset
        if len(whole.elements) != 1:
            return False
        inside = nx.descendants(self.asset.model.structure, next(iter(whole.elements)))
        return bool(part.elements) and part.elements <= inside

    def can_cause(self, cause: Place, effect: Place) -> bool:
        if self.asset.model is None or not cause.elements:
            return False
        if effect.is_asset:
            return cause.counts
        return any(not effect.elements.isdisjoint(_downstream(self.asset.model, id)) for id in cause.elements)


_located = lru_cache(maxsize=10_000)(AssetParts._locate)  # also lets many records share one Place
