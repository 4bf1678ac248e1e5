"""A whole model as SVG: in OPM's notation, or as its causal graph."""

from typing import Any

from erkb.opm.model import LinkKind, Model
from erkb.report.drawing.causal_graphs import draw, label, new_graph

_OBJECT, _PROCESS = "#2e7d4f", "#1f5fa8"
# Graphviz has no triangle to put midway along a line, so OPM's structural symbols stand at the whole's end.
_STYLES: dict[LinkKind, dict[str, str]] = {
    LinkKind.AGGREGATION: {"dir": "back", "arrowtail": "normal"},
    LinkKind.EXHIBITION: {"dir": "back", "arrowtail": "normalonormal"},
    LinkKind.GENERALISATION: {"dir": "back", "arrowtail": "onormal"},
    LinkKind.INSTANTIATION: {"dir": "back", "arrowtail": "dotonormal"},
    LinkKind.TAGGED: {"arrowhead": "vee"},
    LinkKind.TWO_WAY: {"dir": "both", "arrowhead": "lvee", "arrowtail": "lvee"},
    LinkKind.CONSUMPTION: {"arrowhead": "onormal"},
    LinkKind.RESULT: {"arrowhead": "onormal"},
    LinkKind.EFFECT: {"dir": "both", "arrowhead": "onormal", "arrowtail": "onormal"},
    LinkKind.INSTRUMENT: {"arrowhead": "odot"},
    LinkKind.CONDITION: {"arrowhead": "odot", "headlabel": "c"},
    LinkKind.AGENT: {"arrowhead": "dot"},
    LinkKind.TRIGGER: {"arrowhead": "onormal", "style": "dashed", "headlabel": "e"},
}


def _with_things(model: Model, states: bool) -> tuple[Any, dict[str, int]]:
    graph, numbers = new_graph(), {id: n for n, id in enumerate(model.things)}
    graph.graph_attr.update(bgcolor="white", pad=0.2, ranksep=0.5)
    for id, thing in model.things.items():
        is_process = thing.kind == "process"
        graph.add_node(
            numbers[id],
            label=label(model.label(id), f"({' | '.join(thing.states)})" if states and thing.states else ""),
            shape="ellipse" if is_process else "box",
            color=_PROCESS if is_process else _OBJECT,
            style="filled,dashed" if thing.environmental else "filled",
            penwidth=2.4 if id in model.functions else 1.1,
        )
    return graph, numbers


def opm_diagram(model: Model) -> str:
    graph, numbers = _with_things(model, states=True)
    for link in model.links:
        text = {"label": label(words)} if (words := link.state or link.tag) else {}
        graph.add_edge(
            numbers[link.source], numbers[link.target], arrowsize=0.9, color="#444444", **_STYLES[link.kind], **text
        )
    return draw(graph)


def causal_diagram(model: Model) -> str:
    graph, numbers = _with_things(model, states=False)
    graph.add_edges_from((numbers[cause], numbers[effect]) for cause, effect in model.graph.edges)
    return draw(graph)
