"""A whole knowledge base as one graph."""

import io
from collections.abc import Iterable
from functools import partial

import networkx as nx

from erkb.core.extraction import Action, Extraction, Finding
from erkb.core.plain import plain
from erkb.plant.fleet import Fleet
from erkb.plant.register import ITSELF, Node
from erkb.report.drawing.figure import printable

_LONGEST = 200_000


class _Graph(nx.MultiDiGraph):  # type: ignore[misc]
    def node(self, id: str, kind: str, label: str, **more: str | None) -> str:
        texts = {name: printable(value, _LONGEST) for name, value in (more | {"label": label}).items() if value}
        self.add_node(name := _name(id), kind=kind, **texts)
        return name

    def link(self, source: str, target: str, kind: str) -> None:
        self.add_edge(source, target, key=self.graph.setdefault("edges", 0), kind=kind)
        self.graph["edges"] += 1

    def place(self, fleet: Fleet, node: Node) -> str:
        """An asset brings its whole model with it."""
        tag, id = node
        model, is_new = fleet.parts_of(tag).asset.model, _name(f"asset:{tag}") not in self
        asset = self.node(f"asset:{tag}", "asset", tag)
        if model and is_new:
            for thing in model.things:
                self.link(asset, self.place(fleet, (tag, thing)), "has")
            for cause, effect in model.graph.edges:
                self.link(self.place(fleet, (tag, cause)), self.place(fleet, (tag, effect)), "can_cause")
        return self.node(f"element:{tag}:{id}", "element", model.label(id)) if model and id != ITSELF else asset


def _name(id: str) -> str:
    return ascii(id)[1:-1]


def as_graphml(fleet: Fleet, records: Iterable[Extraction]) -> bytes:
    """Assets, their models' elements, sensors, records, findings and actions, with what links them."""
    graph = _Graph()
    place = partial(graph.place, fleet)
    if plant := fleet.plant:
        for tag in plant.assets:
            source = place((tag, ITSELF))
            for node in plant.links.get(tag, ()):
                graph.link(source, place(node), "can_cause")
        for tag, sensor in plant.sensors.items():
            graph.link(graph.node(f"sensor:{tag}", "sensor", tag), place(sensor.node), "measures")
    for record in records:
        for name, item in _add_record(graph, record):
            if at := fleet.place(item):
                for id in sorted(at.elements) or [ITSELF]:
                    graph.link(name, place((at.asset, id)), "about")
    graph.graph.clear()
    stream = io.BytesIO()
    nx.write_graphml(graph, stream)
    return stream.getvalue()


def _add_record(graph: _Graph, record: Extraction) -> list[tuple[str, Finding | Action]]:
    own = graph.node(f"record:{record.id}", "record", record.id, text=record.text, time=plain(record.time))
    stated: list[tuple[str, Finding | Action]] = []
    for n, f in enumerate(record.findings):
        details = {"part": f.component, "polarity": f.polarity, "state": f.state, "failure_mode": f.failure_mode}
        stated.append((graph.node(f"finding:{record.id}:{n}", "finding", f.condition, **details), f))
    for n, a in enumerate(record.actions):
        stated.append((graph.node(f"action:{record.id}:{n}", "action", a.work, part=a.component), a))
    for name, _ in stated:
        graph.link(own, name, "states")
    spans = {name: item.status if isinstance(item, Finding) else item.action for name, item in stated}
    for relation in record.relations:
        source, target = (
            next((name for name, span in spans.items() if span.overlaps(end)), None)
            or graph.node(f"event:{record.id}:{end.start}", "event", end.text)
            for end in (relation.source, relation.target)
        )
        graph.link(source, target, relation.kind)
    return stated
