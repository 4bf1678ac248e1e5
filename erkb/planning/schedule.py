"""When repairs are done if they are taken in a given order, and how the system fares meanwhile."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from erkb.planning.condition import NONE, Assets, Condition

THE_SYSTEM = "the system"  # in a sentence about a plant that has only one
_ANSWERS_KEPT = 100_000


@dataclass(frozen=True)
class Repair:
    asset: str
    cost: float
    days: float


@dataclass(frozen=True)
class Booking:
    """`stops_system` is true of work that needs a shutdown: the asset has no spare, or only `failing_backups`.

    Where the plant has several systems, `shuts_down` names those that it stops.
    """

    asset: str
    cost: float
    start_day: float
    end_day: float
    stops_system: bool
    failing_backups: tuple[str, ...] = ()
    shuts_down: tuple[str, ...] = ()


class Merit(NamedTuple):
    """What plans are compared by, the first field first. Less is better."""

    days_lost: float
    exposure: float
    cost: float
    days: float

    @classmethod
    def of(cls, days_lost: float, exposure: float, bookings: Sequence[Booking]) -> "Merit":
        cost, days = sum(b.cost for b in bookings), max((b.end_day for b in bookings), default=0.0)
        # Rounding lets equal plans tie, so that the cheaper wins.
        return cls(round(days_lost, 9), float(f"{exposure:.11e}"), cost, days)


class Stage(NamedTuple):
    """A time in which no work starts or ends."""

    start: float
    end: float
    done: Assets
    out: Assets
    shut_down: bool


@dataclass(frozen=True, kw_only=True)
class Schedule:
    """`margins` gives each day on which the system margin changes, with its new value.

    `days_lost` is the time for which failures stop the system. `exposure` is the mean over the horizon, as a multiple
    of a healthy plant's. `days` is when the work ends. `final_margin` is today's system margin with the work done;
    `horizon_margin` is that at the end of the horizon, and so counts the forecast.
    """

    bookings: tuple[Booking, ...]
    cost: float
    days: float
    days_lost: float
    exposure: float
    mean_margin: float
    lowest_margin: float
    final_margin: float
    horizon_margin: float
    margins: tuple[tuple[float, float], ...]


class Scheduler(ABC):
    """Books jobs within a budget and for so many crews. An order is a sequence of places in `jobs`."""

    def __init__(self, jobs: Sequence[Repair], budget: float, crews: int, horizon: float) -> None:
        self.jobs, self.budget, self._crews, self.horizon = jobs, budget, crews, horizon

    @abstractmethod
    def booking(self, job: Repair, day: float, done: Assets, under_way: Sequence[Booking]) -> Booking | None:
        """None if the job may not start now, though a crew is free."""

    @abstractmethod
    def conditions_of(self, asset: str) -> dict[str, Condition]:
        """Of each system that it is in, by the words that name the system in a sentence."""

    @abstractmethod
    def merit(self, bookings: Sequence[Booking]) -> Merit: ...

    @abstractmethod
    def mean_margin(self, bookings: Sequence[Booking]) -> float: ...

    @abstractmethod
    def schedule_of(self, bookings: Sequence[Booking]) -> Schedule: ...

    def days_lost(self, bookings: Sequence[Booking]) -> float:
        return self.merit(bookings).days_lost

    def schedule(self, order: Sequence[int]) -> Schedule:
        return self.schedule_of(self.book(order))

    def affordable(self, order: Sequence[int]) -> tuple[int, ...]:
        kept, left = [], self.budget * (1 + 1e-12)
        for job in order:
            if self.jobs[job].cost <= left:
                kept.append(job)
                left -= self.jobs[job].cost
        return tuple(kept)

    def book(self, order: Sequence[int]) -> tuple[Booking, ...]:
        """Each job starts once it may, the earlier in the order first. One that never may is dropped."""
        waiting, bookings, under_way = list(order), list[Booking](), list[Booking]()
        day, done = 0.0, NONE
        while True:
            for number in list(waiting):
                if len(under_way) >= self._crews:
                    break
                job = self.jobs[number]
                if day + job.days <= self.horizon and (booking := self.booking(job, day, done, under_way)):
                    waiting.remove(number)
                    bookings.append(booking)
                    under_way.append(booking)
            if not under_way:
                return tuple(bookings)
            day = min(b.end_day for b in under_way)
            done |= {b.asset for b in under_way if b.end_day == day}
            under_way = [b for b in under_way if b.end_day > day]


class Workshop(Scheduler):
    """The work on one system."""

    def __init__(self, condition: Condition, jobs: Sequence[Repair], *, budget: float, crews: int = 1) -> None:
        super().__init__(jobs, budget, crews, condition.horizon)
        self.condition = condition
        self._partners = {job.asset: condition.partners(job.asset) for job in jobs}
        self._no_spare = {job.asset for job in jobs if condition.has_no_spare(job.asset)}
        self._cannot_wait = {job.asset for job in jobs if condition.cannot_wait(job.asset)}
        self._failing_backups = lru_cache(_ANSWERS_KEPT)(condition.failing_backups)

    def conditions_of(self, asset: str) -> dict[str, Condition]:
        return {THE_SYSTEM: self.condition}

    def booking(self, job: Repair, day: float, done: Assets, under_way: Sequence[Booking]) -> Booking | None:
        end, partners = day + job.days, self._partners[job.asset]
        if any(b.asset in partners for b in under_way):
            return None
        if job.asset in self._no_spare:
            return Booking(job.asset, job.cost, day, end, True)
        days = (day, end) if self.condition.declines else (0.0, 0.0)  # with no forecast, one answer serves every day
        backups = self._failing_backups(job.asset, done, *days)
        if backups and job.asset not in self._cannot_wait:
            is_stopped = any(b.stops_system for b in under_way) or self.condition.lost_on(done) <= day
            if not is_stopped:
                return None
        return Booking(job.asset, job.cost, day, end, bool(backups), backups)

    def stages(self, bookings: Sequence[Booking]) -> Iterator[Stage]:
        edges = {0.0, self.horizon, *(day for b in bookings for day in (b.start_day, b.end_day))}
        for start, end in pairwise(sorted(edges)):
            under_way = [b for b in bookings if b.start_day <= start < b.end_day]
            done = frozenset(b.asset for b in bookings if b.end_day <= start)
            yield Stage(start, end, done, frozenset(b.asset for b in under_way), any(b.stops_system for b in under_way))

    def merit(self, bookings: Sequence[Booking]) -> Merit:
        condition, lost, exposure = self.condition, 0.0, 0.0
        for start, end, done, out, shut_down in self.stages(bookings):
            lost_from = min(max(start, condition.lost_on(done)), end)
            lost += end - lost_from
            exposure += condition.exposure_between(done, out, start, end)
            if shut_down:  # stopping a system that could run counts as one more cut set lost
                exposure += lost_from - start
        return Merit.of(lost, exposure / (condition.horizon * condition.healthy_exposure), bookings)

    def mean_margin(self, bookings: Sequence[Booking]) -> float:
        running = (stage for stage in self.stages(bookings) if not stage.shut_down)
        return (
            sum(self.condition.margin_between(s.done, s.out, s.start, s.end) for s in running) / self.condition.horizon
        )

    def schedule_of(self, bookings: Sequence[Booking]) -> Schedule:
        condition = self.condition
        steps: list[tuple[float, float]] = []
        for stage in self.stages(bookings):
            margins = condition.system_margins(stage.done, stage.out)
            for day in (stage.start, *(day for day in condition.days.tolist() if stage.start < day < stage.end)):
                margin = 0.0 if stage.shut_down else float(margins[condition.step(day)])
                if not steps or margin != steps[-1][1]:
                    steps.append((day, margin))
        repaired = condition.system_margins(frozenset(b.asset for b in bookings), NONE)
        return Schedule(
            bookings=tuple(bookings),
            **self.merit(bookings)._asdict(),
            mean_margin=self.mean_margin(bookings),
            lowest_margin=min(margin for _, margin in steps),
            final_margin=float(repaired[0]),
            horizon_margin=float(repaired[-1]),
            margins=tuple(steps),
        )
