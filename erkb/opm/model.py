"""An OPM model: things, and the links between them. Names repeat in real models, so identity is the id."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import Literal

import networkx as nx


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

    @cached_property
    def graph(self) -> nx.DiGraph:
        """Cause → effect, by id. It may have cycles."""
        graph = nx.DiGraph()
        graph.add_nodes_from((thing.id, {"name": thing.name, "kind": thing.kind}) for thing in self.things.values())
        graph.add_edges_from((cause, effect) for cause, effect in self._causal_edges() if cause != effect)
        return nx.freeze(graph)

    @cached_property
    def structure(self) -> nx.DiGraph:
        """Whole → part, and exhibitor → attribute."""
        graph = nx.DiGraph()
        graph.add_nodes_from(self.things)
        graph.add_edges_from((link.source, link.target) for link in self.links if link.kind in HOLDING)
        return nx.freeze(graph)

    @cached_property
    def attributes(self) -> frozenset[str]:
        return frozenset(link.target for link in self.links if link.kind == LinkKind.EXHIBITION)

    @cached_property
    def functions(self) -> tuple[str, ...]:
        """The processes that act on something outside the parts that enable the model's processes."""
        enablers = {link.source for link in self.links if link.kind in ENABLING}
        wholes = enablers.union(*(nx.ancestors(self.structure, thing) for thing in enablers))
        own = wholes.union(*(nx.descendants(self.structure, thing) for thing in wholes))
        acting = {link.source for link in self.links if link.kind in _ACTING and link.target not in own}
        return tuple(thing for thing in self.things if thing in acting)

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
