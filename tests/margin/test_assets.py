import math
import runpy

import numpy as np
import pytest
from builders import ROOT
from scipy import stats
from sklearn.linear_model import LogisticRegression

from erkb import InputError, margin

RNG = np.random.default_rng(0)
HEALTHY, FAULTY = RNG.normal(0, 1, (200, 2)) * [1, 100], RNG.normal(6, 1, (200, 2)) * [1, 100]


@pytest.mark.parametrize(
    ("margin_of", "readings", "expected"),
    [
        (lambda x: margin.limit_margin(x, 60, upper=100), [50, 70, 120], [1, 0.75, 0]),
        (lambda x: margin.limit_margin(x, 60, lower=40), [30, 45, 70], [0, 0.25, 1]),
        (lambda x: margin.limit_margin(x, 60, lower=40, upper=100), [45, 60, 70], [0.25, 1, 0.75]),
        (lambda x: margin.age_margin(x, 10), [0, 4, 11], [1, 0.6, 0]),
        (lambda x: margin.age_margin(x, [8, 12]), [4], [0.6]),
        (lambda x: margin.vibration_margin(x, 2, 6), [1, 3, 7], [1, 0.75, 0]),
        (lambda x: margin.sideband_margin(x, 65), [70, 50, 40], [1, 0.25, 0]),
        (margin.flag_margin, [0, 1], [1, 0]),
        (lambda x: margin.remaining_life_margin(x, stats.expon(scale=10)), [10], [1 / math.e]),
        (lambda x: margin.remaining_life_margin(x, stats.uniform(0, 200), "percentile"), [4, 20], [0.6, 0]),
        (lambda x: margin.remaining_life_margin(x, [1, 2, 3, 4]), [2.5], [0.5]),
    ],
)
def test_formulas_are_clipped_and_keep_gaps(margin_of, readings, expected):
    assert margin_of([*readings, np.nan]) == pytest.approx([*expected, np.nan], nan_ok=True)


def test_rms_and_sidebands_of_a_raw_signal():
    times = np.arange(20_000) / 2000
    line, sideband = (np.sin(2 * np.pi * frequency * times) for frequency in (60, 60 * (1 - 2 * 0.021)))
    assert margin.rms(3 * line) == pytest.approx(3 / math.sqrt(2))
    assert margin.sideband_gap(line + 10 ** (-50 / 20) * sideband, 2000, 60, 0.021) == pytest.approx(50, abs=0.1)


@pytest.mark.parametrize(
    "call",
    [
        lambda: margin.sideband_margin(50, healthy_gap=40),
        lambda: margin.sideband_gap(np.ones(100), 2000, 60, 0.02),
        lambda: margin.limit_margin(1, best=5, upper=4),
        lambda: margin.fit_aakr(HEALTHY)([[1, 2, 3]]),
        lambda: margin.fit_distance(HEALTHY, FAULTY[:1]),
    ],
)
def test_settings_that_would_mislead_are_refused(call):
    with pytest.raises(InputError):
        call()


def by_classifier(healthy, faulty):
    model = LogisticRegression(max_iter=1000).fit(np.vstack([healthy, faulty]), ["ok"] * 200 + ["bad"] * 200)
    return lambda rows: margin.classifier_margin(model, rows, "ok")


@pytest.mark.parametrize(
    "fit",
    [lambda good, _: margin.fit_aakr(good), margin.fit_distance, margin.fit_density, margin.fit_nearest, by_classifier],
)
def test_learnt_margins_part_the_populations_and_survive_far_readings(fit):
    good, bad, far, gap = fit(HEALTHY, FAULTY)([[0, 0], [6, 600], [600, 60_000], [0, np.nan]])
    assert good > 0.9
    assert bad < 0.1
    assert 0 <= far <= 0.5
    assert np.isnan(gap)


def test_distance_and_nearest_by_hand():
    healthy, faulty = [0, 1], [5, 6]
    assert margin.fit_distance(healthy, faulty)([2]) == pytest.approx([3 / (3 + 1)])
    assert margin.fit_nearest(healthy, faulty, k=3)([2]) == pytest.approx([(1 + 1 / 4) / (1 + 1 / 4 + 1 / 9)])


def test_a_faulty_example_inside_the_healthy_envelope_counts_as_healthy():
    assert margin.fit_nearest([0, 4], [2, 9], k=1)([2, 9]) == pytest.approx([1, 0])


def test_aakr_by_hand():
    expected = math.tanh(3)  # the points -1 and 1, weighted by Gaussian kernels at 3
    assert margin.fit_aakr([-1, 1], 1)([3]) == pytest.approx([math.exp(-((3 - expected) ** 2))])


@pytest.mark.parametrize("method", ["aakr", "distance", "density", "nearest", "classifier"])
def test_margins_fall_in_the_faults_of_a_real_pump_loop(reference, method):
    skab = runpy.run_path(ROOT / "benchmarks/skab.py")
    runs = {name: (rows[::8], bad[::8]) for name, (rows, bad) in skab["read_runs"](reference / "sensors/skab").items()}
    margins, faulty = map(np.concatenate, zip(*skab["left_out_margins"](skab["METHODS"][method], runs), strict=True))
    assert margins[faulty].mean() < margins[~faulty].mean() - 0.1
