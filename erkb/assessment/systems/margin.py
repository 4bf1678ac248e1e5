"""Asset margins through the fault tree: the system's margin now and over time."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np

from erkb.assessment.result import AssetState, CutSet, ImportanceHistory, SystemState
from erkb.evidence.readings import Signal
from erkb.faulttree.diagram import Floats
from erkb.faulttree.tree import FaultTree
from erkb.margin.system import Metric, importance, lowest_cut_sets, lowest_with_each, system_margin
from erkb.states.ledger import Change

_CUT_SETS_SHOWN = 5
_IMPORTANCE_TIMES, _IMPORTANCE_EVENTS = 300, 8


@dataclass(frozen=True)
class Contribution:
    """What one asset, or one of its functions, gives a basic event."""

    tag: str
    event: str
    margin: float
    assumed: bool
    changes: Sequence[Change]
    text_margin: float  # without its sensors
    signals: Sequence[Signal]


class SystemView:
    """A basic event takes the lowest margin that is contributed to it, and `unknown` if none is."""

    def __init__(self, tree: FaultTree, contributions: Sequence[Contribution], unknown: float) -> None:
        self.tree, self._unknown = tree, unknown
        self._column = {event: n for n, event in enumerate(tree.events)}
        self._to_event: dict[str, list[Contribution]] = {}
        self._of_asset: dict[str, list[Contribution]] = {}
        for contribution in contributions:
            self._to_event.setdefault(contribution.event, []).append(contribution)
            self._of_asset.setdefault(contribution.tag, []).append(contribution)
        self.margins = np.array([self._event_margin(event) for event in tree.events])

    def _event_margin(self, event: str, restored: str | None = None) -> float:
        return min(
            (1.0 if c.tag == restored else c.margin for c in self._to_event.get(event, ())), default=self._unknown
        )

    def state(self, name: str) -> SystemState:
        tree = self.tree
        lowest = [
            CutSet(events, tuple(c.tag for event in events for c in self._to_event.get(event, ())), margin)
            for margin, events in lowest_cut_sets(tree, self.margins, _CUT_SETS_SHOWN)
        ]
        return SystemState(
            name=name,
            margin=float(system_margin(tree, self.margins)),
            healthy_margin=float(system_margin(tree, np.ones_like(self.margins))),
            critical_cut_set=lowest[0].events if lowest else (),
            lowest_cut_sets=tuple(lowest),
            assumed_events=tuple(e for e in tree.events if all(c.assumed for c in self._to_event.get(e, ()))),
        )

    def weigh(self, assets: Sequence[AssetState]) -> list[AssetState]:
        """Add each asset's importance, its gain if restored, and the margin of its lowest cut set."""
        slopes, lowest = importance(self.tree, self.margins), lowest_with_each(self.tree, self.margins)
        now = float(system_margin(self.tree, self.margins))
        weighed = []
        for asset in assets:
            own = self._of_asset.get(asset.tag, [])
            columns = [self._column[c.event] for c in own if c.margin < 1] or [self._column[c.event] for c in own]
            least = float(np.fmin.reduce(lowest[columns])) if own else None
            gain = 0.0
            if asset.margin < 1 and least is not None and np.isclose(least, now):  # only critical sets hold it down
                restored = self.margins.copy()
                restored[[self._column[c.event] for c in own]] = [self._event_margin(c.event, asset.tag) for c in own]
                gain = float(system_margin(self.tree, restored)) - now
            binding = [self._column[c.event] for c in own if c.margin <= self.margins[self._column[c.event]]]
            slope = float(slopes[binding].max(initial=0.0))
            weighed.append(replace(asset, importance=slope, gain=gain, lowest_cut_set_margin=least))
        return weighed

    def holding_down(self, weighed: Sequence[AssetState]) -> tuple[str, ...]:
        """The ailing assets of the critical cut sets, worst first."""
        now = float(system_margin(self.tree, self.margins))

        def sets_an_event(tag: str) -> bool:
            return any(c.margin < 1 and c.margin <= self.margins[self._column[c.event]] for c in self._of_asset[tag])

        critical = (a for a in weighed if a.lowest_cut_set_margin is not None and sets_an_event(a.tag))
        holding = [asset for asset in critical if np.isclose(asset.lowest_cut_set_margin or 0.0, now)]
        return tuple(asset.tag for asset in sorted(holding, key=lambda asset: asset.margin))

    def history(self) -> tuple[list[tuple[datetime, float]], ImportanceHistory | None]:
        """Raises InputError if the tree is too large for so many margins."""
        times, rows = self.margins_over_time()
        margins = list(zip(times, system_margin(self.tree, rows).tolist(), strict=True))
        return margins, importance_history(self.tree, times, rows) if len(times) > 1 else None

    def held_margins(self) -> Floats:
        """Each event's margin apart from its sensors."""
        margins = ([c.text_margin for c in self._to_event.get(event, ())] for event in self.tree.events)
        return np.array([min(own, default=self._unknown) for own in margins])

    def columns_of(self, signal: Signal) -> tuple[int, ...]:
        own = self._of_asset.get(signal.place.asset, ())
        return tuple(self._column[c.event] for c in own if any(signal is other for other in c.signals))

    def margins_over_time(self) -> tuple[list[datetime], Floats]:
        """Every event's margin at each time when some contribution changed."""
        times = sorted({change.time for own in self._of_asset.values() for c in own for change in c.changes})
        row_at = {time: n for n, time in enumerate(times)}
        rows = np.full((len(times), len(self._column)), self._unknown)
        for event, contributions in self._to_event.items():
            rows[:, self._column[event]] = np.min([self._steps(c.changes, row_at) for c in contributions], axis=0)
        return times, rows

    def _steps(self, changes: Sequence[Change], row_at: Mapping[datetime, int]) -> Floats:
        starts = [0, *(row_at[change.time] for change in changes), len(row_at)]
        return np.repeat([self._unknown, *(change.margin for change in changes)], np.diff(starts))


def importance_history(
    tree: FaultTree, times: Sequence[datetime], rows: Floats, metric: Metric = "euclidean"
) -> ImportanceHistory:
    chosen = np.unique(np.linspace(0, len(times) - 1, _IMPORTANCE_TIMES).astype(int))
    slopes = importance(tree, rows[chosen], metric=metric)
    # Only a few events are drawn: those that matter now, or mattered most, above all while their margin was low.
    weight = (slopes * (2 - rows[chosen]) ** 4).max(axis=0) + slopes[-1]
    events = [n for n in np.argsort(-weight, kind="stable")[:_IMPORTANCE_EVENTS] if weight[n] > 0]
    return ImportanceHistory(
        tuple(times[n] for n in chosen), {tree.events[n]: tuple(slopes[:, n].tolist()) for n in events}
    )
