import numpy as np
import pytest
from builders import random_tree, subsets, top_fails

from erkb.core.errors import InputError
from erkb.faulttree.tree import FaultTree, Gate
from erkb.margin.single_points import SinglePoints


def exposed_by_trial(tree, failed):
    if top_fails(tree, failed):
        return []
    return [event for event in tree.events if top_fails(tree, failed | {event}) and not top_fails(tree, {event})]


@pytest.mark.parametrize("seed", range(60))
def test_exposed_events_agree_with_trying_each(seed):
    """Every set of failures, in a random order, so that each answer is an update of an unrelated one."""
    rng = np.random.default_rng(seed)
    tree = random_tree(rng)
    points, cases = SinglePoints(tree), list(subsets(tree.events))
    for n in rng.permutation(len(cases)):
        points.set_failed(cases[n])
        assert list(points.events_in(points.exposed(tree.top))) == exposed_by_trial(tree, cases[n])
        assert points.has_failed(tree.top) == top_fails(tree, cases[n])


def test_house_events_count_as_they_are_set():
    gates = {"on": Gate("and", ()), "off": Gate("or", ()), "top": Gate("atleast", ("on", "off", "A", "B", "C"), 3)}
    points = SinglePoints(FaultTree("top", gates))
    points.set_failed({"A"})
    assert list(points.events_in(points.exposed("top"))) == ["B", "C"]


def test_one_failure_in_a_large_tree_reads_only_the_gates_above_it():
    pairs = {f"g{n}": Gate("and", (f"a{n}", f"b{n}")) for n in range(3000)}
    points = SinglePoints(FaultTree("top", pairs | {"top": Gate("or", tuple(pairs))}))
    before = points.steps
    points.set_failed({"a17"})
    assert list(points.events_in(points.exposed("top"))) == ["b17"]
    assert points.steps - before == 2 + len(pairs)


def test_a_tree_with_a_not_gate_is_refused():
    with pytest.raises(InputError, match="NOT gate"):
        SinglePoints(FaultTree("top", {"top": Gate("not", ("A",))}))
