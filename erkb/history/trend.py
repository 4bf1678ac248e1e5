"""Whether failures are coming more often: the Laplace test and the Crow-AMSAA model, for one asset or several."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from erkb.history.rates import TAILS
from erkb.risk.estimate import Estimate

Direction = Literal["worsening", "steady", "improving"]
_SIGNIFICANT = 1.96  # two-sided, at 5%
_SHAPES = (1e-3, 1e3)


@dataclass(frozen=True, slots=True)
class Run:
    """One asset's failures, as rising days from the start of the `days` for which it was observed."""

    failures: Sequence[float]
    days: float


@dataclass(frozen=True, slots=True)
class Trend:
    """`laplace` is standard normal if the rate is constant. `adjusted` allows for failures that come in clusters.

    By Crow-AMSAA, an asset has had (t / scale_days) ** beta failures by day t.
    """

    laplace: float
    adjusted: float
    beta: Estimate
    scale_days: float

    @property
    def direction(self) -> Direction:
        """Steady unless the test is significant and the model agrees: a rate may rise and then fall."""
        if self.adjusted > _SIGNIFICANT and self.beta.value > 1:
            return "worsening"
        return "improving" if self.adjusted < -_SIGNIFICANT and self.beta.value < 1 else "steady"


def trend(runs: Sequence[Run], fewest: int) -> Trend | None:
    """None with too few failures. One that marks the start or end of its run says nothing of where failures fall."""
    inner = [Run([day for day in run.failures if 0 < day < run.days], run.days) for run in runs]
    if len({(at, day) for at, run in enumerate(inner) for day in run.failures}) < fewest:
        return None
    excess = sum(day - run.days / 2 for run in inner for day in run.failures)
    variances = [len(run.failures) * run.days**2 / 12 for run in inner]
    widened = sum(variance * _clustering(run.failures) for run, variance in zip(inner, variances, strict=True))
    if (fit := _crow_amsaa([run for run in runs if run.days > 0])) is None:
        return None
    return Trend(excess / math.sqrt(sum(variances)), excess / math.sqrt(widened), *fit)


def _clustering(days: Sequence[float]) -> float:
    """The gaps' squared coefficient of variation, as in the Lewis-Robinson test, but never under a Poisson's 1.

    The variance comes from successive differences, which a trend itself does little to inflate.
    """
    gaps = [later - earlier for earlier, later in pairwise(days)]
    if len(gaps) < 2 or not any(gaps):
        return max(1.0, len(days) * (not any(gaps)))  # failures at one moment are worth one
    variance = sum((b - a) ** 2 for a, b in pairwise(gaps)) / (2 * (len(gaps) - 1))
    return max(1.0, variance / (sum(gaps) / len(gaps)) ** 2)


def _crow_amsaa(runs: Sequence[Run]) -> tuple[Estimate, float] | None:
    """By maximum likelihood, with one shape and scale for all the runs."""
    from scipy.optimize import brentq
    from scipy.special import gammaincinv, logsumexp, softmax

    logs = np.log([day for run in runs for day in run.failures if day > 0])
    ends, mean_log, count = np.log([run.days for run in runs]), float(logs.mean()), len(logs)

    def score(beta: float) -> float:
        return float(1 / beta + mean_log - softmax(beta * ends) @ ends)

    if ends.min() == ends.max():
        beta = 1 / float(ends[0] - mean_log)
        log_exposure = math.log(len(ends)) + beta * float(ends[0])
    elif score(_SHAPES[0]) > 0 > score(_SHAPES[1]):
        beta = float(brentq(score, *_SHAPES))
        log_exposure = float(logsumexp(beta * ends))
    else:
        return None
    low, high = (float(beta * gammaincinv(count, tail) / count) for tail in TAILS)
    return Estimate(beta, low, high), math.exp((log_exposure - math.log(count)) / beta)
