"""Margins from one kind of reading. Each is clipped to [0, 1], and a missing reading (NaN) gives NaN."""

from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from erkb.faulttree.diagram import Floats
from erkb.margin.inputs import one_of, require

FAULTY_GAP_DB = 45.0  # sidebands closer than this to the supply's line mean broken rotor bars


def _between(value: ArrayLike, failed: ArrayLike, healthy: ArrayLike) -> Floats:
    return np.clip(np.subtract(value, failed, dtype=float) / np.subtract(healthy, failed), 0, 1) + 0.0


def limit_margin(value: ArrayLike, best: float, *, upper: float | None = None, lower: float | None = None) -> Floats:
    """(limit - value) / (limit - best), for the nearer of the limits.

    >>> float(limit_margin(85, best=60, upper=110))
    0.5
    """
    require(upper is not None or lower is not None, "there is no limit.", "give upper, lower or both.")
    ordered = (upper is None or upper > best) and (lower is None or lower < best)
    require(ordered, "the best value is not within the limits.", "make lower < best < upper.")
    return np.minimum.reduce([_between(value, limit, best) for limit in (upper, lower) if limit is not None])


def age_margin(age: ArrayLike, mttf: ArrayLike) -> Floats:
    """(MTTF - age) / MTTF. `mttf` is a mean time to failure, or the observed failure times to take the mean of."""
    times = np.asarray(mttf, dtype=float)
    require(times.size and (times > 0).all(), "a time to failure is not above 0.", "give it in the age's unit.")
    return _between(age, times.mean(), 0.0)


def rms(signal: ArrayLike) -> Floats:
    """The root mean square along the last axis."""
    return np.sqrt(np.mean(np.square(np.asarray(signal, dtype=float)), axis=-1))


def vibration_margin(level: ArrayLike, normal: float, damaged: float) -> Floats:
    """(damaged - level) / (damaged - normal), for RMS levels."""
    require(damaged > normal, "the damaged level is not above the normal one.", "check the two.")
    return _between(level, damaged, normal)


def sideband_gap(current: ArrayLike, sample_rate: float, supply_frequency: float, slip: float) -> Floats:
    """How many dB the stronger sideband at f(1 ± 2s) lies below the line at f, for a raw signal on the last axis."""
    from scipy.signal import get_window

    signal = np.atleast_1d(np.asarray(current, dtype=float))
    require(0 < slip < 0.5 and supply_frequency > 0, "the slip or frequency is impossible.", "give slip as a fraction.")
    frequencies = supply_frequency * np.array([1, 1 - 2 * slip, 1 + 2 * slip])
    require(sample_rate > 2 * frequencies[2], "the signal is sampled too slowly.", "sample at over twice the sideband.")
    # The window's own main lobe is four bins wide each side, and would be read as a sideband.
    seconds = 5 / (2 * slip * supply_frequency)
    require(signal.shape[-1] >= seconds * sample_rate, "the signal is too short.", f"record {seconds:.2g} s or more.")
    phases = np.outer(np.arange(signal.shape[-1]) / sample_rate, -2j * np.pi * frequencies)
    amplitudes = np.abs((signal * get_window("blackmanharris", signal.shape[-1])) @ np.exp(phases))
    with np.errstate(divide="ignore", invalid="ignore"):
        return 20 * np.log10(amplitudes[..., 0] / amplitudes[..., 1:].max(axis=-1))


def sideband_margin(gap: ArrayLike, healthy_gap: float) -> Floats:
    """(gap - 45) / (healthy gap - 45), in dB."""
    require(healthy_gap > FAULTY_GAP_DB, "the healthy gap is not above 45 dB.", "measure it on a sound motor.")
    return _between(gap, FAULTY_GAP_DB, healthy_gap)


def flag_margin(anomalous: ArrayLike) -> Floats:
    """0 where the flag is set, and 1 where it is not."""
    return 1 - np.sign(np.abs(np.asarray(anomalous, dtype=float)))


def remaining_life_margin(time: ArrayLike, life: Any, method: Literal["cdf", "percentile"] = "cdf") -> Floats:
    """1 - CDF(t), or (p5 - t) / p5. `life` is a frozen scipy distribution of the time of failure, or samples of it."""
    one_of(method, ("cdf", "percentile"), "method")
    times = np.asarray(time, dtype=float)
    samples = None if hasattr(life, "cdf") else np.sort(np.ravel(np.asarray(life, dtype=float)))
    require(
        samples is None or (samples.size and np.isfinite(samples).all()),
        "the samples are not all known.",
        "check them.",
    )
    if method == "percentile":
        early = life.ppf(0.05) if samples is None else np.quantile(samples, 0.05)
        return _between(times, early, 0.0) if early > 0 else times * 0.0
    failed = life.cdf(times) if samples is None else np.searchsorted(samples, times, side="right") / len(samples)
    return np.where(np.isnan(times), np.nan, 1 - failed)[()]
