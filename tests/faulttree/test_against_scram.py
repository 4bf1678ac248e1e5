"""Small generated models, solved by erkb and by SCRAM."""

import shutil
import subprocess
from itertools import product
from random import Random

import pytest
from lxml import etree
from lxml.builder import E

from erkb.faulttree.common_cause import with_common_causes
from erkb.margin import list_sets, load_tree, probability

COHERENT = ("and", "or", "atleast")
ALL = (*COHERENT, "not", "xor", "nand", "nor", "imply", "iff", "cardinality")


def number(value):
    return E.float(value=repr(value))


def expression(rng):
    def between(low, high):
        return number(rng.uniform(low, high))

    rate, time = E.parameter(name="rate", unit="hours-1"), E("system-mission-time")
    forms = [
        ("exponential", rate, time),
        ("Weibull", between(1e4, 1e5), between(0.5, 3), between(0, 5000), time),
        ("GLM", between(0, 0.1), rate, between(0, 1e-3), time),
        ("periodic-test", rate, between(500, 5000), between(0, 1e4), time),
        ("periodic-test", rate, between(1e-3, 0.1), between(500, 5000), between(0, 1e4), time),
        ("gamma-deviate", between(1, 3), between(1e-3, 1e-2)),
        ("uniform-deviate", between(0, 0.1), between(0.1, 0.5)),
        ("normal-deviate", between(0.1, 0.3), between(1e-3, 1e-2)),
        ("lognormal-deviate", between(1e-3, 1e-2), between(1.5, 4), number(0.95)),
        ("beta-deviate", between(1, 3), between(20, 50)),
        ("histogram", number(0), E.bin(between(0.01, 0.1), between(1, 5)), E.bin(between(0.2, 0.5), between(1, 5))),
        ("ite", E.lt(between(0, 1), between(0, 1)), between(0, 0.5), between(0, 0.5)),
        ("mul", between(0, 1), E.sqrt(between(0, 1))),
    ]
    tag, *arguments = rng.choice(forms)
    return E(tag, *arguments) if rng.random() < 0.7 else between(0, 0.5)


def group(rng, name, members):
    """Its factors may stop early, come in any order, and leave out the levels that follow from the order."""
    model = rng.choice(["beta-factor", "MGL", "alpha-factor", "phi-factor"])
    lowest = {"beta-factor": len(members), "MGL": 2}.get(model, 1)
    values = {level: rng.uniform(0.02, 0.6) for level in range(lowest, rng.randint(max(lowest, 2), len(members)) + 1)}
    whole = sum(values.values()) if model == "phi-factor" else 1
    factors, previous = E.factors(), lowest - 1
    for level in rng.sample(list(values), len(values)) if rng.random() < 0.4 else values:
        stated = {} if level == previous + 1 and rng.random() < 0.6 else {"level": str(level)}
        factors.append(E.factor(number(values[level] / whole), stated))
        previous = level
    listed = E.members(*(E("basic-event", name=member) for member in members))
    return E("define-CCF-group", listed, E.distribution(expression(rng)), factors, name=name, model=model)


def formula(rng, operator, names):
    """The formula for erkb, and the same for SCRAM 0.16, which lacks imply, iff and cardinality."""
    inputs = names[: {"not": 1, "xor": 2, "imply": 2, "iff": 2}.get(operator, len(names))]
    limits = {}
    if operator == "atleast":
        limits = {"min": str(rng.randint(2, len(inputs) - 1))}
    if operator == "cardinality":
        least = rng.randint(1, len(inputs) - 1)
        limits = {"min": str(least), "max": str(most := rng.randint(least, len(inputs)))}
    ours, theirs = (E(operator, limits, *(E.event(name=name) for name in inputs)) for _ in range(2))
    truths = {
        "imply": lambda row: row[0] <= row[1],
        "iff": lambda row: row[0] == row[1],
        "cardinality": lambda row: least <= sum(row) <= most,
    }
    if operator in truths:
        theirs = E("or")
        for row in filter(truths[operator], product((0, 1), repeat=len(inputs))):
            events = (E.event(name=name) for name in inputs)
            theirs.append(E("and", *(e if failed else E("not", e) for e, failed in zip(events, row, strict=True))))
    return ours, theirs


def generate(seed):
    """The model as erkb reads it, and as SCRAM does. Each gate feeds the next, and the last is the top."""
    rng = Random(seed)
    operators = rng.choice([COHERENT, ALL])
    events = [f"e{n}" for n in range(rng.randint(6, 9))]
    first, second = rng.randint(2, 4), rng.choice([0, 2])
    data = [E("define-parameter", number(rng.uniform(1e-6, 1e-4)), name="rate", unit="hours-1")]
    data.append(E("define-house-event", E.constant(value=rng.choice(["true", "false"])), name="house"))
    data += [E("define-basic-event", expression(rng), name=name) for name in events[first + second :]]
    data.append(group(rng, "first", events[:first]))
    if second:
        data.append(group(rng, "second", events[first : first + second]))
    gates, formulas = [], []
    for n in range(rng.randint(1, 5)):
        names = gates[-1:] + rng.sample([*events, "house", *gates[:-1]], 3)
        formulas.append(formula(rng, rng.choice(operators), names))
        gates.append(f"g{n}")
    models = []
    for own in zip(*formulas, strict=True):
        defined = (E("define-gate", body, name=name) for name, body in zip(gates, own, strict=True))
        models.append(etree.tostring(E("opsa-mef", E("define-fault-tree", *defined, *data, name="T"))))
    return models


def solved_by_scram(path):
    """The top probability, and the cut sets with common-cause events named as erkb names them."""
    command = ["scram", "--bdd", "--probability", "1", "--ccf", "1", path]
    result = etree.fromstring(subprocess.check_output(command)).find("results/sum-of-products")
    sets = {
        frozenset(event.get("name") or f"[{' '.join(member.get('name') for member in event)}]" for event in cut_set)
        for cut_set in result.iter("product")
    }
    return float(result.get("probability")), sets


@pytest.mark.parametrize("seed", range(60))
def test_generated_models_agree_with_scram(write, lacking, seed):
    if not shutil.which("scram"):
        lacking("needs scram")
    ours, theirs = generate(seed)
    tree = with_common_causes(load_tree(write("ours.xml", ours)))
    expected, cut_sets = solved_by_scram(write("theirs.xml", theirs))
    assert probability(tree) == pytest.approx(expected, rel=1e-5)  # SCRAM prints six digits
    if tree.is_coherent:
        assert set(map(frozenset, list_sets(tree))) == cut_sets
