"""Minimal sets, path-set margins, trajectories and probability, against brute force."""

import math
import subprocess
import sys

import numpy as np
import pytest
from builders import minimal_sets, random_tree, subsets, top_fails, tree_of_cut_sets

from erkb import margin


def case(seed, **options):
    rng = np.random.default_rng(seed)
    tree = random_tree(rng, **options)
    values = rng.choice([0.25, 0.5, 1.0], len(tree.events)) if seed % 2 else rng.uniform(0.05, 1, len(tree.events))
    return tree, dict(zip(tree.events, values, strict=True))


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.parametrize("sets", ["cut", "path"])
def test_sets_are_counted_and_listed_shortest_first(seed, sets):
    tree, _ = case(seed)
    expected, listed = minimal_sets(tree, paths=sets == "path"), list(margin.list_sets(tree, sets))
    assert margin.count_sets(tree, sets) == len(listed) == len(expected)
    assert set(map(frozenset, listed)) == set(expected)
    assert [len(events) for events in listed] == [len(events) for events in expected]


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.parametrize(("metric", "order"), [("euclidean", 2), ("manhattan", 1)])
def test_path_set_margins(seed, metric, order):
    tree, margins = case(seed)
    paths, options = minimal_sets(tree, paths=True), {"sets": "path", "metric": metric}

    def by_hand(**changed):
        return np.linalg.norm([min((margins | changed)[event] for event in path) for path in paths], order)

    assert margin.system_margin(tree, margins, **options) == pytest.approx(by_hand())
    falling = [(by_hand() - by_hand(**{event: value - 1e-7})) / 1e-7 for event, value in margins.items()]
    assert margin.importance(tree, margins, **options) == pytest.approx(falling, abs=1e-5)
    gains = [by_hand(**{event: 1}) - by_hand() for event in margins]
    assert margin.restoration_gain(tree, margins, **options) == pytest.approx(gains)
    healthiest = margin.healthiest_path_sets(tree, margins, 3)
    assert [value for value, _ in healthiest] == sorted((min(map(margins.get, p)) for p in paths), reverse=True)[:3]
    assert all(frozenset(path) in paths and value == min(map(margins.get, path)) for value, path in healthiest)


@pytest.mark.parametrize("seed", range(30))
def test_probability_is_the_sum_over_failing_states_even_with_negation(seed):
    tree, chances = case(seed, operators=("and", "or", "atleast", "not", "xor"))
    failing = (failed for failed in subsets(tree.events) if top_fails(tree, failed))
    expected = sum(math.prod(p if event in failed else 1 - p for event, p in chances.items()) for failed in failing)
    assert margin.probability(tree, chances) == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(10))
def test_the_trajectory_margin_is_the_length_walked_in_small_steps(seed):
    tree, margins = case(seed)
    rates = dict(zip(tree.events, -np.random.default_rng(seed).uniform(0.5, 2, len(margins)), strict=True))
    times = np.linspace(0, 2, 20_001)

    def walked(events):
        points = np.array([np.maximum(margins[event] + rates[event] * times, 0) for event in events])
        return np.linalg.norm(np.diff(points), axis=0).sum()

    found = margin.system_margin(tree, margins, metric="trajectory", rates=rates)
    assert found == pytest.approx(min(map(walked, minimal_sets(tree))), abs=1e-3)
    lower, upper = (margin.system_margin(tree, margins, metric=metric) for metric in ("euclidean", "manhattan"))
    assert lower - 1e-12 <= found <= upper + 1e-12


def test_many_rows_give_what_each_gives_alone():
    tree = tree_of_cut_sets("A", "BC", "CDE")
    rows = np.random.default_rng(0).random((2, 3, 5))
    alone = [[margin.system_margin(tree, row) for row in block] for block in rows]
    assert margin.system_margin(tree, rows) == pytest.approx(np.array(alone))


def test_the_library_does_not_load_spacy():
    code = "import sys, erkb.margin; print('spacy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"
