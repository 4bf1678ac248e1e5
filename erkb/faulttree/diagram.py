"""A decision diagram flattened to arrays, and the sweeps that evaluate it for many inputs at once.

Values live in numbered slots: 0 is false (no sets), 1 is true (the empty set), then come the basic events, then the
nodes. A node tests a slot, which is an event or the root of a module, and goes on to its high or low slot.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from heapq import heappop, heappush
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Slots = NDArray[np.int64]
FIRST_EVENT = 2
_CELLS = 1 << 21  # values held at once; a sweep that stays near the cache is several times faster


@dataclass(frozen=True, eq=False)
class Diagram:
    """The nodes between two neighbouring `bounds` test one slot and depend only on earlier slots."""

    events: int
    tested: Slots
    high: Slots
    low: Slots
    bounds: Slots
    root: int

    @property
    def first_node(self) -> int:
        return FIRST_EVENT + self.events

    @property
    def size(self) -> int:
        return self.first_node + len(self.high)

    @cached_property
    def layers(self) -> list[tuple[slice, int, Slots, Slots]]:
        """Each layer's own slots, the slot that it tests, and its high and low slots."""
        start = self.first_node
        return [
            (slice(start + a, start + b), int(self.tested[a]), self.high[a:b], self.low[a:b])
            for a, b in pairwise(self.bounds.tolist())
        ]

    def sweep(self, inputs: NDArray[Any], terminals: tuple[Any, Any], step: Callable[..., Any]) -> NDArray[Any]:
        """Every slot's value, for `inputs` of shape (events, cases). `step` may overwrite its high argument."""
        values = np.empty((self.size, inputs.shape[1]), inputs.dtype)
        values[0], values[1] = terminals
        values[FIRST_EVENT : self.first_node] = inputs
        for own, tested, high, low in self.layers:
            values[own] = step(values[tested], values[high], values[low])
        return values

    def in_blocks(self, cases: Floats) -> Iterator[Floats]:
        """Rows of `cases` (cases, events) as blocks of columns small enough to sweep."""
        width = max(1, _CELLS // self.size, min(32, 16 * _CELLS // self.size))
        for start in range(0, max(len(cases), 1), width):
            yield cases[start : start + width].T

    def lightest(self, weights: Floats) -> Floats:
        """Per case, the least total weight of any set."""
        return np.concatenate([self._lightest(block)[self.root] for block in self.in_blocks(weights)])

    def lightest_with_each(self, weights: Floats) -> Floats:
        """Per case and event, the least total weight of any set that holds the event; infinite if none does."""
        return np.concatenate([self._lightest_with_each(block).T for block in self.in_blocks(weights)])

    def _lightest(self, weights: Floats) -> Floats:
        return self.sweep(weights, (np.inf, 0.0), lambda x, high, low: np.minimum(np.add(high, x, high), low, out=high))

    def _lightest_with_each(self, weights: Floats) -> Floats:
        below = self._lightest(weights)
        above = np.full_like(below, np.inf)  # the least weight of the rest of a set that passes through a slot
        above[self.root] = 0.0
        for own, tested, high, low in reversed(self.layers):
            np.minimum(above[tested], (above[own] + below[high]).min(axis=0), out=above[tested])
            np.minimum.at(above, high, above[own] + below[tested])
            np.minimum.at(above, low, above[own])
        return above[FIRST_EVENT : self.first_node] + weights

    def sets_by_weight(self, weights: Floats) -> Iterator[tuple[float, tuple[int, ...]]]:
        """The sets, as event numbers, from the lightest up. Each costs time in proportion to the diagram's depth."""
        best = self._lightest(weights[:, None])[:, 0]
        # A partial set is the slots still to expand and the events chosen. Later entries win ties, to go deep first.
        queue: list[tuple[float, int, tuple[int, ...], tuple[int, ...]]] = [(best[self.root], 0, (self.root,), ())]
        order = 0
        while queue and queue[0][0] < np.inf:
            _, _, pending, chosen = heappop(queue)
            total = sum(weights[event] for event in chosen) + sum(best[slot] for slot in pending)
            while pending:
                slot, pending = pending[-1], pending[:-1]
                if (node := slot - self.first_node) >= 0:
                    options = sorted(
                        [(int(self.tested[node]), int(self.high[node])), (int(self.low[node]),)],
                        key=lambda option: sum(best[part] for part in option),
                    )
                    order -= 1
                    extra = sum(best[part] for part in options[1]) - best[slot]
                    heappush(queue, (total + extra, order, pending + options[1], chosen))
                    pending += options[0]
                elif slot >= FIRST_EVENT:
                    chosen += (slot - FIRST_EVENT,)
            yield float(total), tuple(sorted(chosen))
