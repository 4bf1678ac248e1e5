"""Causal graphs drawn by Graphviz, in OPM's shapes: boxes for objects and ellipses for processes."""

import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from textwrap import fill
from typing import Any

import networkx as nx
import pygraphviz
from markupsafe import Markup

from erkb.assessment.result import AssetState, SensorState
from erkb.opm.model import Model
from erkb.report.drawing.figure import DRAWING, inline, printable
from erkb.report.drawing.style import INK, MUTED, STATE_FILLS, STATE_INKS

_PARTS_DRAWN = 12
_SENSORS_DRAWN = 60
_THINGS_DRAWN = 150  # in a larger model, only what has evidence and what lies downstream of a fault


def label(*lines: str) -> str:
    """Graphviz reads backslashes, entities and a leading "<" as instructions, so users' text must lose that power."""
    text = "\n".join(fill(printable(line, 60), 20) for line in lines if line)
    return " " + text.replace("\\", "\\\\").replace("&", "&amp;").replace("\n", "\\n") + " "


def new_graph(direction: str = "LR") -> Any:
    graph = pygraphviz.AGraph(directed=True, strict=False, rankdir=direction, bgcolor="transparent")
    graph.graph_attr.update(nodesep=0.12, ranksep=0.3, pad=0.05)
    graph.node_attr.update(fontname="Helvetica", fontsize=11, fontcolor=INK, color=MUTED, style="filled")
    graph.node_attr.update(shape="box", fillcolor="white", height=0.28, margin="0.07,0.03", penwidth=0.8)
    graph.edge_attr.update(color="#8b95a1", arrowsize=0.6, fontname="Helvetica", fontsize=9, fontcolor=MUTED)
    return graph


@cache
def _start_graphviz() -> None:
    """On first use, the wheel's font library complains on standard error of system settings newer than itself."""
    with suppress(OSError), Path(os.devnull).open("w") as nowhere:
        original = os.dup(2)
        os.dup2(nowhere.fileno(), 2)
        try:
            pygraphviz.AGraph("digraph { a }").draw(format="svg", prog="dot")
        finally:
            os.dup2(original, 2)
            os.close(original)


def draw(graph: Any) -> str:
    with DRAWING:
        _start_graphviz()
        return graph.draw(format="svg", prog="dot").decode()


def asset_graph(asset: AssetState, model: Model | None) -> Markup | None:
    graph = _modelled(asset, model) if model else _unmodelled(asset)
    return inline(draw(graph), f"Causal graph of {asset.tag}") if len(graph) > 1 else None


def _coloured(state: str) -> dict[str, Any]:
    known = state != "unknown"
    return {"fillcolor": STATE_FILLS[state], **({"color": STATE_INKS[state], "penwidth": 1.4} if known else {})}


def _modelled(asset: AssetState, model: Model) -> Any:
    """Every element with evidence and all that lies downstream. Other parts are gathered into one box per whole."""
    states = {id: element.state for element in reversed(asset.elements) for id in element.ids}
    ailing = [id for id, state in states.items() if state != "healthy"]
    at_risk = set(ailing).union(*(nx.descendants(model.graph, id) for id in ailing))
    quiet: dict[str, list[str]] = {}
    for id in model.things:
        if id not in states and not model.graph.in_degree(id) and model.graph.out_degree(id) == 1:
            quiet.setdefault(next(iter(model.graph[id])), []).append(id)
    hidden = {id for parts in quiet.values() if len(parts) > 2 for id in parts}
    # A whole that leads nowhere only gathers an arrow from every assembly.
    wholes = (id for id in model.things if model.structure.out_degree(id) > 3 and not model.graph.out_degree(id))
    hidden |= {id for id in wholes if id not in states and id not in model.attributes}
    hidden |= {id for whole in hidden for id in quiet.get(whole, ())}
    if len(model.things) > _THINGS_DRAWN:
        hidden, quiet = model.things.keys() - at_risk - states.keys(), {}
    number = {id: n for n, id in enumerate(model.things)}

    graph = new_graph()
    for id, thing in model.things.items():
        if id not in hidden:
            state = states.get(id, "unknown")
            shape = "ellipse" if thing.kind == "process" else "box"
            text = label(model.label(id), f"({state})" if id in states else "")
            graph.add_node(number[id], label=text, shape=shape, **_coloured(state))
    for whole, parts in quiet.items():
        if parts[0] in hidden and whole not in hidden:
            names = _names(model.things[id].name for id in parts)
            graph.add_node(f"parts{number[whole]}", label=names, fontsize=9, **_coloured("unknown"))
            graph.add_edge(f"parts{number[whole]}", number[whole])
    for cause, effect in model.graph.edges:
        if hidden.isdisjoint((cause, effect)):
            stressed = {"color": STATE_INKS["failed"], "penwidth": 1.5} if cause in at_risk else {}
            graph.add_edge(number[cause], number[effect], **stressed)
    return graph


def _names(names: Iterable[str]) -> str:
    listed = list(names)
    return label(*listed[:5], f"and {len(listed) - 5} more" if len(listed) > 5 else "")


def _unmodelled(asset: AssetState) -> Any:
    """With no model, each faulty part leads to the asset, and a dashed arrow is a cause that a record states."""
    graph = new_graph()
    numbers = {asset.tag: 0}
    graph.add_node(0, label=label(asset.tag, f"({asset.state})"), shape="ellipse", **_coloured(asset.state))
    shown = asset.open_conditions[:_PARTS_DRAWN]
    for condition in shown:
        if condition.element not in numbers:
            numbers[condition.element] = number = len(numbers)
            text = label(condition.element, f"({condition.condition})")
            graph.add_node(number, label=text, **_coloured(condition.state))
            graph.add_edge(number, 0)
    for condition in shown:
        for cause in condition.caused_by:
            if numbers.get(cause, 0) and numbers[condition.element] not in (0, numbers[cause]):
                graph.add_edge(numbers[cause], numbers[condition.element], style="dashed")
    return graph


def sensor_diagram(sensors: Sequence[SensorState]) -> Markup | None:
    shown = sorted(sensors, key=lambda sensor: not sensor.in_alarm)[:_SENSORS_DRAWN]
    numbers = {sensor.tag: n for n, sensor in enumerate(shown)}
    graph = new_graph()
    for sensor in shown:
        text = label(sensor.tag, f"{sensor.asset} {sensor.element}", "(anomalous)" if sensor.in_alarm else "")
        graph.add_node(numbers[sensor.tag], label=text, **_coloured("degraded" if sensor.in_alarm else "unknown"))
    graph.add_edges_from((numbers[s.tag], numbers[other]) for s in shown for other in s.leads_to if other in numbers)
    return inline(draw(graph), "Causal graph of the sensors") if shown else None
