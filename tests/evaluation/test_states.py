"""`erkb evaluate` on labelled states. Some labels are wrong on purpose, so that each measure has something to count."""

import json

import pytest


def case(text, final, tag="P-1A"):
    return {"records": [{"text": text, "asset": tag}], "assets": [{"tag": tag, "final": final}]}


def test_each_measure(cli, write):
    cases = [
        case("Pump seized", "failed"),
        case("Seal leaking", ["degraded", "suspect"]),
        case("Pump ran normally", "failed") | {"id": "missed"},
        case("Seal leaking", "no fault") | {"id": "alarm"},
        case("Pump ran normally", "no fault"),
        {"text": "The wort pump seized", "assets": [{"tag": "W-1", "aliases": ["wort pump"], "final": "failed"}]},
    ]
    path = write("l.jsonl", "\n".join(map(json.dumps, cases)))
    scores = cli("evaluate", path, "--json", "--errors").json
    assert scores["final_state"] == {"share": 0.75, "labels": 4}
    assert scores["false_alarms"] == {"share": 0.5, "labels": 2}
    assert scores["false_health"] == {"share": 0.333, "labels": 3}
    assert scores["tied"] == {"precision": 0.75, "recall": 0.75, "f1": 0.75, "labels": 4}
    assert [mistake["record"] for mistake in scores["mistakes"]] == ["missed", "alarm"]
    assert "P-1A is healthy, not failed" in cli("evaluate", path, "--errors").out


def test_a_plants_own_names_are_used(cli, write, two_pumps):
    labelled = {"text": "B feed pump seized", "assets": [{"tag": "P-1B", "final": "failed"}]}
    scores = cli("evaluate", write("l.jsonl", json.dumps(labelled)), "--plant", two_pumps, "--json").json
    assert scores["final_state"]["share"] == 1


SEIZED = case("Pump seized", "failed") | {"id": "c7"}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"assets": [{"tag": "P-1A", "final": "broken"}]}, ["line 1", "final", "degraded"]),
        ({"assets": [{"tag": "P-1A"}]}, ["line 1", "final"]),
        ({"assets": [{"tag": "P-1A", "final": []}]}, ["line 1", "final"]),
        ({"assets": [{"tag": "P-9", "final": "failed"}]}, ["c7", "P-9"]),
        ({"records": []}, ["line 1", "records"]),
        ({"records": [{"text": "Pump seized", "staus": "COMP"}]}, ["line 1", "staus"]),
        ({"records": [{"text": "Pump seized", "status": "Zzz"}]}, ["c7", "Zzz"]),
        ({"records": [{"text": "Pump seized", "time": "soon"}]}, ["c7", "soon"]),
    ],
    ids=str,
)
def test_a_bad_label_is_named(cli, write, two_pumps, change, words):
    done = cli("evaluate", write("l.jsonl", json.dumps(SEIZED | change)), "--plant", two_pumps)
    assert done.code == 2
    assert [word for word in ("l.jsonl", *words) if word not in done.err] == []
