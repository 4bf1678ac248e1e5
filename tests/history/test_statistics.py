"""Rates, trends and lives, against `lifelines` and `reliability`, and against seeded simulations."""

import matplotlib
import numpy as np
import pytest
from scipy.stats import chi2

from erkb.history import rates
from erkb.history.lives import kaplan_meier, life
from erkb.history.trend import Run, trend


def power_law(random, beta, expected, days=1000.0):
    """Given their number, such a process's failures are independent, with (t / days) ** beta uniform."""
    return Run(sorted(days * random.random(random.poisson(expected)) ** (1 / beta)), days)


def censored_lives(random, shape, count):
    lives, removals = 100 * random.weibull(shape, count), random.uniform(0, 300, count)
    return list(zip(np.minimum(lives, removals).tolist(), (lives <= removals).tolist(), strict=True))


@pytest.fixture(scope="module")
def peer():
    matplotlib.use("Agg")
    from reliability import Fitters, Repairable_systems

    return Fitters, Repairable_systems


@pytest.mark.filterwarnings("ignore")
def test_the_trend_agrees_with_reliability(peer):
    run = power_law(np.random.default_rng(1), 1.8, 40)
    quiet = {"show_plot": False, "print_results": False}
    gaps = np.diff([0, *run.failures])
    assert trend([run], 8).laplace == pytest.approx(peer[1].ROCOF(gaps, test_end=run.days, **quiet).U)
    to_the_last = trend([Run(run.failures, run.failures[-1])], 8)
    assert to_the_last.laplace == pytest.approx(peer[1].ROCOF(gaps, **quiet).U)
    growth = peer[1].reliability_growth(run.failures, model="Crow-AMSAA", target_MTBF=1, **quiet)
    assert to_the_last.beta.value == pytest.approx(growth.Beta)
    assert to_the_last.scale_days**-to_the_last.beta.value == pytest.approx(growth.Lambda)


@pytest.mark.filterwarnings("ignore")
def test_lives_agree_with_lifelines_and_reliability(peer):
    from lifelines import KaplanMeierFitter, WeibullFitter

    lives = [(round(days) + 1, is_failure) for days, is_failure in censored_lives(np.random.default_rng(2), 1.7, 80)]
    days, ended = zip(*lives, strict=True)
    failed, censored = [d for d, e in lives if e], [d for d, e in lives if not e]
    ours, weibull, steps = life(lives, 8), WeibullFitter().fit(days, ended), KaplanMeierFitter().fit(days, ended)
    assert (ours.shape.value, ours.scale_days.value) == pytest.approx((weibull.rho_, weibull.lambda_), rel=1e-4)
    assert ours.b10_days == pytest.approx(weibull.percentile(0.9), rel=1e-3)
    assert ours.median_days == steps.median_survival_time_
    ages, shares = zip(*kaplan_meier(failed, censored), strict=True)
    assert shares == pytest.approx(steps.survival_function_at_times(ages).tolist())
    fit = peer[0].Fit_Weibull_2P(failed, censored, CI=0.9, show_probability_plot=False, print_results=False)
    assert (ours.shape.low, ours.shape.high) == pytest.approx((fit.beta_lower, fit.beta_upper), rel=1e-3)


@pytest.mark.filterwarnings("ignore")
def test_truncated_lives_agree_with_lifelines():
    from lifelines import WeibullFitter

    lives = censored_lives(np.random.default_rng(8), 1.3, 200)
    days, ended = zip(*(each for each in lives if each[0] > 30), strict=True)
    ours, theirs = life(lives, 8, shortest=30), WeibullFitter().fit(days, ended, entry=[30] * len(days))
    assert (ours.shape.value, ours.scale_days.value) == pytest.approx((theirs.rho_, theirs.lambda_), rel=1e-3)
    error = np.log(ours.shape.high / ours.shape.value) / 1.6449 * ours.shape.value
    assert error == pytest.approx(theirs.summary["se(coef)"]["rho_"], rel=1e-2)


@pytest.mark.parametrize(("beta", "direction"), [(0.5, "improving"), (1, "steady"), (2, "worsening")])
def test_a_simulated_trend_is_recovered(beta, direction):
    random = np.random.default_rng(3)
    found = [trend([power_law(random, beta, 80)], 8) for _ in range(200)]
    assert sum(each.direction == direction for each in found) >= 185
    assert 170 <= sum(each.beta.low < beta < each.beta.high for each in found) <= 190


def test_assets_observed_for_different_times_share_one_model():
    random = np.random.default_rng(4)
    found = trend([power_law(random, 1.5, (days / 20) ** 1.5, days) for days in (300, 1000, 2500)], 8)
    assert (found.beta.value, found.scale_days) == (pytest.approx(1.5, abs=0.08), pytest.approx(20, rel=0.25))


def test_failures_that_come_in_clusters_are_no_trend():
    random = np.random.default_rng(5)
    runs = (power_law(random, 1, 25) for _ in range(200))
    found = [trend([Run(sorted(d + n / 100 for d in run.failures for n in range(4)), 1001)], 8) for run in runs]
    assert sum(abs(each.laplace) > 1.96 for each in found) > 40
    assert sum(each.direction != "steady" for each in found) <= 10


@pytest.mark.parametrize(("shape", "pattern"), [(0.6, "early failures"), (1, "no sign of ageing"), (3, "wear-out")])
def test_a_simulated_life_is_recovered(shape, pattern):
    found = life(censored_lives(np.random.default_rng(6), shape, 600), 8)
    assert (found.shape.value, found.scale_days.value) == pytest.approx((shape, 100), rel=0.15)
    assert found.pattern == pattern


def test_too_few_or_too_alike_is_not_enough_data():
    assert trend([Run([1, 2, 3], 10)], 8) is trend([Run([5] * 9, 10)], 8) is None
    assert life([(4, True)] * 3, 8) is life([(4, True)] * 9, 8) is None


def test_the_interval_of_a_rate_is_the_chi_squared_one():
    found = rates.rate(7, 500)
    assert (found.low, found.high) == pytest.approx((chi2.ppf(0.05, 14) / 1000, chi2.ppf(0.95, 16) / 1000))


def test_the_intervals_of_mttr_and_availability_cover():
    random, covered = np.random.default_rng(7), np.zeros(2)
    for _ in range(500):
        up, down = random.exponential(90, 12).sum(), random.exponential(10, 12).sum()
        mttr, availability = rates.mean_time(down, 12), rates.availability(down, up + down, 12, 12)
        covered += mttr.low < 10 < mttr.high, availability.low < 0.9 < availability.high
    assert covered / 500 == pytest.approx([0.9, 0.9], abs=0.04)
