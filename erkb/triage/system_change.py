"""What a change in its assets' margins does to one system."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from math import inf

from erkb.assessment.membership import Membership
from erkb.assessment.redundancy import Exposure, Redundancy
from erkb.assessment.result import GroupState
from erkb.assessment.systems import system_order
from erkb.diagnosis.policy import Policy, State
from erkb.margin.system import system_margin
from erkb.triage.backup import Downtime


@dataclass(frozen=True)
class AssetMargins:
    state: State
    margin: float
    events: Mapping[str, float]
    downtime: Downtime | None = field(default=None, compare=False)

    def restored(self) -> "AssetMargins":
        return AssetMargins("healthy", 1.0, dict.fromkeys(self.events, 1.0))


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
        self._name, self._tree, self._unknown = name, tree, policy.margin("unknown")
        self._events, self._redundancy = frozenset(tree.events), Redundancy(tree, assets, policy)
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

    def _contributions(self, case: Mapping[str, AssetMargins]) -> list[tuple[str, str, float]]:
        return [(tag, e, margin) for tag in self.tags for e, margin in case[tag].events.items() if e in self._events]

    def _exposure(self, case: Mapping[str, AssetMargins]) -> Exposure:
        failures = self._redundancy.failures(self._contributions(case))
        return self._redundancy.exposure(failures, {tag: case[tag].state for tag in self.tags}, with_intact=False)
