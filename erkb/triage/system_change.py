"""What a change in its assets' margins does to one system."""

import threading
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import inf

from erkb.assessment.result import AssetState, GroupState
from erkb.assessment.systems.margin import Contribution, SystemView
from erkb.assessment.systems.membership import Membership
from erkb.assessment.systems.redundancy import Exposure, Redundancy
from erkb.assessment.systems.weighed_system import WeighedSystem, system_order, weigh_system
from erkb.diagnosis.policy import Policy
from erkb.margin.system import system_margin
from erkb.triage.asset_result import AssetMargins


@dataclass(frozen=True)
class SystemChange:
    """`redundancy` holds the groups that are short of a member, with the record counted.

    `caveats` say why a lowered margin may be too low.
    """

    name: str
    margin_before: float
    margin_after: float
    healthy_margin: float
    exposed_before: tuple[str, ...]
    exposed_after: tuple[str, ...]
    redundancy: tuple[GroupState, ...]
    caveats: tuple[str, ...] = ()


def worst_first(changes: Iterable[SystemChange]) -> tuple[SystemChange, ...]:
    return tuple(sorted(changes, key=lambda c: system_order(c.margin_after, c.healthy_margin, bool(c.exposed_after))))


class LiveSystem:
    """Each case that it is given holds the margins of at least its own assets, by tag."""

    def __init__(self, name: str, members: Membership, policy: Policy) -> None:
        tree, assets, self._caveats = members.trees[name], members.assets[name], members.caveats(name)
        self._name, self._tree, self._policy, self._unknown = name, tree, policy, policy.margin("unknown")
        self._events, self._redundancy = frozenset(tree.events), Redundancy(tree, assets, policy)
        self._exposure_lock = threading.Lock()  # Redundancy keeps its working state between calls
        self.tags = [asset.tag for asset in assets]

    def change(self, before: Mapping[str, AssetMargins], after: Mapping[str, AssetMargins]) -> SystemChange:
        margin_before, margin_after, healthy = self.margins(before, after)
        was, now = self._exposure(before), self._exposure(after)
        caveats = self._caveats if margin_after < healthy else ()
        return SystemChange(
            self._name, margin_before, margin_after, healthy, was.events, now.events, now.groups, caveats
        )

    def margins(self, *cases: Mapping[str, AssetMargins]) -> list[float]:
        """The margin in each case, and last when all is healthy."""
        rows, events = [], self._tree.events
        for case in cases:
            lowest: dict[str, float] = {}
            for _, event, margin in self._contributions(case):
                lowest[event] = min(margin, lowest.get(event, inf))
            rows.append([lowest.get(event, self._unknown) for event in events])
        return system_margin(self._tree, [*rows, [1.0] * len(events)]).tolist()

    def weighed(self, case: Mapping[str, AssetMargins], assets: Sequence[AssetState]) -> WeighedSystem:
        """As in an assessment, but with no history or forecast."""
        given = [
            Contribution(tag, event, margin, event in case[tag].assumed, (), margin, ())
            for tag, event, margin in self._contributions(case)
        ]
        view, now = SystemView(self._tree, given, self._unknown), self._exposure(case, with_intact=True)
        return weigh_system(self._name, view, now, assets, self._caveats, self._policy)

    def _contributions(self, case: Mapping[str, AssetMargins]) -> list[tuple[str, str, float]]:
        return [(tag, e, margin) for tag in self.tags for e, margin in case[tag].events.items() if e in self._events]

    def _exposure(self, case: Mapping[str, AssetMargins], with_intact: bool = False) -> Exposure:
        failures = self._redundancy.failures(self._contributions(case))
        with self._exposure_lock:
            return self._redundancy.exposure(failures, {tag: case[tag].state for tag in self.tags}, with_intact)
