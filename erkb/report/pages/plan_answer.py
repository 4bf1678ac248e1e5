"""A plan's answer in plain words, and the measures behind it, for the terminal and the report alike."""

from collections.abc import Iterator, Sequence

from erkb.planning.reasons import in_days, listed
from erkb.planning.shutdowns import Shutdown
from erkb.report.pages.words import Answer
from erkb.studies.work_plan import WorkPlan

_NAMED, _ASSETS_NAMED = 6, 10
_RESTARTS_TOLD = 2
_HOW_FOUND = {
    "enumeration": "Every choice and order of repairs that the budget allows was tried.",
    "genetic": "There were too many choices of repairs to try them all, so a better plan may exist.",
}
_HOW_FOUND["local search"] = _HOW_FOUND["genetic"]


def some(names: Sequence[str], most: int = _NAMED) -> str:
    return listed([*names[:most], f"{len(names) - most:,} more"] if names[most:] else names)


def described(plan: WorkPlan, tag: str) -> str:
    return f"{tag} ({plan.descriptions[tag]})" if tag in plan.descriptions else tag


def _assets(plan: WorkPlan, tags: Sequence[str]) -> str:
    return some([described(plan, tag) for tag in tags], _ASSETS_NAMED)


def plan_answer(plan: WorkPlan) -> Answer:
    """A system that stays lost comes first, and then the work."""
    restarts = [system.restart.summary for system in plan.systems if system.restart]
    if others := [system.name for system in plan.systems if system.restart][_RESTARTS_TOLD:]:
        restarts[_RESTARTS_TOLD:] = [f"Also left lost: {some(others)}."]
    caveats = list(dict.fromkeys(caveat for system in plan.systems for caveat in system.caveats))
    doubt = [" ".join(["This plan may overstate what is lost or needs a shutdown.", *caveats])] if caveats else []
    work = [_the_work(plan), *_what_it_restores(plan), *_what_it_stops(plan), *_what_it_leaves(plan)]
    verdict, *reasons = [*restarts, *doubt, *work] if restarts else [*work, *doubt]
    return Answer(verdict, reasons)


def _the_work(plan: WorkPlan) -> str:
    best, tags = plan.best, [booking.asset for booking in plan.best.bookings]
    if not tags:
        why = "see why each was left out" if plan.left_out else "no asset is known to need one"
        return f"No repair is planned with a budget of {plan.budget:,.0f}: {why}."
    work = f"{len(tags):,} assets" if tags[_NAMED:] else listed(tags)
    return (
        f"Repair {work}, for {best.cost:,.0f} of {plan.budget:,.0f}, leaving {max(plan.budget - best.cost, 0):,.0f}. "
        f"The work takes {in_days(best.days)}."
    )


def _name(stop: Shutdown) -> str:
    return stop.system_name or "the system"


def _what_it_restores(plan: WorkPlan) -> Iterator[str]:
    restarted = [stop for stop in plan.shutdowns if stop.could_restart_day is not None]
    if restarted:
        yield f"It restarts {some([f'{_name(stop)} on day {stop.end_day:.4g}' for stop in restarted])}."
    names = {stop.system_name for stop in restarted}
    saved = [s.name for s in plan.systems if s.no_work.days_lost and not s.restart and not names & {None, s.name}]
    if saved:
        yield f"It prevents the forecast loss of {some(saved) if plan.systems[1:] else 'the system'}."
    if plan.backups_restored:
        yield f"It brings back lost backups by repairing {_assets(plan, plan.backups_restored)}."
    yield from plan.still_down
    if working := [booking.asset for booking in plan.best.bookings if booking.asset not in plan.failed]:
        yield f"It mends what is ailing but still works: {_assets(plan, working)}."


def _what_it_stops(plan: WorkPlan) -> Iterator[str]:
    planned = [stop for stop in plan.shutdowns if stop.could_restart_day != stop.end_day]
    for stop in planned[:_NAMED]:
        if stop.could_restart_day is None:
            days = in_days(stop.end_day - stop.start_day)
            yield f"It needs {_name(stop)} shut down for {days} from day {stop.start_day:.4g}, for {some(stop.assets)}."
        else:
            days = in_days(stop.end_day - stop.could_restart_day)
            yield f"It keeps {_name(stop)} down {days} longer, to repair {some(stop.assets)} in one stop."
    if planned[_NAMED:]:
        yield f"The table of shutdowns has {len(planned) - _NAMED:,} more."
    if plan.best.bookings and not any(booking.stops_system for booking in plan.best.bookings):
        yield "It needs no shutdown."


def _what_it_leaves(plan: WorkPlan) -> Iterator[str]:
    if failed := [tag for tag in plan.failed if tag in plan.left_out]:
        yield f"Left failed: {_assets(plan, failed)}."
    booked = {booking.asset for booking in plan.best.bookings}
    yield from (f"{tag} is not repaired: it {words}." for tag, words in plan.forecasts.items() if tag not in booked)
    if plan.to_check:
        yield f"Check {_assets(plan, plan.to_check)}: the records leave a doubt, and the plan assumes no fault."


def plan_measures(plan: WorkPlan) -> Iterator[str]:
    """How the plan was chosen, and how it scores."""
    best, idle = plan.best, plan.no_work
    yield (
        f"Plans are compared over {in_days(plan.horizon_days)}: first by the days for which failures stop production, "
        f"then by exposure, then by cost. {_HOW_FOUND[plan.method]}"
    )
    against = f"{best.exposure:,.2f} with this plan, {idle.exposure:,.2f} with no work" if best.bookings else ""
    yield (
        "Exposure is a score for failed and ailing equipment and missing backups, in which lower is better. "
        f"It is {against or f'{best.exposure:,.2f}'}, and would be 1 with everything healthy."
    )
    if plan.systems[1:]:
        return
    yield (
        f"The system margin is {plan.margin_now:.2f} now, {best.lowest_margin:.2f} at its lowest "
        f"and {best.horizon_margin:.2f} at the end."
    )
    if best.days_lost or idle.days_lost:
        against = f", against {in_days(idle.days_lost)} with no work" if best.bookings else ""
        yield f"Failures stop the system for {in_days(best.days_lost)}{against}."
