"""A plan's words and tables, for the terminal and the reports alike. A table's first row is its headings."""

from collections.abc import Iterable, Iterator
from typing import Any

from erkb.planning.exposure import Period
from erkb.planning.reasons import in_days, listed
from erkb.planning.schedule import Booking
from erkb.studies.work_plan import SystemPlan, WorkPlan

Table = tuple[str, list[tuple[Any, ...]]]
_NAMED = 6
_RESTARTS_TOLD = 2
_HOW_FOUND = {
    "enumeration": "the best of every order",
    "genetic": "the best that a genetic search found",
    "local search": "the best that a local search found",
}


def plan_summary(plan: WorkPlan) -> str:
    best, idle = plan.best, plan.no_work
    horizon, has_several = in_days(plan.horizon_days), len(plan.systems) > 1
    if best.bookings:
        tags, how = [booking.asset for booking in best.bookings], _HOW_FOUND[plan.method]
        work = f"{len(tags):,} assets" if has_several and tags[_NAMED:] else listed(tags)
        if plan.restart and not has_several:
            how = "the system is still lost at the end"
        sentences = [
            f"Repair {work}, for {best.cost:,.0f} of {plan.budget:,.0f}: {how}.",
            *plan.still_down,
            f"Over {horizon}, exposure is {best.exposure:,.2f} times a healthy plant's, "
            f"against {idle.exposure:,.2f} with no work.",
        ]
    else:
        why = "see why each was left out" if plan.left_out else "no asset is known to need one"
        sentences = [
            f"No repair is planned with a budget of {plan.budget:,.0f}: {why}.",
            f"Over {horizon}, exposure is {best.exposure:,.2f} times a healthy plant's.",
        ]
    sentences += _about_systems(plan) if has_several else _about_the_system(plan)
    booked = {booking.asset for booking in best.bookings}
    sentences += [f"{tag} is not repaired: it {words}." for tag, words in plan.forecasts.items() if tag not in booked]
    restarts = [system.restart.summary for system in plan.systems if system.restart]
    if others := [system.name for system in plan.systems if system.restart][_RESTARTS_TOLD:]:
        restarts[_RESTARTS_TOLD:] = [f"Also left lost: {_some(others)}."]
    caveats = list(dict.fromkeys(caveat for system in plan.systems for caveat in system.caveats))
    doubt = ["This plan may overstate what is lost or needs a shutdown.", *caveats] if caveats else []
    return " ".join([*restarts, *doubt, *sentences] if restarts else [*sentences, *doubt])


def _days_shut_down(periods: Iterable[Period]) -> float:
    return sum((period.end_day - period.start_day for period in periods if period.system == "shut down"), 0.0)


def _about_the_system(plan: WorkPlan) -> Iterator[str]:
    best, idle = plan.best, plan.no_work
    yield (
        f"The system margin is {plan.margin_now:.2f} now, {best.lowest_margin:.2f} at its lowest "
        f"and {best.horizon_margin:.2f} at the end."
    )
    if best.days_lost or idle.days_lost:
        against = f", against {in_days(idle.days_lost)} with no work" if best.bookings else ""
        yield f"Failures stop the system for {in_days(best.days_lost)}{against}."
    if shut := _days_shut_down(plan.periods):
        yield f"The work needs the system shut down for {in_days(shut)}."


def _about_systems(plan: WorkPlan) -> Iterator[str]:
    if saved := [system.name for system in plan.systems if system.no_work.days_lost and not system.restart]:
        yield f"With no work, failures would leave {_some(saved)} stopped."
    if shut := [system.name for system in plan.systems if _days_shut_down(system.periods)]:
        yield f"The work needs a shutdown of {_some(shut)}."


def _some(names: list[str]) -> str:
    return listed([*names[:_NAMED], f"{len(names) - _NAMED:,} more"] if names[_NAMED:] else names)


def _about_booking(plan: WorkPlan, booking: Booking) -> str:
    sentences = []
    shutdown = f"Needs a shutdown of {listed(booking.shuts_down)}" if booking.shuts_down else "Needs a shutdown"
    if booking.failing_backups:
        why = "which" if booking.shuts_down else "as the system"
        sentences.append(f"{shutdown}, {why} cannot stand on {listed(booking.failing_backups)}.")
    elif booking.stops_system:
        is_in_doubt = any(system.caveats for system in plan.systems)
        sentences.append(f"{shutdown}, as it has no {'accepted ' if is_in_doubt else ''}spare.")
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
        *(f"{name} is out" for name in period.out),
        *(f"{name} {'is forecast to have' if name in plan.forecasts else 'has'} failed" for name in period.failed),
    ]
    name = period.system_name or "the system"
    if period.system != "running":
        effect = f"{name} is shut down" if period.system == "shut down" else f"{name} has lost its function"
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
    return system.name, *margins, *days, _some([booking.asset for booking in system.best.bookings])


def plan_tables(plan: WorkPlan) -> Iterator[Table]:
    rows = [(b.asset, b.start_day, b.end_day, b.cost, _about_booking(plan, b)) for b in plan.best.bookings]
    if len(plan.systems) > 1:
        systems_of: dict[str, list[str]] = {}
        for system in plan.systems:
            for booking in system.best.bookings:
                systems_of.setdefault(booking.asset, []).append(system.name)
        named = ((asset, _some(systems_of[asset]), *rest) for asset, *rest in rows)
        yield "Work", [("Asset", "System", "From day", "To day", "Cost", ""), *named]
        headings = "System", "Margin now", "At the end", "Days lost", "With no work", "Days shut down", "Repairs"
        yield "Systems", [headings, *map(_system_row, plan.systems)]
    else:
        yield "Work", [("Asset", "From day", "To day", "Cost", ""), *rows]
    times = ((p.start_day, p.end_day, p.end_day - p.start_day, _about_period(plan, p)) for p in plan.periods)
    yield "What is exposed", [("From day", "To day", "Days", ""), *times]
    yield "Left out", [("Asset", "Why"), *plan.left_out.items()]
