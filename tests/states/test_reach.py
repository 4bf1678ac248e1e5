"""Question 3: a part that fails is not an asset that fails."""

import pytest
from builders import story
from hypothesis import given
from hypothesis import strategies as st

import erkb


@pytest.mark.parametrize(
    ("tag", "text", "state"),
    [
        ("AG-3", "Gearbox seized", "failed"),
        ("AG-3", "Shaft snapped", "failed"),
        ("DG-5", "Governor failed", "failed"),
        ("GP-1A", "Motor winding burnt out", "failed"),
        ("AG-3", "Gearbox noisy", "degraded"),
        ("AC-4", "Hose burst", "degraded"),
        ("GP-1A", "Seal failed", "degraded"),
        ("CT-7", "Fan 2 of 6 will not start", "degraded"),
        ("DG-5", "Hose burst. The diesel generator was declared inoperable.", "failed"),
        ("DG-5", "Governor failed. The diesel generator remains operable.", "degraded"),
    ],
)
def test_by_the_parts_class(after, tag, text, state):
    assert after(text, tag).state == state


@pytest.mark.parametrize("text", ["Run lamp blown", "Sight glass cracked", "Belt guard broken", "Paint peeling"])
@pytest.mark.parametrize(("before", "state"), [("", "unknown"), ("Ran normally || ", "healthy")])
def test_what_indicates_or_covers_is_only_listed(after, before, text, state):
    asset = after(before + text, "DG-5")
    assert (asset.state, [condition.lowers_margin for condition in asset.open_conditions]) == (state, [False])


def test_an_unknown_part_degrades_and_asks_for_review(after):
    known, unknown = after("Hose broken"), after("The snorkel is broken")
    assert (known.state, known.needs_review, known.review_reasons) == ("degraded", False, ())
    assert (unknown.state, unknown.needs_review) == ("degraded", True)
    assert "snorkel" in unknown.review_reasons[0]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The main turbine tripped on high vibration.", {"TG-9": "failed"}),
        ("The reactor tripped, and the main turbine tripped as designed.", {}),
        ("The incomer breaker tripped to clear a fault on the grid.", {}),
    ],
)
def test_a_demanded_trip_is_no_fault(faulty, text, expected):
    assert faulty(story(text, None)) == expected


@pytest.mark.parametrize(
    ("text", "state", "is_out"),
    [
        ("Tagged out for overhaul", "failed", True),
        ("Pump removed from service", "failed", True),
        ("Pump seized", "failed", False),
        ("Tagged out for overhaul || Back in service", "healthy", False),
    ],
)
def test_out_of_service(after, text, state, is_out):
    asset = after(text)
    assert (asset.state, asset.out_of_service) == (state, is_out)


PARTS = ["", "gearbox", "shaft", "motor", "bearing", "seal", "hose", "impeller", "stem", "tube", "governor", "snorkel"]
FAULTS = ["seized", "cracked", "leaking", "failed", "worn", "noisy", "broken", "overheating"]
MODELS = ["motor-driven-pump", "motor-operated-valve", "feedwater-heater"]


@given(st.sampled_from(MODELS), st.sampled_from(PARTS), st.sampled_from(FAULTS))
def test_a_model_never_hides_a_fault(model, part, fault):
    records = story(f"{part} {fault}", "X-1")
    (bare,), (modelled,) = erkb.analyze(records).assets, erkb.analyze(records, models=model).assets
    assert bare.margin < 1
    assert modelled.margin <= bare.margin
