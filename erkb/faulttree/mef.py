"""Reading fault trees in the Open-PSA Model Exchange Format. A construct that is not supported is refused by name."""

from collections.abc import Sequence
from itertools import count
from pathlib import Path

from erkb.core.errors import Code, InputError, choices
from erkb.core.files import read_bytes
from erkb.core.safe_xml import Element, line_of, parse_xml
from erkb.faulttree.common_cause import factor_probabilities
from erkb.faulttree.definitions import NOTES, Definition, Namespace
from erkb.faulttree.expressions import Evaluator
from erkb.faulttree.tree import CommonCauseGroup, FaultTree, Gate, depth_first

MISSION_HOURS = 8760.0
_CONTAINERS = ("define-fault-tree", "define-component", "model-data")
_DEFINITIONS = ("define-gate", "define-basic-event", "define-house-event", "define-parameter")
_REFERENCES = ("event", "gate", "basic-event", "house-event")


class _Model:
    def __init__(self) -> None:
        self.events, self.parameters = Namespace(), Namespace()
        self.gates: dict[str, Gate] = {}
        self.groups: list[Definition] = []
        self._numbers = count(1)

    def collect(self, container: Element, path: Path, scope: tuple[str, ...] = (), private: bool = False) -> None:
        for element in container:
            hidden = {"private": True, "public": False}.get(element.get("role"), private)
            if element.tag in _CONTAINERS:
                self.collect(element, path, (*scope, *filter(None, [element.get("name")])), hidden)
            elif element.tag in _DEFINITIONS:
                namespace = self.parameters if element.tag == "define-parameter" else self.events
                namespace.define(element, path, scope, hidden)
            elif element.tag == "define-CCF-group":
                self.groups.append(Definition(element.get("name", ""), element, path, scope))
                for member in element.iterfind("members/*"):
                    self.events.define(member, path, scope, hidden)
            elif element.tag not in NOTES:
                remedy = "remove it, or write its effect into the gates; see docs/margins.md for what is supported."
                raise InputError(Code.FAULT_TREE, f"<{element.tag}> is not supported.", remedy, path, line_of(element))

    def definitions(self, kind: str) -> list[Definition]:
        return [found for name, found in self.events.items() if name == found.name and found.kind == kind]

    def build_gates(self) -> None:
        for house in self.definitions("house-event"):
            self.gates[house.name] = self._formula(house.body[0], house) if house.body else Gate("or", ())
        for gate in self.definitions("gate"):
            if len(gate.body) != 1:
                raise gate.error(f"it has {len(gate.body)} formulas.", "give it exactly one.")
            self.gates[gate.name] = self._formula(gate.body[0], gate)

    def _formula(self, element: Element, within: Definition) -> Gate:
        tag = element.tag
        if tag in _REFERENCES:
            return Gate("or", (self.events.find(element, within).name,))
        if tag == "constant":
            if (value := element.get("value")) not in ("true", "false"):
                raise within.error(f'the constant is "{value}".', 'write "true" or "false".', element)
            return Gate("and" if value == "true" else "or", ())
        if tag not in ("and", "or", "atleast", "not", "xor", "nand", "nor", "null"):
            raise within.unsupported(element)
        inputs = tuple(self._input(child, within) for child in element)
        if not inputs or (tag in ("not", "null") and len(inputs) > 1):
            raise within.error(f"<{tag}> has {len(inputs)} inputs.", "correct its inputs.", element)
        if tag in ("nand", "nor"):
            return Gate("not", (self._nested(Gate(tag[1:], inputs), within),))
        if tag != "atleast":
            return Gate("or" if tag == "null" else tag, inputs)
        least = element.get("min", "").strip()
        if not least.isdecimal() or not 1 <= int(least[:9]) <= len(inputs) or len(set(inputs)) < len(inputs):
            cause = f'<atleast min="{least}"> does not suit its {len(set(inputs))} distinct inputs of {len(inputs)}.'
            raise within.error(cause, "list each input once, and set min from 1 to their number.", element)
        return Gate("atleast", inputs, int(least))

    def _input(self, element: Element, within: Definition) -> str:
        if element.tag in _REFERENCES:
            return self.events.find(element, within).name
        return self._nested(self._formula(element, within), within)

    def _nested(self, gate: Gate, within: Definition) -> str:
        name = f"{within.name}#{next(self._numbers)}"
        self.gates[name] = gate
        return name


def read_mef(paths: Sequence[Path], top: str | None = None, mission_hours: float = MISSION_HOURS) -> FaultTree:
    """Read one model, which may be spread over several files. `top` is needed when several gates are roots."""
    model = _Model()
    for path in paths:
        root = parse_xml(read_bytes(path), path)
        if root.tag != "opsa-mef":
            cause = f"its root is <{root.tag}>, so it is not an Open-PSA model."
            raise InputError(Code.FAULT_TREE, cause, "export the tree as Open-PSA MEF.", path, line_of(root))
        model.collect(root, path)
    model.build_gates()
    named = [gate.name for gate in model.definitions("gate")]
    list(depth_first({**model.gates, "#": Gate("or", tuple(named))}, "#", paths[0]))  # refuses any cycle
    evaluator = Evaluator(model.parameters, mission_hours)
    defined = [event for event in model.definitions("basic-event") if event.body]
    probabilities = {event.name: evaluator.probability(event.body, event) for event in defined}
    groups = tuple(_group(group, model, evaluator) for group in model.groups)
    return FaultTree(_top(model, named, top, paths[0]), model.gates, probabilities, paths[0], groups)


def _group(group: Definition, model: _Model, evaluator: Evaluator) -> CommonCauseGroup:
    for part in group.body:
        if part.tag not in ("members", "distribution", "factors", "factor"):
            raise group.unsupported(part)
    members = tuple(model.events.find(member, group).name for member in group.element.iterfind("members/*"))
    total = evaluator.probability(group.element.findall("distribution/*"), group)
    listed = sorted(group.element.iter("factor"), key=lambda factor: factor.get("level", "").zfill(3))
    factors = [evaluator.probability(list(factor), group) for factor in listed]
    try:
        return CommonCauseGroup(
            group.name, members, factor_probabilities(group.element.get("model"), len(members), total, factors)
        )
    except ValueError as error:
        raise group.error(f"{error}.", "correct the group's model, members or factors.") from None


def _top(model: _Model, named: list[str], top: str | None, path: Path) -> str:
    if top is not None:
        if top not in named:
            raise InputError(Code.FAULT_TREE, f'there is no gate "{top}".', f"use {choices(top, named)}.", path)
        return top
    used = {name for gate in model.gates.values() for name in gate.inputs}
    roots = [name for name in named if name not in used]
    if not roots:
        raise InputError(Code.FAULT_TREE, "it defines no gate.", "add a <define-gate> for the top event.", path)
    if len(roots) > 1:
        remedy = "choose one with --top, or with top_event in the plant file."
        raise InputError(Code.FAULT_TREE, f"it has several top gates: {choices('', roots)}.", remedy, path)
    return roots[0]
