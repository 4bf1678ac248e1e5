"""Orders in a shop's shorthand, on a register whose names that shorthand happens to fit."""

import pytest
from builders import story

import erkb

REGISTER = """Tag,Description
801,WORT COOLER
802,DRAIN PUMP
803,BATTERY BANK 48VDC
804,DIESEL WATER PUMP
805,KILN EXHAUST FAN
806,PRESS IND LOCAL MASH TUN
807,"VALVE, CTRL, HOT WELL LVL"
808,"MOTOR, MALT ELEVATOR"
"""


@pytest.fixture(scope="module")
def distillery(tmp_path_factory):
    """An invented plant."""
    folder = tmp_path_factory.mktemp("distillery")
    (folder / "register.csv").write_text(REGISTER)
    (folder / "plant.toml").write_text('assets = "register.csv"')
    return erkb.load_plant(folder / "plant.toml")


@pytest.mark.parametrize(
    ("tag", "text", "expected"),
    [
        ("801", "HIGH DP ACROSS PLATES", {"801": "degraded"}),
        ("801", "KEF SEIZED", {"805": "failed"}),
        ("805", "KEF SEIZED", {"805": "failed"}),
        (None, "KEF SEIZED", {"805": "failed"}),
        ("801", "KILN EXHAUST FAN SEIZED", {"805": "failed"}),
        ("804", "battery leaking", {"804": "degraded"}),
        ("804", "battery bank leaking", {"803": "degraded"}),
        ("803", "battery dead", {"803": "failed"}),
        (None, "battery dead", {"803": "failed"}),
        ("802", "CK FOR CRACKS/WEAR", {}),
        ("802", "CK VLV LEAKING", {"802": "degraded"}),
        ("802", "[open, PM] VCHKX FOR CRACKS, WEAR AND LEAKS", {}),
        ("802", "[open, PM] WRQ FOR SEAL LEAK", {"802": "suspect"}),
        ("802", "[open, PM] VCHKX FOR CRACKS, SEAL LEAKING", {"802": "degraded"}),
        ("802", "[open, PM] VCHKX FOR CRACKS, FOUND LEAK", {"802": "degraded"}),
        ("808", "MEGGERS 0 OHMS TO GND", {"808": "failed"}),
        ("808", "STATOR MEGGED BAD", {"808": "failed"}),
        ("808", "MEGGERED 900 MEGOHMS TO GND", {}),
        ("802", "PUMP IS B/O", {"802": "failed"}),
        ("802", "SEAL LEAKING, PARTS ON B/O", {"802": "degraded"}),
        ("802", "RUNS BUT NO DISCH PRESS", {"802": "failed"}),
        ("804", "SPUN ROD BRG", {"804": "failed"}),
        ("804", "MAIN BRG SPUN", {"804": "failed"}),
        ("804", "SPUN BRG BY HAND", {}),
        ("806", "GAUGE SMASHED", {"806": "failed"}),
        ("802", "GAUGE SMASHED", {}),
    ],
)
def test_states(distillery, tag, text, expected):
    assets = erkb.analyze(story(text, tag), distillery).assets
    assert {asset.tag: asset.state for asset in assets if asset.state not in ("healthy", "unknown")} == expected


@pytest.mark.parametrize("status", ["CAN", "CLOSE"])
@pytest.mark.parametrize("text", ["YEARLY PM", "3M PM - CK FOR WEAR/RUST", "3M PM - VCHKX FOR WEAR/RUST"])
def test_a_preventive_order_that_reports_nothing_needs_no_review(distillery, status, text):
    assets = erkb.analyze(story(f"[{status}, PM] {text}", "802"), distillery).assets
    assert not any(asset.needs_review for asset in assets)


@pytest.mark.parametrize(
    ("text", "component"),
    [
        ("LV STICKING", "level valve"),
        ("LV WINDING SHORTED", "low voltage winding"),
        ("STEM PKG WORN", "stem packing"),
        ("PKG WEEPING", "packing"),
        ("PKG BOILER TRIPPED", "package boiler"),
        ("NOISY, MONITOR", None),
        ("MONITOR CRACKED", "monitor"),
        ("DRIFTING - RECAL", None),
        ("SUSPECT PLUGGED", None),
    ],
)
def test_component(text, component):
    (record,) = erkb.extract([text])
    assert [finding.component for finding in record.findings] == [component]


@pytest.mark.parametrize(
    ("text", "is_understood"), [("6M PM done per schedule", True), ("Weekly PM done, pump is doing the thing", False)]
)
def test_a_bare_preventive_order_needs_no_review(text, is_understood):
    order = {"text": text, "asset": "P-1", "status": "COMP", "work_type": "PM"}
    assert erkb.analyze([order]).records.understood == is_understood


def test_three_initials_name_another_asset(write):
    plant = write("plant.toml", 'assets = [{tag = "P-1"}, {tag = "G-1", description = "Emergency diesel generator"}]')
    result = erkb.analyze([{"text": "EDG failed to start", "asset": "P-1"}], plant)
    assert {asset.tag: asset.state for asset in result.assets} == {"G-1": "failed", "P-1": "unknown"}
