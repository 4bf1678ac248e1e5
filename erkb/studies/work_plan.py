"""From an assessment to a plan of work."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import inf, isinf
from statistics import fmean
from typing import Any

from erkb.assessment.result import Assessment, GroupState, SystemState
from erkb.assessment.systems.membership import Membership
from erkb.assessment.systems.redundancy_wording import still_needed
from erkb.core.errors import Code, InputError
from erkb.core.plain import plain
from erkb.core.rule_files import load_rule_files
from erkb.diagnosis.policy import CriticalityWeights, Policy
from erkb.planning.condition import Condition, Decline
from erkb.planning.exposure import Period, periods
from erkb.planning.plant_workshop import PlantWorkshop
from erkb.planning.reasons import forecast_of, in_days, listed, why_left_out
from erkb.planning.restart import Restart, restart
from erkb.planning.schedule import THE_SYSTEM, Booking, Repair, Schedule, Workshop
from erkb.planning.search import search
from erkb.planning.shutdowns import Shutdown, gathered, shutdowns
from erkb.plant.register import Asset, Plant


@dataclass(frozen=True, kw_only=True)
class SystemPlan:
    """What a plan means for one system. `caveats` say why it may stand better than this shows."""

    name: str
    margin_now: float
    best: Schedule
    no_work: Schedule
    restart: Restart | None
    periods: tuple[Period, ...]
    caveats: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class WorkPlan:
    """`left_out` gives the reason for each asset with a fault, an ailing part or a doubt that has no booking.

    `forecasts` says when each declining asset may fail. `assumed` has the assets and events with no evidence.
    `restart` is set if the plan leaves the system lost. `still_down` tells of each train that it only partly repairs.
    `failed` are the assets that have failed now, and `backups_restored` those whose repair brings a backup back.
    `to_check` are taken to have no fault, though their records leave a doubt.
    `systems` are worst first. With several, `restart` is the first of theirs, and `periods` are all of theirs.
    """

    name: str
    budget: float
    crews: int
    horizon_days: float
    margin_now: float
    method: str
    best: Schedule
    no_work: Schedule
    systems: tuple[SystemPlan, ...] = ()
    restart: Restart | None = None
    still_down: tuple[str, ...] = ()
    failed: tuple[str, ...] = ()
    backups_restored: tuple[str, ...] = ()
    to_check: tuple[str, ...] = ()
    shutdowns: tuple[Shutdown, ...] = ()
    descriptions: dict[str, str] = field(default_factory=dict)
    periods: tuple[Period, ...]
    forecasts: dict[str, str]
    assumed: tuple[str, ...]
    front: tuple[Schedule, ...]
    progress: tuple[tuple[int, float], ...]
    best_plan_progress: tuple[tuple[int, float], ...] = ()
    left_out: dict[str, str]
    assumptions: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        return plain(self)


def plan(
    assessment: Assessment, plant: Plant, budget: float, *, crews: int = 1, horizon_days: float = 90, seed: int = 0
) -> WorkPlan:
    """The repairs, and their order, that keep the systems running and least exposed over the horizon."""
    systems = [system for system in assessment.systems if not isinf(system.margin)]
    if plant.tree is None or not systems:
        raise InputError(Code.PLANT, "there is no system margin to raise.", "give the plant a fault tree or blocks.")
    if not (budget >= 0 and crews >= 1 and 0 < horizon_days < 1e6 and seed >= 0):
        raise InputError(Code.ARGUMENT, "the budget, crews, horizon or seed is impossible.", "make each positive.")
    background, declines = assessment.background, dict(_declines(assessment))
    policy = next((ledger.policy for ledger in background.ledgers.values()), None)
    policy = policy or load_rule_files().settings("policy", Policy)  # a plant with no assets has no ledger
    failing = policy.margin("degraded", "severe")
    members = Membership(plant)
    contributions = members.by_system((event, (tag, event, margin)) for tag, event, margin in background.contributions)
    conditions = {
        system.name: Condition(
            members.trees[system.name],
            contributions[system.name],
            _declines_among(declines, contributions[system.name]),
            horizon=horizon_days,
            failing_margin=failing,
            backup_factor=policy.planning.backup_factor,
            failure_weight=policy.planning.failure_weight,
            unknown=background.unknown_margin,
        )
        for system in systems
    }
    ailing = [a.tag for a in assessment.assets if (a.margin < 1 and not a.assumed) or a.tag in declines]
    jobs, reasons = [], {}
    for asset in (plant.assets[tag] for tag in ailing):
        is_in_a_system = any(name in conditions for name in members.systems_of(asset.tag))
        if not is_in_a_system:
            where = "in no system" if members.has_several else "not in the fault tree"
            reasons[asset.tag] = f"It is {where}, so the plan cannot weigh its repair: decide on it separately."
        elif asset.repair_cost is not None and asset.restoration_days is not None:
            jobs.append(Repair(asset.tag, asset.repair_cost, asset.restoration_days))
        else:
            reasons[asset.tag] = _why_no_job(asset)
    workshop: Workshop | PlantWorkshop
    if members.has_several:
        weights = {n: _weight(plant, own.assets, policy.planning.criticality_weights) for n, own in conditions.items()}
        workshop = PlantWorkshop(conditions, jobs, budget=budget, crews=crews, weights=weights)
    else:
        workshop = Workshop(conditions[systems[0].name], jobs, budget=budget, crews=crews)
    found = search(workshop, seed)
    best = workshop.schedule(gathered(workshop, found.order, policy.planning.restart_delay_days))
    parts = tuple(_system_plans(workshop, systems, best.bookings))
    reasons |= {job.asset: why_left_out(workshop, found.order, n) for n, job in enumerate(jobs) if n not in found.order}
    left_out = {tag: reasons[tag] for tag in ailing if tag in reasons}
    left_out |= _why_not_ailing(assessment, plant, ailing, left_out)
    groups = [group for system in systems for group in system.redundancy]
    forecasts = {tag: forecast_of(decline.days, decline.earliest_days) for tag, decline in declines.items()}
    events = {event for _, event, _ in background.contributions}
    return WorkPlan(
        name=plant.name,
        budget=budget,
        crews=crews,
        horizon_days=horizon_days,
        margin_now=min(system.margin for system in systems),
        method=found.method,
        best=best,
        no_work=workshop.schedule(()),
        systems=parts,
        restart=next((part.restart for part in parts if part.restart), None),
        still_down=_still_down(groups, best),
        failed=tuple(a.tag for a in assessment.assets if a.margin == 0 and not a.assumed),
        backups_restored=_backups_restored(groups, best),
        to_check=tuple(a.tag for a in assessment.assets if a.needs_review and a.tag not in ailing),
        shutdowns=tuple(shutdowns(workshop, best.bookings)),
        descriptions={a.tag: a.description for a in assessment.assets if a.description},
        periods=tuple(period for part in parts for period in part.periods),
        forecasts=forecasts,
        assumed=(*(a.tag for a in assessment.assets if a.assumed), *(e for e in plant.tree.events if e not in events)),
        front=(*found.front[:-1], best),
        progress=found.progress,
        best_plan_progress=found.best_plan_progress,
        left_out=left_out,
        assumptions=(*_assumptions(assessment, declines, failing, horizon_days), *assessment.assumptions),
    )


def _weight(plant: Plant, tags: Collection[str], weights: CriticalityWeights) -> float:
    """The mean, since nearly every system has some asset of high criticality."""
    own = [getattr(weights, plant.assets[tag].criticality or "medium") for tag in tags]
    return fmean(own) if own else weights.medium


def _why_not_ailing(
    assessment: Assessment, plant: Plant, ailing: Sequence[str], left_out: Collection[str]
) -> dict[str, str]:
    """For the assets that are no job, but that a reader would look for: with a doubt, a fault or an ailing part."""
    sentences: dict[str, list[str]] = {asset.tag: [] for asset in assessment.assets if asset.tag not in ailing}
    for tag in ailing:
        parent = plant.assets[tag].parent
        if parent in sentences:
            fate = "is left out too" if tag in left_out else "the plan repairs"
            sentences[parent].append(f"The fault is in its part {tag}, which {fate}.")
    for asset in (asset for asset in assessment.assets if asset.tag in sentences):
        if asset.needs_review:
            sentences[asset.tag] += [*asset.review_reasons, "Check it: until then, the plan takes it to work."]
        elif asset.open_conditions:
            faults = listed([f"{fault.element}: {fault.condition}" for fault in asset.open_conditions])
            sentences[asset.tag].append(f"What is open on it ({faults}) does not keep it from its job.")
    return {tag: " ".join(own) for tag, own in sentences.items() if own}


def _system_plans(
    workshop: Workshop | PlantWorkshop, systems: Sequence[SystemState], bookings: tuple[Booking, ...]
) -> Iterator[SystemPlan]:
    by_system = workshop.by_system(bookings) if isinstance(workshop, PlantWorkshop) else {}
    for system in systems:
        if isinstance(workshop, PlantWorkshop):
            part, own, name = workshop.systems[system.name], by_system[system.name], system.name
        else:
            part, own, name = workshop, bookings, None
        elsewhere = sum(booking.cost for booking in bookings) - sum(booking.cost for booking in own)
        yield SystemPlan(
            name=system.name,
            margin_now=system.margin,
            best=part.schedule_of(own),
            no_work=part.schedule_of(()),
            restart=restart(part, own, name or THE_SYSTEM, elsewhere),
            periods=tuple(periods(part, own, name)),
            caveats=system.caveats,
        )


def _declines_among(declines: Mapping[str, Decline], given: Sequence[tuple[str, str, float]]) -> dict[str, Decline]:
    """Of one system's assets and events."""
    events = {event for _, event, _ in given}
    own = {tag: declines[tag] for tag, event, _ in given if tag in declines and event in declines[tag].events}
    return {tag: replace(decline, events=decline.events & events) for tag, decline in own.items()}


def _declines(assessment: Assessment) -> Iterator[tuple[str, Decline]]:
    """The assets that still work and whose sensors point to a failure."""
    for urgency in assessment.outlook.urgencies if assessment.outlook else ():
        if 0 < urgency.earliest_days < inf:
            # An event in better state than all the asset's sensors is not one that they measure.
            read = [s.margin for s in assessment.sensors if s.asset == urgency.name and s.margin is not None]
            own = ((event, m) for tag, event, m in assessment.background.contributions if tag == urgency.name)
            events = frozenset(event for event, margin in own if 0 < margin <= max(read, default=1.0))
            if events:
                yield urgency.name, Decline(events, urgency.days_to_failure, urgency.earliest_days)


def _still_down(groups: Sequence[GroupState], best: Schedule) -> tuple[str, ...]:
    """Such work lowers the exposure, which could be taken for a backup regained."""
    booked, sentences = [booking.asset for booking in best.bookings], []
    for member in (member for group in groups for member in group.stopped):
        own = [asset for asset in booked if any(asset in tags for tags in member.causes)]
        if own and (others := still_needed(member, booked)):
            until = f"no backup comes back from it until {others} repaired too"
            sentences.append(f"Repairing {listed(own)} leaves {member.name} down: {until}.")
    return tuple(dict.fromkeys(sentences))


def _backups_restored(groups: Sequence[GroupState], best: Schedule) -> tuple[str, ...]:
    booked, restored = [booking.asset for booking in best.bookings], set[str]()
    for group in groups:
        members = [member for member in group.stopped if not still_needed(member, booked)]
        if group.available + len(members) > group.needed or (members and not group.stops_system):
            restored.update(tag for member in members for tags in member.causes for tag in tags)
    return tuple(tag for tag in booked if tag in restored)


def _why_no_job(asset: Asset) -> str:
    lacking = [key for key in ("repair_cost", "restoration_days") if getattr(asset, key) is None]
    return f"The plant file lacks its {' and '.join(lacking)}."


def _assumptions(
    assessment: Assessment, declines: Mapping[str, Decline], failing: float, horizon: float
) -> Iterator[str]:
    if len(assessment.systems) > 1:
        yield "Each system counts by the mean criticality of its assets, and stops without stopping the others."
    yield "An asset is out while it is repaired and healthy afterwards."
    yield f"A backup is failing if its margin is {failing:g} or less, or it may fail before the work ends."
    if assessment.outlook is None:
        yield "There is no sensor forecast, so no margin changes but by repair."
        return
    if any(decline.days < inf for decline in declines.values()):
        yield "A margin that is forecast to reach 0 falls in a straight line to that day. All others stay as they are."
    else:
        yield "No margin is expected to reach 0 within the forecast, so none changes but by repair."
    if assessment.outlook.horizon_days < horizon:
        yield f"The forecast reaches only {in_days(assessment.outlook.horizon_days)} ahead."
