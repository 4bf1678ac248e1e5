import math
import re
from dataclasses import replace

import pytest
from builders import ROOT, record

import erkb
from erkb.report.drawing.style import STATE_INKS
from erkb.report.pages.plan_answer import plan_answer, plan_measures
from erkb.report.pages.planning import _last_day_shown, plan_page
from erkb.report.pages.planning_tables import plan_tables

DEMO = ROOT / "examples/feedwater"


def days(schedule):
    return {booking.asset: booking.start_day for booking in schedule.bookings}


def words(plan):
    return " ".join(
        [str(plan_answer(plan)), *plan_measures(plan), *(row[-1] for _, rows in plan_tables(plan) for row in rows[1:])]
    )


@pytest.fixture
def plant(two_pumps):
    two_pumps.write_text(
        two_pumps.read_text().replace("basic_event =", "repair_cost = 10\nrestoration_days = 3\nbasic_event =")
    )
    return erkb.load_plant(two_pumps)


@pytest.fixture(scope="module")
def demo():
    plant = erkb.load_plant(DEMO / "plant.toml")
    return erkb.analyze(DEMO / "work-orders.csv", plant, sensors=[DEMO / "readings.csv"]), plant


def test_from_records_to_a_plan(plant):
    assessment = erkb.analyze([record("Seal leaking", 1), record("Pump seized", 2, "P-1B")], plant)
    plan = erkb.plan(assessment, plant, 15)
    assert (days(plan.best), list(plan.left_out)) == ({"P-1B": 0}, ["P-1A"])
    assert plan.best.final_margin == pytest.approx(math.hypot(0.5, 1))
    assert [schedule.cost for schedule in erkb.plan(assessment, plant, 20).front] == [0, 10, 20]
    assert erkb.plan(assessment, plant, 5).best.bookings == ()


def test_a_plan_that_cannot_restore_the_system_says_so(plant):
    assessment = erkb.analyze([record("Pump seized", 1), record("Pump seized", 2, "P-1B")], plant)
    assert "the system has lost its function" in plan_page(erkb.plan(assessment, plant, 0))
    assert "stop the system for 3 days, against 90 days with no work" in words(erkb.plan(assessment, plant, 10))


def test_a_shutdown_is_named_with_its_cause(plant):
    assessment = erkb.analyze([record("Severe vibration", 1), record("Severe vibration", 2, "P-1B")], plant)
    plan = erkb.plan(assessment, plant, 10)
    (other,) = plan.left_out
    assert f"Needs a shutdown, as the system cannot stand on {other}" in words(plan)
    assert "shut down for 3 days" in plan_page(plan)


def test_a_healthy_plant_needs_no_work(plant):
    plan = erkb.plan(erkb.analyze([record("Pump running normally", 1)], plant), plant, 10)
    assert (plan.best.bookings, plan.periods, plan.best.exposure) == ((), (), pytest.approx(1))
    assert "no asset is known to need one" in plan_page(plan)


def test_the_missing_key_is_named(two_pumps):
    two_pumps.write_text(two_pumps.read_text().replace("basic_event =", "repair_cost = 10\nbasic_event ="))
    plant = erkb.load_plant(two_pumps)
    plan = erkb.plan(erkb.analyze([record("Pump seized", 1)], plant), plant, 10)
    assert plan.left_out == {"P-1A": "The plant file lacks its restoration_days."}


def test_the_demo_is_not_left_on_its_failing_pump(demo):
    plan = erkb.plan(*demo, 20_000)
    assert plan.best.bookings == ()
    assert "would stand on P-1A" in plan.left_out["P-1B"]
    (period,) = plan.periods
    assert (period.start_day, period.failed) == (demo[0].outlook.urgencies[0].days_to_failure, ("P-1A",))
    assert "P-1A is not repaired: it is forecast to fail" in words(plan)


def test_the_demo_repairs_the_failing_pump_and_then_its_spare(demo):
    plan = erkb.plan(*demo, 60_000)
    assert (days(plan.best), list(plan.left_out)) == ({"P-1A": 0, "P-1B": 3}, ["HTR-5"])
    assert "P-1A is out: the system stands on P-1B (margin 0.70) and CV-1B (no evidence)" in words(plan)


@pytest.fixture
def lines(write):
    """Either line will do, and each is a fan and a damper."""
    text = '[[blocks]]\nname = "Lines"\nkind = "parallel"\nmembers = ["Line 1", "Line 2"]\n'
    for n in "12":
        text += f'[[blocks]]\nname = "Line {n}"\nkind = "series"\nmembers = ["F-{n}", "D-{n}"]\n'
        for tag, cost in ((f"F-{n}", 70), (f"D-{n}", 10)):
            text += f'[[assets]]\ntag = "{tag}"\nrepair_cost = {cost}\nrestoration_days = 2\n'
    return erkb.load_plant(write("lines.toml", text))


def test_a_plan_opens_with_what_would_restart_the_system(lines):
    assessment = erkb.analyze([record("Seized", 1, tag) for tag in ("F-1", "D-1", "F-2")], lines)
    short = erkb.plan(assessment, lines, 30)
    opening = "A budget of 30 cannot restart the system. The cheapest work that would is to repair F-2, for 70: 40 more"
    assert str(plan_answer(short)).startswith(opening)
    assert erkb.plan(assessment, lines, 70).restart is None


def test_half_a_train_is_not_passed_off_as_a_backup(lines):
    assessment = erkb.analyze([record("Seized", 1, tag) for tag in ("F-1", "D-1")], lines)
    said = "Repairing D-1 leaves Line 1 down: no backup comes back from it until F-1 is repaired too."
    assert said in str(plan_answer(erkb.plan(assessment, lines, 10)))
    assert erkb.plan(assessment, lines, 80).still_down == ()


def test_the_weight_of_a_backup_comes_from_the_rules(plant, write):
    rules = write("weights.yaml", "policy:\n  planning: {backup_factor: 4, failure_weight: 2}\n")
    assessment = erkb.analyze([record("Pump seized", 1)], plant, rules=[rules])
    assert erkb.plan(assessment, plant, 0).no_work.exposure == pytest.approx(1 + 2 * (4 - 1))


@pytest.fixture(scope="module")
def mill(tmp_path_factory):
    """Invented: a pair of pumps, one with its motor as a part, in series with two fans."""
    text = '[[blocks]]\nname = "Mill"\nkind = "series"\nmembers = ["Pumps", "F-1", "F-2"]\n'
    text += '[[blocks]]\nname = "Pumps"\nkind = "parallel"\nmembers = ["Train A", "P-2"]\n'
    text += '[[blocks]]\nname = "Train A"\nkind = "series"\nmembers = ["P-1", "M-1"]\n'
    names = {"P-1": "Liquor pump", "M-1": "Pump motor", "P-2": "Spare pump", "F-1": "Inlet fan", "F-2": "Outlet fan"}
    for tag, name in names.items():
        text += f'[[assets]]\ntag = "{tag}"\ndescription = "{name}"\nrepair_cost = 10\nrestoration_days = 1\n'
        text += 'parent = "P-1"\n' if tag == "M-1" else ""
    path = tmp_path_factory.mktemp("mill") / "plant.toml"
    path.write_text(text)
    plant = erkb.load_plant(path)
    said = {"M-1": "Seized", "F-1": "Bearing noisy", "F-2": "Bearing noisy"}
    assessment = erkb.analyze([record(text, 1, tag) for tag, text in said.items()], plant)
    doubt = {"needs_review": True, "review_reasons": ("An order is open.",)}
    assets = tuple(replace(asset, **doubt) if asset.tag == "P-2" else asset for asset in assessment.assets)
    return replace(assessment, assets=assets), plant


def test_a_lost_backup_comes_before_a_degraded_asset_with_no_spare(mill):
    plan = erkb.plan(*mill, 10)
    assert (days(plan.best), plan.backups_restored) == ({"M-1": 0}, ("M-1",))
    assert plan.left_out["F-1"].startswith("It still works.")
    assert "A budget of 20 would cover it too." in plan.left_out["F-1"]


def test_a_doubt_and_the_parent_of_a_failed_part_are_accounted_for(mill):
    plan = erkb.plan(*mill, 30)
    assert plan.left_out["P-1"] == "The fault is in its part M-1, which the plan repairs."
    assert plan.left_out["P-2"].startswith("An order is open. Check it")
    assert "Check P-2 (Spare pump)" in str(plan_answer(plan))


def test_the_answer_is_in_plain_words_and_the_tables_describe_each_asset(mill):
    plan = erkb.plan(*mill, 35)
    answer, tables = plan_answer(plan), dict(plan_tables(plan))
    assert answer.verdict.endswith("for 30 of 35, leaving 5. The work takes 3 days.")
    assert "the system shut down for 2 days" in str(answer)
    assert not re.search("exposure|search|cut set", str(answer), re.IGNORECASE)
    assert len(tables["Shutdowns"][1:]) == 1
    assert ("M-1", "Pump motor") in [row[:2] for row in tables["Work"]]
    assert ("P-1", "Liquor pump") in [row[:2] for row in tables["Left out"]]


def test_priorities_describe_their_assets_and_speak_of_no_cut_set(mill):
    priorities = mill[0].priorities
    assert {p.description for p in priorities} == {"Pump motor", "Inlet fan", "Outlet fan"}
    assert not any("cut set" in p.reason for p in priorities)


def test_a_models_input_is_not_offered_as_the_place_to_look(plant):
    assessment = erkb.analyze([record("Pump seized", 1)], plant)
    assert assessment.episodes[0].causes[0].element == "Inlet water"
    assert assessment.priorities[0].look_at == ()


def test_the_chart_fits_the_work_and_keeps_red_for_failures(plant):
    worn = plan_page(erkb.plan(erkb.analyze([record("Seal leaking", 1)], plant), plant, 10))
    charts = "".join(re.findall("<svg.*?</svg>", worn, re.DOTALL))
    assert "working, with no backup" in charts
    assert STATE_INKS["failed"] not in charts
    left_failed = erkb.plan(erkb.analyze([record("Pump seized", 1)], plant), plant, 10)
    assert _last_day_shown(replace(left_failed, periods=(replace(left_failed.periods[0], end_day=90),))) < 2 * 3
