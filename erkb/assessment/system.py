"""Asset margins through the fault tree: the system's margin now and over time."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime

import numpy as np

from erkb.assessment.result import AssetStanding, CutSet, SystemStanding
from erkb.diagnosis.ledger import Change
from erkb.faulttree.diagram import Floats
from erkb.faulttree.tree import FaultTree
from erkb.margin.system import importance, lowest_cut_sets, lowest_with_each, system_margin

_CUT_SETS_SHOWN = 5


class SystemView:
    """A basic event takes the lowest margin of the assets that stand for it, and `unknown` if none does."""

    def __init__(self, tree: FaultTree, assets: Sequence[AssetStanding], unknown: float) -> None:
        self._tree, self._unknown = tree, unknown
        self._column = {event: n for n, event in enumerate(tree.events)}
        self._members: dict[str, list[AssetStanding]] = {}
        for asset in assets:
            if asset.basic_event:
                self._members.setdefault(asset.basic_event, []).append(asset)
        self.margins = np.array([self._event_margin(event, {}) for event in tree.events])

    def _event_margin(self, event: str, changed: Mapping[str, float]) -> float:
        margins = (changed.get(asset.tag, asset.margin) for asset in self._members.get(event, ()))
        return min(margins, default=self._unknown)

    def standing(self) -> SystemStanding:
        tree = self._tree
        lowest = [
            CutSet(events, tuple(asset.tag for event in events for asset in self._members.get(event, ())), margin)
            for margin, events in lowest_cut_sets(tree, self.margins, _CUT_SETS_SHOWN)
        ]
        return SystemStanding(
            margin=float(system_margin(tree, self.margins)),
            healthy_margin=float(system_margin(tree, np.ones_like(self.margins))),
            critical_cut_set=lowest[0].events if lowest else (),
            lowest_cut_sets=tuple(lowest),
            assumed_events=tuple(e for e in tree.events if all(asset.assumed for asset in self._members.get(e, ()))),
        )

    def weigh(self, assets: Sequence[AssetStanding]) -> list[AssetStanding]:
        """Add each asset's importance, its gain if restored, and the margin of its lowest cut set."""
        slopes, lowest = importance(self._tree, self.margins), lowest_with_each(self._tree, self.margins)
        now = float(system_margin(self._tree, self.margins))
        weighed = []
        for asset in assets:
            if asset.basic_event is None:
                weighed.append(replace(asset, importance=0.0, gain=0.0))
                continue
            n = self._column[asset.basic_event]
            gain = 0.0
            if asset.margin < 1 and np.isclose(lowest[n], now):  # only the critical cut sets can raise the margin
                restored = self.margins.copy()
                restored[n] = self._event_margin(asset.basic_event, {asset.tag: 1.0})
                gain = float(system_margin(self._tree, restored)) - now
            slope = float(slopes[n]) if asset.margin <= self.margins[n] else 0.0
            weighed.append(replace(asset, importance=slope, gain=gain, lowest_cut_set_margin=float(lowest[n])))
        return weighed

    def history(self, changes: Mapping[str, Sequence[Change]]) -> list[tuple[datetime, float]]:
        times, rows = self.margins_over_time(changes)
        margins = system_margin(self._tree, rows).tolist()
        return list(zip(times, margins, strict=True))

    def margins_over_time(self, changes: Mapping[str, Sequence[Change]]) -> tuple[list[datetime], Floats]:
        """Every event's margin at each time when some asset's changed."""
        tags = [asset.tag for members in self._members.values() for asset in members]
        times = sorted({change.time for tag in tags for change in changes.get(tag, ())})
        row_at = {time: n for n, time in enumerate(times)}
        rows = np.full((len(times), len(self._column)), self._unknown)
        for event, members in self._members.items():
            series = [self._steps(changes.get(asset.tag, ()), row_at) for asset in members]
            rows[:, self._column[event]] = np.min(series, axis=0)
        return times, rows

    def _steps(self, changes: Sequence[Change], row_at: Mapping[datetime, int]) -> Floats:
        starts = [0, *(row_at[change.time] for change in changes), len(row_at)]
        return np.repeat([self._unknown, *(change.margin for change in changes)], np.diff(starts))
