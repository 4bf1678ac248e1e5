"""From an invented export to its history, as `erkb analyze` writes it."""

import csv
import random
from collections import Counter
from datetime import datetime, timedelta

import openpyxl
import pytest

import erkb

START = datetime(2005, 1, 1)


def order(day, text, asset="EX-1", **others):
    return {"id": f"{asset} {day} {text}", "text": text, "asset": asset, "time": START + timedelta(day), **others}


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


@pytest.fixture
def events(tmp_path):
    def events_of(*orders):
        erkb.analyze(list(orders), out=tmp_path / "out")
        return table(tmp_path / "out/events.csv")

    return events_of


@pytest.mark.parametrize(
    ("text", "columns", "count"),
    [
        ("Seal leaking", {}, 1),
        ("Replace the coupling", {}, 1),
        ("Zorbling again", {"work_type": "CM"}, 1),
        ("Tripped because the bearing seized", {}, 1),
        ("Replace worn belt", {"work_type": "PM"}, 0),
        ("Found the gearbox seized", {"work_type": "PM"}, 1),
        ("250 hour service, replace filters", {"work_type": "CM"}, 0),
        ("Replace fuse at 3 pm", {}, 1),
        ("Tagged out for painting", {}, 0),
        ("The monitor was inoperable for planned maintenance.", {}, 0),
        ("The monitor was inoperable.", {}, 1),
        ("Wash the cab", {}, 0),
        ("Change gearbox oil and filters", {}, 0),
        ("Change filters, blocked", {}, 1),
        ("Entered in error - motor overheating", {}, 0),
        ("Inspect for leaks", {}, 0),
        ("Test run sat. No leaks.", {"work_type": "CM"}, 0),
        ("Bearing may be worn", {}, 0),
        ("Replace the coupling", {"status": "CAN"}, 0),
        ("Shaft sheared. Raised in error", {"status": "CAN"}, 0),
    ],
)
def test_what_is_an_event(text, columns, count):
    assert erkb.analyze([order(0, text, **columns)]).history.failures == count


def test_reports_of_one_component_within_two_days_are_one_event(events):
    found = events(
        order(0, "Bucket tooth lost", cost=10),
        order(2, "Replace bucket teeth", cost=5),
        order(3, "Bucket tip missing"),
        order(1, "Bucket tooth lost", "EX-2"),
        order(1, "Left headlight broken"),
        order(1, "Right headlight broken"),
    )
    assert [(row["component"], row["cost"]) for row in found[:3]] == [("tooth", "15.0"), ("tooth", ""), ("tooth", "")]
    assert (found[0]["further_records"], found[0]["subsystem"], len(found)) == (
        "EX-1 2 Replace bucket teeth",
        "Bucket",
        5,
    )


def test_a_records_main_event_comes_first_and_carries_its_cost(events):
    found = events(order(0, "Bucket tooth missing. Replace cab mirror.", cost=80))
    assert [(row["subsystem"], row["cost"]) for row in found] == [("Bucket", "80.0"), ("Cab", "")]


def mixed_orders():
    pick = random.Random(0)
    texts = ["Seal leaking", "Replace hose", "Weekly service", "Bucket cracked and engine overheating", "Zorble", ""]
    return [
        order(pick.randrange(200), pick.choice(texts), pick.choice(["A", "B", None]), cost=pick.randrange(-5, 900))
        | {"id": str(number), "work_type": pick.choice(["PM", "CM", None])}
        for number in range(300)
    ]


def test_costs_add_up_whichever_way_they_are_cut(tmp_path):
    orders = mixed_orders()
    history = erkb.analyze(orders, out=tmp_path, formats=["xlsx"]).history
    whole = sum(each["cost"] for each in orders)
    written = [*table(tmp_path / "events.csv"), *table(tmp_path / "other_work.csv")]
    assert history.cost == sum(s.cost or 0 for s in history.subsystems) == whole
    assert sum(float(row["cost"] or 0) for row in written) == whole
    assert {a.tag: a.cost for a in history.assets} == {
        t: sum(o["cost"] for o in orders if o["asset"] == t) for t in "AB"
    }
    assert openpyxl.load_workbook(tmp_path / "results.xlsx")["Events"].max_row == history.failures + 1


def test_the_order_of_the_records_does_not_matter():
    orders = mixed_orders()
    assert erkb.analyze(orders).to_dict()["history"] == erkb.analyze(orders[::-1]).to_dict()["history"]


def test_bad_actors_go_by_rate_over_the_time_observed():
    old = [order(day, "Seal leaking", "OLD") for day in range(0, 3001, 100)]
    new = [order(day, "Seal leaking", "NEW") for day in range(2800, 3001, 20)]
    rare = [order(day, "Seal leaking", "RARE") for day in (1000, 1005, 1010)]
    history = erkb.analyze([*old, *new, *rare, order(5, "Seal leaking", "ONCE")]).history
    expected = {"NEW": 200 / 11, "OLD": 3000 / 31, "RARE": 3000 / 3, "ONCE": None}
    assert [(a.tag, a.mtbf_days) for a in history.assets] == [
        (t, days and pytest.approx(days)) for t, days in expected.items()
    ]
    assert [asset.trend for asset in history.assets] == ["steady", "steady", None, None]
    assert history.headlines[0].startswith("NEW fails")


def test_time_that_the_export_does_not_cover_is_not_observed():
    days = [*range(0, 301, 3), *range(2000, 2301, 3), 5000]
    (asset,) = erkb.analyze([order(day, "Seal leaking") for day in days]).history.assets
    assert (asset.failures, asset.observed_days, asset.trend) == (203, 600, "steady")


def test_mttr_and_availability_need_downtime():
    days = range(0, 101, 25)
    (timed,) = erkb.analyze([order(day, "Shaft sheared", downtime_hours=12) for day in days]).history.assets
    assert (timed.mttr_hours.value, timed.availability.value) == pytest.approx((12, 1 - 60 / 2400))
    (dated,) = erkb.analyze([order(d, "Shaft sheared", finished=START + timedelta(d + 2)) for d in days]).history.assets
    assert (dated.mttr_hours.value, dated.availability) == (48, None)


def test_downtime_that_overlaps_counts_once():
    repeated = [order(start + day, "Shaft sheared", downtime_hours=48) for start in (0, 50, 100) for day in (0, 1)]
    assert erkb.analyze(repeated).history.assets[0].mttr_hours.value == 72
    overlapping = [order(day + 0.5, "Shaft sheared", downtime_hours=240) for day in (0, 3, 6)]
    (asset,) = erkb.analyze([*overlapping, order(100.5, "Inspect for leaks")]).history.assets
    assert asset.availability.value == pytest.approx(1 - 16 / 100)


@pytest.mark.parametrize("in_whole_days", [False, True])
def test_merging_reports_does_not_make_chance_look_like_wear(in_whole_days):
    pick = random.Random(1)
    days = [pick.uniform(0, 20_000 / 3) for _ in range(900)]
    orders = [order(int(day) if in_whole_days else day, "Seal leaking") for day in days]
    shape = erkb.analyze(orders).history.components[0].life.shape
    assert shape.low < 1 < shape.high


def test_a_planned_replacement_cuts_a_life_short():
    failures = [order(day, "Bearing seized") for day in (0, 50, 95, 155, 203, 260, 311, 400, 452, 500)]
    history = erkb.analyze([*failures, order(345, "Replace bearing", work_type="PM")]).history
    life = history.components[0].life
    assert (life.failed, life.censored, life.pattern) == (9, 1, "wear-out")
    assert "bearing" in history.headlines[-1]


@pytest.mark.parametrize(
    ("columns", "first", "absent"),
    [
        ({}, "What the history says", "Margin over time"),
        ({"status": "COMP"}, "How the assets stand", "What the history says"),
        ({"asset": None}, "What the history says", "of 0"),
    ],
)
def test_the_report_leads_with_what_the_data_can_support(tmp_path, columns, first, absent):
    text = "The seal failed because the shaft was bent. The condition caused this event."
    erkb.analyze([order(day, text) | columns for day in range(0, 300, 10)], out=tmp_path)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert page.partition("<h2>")[2].startswith(first)
    assert absent not in page
    assert "<td>this event" not in page


def test_the_excavators(reference, tmp_path):
    """Costs add up to the file's, and every fifth labelled order, kept out of tuning, gets its subsystem."""
    __tracebackhide__ = True
    export = reference / "exports/excavators.csv"
    history = erkb.analyze(export, out=tmp_path).history
    assert sum(asset.cost for asset in history.assets) == pytest.approx(
        sum(float(row["Cost"]) for row in table(export))
    )
    subsystem_of = {}
    for row in (*table(tmp_path / "events.csv"), *table(tmp_path / "other_work.csv")):
        subsystem_of.setdefault(row["record"], row["subsystem"])
    for row in table(tmp_path / "events.csv"):
        subsystem_of |= {id: row["subsystem"] for id in row["further_records"].split("; ") if id not in subsystem_of}
    wanted, counts = {"Bucket", "Engine", "Hydraulic System"}, Counter()
    for row in table(reference / "labelled/excavator-subsystems.csv")[4::5]:
        label, found = row["subsystem"], subsystem_of[f"excavators.csv:{row['row']}"]
        if label in wanted or wanted.isdisjoint(label.split("_")):
            counts.update(right=label in wanted and found == label, labelled=label in wanted, found=found in wanted)
    f1 = 2 * counts["right"] / (counts["labelled"] + counts["found"])
    assert f1 >= 0.87
