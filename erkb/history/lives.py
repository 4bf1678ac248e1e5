"""How long a component lasts: Kaplan-Meier and Weibull estimates from lives that may be censored."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from erkb.core.errors import InputError
from erkb.history.events import Job
from erkb.history.observed import Window
from erkb.risk.estimate import Estimate, fit_truncated_weibull

Pattern = Literal["early failures", "no sign of ageing", "wear-out"]
_POINTS_KEPT = 60  # of a survival curve


@dataclass(frozen=True, slots=True, kw_only=True)
class Life:
    """By Weibull, exp(-(t / scale_days) ** shape) survive to day t, and a tenth have failed by `b10_days`.

    `median_days` and `survival` (days, and the share still working) are Kaplan-Meier's, of those that outlast
    `entry_days`.
    """

    failed: int
    censored: int
    entry_days: float
    shape: Estimate
    scale_days: Estimate
    b10_days: float
    median_days: float | None
    pattern: Pattern
    survival: tuple[tuple[float, float], ...]


def lives_of(renewals: Iterable[Job], window: Window) -> Iterator[tuple[float, bool]]:
    """On one asset: the days from each renewal to the next, and whether that was a failure.

    The age at the first is not known, so it only starts a life. Planned work, or the end, cuts one short.
    """
    is_failure: dict[float, bool] = {}
    for job in renewals:
        if job.time is not None:
            day = window.day_of(job.time)
            is_failure[day] = is_failure.get(day, False) or job.kind == "failure"
    times = sorted(is_failure)
    for start, stop in zip(times, [*times[1:], window.days], strict=False):
        if stop > start:
            yield stop - start, is_failure.get(stop, False)


def kaplan_meier(failed: Sequence[float], censored: Sequence[float]) -> list[tuple[float, float]]:
    """The share that survive past each age at which some failed."""
    ages, deaths = np.unique(failed, return_counts=True)
    at_risk = len(failed) + len(censored) - np.searchsorted(np.sort([*failed, *censored]), ages)
    return list(zip(ages.tolist(), np.cumprod(1 - deaths / at_risk).tolist(), strict=True))


def life(lives: Sequence[tuple[float, bool]], fewest: int, shortest: float = 0) -> Life | None:
    """None if the failures are too few, or too alike to give a shape.

    Reports within `shortest` days are merged, so no life that short is seen. Ignoring that would look like wear-out.
    """
    lives = [(days, is_failure) for days, is_failure in lives if days > shortest]
    is_in_whole_days = shortest > 0 and all(days % 1 == 0 for days, _ in lives)
    entry = math.floor(shortest) + 0.5 if is_in_whole_days else shortest
    failed = [days for days, is_failure in lives if is_failure]
    censored = [days for days, is_failure in lives if not is_failure]
    if len(failed) < fewest:
        return None
    try:
        scale, shape = fit_truncated_weibull(failed, censored, entry)
    except InputError:
        return None
    curve = kaplan_meier(failed, censored)
    kept = np.unique(np.geomspace(1, len(curve), _POINTS_KEPT).round().astype(int)) - 1
    return Life(
        failed=len(failed),
        censored=len(censored),
        entry_days=entry,
        shape=shape,
        scale_days=scale,
        b10_days=scale.value * (-math.log(0.9)) ** (1 / shape.value),
        median_days=next((days for days, share in curve if share <= 0.5 + 1e-12), None),
        pattern="wear-out" if shape.low > 1 else "early failures" if shape.high < 1 else "no sign of ageing",
        survival=tuple(curve if len(curve) <= _POINTS_KEPT else (curve[at] for at in kept)),
    )
