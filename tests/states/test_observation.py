"""Question 2: only an observation moves a state."""

import pytest
from builders import story

import erkb


@pytest.mark.parametrize(
    ("text", "modality"),
    [
        ("The casing is cracked", "observed"),
        ("Inspected the coupling and found it worn", "observed"),
        ("Examine the impeller for cracks", "requested"),
        ("Confirm that the pump runs normally", "requested"),
        ("Make sure the gland is not leaking", "requested"),
        ("The pump would have tripped", "hypothetical"),
        ("The motor burnt out last year", "history"),
    ],
)
def test_modality(text, modality):
    assert {finding.modality for finding in erkb.extract(text)[0].findings} == {modality}


@pytest.mark.parametrize(
    "text",
    [
        "Check the gland for leaks",
        "[COMP] Examine the coupling for wear",
        "Renew the hoses if cracked",
        "Carry out the low flow trip test",
        "[COMP] Weekly leak detection round",
        "Calibrate the high temperature switch",
        "The pump is designed to trip on low level",
        "If the seal fails, the pump would trip",
        "Drill scenario: pump fails to start",
        "Three years ago the shaft sheared",
        "Send the failed card to the vendor",
        "Do not let the pump trip",
        "Pump failure alarm annual check",
        "Tripped during run: No",
        "Suppose the pump trips at night",
        "This is a drill. The pump has failed.",
        "Last winter it threw a belt and was down for a week",
    ],
)
def test_what_is_no_observation_opens_nothing(after, text):
    asset = after(text)
    assert asset.state in ("unknown", "healthy")
    assert asset.open_conditions == ()


@pytest.mark.parametrize(
    ("text", "state"),
    [
        ("Will not start || Confirm that the pump runs normally", "failed"),
        ("Gland leaking || Make sure the gland is not leaking", "degraded"),
        ("Will not start || The pump should run normally", "failed"),
        ("Will not start || Operating satisfactorily: no", "failed"),
        ("Will not start || Operating satisfactorily: yes", "healthy"),
        ("Oil leaks: nil", "healthy"),
        ("Oil leak: yes", "degraded"),
        ("Vibration: no\nshaft sheared", "failed"),
        ("[INPRG, PM] Annual service. Found the casing cracked", "degraded"),
        ("The bearing may have seized", "suspect"),
        ("Suspect a worn impeller", "suspect"),
        ("It tripped.", "failed"),
        ("Seal leak: no\nbearing seized", "failed"),
    ],
)
def test_what_is_observed(after, text, state):
    assert after(text).state == state


@pytest.mark.parametrize(
    ("tag", "text", "state"),
    [
        ("DG-5", "Turns over but won't fire", "failed"),
        ("GP-1A", "Motor has burned up", "failed"),
        ("XV-8", "Valve is passing", "degraded"),
        ("CB-6", "Failed to trip on injection test", "failed"),
        ("AC-4", "LOTO applied", "failed"),
        ("AC-4", "LOTO applied || RTS", "healthy"),
        ("DG-5", "Would not start || Test run sat", "healthy"),
    ],
)
def test_operators_words(after, tag, text, state):
    assert after(text, tag).state == state


@pytest.mark.parametrize(
    ("heading", "cell", "work_type"),
    [
        ("WORKTYPE", "PM", "preventive"),
        ("Work Type", "em", "corrective"),
        ("Order Type", "PM01", "corrective"),
        ("AUART", "PM02", "preventive"),
        ("Work Type", "Zzz", None),
    ],
)
def test_the_work_type_column(write, heading, cell, work_type):
    assert erkb.extract(write("o.csv", f"text,{heading}\nSeal leak,{cell}"))[0].work_type == work_type


@pytest.mark.parametrize(
    ("text", "is_listed"),
    [
        ("[WAPPR, CM] Doing that thing again", True),
        ("[WAPPR, CM] Inspect pump, see Tuesday's log", True),
        ("[WAPPR, CM] Seal leaking", False),
        ("[COMP, CM] Run after maintenance. No leaks.", False),
        ("[WAPPR, PM] Grease the bearings", False),
    ],
)
def test_a_corrective_order_with_no_fault_is_not_understood(brewery, text, is_listed):
    result = erkb.analyze(story(text, "GP-1A"), brewery)
    assert (bool(result.not_understood.records), result.records.understood) == (is_listed, int(not is_listed))
