"""The extraction figures of `docs/extraction.md`, guarded on the records that were kept out of tuning."""

import json

import pytest

FLOORS = {
    "maintie": {"findings": 0.85, "actions": 0.85},
    "nrc-narratives": {
        "findings": 0.68,
        "actions": 0.75,
        "causes": 0.72,
        "order": 0.65,
        "polarity": 0.95,
        "conjecture": 0.88,
    },
    "semeval-causes": {"causes": 0.80},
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
    measured = {task: scores[task].get("f1", scores[task].get("accuracy")) for task in FLOORS[name]}
    assert {task: value for task, value in measured.items() if value < FLOORS[name][task]} == {}
