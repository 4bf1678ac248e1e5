"""From an assessment to a plan of work."""

from dataclasses import dataclass
from math import isinf
from typing import Any

from erkb.assessment.result import Assessment
from erkb.core.errors import Code, InputError
from erkb.core.plain import plain
from erkb.planning.schedule import Repair, Schedule, Workshop
from erkb.planning.search import search
from erkb.plant.register import Plant


@dataclass(frozen=True, kw_only=True)
class WorkPlan:
    """`left_out` gives the reason for each ailing asset that has no booking."""

    name: str
    budget: float
    crews: int
    horizon_days: float
    margin_now: float
    method: str
    best: Schedule
    front: tuple[Schedule, ...]
    progress: tuple[tuple[int, float], ...]
    left_out: dict[str, str]
    assumptions: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        return plain(self)


def plan(
    assessment: Assessment, plant: Plant, budget: float, *, crews: int = 1, horizon_days: float = 90, seed: int = 0
) -> WorkPlan:
    """The repairs, and their order, that keep the system margin highest on average over the horizon."""
    if plant.tree is None or assessment.system is None or isinf(assessment.system.margin):
        raise InputError(Code.PLANT, "there is no system margin to raise.", "give the plant a fault tree or blocks.")
    if not (budget >= 0 and crews >= 1 and 0 < horizon_days < 1e6 and seed >= 0):
        raise InputError(Code.ARGUMENT, "the budget, crews, horizon or seed is impossible.", "make each positive.")
    jobs, left_out = [], {}
    for standing in (asset for asset in assessment.assets if asset.margin < 1 and not asset.assumed):
        asset = plant.assets[standing.tag]
        if not asset.basic_events:
            left_out[asset.tag] = "It is not in the fault tree."
        elif asset.repair_cost is None or asset.restoration_days is None:
            left_out[asset.tag] = "The plant file lacks its repair_cost or restoration_days."
        elif asset.repair_cost > budget or asset.restoration_days > horizon_days:
            left_out[asset.tag] = "It costs more than the budget, or takes longer than the horizon."
        else:
            jobs.append(Repair(asset.tag, asset.repair_cost, asset.restoration_days))
    background = assessment.background
    limits: dict[str, Any] = {"budget": budget, "crews": crews, "horizon": horizon_days}
    workshop = Workshop(plant.tree, background.contributions, jobs, unknown=background.unknown_margin, **limits)
    found = search(workshop, seed)
    best = found.front[-1]
    for job in (job for job in jobs if all(job.asset != booking.asset for booking in best.bookings)):
        fits = best.cost + job.cost <= budget
        left_out[job.asset] = (
            "Adding it would not raise the mean margin." if fits else "The budget does more elsewhere."
        )
    assumption = "An asset is out while it is repaired and healthy afterwards; no margin changes otherwise."
    return WorkPlan(
        name=plant.name,
        budget=budget,
        crews=crews,
        horizon_days=horizon_days,
        margin_now=assessment.system.margin,
        method=found.method,
        best=best,
        front=found.front,
        progress=found.progress,
        left_out=left_out,
        assumptions=(assumption, *assessment.assumptions),
    )
