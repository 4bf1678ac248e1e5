"""The times for which work keeps a system stopped, and how to have fewer of them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from erkb.planning.plant_workshop import PlantWorkshop
from erkb.planning.schedule import Booking, Stage, Workshop

Order = tuple[int, ...]


@dataclass(frozen=True, kw_only=True)
class Shutdown:
    """One unbroken stop of a system, and the `assets` repaired in it. `system_name` is set if there are several.

    If failures began the stop, `could_restart_day` is when they are mended, and any later work prolongs it.
    """

    start_day: float
    end_day: float
    assets: tuple[str, ...]
    could_restart_day: float | None = None
    system_name: str | None = None


def shutdowns(workshop: Workshop | PlantWorkshop, bookings: Sequence[Booking]) -> list[Shutdown]:
    """By their first day."""
    if isinstance(workshop, Workshop):
        return list(_of_system(workshop, bookings, None))
    by_system = workshop.by_system(bookings).items()
    found = (stop for name, own in by_system if own for stop in _of_system(workshop.systems[name], own, name))
    return sorted(found, key=lambda stop: (stop.start_day, stop.end_day))


def _of_system(workshop: Workshop, bookings: Sequence[Booking], name: str | None) -> Iterator[Shutdown]:
    def is_lost(stage: Stage) -> bool:
        return workshop.condition.lost_on(stage.done) <= stage.start

    for is_stopped, group in groupby(workshop.stages(bookings), key=lambda stage: stage.shut_down or is_lost(stage)):
        stages = list(group)
        never_restarts = is_lost(stages[-1]) and not stages[-1].out
        if is_stopped and not never_restarts:
            start, end = stages[0].start, stages[-1].end
            yield Shutdown(
                start_day=start,
                end_day=end,
                assets=tuple(booking.asset for booking in bookings if start <= booking.start_day < end),
                could_restart_day=max(stage.end for stage in stages if is_lost(stage)) if is_lost(stages[0]) else None,
                system_name=name,
            )


def gathered(workshop: Workshop | PlantWorkshop, order: Order, most_delay: float) -> Order:
    """The same jobs, with those that stop one system back to back, if that adds at most `most_delay` days lost."""
    for name in dict.fromkeys(stop.system_name for stop in shutdowns(workshop, workshop.book(order))):
        before = workshop.book(order)
        stops = shutdowns(workshop, before)
        own = [stop for stop in stops if stop.system_name == name]
        if len(own) < 2:
            continue
        most_lost = workshop.days_lost(before) + most_delay + 1e-9
        choices = []
        for trial in _with_one_stop(workshop, order, own, stops):
            after = workshop.book(trial)
            count = len(shutdowns(workshop, after))
            if len(after) == len(before) and count < len(stops) and workshop.days_lost(after) <= most_lost:
                choices.append((count, workshop.merit(after), trial))
        if choices:
            *_, order = min(choices)
    return order


def _with_one_stop(
    workshop: Workshop | PlantWorkshop, order: Order, own: Sequence[Shutdown], stops: Sequence[Shutdown]
) -> Iterator[Order]:
    """With the jobs of `own` together: where one of them stood, or just after a job that restarts a system."""
    numbers = {workshop.jobs[job].asset: job for job in order}
    together = [numbers[asset] for stop in own for asset in stop.assets]
    restarts = [numbers[asset] for stop in stops if stop.could_restart_day is not None for asset in stop.assets]
    others = [job for job in order if job not in together]
    places = {sum(other not in together for other in order[: order.index(job) + 1]) for job in (*together, *restarts)}
    for at in sorted(places):
        yield (*others[:at], *together, *others[at:])
