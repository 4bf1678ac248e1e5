"""Reading OPCAT's `.opx` files."""

from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from erkb.core.errors import Code, InputError
from erkb.core.safe_xml import Element, line_of, parse_xml
from erkb.opm.model import Link, LinkKind, Model, Thing

LINK_CODES = {
    "201": LinkKind.GENERALISATION,
    "202": LinkKind.EXHIBITION,
    "203": LinkKind.INSTANTIATION,
    "204": LinkKind.AGGREGATION,
    "205": LinkKind.TAGGED,
    "206": LinkKind.TWO_WAY,
    "301": LinkKind.CONSUMPTION,
    "302": LinkKind.EFFECT,
    "303": LinkKind.INSTRUMENT,
    "304": LinkKind.CONDITION,
    "305": LinkKind.AGENT,
    "306": LinkKind.RESULT,
    **dict.fromkeys(("307", "308", "309", "310", "311"), LinkKind.TRIGGER),
}
NAME, ENVIRONMENTAL, PHYSICAL = "entity.general.name", "entity.opm.enviromental", "entity.opm.physical"  # sic
_KINDS: dict[str, Literal["object", "process"]] = {"LogicalObject": "object", "LogicalProcess": "process"}

_Ends = dict[str, tuple[str, str | None]]  # where a link may end: a thing's id, and one of its states


def read_opx(data: bytes, path: Path) -> Model:
    root = parse_xml(data, path)
    logic = root.find("OPMSystem/LogicalStructure")
    if root.tag != "OPX" or logic is None:
        cause = "it has no OPX/OPMSystem/LogicalStructure, so it is not an OPCAT model."
        raise InputError(Code.MODEL, cause, "save the model from OPCAT as .opx.", path, line_of(root))

    things: dict[str, Thing] = {}
    ends: _Ends = {}
    for element in logic.iter(*_KINDS):
        id, properties = _entity(element, path, ends)
        ends[id] = (id, None)
        states = []
        for state in element.iterfind("LogicalState"):
            state_id, state_properties = _entity(state, path, ends)
            ends[state_id] = (id, state_properties[NAME])
            states.append(state_properties[NAME])
        flags = (properties[ENVIRONMENTAL].lower() == "true", properties[PHYSICAL].lower() == "true")
        things[id] = Thing(id, properties[NAME], _KINDS[element.tag], *flags, tuple(states))
    if not things:
        raise InputError(Code.MODEL, "it holds no object or process.", "add some.", path, line_of(logic))

    links, warnings = [], []
    for element in logic.iter("LogicalRelation", "LogicalLink"):
        if missing := [end for key in ("sourceId", "destinationId") if (end := element.get(key)) not in ends]:
            warnings.append(f"{path.name}, {line_of(element)}: a link ends at id {missing[0]}, which is no thing.")
        else:
            links.append(_link(element, ends, things, path))
    links += _zoomed(root, things)
    return Model(path.stem, things, tuple(dict.fromkeys(links)), path, tuple(warnings))


def _zoomed(root: Element, things: dict[str, Thing]) -> Iterator[Link]:
    """In-zooming is recorded only in the layout, as things drawn inside another."""
    for drawn in root.iterfind("OPMSystem/VisualPart//VisualThing/ChildrenContainer/VisualThing"):
        ids = (
            node.xpath("string(ThingData/*/InstanceAttr/@entityId)") for node in (drawn.getparent().getparent(), drawn)
        )
        whole, part = ids
        if whole in things and part in things:
            alike = things[whole].kind == things[part].kind
            yield Link(LinkKind.AGGREGATION if alike else LinkKind.EXHIBITION, whole, part)


def _one_line(text: str) -> str:
    """A name is broken into lines only to fit its box."""
    return " ".join(text.split())


def _properties(element: Element) -> dict[str, str]:
    """OPCAT writes either a list of properties, or a <name> and attributes. Where a file has both, the list wins."""
    properties = {
        NAME: _one_line(element.xpath("string(EntityAttr/name)")),
        ENVIRONMENTAL: element.xpath("string((EntityAttr | ThingAttr)/@environmental)").strip(),
        PHYSICAL: element.xpath("string((EntityAttr | ThingAttr)/@physical)").strip(),
    }
    for item in element.iterfind("EntityAttr/OPMProperties/Property"):
        if value := _one_line(item.get("value", "")):
            properties[item.get("key")] = value
    return properties


def _entity(element: Element, path: Path, taken: _Ends) -> tuple[str, dict[str, str]]:
    attributes, properties = element.find("EntityAttr"), _properties(element)
    id = None if attributes is None else attributes.get("id")
    if not id or not properties[NAME]:
        remedy = f"give it an EntityAttr with an id, and in that a <name> or the property {NAME}."
        raise InputError(Code.MODEL, f"this {element.tag} has no id or no name.", remedy, path, line_of(element))
    if id in taken:
        raise InputError(Code.MODEL, f"the id {id} is used twice.", "give each its own.", path, line_of(element))
    return id, properties


def _link(element: Element, ends: _Ends, things: dict[str, Thing], path: Path) -> Link:
    code = element.get("relationType") or element.get("linkType")
    if code not in LINK_CODES:
        remedy = "use a relation type from 201 to 206, or a link type from 301 to 311."
        raise InputError(Code.MODEL, f"the link type {code} is not known.", remedy, path, line_of(element))
    (source, from_state), (target, to_state) = ends[element.get("sourceId")], ends[element.get("destinationId")]
    kind = LINK_CODES[code]
    if kind == LinkKind.EFFECT and things[source].kind == "object":
        source, target = target, source
    tag = _one_line(element.get("forwardRelationMeaning", ""))
    return Link(kind, source, target, from_state or to_state, tag or None)
