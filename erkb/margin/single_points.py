"""Single points of failure: the basic events that would fail a gate alone, given those that have failed already.

Each gate holds one integer, whose bit n says whether the gate would be failed if event n failed too. One pass up the
gates so answers for all events at once. It is exact when events are shared, and needs no decision diagram.
"""

from collections.abc import Iterable, Iterator, Sequence
from heapq import heappop, heappush

from erkb.faulttree.tree import FaultTree

_FAILED = -1  # every bit is set: it is failed whatever else happens


class SinglePoints:
    """A tree with some events failed. Sets of events are bit masks over `tree.events`."""

    def __init__(self, tree: FaultTree) -> None:
        tree.require_coherent("a single point of failure")
        self._tree = tree
        self._bit = {event: n for n, event in enumerate(tree.events)}
        self._parents: dict[str, list[int]] = {}  # as places in `tree.bottom_up`
        self._failed: frozenset[str] = frozenset()
        self._masks: dict[str, int] = {}
        self.steps = 0  # gate inputs read so far, by which a caller can limit its work
        for place, name in enumerate(tree.bottom_up):
            self._masks[name] = self._evaluate(name)
            for child in tree.gates[name].inputs:
                self._parents.setdefault(child, []).append(place)
        self._healthy_masks = dict(self._masks)

    def set_failed(self, events: Iterable[str]) -> None:
        """Make these the failed events. Only the gates above a change are worked out again."""
        before, self._failed = self._failed, frozenset(events)
        waiting = sorted({place for event in before ^ self._failed for place in self._parents[event]})
        seen = set(waiting)
        while waiting:
            name = self._tree.bottom_up[heappop(waiting)]
            if (mask := self._evaluate(name)) != self._masks[name]:
                self._masks[name] = mask
                for place in set(self._parents.get(name, ())) - seen:
                    seen.add(place)
                    heappush(waiting, place)

    def has_failed(self, name: str) -> bool:
        return name in self._failed or self._masks.get(name) == _FAILED

    def exposed(self, gate: str) -> int:
        """The events that would now fail this gate alone, and would not with all healthy. None once it has failed."""
        return 0 if self.has_failed(gate) else self._masks[gate] & ~self._healthy_masks[gate]

    def events_in(self, mask: int) -> Iterator[str]:
        while mask:
            lowest = mask & -mask
            yield self._tree.events[lowest.bit_length() - 1]
            mask ^= lowest

    def _mask(self, name: str) -> int:
        if name in self._masks:
            return self._masks[name]
        return _FAILED if name in self._failed else 1 << self._bit[name]

    def _evaluate(self, name: str) -> int:
        gate = self._tree.gates[name]
        self.steps += len(gate.inputs)
        working = [mask for mask in map(self._mask, gate.inputs) if mask != _FAILED]
        still_needed = gate.threshold - (len(gate.inputs) - len(working))
        return _FAILED if still_needed <= 0 else _set_in_at_least(still_needed, working)


def _set_in_at_least(count: int, masks: Sequence[int]) -> int:
    """The bits that are set in `count` or more of the masks."""
    reached = [_FAILED]  # reached[k]: the bits set in k or more so far. It grows only while some bit gets that far.
    for mask in masks:
        if len(reached) <= count and reached[-1] & mask:
            reached.append(0)
        for k in range(len(reached) - 1, 0, -1):
            reached[k] |= reached[k - 1] & mask
    return reached[count] if count < len(reached) else 0
