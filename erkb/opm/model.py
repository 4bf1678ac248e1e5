"""An OPM model: things, and the links between them. Names repeat in real models, so identity is the id."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import Literal

import networkx as nx

from erkb.core.names import squashed


class LinkKind(StrEnum):
    """Each comment gives source → target."""

    GENERALISATION = "generalisation"  # general → special
    EXHIBITION = "exhibition"  # exhibitor → attribute
    INSTANTIATION = "instantiation"  # class → instance
    AGGREGATION = "aggregation"  # whole → part
    TAGGED = "tagged"  # as drawn
    TWO_WAY = "two-way"
    CONSUMPTION = "consumption"  # object → process
    EFFECT = "effect"  # process → object
    INSTRUMENT = "instrument"  # object → process
    CONDITION = "condition"  # object → process
    AGENT = "agent"  # object → process
    RESULT = "result"  # process → object
    TRIGGER = "trigger"  # invocation, event or exception → process


ENABLING = frozenset({LinkKind.INSTRUMENT, LinkKind.AGENT, LinkKind.CONDITION})
HOLDING = frozenset({LinkKind.AGGREGATION, LinkKind.EXHIBITION})
SERVES = "is a function of"  # the tag of the link from an instance's function to the instance


@dataclass(frozen=True, slots=True)
class Thing:
    id: str
    name: str
    kind: Literal["object", "process"]
    environmental: bool = False
    physical: bool = True
    states: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Link:
    """`state` is the state of the object at which the link starts or ends."""

    kind: LinkKind
    source: str
    target: str
    state: str | None = None
    tag: str | None = None


@dataclass(frozen=True, eq=False)
class Model:
    name: str
    things: Mapping[str, Thing]
    links: tuple[Link, ...]
    path: Path | None = None
    warnings: tuple[str, ...] = ()
    instance_of: Mapping[str, str] = field(default_factory=dict)  # for a thing copied from a class: its instance

    def label(self, id: str) -> str:
        """A thing's name, after that of the instance that it belongs to: "pump1 Impeller"."""
        owner = self.instance_of.get(id)
        return f"{self.label(owner)} {self.things[id].name}" if owner else self.things[id].name

    def named(self, name: str) -> list[str]:
        """The ids with this label; failing that with this name, this name after its whole's, or this id."""
        key = squashed(name)
        return next((ids[key] for ids in self._spellings if key in ids), [])

    @cached_property
    def _spellings(self) -> list[dict[str, list[str]]]:
        tables: list[dict[str, list[str]]] = [{}, {}, {}, {}]
        for id, thing in self.things.items():
            whole = next((self.label(whole) for whole in self.structure.predecessors(id)), "")
            for table, spelling in zip(tables, (self.label(id), thing.name, f"{whole} {thing.name}", id), strict=True):
                table.setdefault(squashed(spelling), []).append(id)
        return tables

    @cached_property
    def graph(self) -> nx.DiGraph:
        """Cause → effect, by id. It may have cycles."""
        graph = nx.DiGraph()
        graph.add_nodes_from((thing.id, {"name": thing.name, "kind": thing.kind}) for thing in self.things.values())
        graph.add_edges_from((cause, effect) for cause, effect in self._causal_edges() if cause != effect)
        return nx.freeze(graph)

    @cached_property
    def structure(self) -> nx.DiGraph:
        """Whole → part, exhibitor → attribute, and instance → what its class gives it."""
        graph = nx.DiGraph()
        graph.add_nodes_from(self.things)
        graph.add_edges_from((link.source, link.target) for link in self.links if link.kind in HOLDING)
        graph.add_edges_from([(owner, id) for id, owner in self.instance_of.items() if not graph.in_degree(id)])
        return nx.freeze(graph)

    @cached_property
    def attributes(self) -> frozenset[str]:
        return frozenset(link.target for link in self.links if link.kind == LinkKind.EXHIBITION)

    @cached_property
    def functions(self) -> tuple[str, ...]:
        """The processes that act on something outside the parts that enable the model's processes."""
        if self.instance_of:  # a system's own functions, or failing that all those of its instances
            own_things = {id: thing for id, thing in self.things.items() if id not in self.instance_of}
            own_links = tuple(link for link in self.links if link.source in own_things and link.target in own_things)
            return Model(self.name, own_things, own_links).functions or self.instance_functions
        enablers = {link.source for link in self.links if link.kind in ENABLING}
        wholes = enablers.union(*(nx.ancestors(self.structure, thing) for thing in enablers))
        own = wholes.union(*(nx.descendants(self.structure, thing) for thing in wholes))
        acting = {link.source for link in self.links if link.kind in _ACTING and link.target not in own}
        return tuple(thing for thing in self.things if thing in acting)

    @cached_property
    def instance_functions(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(link.source for link in self.links if link.tag == SERVES))

    @cached_property
    def inlets(self) -> tuple[str, ...]:
        """Where a fault in whatever feeds this model arrives: its functions, and the qualities of what they consume."""
        consumed = {link.source for link in self.links if link.kind == LinkKind.CONSUMPTION and not link.state}
        inputs = (id for id in self.things if id in consumed and self.things[id].environmental)
        return (*self.functions, *(quality for id in inputs for quality in self.structure[id] or [id]))

    def is_form(self, id: str) -> bool:
        """Whether it is a physical part, as against a process or an attribute."""
        return self.things[id].kind == "object" and id not in self.attributes

    def has_parts(self, id: str) -> bool:
        return not self.attributes.issuperset(self.structure[id])

    def _causal_edges(self) -> Iterator[tuple[str, str]]:
        changed = {(link.source, link.target) for link in self.links if link.kind == LinkKind.RESULT and link.state}
        for link in self.links:
            forward, backward = (link.source, link.target), (link.target, link.source)
            if link.kind in HOLDING:
                yield backward
            elif link.kind in (LinkKind.EFFECT, LinkKind.TWO_WAY):
                yield from (forward, backward)
            elif link.kind == LinkKind.CONSUMPTION and link.state and backward in changed:
                continue  # "P changes A from s1 to s2" is P → A only
            elif link.kind not in (LinkKind.GENERALISATION, LinkKind.INSTANTIATION):
                yield forward


_ACTING = (LinkKind.RESULT, LinkKind.EFFECT)
