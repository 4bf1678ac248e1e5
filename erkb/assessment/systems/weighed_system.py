"""How one system stands now, and what each of its assets means to it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from math import inf
from typing import Any

from erkb.assessment.priorities import Ranking, by_criticality
from erkb.assessment.result import AssetState, SystemState
from erkb.assessment.systems.margin import SystemView
from erkb.assessment.systems.redundancy import Exposure
from erkb.diagnosis.policy import Policy


@dataclass(frozen=True)
class WeighedSystem:
    """`assets` have their figures in this system. `order` sorts systems worst first."""

    state: SystemState
    assets: Mapping[str, AssetState]
    ranking: Ranking
    order: tuple[Any, ...]


def weigh_system(
    name: str, view: SystemView, now: Exposure, assets: Sequence[AssetState], caveats: tuple[str, ...], policy: Policy
) -> WeighedSystem:
    state, weighed = view.state(name), view.weigh(assets)
    is_lowered = state.margin < state.healthy_margin
    state = replace(
        state,
        held_down_by=view.holding_down(weighed) if is_lowered else (),
        caveats=caveats if is_lowered else (),
        exposed=now.events,
        redundancy=now.groups,
    )
    by_tag = {asset.tag: asset for asset in weighed}
    return WeighedSystem(state, by_tag, Ranking(state, policy.redundancy), _worst_first(state, weighed))


def in_its_systems(asset: AssetState, systems: Sequence[WeighedSystem]) -> AssetState:
    """The asset with its figures in the system where it ranks highest, which comes first among its `systems`."""
    if not systems:
        return replace(asset, importance=0.0, gain=0.0)
    ranked = sorted(systems, key=lambda system: (system.ranking.rank(system.assets[asset.tag]), system.order))
    return replace(ranked[0].assets[asset.tag], systems=tuple(system.state.name for system in ranked))


def system_order(margin: float, healthy: float, is_exposed: bool) -> tuple[float, bool, float]:
    """Worst first. Margins above 1 count as 1, or a healthy lone valve would look worse than a pair with one ailing."""
    return round(min(margin, 1.0), 9), not is_exposed, round(margin / healthy, 9) if 0 < healthy < inf else 1.0


def _worst_first(system: SystemState, assets: Iterable[AssetState]) -> tuple[float, bool, float, bool, int, float, str]:
    ailing = [asset for asset in assets if asset.margin < 1 and not asset.assumed]
    return (
        *system_order(system.margin, system.healthy_margin, bool(system.exposed)),
        not ailing,
        min(map(by_criticality, ailing), default=0),
        min((asset.margin for asset in ailing), default=1.0),
        system.name,
    )
