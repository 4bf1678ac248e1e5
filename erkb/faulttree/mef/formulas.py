"""Open-PSA's Boolean formulas, rewritten with the five operators that the solvers know."""

from collections import Counter
from itertools import count

from erkb.core.safe_xml import Element
from erkb.faulttree.mef.attributes import TRUE
from erkb.faulttree.mef.definitions import Definition, Namespace
from erkb.faulttree.tree import Gate

_REFERENCES = ("event", "gate", "basic-event", "house-event")
_IDEMPOTENT = ("and", "or", "nand", "nor")  # a repeated input changes nothing
_COUNTING = ("atleast", "cardinality")
# Of three inputs, "iff" could mean that all are equal or be a chain of pairs, and the two differ.
_FIXED_INPUTS = {"not": 1, "null": 1, "imply": 2, "iff": 2}
_CONNECTIVES = (*_IDEMPOTENT, *_COUNTING, *_FIXED_INPUTS, "xor")


class GateBuilder:
    """Fills `gates`. A nested formula becomes a gate named like "G#3"."""

    def __init__(self, events: Namespace, notes: list[str]) -> None:
        self.gates: dict[str, Gate] = {}
        self._events, self._notes = events, notes
        self._numbers = count(1)

    def add_house_event(self, house: Definition) -> None:
        if [element.tag for element in house.body] not in ([], ["constant"]):
            raise house.error("it holds something other than one <constant>.", "give it one, or make it a gate.")
        self.gates[house.name] = self._formula(house.body[0], house) if house.body else Gate("or", ())

    def add_gate(self, gate: Definition) -> None:
        if len(body := gate.body) != 1:
            raise gate.error(f"it has {len(body)} formulas.", "give it exactly one.")
        try:
            self.gates[gate.name] = self._formula(body[0], gate)
        except RecursionError:
            raise gate.error("its formulas nest too deeply.", "make gates of some of them.") from None

    def _formula(self, element: Element, within: Definition) -> Gate:
        tag = element.tag
        if tag in _REFERENCES:
            return Gate("or", (self._events.find(element, within).name,))
        if tag == "constant":
            return Gate("and" if element.get("value") in TRUE else "or", ())
        if tag not in _CONNECTIVES:
            raise within.unsupported(element)
        inputs = tuple(self._input(child, within) for child in element)
        self._check_inputs(element, inputs, within)
        if tag in _COUNTING:
            return self._counting(element, inputs, within)
        if negated := {"nand": "and", "nor": "or", "iff": "xor"}.get(tag):
            return self._negation(Gate(negated, inputs), within)  # type: ignore[arg-type]
        if tag == "imply":
            return Gate("or", (self._nested(Gate("not", inputs[:1]), within), inputs[1]))
        return Gate("or" if tag == "null" else tag, inputs)

    def _check_inputs(self, element: Element, inputs: tuple[str, ...], within: Definition) -> None:
        tag = element.tag
        if not inputs or len(inputs) != _FIXED_INPUTS.get(tag, len(inputs)):
            remedy = f"give it {_FIXED_INPUTS.get(tag, 'one or more')}; formulas may be nested."
            raise within.error(f"<{tag}> has {len(inputs)} inputs.", remedy, element)
        if len(set(inputs)) < len(inputs):
            repeated = Counter(inputs).most_common(1)[0][0]
            if tag not in _IDEMPOTENT:
                raise within.error(f'<{tag}> lists "{repeated}" more than once.', "list each input once.", element)
            self._notes.append(f'Gate "{within.name}" lists "{repeated}" more than once; it is counted once.')

    def _counting(self, element: Element, inputs: tuple[str, ...], within: Definition) -> Gate:
        least, most = int(element.get("min")), int(element.get("max", len(inputs)))
        if element.tag == "atleast" and not 1 <= least <= most:
            cause = f'<atleast min="{least}"> does not suit its {len(inputs)} inputs.'
            raise within.error(cause, "set min from 1 to their number.", element)
        if not least <= most <= len(inputs):
            cause = f'<cardinality min="{least}" max="{most}"> does not suit its {len(inputs)} inputs.'
            raise within.error(cause, "keep min at or below max, and max at or below their number.", element)
        # Even a min of 0 keeps its inputs, so that they count as used and a cycle through them is seen.
        enough = Gate("atleast", inputs, least)
        if most == len(inputs):
            return enough
        not_too_many = self._negation(Gate("atleast", inputs, most + 1), within)
        return Gate("and", (self._nested(enough, within), self._nested(not_too_many, within)))

    def _negation(self, gate: Gate, within: Definition) -> Gate:
        return Gate("not", (self._nested(gate, within),))

    def _input(self, element: Element, within: Definition) -> str:
        if element.tag in _REFERENCES:
            return self._events.find(element, within).name
        return self._nested(self._formula(element, within), within)

    def _nested(self, gate: Gate, within: Definition) -> str:
        name = f"{within.name}#{next(self._numbers)}"
        self.gates[name] = gate
        return name
