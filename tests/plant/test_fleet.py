import pytest

import erkb


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("P-1A motor bearing hot", [("P-1A", "Motor bearing")]),
        ("P1B PUMP BRG NOISY", [("P-1B", "Pump bearing")]),
        ("The bearing on the P-1B motor is worn.", [("P-1B", "Motor bearing")]),
        ("P-1A bearing worn", [("P-1A", None)]),
        ("P-1A motor shaft bent", [("P-1A", None)]),
        ("B feed pump seal leaking", [("P-1B", "Mechanical seal")]),
        ("P-1A motor bearing temperature high", [("P-1A", "Motor bearing temperature")]),
        ("P-1A lube oil pump failed", [("P-1A", "Oil pump")]),
        ("P-1A impeller worn and P-1B casing cracked", [("P-1A", "Impeller"), ("P-1B", "Casing")]),
        ("Operators saw that a feed pump tripped.", [(None, None)]),
    ],
)
def test_findings_are_tied_to_asset_and_element(two_pumps, text, expected):
    (result,) = erkb.extract(text, plant=two_pumps)
    assert [(finding.asset, finding.element) for finding in result.findings] == expected


def test_a_tag_in_the_sentence_beats_the_asset_column(two_pumps):
    (result,) = erkb.extract({"text": "P-1B tripped. Seal leaking.", "asset": "p1a"}, plant=two_pumps)
    assert [finding.asset for finding in result.findings] == ["P-1B", "P-1A"]


def test_a_slip_in_a_models_name_is_forgiven(reference):
    (result,) = erkb.extract("Stuffing box leaking", models=reference / "opm/centrifugalPumpFull.opx")
    assert result.findings[0].element == "Staffing box"
