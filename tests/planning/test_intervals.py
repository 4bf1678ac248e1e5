"""Martorell et al. (2020), Tables 2 and 3, for a motor-operated valve.

The paper's equations with its Table 1 do not give its printed unavailabilities (see `docs/planning.md`). So in the two
CSV files, only the columns named `published` are its own. The rest come from its equations, worked out apart from erkb.
"""

import csv

import numpy as np
import pytest
from builders import ROOT, mef

from erkb import InputError, planning
from erkb.planning.ageing import unavailability

EXAMPLE = ROOT / "examples/valve-intervals.toml"
FIGURES = ("worst_rate", "worst_demand", "downtime", "unreliability_and_tests", "total", "delta_cdf")
INFERRED_BASELINE = 6.42e-3  # where the paper's delta CDF, plotted against its unavailability, meets zero


def table(number):
    with (ROOT / f"tests/planning/martorell_2020_table_{number}.csv").open(encoding="utf-8") as file:
        return [{key: float(value) for key, value in row.items() if key != "case"} for row in csv.DictReader(file)]


@pytest.fixture(scope="module")
def result():
    return planning.optimise_intervals(EXAMPLE)


def close(value):
    return pytest.approx(value, rel=1e-5, abs=0)


def intervals(optimum):
    return optimum.plan.test_interval, optimum.plan.maintenance_interval


def check_plan(search, row):
    pair, inferred = (int(row["test"]), int(row["maintenance"])), search.changed(baseline=INFERRED_BASELINE)
    for name in row.keys() & FIGURES:
        assert getattr(search.plan(*pair), name) == close(row[name])
    assert inferred.plan(*pair).delta_cdf == close(row["inferred_delta_cdf"])
    from_published = inferred.birnbaum * (row["published_total"] - inferred.baseline)
    assert from_published == pytest.approx(row["published_delta_cdf"], rel=row["delta_cdf_tolerance"])


def test_table_2(result):
    for row in table(2):
        check_plan(result.searches[0], row)


def test_table_3(result):
    for row in table(3):
        search = result.searches[0].changed(**{key: row[key] for key in row if key.endswith("effectiveness")})
        check_plan(search, row)
        best = search.best("total", waive="delta_cdf")
        assert intervals(best) == (row["best_test"], row["best_maintenance"])
        assert best.plan.total == close(row["best_total"])
        assert ("delta_cdf" not in best.plan.breaks) == row["best_meets_limit"]


def test_the_optima_as_recomputed(result):
    (item,), (search,) = result.components, result.searches
    assert item.baseline == close(0.02635756)
    at_published_maintenance = search.best("unreliability_and_tests", maintenance=21840)
    for found, pair, figure, value in (
        (item.optima["OP1"], (2190, 13140), "downtime", 0.000750672),
        (item.optima["OP2"], (624, 13104), "unreliability_and_tests", 0.03795516),
        (at_published_maintenance, (840, 21840), "unreliability_and_tests", 0.04691808),
        (item.optima["OP3"], (936, 936), "total", 0.02675996),
    ):
        assert (intervals(found), getattr(found.plan, figure)) == (pair, close(value))
    assert intervals(search.best("downtime", test=2184)) == (2184, 13104)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("model", ["PAR", "PAS"])
def test_the_closed_form_agrees_with_ageing_test_by_test(result, seed, model):
    rng = np.random.default_rng(seed)
    test, cycle, effect = rng.integers(200, 9000), rng.integers(1, 15), rng.choice([0, 0.3, 1])
    item = (
        result.searches[0]
        .changed(standby_model=model, demand_model=model, standby_effectiveness=effect, demand_effectiveness=effect)
        .item
    )
    tests_old = worst = 0
    for number in range(1, -(-87600 // test) + 1):
        worst, tests_old = max(worst, tests_old), tests_old + 1
        if number % cycle == 0:
            tests_old -= effect * (cycle if model == "PAR" else tests_old)
    found = unavailability(item, test, test * cycle, 87600, 13140)
    assert found.worst_rate == close(item.standby_rate + item.ageing_rate * (worst + 0.5) * test)
    assert found.worst_demand == close(item.demand_probability * (1 + item.wear_per_test * worst))


@pytest.mark.parametrize(
    ("setting", "message"),
    [("downtime_limit = 1e-5", "No plan meets the downtime limit"), ("longest_maintenance_interval = 10", "No pair")],
)
def test_when_nothing_is_feasible_the_limit_is_named(write, cli, tmp_path, setting, message):
    path = write("s.toml", f"{setting}\n{EXAMPLE.read_text()}")
    assert message in cli("intervals", path, "--report", tmp_path / "page.html").out


def test_a_table_of_components_with_importance_from_a_tree(write, result):
    tree = mef({"top": ("and", "A", "B")})
    write(
        "tree.xml",
        tree.replace(
            '<define-basic-event name="B"/>', '<define-basic-event name="B"><float value="0.002"/></define-basic-event>'
        ),
    )
    row = result.searches[0].item.model_dump(exclude_none=True, exclude={"birnbaum"}) | {"basic_event": "A"}
    table = f"{';'.join(row)}\n{';'.join(str(value).replace('.', ',') for value in row.values())}"
    write("items.csv", table)
    path = write("s.toml", 'components = "items.csv"\nfault_tree = "tree.xml"\ninitiating_frequency = 0.01')
    (item,) = planning.optimise_intervals(path).components
    assert (item.birnbaum, item.current.total) == (close(2e-5), result.components[0].current.total)
    write("items.csv", table.replace("13140", "13141"))
    with pytest.raises(InputError, match=r"(?s)row 2.*no multiple"):
        planning.optimise_intervals(path)
