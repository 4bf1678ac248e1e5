"""System margins from the margins of basic events (Mandelli, Wang and Hess, 2023).

Margins come as an array whose last axis follows `tree.events`, or as a mapping from event names to values or
arrays. Leading axes, such as time, carry through to the result. NaN means unknown, and gives NaN.
"""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import Literal, Protocol

import numpy as np

from erkb.core.errors import Code, InputError
from erkb.faulttree.compiler import compiled
from erkb.faulttree.diagram import Floats
from erkb.faulttree.tree import FaultTree
from erkb.margin.inputs import ByEvent, as_array, as_rows, one_case, one_of, require
from erkb.margin.norms import METRICS, POWERS, trajectory_length
from erkb.margin.path_sets import path_importance, path_margin
from erkb.margin.standby import standby_sets

Sets = Literal["cut", "path"]
Metric = Literal["euclidean", "manhattan", "trajectory"]
MAX_PROGRAMMES = 300  # distinct margin vectors, on a tree too large for a diagram
_MAX_SEARCHED = 100_000  # cut sets, for one trajectory margin
_TIE, _STEP = 1e-12, 1e-7


class CutSets(Protocol):
    def lightest(self, weights: Floats, /) -> Floats: ...

    def lightest_with_each(self, weights: Floats, /) -> Floats: ...

    def sets_by_weight(self, weights: Floats, /) -> Iterator[tuple[float, tuple[int, ...]]]: ...


def _cut_sets(tree: FaultTree, cases: int, power: int) -> CutSets:
    """A diagram pays off over many cases. One case on a large tree is quicker as an integer programme."""
    if tree.has_standby and power == 2:
        return standby_sets(tree)
    if cases > 1 or compiled(tree).is_at_hand:
        try:
            return compiled(tree).cut_sets
        except InputError as error:
            if error.code != Code.TREE_TOO_LARGE or cases > MAX_PROGRAMMES:
                raise
    from erkb.faulttree.programme import Programme  # loads scipy

    return Programme(tree)


def _per_case(
    tree: FaultTree, margins: ByEvent, rates: ByEvent | None, solve: Callable[[Floats, Floats], Floats]
) -> Floats:
    """Apply `solve`, which takes margins and rates of shape (cases, events), to inputs of any shape."""
    tree.require_coherent("a margin")
    array = as_array(tree, margins)
    cases = as_rows(array)
    slopes = as_rows(np.broadcast_to(0.0 if rates is None else as_array(tree, rates, signed=True), array.shape))
    unknown = np.isnan(cases).any(axis=1) | (rates is not None and np.isnan(slopes).any(axis=1))
    result = solve(np.nan_to_num(cases, nan=1.0), np.nan_to_num(slopes)) if unknown.any() else solve(cases, slopes)
    result[unknown] = np.nan
    return result.reshape(array.shape[:-1] + result.shape[1:])[()]


def _method(tree: FaultTree, sets: str, metric: str, rates: ByEvent | None) -> Callable[[Floats, Floats], Floats]:
    one_of(sets, ("cut", "path"), "kind of set")
    one_of(metric, METRICS, "metric")
    require(
        (rates is not None) == (metric == "trajectory"), "rates go with the trajectory metric.", "give both or neither."
    )
    require(not tree.has_standby or metric != "trajectory", "standby has no trajectory margin.", "use another metric.")
    if sets == "path":
        return lambda cases, slopes: np.array(
            [path_margin(tree, m, metric, r) for m, r in zip(cases, slopes, strict=True)]
        )
    if metric == "trajectory":
        return lambda cases, slopes: np.array([_trajectory(tree, m, r) for m, r in zip(cases, slopes, strict=True)])
    power = POWERS[metric]
    return lambda cases, _: _cut_sets(tree, len(cases), power).lightest(cases**power) ** (1 / power)


def _trajectory(tree: FaultTree, margins: Floats, rates: Floats) -> float:
    """No path is shorter than the straight line, so the search ends once the sets' norms pass the best length."""
    best = np.inf
    for searched, (square, events) in enumerate(_cut_sets(tree, 1, 2).sets_by_weight(margins**2)):
        if np.sqrt(square) >= best * (1 - _TIE):
            break
        if searched == _MAX_SEARCHED:
            cause = f"over {_MAX_SEARCHED:,} cut sets come close to the lowest trajectory margin."
            raise InputError(Code.LIMIT, cause, "use the Euclidean margin, which is a lower bound.", tree.path)
        best = min(best, trajectory_length(margins[list(events)], rates[list(events)]))
    return best


def system_margin(
    tree: FaultTree, margins: ByEvent, *, sets: Sets = "cut", metric: Metric = "euclidean", rates: ByEvent | None = None
) -> Floats:
    """By cut sets, the least norm of any minimal cut set's margins. By path sets, the norm of each one's lowest.

    The trajectory metric needs `rates`: each margin's change per unit of time, negative when it falls.
    """
    return _per_case(tree, margins, rates, _method(tree, sets, metric, rates))


def lowest_with_each(tree: FaultTree, margins: ByEvent) -> Floats:
    """For each event, the lowest margin of any minimal cut set that holds it.

    It is infinite if none does. On a tree too large for a diagram, it is NaN outside the critical sets.
    """
    return _per_case(tree, margins, None, lambda cases, _: np.sqrt(_cut_sets(tree, 2, 2).lightest_with_each(cases**2)))


def importance(
    tree: FaultTree, margins: ByEvent, *, sets: Sets = "cut", metric: Metric = "euclidean", rates: ByEvent | None = None
) -> Floats:
    """The derivative of the system margin by each event's margin. At a tie it is taken for a falling margin."""
    margin_of = _method(tree, sets, metric, rates)

    def solve(cases: Floats, slopes: Floats) -> Floats:
        if metric == "trajectory" or (tree.has_standby and sets == "cut"):
            lowered = _after_change(margin_of, cases, slopes, np.maximum(cases - _STEP, 0))
            return np.round(-lowered / _STEP, 6) + 0.0
        if sets == "path":
            return np.array([path_importance(tree, case, metric) for case in cases]).reshape(cases.shape)
        return _cut_importance(tree, cases, POWERS[metric])

    return _per_case(tree, margins, rates, solve)


def _cut_importance(tree: FaultTree, cases: Floats, power: int) -> Floats:
    solver = _cut_sets(tree, len(cases), power)
    through = solver.lightest_with_each(cases**power)
    least = np.fmin.reduce(through, axis=1, keepdims=True, initial=np.inf)
    critical = np.isfinite(through) & (through <= least * (1 + _TIE))
    if power == 1:
        return critical.astype(float)
    # With the system failed, only an event that fails it alone has a slope.
    alone = (least == 0).any() and solver.lightest_with_each(np.ones((1, cases.shape[1]))) == 1
    with np.errstate(invalid="ignore", divide="ignore"):
        return np.where(critical, np.where(least > 0, cases / np.sqrt(least), alone), 0.0)


def _after_change(margin_of: Callable[[Floats, Floats], Floats], cases: Floats, slopes: Floats, new: Floats) -> Floats:
    """The change in the system margin when each event in turn takes its new margin."""
    before, changes = margin_of(cases, slopes), np.zeros_like(cases)
    for event in np.flatnonzero((new != cases).any(axis=0)):
        varied = cases.copy()
        varied[:, event] = new[:, event]
        np.subtract(margin_of(varied, slopes), before, out=changes[:, event], where=np.isfinite(before))
    return changes


def restoration_gain(
    tree: FaultTree, margins: ByEvent, *, sets: Sets = "cut", metric: Metric = "euclidean", rates: ByEvent | None = None
) -> Floats:
    """For each event, how far the system margin would rise if its margin alone went back to 1."""
    margin_of = _method(tree, sets, metric, rates)

    def solve(cases: Floats, slopes: Floats) -> Floats:
        restored = np.maximum(cases, 1.0)
        if sets == "cut" and metric in POWERS:  # an event outside the critical sets gains nothing
            through = _cut_sets(tree, len(cases), POWERS[metric]).lightest_with_each(cases ** POWERS[metric])
            least = np.fmin.reduce(through, axis=1, keepdims=True, initial=np.inf)
            restored = np.where(through <= least * (1 + _TIE), restored, cases)
        return _after_change(margin_of, cases, slopes, restored)

    return _per_case(tree, margins, rates, solve)


def time_importance(tree: FaultTree, history: ByEvent, *, sets: Sets = "cut", metric: Metric = "euclidean") -> Floats:
    """Between each two times, the system margin's change over each event's (Eq. 11). NaN where the event's is zero."""
    margins = as_array(tree, history)
    require(margins.ndim == 2, "a history has one row for each time.", "pass an array of shape (times, events).")
    own, system = np.diff(margins, axis=0), np.diff(system_margin(tree, margins, sets=sets, metric=metric))
    return np.divide(system[:, None], own, out=np.full(own.shape, np.nan), where=own != 0)


def lowest_cut_sets(
    tree: FaultTree, margins: ByEvent, count: int = 10, *, metric: Literal["euclidean", "manhattan"] = "euclidean"
) -> list[tuple[float, tuple[str, ...]]]:
    """For one vector of margins, the minimal cut sets with the lowest margins, lowest first."""
    one_of(metric, POWERS, "metric for listing sets")
    values, power = one_case(tree, margins), POWERS[metric]
    found = islice(_cut_sets(tree, 1, power).sets_by_weight(values**power), count)
    return [(weight ** (1 / power), tuple(tree.events[n] for n in events)) for weight, events in found]
