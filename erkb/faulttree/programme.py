"""The lightest cut set by integer programming, which needs no decision diagram and so suits any coherent tree."""

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array

from erkb.faulttree.diagram import Floats
from erkb.faulttree.tree import FaultTree

_SCALE = 1e6  # HiGHS stops at an absolute gap of 1e-6, which is coarse beside squared margins
_INFEASIBLE = 2


def lightest_cut_set(tree: FaultTree, weights: Floats) -> tuple[int, ...] | None:
    """The event numbers of a minimal cut set of least total weight; None if the top event cannot happen."""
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
    row, col, value = np.array(entries).T
    least = np.append(np.zeros(rows), 1.0)
    result = milp(
        np.concatenate([weights * _SCALE, np.zeros(len(tree.bottom_up))]),
        constraints=LinearConstraint(coo_array((value, (row, col)), shape=(rows + 1, len(column))), least),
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
