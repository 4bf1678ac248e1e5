"""A plan's tables, for the terminal and the reports alike. A table's first row is its headings."""

from collections.abc import Iterable, Iterator
from typing import Any

from erkb.planning.exposure import Period
from erkb.planning.reasons import listed
from erkb.planning.schedule import Booking
from erkb.report.pages.plan_answer import described, some
from erkb.studies.work_plan import SystemPlan, WorkPlan

Table = tuple[str, list[tuple[Any, ...]]]
_NAMED = 6


def _days_shut_down(periods: Iterable[Period]) -> float:
    return sum((period.end_day - period.start_day for period in periods if period.system == "shut down"), 0.0)


def _about_booking(plan: WorkPlan, booking: Booking) -> str:
    sentences = []
    shutdown = f"Needs a shutdown of {listed(booking.shuts_down)}" if booking.shuts_down else "Needs a shutdown"
    stops = [stop for stop in plan.shutdowns if booking.asset in stop.assets]
    is_restart = bool(stops) and all(booking.end_day <= (stop.could_restart_day or 0) for stop in stops)
    if is_restart:
        sentences.append(f"Done while failures stop {listed([stop.system_name or 'the system' for stop in stops])}.")
    elif booking.failing_backups:
        why = "which" if booking.shuts_down else "as the system"
        sentences.append(f"{shutdown}, {why} cannot stand on {listed(booking.failing_backups)}.")
    elif booking.stops_system:
        is_in_doubt = any(system.caveats for system in plan.systems)
        sentences.append(f"{shutdown}, as it has no {'accepted ' if is_in_doubt else ''}spare.")
    if others := [asset for stop in stops for asset in stop.assets if asset != booking.asset]:
        sentences.append(f"It shares one stop with {some(list(dict.fromkeys(others)))}.")
    if booking.asset in plan.forecasts:
        sentences.append(f"Left alone, it {plan.forecasts[booking.asset]}.")
    return " ".join(sentences)


def _about_period(plan: WorkPlan, period: Period) -> str:
    repaired = {booking.asset for booking in plan.best.bookings if booking.end_day <= period.start_day}

    def standing(name: str, margin: float) -> str:
        if name in plan.assumed:
            return f"{name} (no evidence)"
        if name in repaired:
            return f"{name} (repaired)"
        return f"{name} (margin {margin:.2f}{', falling' if name in plan.forecasts else ''})"

    causes = [
        *(f"{described(plan, name)} is out" for name in period.out),
        *(
            f"{described(plan, name)} {'is forecast to have' if name in plan.forecasts else 'has'} failed"
            for name in period.failed
        ),
    ]
    name = period.system_name or "the system"
    if period.system == "lost":
        effect = f"{name} has lost its function"
        if any(system.caveats for system in plan.systems if period.system_name in (None, system.name)):
            effect += ", unless a proposed group backs it up"
    elif period.stands_on:
        weakest_first = sorted(period.stands_on.items(), key=lambda item: item[1])
        names = [standing(*item) for item in weakest_first[:_NAMED]]
        if more := len(weakest_first[_NAMED:]):
            names.append(f"{more} more")
        effect = f"{name} stands on {listed(names)}, with no backup"
    else:
        effect = f"this makes no new single point of failure{f' in {name}' if period.system_name else ''}"
    return f"{listed(causes)}: {effect}."


def _system_row(system: SystemPlan) -> tuple[Any, ...]:
    margins = round(system.margin_now, 2), round(system.best.horizon_margin, 2)
    days = system.best.days_lost, system.no_work.days_lost, _days_shut_down(system.periods)
    return system.name, *margins, *days, some([booking.asset for booking in system.best.bookings])


def _with_descriptions(plan: WorkPlan, rows: list[tuple[Any, ...]]) -> list[tuple[Any, ...]]:
    """With a second column that describes the asset in the first, if any has a description."""
    texts = [plan.descriptions.get(row[0], "") for row in rows[1:]]
    if not any(texts):
        return rows
    return [(row[0], text, *row[1:]) for row, text in zip(rows, ["Description", *texts], strict=True)]


def plan_tables(plan: WorkPlan) -> Iterator[Table]:
    work: list[tuple[Any, ...]] = [("Asset", "From day", "To day", "Cost", "")]
    work += [(b.asset, b.start_day, b.end_day, b.cost, _about_booking(plan, b)) for b in plan.best.bookings]
    if plan.systems[1:]:
        systems_of: dict[str, list[str]] = {}
        for system in plan.systems:
            for booking in system.best.bookings:
                systems_of.setdefault(booking.asset, []).append(system.name)
        names = ["System", *(some(systems_of[booking.asset]) for booking in plan.best.bookings)]
        work = [(row[0], name, *row[1:]) for row, name in zip(work, names, strict=True)]
    yield "Work", _with_descriptions(plan, work)
    stops = (
        (
            *(stop.system_name or plan.name, stop.start_day, stop.end_day),
            "the plan" if stop.could_restart_day is None else "a failure",
            listed([described(plan, asset) for asset in stop.assets]),
        )
        for stop in plan.shutdowns
    )
    yield "Shutdowns", [("System", "From day", "To day", "Stopped by", "Repairs"), *stops]
    yield "Left out", _with_descriptions(plan, [("Asset", "Why"), *plan.left_out.items()])
    if plan.systems[1:]:
        headings = "System", "Margin now", "At the end", "Days lost", "With no work", "Days shut down", "Repairs"
        yield "Systems", [headings, *map(_system_row, plan.systems)]
    exposed = (period for period in plan.periods if period.system != "shut down")
    times = ((p.start_day, p.end_day, p.end_day - p.start_day, _about_period(plan, p)) for p in exposed)
    yield "What is exposed", [("From day", "To day", "Days", ""), *times]
