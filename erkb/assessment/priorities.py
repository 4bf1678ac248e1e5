"""What to fix first, and why."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from erkb.assessment.result import AssetState, Episode, GroupState, OpenCondition, Priority, SystemState
from erkb.assessment.systems.redundancy_wording import listed, members_stopped_by, still_needed, with_verb
from erkb.diagnosis.policy import RedundancyPolicy

_LEADERS_NAMED = 3
_MOST_CRITICAL_FIRST = ("high", "medium", None, "low")


def by_criticality(asset: AssetState) -> int:
    return _MOST_CRITICAL_FIRST.index(asset.criticality)


class Ranking:
    """How pressing each asset is to one system, and why. An asset must come with its figures in that system."""

    def __init__(self, system: SystemState, policy: RedundancyPolicy, margin_name: str = "the system margin") -> None:
        self.system, self._margin_name = system, margin_name
        self._weakened, self._exposing = _groups_by_asset(system)
        self._is_margin_low = system.margin <= policy.backup_first_above * system.healthy_margin

    def rank(self, asset: AssetState) -> tuple[float, bool, float, float, bool]:
        """Lowest first. Ranks in different systems can be compared."""
        known, weakened = asset.lowest_cut_set_margin, self._weakened.get(asset.tag)
        lowest = np.inf if known is None or np.isnan(known) else known
        holds_it_low = self._is_margin_low and bool(np.isclose(lowest, self.system.margin))
        was_last_backup = weakened is not None and bool(weakened.exposed)
        return (
            round(self.system.margin, 9) if holds_it_low else np.inf,
            not was_last_backup,
            -round(asset.gain or 0, 9),
            round(lowest, 9),
            weakened is None,
        )

    def reason(self, asset: AssetState) -> str:
        about_margin = _margin_reason(asset, self.system, self._margin_name)
        if self.system.caveats and asset.tag in self.system.held_down_by:
            about_margin += " That is if no proposed group backs it up."
        return _system_reason(asset, about_margin, self._weakened, self._exposing)


def priorities(
    assets: Sequence[AssetState], systems: Sequence[SystemState], episodes: Sequence[Episode], policy: RedundancyPolicy
) -> tuple[Priority, ...]:
    """In the order that `docs/states.md` gives."""
    ailing = list(filter(is_ailing, assets))
    if not systems:
        ranked = [(asset, _current_fault(asset), _own_reason(asset)) for asset in sorted(ailing, key=_own_rank)]
    else:
        margin_name = "that system's margin" if len(systems) > 1 else "the system margin"
        rankings = {system.name: Ranking(system, policy, margin_name) for system in systems}

        def ranking_of(asset: AssetState) -> Ranking:
            """An asset that is in no system comes last in any."""
            return rankings[asset.systems[0] if asset.systems else systems[0].name]

        def reason_for(asset: AssetState) -> str:
            return _among_systems(asset, rankings) if len(systems) > 1 else ranking_of(asset).reason(asset)

        ailing.sort(key=lambda asset: rank_of(asset, ranking_of(asset)))
        ranked = [(asset, asset.open_conditions[0], reason_for(asset)) for asset in ailing]
    leading = _leading_causes(episodes)
    return tuple(
        Priority(
            asset=asset.tag,
            description=asset.description,
            element=fault.element,
            condition=fault.condition,
            state=asset.state,
            margin=asset.margin,
            gain=asset.gain,
            system=asset.systems[0] if asset.systems else None,
            criticality=asset.criticality,
            reason=reason,
            look_at=() if _is_only_out(asset) else leading.get((asset.tag, fault.element), ()),
            stale=fault.stale,
            evidence=fault.evidence[0],
        )
        for asset, fault, reason in ranked
    )


def is_ailing(asset: AssetState) -> bool:
    return bool(asset.open_conditions) and asset.open_conditions[0].lowers_margin


def rank_of(asset: AssetState, ranking: Ranking | None) -> tuple[Any, ...]:
    """An ailing asset's place among the priorities, lowest first. `ranking` is None if the plant has no system."""
    return (ranking.rank(asset), _between_equals(asset)) if ranking else _own_rank(asset)


def _is_only_out(asset: AssetState) -> bool:
    """An asset that is tagged out, with nothing else wrong, has no cause to look for."""
    return asset.out_of_service and len(asset.open_conditions) == 1


def _counted(asset: AssetState) -> list[OpenCondition]:
    return [fault for fault in asset.open_conditions if fault.lowers_margin]


def _current_fault(asset: AssetState) -> OpenCondition:
    """Its first fault that is not stale, if it has one."""
    return min(_counted(asset), key=lambda fault: fault.stale)


def _own_rank(asset: AssetState) -> tuple[bool, float, int, int, str]:
    """With no fault tree. A stale fault may well have been mended, so it gives no weight to a current one."""
    current = [fault for fault in _counted(asset) if not fault.stale]
    if current and len(current) < len(_counted(asset)):
        return False, min(fault.margin for fault in current), by_criticality(asset), -len(current), asset.tag
    return not current, asset.margin, by_criticality(asset), -len(asset.open_conditions), asset.tag


def _own_reason(asset: AssetState) -> str:
    faults, shown = _counted(asset), _current_fault(asset)
    reason = f"Its margin is {asset.margin:.2f}, with {len(faults)} open fault{'' if len(faults) == 1 else 's'}."
    worst = min(faults, key=lambda fault: (fault.margin, fault.stale))
    if shown.stale:
        return f"{reason} This was last reported on {shown.last_reported:%Y-%m-%d}: check that it is still there."
    if worst.stale:
        older = f"an older one, last reported on {worst.last_reported:%Y-%m-%d}"
        return f"{reason} This one makes it {shown.state}; the margin comes from {older}."
    return reason


def _groups_by_asset(system: SystemState) -> tuple[dict[str, GroupState], dict[str, GroupState]]:
    """The worst group that each failed asset weakens, and for each single point of failure, the group that made it."""
    worst_last = system.redundancy[::-1]
    weakened = {tag: group for group in worst_last for tag in group.down}
    return weakened, {tag: group for group in worst_last for tag in group.single_points}


def _between_equals(asset: AssetState) -> tuple[float, int, int, str]:
    return asset.margin, by_criticality(asset), -len(asset.open_conditions), asset.tag


def _among_systems(asset: AssetState, rankings: Mapping[str, Ranking]) -> str:
    """The reason in the system where it ranks highest, with that system's name and those of its others."""
    if not asset.systems:
        return "It is in no system, so it bears on no system's margin."
    first, *others = asset.systems
    also = f" It is also in {listed(others)}." if others else ""
    return f"In {first}: {rankings[first].reason(asset)}{also}"


def _system_reason(
    asset: AssetState, about_margin: str, weakened: Mapping[str, GroupState], exposing: Mapping[str, GroupState]
) -> str:
    group = weakened.get(asset.tag)
    together = _needed_together(asset.tag, group) if group else ""
    if group and group.single_points:
        points = "single points" if group.single_points[1:] else "a single point"
        exposed = f"{with_verb(group.single_points)} {points} of failure."
        reason = f"{together} Until then, {exposed}" if together else f"While it is down, {exposed}"
        return f"{reason} {about_margin}" if _has_gain(asset) else reason
    if group and not _has_gain(asset):
        return f"{group.summary} {together or about_margin}"
    if group := exposing.get(asset.tag):
        return f"It has no backup without {listed(group.down)}. {about_margin}"
    return about_margin


def _needed_together(tag: str, group: GroupState) -> str:
    """Empty if its repair alone brings a member of the group back."""
    waits = [(member.name, still_needed(member, [tag])) for member in members_stopped_by(tag, group)]
    if not waits or not all(others for _, others in waits):
        return ""
    name, others = waits[0]
    return f"Its repair is needed together with other work: {name} stays down until {others} repaired too."


def _has_gain(asset: AssetState) -> bool:
    return (asset.gain or 0) > 1e-9


def _margin_reason(asset: AssetState, system: SystemState, margin_name: str) -> str:
    lowest = asset.lowest_cut_set_margin
    if lowest is None or np.isinf(lowest):
        return f"Its failure cannot stop the system, so it does not bear on {margin_name}."
    if np.isnan(lowest):
        return f"Something else sets {margin_name}. The tree is too large to say how much reserve its repair adds."
    if asset.gain and _has_gain(asset):
        return f"Restoring it raises {margin_name} from {system.margin:.2f} to {system.margin + asset.gain:.2f}."
    if np.isclose(lowest, system.margin):
        return f"It holds {margin_name} down, but so does something else: restoring it alone does not raise the margin."
    return f"Restoring it adds reserve, but does not raise {margin_name}, which a weaker point sets."


def _leading_causes(episodes: Sequence[Episode]) -> dict[tuple[str, str], tuple[str, ...]]:
    """For each open anomaly, the few candidates that lead its episode. Many equals point nowhere.

    One with no evidence and no known way to fail is not named. It is mostly a model's input, such as a pump's water,
    which leads only by being near and may not be what this asset handles.
    """
    leading = {}
    for episode in episodes:
        best = [cause for cause in episode.causes if np.isclose(cause.score, episode.causes[0].score)]
        for symptom in episode.anomalies:
            others = [cause for cause in best if (cause.asset, cause.element) != (symptom.asset, symptom.element)]
            if symptom.open and len(others) == len(best) <= _LEADERS_NAMED:
                names = (
                    c.element if c.asset in (symptom.asset, c.element) else f"{c.asset} {c.element}"
                    for c in best
                    if c.evidence_for or c.mechanisms
                )
                leading[symptom.asset, symptom.element] = tuple(names)
    return leading
