import math

import numpy as np
import pytest
from builders import minimal_sets, random_tree, tree_of_cut_sets

from erkb import InputError, margin
from erkb.faulttree.tree import FaultTree, Gate

FIVE_SETS = tree_of_cut_sets("A", "BD", "BE", "CD", "CE")


def test_language_of_reliability_tables_iii_and_iv():
    margins = {"A": 0.8, "B": 0.5, "C": 0.6, "D": 0.2, "E": 0.3}
    assert margin.system_margin(FIVE_SETS, margins) == pytest.approx(0.5385, abs=5e-5)
    assert margin.importance(FIVE_SETS, margins) == pytest.approx([0, 0.928, 0, 0.371, 0], abs=5e-4)
    assert margin.lowest_cut_sets(FIVE_SETS, margins, 1)[0][1] == ("B", "D")


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.parametrize(("metric", "order"), [("euclidean", 2), ("manhattan", 1)])
def test_random_trees_agree_with_brute_force(seed, metric, order):
    rng = np.random.default_rng(seed)
    tree = random_tree(rng)
    cut_sets = minimal_sets(tree)

    def norms(values):
        by_name = dict(zip(tree.events, values, strict=True))
        return sorted(np.linalg.norm([by_name[event] for event in events], order) for events in cut_sets)

    values = rng.choice([0.25, 0.5, 1.0], len(tree.events)) if seed % 2 else rng.uniform(0.05, 1, len(tree.events))
    now, each = norms(values)[0], np.eye(len(values))
    assert margin.system_margin(tree, values, metric=metric) == pytest.approx(now)
    falling = [(now - norms(values - 1e-7 * one)[0]) / 1e-7 for one in each]
    assert margin.importance(tree, values, metric=metric) == pytest.approx(falling, abs=1e-5)
    gains = [norms(np.maximum(values, one))[0] - now for one in each]
    assert margin.restoration_gain(tree, values, metric=metric) == pytest.approx(gains)
    listed = margin.lowest_cut_sets(tree, values, 1000, metric=metric)
    assert sorted(map(sorted, cut_sets)) == sorted(list(events) for _, events in listed)
    assert [value for value, _ in listed] == pytest.approx(norms(values))


def test_a_failed_asset_in_a_redundant_set_has_no_importance_but_a_gain():
    tree = tree_of_cut_sets("AB")
    assert margin.importance(tree, [0, 1]).tolist() == [0, 1]
    assert margin.restoration_gain(tree, [0, 1]) == pytest.approx([math.sqrt(2) - 1, 0])


def test_time_runs_along_leading_axes_and_unknown_stays_unknown():
    result = margin.system_margin(tree_of_cut_sets("AB"), {"A": [0.3, np.nan], "B": 0.4})
    assert result[0] == pytest.approx(0.5)
    assert np.isnan(result[1])


def test_a_tree_with_negation_has_no_margin():
    tree = FaultTree("top", {"top": Gate("and", ("A", "n")), "n": Gate("not", ("B",))})
    with pytest.raises(InputError, match="NOT gate"):
        margin.system_margin(tree, [1, 1])


@pytest.mark.parametrize("margins", [[1, 1], [1, 1, 1, 1, -0.1], {"A": 1}])
def test_wrong_margins_are_refused(margins):
    with pytest.raises(InputError):
        margin.system_margin(FIVE_SETS, margins)
