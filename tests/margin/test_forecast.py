import numpy as np
import pytest

from erkb import margin


def test_a_steady_fall_goes_on_and_a_repair_is_not_drawn():
    futures = margin.forecast([0.4, 0.3, 0.2, 0.7, 0.6, np.nan, 0.4, 0.3], 5)
    assert np.allclose(futures, [0.2, 0.1, 0, 0, 0])
    assert margin.time_to_failure(futures) == 3
    assert margin.urgency(3, restoration_time=4) == -1


def test_bands_widen_as_the_root_of_time_and_repeat_with_the_seed():
    history = 0.5 + 0.01 * (np.arange(41) % 2)
    futures = margin.forecast(history, 16, paths=4000)
    assert futures[:, [3, 15]].std(axis=0) == pytest.approx([0.02, 0.04], rel=0.05)
    assert np.array_equal(futures, margin.forecast(history, 16, paths=4000))
    assert margin.time_to_failure(futures) == np.inf


def test_a_margin_with_no_past_has_no_forecast():
    futures = margin.forecast([[np.nan, 0.4], [0.9, 0.2]], 3)
    assert margin.time_to_failure(futures) == pytest.approx([np.nan, 1], nan_ok=True)
