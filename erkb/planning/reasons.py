"""Why a plan leaves a repair out, in plain words."""

from collections.abc import Sequence
from math import inf

from erkb.planning.condition import NONE, Condition
from erkb.planning.schedule import THE_SYSTEM, Booking, Repair, Scheduler


def listed(names: Sequence[str]) -> str:
    return " and ".join([", ".join(names[:-1]), names[-1]]) if names[1:] else "".join(names)


def in_days(days: float) -> str:
    return "1 day" if days == 1 else f"{days:,.4g} days" if days < 1000 else f"{days:,.0f} days"


def forecast_of(days: float, earliest_days: float) -> str:
    """Empty if the asset has failed already, or no failure is in sight."""
    if days == 0 or earliest_days == inf:
        return ""
    if days == inf:
        return f"may fail from day {earliest_days:.0f}"
    return f"is forecast to fail about day {days:.0f}, and may from day {earliest_days:.0f}"


def why_left_out(workshop: Scheduler, order: Sequence[int], number: int) -> str:
    """For a job that the best order does not book. The job is tried at every place in that order."""
    job, horizon = workshop.jobs[number], workshop.horizon
    conditions = workshop.conditions_of(job.asset)
    if job.cost > workshop.budget:
        return f"It costs {job.cost:,.0f}, which is {job.cost - workshop.budget:,.0f} more than the whole budget."
    if job.days > horizon:
        return f"It takes {in_days(job.days)}, which is longer than the horizon."
    bookings = workshop.book(order)
    best, done = workshop.merit(bookings), frozenset(b.asset for b in bookings)
    trials = (workshop.book((*order[:at], number, *order[at:])) for at in range(len(order) + 1))
    possible = [trial for trial in trials if len(trial) > len(bookings)]
    if not possible:
        for name, condition in conditions.items():
            backups = condition.failing_backups(job.asset, done & condition.assets, best.days, best.days + job.days)
            if backups and not condition.cannot_wait(job.asset):
                return _deferred(workshop, job, backups, name)
        return f"Its {in_days(job.days)} of work would not fit in the horizon beside the work chosen."

    trial = min(possible, key=workshop.merit)
    if workshop.merit(trial) < best:
        left = workshop.budget - best.cost
        if job.cost <= left:
            return "It would help, and fits the budget, but the search ended before it found a place for it."
        return _no_money_left(workshop, job, bookings)
    before, after = (
        sum(own.exposure_between(repaired & own.assets, NONE, 0, horizon) for own in conditions.values())
        for repaired in (done, done | {job.asset})
    )
    if after >= before:
        return "Its repair alone would make no system safer: its fault stops nothing that is needed."
    needs_shutdown = any(b.stops_system for b in trial if b.asset == job.asset)
    loss = f"A shutdown of {in_days(job.days)}" if needs_shutdown else f"Having it out for {in_days(job.days)}"
    return (
        f"{loss} would expose {listed(list(conditions))} more than the repair wins back in {in_days(horizon)}. "
        "Do it when it is next out, or plan over a longer horizon."
    )


def _has_failed(workshop: Scheduler, asset: str) -> bool:
    return any(condition.margin_of(asset, 0) == 0 for condition in workshop.conditions_of(asset).values())


def _no_money_left(workshop: Scheduler, job: Repair, bookings: Sequence[Booking]) -> str:
    spent, systems = sum(booking.cost for booking in bookings), list(workshop.conditions_of(job.asset))
    after_failures = workshop.budget - sum(b.cost for b in bookings if _has_failed(workshop, b.asset))
    remedy = f"A budget of {spent + job.cost:,.0f} would cover it too."
    has_failed = _has_failed(workshop, job.asset)
    if has_failed and job.cost > after_failures:
        return (
            f"It has failed, but costs {job.cost:,.0f}, and only {after_failures:,.0f} is left after the other failed "
            f"assets, on which the money does more. {remedy}"
        )
    helped = "" if THE_SYSTEM in systems else f" {listed(systems)}"
    chosen = "the work chosen" if helped else listed([booking.asset for booking in bookings])
    return (
        f"It {'has failed' if has_failed else 'still works'}. Its repair would help{helped}, but costs {job.cost:,.0f} "
        f"and {workshop.budget - spent:,.0f} is left: the budget does more on {chosen}. {remedy}"
    )


def _deferred(workshop: Scheduler, job: Repair, backups: Sequence[str], system: str) -> str:
    condition = workshop.conditions_of(job.asset)[system]
    standings = listed([f"{name} ({_standing(condition, name)})" for name in backups])
    costs = [other.cost for other in workshop.jobs if other.asset in backups]
    price = f" ({job.cost + costs[0]:,.0f} for the two)" if len(backups) == len(costs) == 1 else ""
    return (
        f"Deferred: with it out, {system} would stand on {standings}. "
        f"Repair {backups[0] if len(backups) == 1 else 'its backup'} first{price}, or do it in a shutdown."
    )


def _standing(condition: Condition, name: str) -> str:
    margin = condition.lowest_margins([name], NONE, 0)[name]
    if margin == 0:
        return "failed"
    decline = condition.declines.get(name)
    return f"margin {margin:.2f}{' and falling' if decline else ''}"
