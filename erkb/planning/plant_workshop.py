"""One budget and one set of crews for several systems, each of which runs, stops and is exposed on its own."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby

from erkb.planning.condition import Assets, Condition
from erkb.planning.schedule import Booking, Merit, Repair, Schedule, Scheduler, Workshop

_ANSWERS_KEPT = 50_000


class PlantWorkshop(Scheduler):
    """A job may start only when each of its systems allows it.

    In the merit, days lost and exposure add up over the systems, each times its weight, which is 1 if none is given.
    """

    def __init__(
        self,
        conditions: Mapping[str, Condition],
        jobs: Sequence[Repair],
        *,
        budget: float,
        crews: int = 1,
        weights: Mapping[str, float] | None = None,
    ) -> None:
        super().__init__(jobs, budget, crews, next(iter(conditions.values())).horizon)
        self.systems = {
            name: Workshop(
                condition, [job for job in jobs if job.asset in condition.assets], budget=budget, crews=crews
            )
            for name, condition in conditions.items()
        }
        self.systems_of: dict[str, list[str]] = {job.asset: [] for job in jobs}
        for name, system in self.systems.items():
            for job in system.jobs:
                self.systems_of[job.asset].append(name)
        self._weights = weights or dict.fromkeys(conditions, 1.0)
        self._healthy_exposure = sum(self._weights[name] * own.healthy_exposure for name, own in conditions.items())
        # Most orders that are tried differ in the work on only a few systems.
        self._merit_in = lru_cache(_ANSWERS_KEPT)(lambda name, own: self.systems[name].merit(own))
        self._margin_in = lru_cache(_ANSWERS_KEPT)(lambda name, own: self.systems[name].mean_margin(own))
        self._schedule_in = lru_cache(_ANSWERS_KEPT)(lambda name, own: self.systems[name].schedule_of(own))

    def conditions_of(self, asset: str) -> dict[str, Condition]:
        return {name: self.systems[name].condition for name in self.systems_of[asset]}

    def booking(self, job: Repair, day: float, done: Assets, under_way: Sequence[Booking]) -> Booking | None:
        stopped, backups = [], list[str]()
        for name in self.systems_of[job.asset]:
            system = self.systems[name]
            beside = [_seen_from(name, other) for other in under_way if other.asset in system.condition.assets]
            if (own := system.booking(job, day, done & system.condition.assets, beside)) is None:
                return None
            if own.stops_system:
                stopped.append(name)
                backups += own.failing_backups
        end = day + job.days
        return Booking(job.asset, job.cost, day, end, bool(stopped), tuple(dict.fromkeys(backups)), tuple(stopped))

    def by_system(self, bookings: Sequence[Booking]) -> dict[str, tuple[Booking, ...]]:
        found: dict[str, tuple[Booking, ...]] = dict.fromkeys(self.systems, ())
        for booking in bookings:
            for name in self.systems_of[booking.asset]:
                found[name] += (_seen_from(name, booking),)
        return found

    def merit(self, bookings: Sequence[Booking]) -> Merit:
        lost = exposure = 0.0
        for name, own in self.by_system(bookings).items():
            merit = self._merit_in(name, own)
            lost += self._weights[name] * merit.days_lost
            exposure += self._weights[name] * merit.exposure * self.systems[name].condition.healthy_exposure
        return Merit.of(lost, exposure / self._healthy_exposure, bookings)

    def days_lost(self, bookings: Sequence[Booking]) -> float:
        """As the calendar counts them, with no weights."""
        return round(sum(self._merit_in(*item).days_lost for item in self.by_system(bookings).items()), 9)

    def mean_margin(self, bookings: Sequence[Booking]) -> float:
        return float(sum(self._margin_in(*item) for item in self.by_system(bookings).items()) / len(self.systems))

    def schedule_of(self, bookings: Sequence[Booking]) -> Schedule:
        """Its margins are the lowest of the systems', but its mean margin is their mean."""
        schedules: list[Schedule] = [self._schedule_in(*item) for item in self.by_system(bookings).items()]
        changes = sorted((day, n, margin) for n, own in enumerate(schedules) for day, margin in own.margins)
        latest: dict[int, float] = {}
        steps: list[tuple[float, float]] = []
        for day, on_that_day in groupby(changes, key=lambda change: change[0]):
            latest |= {n: margin for _, n, margin in on_that_day}
            lowest = min(latest.values())
            if not steps or lowest != steps[-1][1]:
                steps.append((day, lowest))
        return Schedule(
            bookings=tuple(bookings),
            **self.merit(bookings)._replace(days_lost=self.days_lost(bookings))._asdict(),
            mean_margin=self.mean_margin(bookings),
            lowest_margin=min(own.lowest_margin for own in schedules),
            final_margin=min(own.final_margin for own in schedules),
            horizon_margin=min(own.horizon_margin for own in schedules),
            margins=tuple(steps),
        )


def _seen_from(system: str, booking: Booking) -> Booking:
    """Work on a shared asset may shut down one of its systems and leave another running."""
    return (
        replace(booking, stops_system=False) if booking.stops_system and system not in booking.shuts_down else booking
    )
