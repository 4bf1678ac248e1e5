"""The functions of Open-PSA's expressions. Each raises ValueError for arguments outside its domain.

A random deviate stands for its mean. A truth value is 1 or 0, and any number but 0 is true.
"""

import math
import operator
from collections.abc import Callable
from functools import reduce
from itertools import pairwise

import numpy as np


def _require(holds: bool, requirement: str) -> None:
    if not holds:
        raise ValueError(requirement)


def _exponential(rate: float, time: float) -> float:
    _require(min(rate, time) >= 0, "its rate and time cannot be negative")
    return -math.expm1(-rate * time)


def _weibull(scale: float, shape: float, shift: float, time: float) -> float:
    _require(min(scale, shape) > 0, "its scale and shape must be above 0")
    _require(min(shift, time) >= 0, "its shift and time cannot be negative")
    return -math.expm1(-math.pow(max(time - shift, 0) / scale, shape))


def _repairable(on_demand: float, failure_rate: float, repair_rate: float, time: float) -> float:
    _require(0 <= on_demand <= 1, "its probability on demand must lie from 0 to 1")
    _require(min(failure_rate, repair_rate, time) >= 0, "its rates and time cannot be negative")
    rate = failure_rate + repair_rate
    return on_demand + (failure_rate / rate - on_demand) * _exponential(rate, time) if rate else on_demand


def _periodic_test(*arguments: float) -> float:
    if len(arguments) not in (4, 5):
        raise TypeError
    _require(min(arguments) >= 0, "its rates and times cannot be negative")
    _require(arguments[-3] > 0, "its test interval must be above 0")
    return _repaired_at_once(*arguments) if len(arguments) == 4 else _repaired_in_time(*arguments)


def _repaired_at_once(rate: float, interval: float, first_test: float, time: float) -> float:
    return _exponential(rate, time if time <= first_test else (time - first_test) % interval or interval)


def _repaired_in_time(rate: float, repair_rate: float, interval: float, first_test: float, time: float) -> float:
    """A Markov chain: working, failed unseen, and under repair. Each test sends what has failed to repair."""
    from scipy.linalg import expm

    if time <= first_test:
        return _exponential(rate, time)
    rates = np.array([[-rate, rate, 0], [0, 0, 0], [repair_rate, 0, -repair_rate]])
    test = np.array([[1, 0, 0], [0, 0, 1], [0, 0, 1]])
    cycles, rest = divmod(time - first_test, interval)
    whole_cycles = np.linalg.matrix_power(expm(rates * interval) @ test, int(cycles))
    states = expm(rates * first_test)[0] @ test @ whole_cycles @ expm(rates * rest)
    return float(np.clip(states[1:].sum(), 0, 1))


def _uniform(low: float, high: float) -> float:
    _require(low <= high, "its minimum is above its maximum")
    return (low + high) / 2


def _normal(mean: float, deviation: float) -> float:
    _require(deviation >= 0, "its standard deviation cannot be negative")
    return mean


def _lognormal(first: float, second: float, level: float | None = None) -> float:
    """With a level, the arguments are the mean and error factor; without, mu and sigma."""
    if level is None:
        return math.exp(_normal(first, second) + second**2 / 2)
    _require(first >= 0 and second >= 1, "its mean cannot be negative, nor its error factor below 1")
    _require(0 < level < 1, "its confidence level must lie between 0 and 1")
    return first


def _gamma(shape: float, scale: float) -> float:
    _require(min(shape, scale) > 0, "its shape and scale must be above 0")
    return shape * scale


def _beta(alpha: float, beta: float) -> float:
    _require(min(alpha, beta) > 0, "both its shapes must be above 0")
    return alpha / (alpha + beta)


def _histogram(lowest: float, *bins: float) -> float:
    """`bins` has each bin's upper bound, then its weight."""
    edges, weights = list(pairwise((lowest, *bins[::2]))), bins[1::2]
    _require(all(low < high for low, high in edges), "its bounds must rise")
    _require(any(weights) and min(weights) >= 0, "it needs a weight above 0, and none below")
    middles = (_uniform(low, high) for low, high in edges)
    return math.fsum(map(operator.mul, middles, weights)) / math.fsum(weights)


def _switch(*cases: float) -> float:
    """`cases` has each case's condition, then its value; the default comes last."""
    return next((value for holds, value in zip(cases[:-1:2], cases[1::2], strict=True) if holds), cases[-1])


def _modulo(dividend: float, divisor: float) -> float:
    _require(
        dividend.is_integer() and divisor.is_integer() and divisor != 0, "it needs whole numbers, the second not 0"
    )
    return math.fmod(dividend, divisor)


_FROM_MATH = ("exp", "log10", "pow", "sqrt", "ceil", "floor")
_TRIGONOMETRIC = ("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh")

# Each raises TypeError for a wrong number of arguments.
FUNCTIONS: dict[str, Callable[..., float]] = {
    "pi": lambda: math.pi,
    "neg": operator.neg,
    "add": lambda first, *rest: math.fsum((first, *rest)),
    "sub": lambda first, *rest: reduce(operator.sub, rest, first),
    "mul": lambda first, *rest: math.prod((first, *rest)),
    "div": lambda first, *rest: reduce(operator.truediv, rest, first),
    "min": lambda first, *rest: min((first, *rest)),
    "max": lambda first, *rest: max((first, *rest)),
    "mean": lambda first, *rest: math.fsum((first, *rest)) / (1 + len(rest)),
    "abs": abs,
    "mod": _modulo,
    "log": lambda x: math.log(x),  # math.log itself would take a second argument as the base
    **{name: getattr(math, name) for name in (*_FROM_MATH, *_TRIGONOMETRIC)},
    "not": operator.not_,
    "and": lambda first, *rest: all((first, *rest)),
    "or": lambda first, *rest: any((first, *rest)),
    "eq": operator.eq,
    "df": operator.ne,
    "lt": operator.lt,
    "gt": operator.gt,
    "leq": operator.le,
    "geq": operator.ge,
    "ite": lambda condition, then, otherwise: then if condition else otherwise,
    "switch": _switch,
    "exponential": _exponential,
    "Weibull": _weibull,
    "GLM": _repairable,
    "periodic-test": _periodic_test,
    "uniform-deviate": _uniform,
    "normal-deviate": _normal,
    "lognormal-deviate": _lognormal,
    "gamma-deviate": _gamma,
    "beta-deviate": _beta,
    "histogram": _histogram,
}
