"""Working out Open-PSA's numerical expressions."""

from collections.abc import Sequence
from math import isfinite

from erkb.core.safe_xml import Element
from erkb.faulttree.mef.attributes import TRUE
from erkb.faulttree.mef.definitions import Definition, Namespace
from erkb.faulttree.mef.functions import FUNCTIONS

_UNCONVERTED_UNITS = ("years", "years-1", "fit")
_TOO_DEEP = "its parameters nest too deeply.", "simplify them."


class Evaluator:
    def __init__(self, parameters: Namespace, mission_hours: float) -> None:
        self._parameters, self._mission_hours = parameters, mission_hours
        self._values: dict[str, float | None] = {}  # None while a parameter is being worked out
        self._refused_units: Sequence[str] = _UNCONVERTED_UNITS

    def probability(self, body: Sequence[Element], within: Definition) -> float:
        try:
            value = self._only(body, within)
        except RecursionError:
            raise within.error(*_TOO_DEEP) from None
        if not 0 <= value <= 1:
            raise within.error(f"its value is {value:g}.", "a probability lies from 0 to 1.")
        return value

    def check_unused_parameters(self) -> None:
        """Call this last. A parameter that enters no probability must be valid, but may be in any unit."""
        self._refused_units = ()
        for parameter in self._parameters.definitions:
            try:
                self._parameter(parameter)
            except RecursionError:
                raise parameter.error(*_TOO_DEEP) from None

    def _only(self, body: Sequence[Element], within: Definition) -> float:
        if len(body) != 1:
            raise within.error(f"it has {len(body)} expressions.", "give it exactly one.")
        return self._value(body[0], within)

    def _value(self, element: Element, within: Definition) -> float:
        tag = element.tag
        if tag == "parameter":
            parameter = self._parameters.find(element, within)
            self._check_unit(element, parameter.element.get("unit"), within)
            return self._parameter(parameter)
        if tag == "system-mission-time":
            self._check_unit(element, "hours", within)
            return self._mission_hours
        if tag == "bool":
            return float(element.get("value") in TRUE)
        if tag not in FUNCTIONS and tag not in ("float", "int"):
            raise within.unsupported(element)
        arguments = [self._value(argument, within) for argument in _arguments(element, within)]
        try:
            value = float(FUNCTIONS[tag](*arguments) if tag in FUNCTIONS else element.get("value"))
        except TypeError:
            cause = f"<{tag}> with {len(arguments)} arguments is not supported."
            raise within.error(cause, "see docs/margins.md for the forms that are.", element) from None
        except (ValueError, ArithmeticError) as error:
            raise within.error(f"<{tag}> has no value: {error}.", "correct its numbers.", element) from None
        if not isfinite(value):
            raise within.error(f"<{tag}> has no value: it is too large.", "correct its numbers.", element)
        return value

    def _check_unit(self, reference: Element, defined: str | None, within: Definition) -> None:
        unit, name = reference.get("unit", defined), reference.get("name", reference.tag)
        if defined is not None and unit != defined:
            cause = f'it uses "{name}" in the unit "{unit}", but that is given in "{defined}".'
            raise within.error(cause, "use one unit for both: erkb converts none.", reference)
        if unit in self._refused_units:
            cause = f'the unit "{unit}" of "{name}" is not supported.'
            raise within.error(cause, "give it in hours, or per hour.", reference)

    def _parameter(self, parameter: Definition) -> float:
        if parameter.name not in self._values:
            self._values[parameter.name] = None
            self._values[parameter.name] = self._only(parameter.body, parameter)
        if (value := self._values[parameter.name]) is None:
            raise parameter.error("it depends on itself.", "break the cycle.")
        return value


def _arguments(element: Element, within: Definition) -> list[Element]:
    """A function's arguments in order, with each <case> or <bin> replaced by the two that it holds."""
    children = list(element)
    if element.tag == "switch":
        tag, before, pairs, after = "case", [], children[:-1], children[-1:]
    elif element.tag == "histogram":
        tag, before, pairs, after = "bin", children[:1], children[1:], []
    else:
        return children
    if not children or any(pair.tag != tag or len(pair) != 2 for pair in pairs):
        form = "each <case>, then a default" if tag == "case" else "a lower bound, then each <bin>"
        raise within.error(f"<{element.tag}> is malformed.", f"write {form}; a <{tag}> has two expressions.", element)
    return [*before, *(part for pair in pairs for part in pair), *after]
