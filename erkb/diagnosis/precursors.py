"""Which anomalies belong together, and which of them came first (INL report, section 2.2.1)."""

from collections import deque
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Protocol, TypeVar

import networkx as nx

Node = TypeVar("Node", bound=Hashable)


class Causal(Protocol[Node]):
    """A cause → effect graph. A networkx DiGraph is one."""

    def predecessors(self, node: Node, /) -> Iterable[Node]: ...

    def successors(self, node: Node, /) -> Iterable[Node]: ...


@dataclass(frozen=True, eq=False)
class Anomaly:
    """`nodes` holds several when the words do not say which. `onset` is None when unknown, as it is for damage."""

    nodes: frozenset[Any]
    onset: datetime | None = None


def upstream(graph: Causal[Node], nodes: frozenset[Node], limit: int | None = None) -> dict[Node, tuple[Node, ...]]:
    """Everything with a causal path to the nodes, each with its shortest path. The nodes themselves are included."""
    return _search(graph.predecessors, nodes, limit)


def downstream(graph: Causal[Node], nodes: frozenset[Node], limit: int | None = None) -> list[Node]:
    """The nodes, and everything that they have a causal path to, nearest first."""
    return list(_search(graph.successors, nodes, limit))


def _search(
    neighbours: Callable[[Node], Iterable[Node]], nodes: frozenset[Node], limit: int | None
) -> dict[Node, tuple[Node, ...]]:
    paths: dict[Node, tuple[Node, ...]] = {node: (node,) for node in sorted(nodes, key=str)}
    queue = deque(paths)
    while queue:
        node = queue.popleft()
        if limit is None or len(paths[node]) <= limit:
            for neighbour in neighbours(node):
                if neighbour not in paths:
                    paths[neighbour] = (neighbour, *paths[node])
                    queue.append(neighbour)
    return paths


def causal_order(
    graph: Causal[Any],
    anomalies: Sequence[Anomaly],
    limit: int | None = None,
    together: Callable[[Anomaly, Anomaly], bool] = lambda cause, effect: True,
) -> nx.DiGraph:
    """Who can have caused whom. A cause cannot follow its effect, so onset times turn an edge round."""
    order = nx.DiGraph()
    order.add_nodes_from(anomalies)
    at: dict[Hashable, list[Anomaly]] = {}
    for anomaly in anomalies:
        for node in anomaly.nodes:
            at.setdefault(node, []).append(anomaly)
    for effect in anomalies:
        for node in upstream(graph, effect.nodes, limit):
            for cause in at.get(node, ()):
                if cause is not effect and together(cause, effect):
                    too_late = cause.onset and effect.onset and cause.onset > effect.onset
                    order.add_edge(*((effect, cause) if too_late else (cause, effect)))
    return order


def precursors(order: nx.DiGraph) -> list[Anomaly]:
    """The anomalies that no other can have caused. Members of a cycle tie."""
    groups = nx.condensation(order)
    first = {group for group, causes in groups.in_degree() if not causes}
    return [anomaly for anomaly in order if groups.graph["mapping"][anomaly] in first]


def sensor_graph(graph: Causal[Node], sensors: Mapping[str, Node], limit: int | None = None) -> nx.DiGraph:
    """Sensor S → T where a causal path joins their things through no other sensor's."""
    at: dict[Node, list[str]] = {}
    for name, node in sensors.items():
        at.setdefault(node, []).append(name)
    result = nx.DiGraph()
    result.add_nodes_from(sensors)
    for start, names in at.items():

        def onward(node: Node, start: Node = start) -> Iterable[Node]:
            return graph.successors(node) if node == start or node not in at else ()

        reached = (node for node in _search(onward, frozenset({start}), limit) if node != start)
        result.add_edges_from((name, other) for node in reached for other in at.get(node, ()) for name in names)
    return result
