"""Question 4: what came last?"""

from datetime import date

import pytest
from builders import record
from hypothesis import given
from hypothesis import strategies as st

import erkb

FUTURE = f"{date.today().year + 30}-01-03"


@pytest.mark.parametrize(
    ("text", "state"),
    [
        ("Shaft sheared. The shaft was replaced.", "healthy"),
        ("Shaft sheared. The shaft was replaced in 2019.", "failed"),
        ("Coupling broken. It was renewed three years ago.", "failed"),
        ("The pump was returned to service after it tripped.", "healthy"),
        ("The pump tripped after it was returned to service.", "failed"),
        ("The pump was declared operable on January 9, 2024. It had failed to start on January 7, 2024.", "healthy"),
        ("The pump failed to start on January 9, 2024. It was declared operable on January 7, 2024.", "failed"),
        ("The pump tripped. It was declared operable. The trip was caused by a faulty relay.", "healthy"),
        ("The pump tripped. It was declared operable. It then tripped again.", "failed"),
        ("6/2 pump failed to start. 5/28 test run satisfactory.", "failed"),
        ("6/1 pump restarted and running normally. 5/30 pump tripped.", "healthy"),
        ("Back in service. To recap, it tripped at noon.", "healthy"),
    ],
)
def test_within_a_record_events_are_in_their_own_order(after, text, state):
    assert after(text).state == state


TEXTS = ["Pump seized", "Seal leaking", "Replaced seal", "Replace seal", "Ran normally", "No leaks", "Tagged out"]
ORDERS = st.builds(
    record,
    st.sampled_from(TEXTS),
    st.sampled_from([None, 1, 2, 2, 3]),
    st.sampled_from(["GP-1A", "GP-1B"]),
    status=st.sampled_from([None, "open", "COMP", "CAN"]),
)


@given(st.lists(ORDERS, min_size=2, max_size=8), st.data())
def test_the_order_of_rows_changes_nothing(brewery, orders, data):
    def standings(rows):
        return {asset.tag: (asset.state, asset.margin) for asset in erkb.analyze(rows, brewery).assets}

    rows = [order | {"id": f"W{number}"} for number, order in enumerate(orders)]
    assert standings(data.draw(st.permutations(rows))) == standings(rows)


@pytest.mark.parametrize(
    "mistyped",
    [
        {"text": "Agitator ran normally", "time": FUTURE},
        {"text": "Replaced gearbox", "time": FUTURE, "status": "COMP"},
        {"text": "Replace gearbox", "time": "2025-01-02", "finished": FUTURE, "status": "COMP"},
    ],
    ids=lambda mistyped: mistyped["text"],
)
def test_a_future_date_is_flagged_and_silences_nothing(brewery, mistyped):
    result = erkb.analyze([mistyped | {"asset": "AG-3"}, record("Gearbox seized", 9, "AG-3", status="open")], brewery)
    assert (result.assets[0].tag, result.assets[0].state) == ("AG-3", "failed")
    assert result.as_of.date() == date(2025, 1, 9)
    assert "future" in result.not_understood.warnings[0].name


def test_a_fault_with_a_future_date_still_counts(faulty):
    assert faulty([{"text": "Gearbox seized", "asset": "AG-3", "time": FUTURE}]) == {"AG-3": "failed"}


@pytest.mark.parametrize("is_mended", [False, True])
def test_a_state_set_beside_a_future_date_hides_no_later_failure(brewery, tmp_path, is_mended):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", brewery) as base:
        base.add([record("Gearbox noisy", 2, "AG-3"), record("Ran normally", None, "AC-4", id="typo", time=FUTURE)])
        base.set_state("AG-3", "healthy", "Listened to it")
        if is_mended:
            base.add(record("Ran normally", 3, "AC-4", id="typo"))
        failure = record("Gearbox seized", 20, "AG-3")
        assert base.triage(failure).changes[0].state_after == "failed"
        base.add(failure)
        assert {asset.tag: asset.state for asset in base.assess().assets}["AG-3"] == "failed"
