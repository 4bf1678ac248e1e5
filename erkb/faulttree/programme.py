"""The lightest cut set by integer programming, which needs no decision diagram and so suits any coherent tree."""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array

from erkb.faulttree.diagram import Floats
from erkb.faulttree.tree import FaultTree

_SCALE = 1e6  # HiGHS stops at an absolute gap of 1e-6, which is coarse beside squared margins
_INFEASIBLE = 2
_SHADE = 1 - 1e-6


def lightest_cut_set(
    tree: FaultTree, weights: Floats, besides: Sequence[tuple[int, ...]] = ()
) -> tuple[int, ...] | None:
    """The event numbers of a minimal cut set of least total weight; None if there is none `besides` those given."""
    column = {name: n for n, name in enumerate((*tree.events, *tree.bottom_up))}
    entries: list[tuple[int, int, int]] = []  # each row says: its inputs' sum - needed * gate >= 0
    rows = 0
    for name in tree.bottom_up:
        gate = tree.gates[name]
        groups = [((child,), 1) for child in gate.inputs] if gate.operator == "and" else [(gate.inputs, gate.threshold)]
        for inputs, needed in groups:
            entries += [(rows, column[name], -needed), *((rows, column[child], 1) for child in inputs)]
            rows += 1
    entries.append((rows, column[tree.top], 1))
    entries += [(rows + n, event, -1) for n, events in enumerate(besides, 1) for event in events]
    row, col, value = np.array(entries).T
    least = np.concatenate([np.zeros(rows), [1.0], [1.0 - len(events) for events in besides]])
    result = milp(
        np.concatenate([weights * _SCALE, np.zeros(len(tree.bottom_up))]),
        constraints=LinearConstraint(coo_array((value, (row, col)), shape=(len(least), len(column))), least),
        integrality=np.ones(len(column)),
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": 0},
    )
    if result.status == _INFEASIBLE:
        return None
    if not result.success:
        raise RuntimeError(f"HiGHS did not solve the cut-set programme: {result.message}")
    chosen = {int(n) for n in np.flatnonzero(result.x[: len(weights)] > 0.5)}
    for event in sorted(n for n in chosen if weights[n] == 0):  # these cost nothing, so the solver may take too many
        if fails(tree, chosen - {event}):
            chosen.remove(event)
    return tuple(sorted(chosen))


def fails(tree: FaultTree, events: set[int]) -> bool:
    """Whether these events bring about the top event of a coherent tree."""
    failed = {tree.events[n] for n in events}
    for name in tree.bottom_up:
        gate = tree.gates[name]
        if sum(child in failed for child in gate.inputs) >= gate.threshold:
            failed.add(name)
    return tree.top in failed


class Programme:
    """Answers the questions that a cut-set diagram does, by solving a programme for each."""

    def __init__(self, tree: FaultTree) -> None:
        self._tree = tree

    def sets_by_weight(self, weights: Floats) -> Iterator[tuple[float, tuple[int, ...]]]:
        found: list[tuple[int, ...]] = []
        while (events := lightest_cut_set(self._tree, weights, found)) is not None:
            found.append(events)
            yield float(weights[list(events)].sum()), events

    def lightest(self, weights: Floats) -> Floats:
        return np.array([next(self.sets_by_weight(row), (np.inf,))[0] for row in weights])

    def lightest_with_each(self, weights: Floats) -> Floats:
        """Known only for the events of the lightest sets; NaN for the others."""
        return np.array([self._critical(row) for row in weights]).reshape(weights.shape)

    def _critical(self, weights: Floats) -> Floats:
        """Make the events not yet seen a shade lighter, and any tied set that holds one of them wins."""
        result = np.full(len(weights), np.nan)
        least = self.lightest(weights[None])[0]
        while events := list(lightest_cut_set(self._tree, np.where(np.isnan(result), weights * _SHADE, weights)) or ()):
            if weights[events].sum() > least * (1 + 1e-12) or not np.isnan(result[events]).any():
                break
            result[events] = least
        return result
