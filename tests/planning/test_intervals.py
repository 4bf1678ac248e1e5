import json

import numpy as np
import pytest
from builders import ROOT, mef

from erkb import InputError, planning
from erkb.planning.ageing import unavailability

EXAMPLE = ROOT / "examples/valve-intervals.toml"
FIELDS = {"lambda_max": "worst_rate", "rho_max": "worst_demand", "u_mt": "downtime", "u_rt": "unreliability_and_tests"}
FIELDS |= {"u": "total", "delta_cdf": "delta_cdf"}


@pytest.fixture(scope="module")
def values(reference):
    return json.loads((reference.parent / "methods/ageing-and-intervals.json").read_text())


@pytest.fixture(scope="module")
def result():
    return planning.optimise_intervals(EXAMPLE)


def close(value):
    return pytest.approx(value, rel=1e-5, abs=0)


def intervals(optimum):
    return {"T": optimum.plan.test_interval, "M": optimum.plan.maintenance_interval}


def test_tables_2_and_3_as_recomputed(values, result):
    for row in (*values["table2"], *values["table3"]):
        search = result.searches[0]
        if "eps_s" in row:
            search = search.changed(standby_effectiveness=row["eps_s"], demand_effectiveness=row["eps_d"])
            best = search.best("total", waive="delta_cdf")
            assert (intervals(best), best.plan.total) == (
                row["optimum"]["recomputed"],
                close(row["optimum"]["u_at_recomputed"]),
            )
            assert ("delta_cdf" not in best.plan.breaks) == row["meets_delta_cdf_limit"]["recomputed"]
        pair, inferred = (row.get("T_evaluated", row["T"]), row["M"]), search.changed(baseline=6.42e-3)
        for key in FIELDS.keys() & row.keys():
            assert getattr(search.plan(*pair), FIELDS[key]) == close(row[key]["recomputed"])
        assert inferred.plan(*pair).delta_cdf == close(row["delta_cdf"]["with_inferred_baseline"])
        from_published = inferred.birnbaum * (row["u"]["published"] - inferred.baseline)
        assert from_published == close(row["delta_cdf_from_published_u"]["recomputed"])


def test_the_optima_as_recomputed(values, result):
    (item,), (search,), optima = result.components, result.searches, values["optima"]
    assert item.baseline == close(values["unstated"]["u_baseline_age_zero"]["recomputed"])
    for name, found, key in (
        ("OP1", item.optima["OP1"], "u_mt"),
        ("OP2_after_own_OP1", item.optima["OP2"], "u_rt"),
        ("OP2_at_published_M", search.best("unreliability_and_tests", maintenance=21840), "u_rt"),
        ("OP3", item.optima["OP3"], "u"),
    ):
        assert intervals(found) == optima[name]["recomputed"]
        assert getattr(found.plan, FIELDS[key]) == close(optima[name][f"{key}_at_recomputed"])
    assert intervals(search.best("downtime", test=2184)) == optima["OP1"]["recomputed_with_T_2184"]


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
