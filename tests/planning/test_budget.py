import csv
from itertools import permutations, product

import numpy as np
import pytest
from scipy.optimize import linprog

from erkb import InputError, planning
from erkb.planning.budget import solve
from erkb.planning.portfolio import Portfolio


@pytest.mark.parametrize(
    "name", ["skp", "bkp", "mandated", "mckp", "mkp_weing", "skp_scenarios", "cvar_skp_scenario", "droskp_scenario"]
)
def test_logos_cases(reference, name):
    with (reference / f"budget/{name}.expected.csv").open() as stream:
        rows = list(csv.DictReader(stream))
    weighted = sum(float(row.get("ProbabilityWeight", 1 / len(rows))) * float(row["MaxNPV"]) for row in rows)
    result = planning.solve_budget(reference / f"budget/{name}.xml")
    assert (result.status, result.value, result.gap) == ("optimal", pytest.approx(weighted), pytest.approx(0, abs=1e-6))


def worst_mean(values, chances, budgets, radius):
    """The primal: probability is moved between scenarios, as far as the radius allows."""
    moved = np.abs(np.subtract.outer(budgets, budgets)).ravel()
    return linprog(np.tile(values, 3), [moved], [radius], np.kron(np.eye(3), np.ones(3)), chances).fun


def tail_mean(values, chances, tail):
    order = np.argsort(values)
    return np.diff(np.minimum(np.cumsum(chances[order]), tail), prepend=0) @ values[order] / tail


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize(
    "form",
    [
        {},
        {"risk_aversion": 0.6, "confidence": 0.6},
        {"risk_aversion": 1, "confidence": 0.9},
        {"radius": 1.5},
        {"radius": 20},
    ],
)
def test_scenario_forms_agree_with_brute_force(seed, form):
    rng = np.random.default_rng(seed)
    worth, cost, budgets = rng.integers(1, 20, 5), rng.integers(2, 9, 5), rng.integers(4, 20, 3)
    chances = rng.dirichlet([2] * 3)
    projects = [{"name": str(n), "value": int(worth[n]), "costs": {"c": int(cost[n])}} for n in range(5)]
    scenarios = [{"probability": p, "budgets": {"c": int(b)}} for p, b in zip(chances, budgets, strict=True)]
    lists = (
        (np.cumsum([0, *worth[list(order)]]), np.cumsum([0, *cost[list(order)]])) for order in permutations(range(5))
    )
    outcomes = {tuple(gains[spent <= budget].max() for budget in budgets) for gains, spent in lists}

    def merit(values):
        if "radius" in form:
            return worst_mean(values, chances, budgets, form["radius"])
        aversion, tail = form.get("risk_aversion", 0), 1 - form.get("confidence", 0)
        return (1 - aversion) * chances @ values + aversion * tail_mean(values, chances, tail)

    result = solve(Portfolio(projects=projects, budgets={"c": 0}, scenarios=scenarios, **form))
    merits = {values: merit(np.array(values)) for values in outcomes}
    best = max(merits.values())
    assert (result.value, result.notes) == (pytest.approx(best), ())
    assert merit(np.array([outcome.value for outcome in result.scenarios])) == pytest.approx(best)
    assert result.expected_value == pytest.approx(max(chances @ v for v in outcomes if merits[v] > best - 1e-9))
    ranked = [name for equals in result.priorities for name in equals]
    assert all({c.project for c in o.chosen} == set(ranked[: len(o.chosen)]) for o in result.scenarios)


@pytest.mark.parametrize("seed", range(10))
def test_options_bounds_precedence_and_periods_agree_with_brute_force(seed):
    rng = np.random.default_rng(seed)
    worth, costs = rng.integers(-5, 20, 5), rng.integers(1, 7, (5, 2))
    kinds = [{"name": "a", "option": "x"}, {"name": "a", "option": "y"}, {"name": "b", "most": 3}]
    kinds += [{"name": "c", "needs": ["a"]}, {"name": "d", "mandatory": True}]
    projects = [
        k | {"value": int(w), "costs": {"1": int(c[0]), "2": int(c[1])}}
        for k, w, c in zip(kinds, worth, costs, strict=True)
    ]
    choices = (np.array(x) for x in product((0, 1), (0, 1), range(4), (0, 1), (1,)) if x[3] <= x[0] + x[1] <= 1)
    best = max(x @ worth for x in choices if (x @ costs <= (14, 12)).all())
    assert solve(Portfolio(projects=projects, budgets={"1": 14, "2": 12})).value == pytest.approx(best)


def test_a_tie_that_there_is_no_time_to_break_is_reported(monkeypatch):
    monkeypatch.setattr("erkb.planning.budget.monotonic", iter([0, 1e6]).__next__)
    projects = [{"name": n, "value": 7 + n % 5, "costs": {"c": 3 + n % 7}} for n in range(20)]
    scenarios = [{"probability": 0.5, "budgets": {"c": budget}} for budget in (10, 45)]
    result = solve(Portfolio(projects=projects, budgets={"c": 0}, scenarios=scenarios, radius=100))
    assert result.status == "optimal"
    assert "may have a higher expected value: raise seconds" in result.notes[0]


def test_an_infeasible_study_says_which_budget(cli, write, tmp_path):
    path = write(
        "s.toml", 'budgets = {crew = 3}\nprojects = [{name = "a", value = 1, costs = {crew = 5}, mandatory = true}]'
    )
    result = cli("budget", path, "--json", "--report", tmp_path / "page.html").json
    assert (result["status"], result["value"]) == ("infeasible", None)
    assert 'need 5 of "crew"' in result["notes"][0]


def test_a_search_cut_short_is_not_called_optimal():
    costs = np.random.default_rng(0).integers(1000, 2000, (200, 30))
    projects = [{"name": n, "value": int(c.sum()), "costs": dict(enumerate(c.tolist()))} for n, c in enumerate(costs)]
    result = solve(Portfolio(projects=projects, budgets=dict.fromkeys(range(30), 100_000), seconds=0.2))
    assert result.status == "unsolved" or (result.status, result.gap > 0) == ("feasible", True)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("s.csv", "project,value", "has no budgets"),
        ("s.xml", "<Logos><ExternalConstraints/></Logos>", "<ExternalConstraints>"),
        ("s.toml", 'budgets = {a = 1}\nprojects = [{name = "p", value = 1, costs = {b = 1}}]', '"b" is not known'),
        ("s.toml", 'budgets = {a = 1}\nprojects = [{name = "p", value = 1}]\nscenarios = [{probability = 0.5}]', "0.5"),
    ],
)
def test_what_cannot_be_solved_as_written_is_refused(write, name, content, message):
    with pytest.raises(InputError, match=message):
        planning.solve_budget(write(name, content))


@pytest.mark.parametrize(
    ("project", "more", "place", "message"),
    [
        ("value = 1, costs = [2]", "", 'key "projects" no. 1 "costs"', "costs = { capital = 5 }"),
        ("value = 1, costs = {a = 'x'}", "", 'key "projects" no. 1 "costs" "a"', "valid number"),
        ("value = 1, needs = 3", "", 'key "projects" no. 1 "needs"', "should be a list"),
        ("valeu = 1", "", 'key "projects" no. 1 "valeu"', 'use "value"'),
        ("most = 2", "", 'key "projects" no. 1 "value"', "is missing"),
        ("value = 1", "radius = 2", 'key "radius"', "needs scenarios"),
        ("value = 1", "radius = 2\nrisk_aversion = 0.5", 'keys "risk_aversion" and "radius"', "only one"),
    ],
)
def test_an_error_names_the_keys_as_the_file_has_them(write, project, more, place, message):
    with pytest.raises(InputError, match=message) as refusal:
        planning.solve_budget(write("s.toml", f'budgets = {{a = 1}}\nprojects = [{{name = "p", {project}}}]\n{more}'))
    assert refusal.value.place == place


def test_the_answer_gives_each_budget_a_sentence(cli, write):
    study = 'budgets = { capital = 8 }\nprojects = [{ name = "Seals", value = 9, costs = { capital = 5 } }]\n'
    assert 'The "capital" budget is 8: 5 is spent and 3 is left.' in cli("budget", write("seals.toml", study)).out
