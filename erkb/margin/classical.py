"""Classical reliability: minimal sets, exact probability, and the four block types (INL report, Table 33)."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from erkb.core.errors import Code, InputError, choices
from erkb.faulttree.blocks import BlockKind
from erkb.faulttree.common_cause import with_common_causes
from erkb.faulttree.compiler import compiled
from erkb.faulttree.diagram import Diagram, Floats
from erkb.faulttree.tree import FaultTree
from erkb.margin.inputs import ByEvent, as_array, as_rows, one_of, require
from erkb.margin.system import Sets


def _sets(tree: FaultTree, sets: Sets) -> Diagram:
    one_of(sets, ("cut", "path"), "kind of set")
    tree.require_coherent(f"a minimal {sets} set")
    return compiled(tree).cut_sets if sets == "cut" else compiled(tree).path_sets


def count_sets(tree: FaultTree, sets: Sets = "cut") -> int:
    """The exact number of minimal sets, of every order."""
    return _sets(tree, sets).count


def list_sets(tree: FaultTree, sets: Sets = "cut") -> Iterator[tuple[str, ...]]:
    """The minimal sets, shortest first, made as they are asked for."""
    found = _sets(tree, sets).sets_by_weight(np.ones(len(tree.events)))
    return (tuple(tree.events[n] for n in events) for _, events in found)


def probability(tree: FaultTree, probabilities: ByEvent | None = None) -> Floats:
    """The exact probability of the top event, for independent events.

    Without `probabilities`, the model's own are used, and its common-cause groups with them.
    """
    if probabilities is None:
        tree = with_common_causes(tree)
        if missing := [event for event in tree.events if event not in tree.probabilities]:
            cause = f"it gives no probability for {choices('', missing)}."
            raise InputError(Code.FAULT_TREE, cause, "give each basic event an expression.", tree.path)
        probabilities = tree.probabilities
    array = as_array(tree, probabilities)
    require(~(array > 1), "a probability is above 1.", "give values from 0 to 1.")
    return compiled(tree).function.total(as_rows(array), binary=True).reshape(array.shape[:-1])[()]


def _needed(kind: BlockKind, rates: ArrayLike, k: int | None) -> tuple[Floats, int]:
    one_of(kind, ("series", "parallel", "standby", "k_of_n"), "kind of block")
    values = np.atleast_1d(np.asarray(rates, dtype=float))
    require(
        values.ndim == 1 and values.size and (values > 0).all(), "the failure rates are not all above 0.", "list them."
    )
    needed = {"series": len(values), "k_of_n": k or 0}.get(kind, 1)
    require(1 <= needed <= len(values), f"k is {k} for {len(values)} members.", "give k from 1 to their number.")
    return values, needed


def block_reliability(kind: BlockKind, rates: ArrayLike, time: ArrayLike, k: int | None = None) -> Floats:
    """R(t) for members with constant failure rates. Standby is cold, with a perfect switch."""
    values, needed = _needed(kind, rates, k)
    times = np.asarray(time, dtype=float)
    require(~(times < 0), "a time is negative.", "count time from 0.")
    if kind == "standby":
        from scipy.linalg import expm

        moving_on = np.diag(-values) + np.diag(values[:-1], 1)
        return expm(times[..., None, None] * moving_on)[..., 0, :].sum(axis=-1)
    working = np.zeros((len(values) + 1, *times.shape))  # the chance that exactly so many work
    working[0] = 1.0
    for rate in values:
        working = working * -np.expm1(-rate * times) + np.roll(working, 1, axis=0) * np.exp(-rate * times)
    return working[needed:].sum(axis=0)


def block_mttf(kind: BlockKind, rates: ArrayLike, k: int | None = None) -> float:
    """The mean time to failure, in the rates' unit of time."""
    values, needed = _needed(kind, rates, k)
    if kind == "standby":
        return float((1 / values).sum())
    if needed == len(values):
        return float(1 / values.sum())
    # On a logarithmic time axis the integrand is smooth and dies away at both ends, so plain summation is exact enough.
    step = 0.05
    times = np.exp(np.arange(np.log(1e-14 / values.sum()), np.log(60 / values.min()), step))
    return float(step * times @ block_reliability(kind, values, times, k))
