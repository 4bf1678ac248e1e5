"""What the system margin does while repairs are done in a given order."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from erkb.faulttree.compiler import compiled
from erkb.faulttree.tree import FaultTree
from erkb.margin.system import system_margin


@dataclass(frozen=True)
class Repair:
    asset: str
    cost: float
    days: float


@dataclass(frozen=True)
class Booking:
    """`stops_system` is true of an asset with no spare, whose repair needs an outage."""

    asset: str
    cost: float
    start_day: float
    end_day: float
    stops_system: bool


@dataclass(frozen=True, kw_only=True)
class Schedule:
    """`margins` gives each day on which the system margin changes, with its new value."""

    bookings: tuple[Booking, ...]
    cost: float
    days: float
    mean_margin: float
    lowest_margin: float
    final_margin: float
    margins: tuple[tuple[float, float], ...]

    @property
    def merit(self) -> tuple[float, float, float]:
        return round(self.mean_margin, 9), -self.cost, -self.days


class Workshop:
    """Sets of jobs are bit masks. `contributions` gives each asset's margin for each of its basic events."""

    def __init__(
        self,
        tree: FaultTree,
        contributions: Sequence[tuple[str, str, float]],
        jobs: Sequence[Repair],
        *,
        budget: float,
        crews: int = 1,
        horizon: float = 90,
        unknown: float = 1.0,
    ) -> None:
        self._tree, self.jobs, self.budget, self._crews, self._horizon = tree, jobs, budget, crews, horizon
        column, number = {event: n for n, event in enumerate(tree.events)}, {job.asset: n for n, job in enumerate(jobs)}
        self._own = np.full((len(jobs) + 1, len(column)), np.inf)  # the last row is for all that have no job
        for asset, event, margin in contributions:
            place = number.get(asset, -1), column[event]
            self._own[place] = min(self._own[place], margin)
        self._own[-1, np.isinf(self._own).all(axis=0)] = unknown
        self._holds = np.isfinite(self._own[:-1])
        self.margin = cache(self._margin)
        self._stops_system = system_margin(tree, 1.0 - self._holds) == 0 if jobs else np.empty(0)

    @cached_property
    def _partners(self) -> list[int]:
        """For each job, those with an event in one of its cut sets: a set that holds one of its own weighs under 0."""
        cut_sets = compiled(self._tree).cut_sets
        together = (cut_sets.lightest_with_each(-self._holds.astype(float)) < 0) & ~self._holds
        return [sum(1 << int(other) for other in np.flatnonzero(self._holds @ row)) for row in together]

    def _margin(self, done: int, out: int) -> float:
        margins = self._own.copy()
        for n, holds in enumerate(self._holds):
            if (done | out) >> n & 1:
                margins[n, holds] = done >> n & 1
        return float(system_margin(self._tree, margins.min(axis=0)))

    def _may_start(self, job: int, done: int, out: int) -> bool:
        """Never beside its spare, nor if it is all that keeps the system going, unless it has no spare at all."""
        if out.bit_count() >= self._crews or self._partners[job] & out:
            return False
        return bool(self._stops_system[job]) or self.margin(done, out | 1 << job) > 0 or self.margin(done, out) == 0

    def affordable(self, order: Sequence[int]) -> tuple[int, ...]:
        kept, left = [], self.budget * (1 + 1e-12)
        for job in order:
            if self.jobs[job].cost <= left:
                kept.append(job)
                left -= self.jobs[job].cost
        return tuple(kept)

    def schedule(self, order: Sequence[int]) -> Schedule:
        """Each job starts once it may, the earlier in the order first. One that cannot end in time is dropped."""
        waiting, ends, bookings, steps = list(order), dict[int, float](), [], []
        day, done, out = 0.0, 0, 0
        while True:
            for n in list(waiting):
                job = self.jobs[n]
                if day + job.days <= self._horizon and self._may_start(n, done, out):
                    waiting.remove(n)
                    out, ends[n] = out | 1 << n, day + job.days
                    bookings.append(Booking(job.asset, job.cost, day, ends[n], bool(self._stops_system[n])))
            steps.append((day, self.margin(done, out)))
            if not ends:
                break
            day = min(ends.values())
            for n in [n for n, end in ends.items() if end == day]:
                done, out = done | 1 << n, out & ~(1 << n)
                del ends[n]
        until = [*(start for start, _ in steps[1:]), self._horizon]
        return Schedule(
            bookings=tuple(bookings),
            cost=sum(booking.cost for booking in bookings),
            days=day,
            mean_margin=sum((end - start) * m for (start, m), end in zip(steps, until, strict=True)) / self._horizon,
            lowest_margin=min(margin for _, margin in steps),
            final_margin=steps[-1][1],
            margins=tuple(steps),
        )
