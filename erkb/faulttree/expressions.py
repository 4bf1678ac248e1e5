"""Open-PSA's numerical expressions. A random deviate stands for its mean."""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from operator import sub, truediv

from erkb.core.safe_xml import Element
from erkb.faulttree.definitions import Definition, Namespace

_UNCONVERTED_UNITS = ("years", "years-1", "fit")


def _repairable(on_demand: float, failure_rate: float, repair_rate: float, time: float) -> float:
    rate = failure_rate + repair_rate
    return (failure_rate - (failure_rate - on_demand * rate) * math.exp(-rate * time)) / rate if rate else on_demand


def _tested(rate: float, interval: float, first_test: float, time: float) -> float:
    since = time if time <= first_test else (time - first_test) % interval or interval
    return -math.expm1(-rate * since)


def _lognormal(first: float, second: float, level: float | None = None) -> float:
    """With a level, the arguments are the mean and error factor; without, mu and sigma."""
    return first if level is not None else math.exp(first + second**2 / 2)


_FUNCTIONS: dict[str, Callable[..., float]] = {
    "pi": lambda: math.pi,
    "neg": lambda x: -x,
    "add": lambda *terms: math.fsum(terms),
    "sub": lambda *terms: reduce(sub, terms),
    "mul": lambda *terms: math.prod(terms),
    "div": lambda *terms: reduce(truediv, terms),
    "min": lambda *terms: min(terms),
    "max": lambda *terms: max(terms),
    "mean": lambda *terms: math.fsum(terms) / len(terms),
    "abs": abs,
    **{name: getattr(math, name) for name in ("exp", "log", "log10", "pow", "sqrt", "ceil", "floor")},
    "exponential": lambda rate, time: -math.expm1(-rate * time),
    "Weibull": lambda scale, shape, shift, time: -math.expm1(-math.pow(max(time - shift, 0) / scale, shape)),
    "GLM": _repairable,
    "periodic-test": _tested,
    "uniform-deviate": lambda low, high: (low + high) / 2,
    "normal-deviate": lambda mean, deviation: mean,
    "lognormal-deviate": _lognormal,
    "gamma-deviate": lambda shape, scale: shape * scale,
    "beta-deviate": lambda alpha, beta: alpha / (alpha + beta),
}


class Evaluator:
    def __init__(self, parameters: Namespace, mission_hours: float) -> None:
        self._parameters, self._mission_hours = parameters, mission_hours
        self._values: dict[str, float | None] = {}  # None while a parameter is being worked out

    def probability(self, body: Sequence[Element], within: Definition) -> float:
        try:
            value = self._only(body, within)
        except RecursionError:
            raise within.error("its parameters nest too deeply.", "simplify them.") from None
        if not 0 <= value <= 1:
            raise within.error(f"its value is {value:g}.", "a probability lies from 0 to 1.")
        return value

    def _only(self, body: Sequence[Element], within: Definition) -> float:
        if len(body) != 1:
            raise within.error(f"it has {len(body)} expressions.", "give it exactly one.")
        return self._value(body[0], within)

    def _value(self, element: Element, within: Definition) -> float:
        tag = element.tag
        if tag == "parameter":
            return self._parameter(self._parameters.find(element, within))
        if tag == "system-mission-time":
            return self._mission_hours
        if tag not in (*_FUNCTIONS, "float", "int"):
            raise within.unsupported(element)
        arguments = [self._value(child, within) for child in element]
        try:
            return float(_FUNCTIONS[tag](*arguments) if tag in _FUNCTIONS else element.get("value", ""))
        except TypeError:
            cause = f"<{tag}> with {len(arguments)} arguments is not supported."
            raise within.error(cause, "see docs/margins.md for the forms that are.", element) from None
        except (ValueError, ArithmeticError) as error:
            raise within.error(f"<{tag}> has no value: {error}.", "correct its numbers.", element) from None

    def _parameter(self, parameter: Definition) -> float:
        if parameter.name not in self._values:
            if (unit := parameter.element.get("unit")) in _UNCONVERTED_UNITS:
                raise parameter.error(f'the unit "{unit}" is not supported.', "give it in hours, or per hour.")
            self._values[parameter.name] = None
            self._values[parameter.name] = self._only(parameter.body, parameter)
        if (value := self._values[parameter.name]) is None:
            raise parameter.error("it depends on itself.", "break the cycle.")
        return value
