"""Writing a model as OPCAT's `.opx`, with every element and attribute that OPCAT's own files always have.

OPCAT's loader refuses a file with no VisualPart, maxEntityEntry or SystemProperties. One model always gives one file.
"""

import re
from collections.abc import Mapping
from itertools import count
from uuid import NAMESPACE_OID, uuid5

from lxml import etree

from erkb.core.safe_xml import Element
from erkb.opm.layout import FUNDAMENTAL, Box, End, lay_out
from erkb.opm.model import Link, LinkKind, Model, Thing
from erkb.opm.opx import ENVIRONMENTAL, LINK_CODES, NAME, PHYSICAL

_CODES = {kind: code for code, kind in reversed(LINK_CODES.items())}
_RELATIONS = FUNDAMENTAL | {LinkKind.TAGGED, LinkKind.TWO_WAY}
_TOP, _BOTTOM, _LEFT, _RIGHT = 1, 4, 7, 8  # OPCAT's numbers for the sides of a box
_DATE = "2000-01-01T00:00:00"  # a date is required, and today's would make every export differ
_LABEL_SCALE = 5  # labels are placed in pixels times NormalSize
_ANY_DURATION = {"entity.opm.MinTimeActivation": "0;0;0;0;0;0;0", "entity.opm.MaxTimeActivation": "infinity"}
# OPCAT's defaults. A colour is a signed ARGB number, and a font is a size and a style.
_SETTINGS = {
    "NormalSize": 5, "CurrentSize": 4, "DraggerSize": 36,
    "ThingWidth": 120, "ThingHeight": 70, "MinimalThingWidth": 60, "MinimalThingHeight": 35,
    "StateWidth": 60, "StateHeight": 35, "FundamentalRelationWidth": 36, "FundamentalRelationHeight": 31,
    "ObjectColor": -16749056, "ProcessColor": -16777046, "StateColor": -10790144,
    "TextColor": -16777216, "BackgroundColor": -1644826, "UrlColor": -65536,
    "ThingFont": "16 0", "MeasureFont": "16 0", "TimesFont": "16 0", "URLFont": "16 3", "StateFont": "12 0",
    "LinkFont": "12 0", "LabelFont": "11 0", "LineFont": "11 0", "SmallFont": "11 0",
}  # fmt: skip
_PROJECT_NOTES = (
    "Client System_Overview The_Current_State Goals_and_Objectives_of_the_Project Possible_Users_for_the_System "
    "Future_Goals Hardware_and_Software_Requirements Inputs_Processing Operation_and_Maintenance Problems Open_Issues"
)


def as_opx(model: Model) -> bytes:
    root = _OpxWriter(model).document()
    # A line for each entry keeps the file comparable, without the bulk of indenting.
    for entry in root.xpath("//*[contains(name(), 'Section')]/* | //CommonPart/* | OPMSystem/*"):
        entry.tail = "\n"
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8") + b"\n"


def _add(parent: Element, tag: str, **attributes: object) -> Element:
    return etree.SubElement(parent, tag, {key: _text(value) for key, value in attributes.items()})


def _text(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


def _add_properties(parent: Element, tag: str, properties: Mapping[str, object]) -> None:
    holder = _add(parent, tag)
    for key, value in properties.items():
        _add(holder, "Property", key=key, value=value)


def _facing(box: Box, other: Box) -> tuple[int, float]:
    """The side where a line between the centres leaves the box, and how far along that side, from 0 to 1."""
    across = (other.centre[0] - box.centre[0]) / box.width
    down = (other.centre[1] - box.centre[1]) / box.height
    if abs(across) > abs(down):
        return _RIGHT if across > 0 else _LEFT, round(0.5 + down / abs(across) / 2, 2)
    return _BOTTOM if down > 0 else _TOP, round(0.5 + across / abs(down) / 2, 2) if down else 0.5


class _OpxWriter:
    """Each thing, state and link is an entity with a number. It is drawn once, in the only diagram, "SD"."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._diagram = lay_out(model)
        # Plant files may name a thing by its id, so an id that OPCAT can hold is kept.
        kept = {id: int(id) for id in model.things if re.fullmatch("[1-9][0-9]{0,8}", id)}
        unused = count(max(kept.values(), default=0) + 1)
        self._numbers: dict[End, int] = {
            (id, state): kept[id] if state is None and id in kept else next(unused) for id, state in self._diagram.boxes
        }
        in_file_order = sorted(model.links, key=lambda link: link.kind not in _RELATIONS)
        self._links = {next(unused): link for link in in_file_order}
        self._highest = next(unused) - 1
        self._uuid_stem = str(uuid5(NAMESPACE_OID, repr((model.name, *model.things.values()))))[:-12]

    def document(self) -> Element:
        root = etree.Element("OPX", version="3")
        system = _add(root, "OPMSystem", name=self._model.name, author="erkb", modeltype="System")
        system.attrib.update({"creationDate": _DATE, "lastUpdate": _DATE, "uuid": self._uuid(0)})
        system.attrib.update({"global-id": self._uuid(0, drawn=True)})
        system.attrib.update({"maxEntityEntry": str(self._highest), "maxOpdEntry": "1"})
        _add(system, "Scenarios")
        properties = _add(system, "SystemProperties")
        # The sheet's size is given at NormalSize, and the boxes at CurrentSize, which is four fifths of it.
        sheet = {"OPDWidth": max(1300, self._diagram.width * 5 // 4)}
        sheet["OPDHeight"] = max(860, self._diagram.height * 5 // 4)
        _add_properties(properties, "SystemConfiguration", _SETTINGS | sheet)
        _add_properties(properties, "GeneralInfo", dict.fromkeys(_PROJECT_NOTES.split(), ""))
        self._add_logic(_add(system, "LogicalStructure"))
        self._add_diagram(_add(system, "VisualPart"))
        return root

    def _uuid(self, number: int, drawn: bool = False) -> str:
        return f"{self._uuid_stem}{drawn:d}{number:011d}"

    def _ends(self, link: Link) -> tuple[End, End]:
        """A link has one state. It goes to the source if that has such a state, and otherwise to the target."""
        if link.state and (link.source, link.state) in self._numbers:
            return (link.source, link.state), (link.target, None)
        return (link.source, None), (link.target, link.state if (link.target, link.state) in self._numbers else None)

    def _add_logic(self, logic: Element) -> None:
        sections = {kind: _add(logic, f"{kind}Section") for kind in ("Object", "Process", "Relation", "Link")}
        for thing in self._model.things.values():
            element = _add(sections[thing.kind.title()], f"Logical{thing.kind.title()}")
            properties: dict[str, object] = {ENVIRONMENTAL: thing.environmental, PHYSICAL: thing.physical}
            if thing.kind == "process":
                properties |= _ANY_DURATION
            self._add_entity(element, self._numbers[thing.id, None], thing.name, properties)
            _add(_add(element, "ThingAttr"), "EntityIncludedInstances")
            for state in dict.fromkeys(thing.states):
                self._add_entity(_add(element, "LogicalState"), self._numbers[thing.id, state], state, {})
        for number, link in self._links.items():
            kind = "Relation" if link.kind in _RELATIONS else "Link"
            element = _add(sections[kind], f"Logical{kind}", **{f"{kind.lower()}Type": _CODES[link.kind]})
            for role, end in zip(("source", "destination"), self._ends(link), strict=True):
                element.set(f"{role}Id", str(self._numbers[end]))
                element.set(f"{role}-uuid", self._uuid(self._numbers[end]))
            if link.tag:
                element.set("forwardRelationMeaning", link.tag)
            self._add_entity(element, number, f"{kind} {number}", {})

    def _add_entity(self, parent: Element, number: int, name: str, properties: dict[str, object]) -> None:
        entity = _add(parent, "EntityAttr", id=number, uuid=self._uuid(number), exposed=False, privateexposed=False)
        _add(entity, "EntryProperties")
        _add_properties(entity, "OPMProperties", {NAME: name, ENVIRONMENTAL: False, PHYSICAL: False} | properties)
        instances = _add(entity, "EntityInstances", count=1)
        _add(instances, "instance", uuid=self._uuid(number, drawn=True), name=f"{name} ( OPD : SD)")

    def _add_diagram(self, visual: Element) -> None:
        opd = _add(visual, "OPD", id=1, name="SD", maxEntityEntry=self._highest, view=False, indexinlevel=0)
        things, forks, relations, links = (
            _add(opd, f"{kind}Section") for kind in ("Thing", "FundamentalRelation", "GeneralRelation", "VisualLink")
        )
        for tag in ("Unfolded", "View", "InZoomed"):
            _add(opd, tag)
        for thing in self._model.things.values():
            self._draw_thing(things, thing)
        triangles: dict[tuple[End, LinkKind], Element] = {}
        for number, link in self._links.items():
            source, target = self._ends(link)
            if link.kind in FUNDAMENTAL:
                triangle = self._diagram.triangles[link.source, link.kind]
                if (source, link.kind) not in triangles:
                    triangles[source, link.kind] = self._draw_triangle(forks, source, triangle)
                self._draw_branch(triangles[source, link.kind], number, triangle, target)
            elif link.kind in _RELATIONS:
                labels = self._label("sourceLabel", source) | self._label("destinationLabel", target)
                self._draw_line(_add(relations, "VisualGeneralRelation", **labels), number, source, target)
            else:
                self._draw_line(_add(links, "VisualLink"), number, source, target)

    def _draw_thing(self, section: Element, thing: Thing) -> None:
        holder = _add(section, "VisualThing")
        drawn = _add(_add(holder, "ThingData"), f"Visual{thing.kind.title()}")
        _add(holder, "ChildrenContainer")
        box = self._diagram.boxes[thing.id, None]
        self._add_instance(drawn, self._numbers[thing.id, None])
        _add(drawn, "ConnectionEdgeAttr", x=box.x, y=box.y, width=box.width, height=box.height)
        _add(drawn, "ThingInstanceAttr", textPosition="C")
        _add(drawn, "ExportKey")
        for state in dict.fromkeys(thing.states):
            drawn.set("statesAutoArranged", "false")
            own = self._diagram.boxes[thing.id, state]
            inner = _add(drawn, "VisualState", visible=True, istemplate=False)
            self._add_instance(inner, self._numbers[thing.id, state])
            _add(inner, "ConnectionEdgeAttr", x=own.x - box.x, y=own.y - box.y, width=own.width, height=own.height)
            _add(inner, "ExportKey")

    def _draw_triangle(self, section: Element, source: End, box: Box) -> Element:
        number = self._numbers[source]
        side = _RIGHT if box.x > self._diagram.boxes[source].x else _LEFT
        element = _add(section, "CommonPart", x=box.x, y=box.y, width=box.width, height=box.height)
        element.attrib.update({"sourceId": str(number), "sourceInOpdId": str(number)})
        element.attrib.update({"sourceConnectionSide": str(side), "sourceConnectionParameter": "0.5"})
        return element

    def _draw_branch(self, fork: Element, number: int, triangle: Box, target: End) -> None:
        branch = _add(
            fork,
            "VisualFundamentalRelation",
            destinationId=self._numbers[target],
            destinationInOpdId=self._numbers[target],
            destinationSide=_LEFT if self._diagram.boxes[target].x > triangle.x else _RIGHT,
            destinationParameter=0.5,
            visible=True,
            **self._label("label", target),
        )
        self._add_instance(branch, number)

    def _draw_line(self, element: Element, number: int, source: End, target: End) -> None:
        self._add_instance(element, number)
        line = _add(element, "LineAttr", autoArranged=True)
        for role, end, other in (("source", source, target), ("destination", target, source)):
            side, along = _facing(self._diagram.boxes[end], self._diagram.boxes[other])
            line.set(f"{role}Id", str(self._numbers[end]))
            line.set(f"{role}InOpdId", str(self._numbers[end]))
            line.set(f"{role}ConnectionSide", str(side))
            line.set(f"{role}ConnectionParameter", str(along))

    def _add_instance(self, parent: Element, number: int) -> None:
        _add(parent, "InstanceAttr", entityId=number, entityInOpdId=number, uuid=self._uuid(number, drawn=True))

    def _label(self, prefix: str, end: End) -> dict[str, int]:
        """Where a count at this end of a link would be shown."""
        box = self._diagram.boxes[end]
        return {f"{prefix}X": box.x * _LABEL_SCALE, f"{prefix}Y": box.y * _LABEL_SCALE}
