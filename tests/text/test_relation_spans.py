"""Which words make up the two events of a relation. The sentences are invented."""

import pytest

import erkb


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The ground fault tripped the feeder.", [("cause", "ground fault", "tripped the feeder")]),
        ("The cable failed, preventing a start.", [("cause", "cable failed", "preventing a start")]),
        ("The fire caused a loss of buses 1 and 2.", [("cause", "fire", "loss of buses 1 and 2")]),
        ("The valve leaked. The seat was then lapped.", [("before", "valve leaked", "seat was then lapped")]),
        ("It leaked during testing and inspection.", [("concurrent", "It leaked", "testing and inspection")]),
        ("After the repair the fan tripped.", [("before", "repair", "fan tripped")]),
    ],
)
def test_each_event_is_whole_and_stated_once(text, expected):
    assert [(r.kind, r.source.text, r.target.text) for r in erkb.extract(text)[0].relations] == expected
