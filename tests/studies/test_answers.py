"""Interval and budget studies open with their answer, in the terminal and on the page."""

import html

import pytest
from builders import ROOT

VALVE = (ROOT / "examples/valve-intervals.toml").read_text(encoding="utf-8")
PROJECTS = """budgets = {capital = 10}
projects = [
  {name = "Seals", value = 9, costs = {capital = 5}},
  {name = "Gaskets", value = 2, costs = {capital = 2}, most = 2},
  {name = "Rotor", value = 10, costs = {capital = 10}},
]
"""


@pytest.fixture
def opening(cli, write, tmp_path):
    def run(command, study):
        out = cli(command, write("study.toml", study), "--report", tmp_path / "page.html").out
        answer = out.partition("\n\n")[0]
        top = html.unescape((tmp_path / "page.html").read_text(encoding="utf-8")).partition("<table")[0]
        assert all(line.strip() in top for line in answer.splitlines())
        return answer

    return run


def test_the_intervals_to_adopt_and_their_gain(opening):
    """The figures are those of `martorell_2020_table_2.csv`: u is 0.0405 now, and 0.0268 at the optimum."""
    answer = opening("intervals", VALVE)
    assert answer.startswith("MOV: test and maintain it every 936 hours (39 days).")
    assert "from 4.1% to 2.7%, which is 34% less" in answer
    assert "9.4 tests a year in place of 4" in answer


@pytest.mark.parametrize("step", [24, 1000])
def test_intervals_that_are_best_already_are_kept(opening, step):
    study = VALVE.replace("= 2190", "= 936").replace("maintenance_interval = 13140", "maintenance_interval = 936")
    assert opening("intervals", f"step_hours = {step}\n{study}").startswith("MOV: keep the present intervals")


def test_intervals_that_break_a_limit(opening):
    assert "present intervals break the limit on added" in opening("intervals", f"delta_cdf_limit = 1e-7\n{VALVE}")
    assert opening("intervals", f"downtime_limit = 1e-5\n{VALVE}").startswith("MOV: no intervals")


def test_the_projects_their_cost_and_what_is_left(opening):
    answer = opening("budget", PROJECTS)
    assert answer.startswith("Fund Seals and Gaskets (2 units).")
    assert all(words in answer for words in ("is 10: 9 is spent and 1 is left", "value is 13."))


def test_projects_by_scenario(opening):
    answer = opening(
        "budget", PROJECTS + "scenarios = [{probability = 0.3, budgets = {capital = 5}}, {probability = 0.7}]"
    )
    assert answer.startswith("In every scenario, fund Seals.")
    assert "(70% likely): Gaskets (2 units)" in answer
    assert all(words in answer for words in ("no scenario: Rotor", "1 is left", "11.8 on average"))


def test_a_budget_that_buys_nothing(opening):
    study = PROJECTS.replace("budgets = {capital = 10}", "budgets = {capital = 1}")
    assert opening("budget", study).startswith("Fund nothing")
    assert 'need 5 of "capital"' in opening("budget", study.replace("value = 9", "value = 9, mandatory = true"))
