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


def _scatter(operation: np.ufunc, target: Floats, rows: Slots, values: Floats) -> None:
    """Combine values into rows that may repeat. `ufunc.at` is quick only in one dimension."""
    width = target.shape[1]
    operation.at(target.reshape(-1), (rows[:, None] * width + np.arange(width)).reshape(-1), values.reshape(-1))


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
        """Every slot's value, for `inputs` of shape (events, cases). `step` may overwrite high and low."""
        values = np.empty((self.size, inputs.shape[1]), inputs.dtype)
        values[0], values[1] = terminals
        values[FIRST_EVENT : self.first_node] = inputs
        for own, tested, high, low in self.layers:
            values[own] = step(values[tested], values[high], values[low])
        return values

    def in_blocks(self, cases: NDArray[Any]) -> Iterator[NDArray[Any]]:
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

    def total(self, values: NDArray[Any], binary: bool = False) -> NDArray[Any]:
        """Per case, the sum over sets of the product of their values; on a `binary` diagram, the probability."""
        return np.concatenate([self._totals(block, binary)[self.root] for block in self.in_blocks(values)])

    def gradient(self, values: Floats, binary: bool = False) -> tuple[Floats, Floats]:
        """The totals, and per case and event their derivatives by the event's value."""
        totals, slopes = zip(*(self._gradient(block, binary) for block in self.in_blocks(values)), strict=True)
        return np.concatenate(totals), np.concatenate(slopes)

    @cached_property
    def count(self) -> int:
        """The exact number of sets."""
        ones = np.ones((1, self.events))
        with np.errstate(over="ignore", invalid="ignore"):
            rough = self.total(ones)[0]
        return int(rough if rough < 2**53 else self.total(ones.astype(int).astype(object))[0])

    def _totals(self, values: NDArray[Any], binary: bool) -> NDArray[Any]:
        def step(x: Any, high: Any, low: Any) -> Any:
            high *= x
            if binary:
                low *= 1 - x
            high += low
            return high

        return self.sweep(values, (0, 1), step)

    def _gradient(self, values: Floats, binary: bool) -> tuple[Floats, Floats]:
        below = self._totals(values, binary)
        above = np.zeros_like(below)  # the derivative of the total by each slot's value
        above[self.root] = 1.0
        for own, tested, high, low in reversed(self.layers):
            x, passing = below[tested], above[own]
            above[tested] += np.einsum("ij,ij->j", passing, below[high] - below[low] if binary else below[high])
            _scatter(np.add, above, high, passing * x)
            _scatter(np.add, above, low, passing * (1 - x) if binary else passing)
        return below[self.root], above[FIRST_EVENT : self.first_node].T

    def _lightest(self, weights: Floats) -> Floats:
        return self.sweep(weights, (np.inf, 0.0), lambda x, high, low: np.minimum(np.add(high, x, high), low, out=high))

    def _lightest_with_each(self, weights: Floats) -> Floats:
        below = self._lightest(weights)
        above = np.full_like(below, np.inf)  # the least weight of the rest of a set that passes through a slot
        above[self.root] = 0.0
        for own, tested, high, low in reversed(self.layers):
            np.minimum(above[tested], (above[own] + below[high]).min(axis=0), out=above[tested])
            _scatter(np.minimum, above, high, above[own] + below[tested])
            _scatter(np.minimum, above, low, above[own])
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
