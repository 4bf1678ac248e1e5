"""What has lost its backup. The system margin cannot say: a lone valve holds it at 1 while a spare pump lies seized."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import chain, combinations, islice, product

from erkb.assessment.result import GroupChange, GroupState, GroupStatus, StoppedMember
from erkb.assessment.systems.margin import Contribution
from erkb.assessment.systems.redundancy_wording import describe
from erkb.assessment.systems.redundant_groups import Group, redundant_groups
from erkb.diagnosis.policy import Policy, State
from erkb.faulttree.tree import FaultTree
from erkb.margin.single_points import SinglePoints
from erkb.plant.register import Asset

_WORST_FIRST: tuple[GroupStatus, ...] = ("lost", "no_backup", "reduced", "intact")
_HISTORY_STEPS = 5_000_000  # a few seconds
_MOST_CAUSES = 50  # for one gate; a large vote has too many to list

# The basic events that have failed, each with the assets that failed it.
Failures = Mapping[str, Collection[str]]


@dataclass(frozen=True)
class Exposure:
    """`events` would each now fail the system alone. `groups` are worst first."""

    events: tuple[str, ...]
    groups: tuple[GroupState, ...]


class Redundancy:
    def __init__(self, tree: FaultTree, assets: Iterable[Asset], policy: Policy) -> None:
        self._tree, self._failed_margin = tree, policy.margin("failed")
        self._assets_of: dict[str, list[Asset]] = {}
        for asset in assets:
            for event in asset.basic_events:
                self._assets_of.setdefault(event, []).append(asset)
        self._labels = {asset.tag: asset.label for own in self._assets_of.values() for asset in own}
        self._groups = redundant_groups(tree, self._assets_of, policy.redundancy)
        self._groups_with: dict[str, list[int]] = {}  # by asset, as places in `_groups`
        for place, group in enumerate(self._groups):
            for tag in group.assets:
                self._groups_with.setdefault(tag, []).append(place)
        self._points = SinglePoints(tree)

    def failures(self, margins: Iterable[tuple[str, str, float]]) -> Failures:
        """From each asset's margin for each of its basic events."""
        failures: dict[str, list[str]] = {}
        for tag, event, margin in margins:
            if margin <= self._failed_margin:
                failures.setdefault(event, []).append(tag)
        return failures

    def exposure(self, failures: Failures, states: Mapping[str, State], with_intact: bool = True) -> Exposure:
        """`states` are the assets' own."""
        self._points.set_failed(failures)
        groups = self._groups if with_intact else self._groups_touched(failures)
        causes, stopping = self._causes(failures), set(self._failed_down_from(self._tree.top))
        found = [self._state(group, failures, states, causes, group.gate in stopping) for group in groups]
        found = [group for group in found if with_intact or group.status != "intact"]

        def rank(group: GroupState) -> tuple[bool, int, int]:
            return not group.exposed, _WORST_FIRST.index(group.status), -len(group.ailing)

        events = self._points.events_in(self._points.exposed(self._tree.top))
        return Exposure(tuple(events), tuple(sorted(found, key=rank)))

    def history(self, contributions: Sequence[Contribution]) -> tuple[GroupChange, ...] | None:
        """Each change in a group, all of which start intact. None if it is too much work."""
        changes: list[GroupChange] = []
        impaired: dict[Group, tuple[GroupStatus, int, tuple[str, ...]]] = {}
        limit = self._points.steps + _HISTORY_STEPS
        for time, failures in self._failures_over_time(contributions):
            self._points.set_failed(failures)
            for group in dict.fromkeys([*self._groups_touched(failures), *impaired]):
                intact = "intact", len(group.members), ()
                now = self._standing(group)
                if now != impaired.pop(group, intact):
                    changes.append(GroupChange(time, group.name, *now))
                if now != intact:
                    impaired[group] = now
                limit -= len(group.members) + len(now[2])
            if self._points.steps > limit:
                return None
        return tuple(changes)

    def _failures_over_time(self, contributions: Sequence[Contribution]) -> Iterator[tuple[datetime, Failures]]:
        flips: dict[datetime, set[tuple[str, str]]] = {}  # the assets, with their events, that fail or recover then
        for contribution in contributions:
            was_failed = False
            for change in contribution.changes:
                if (change.margin <= self._failed_margin) != was_failed:
                    flips.setdefault(change.time, set()).symmetric_difference_update(
                        [(contribution.tag, contribution.event)]
                    )
                    was_failed = not was_failed
        down: set[tuple[str, str]] = set()
        for time in sorted(flips):
            down ^= flips[time]
            yield time, self.failures((tag, event, self._failed_margin) for tag, event in down)

    def _groups_touched(self, failures: Failures) -> list[Group]:
        places = {place for tags in failures.values() for tag in tags for place in self._groups_with.get(tag, ())}
        return [self._groups[place] for place in sorted(places)]

    def _standing(self, group: Group) -> tuple[GroupStatus, int, tuple[str, ...]]:
        """Its status, how many members are available, and the events that it leaves exposed."""
        points = self._points
        available = sum(not points.has_failed(member) for member in group.members)
        if available == len(group.members):
            return "intact", available, ()
        if available < group.needed:
            return "lost", available, ()
        exposed = tuple(points.events_in(points.exposed(group.gate) & points.exposed(self._tree.top)))
        return "no_backup" if available == group.needed else "reduced", available, exposed

    def _causes(self, failures: Failures) -> dict[str, list[frozenset[str]]]:
        """For each failed event and gate, the least sets of assets that are enough to fail it."""
        causes = {event: [frozenset([tag]) for tag in tags] for event, tags in failures.items()}
        for name in filter(self._points.has_failed, self._tree.bottom_up if failures else ()):
            gate = self._tree.gates[name]
            votes = combinations([causes[child] for child in gate.inputs if child in causes], gate.threshold)
            ways = islice(chain.from_iterable(product(*vote) for vote in votes), _MOST_CAUSES)
            enough = {frozenset[str]().union(*way) for way in ways}
            causes[name] = sorted((tags for tags in enough if not any(less < tags for less in enough)), key=sorted)
        return causes

    def _failed_down_from(self, name: str) -> Iterator[str]:
        """A gate that has failed, and the gates and events whose failure reaches up to it."""
        return self._under([name] if self._points.has_failed(name) else [], only_failed=True)

    def _state(
        self,
        group: Group,
        failures: Failures,
        states: Mapping[str, State],
        causes: Mapping[str, Sequence[frozenset[str]]],
        stops_system: bool,
    ) -> GroupState:
        status, available, exposed = self._standing(group)
        failed = [member for member in group.members if self._points.has_failed(member)]
        working = [member for member in group.members if not self._points.has_failed(member)]
        down = {tag for name in self._under(failed, only_failed=True) for tag in failures.get(name, ())}
        serving = {a.tag for event in self._under(working) for a in self._assets_of.get(event, ())}
        alone = {asset.tag for event in exposed for asset in self._assets_of.get(event, ())}
        bare = [event for event in exposed if event not in self._assets_of]
        state = GroupState(
            name=group.name,
            status=status,
            members=len(group.members),
            needed=group.needed,
            available=available,
            down=tuple(tag for tag in group.assets if tag in down),
            exposed=exposed,
            single_points=(*(tag for tag in group.assets if tag in alone), *bare),
            ailing=tuple(t for t in group.assets if t in serving and states[t] not in ("healthy", "unknown")),
            unknown=(*(tag for tag in group.assets if tag in serving and states[tag] == "unknown"), *bare),
            stopped=tuple(
                StoppedMember(name=name, causes=tuple(tuple(sorted(tags)) for tags in causes.get(member, ())))
                for member, name in zip(group.members, group.member_names, strict=True)
                if self._points.has_failed(member)
            ),
            stops_system=stops_system,
        )
        return describe(state, states, self._labels)

    def _under(self, names: Sequence[str], only_failed: bool = False) -> Iterator[str]:
        """The names, and the gates and events below. With `only_failed`, those whose failure reaches up to one."""
        waiting, seen = list(names), set(names)
        while waiting:
            yield (name := waiting.pop())
            if (gate := self._tree.gates.get(name)) is None:
                continue
            for child in gate.inputs:
                if child not in seen and (not only_failed or self._points.has_failed(child)):
                    seen.add(child)
                    waiting.append(child)
