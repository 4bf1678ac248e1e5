import json
import math
from itertools import permutations

import pytest
from builders import record

import erkb

STORY = [
    record("Seal leaking", 5),
    record("Replace seal", 8),
    record("B feed pump failed to start", 10, asset=None),
    record("Replaced seal", 15),
    record("P-1B started and ran normally", 20, asset="P-1B"),
]


@pytest.mark.parametrize(
    ("as_of", "margins"),
    [
        (1, (1, 1)),
        (5, (0.5, 1)),
        (8, (0.5, 1)),
        (10, (0.5, 0)),
        (15, (1, 0)),
        (19, (1, 0)),
        (20, (1, 1)),
        (None, (1, 1)),
    ],
)
def test_two_pumps_through_fault_request_and_repair(two_pumps, write, cli, tmp_path, as_of, margins):
    rows = "".join(f"{STORY[n]['time']},{STORY[n]['asset'] or ''},{STORY[n]['text']}\n" for n in (3, 0, 4, 2, 1))
    dated = ["--as-of", f"2025-01-{as_of:02}"] if as_of else []
    done = cli(
        "analyze", write("o.csv", "date,asset,text\n" + rows), "--plant", two_pumps, "--out", tmp_path / "out", *dated
    )
    assert done.code == 0
    result = json.loads((tmp_path / "out/assessment.json").read_text())
    assert result["system"]["margin"] == pytest.approx(math.hypot(*margins))


def test_the_history_has_each_days_margin(two_pumps):
    history = erkb.analyze(STORY, two_pumps).background.system_history
    assert [(time.day, round(value, 4)) for time, value in history] == [(5, 1.118), (10, 0.5), (15, 1), (20, 1.4142)]


def test_the_order_of_rows_never_matters_even_within_a_day(two_pumps):
    rows = [record(text, 1) for text in ("Seal leaking", "Replaced seal", "Slight casing leak", "No leaks")]
    assert {erkb.analyze(list(order), two_pumps).assets[0].margin for order in permutations(rows)} == {0.7}


def test_the_failed_pump_comes_first_though_its_importance_is_zero(two_pumps):
    result = erkb.analyze(STORY, two_pumps, as_of="2025-01-10")
    assert [item.asset for item in result.priorities] == ["P-1B", "P-1A"]
    assert result.priorities[0].gain == pytest.approx(math.hypot(0.5, 1) - 0.5)
    assert {asset.tag: asset.importance for asset in result.assets} == {"P-1B": 0, "P-1A": 1}
    assert result.system.critical_cut_set == ("PUMP_A", "PUMP_B")


def test_what_is_assumed_or_unmatched_is_said(two_pumps):
    result = erkb.analyze([record("Seal leaking", 1), record("Flurble cracked", 2, asset="P-9")], two_pumps)
    assert result.system.assumed_events == ("PUMP_B",)
    assert [item.name for item in result.not_understood.unmatched_assets] == ["P-9"]
    assert [item.name for item in result.not_understood.unknown_words] == ["flurble"]


def test_the_inl_pump_sentences_reach_element_states(reference):
    result = erkb.analyze(reference / "labelled/pump-report.jsonl", models=reference / "opm/centrifugalPumpFull.opx")
    (asset,) = result.assets
    states = {element.name: element.state for element in asset.elements}
    expected = {"Pump bearing": "failed", "AC power supply": "failed", "Pump shaft": "degraded", "Impeller": "degraded"}
    assert expected.items() <= states.items()
    assert asset.margin == 0


def test_real_excavator_work_orders(reference):
    result = erkb.analyze(reference / "exports/excavators.csv")
    assert (result.records.read, result.records.rejected) == (5485, 0)
    assert result.records.understood >= 0.7 * 5485
    assert sorted(asset.tag for asset in result.assets) == list("ABCDE")
