"""Failure modes against MWO2KG's labelled phrases, and the labels that `erkb evaluate` scores beside spans."""

import csv
import json

import erkb

# MWO2KG's classes follow ISO 14224 too, so each has one counterpart. "Electrical" is a cause, has none and is left out.
OUR_MODE = {
    "Abnormal instrument reading": "abnormal instrument reading",
    "Breakdown": "breakdown",
    "Contamination": "other",
    "Erratic output": "erratic output",
    "Fail to close": "failure to close on demand",
    "Fail to function": "failure to function on demand",
    "Fail to open": "failure to open on demand",
    "Failure to rotate": "failure to function on demand",
    "Failure to start on demand": "failure to start on demand",
    "Failure to stop on demand": "failure to stop on demand",
    "High output": "high output",
    "Leaking": "leakage",
    "Low output": "low output",
    "Minor in-service problems": "minor in-service problems",
    "Noise": "noise",
    "Other": "other",
    "Overheating": "overheating",
    "Plugged / choked": "plugged or choked",
    "Spurious stop": "spurious stop",
    "Structural deficiency": "structural deficiency",
    "Vibration": "vibration",
}


def figures(reference):
    """The phrases name no thing, so each is said of a pump. The first mode found is the answer."""
    __tracebackhide__ = True  # a traceback would show the held-out phrases
    with (reference / "labelled/failure-modes.csv").open(newline="", encoding="utf-8") as stream:
        held_out = [(phrase, label) for phrase, label in list(csv.reader(stream))[5::5] if label != "Electrical"]
    results = erkb.extract([f"Pump {phrase}" for phrase, _ in held_out])
    modes = [next((f.failure_mode for f in result.findings if f.failure_mode), None) for result in results]
    right = sum(mode == OUR_MODE[label] for mode, (_, label) in zip(modes, held_out, strict=True))
    return {"phrases": len(held_out), "answered": sum(map(bool, modes)), "right": right}


def test_held_out_failure_modes(reference):
    counts = figures(reference)
    assert counts["right"] / counts["phrases"] >= 0.44
    assert counts["right"] / counts["answered"] >= 0.55


def test_evaluate_scores_failure_modes_and_completed_work(cli, write):
    finding, action = {"subject": [0, 4], "status": [5, 12]}, {"action": [0, 8], "object": [9, 13]}
    records = [
        {"text": "Seal leaking", "findings": [finding | {"failure_mode": mode}]} for mode in ("leakage", "noise", None)
    ]
    records += [{"text": "Replaced seal", "actions": [action | {"completed": done}]} for done in (True, True, False)]
    scores = cli("evaluate", write("l.jsonl", "\n".join(map(json.dumps, records))), "--json", "--errors").json
    assert scores["failure_mode"] == {"accuracy": 0.5, "labels": 2}
    assert scores["completed"] == {"accuracy": 0.667, "labels": 3}
    assert [mistake["task"] for mistake in scores["mistakes"]] == ["failure_mode", "completed"]
