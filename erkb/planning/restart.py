"""The cheapest repairs that would bring back a system which a plan leaves stopped."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf

from erkb.planning.condition import Condition
from erkb.planning.linear import LinearProgramme
from erkb.planning.reasons import in_days, listed
from erkb.planning.schedule import THE_SYSTEM, Booking, Repair, Workshop

_SECONDS = 20


@dataclass(frozen=True, kw_only=True)
class Restart:
    """The plan leaves the system lost from `lost_from_day`. Repairing `assets` would prevent that.

    `assets` is empty if none were found. `cost` is None then, or if the plant file does not price one of them.
    """

    lost_from_day: float
    assets: tuple[str, ...]
    cost: float | None
    summary: str


def restart(
    workshop: Workshop, bookings: Sequence[Booking], name: str = THE_SYSTEM, spent_elsewhere: float = 0
) -> Restart | None:
    """None if the system runs at the end of the horizon. `spent_elsewhere` is what the plan gives to other systems."""
    condition = workshop.condition
    day = condition.lost_on(frozenset(booking.asset for booking in bookings))
    if day == inf:
        return None
    jobs = {job.asset: job for job in workshop.jobs}
    assets = _cheapest_repairs(condition, workshop.jobs, step=0 if day == 0 else -1)
    unpriced = [asset for asset in assets if asset not in jobs]
    cost = sum(jobs[asset].cost for asset in assets) if assets and not unpriced else None
    goal = f"restart {name}" if day == 0 else f"prevent the loss of {name} that is forecast for day {day:.0f}"
    if not assets:
        summary = f"This plan does not {goal}, and no set of repairs was found that would."
    elif cost is None:
        summary = (
            f"No budget can {goal} with the jobs known. Repairing {listed(assets)} would: "
            f"give {listed(unpriced)} a repair_cost and restoration_days in the plant file."
        )
    elif cost > workshop.budget:
        summary = (
            f"A budget of {workshop.budget:,.0f} cannot {goal}. The cheapest work that would is to repair "
            f"{listed(assets)}, for {cost:,.0f}: {cost - workshop.budget:,.0f} more than the budget."
        )
    elif cost > (left := workshop.budget - spent_elsewhere):
        summary = (
            f"This plan does not {goal}. Repairing {listed(assets)} would, for {cost:,.0f}, "
            f"but the work on other systems leaves {left:,.0f}."
        )
    else:
        summary = (
            f"This plan does not {goal}. Repairing {listed(assets)} would, for {cost:,.0f}, but no order "
            f"that was tried ends its {in_days(sum(jobs[asset].days for asset in assets))} of work in time to help: "
            "plan over a longer horizon, or with more crews."
        )
    return Restart(lost_from_day=day, assets=assets, cost=cost, summary=summary)


def _cheapest_repairs(condition: Condition, jobs: Sequence[Repair], step: int) -> tuple[str, ...]:
    """Each failed event and each gate has a variable, which may be 1 only if it works. The top gate must."""
    tree, failed, programme = condition.tree, condition.failed_events(step), LinearProgramme()
    names = sorted({name for assets in failed.values() for name in assets})
    repaired = {name: programme.variable(0, 1, whole=True) for name in names}
    works = {name: programme.variable(0, 1, whole=True) for name in (*tree.events, *tree.bottom_up)}
    for event, assets in failed.items():
        for asset in assets:
            programme.require([(repaired[asset], 1), (works[event], -1)], least=0)
    for name in tree.bottom_up:
        gate = tree.gates[name]
        needed = len(gate.inputs) - gate.threshold + 1
        programme.require([*((works[child], 1) for child in gate.inputs), (works[name], -needed)], least=0)
    programme.require([(works[tree.top], 1)], least=1)

    # A free repair weighs a little, so that none is named needlessly. One with no price is the last resort.
    least = min((job.cost for job in jobs if job.cost), default=1.0) / 10_000
    costs = {job.asset: job.cost / least or 1.0 for job in jobs}
    unpriced = sum(costs.values()) + 1
    found = programme.maximise([(repaired[name], -costs.get(name, unpriced)) for name in names], _SECONDS)
    return tuple(name for name in names if found.x[repaired[name]] > 0.5) if found.success else ()
