"""Cut sets of a block diagram with standby blocks, whose members' margins add while all others combine by norm."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from erkb.core.errors import Code, InputError
from erkb.faulttree.compiler import compiled
from erkb.faulttree.diagram import Floats
from erkb.faulttree.tree import FaultTree, depth_first

MAX_LISTED = 20_000
# The events that a standby block does not hold, and for each block that is next within, its branches.
_Nest = tuple[frozenset[int], tuple[tuple["_Nest", ...], ...]]


class StandbySets:
    """Answers the questions that a cut-set diagram does, for squared margins, from a list of the sets."""

    def __init__(self, tree: FaultTree) -> None:
        diagram = compiled(tree).cut_sets
        if diagram.count > MAX_LISTED:
            cause = f"it has standby blocks and {diagram.count:,} cut sets; the limit is {MAX_LISTED:,}."
            raise InputError(Code.LIMIT, cause, "write the standby blocks as parallel ones, a lower bound.", tree.path)
        self._sets = [events for _, events in diagram.sets_by_weight(np.ones(diagram.events))]
        self._nest = _nest(tree, tree.top)

    def _weights(self, squares: Floats) -> Iterator[Floats]:
        return (_squared(self._nest, frozenset(events), squares) for events in self._sets)

    def lightest(self, squares: Floats) -> Floats:
        least = np.full(len(squares), np.inf)
        for weights in self._weights(squares):
            np.minimum(least, weights, out=least)
        return least

    def lightest_with_each(self, squares: Floats) -> Floats:
        least = np.full(squares.shape, np.inf)
        for events, weights in zip(self._sets, self._weights(squares), strict=True):
            least[:, events] = np.minimum(least[:, events], weights[:, None])
        return least

    def sets_by_weight(self, squares: Floats) -> Iterator[tuple[float, tuple[int, ...]]]:
        return iter(sorted(zip((float(weight[0]) for weight in self._weights(squares[None])), self._sets, strict=True)))


standby_sets = lru_cache(maxsize=8)(StandbySets)


def _nest(tree: FaultTree, top: str) -> _Nest:
    ordinary = {name: gate for name, gate in tree.gates.items() if not gate.standby}
    reached = list(depth_first(ordinary, top)) if top in ordinary else [top]
    events = frozenset(tree.events.index(name) for name in reached if name not in tree.gates)
    blocks = (tree.gates[name] for name in reached if name in tree.gates and name not in ordinary)
    return events, tuple(tuple(_nest(tree, member) for member in block.inputs) for block in blocks)


def _squared(nest: _Nest, events: frozenset[int], squares: Floats) -> Floats:
    total = squares[:, list(nest[0] & events)].sum(axis=1)
    for branches in nest[1]:
        total += sum(np.sqrt(_squared(branch, events, squares)) for branch in branches) ** 2
    return total
