"""Reading fault trees in the Open-PSA Model Exchange Format. A construct that is not supported is refused by name."""

from collections.abc import Sequence
from pathlib import Path

from erkb.core.errors import Code, InputError, choices
from erkb.core.safe_xml import Element
from erkb.core.wording import worded
from erkb.faulttree.mef.attributes import NOTES, check_attributes
from erkb.faulttree.mef.definitions import Definition, Namespace
from erkb.faulttree.mef.expressions import Evaluator
from erkb.faulttree.mef.formulas import GateBuilder
from erkb.faulttree.mef.groups import read_group
from erkb.faulttree.mef.includes import error_at, read_with_includes
from erkb.faulttree.tree import FaultTree, Gate, depth_first

MISSION_HOURS = 8760.0
_CONTAINERS = ("define-fault-tree", "define-component", "model-data")
_EVENTS = ("define-gate", "define-basic-event", "define-house-event")


class _Model:
    def __init__(self) -> None:
        self.events, self.parameters, self.groups = Namespace(), Namespace(), Namespace()
        self.notes: list[str] = []

    def read(self, path: Path) -> None:
        root = read_with_includes(path, self.notes)
        if root.tag != "opsa-mef":
            cause = f"its root is <{root.tag}>, so it is not an Open-PSA model."
            raise error_at(root, cause, "export the tree as Open-PSA MEF.")
        check_attributes(root)
        try:
            self._collect(root, (), private=False)
        except RecursionError:
            raise error_at(root, "its components nest too deeply.", "move some of them up.") from None

    def _collect(self, container: Element, scope: tuple[str, ...], private: bool) -> None:
        for element in container:
            hidden = {"private": True, "public": False}.get(element.get("role"), private)
            if element.tag in _CONTAINERS:
                self._collect(element, (*scope, *filter(None, [element.get("name")])), hidden)
            elif element.tag in _EVENTS:
                self.events.define(element, scope, hidden)
            elif element.tag == "define-parameter":
                self.parameters.define(element, scope, hidden)
            elif element.tag == "define-CCF-group":
                self.groups.define(element, scope, hidden)
                for member in element.iterfind("members/basic-event"):
                    self.events.define(member, scope, hidden)
            elif element.tag not in NOTES:
                remedy = "remove it, or write its effect into the gates; see docs/margins.md for what is supported."
                raise error_at(element, f"<{element.tag}> is not supported.", remedy)

    def events_of(self, kind: str) -> list[Definition]:
        return [event for event in self.events.definitions if event.kind == kind]

    def gate_labels(self) -> dict[str, str]:
        written = ((gate.name, gate.element.findtext("label") or "") for gate in self.events_of("gate"))
        return {name: " ".join(label.split()) for name, label in written if label.strip()}

    def build_gates(self) -> dict[str, Gate]:
        builder = GateBuilder(self.events, self.notes)
        for house in self.events_of("house-event"):
            builder.add_house_event(house)
        for gate in self.events_of("gate"):
            builder.add_gate(gate)
        return builder.gates


def read_mef(paths: Sequence[Path], top: str | None = None, mission_hours: float = MISSION_HOURS) -> FaultTree:
    """Read one model, which may be spread over several files. `top` is needed when several gates are roots."""
    model = _Model()
    for path in paths:
        model.read(path)
    gates = model.build_gates()
    named = [gate.name for gate in model.events_of("gate")]
    list(depth_first({**gates, "#": Gate("or", tuple(named))}, "#", paths[0]))  # refuses any cycle
    evaluator = Evaluator(model.parameters, mission_hours)
    defined = [event for event in model.events_of("basic-event") if event.body]
    probabilities = {event.name: evaluator.probability(event.body, event) for event in defined}
    groups = tuple(read_group(group, model.events, evaluator, model.notes) for group in model.groups.definitions)
    evaluator.check_unused_parameters()
    top = _top(gates, named, top, paths[0])
    return FaultTree(top, gates, probabilities, paths[0], groups, tuple(model.notes), model.gate_labels())


def _top(gates: dict[str, Gate], named: list[str], top: str | None, path: Path) -> str:
    if top is not None:
        if top not in named:
            raise InputError(Code.FAULT_TREE, f'there is no gate "{top}".', f"use {choices(top, named)}.", path)
        return top
    used = {name for gate in gates.values() for name in gate.inputs}
    roots = [name for name in named if name not in used]
    if not roots:
        raise InputError(Code.FAULT_TREE, "it defines no gate.", "add a <define-gate> for the top event.", path)
    if len(roots) > 1:
        remedy = f"choose one with {worded('the argument top', '--top')}, or with top_event in the plant file."
        raise InputError(Code.FAULT_TREE, f"it has several top gates: {choices('', roots)}.", remedy, path)
    return roots[0]
