"""The figures of `docs/extraction.md` and `docs/states.md`, guarded on the records that were kept out of tuning.

A failure shows figures alone, so that those records stay unseen.
"""

import csv
import json
import re
from datetime import date, timedelta

import pytest

import erkb

FLOORS = {
    "maintie": {"findings": 0.87, "actions": 0.85},
    "excavator-orders": {"findings": 0.85, "actions": 0.84},
    "nrc-passages": {
        "findings": 0.68,
        "confident_half": 0.87,
        "actions": 0.64,
        "causes": 0.76,
        "order": 0.78,
        "completed": 0.86,
        "polarity": 0.97,
        "conjecture": 0.94,
    },
    "nrc-narratives": {"findings": 0.68},
    "semeval-causes": {"causes": 0.82},
    "maintnorm": {"expansions": 0.92},
    "pump-report": {"findings": 0.90, "causes": 0.90, "coreferences": 1.0},
}


def held_out(name, lines):
    if name == "maintnorm":
        return [line for line in lines if json.loads(line)["id"].startswith("maintnorm-val-")]
    return lines if name == "pump-report" else lines[4::5]


@pytest.mark.parametrize("name", FLOORS)
def test_figures(reference, cli, write, name):
    lines = (reference / f"labelled/{name}.jsonl").read_text(encoding="utf-8").strip().split("\n")
    scores = cli("evaluate", write("held-out.jsonl", "\n".join(held_out(name, lines))), "--json").json
    headlines = ("f1", "accuracy", "share")
    measured = {task: next(scores[task][key] for key in headlines if key in scores[task]) for task in FLOORS[name]}
    assert {task: value for task, value in measured.items() if value < FLOORS[name][task]} == {}


def test_states_from_reports(reference, cli, write):
    lines = (reference / "labelled/nrc-asset-states.jsonl").read_text(encoding="utf-8").strip().split("\n")
    scores = cli("evaluate", write("held-out.jsonl", "\n".join(lines[4::5])), "--json").json
    assert scores["tied"]["f1"] >= 0.87
    assert scores["final_state"]["share"] >= 0.66
    assert scores["false_alarms"]["share"] <= 0.04
    assert scores["false_health"]["share"] <= 0.05


def ends_rightly(line, plant, path):
    """A line is `[asset, status, work type] text || ... => TAG: state|state; ...`, its orders two days apart."""
    __tracebackhide__ = True  # a traceback would show the line
    orders, endings = line.rsplit(" => ", 1)
    with path.open("w", newline="", encoding="utf-8") as stream:
        table = csv.writer(stream)
        table.writerow(["id", "date", "asset", "status", "work type", "text"])
        for number, order in enumerate(orders.split(" || ")):
            columns, text = re.fullmatch(r"(?:\[(.*?)\] )?(.*)", order).groups("")
            cells = [cell.strip() for cell in f"{columns},,".split(",")[:3]]
            table.writerow([f"WO-{1001 + number}", date(2025, 6, 2) + timedelta(2 * number), *cells, text])
    states = {asset.tag: asset.state for asset in erkb.analyze(path, plant).assets}
    allowed = dict(ending.split(": ") for ending in endings.split("; "))
    return all(states[tag] in allowed[tag].split("|") for tag in allowed)


def test_states_from_work_order_stories(reference, tmp_path):
    lines = (reference / "stories/stories.txt").read_text(encoding="utf-8").splitlines()
    stories = [line for line in lines if line.strip() and not line.startswith("#")][4::5]
    plant = erkb.load_plant(reference / "stories/plant.toml")
    right = sum(ends_rightly(line, plant, tmp_path / "orders.csv") for line in stories) / len(stories)
    assert right >= 0.88
