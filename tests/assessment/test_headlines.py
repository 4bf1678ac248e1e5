import pytest
from builders import ROOT, record

import erkb

DEMO = ROOT / "examples/feedwater"


def order(text, asset, time):
    return {"text": text, "asset": asset, "time": time, "status": "open"}


def test_with_no_tree_a_stale_failure_ranks_after_current_faults():
    orders = [
        order("Pump seized", "OLD", "2018-03-01"),
        order("Pump seized", "BOTH", "2018-03-01"),
        order("Slight seal leak", "BOTH", "2025-01-05"),
        order("Seal leaking", "NEW", "2025-01-06"),
    ]
    new, both, old = erkb.analyze(orders).priorities
    assert [(item.asset, item.stale) for item in (new, both, old)] == [("NEW", False), ("BOTH", False), ("OLD", True)]
    assert both.evidence.excerpt.text == "Slight seal leak"
    assert "2018-03-01" in both.reason
    assert "last reported on 2018-03-01" in old.reason


def test_the_demo_headlines_what_was_seen():
    result = erkb.analyze(DEMO / "work-orders.csv", DEMO / "plant.toml", sensors=[DEMO / "readings.csv"])
    quoted = {item.asset: item.evidence.excerpt.text for item in result.priorities}
    assert quoted["P-1A"] == "Severe vibration on the A feed pump."
    assert quoted["HTR-5"] == "Tube leak confirmed by the pressure test."


@pytest.mark.parametrize(("text", "source"), [("Seal leaking", "W1"), ("Slight seal leak", "VT-13A")])
def test_an_observation_comes_before_an_alarm_unless_it_is_slight(write, text, source):
    alarms = write("alarms.csv", "sensor,onset\nVT-13A,2025-01-01\n")
    (item,) = erkb.analyze([record(text, 2, id="W1")], DEMO / "plant.toml", alarms=[alarms]).priorities[:1]
    assert item.evidence.record == source


def test_shares_are_in_proportion_to_scores_and_leave_room_for_those_not_listed():
    orders = [record("Discharge flow low", 1), record("Drain flow has increased", 1, "HTR-5")]
    episodes = erkb.analyze(orders, DEMO / "plant.toml").episodes
    assert {bool(episode.more_causes) for episode in episodes} == {True, False}
    for episode in episodes:
        ratios = [cause.share / cause.score for cause in episode.causes]
        assert ratios == pytest.approx(ratios[:1] * len(ratios))
        total = sum(cause.share for cause in episode.causes)
        assert total < 1 if episode.more_causes else total == pytest.approx(1)
