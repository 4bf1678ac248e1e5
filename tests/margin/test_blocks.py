import math

import numpy as np
import pytest

from erkb import InputError, load_plant, margin

ASSETS = "".join(f'[[assets]]\ntag = "{tag}"\n' for tag in "ABC")
MARGINS = {"A": 0.3, "B": 0.4, "C": 0.9}


def block(name, kind, members, more=""):
    return f'[[blocks]]\nname = "{name}"\nkind = "{kind}"\nmembers = {list(members)}\n{more}\n'


@pytest.mark.parametrize(
    ("blocks", "expected"),
    [
        (block("S", "series", "ABC"), 0.3),
        (block("S", "parallel", "ABC"), math.hypot(0.3, 0.4, 0.9)),
        (block("S", "standby", "ABC"), 1.6),
        (block("S", "k_of_n", "ABC", "k = 2"), 0.5),
        (block("S", "parallel", "TC") + block("T", "standby", "AB"), math.hypot(0.7, 0.9)),
        (block("S", "standby", "TC") + block("T", "parallel", "AB"), 1.4),
    ],
)
def test_block_diagrams_in_a_plant_file(write, blocks, expected):
    tree = load_plant(write("plant.toml", ASSETS + blocks)).tree
    assert margin.system_margin(tree, MARGINS) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("blocks", "message"),
    [
        (block("S", "series", "AZ"), '"Z" is no asset'),
        (block("S", "k_of_n", "AB", "k = 3"), "k is 3"),
        (block("S", "series", "AT") + block("T", "series", "BS"), "cycle"),
        (block("S", "series", "AB") + block("T", "series", "C"), "not one diagram"),
        (block("S", "series", "AT") + block("T", "standby", "AB"), "count twice"),
    ],
)
def test_unsound_diagrams_are_refused(write, blocks, message):
    with pytest.raises(InputError, match=message):
        load_plant(write("plant.toml", ASSETS + blocks))


@pytest.mark.parametrize(
    ("kind", "rates", "k", "reliability", "mttf"),
    [
        ("series", [1, 2], None, lambda t: np.exp(-3 * t), 1 / 3),
        ("parallel", [1, 2], None, lambda t: np.exp(-t) + np.exp(-2 * t) - np.exp(-3 * t), 1 + 1 / 2 - 1 / 3),
        ("standby", [2, 2], None, lambda t: np.exp(-2 * t) * (1 + 2 * t), 1),
        ("k_of_n", [1, 1, 1], 2, lambda t: 3 * np.exp(-2 * t) - 2 * np.exp(-3 * t), 5 / 6),
    ],
)
def test_textbook_reliability_and_mttf(kind, rates, k, reliability, mttf):
    times = np.array([0, 0.5, 3])
    assert margin.block_reliability(kind, rates, times, k) == pytest.approx(reliability(times))
    assert margin.block_mttf(kind, rates, k) == pytest.approx(mttf)
