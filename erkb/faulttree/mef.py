"""Reading fault trees in the Open-PSA Model Exchange Format. A construct that is not supported is refused by name."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from erkb.core.errors import Code, InputError, choices
from erkb.core.files import read_bytes
from erkb.core.safexml import Element, line_of, parse_xml
from erkb.faulttree.tree import FaultTree, Gate, depth_first

_NOTES = ("label", "attributes")
_CONTAINERS = ("define-fault-tree", "define-component", "model-data")
_DEFINITIONS = ("define-gate", "define-basic-event", "define-house-event", "define-parameter")
_REFERENCES = ("event", "gate", "basic-event", "house-event")


@dataclass(frozen=True)
class Definition:
    """`scope` is the path of the containers round it, in which its references are looked up first."""

    name: str
    element: Element
    path: Path
    scope: tuple[str, ...]

    @property
    def kind(self) -> str:
        return self.element.tag.removeprefix("define-")

    @property
    def body(self) -> list[Element]:
        return [child for child in self.element if child.tag not in _NOTES]

    def error(self, cause: str, remedy: str, element: Element | None = None) -> InputError:
        place = f'{line_of(self.element if element is None else element)}, {self.kind} "{self.name}"'
        return InputError(Code.FAULT_TREE, cause, remedy, self.path, place)

    def unsupported(self, element: Element) -> InputError:
        return self.error(f"<{element.tag}> is not supported here.", "see docs/margins.md for what is.", element)


class Namespace(dict[str, Definition]):
    """Definitions by every name that reaches them: the full path, and the bare name unless private."""

    def define(self, element: Element, path: Path, scope: tuple[str, ...], private: bool) -> None:
        name = element.get("name", "").strip()
        full = ".".join((*scope, name))
        definition = Definition(full if private else name, element, path, scope)
        if not name or "#" in name:
            raise definition.error("it has no name, or one with #.", "give it a plain name.")
        if earlier := self.get(definition.name):
            cause = f"it is already defined at {earlier.path.name}, {line_of(earlier.element)}."
            raise definition.error(cause, "remove or rename one of them.")
        self[definition.name] = self[full] = definition

    def find(self, reference: Element, within: Definition) -> Definition:
        name = reference.get("name", "").strip()
        found = self.get(".".join((*within.scope, name))) or self.get(name)
        if found is None:
            known = {definition.name for definition in self.values()}
            remedy = f"define it, or correct the name: there are {choices(name, known, 6)}."
            raise within.error(f'it uses "{name}", which is not defined.', remedy, reference)
        kind = reference.get("type", reference.tag)
        if kind not in ("event", found.kind):
            raise within.error(f'it uses "{name}" as a {kind}, but that is a {found.kind}.', "correct one.", reference)
        return found


class _Model:
    def __init__(self) -> None:
        self.events, self.parameters = Namespace(), Namespace()
        self.gates: dict[str, Gate] = {}
        self._numbers = count(1)

    def collect(self, container: Element, path: Path, scope: tuple[str, ...] = (), private: bool = False) -> None:
        for element in container:
            hidden = {"private": True, "public": False}.get(element.get("role"), private)
            if element.tag in _CONTAINERS:
                self.collect(element, path, (*scope, *filter(None, [element.get("name")])), hidden)
            elif element.tag in _DEFINITIONS:
                namespace = self.parameters if element.tag == "define-parameter" else self.events
                namespace.define(element, path, scope, hidden)
            elif element.tag not in _NOTES:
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


def read_mef(paths: Sequence[Path], top: str | None = None) -> FaultTree:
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
    return FaultTree(_top(model, named, top, paths[0]), model.gates, {}, paths[0])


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
