"""Writing a model as JSON or GraphML."""

import io
from typing import Any

import networkx as nx

from erkb.opm.check import problems, without_path_to_function
from erkb.opm.model import Model


def as_data(model: Model) -> dict[str, Any]:
    return {
        "name": model.name,
        "things": [
            {"id": t.id, "name": t.name, "kind": t.kind, "label": model.label(t.id), "states": t.states}
            | {"environmental": t.environmental, "instance": model.instance_of.get(t.id)}
            for t in model.things.values()
        ],
        "causes": [{"source": cause, "target": effect} for cause, effect in model.graph.edges],
        "links": model.links,
        "functions": model.functions,
        "without_path_to_function": without_path_to_function(model) if model.functions else [],
        "warnings": problems(model),
    }


def as_graphml(model: Model) -> bytes:
    graph = nx.DiGraph(model.graph)
    nx.set_node_attributes(graph, {id: model.label(id) for id in graph}, "label")
    buffer = io.BytesIO()
    nx.write_graphml(graph, buffer, named_key_ids=True)
    return buffer.getvalue()
