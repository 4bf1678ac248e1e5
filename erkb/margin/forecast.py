"""Forecasts by random walks over past changes (Mandelli, Wang and Hess 2023, Figs 12-13), and urgency."""

import numpy as np
from numpy.typing import ArrayLike

from erkb.faulttree.diagram import Floats
from erkb.margin.inputs import require


def forecast(history: ArrayLike, steps: int, *, paths: int = 500, seed: int = 0, repair: float = 0.2) -> Floats:
    """Possible futures with no maintenance, of shape (paths, steps, ...), for margins at even times on axis 0.

    Each step draws one past time's changes for all margins together, so that their correlation is kept. A rise of
    over `repair` was maintenance and is not drawn, nor is a gap. A margin that reaches 0 stays there. One with no
    usable change, or no last value, is NaN.
    """
    past = np.asarray(history, dtype=float)
    require(
        past.ndim and len(past) >= 2 and steps >= 1 and paths >= 1,
        "there is too little to forecast.",
        "give two times.",
    )
    changes = np.diff(past.reshape(len(past), -1), axis=0)
    generator = np.random.default_rng(seed)
    drawn = changes[generator.integers(len(changes), size=(paths, steps))]
    for column, own in enumerate(changes.T):
        usable, unusable = own[own <= repair], ~(drawn[..., column] <= repair)
        drawn[unusable, column] = generator.choice(usable, unusable.sum()) if len(usable) else np.nan
    level = np.broadcast_to(past[-1].reshape(-1), drawn[:, 0].shape)
    for step in range(steps):
        level = drawn[:, step] = np.where(level <= 0, 0.0, np.clip(level + drawn[:, step], 0, 1))
    return drawn.reshape(paths, steps, *past.shape[1:])


def time_to_failure(futures: ArrayLike, quantiles: ArrayLike = 0.5) -> Floats:
    """Quantiles, over the paths, of the steps until a margin is 0. Infinite where that lies beyond the forecast."""
    margins = np.asarray(futures, dtype=float)
    failed = margins <= 1e-9
    steps = np.where(failed.any(axis=1), failed.argmax(axis=1) + 1.0, np.inf)
    return np.quantile(np.where(np.isnan(margins).any(axis=1), np.nan, steps), quantiles, axis=0, method="lower")  # type: ignore[call-overload]


def urgency(failure_time: ArrayLike, restoration_time: ArrayLike) -> Floats:
    """The time left before restoration must begin (INL report, 5.1). Below 0, it is already too late."""
    return np.subtract(failure_time, restoration_time, dtype=float)
