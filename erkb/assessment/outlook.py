"""Where the margins are heading with no maintenance, and how urgent that makes each piece of work."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from erkb.diagnosis.policy import Forecasting
from erkb.faulttree.diagram import Floats
from erkb.margin.forecast import forecast, time_to_failure, urgency
from erkb.records.readings import Series, moment

_DAY = 86_400
_PAST_STEPS = 60
_FEWEST_CHANGES = 4
_QUANTILES = (0.05, 0.5, 0.95)


@dataclass(frozen=True)
class Trend:
    """The past margins of something that bears on the events in `columns`."""

    name: str
    columns: tuple[int, ...]
    margins: Series


@dataclass(frozen=True, kw_only=True)
class Urgency:
    """Days from now. A time beyond the forecast is infinite, and null in JSON."""

    name: str
    importance: float
    days_to_failure: float
    earliest_days: float
    latest_days: float
    restoration_days: float | None
    urgency_days: float


@dataclass(frozen=True, kw_only=True)
class Outlook:
    """The system margin's 5%, 50% and 95% points at each future time; none if there is no system."""

    horizon_days: float
    times: tuple[datetime, ...]
    low: tuple[float, ...]
    median: tuple[float, ...]
    high: tuple[float, ...]
    urgencies: tuple[Urgency, ...]


def outlook_for(
    trends: Sequence[Trend],
    now: float,
    held: Floats,
    system_margin: Callable[[Floats], Floats] | None,
    importance: Mapping[str, float],
    restoration_days: Mapping[str, float],
    settings: Forecasting,
) -> Outlook | None:
    """`held` is each event's margin apart from the trends, and stays as it is. None if there is too little history."""
    held = held.copy()
    for trend in trends:
        if len(trend.margins.times) <= _FEWEST_CHANGES:
            held[list(trend.columns)] = np.minimum(held[list(trend.columns)], trend.margins.values[-1])
    trends = [trend for trend in trends if len(trend.margins.times) > _FEWEST_CHANGES]
    if not trends:
        return None
    span = min(settings.window_days * _DAY, now - min(trend.margins.times[0] for trend in trends))
    step = max(span / _PAST_STEPS, float(np.median([trend.margins.usual_gap for trend in trends])))
    if (count := int(round(span / step, 6))) < _FEWEST_CHANGES:
        return None
    grid = now - step * np.arange(count, -1, -1)
    history = np.stack([trend.margins.at(grid, max(step, 2 * trend.margins.usual_gap)) for trend in trends], axis=1)
    history[-1] = [trend.margins.values[-1] for trend in trends]
    walks = forecast(history, 2 * count, paths=settings.paths)
    usable = ~np.isnan(walks[0, 0])

    urgencies = []
    for name in dict.fromkeys(trend.name for trend, ok in zip(trends, usable, strict=True) if ok):
        own = [n for n, trend in enumerate(trends) if trend.name == name and usable[n]]
        failed = history[-1, own].min() <= 0
        steps = np.zeros(3) if failed else time_to_failure(walks[..., own].min(axis=-1), _QUANTILES)
        early, median, late = (float(days) for days in steps * step / _DAY)
        urgencies.append(
            Urgency(
                name=name,
                importance=importance.get(name, 0.0),
                days_to_failure=median,
                earliest_days=early,
                latest_days=late,
                restoration_days=restoration_days.get(name),
                urgency_days=float(urgency(median, restoration_days.get(name, 0.0))),
            )
        )
    bands = np.empty((3, 0))
    if system_margin is not None:
        walks[..., ~usable] = history[-1, ~usable]
        bands = np.stack([_band(walks[:, n], trends, held, system_margin) for n in range(2 * count)], axis=1)
    low, middle, high = (tuple(band.tolist()) for band in bands)
    return Outlook(
        horizon_days=2 * count * step / _DAY,
        times=tuple(moment(now + step * n) for n in range(1, len(low) + 1)),
        low=low,
        median=middle,
        high=high,
        urgencies=by_urgency(urgencies),
    )


def by_urgency(urgencies: Iterable[Urgency]) -> tuple[Urgency, ...]:
    return tuple(sorted(urgencies, key=lambda item: (item.urgency_days, item.earliest_days, -item.importance)))


def _band(walks: Floats, trends: Sequence[Trend], held: Floats, system_margin: Callable[[Floats], Floats]) -> Floats:
    cases = np.tile(held, (len(walks), 1))
    for trend, walk in zip(trends, walks.T, strict=True):
        cases[:, trend.columns] = np.minimum(cases[:, trend.columns], walk[:, None])
    return np.quantile(system_margin(cases), _QUANTILES, method="nearest")
