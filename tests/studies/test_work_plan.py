import math

import pytest
from builders import ROOT, record

import erkb
from erkb.report.pages.planning import plan_page
from erkb.report.pages.planning_tables import plan_summary, plan_tables

DEMO = ROOT / "examples/feedwater"


def days(schedule):
    return {booking.asset: booking.start_day for booking in schedule.bookings}


def words(plan):
    return " ".join([plan_summary(plan), *(row[-1] for _, rows in plan_tables(plan) for row in rows[1:])])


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
    assert plan_summary(short).startswith(opening)
    assert "best of every order" not in plan_summary(short)
    assert erkb.plan(assessment, lines, 70).restart is None


def test_half_a_train_is_not_passed_off_as_a_backup(lines):
    assessment = erkb.analyze([record("Seized", 1, tag) for tag in ("F-1", "D-1")], lines)
    said = "Repairing D-1 leaves Line 1 down: no backup comes back from it until F-1 is repaired too."
    assert said in plan_summary(erkb.plan(assessment, lines, 10))
    assert erkb.plan(assessment, lines, 80).still_down == ()


def test_the_weight_of_a_backup_comes_from_the_rules(plant, write):
    rules = write("weights.yaml", "policy:\n  planning: {backup_factor: 4}\n")
    assessment = erkb.analyze([record("Pump seized", 1)], plant, rules=[rules])
    assert erkb.plan(assessment, plant, 0).no_work.exposure == pytest.approx(4)
