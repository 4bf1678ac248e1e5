"""Rates, repair times and availability, each with its 90% interval. Both times are taken as exponential."""

from erkb.risk.estimate import Estimate

TAILS = (0.05, 0.95)


def rate(failures: int, days: float) -> Estimate:
    """Failures a day, with Garwood's exact interval for a count over a fixed time."""
    from scipy.special import gammaincinv

    low = gammaincinv(failures, TAILS[0]) if failures else 0.0
    return Estimate(failures / days, float(low / days), float(gammaincinv(failures + 1, TAILS[1]) / days))


def mean_time(total: float, count: int) -> Estimate:
    """The mean of so many whole durations."""
    from scipy.special import gammaincinv

    high, low = (float(total / gammaincinv(count, tail)) for tail in TAILS)
    return Estimate(total / count, low, high)


def availability(hours_down: float, hours_observed: float, failures: int, repairs_timed: int) -> Estimate:
    """The share of the time that it was up. The ratio of two exponential means follows an F distribution."""
    from scipy.special import fdtri

    odds = hours_down / (hours_observed - hours_down)
    high, low = (float(1 / (1 + odds * fdtri(2 * failures, 2 * repairs_timed, tail))) for tail in TAILS)
    return Estimate(1 / (1 + odds), low, high)
