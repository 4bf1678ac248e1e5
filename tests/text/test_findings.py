"""Findings. Table numbers are those of the INL report (Mandelli et al. 2022), whose patterns these sentences follow."""

from datetime import datetime

import pytest

import erkb


def findings(text, **record):
    return erkb.extract({"text": text, **record})[0].findings


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        # Table 8
        ("Fan was not functioning", [("Fan", "not functioning", "negative")]),
        ("Fan performance was acceptable", [("Fan performance", "acceptable", "positive")]),
        ("Fan was partially working", [("Fan", "partially working", "negative")]),
        ("Unresponsive fan was observed", [("fan", "Unresponsive", "negative")]),
        ("Deterioration of fan blade was observed", [("fan blade", "Deterioration", "negative")]),
        # Negation
        ("No leakage at the seal", [("seal", "leakage", "positive")]),
        ("The seal is no longer leaking.", [("seal", "leaking", "positive")]),
        ("The valve was not operable.", [("valve", "operable", "negative")]),
        ("Inspected the impeller and found no damage.", [("impeller", "damage", "positive")]),
        # Names, open vocabulary and coordination
        ("Trip valve and wear ring replaced", []),
        ("The zorbler is cracked.", [("zorbler", "cracked", "negative")]),
        ("The procedure was inadequate.", []),
        ("The reactor was manually tripped.", []),
        ("Pump and motor noisy and hot", [(s, c, "negative") for c in ("noisy", "hot") for s in ("Pump", "motor")]),
        ("The Safety Injection (SI) pump ran. SI was declared inoperable.", [("SI", "inoperable", "negative")]),
        ("PUMP TRIP ON MONDAY The fan failed.", [("PUMP", "TRIP", "negative"), ("fan", "failed", "negative")]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_subject_status_and_polarity(text, expected):
    assert [(f.subject.text, f.status.text, f.polarity) for f in findings(text)] == expected


@pytest.mark.parametrize(
    ("text", "severity", "mode"),
    [
        ("Slight seal leak", "slight", "leakage"),
        ("Bearing badly worn", "severe", "structural deficiency"),
        ("The pump failed to start.", None, "failure to start on demand"),
        ("Valve won't close", None, "failure to close on demand"),
        ("Strainer blocked", None, "plugged or choked"),
    ],
)
def test_severity_and_failure_mode(text, severity, mode):
    (finding,) = findings(text)
    assert (finding.severity, finding.failure_mode) == (severity, mode)


@pytest.mark.parametrize(
    ("text", "polarity", "expected"),
    [  # Table 12
        ("Motor current reads 42 amps", "neutral", {"value": 42, "unit": "ampere", "delta": False}),
        ("Motor vibration measured 2.1 mm/s", "neutral", {"value": 2.1, "unit": "mm/s"}),
        ("The discharge pressure was 45.", "neutral", {"value": 45, "unit": None}),
        ("Oil level dropped 2 inches", "negative", {"value": 2, "unit": "inch", "delta": True}),
        ("A 10% reduction in flow was observed.", "negative", {"value": 10, "unit": "percent", "delta": True}),
        ("Pump vibration increased by 2 mm/s", "negative", {"value": 2, "delta": True}),
        ("The temperature rose from 60 C to 95 C.", "negative", {"value": 95, "unit": "degC", "delta": False}),
        ("Seal leaking at about 1,200 gpd", "negative", {"value": 1200, "approximate": True}),
        ("Flow improved by 20 gpm.", "positive", {"value": 20, "unit": "gallon/minute", "delta": True}),
        ("The pressure was between 40 and 45 psi.", "neutral", {"value": 40, "upper": 45}),
        ("Bearing temperature is 95 C (limit 176 F)", "negative", {"value": 95, "limit": pytest.approx(80)}),
        ("Bearing temperature is 70 C (max 80 C)", "positive", {"limit": 80}),
    ],
)
def test_quantities(text, polarity, expected):
    (finding,) = findings(text)
    assert finding.polarity == polarity
    assert {key: getattr(finding.quantity, key) for key in expected} == expected


@pytest.mark.parametrize(
    ("text", "conjectures"),
    [  # Table 14
        ("The fan will fail.", [True]),
        ("The fan is likely to fail.", [True]),
        ("If the fan overheats, it is expected to fail.", [True, True]),
        ("The fan may have failed.", [True]),
        ("The fan failed on May 5, 2024 and the motor tripped.", [False, False]),
        ("Fan will not start", [False]),
    ],
)
def test_conjecture(text, conjectures):
    assert [finding.conjecture for finding in findings(text)] == conjectures


@pytest.mark.parametrize(
    ("when", "kind", "approximate", "value"),
    [  # Tables 15 and 16; the record is of Wednesday 12 March 2025
        ("at 14:30 on March 3, 2024", "instant", False, datetime(2024, 3, 3, 14, 30)),
        ("at approximately 0230 EST on 3/25/2024", "instant", True, datetime(2024, 3, 25, 2, 30)),
        ("on 03/04/2024", "instant", False, None),
        ("for 2 hours", "duration", False, 7200),
        ("for roughly 3 hours and 20 minutes", "duration", True, 12_000),
        ("yesterday", "relative", False, datetime(2025, 3, 11)),
        ("since Monday", "relative", False, datetime(2025, 3, 10)),
        ("about two weeks ago", "relative", True, datetime(2025, 2, 26)),
    ],
)
def test_time(when, kind, approximate, value):
    (finding,) = findings(f"The fan vibrated {when}.", time="2025-03-12")
    assert (finding.when.text, finding.timing.kind, finding.timing.approximate) == (when, kind, approximate)
    assert (finding.timing.seconds if kind == "duration" else finding.timing.time) == value


@pytest.mark.parametrize(
    ("text", "where", "location"),
    [  # Tables 17 and 18
        ("An oil puddle was found next to the pump.", "next to the pump", "near"),
        ("The pipe above the tank is leaking.", "above the tank", "above"),
        ("Corrosion was found underneath the flange.", "underneath the flange", "below"),
    ],
)
def test_location(text, where, location):
    (finding,) = findings(text)
    assert (finding.where.text, finding.location) == (where, location)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Replace seal; bearing already replaced", [("seal", False), ("bearing", True)]),
        ("The valve will be repaired.", [("valve", False)]),
        ("The card was replaced and tested.", [("card", True), ("card", True)]),
        ("Repair oil leak at pump", [("pump", False)]),
    ],
)
def test_actions(text, expected):
    assert [(action.object.text, action.completed) for action in erkb.extract(text)[0].actions] == expected
