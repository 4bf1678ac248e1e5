"""An asset's places, and how they bear on each other and on its functions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

import networkx as nx

from erkb.core.names import name_words
from erkb.diagnosis.evidence import Place, Role
from erkb.diagnosis.policy import Policy
from erkb.opm.model import Model
from erkb.plant.elements import ElementIndex, Words
from erkb.plant.part_classes import PartClasses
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
    def __init__(self, asset: Asset, index: ElementIndex | None, policy: Policy, classes: PartClasses) -> None:
        self.asset, self._index, self._policy, self._classes = asset, index, policy, classes
        self.naming = classes.naming
        self.itself = Place(asset.tag, asset.tag, role="itself")
        model = asset.model
        self.functions = asset.functions or (model.functions if model else ())
        self.paths = paths_to_functions(model, self.functions) if model else {}
        names = [classes.spelt_out(name) for name in asset.names]
        model_kinds = policy.asset_nouns.intersection(name_words(model.name) if model else ())
        self._whole = index.whole if index else frozenset()
        if model and self._whole and policy.system_nouns.isdisjoint(name_words(model.name)):
            names.append(name_words(model.name))  # the model's name is one more name for the asset
        self.name_words = {word for name in asset.names for word in name_words(name)}.union(*names, model_kinds)
        self.kinds = model_kinds.union(*map(classes.kinds_of, names), *map(classes.noun_of, asset.names))
        if not self.kinds.isdisjoint(self.naming.gauges):
            self.kinds |= self.naming.gauges
        self._is_system = not self.kinds.isdisjoint(policy.system_nouns)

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
        found -= self._whole  # a valve's drain valve is not the valve
        if not parameter and self._is_one_of_many_kinds(words):
            found = self._named_exactly(found, words, around)
        role = self._role(words, around, name_words(parameter or ""), found)
        said = self._classes.usual_name(words)
        if found:
            return replace(self.place_of(found, role), said=said), self._name_of(found)
        return Place(self.asset.tag, " ".join(words), role=role, said=said, counts=role != "cosmetic"), None

    def place_of(self, elements: frozenset[str], role: Role | None = None) -> Place:
        model = self.asset.model
        assert model is not None
        labels = sorted(set(map(model.label, elements)))
        words = name_words(model.things[min(elements)].name)
        role = role or self._role(words, (), words[-1:] if elements <= model.attributes else (), elements)
        counts = role != "cosmetic" and not self._serves_only_others(elements, self.paths)
        return Place(self.asset.tag, " or ".join(labels), elements, counts, role, words)

    def _serves_only_others(self, elements: frozenset[str], paths: Mapping[str, list[str]]) -> bool:
        """Whether the model has the elements serve some function, but none of those that `paths` lead to."""
        assert self.asset.model is not None
        every = paths_to_functions(
            self.asset.model, tuple(dict.fromkeys((*self.asset.model.functions, *self.functions)))
        )
        return elements.isdisjoint(paths) and not elements.isdisjoint(every)

    def _role(self, words: Words, around: Words, parameter: Words, elements: frozenset[str]) -> Role:
        """By its class. The model's causal path settles a machine within the asset, and a part of no known class."""
        wholes = tuple(word for word in (*words[:-1], *around) if word not in self.name_words)
        listed = self._classes.of(words, wholes)
        if listed != "cosmetic" and (parameter or words[-1] in self._policy.outputs):
            is_own = set(words[: -len(parameter) or -1]) <= self._policy.own_parameter_words | self.name_words
            return "output" if is_own and words[-1] in self._policy.outputs else "quantity"
        if listed in ("needed", "supporting", "cosmetic"):
            return listed
        if self._model_needs(self._named_exactly(elements, words, around)):
            return "needed"
        if listed == "auxiliary":
            may_be_the_asset = not self.kinds and len(words) == 1
            return "needed" if self._is_system or may_be_the_asset else "supporting"
        return "unknown"

    def _is_one_of_many_kinds(self, words: Words) -> bool:
        """Whether other words before its noun make another part: "drain valve", "fan bearing", not "outer bearing"."""
        is_of_another_part = any(self._classes.of((word,)) for word in self._modifiers(words))
        return is_of_another_part or self._classes.of(words[-1:]) == "auxiliary"

    def _modifiers(self, words: Words) -> set[str]:
        """The words before the noun, but for numbers, letters and those that only say whose part it is."""
        return set(self._classes.spelt_out(" ".join(words[:-1]))) - self.name_words - self.naming.harmless

    def _named_exactly(self, elements: frozenset[str], words: Words, around: Words) -> frozenset[str]:
        """The elements, less those that share only their noun with the words."""
        return frozenset(id for id in elements if self._index and self._fits(self._index, id, words, around))

    def _fits(self, index: ElementIndex, id: str, words: Words, around: Words) -> bool:
        foreign = tuple(self._modifiers(words) - index.words_for(id))
        if self._classes.of(words, foreign) != self._classes.of(words):
            return False  # it is part of another machine: a chiller's "fan motor" is not its compressor's Motor
        return not foreign or index.is_named_in_full(id, words, around)

    def _model_needs(self, elements: frozenset[str]) -> bool:
        """Whether the model gives a path to the part itself, and not to a set that it is one of."""
        index = self._index
        return index is not None and any(id in self.paths and not index.is_several(id) for id in elements)

    def may_be_itself(self, place: Place) -> bool:
        """With only a tag to go by, "the pump" may well be the asset."""
        is_machine = bool(place.said) and place.said[-1] in self.naming.equipment
        return place.is_asset or (is_machine and place.role == "needed")

    def _name_of(self, found: frozenset[str]) -> str | None:
        names = set(map(self.asset.model.label, found)) if self.asset.model else set()
        return names.pop() if len(names) == 1 else None

    def _measured(
        self, index: ElementIndex, words: Words, parameter: Words, around: Words, named: frozenset[str]
    ) -> frozenset[str]:
        """A parameter belongs to the part named with it: the part's attribute if it has one, else the part."""
        owner_words = words[: -len(parameter)]
        plain = set(owner_words) <= self._policy.own_parameter_words | self.name_words
        exact = frozenset(id for id in named if words in index.names_of(id))
        owners = index.find(around if plain else owner_words, around)
        if owners and not self._means_itself(around if plain else owner_words, owners):
            return index.attribute_of(owners, parameter) or (exact if not around else frozenset()) or owners
        return exact or (named if plain or owners else frozenset())

    def _means_itself(self, words: Words, found: frozenset[str]) -> bool:
        policy, model = self._policy, self.asset.model
        if len(words) == 1 and words[0] in policy.whole_nouns:
            return True
        if words[-1] not in self.kinds and not (self._is_system and words[-1] in policy.whole_nouns):
            return len(words) > 1 and not found and set(words) <= self.name_words
        modifiers = set(words[:-1]) - self.name_words - (self.naming.harmless - policy.auxiliary_words)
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
        return lambda place: place.counts and not self._serves_only_others(place.elements, paths)

    def parts_within(self, whole: Place) -> frozenset[str]:
        """The model's elements that go when the whole is replaced."""
        if self.asset.model is None or len(whole.elements) != 1:
            return frozenset()
        return frozenset(nx.descendants(self.asset.model.structure, next(iter(whole.elements))))

    def can_cause(self, cause: Place, effect: Place) -> bool:
        if self.asset.model is None or not cause.elements or not effect.elements:
            return cause.counts and not cause.is_whole and effect.is_whole
        return any(not effect.elements.isdisjoint(_downstream(self.asset.model, id)) for id in cause.elements)


_located = lru_cache(maxsize=10_000)(AssetParts._locate)  # also lets many records share one Place
