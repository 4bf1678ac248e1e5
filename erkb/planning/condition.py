"""The system's condition day by day, given which assets have been repaired and which are out."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from math import ceil, inf

import numpy as np
from numpy.typing import NDArray

from erkb.faulttree.compiler import compiled
from erkb.faulttree.diagram import Floats
from erkb.faulttree.tree import FaultTree
from erkb.margin.single_points import SinglePoints
from erkb.margin.system import system_margin

Assets = frozenset[str]
NONE: Assets = frozenset()
_MOST_STEPS = 180
_STATES_KEPT = 20_000


@dataclass(frozen=True)
class Decline:
    """An asset's forecast days to failure: the median, and the 5% point. Either may be infinite."""

    events: frozenset[str]
    days: float
    earliest_days: float


def _places(chosen: NDArray[np.bool_]) -> tuple[int, ...]:
    return tuple(np.flatnonzero(chosen).tolist())


class Condition:
    """`contributions` gives each asset's margin for each of its basic events.

    A declining margin falls in a straight line to 0 on its median day. Margins hold from one of `days` to the next.
    An asset is failing once its margin is `failing_margin` or less, or its earliest day of failure has come.
    A cut set's exposure grows by `backup_factor` for each healthy member that it loses.
    What margins of `failing_margin` or less add to the exposure counts `failure_weight` times.
    """

    def __init__(
        self,
        tree: FaultTree,
        contributions: Sequence[tuple[str, str, float]],
        declines: Mapping[str, Decline],
        *,
        horizon: float,
        failing_margin: float,
        backup_factor: float,
        failure_weight: float = 1.0,
        unknown: float = 1.0,
    ) -> None:
        self.tree, self.declines, self.horizon, self._failing_margin = tree, declines, horizon, failing_margin
        self._cut_sets, self._backup_factor = compiled(tree).cut_sets, float(backup_factor)
        self._failure_weight = failure_weight
        failures = [decline.days for decline in declines.values() if decline.days < inf]
        last = min(horizon, max(failures, default=0))
        days = np.unique([0.0, *np.arange(0, last, max(1, ceil(last / _MOST_STEPS))), *failures])
        self.days: Floats = days[days < horizon]
        self._edges = np.append(self.days, horizon)

        column = {event: n for n, event in enumerate(tree.events)}
        self._own: dict[str, dict[int, Floats]] = defaultdict(dict)
        self._assets_at: dict[int, list[str]] = defaultdict(list)
        for asset, event, margin in contributions:
            course = np.full(len(self.days), float(margin))
            if (decline := declines.get(asset)) and event in decline.events:
                course *= np.maximum(0, 1 - self.days / decline.days) if decline.days > 0 else 0
            self._own[asset][column[event]] = course
            self._assets_at[column[event]].append(asset)
        self.assets: Assets = frozenset(self._own)
        self._untouched = np.full((len(self.days), len(column)), float(unknown))
        for place, assets in self._assets_at.items():
            self._untouched[:, place] = np.min([self._own[asset][place] for asset in assets], axis=0)

        self.healthy_exposure = float(self._exposure(np.ones((1, len(column))))[0])
        self._exposure_so_far = lru_cache(_STATES_KEPT)(self._running_exposure)
        self._added_by_failures = lru_cache(_STATES_KEPT)(self._failure_exposure)
        self._margin_so_far = lru_cache(_STATES_KEPT)(self._running_margin)
        self.lost_on = lru_cache(_STATES_KEPT)(self._lost_on)
        self._undefended = lru_cache(_STATES_KEPT)(self._last_defences)
        self._beside = cache(self._events_beside)

    def step(self, day: float) -> int:
        """The number of the step in which a day falls."""
        return int(self.days.searchsorted(day, side="right")) - 1

    def event_margins(self, done: Assets, out: Assets = NONE) -> Floats:
        """Of shape (steps, events)."""
        margins = self._untouched.copy()
        for place in {place for asset in done for place in self._own[asset]}:
            margins[:, place] = 1.0
            for asset in self._assets_at[place]:
                if asset not in done:
                    np.minimum(margins[:, place], self._own[asset][place], out=margins[:, place])
        margins[:, [place for asset in out for place in self._own[asset]]] = 0.0
        return margins

    def system_margins(self, done: Assets, out: Assets) -> Floats:
        return system_margin(self.tree, self.event_margins(done, out))

    def margin_of(self, asset: str, day: float) -> float:
        """The lowest of its margins, if it is left alone."""
        return float(min(course[self.step(day)] for course in self._own[asset].values()))

    def exposure_between(self, done: Assets, out: Assets, start: float, end: float) -> float:
        """The exposure of each day, added up."""
        before, after = np.interp((start, end), self._edges, self._exposure_so_far(done, out))
        return float(after - before)

    def margin_between(self, done: Assets, out: Assets, start: float, end: float) -> float:
        """The system margin of each day, added up."""
        before, after = np.interp((start, end), self._edges, self._margin_so_far(done, out))
        return float(after - before)

    def _running_margin(self, done: Assets, out: Assets) -> Floats:
        return np.append(0.0, np.cumsum(self.system_margins(done, out) * np.diff(self._edges)))

    def _exposure(self, margins: Floats) -> Floats:
        """The sum, over all minimal cut sets, of the backup factor to the power of minus the sum of their margins.

        The system margin sees only the weakest cut set, and so is blind to a backup lost elsewhere. Here every set
        counts: more for each healthy member that it loses, and 1 when it has none left.
        """
        return self._cut_sets.total(self._backup_factor**-margins)

    def _failure_exposure(self, done: Assets) -> Floats:
        """What the failed and failing margins alone would add to a healthy system's exposure, by step."""
        margins = self.event_margins(done)
        return self._exposure(np.where(margins > self._failing_margin, 1.0, margins)) - self.healthy_exposure

    def _running_exposure(self, done: Assets, out: Assets) -> Floats:
        daily = self._exposure(self.event_margins(done, out))
        if self._failure_weight > 1:
            daily = daily + (self._failure_weight - 1) * self._added_by_failures(done)
        return np.append(0.0, np.cumsum(daily * np.diff(self._edges)))

    def _lost_on(self, done: Assets) -> float:
        """The day from which failures stop the system, with no more repairs than these."""
        return float(self.days[self._cut_sets.lightest(self.event_margins(done)) == 0].min(initial=inf))

    def _events_of(self, asset: str) -> NDArray[np.bool_]:
        own = np.zeros(len(self.tree.events), bool)
        own[list(self._own[asset])] = True
        return own

    def _names(self, place: int) -> list[str]:
        """The assets of an event, or its own name if it has none."""
        return self._assets_at.get(place) or [self.tree.events[place]]

    def has_no_spare(self, asset: str) -> bool:
        return bool(self._cut_sets.lightest(np.where(self._events_of(asset), 0.0, 1.0)[None])[0] == 0)

    def _events_beside(self, asset: str) -> NDArray[np.bool_]:
        """The other events in its cut sets: a set that holds one of its own weighs under 0."""
        own = self._events_of(asset)
        return (self._cut_sets.lightest_with_each(-own[None].astype(float))[0] < 0) & ~own

    def partners(self, asset: str) -> Assets:
        """The assets that share a cut set with it."""
        return frozenset(name for place in _places(self._beside(asset)) for name in self._names(place))

    def cannot_wait(self, asset: str) -> bool:
        """It is failing now, or is expected to fail within the horizon."""
        decline = self.declines.get(asset)
        return self.margin_of(asset, 0) <= self._failing_margin or bool(decline and decline.days < self.horizon)

    def failing_backups(self, asset: str, done: Assets, start: float, end: float) -> tuple[str, ...]:
        """The failed and failing assets that would be all of a cut set's defence while this one is out."""
        margins, own, last = self.event_margins(done), self._events_of(asset), self.step(end)
        may_fail = {
            (name, self.tree.events.index(event))
            for name, decline in self.declines.items()
            if name not in done and decline.earliest_days <= end
            for event in decline.events
        }
        failing = margins[last] <= self._failing_margin
        failing[[place for _, place in may_fail]] = True
        working = own & (margins[self.step(start)] > 0)
        places = self._undefended(asset, _places(working), _places(failing & self._beside(asset)))

        def is_failing(name: str, place: int) -> bool:
            if place not in self._assets_at or (name, place) in may_fail:
                return True
            return name not in done and self._own[name][place][last] <= self._failing_margin

        return tuple(sorted({name for place in places for name in self._names(place) if is_failing(name, place)}))

    def _last_defences(self, asset: str, working: tuple[int, ...], failing: tuple[int, ...]) -> tuple[int, ...]:
        """The failing events that, with the asset's, make up a cut set in which one of its own was still working."""
        own = self._events_of(asset)
        # Just those sets weigh under 0, as one sound member outweighs all the rest.
        weights = np.where(own, 0.0, len(own) + 1.0)
        weights[list(failing)], weights[list(working)] = 0.0, -1.0
        return _places((self._cut_sets.lightest_with_each(weights[None])[0] < 0) & ~own)

    def failed(self, done: Assets, step: int) -> tuple[str, ...]:
        unrepaired = (asset for asset in self._own if asset not in done)
        return tuple(sorted(a for a in unrepaired if any(course[step] == 0 for course in self._own[a].values())))

    def failed_events(self, step: int) -> dict[str, list[str]]:
        """With no work, each event that has failed and the assets that fail it, or its own name if it has none."""
        return {
            self.tree.events[place]: [
                name for name in self._names(place) if name not in self._own or self._own[name][place][step] == 0
            ]
            for place in _places(self._untouched[step] == 0)
        }

    def without_backup(self, done: Assets, out: Assets, step: int) -> tuple[str, ...]:
        """The assets whose failure would now stop the system, and would not with all healthy."""
        points, margins = SinglePoints(self.tree), self.event_margins(done, out)[step]
        points.set_failed(event for event, margin in zip(self.tree.events, margins, strict=True) if margin == 0)
        places = map(self.tree.events.index, points.events_in(points.exposed(self.tree.top)))
        return tuple(sorted({name for place in places for name in self._names(place)}))

    def lowest_margins(self, names: Collection[str], done: Assets, step: int) -> dict[str, float]:
        """Of assets, and of events that have none."""
        margins = {}
        for name in names:
            if name in self._own:
                margins[name] = 1.0 if name in done else self.margin_of(name, self.days[step])
            else:
                margins[name] = float(self._untouched[step, self.tree.events.index(name)])
        return margins
