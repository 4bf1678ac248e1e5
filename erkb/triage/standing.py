"""The systems, assets and queue as they stand. What a change does not touch is carried over from the last."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import cached_property
from itertools import groupby
from operator import attrgetter, itemgetter
from typing import Any, NamedTuple

from erkb.assessment.asset_state import is_stale
from erkb.assessment.priorities import is_ailing, rank_of
from erkb.assessment.result import AssetState, SystemState
from erkb.assessment.systems.weighed_system import WeighedSystem, in_its_systems
from erkb.diagnosis.policy import WORST_FIRST, State
from erkb.triage.asset_result import AssetResult
from erkb.triage.backup import Backup
from erkb.triage.plant_state import PlantState
from erkb.triage.priority import LEVELS, PlaceInSystem, SystemShares, TriagePolicy
from erkb.triage.queue import QueueEntry, QueueItem, as_entries


@dataclass(frozen=True)
class RecentChange:
    asset: str
    state_before: State
    state_after: State
    margin_before: float
    margin_after: float


class _Queued(NamedTuple):
    """`entry` is set on the first item of an episode."""

    order: tuple[Any, ...]
    item: QueueItem
    entry: QueueEntry | None


class _Dated(NamedTuple):
    """An asset's state, with its faults marked stale or not. That holds for any as-of date in the range."""

    result: AssetResult
    state: AssetState
    after: datetime
    until: datetime


class Standing:
    def __init__(
        self, state: PlantState, policy: TriagePolicy, notes: Callable[[], Sequence[str]], last: "Standing | None"
    ) -> None:
        self.state, self._policy, self._notes = state, policy, notes
        self.name, self.as_of = state.fleet.plant.name if state.fleet.plant else None, state.as_of
        self._dated: dict[str, _Dated] = dict(last._dated) if last else {}
        self._weighed: dict[str, WeighedSystem] = dict(last._weighed) if last else {}
        self._places: dict[str, list[PlaceInSystem]] = dict(last._places) if last else {}
        self._queued_by_asset: dict[str, list[_Queued]] = dict(last._queued_by_asset) if last else {}
        # By level, and then in the order of what to fix first. With no system, stale faults come last in a level.
        self.queue: list[QueueItem] = list(last.queue) if last else []
        self._queued: list[_Queued] = list(last._queued) if last else []
        self._quoting_others: set[str] = set(last._quoting_others) if last else set()
        self.assets: dict[str, AssetState] = dict(last.assets) if last else {}

        changed = self._renew_assets()
        members = state.members
        names = {
            name for tag in changed for name in members.systems_of(tag)
        } | members.trees.keys() - self._weighed.keys()
        for name in names:
            tags = state.system(name).tags
            case = {tag: state.results[tag].margins for tag in tags}
            self._weighed[name] = state.system(name).weighed(case, [self._dated[tag].state for tag in tags])
        beside = {asset.tag for name in names for asset in members.assets[name]}
        concerned = changed.union(beside if members.has_several or not names else state.results)
        for tag in concerned:
            self._place(tag)
        if last:
            changed |= {tag for tag in concerned if self._places[tag] != last._places.get(tag)}
        changed |= {tag for tag in self._quoting_others if not changed.isdisjoint(_quoted_assets(state.results[tag]))}
        for tag in changed | concerned:
            if tag in changed:
                self._requeue(tag, self._judged(tag))
            elif (queued := self._queued_by_asset.get(tag)) and queued[0].order[2] != self._rank(self.assets[tag]):
                self._requeue(tag, [own.item for own in sorted(queued, key=lambda own: own.order[-1])])

    @cached_property
    def systems(self) -> tuple[SystemState, ...]:
        """Worst first, with no history or forecast."""
        return tuple(system.state for system in sorted(self._weighed.values(), key=attrgetter("order")))

    @cached_property
    def entries(self) -> list[QueueEntry]:
        return list(filter(None, map(attrgetter("entry"), self._queued)))

    @cached_property
    def notes(self) -> Sequence[str]:
        return self._notes()

    def own_states(self) -> dict[str, AssetState]:
        """The assets without their figures in any system."""
        return {tag: dated.state for tag, dated in self._dated.items()}

    def changes_since(self, time: datetime) -> list[RecentChange]:
        """By the clock when erkb learnt of them, whatever their records' dates. What worsened most comes first."""
        changes = []
        for tag, result in self.state.results.items():
            before, after = result.margins_at(time), result.margins
            if (before.state, before.margin) != (after.state, after.margin):
                changes.append(RecentChange(tag, before.state, after.state, before.margin, after.margin))
        return sorted(
            changes, key=lambda c: (c.margin_after >= c.margin_before, -abs(c.margin_after - c.margin_before), c.asset)
        )

    def system_margins_at(self, time: datetime) -> dict[str, float]:
        margins = {}
        for name, weighed in self._weighed.items():
            system, results = self.state.system(name), self.state.results
            case = {tag: results[tag].margins_at(time) for tag in system.tags}
            is_same = all(case[tag] is results[tag].margins for tag in case)
            margins[name] = weighed.state.margin if is_same else system.margins(case)[0]
        return margins

    def _renew_assets(self) -> set[str]:
        """Returns those that are new or changed, or have a fault that has turned stale. Drops those that are gone."""
        results, now, changed = self.state.results, self.as_of or datetime.min, set()
        for tag, result in results.items():
            dated = self._dated.get(tag)
            if dated is None or dated.result is not result or not dated.after <= now <= dated.until:
                self._dated[tag] = self._date(result)
                changed.add(tag)
        for tag in self._dated.keys() - results.keys() if len(self._dated) > len(results) else ():
            self._unqueue(tag)
            self._quoting_others.discard(tag)
            del self._dated[tag], self.assets[tag], self._places[tag]
        return changed

    def _date(self, result: AssetResult) -> _Dated:
        policy = self.state.fleet.policy
        faults = tuple(
            replace(f, stale=is_stale(f.last_reported, self.as_of, policy)) for f in result.detail.state.open_conditions
        )
        turns = [
            (f.stale, f.last_reported + timedelta(days=policy.stale_after_days)) for f in faults if f.last_reported
        ]
        after = max((time + timedelta.resolution for stale, time in turns if stale), default=datetime.min)
        until = min((time for stale, time in turns if not stale), default=datetime.max)
        return _Dated(result, replace(result.detail.state, open_conditions=faults), after, until)

    def _place(self, tag: str) -> None:
        state, asset = self.state, self._dated[tag].state
        if self._weighed:
            asset = in_its_systems(asset, [self._weighed[name] for name in state.members.systems_of(tag)])
        self.assets[tag] = asset
        places = [self._place_in(name, tag) for name in state.judged_in(tag) if asset.open_conditions]
        self._places[tag] = places or [PlaceInSystem.of_none(state.results[tag].margins.downtime)]

    def _place_in(self, name: str, tag: str) -> PlaceInSystem:
        system, results = self._weighed[name], self.state.results
        gain = system.assets[tag].gain if tag in system.assets else None
        impaired = [group for group in system.state.redundancy if group.status != "intact"]
        down = (tag, *(other for group in impaired if tag in group.down for other in group.down))
        return PlaceInSystem(
            SystemShares.of(system.state.margin, gain or 0.0, system.state.healthy_margin),
            Backup.of(tag, impaired, {other: results[other].margins.downtime for other in down}),
            name if self.state.members.has_several else None,
        )

    def _unqueue(self, tag: str) -> None:
        for run in _runs(self._queued_by_asset.pop(tag, ())):
            start = bisect_left(self._queued, run[0].order, key=itemgetter(0))
            del self._queued[start : start + len(run)], self.queue[start : start + len(run)]

    def _judged(self, tag: str) -> list[QueueItem]:
        results, asset = self.state.results, self.assets[tag]
        self._quoting_others.discard(tag)
        if any(other != tag for other in _quoted_assets(results[tag])):
            self._quoting_others.add(tag)
        priorities = {}
        for id, source in results[tag].detail.quoted.items():
            faults = [
                place.weigh(fault)
                for other in source.assets
                for place in self._places.get(other, ())
                for fault in results[other].detail.faults
                if id in fault.sources
            ]
            priorities[id] = self._policy.judge(faults, source.concerns)
        return [QueueItem(priorities[fault.evidence[0].record], tag, fault) for fault in asset.open_conditions]

    def _requeue(self, tag: str, items: Sequence[QueueItem]) -> None:
        self._unqueue(tag)
        rank, has_no_system = self._rank(self.assets[tag]), not self._weighed
        ordered = sorted(
            ((LEVELS.index(item.priority.level), has_no_system and item.fault.stale, rank, n), item)
            for n, item in enumerate(items)
        )
        entries = as_entries([item for _, item in ordered], timedelta(days=self.state.fleet.policy.episode_days))
        self._queued_by_asset[tag] = [_Queued(order, item, entries.get(n)) for n, (order, item) in enumerate(ordered)]
        for run in _runs(self._queued_by_asset[tag]):
            start = bisect_left(self._queued, run[0].order, key=itemgetter(0))
            self._queued[start:start], self.queue[start:start] = run, [queued.item for queued in run]

    def _rank(self, asset: AssetState) -> tuple[Any, ...]:
        if not is_ailing(asset):
            return True, asset.margin, WORST_FIRST.index(asset.state), asset.tag
        name = asset.systems[0] if asset.systems else next(iter(self._weighed), None)  # in any, it comes last
        return False, rank_of(asset, None if name is None else self._weighed[name].ranking)


def _runs(of_one_asset: Iterable[_Queued]) -> Iterator[list[_Queued]]:
    """Those that stand together in the queue, as only their last key differs."""
    return (list(run) for _, run in groupby(of_one_asset, key=lambda queued: queued.order[:-1]))


def _quoted_assets(result: AssetResult) -> Iterator[str]:
    return (tag for source in result.detail.quoted.values() for tag in source.assets)
