"""Writing a model as JSON, GraphML or OPX."""

import io
from itertools import count
from typing import Any

import networkx as nx
from lxml import etree

from erkb.core.safe_xml import Element
from erkb.opm.check import problems, without_path_to_function
from erkb.opm.model import Model
from erkb.opm.opx import ENVIRONMENTAL, LINK_CODES, NAME, PHYSICAL

_CODES = {kind: code for code, kind in reversed(LINK_CODES.items())}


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


def as_opx(model: Model) -> bytes:
    """The logical structure only: there is no layout."""
    numbers = count(1)
    ids = {end: str(next(numbers)) for t in model.things.values() for end in ((t.id, s) for s in (None, *t.states))}

    def entity(parent: Element, tag: str, id: str, properties: dict[str, str], **attributes: str) -> Element:
        element = etree.SubElement(parent, tag, attributes)
        holder = etree.SubElement(etree.SubElement(element, "EntityAttr", id=id), "OPMProperties")
        for key, value in properties.items():
            etree.SubElement(holder, "Property", key=key, value=value)
        return element

    root = etree.Element("OPX", version="3")
    logic = etree.SubElement(etree.SubElement(root, "OPMSystem", name=model.name), "LogicalStructure")
    sections = {kind: etree.SubElement(logic, f"{kind}Section") for kind in ("Object", "Process", "Relation", "Link")}
    for thing in model.things.values():
        flags = {key: "true" for key, on in ((ENVIRONMENTAL, thing.environmental), (PHYSICAL, thing.physical)) if on}
        kind = thing.kind.title()
        element = entity(sections[kind], f"Logical{kind}", ids[thing.id, None], {NAME: thing.name} | flags)
        for state in thing.states:
            entity(element, "LogicalState", ids[thing.id, state], {NAME: state})
    for link in model.links:
        kind = "Relation" if _CODES[link.kind] < "300" else "Link"
        source, target = (ids.get((id, link.state), ids[id, None]) for id in (link.source, link.target))
        attributes = {f"{kind.lower()}Type": _CODES[link.kind], "sourceId": source, "destinationId": target}
        attributes |= {"forwardRelationMeaning": link.tag} if link.tag else {}
        etree.SubElement(
            etree.SubElement(sections[kind], f"Logical{kind}", attributes), "EntityAttr", id=str(next(numbers))
        )
    return etree.tostring(root, pretty_print=True, xml_declaration=True, encoding="UTF-8")
