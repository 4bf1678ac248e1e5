"""A plan's words and tables, for the terminal and the reports alike. A table's first row is its headings."""

from collections.abc import Iterator
from typing import Any

from erkb.planning.exposure import Period
from erkb.planning.reasons import in_days, listed
from erkb.planning.schedule import Booking
from erkb.studies.work_plan import WorkPlan

Table = tuple[str, list[tuple[Any, ...]]]
_NAMED = 6


def plan_summary(plan: WorkPlan) -> str:
    best, idle = plan.best, plan.no_work
    horizon = in_days(plan.horizon_days)
    if best.bookings:
        work = listed([booking.asset for booking in best.bookings])
        how = "the best of every order" if plan.method == "enumeration" else "the best that a genetic search found"
        if plan.restart:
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
    sentences.append(
        f"The system margin is {plan.margin_now:.2f} now, {best.lowest_margin:.2f} at its lowest "
        f"and {best.horizon_margin:.2f} at the end."
    )
    if best.days_lost or idle.days_lost:
        against = f", against {in_days(idle.days_lost)} with no work" if best.bookings else ""
        sentences.append(f"Failures stop the system for {in_days(best.days_lost)}{against}.")
    if shut := sum(period.end_day - period.start_day for period in plan.periods if period.system == "shut down"):
        sentences.append(f"The work needs the system shut down for {in_days(shut)}.")
    booked = {booking.asset for booking in best.bookings}
    sentences += [f"{tag} is not repaired: it {words}." for tag, words in plan.forecasts.items() if tag not in booked]
    return " ".join([plan.restart.summary, *sentences] if plan.restart else sentences)


def _about_booking(plan: WorkPlan, booking: Booking) -> str:
    sentences = []
    if booking.failing_backups:
        sentences.append(f"Needs a shutdown, as the system cannot stand on {listed(booking.failing_backups)}.")
    elif booking.stops_system:
        sentences.append("Needs a shutdown, as it has no spare.")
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
    if period.system != "running":
        effect = "the system is shut down" if period.system == "shut down" else "the system has lost its function"
    elif period.stands_on:
        weakest_first = sorted(period.stands_on.items(), key=lambda item: item[1])
        names = [standing(*item) for item in weakest_first[:_NAMED]]
        if more := len(weakest_first[_NAMED:]):
            names.append(f"{more} more")
        effect = f"the system stands on {listed(names)}, with no backup"
    else:
        effect = "this makes no new single point of failure"
    return f"{listed(causes)}: {effect}."


def plan_tables(plan: WorkPlan) -> Iterator[Table]:
    rows = ((b.asset, b.start_day, b.end_day, b.cost, _about_booking(plan, b)) for b in plan.best.bookings)
    yield "Work", [("Asset", "From day", "To day", "Cost", ""), *rows]
    times = ((p.start_day, p.end_day, p.end_day - p.start_day, _about_period(plan, p)) for p in plan.periods)
    yield "What is exposed", [("From day", "To day", "Days", ""), *times]
    yield "Left out", [("Asset", "Why"), *plan.left_out.items()]
