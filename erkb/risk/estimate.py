"""Failure parameters from observed failures, each with its 90% interval."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from erkb.core.errors import Code, InputError

_TAILS = (0.05, 0.95)
_PRIOR_FAILURES = 0.5  # Jeffreys's; with a mean it is the constrained noninformative prior
_SHAPES = (0.02, 50.0)
_WIDEST = 300  # an interval's logarithm, beyond which it would overflow


@dataclass(frozen=True)
class Estimate:
    value: float
    low: float
    high: float


def _require(holds: bool, cause: str, remedy: str) -> None:
    if not holds:
        raise InputError(Code.ARGUMENT, cause, remedy)


def update_rate(failures: int, hours: float, prior: float | None = None) -> Estimate:
    """The posterior mean of a constant rate, from a gamma prior with the mean `prior`."""
    from scipy.stats import gamma

    _require(
        failures >= 0 and hours > 0 and (prior is None or prior > 0),
        "there is no exposure, or no prior.",
        "give hours and a prior above 0.",
    )
    posterior = gamma(_PRIOR_FAILURES + failures, scale=1 / (hours + (_PRIOR_FAILURES / prior if prior else 0)))
    return Estimate(float(posterior.mean()), *posterior.ppf(_TAILS).tolist())


def update_probability(failures: int, demands: int, prior: float | None = None) -> Estimate:
    """The posterior mean of a chance of failure on demand, from a beta prior with the mean `prior`."""
    from scipy.stats import beta

    _require(0 <= failures <= demands > 0, f"there are {failures} failures in {demands} demands.", "check the counts.")
    _require(prior is None or 0 < prior < 1, "the prior is not between 0 and 1.", "correct it.")
    posterior = beta(_PRIOR_FAILURES + failures, _PRIOR_FAILURES * (1 / (prior or 0.5) - 1) + demands - failures)
    return Estimate(float(posterior.mean()), *posterior.ppf(_TAILS).tolist())


def fit_weibull(lives: Sequence[float], survived: Sequence[float] = ()) -> tuple[Estimate, Estimate]:
    """Scale and shape by maximum likelihood, with `survived` censored. Intervals are normal in the logarithms."""
    return fit_truncated_weibull(lives, survived, entry=0)


def fit_truncated_weibull(lives: Sequence[float], survived: Sequence[float], entry: float) -> tuple[Estimate, Estimate]:
    """As `fit_weibull`, where no life shorter than `entry` could have been seen."""
    from scipy.optimize import brentq

    ages, count = np.array([*lives, *survived], dtype=float), len(lives)
    _require(bool(np.all((ages > entry) & np.isfinite(ages))), f"an age is not above {entry:g}.", "correct it.")
    # Each age adds its cumulative hazard, less that at entry. Ages are in units of the longest, against overflow.
    unit = float(ages.max(initial=entry or 1e-300))
    logs = np.log(np.append(ages, entry or unit) / unit)
    signs = np.append(np.ones(len(ages)), -len(ages) if entry else 0)

    def score(shape: float) -> float:
        hazards = signs * np.exp(shape * logs)
        return float(1 / shape + logs[:count].mean() - hazards @ logs / hazards.sum())

    enough = len(set(lives)) >= 2 and score(_SHAPES[0]) > 0 > score(_SHAPES[1])
    _require(enough, "the failures are too few or too alike to give a Weibull shape.", "estimate a constant rate.")
    shape = brentq(score, *_SHAPES)
    log_scale = np.log(signs @ np.exp(shape * logs) / count) / shape
    z = shape * (logs - log_scale)
    hazards = signs * np.exp(z)
    cross = -shape * (z @ hazards)
    information = [[shape**2 * count, cross], [cross, count + z**2 @ hazards]]
    errors = np.sqrt(np.diag(np.linalg.inv(information)))
    spreads = np.exp(np.minimum(NormalDist().inv_cdf(_TAILS[1]) * errors, _WIDEST)).tolist()
    values = (unit * float(np.exp(log_scale)), shape)
    scale, shape = (
        Estimate(value, value / spread, value * spread) for value, spread in zip(values, spreads, strict=True)
    )
    return scale, shape
