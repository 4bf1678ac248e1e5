"""System margins from the margins of basic events (Mandelli, Wang and Hess, 2023).

Margins come as an array whose last axis follows `tree.events`, or as a mapping from event names to values or
arrays. Leading axes, such as time, carry through to the result. NaN means unknown, and gives NaN.
"""

from collections.abc import Callable, Mapping
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from erkb.core.errors import Code, InputError, choices
from erkb.faulttree.compiler import compiled
from erkb.faulttree.diagram import Floats
from erkb.faulttree.mef import read_mef
from erkb.faulttree.tree import FaultTree

Margins = ArrayLike | Mapping[str, ArrayLike]
Metric = Literal["euclidean", "manhattan"]
_POWERS = {"euclidean": 2, "manhattan": 1}
_TIE = 1e-12


def load_tree(*paths: str | PathLike[str], top: str | None = None) -> FaultTree:
    """Read a fault tree from one or more Open-PSA MEF files."""
    return read_mef([Path(path) for path in paths], top)


def as_array(tree: FaultTree, values: Margins) -> Floats:
    if isinstance(values, Mapping):
        if missing := [name for name in tree.events if name not in values]:
            raise InputError(
                Code.ARGUMENT, f"there is no value for {choices('', missing)}.", "give one for each event."
            )
        values = np.stack(np.broadcast_arrays(*(values[name] for name in tree.events)), axis=-1) if tree.events else []
    array = np.asarray(values, dtype=float)
    if array.shape[-1:] != (len(tree.events),):
        cause = f"the array has shape {array.shape}, and the tree has {len(tree.events)} basic events."
        raise InputError(Code.ARGUMENT, cause, "give one value for each of tree.events, along the last axis.")
    if ((array < 0) | np.isinf(array)).any():
        raise InputError(Code.ARGUMENT, "a value is negative or infinite.", "clip the values to the range 0 to 1.")
    return array


def power_of(metric: str) -> int:
    if metric not in _POWERS:
        raise InputError(Code.ARGUMENT, f'"{metric}" is not a metric.', f"use {choices(metric, _POWERS)}.")
    return _POWERS[metric]


def per_case(tree: FaultTree, margins: Margins, solve: Callable[[Floats], Floats]) -> Floats:
    """Apply `solve`, which takes (cases, events), to margins of any shape."""
    tree.require_coherent("a margin")
    array = as_array(tree, margins)
    cases = array.reshape(int(np.prod(array.shape[:-1])), array.shape[-1])
    result = solve(np.nan_to_num(cases, nan=1.0))
    result[np.isnan(cases).any(axis=1)] = np.nan
    return result.reshape(array.shape[:-1] + result.shape[1:])[()]


def system_margin(tree: FaultTree, margins: Margins, *, metric: Metric = "euclidean") -> Floats:
    """The least, over the minimal cut sets, of the norm of their events' margins."""
    power = power_of(metric)
    return per_case(tree, margins, lambda cases: compiled(tree).cut_sets.lightest(cases**power) ** (1 / power))


def lowest_with_each(tree: FaultTree, margins: Margins, *, metric: Metric = "euclidean") -> Floats:
    """For each event, the lowest margin of any minimal cut set that holds it; infinite if none does."""
    power = power_of(metric)
    return per_case(
        tree, margins, lambda cases: compiled(tree).cut_sets.lightest_with_each(cases**power) ** (1 / power)
    )


def importance(tree: FaultTree, margins: Margins, *, metric: Metric = "euclidean") -> Floats:
    """The derivative of the system margin by each event's margin. At a tie it is taken for a falling margin."""
    power = power_of(metric)

    def solve(cases: Floats) -> Floats:
        diagram = compiled(tree).cut_sets
        through = diagram.lightest_with_each(cases**power)
        least = through.min(axis=1, keepdims=True, initial=np.inf)
        critical = np.isfinite(through) & (through <= least * (1 + _TIE))
        if power == 1:
            return critical.astype(float)
        alone = diagram.lightest_with_each(np.ones((1, cases.shape[1]))) == 1
        with np.errstate(invalid="ignore", divide="ignore"):
            return np.where(critical, np.where(least > 0, cases / np.sqrt(least), alone), 0.0)

    return per_case(tree, margins, solve)


def restoration_gain(tree: FaultTree, margins: Margins, *, metric: Metric = "euclidean") -> Floats:
    """For each event, how far the system margin would rise if its margin alone went back to 1."""

    def solve(cases: Floats) -> Floats:
        before = system_margin(tree, cases, metric=metric)
        gains = np.zeros_like(cases)
        for event in np.flatnonzero((cases < 1).any(axis=0)):
            restored = cases.copy()
            restored[:, event] = np.maximum(cases[:, event], 1.0)
            gains[:, event] = system_margin(tree, restored, metric=metric) - before
        return gains

    return per_case(tree, margins, solve)


def lowest_cut_sets(
    tree: FaultTree, margins: Margins, count: int = 10, *, metric: Metric = "euclidean"
) -> list[tuple[float, tuple[str, ...]]]:
    """For one vector of margins, the minimal cut sets with the lowest margins, lowest first."""
    tree.require_coherent("a margin")
    power = power_of(metric)
    found = islice(compiled(tree).cut_sets.sets_by_weight(one_case(tree, margins) ** power), count)
    return [(weight ** (1 / power), tuple(tree.events[n] for n in events)) for weight, events in found]


def one_case(tree: FaultTree, margins: Margins) -> Floats:
    array = as_array(tree, margins)
    if array.ndim != 1 or np.isnan(array).any():
        raise InputError(Code.ARGUMENT, "this needs one known margin for each event.", "pass one row, without NaN.")
    return array
