"""Orders on a register whose descriptions are written as a maintenance system has them."""

import pytest
from builders import story

import erkb

REGISTER = """Tag,Description
7001,COMPRESSOR 1 ACME XR 250KW
7002,COMPRESSOR 2 CARRIER GAVS 250KW
7003,COMPRESSOR 3
7004,BRINE CHILLER A
7005,CHILLER 9
7010,SOOTBLOWER LR-7
7011,SOOTBLOWER LR-8
7020,SEAL OIL PUMP MAIN
7021,SEAL OIL PUMP STBY
7030,MCC 4 FAN ROOM
7040,GAUGE PRESS BRINE TANK
7041,CHK VLV FLASH DRUM
7042,TURBINE PEDESTAL
7043,BOILER HOUSE HVAC
7050,GRAIN CONVEYOR
7051,MALT CONVEYOR
7060,HAMMER MILL
7061,HAMMER MILL SPARE
7070,KILN FAN
"""
PLANT = 'assets = "register.csv"'


@pytest.fixture(scope="module")
def maltings(tmp_path_factory):
    """An invented plant. Only the malt conveyor and the spare mill have models."""
    folder = tmp_path_factory.mktemp("maltings")
    models = {"7051": "conveyor", "7061": "electric-motor"}
    header, *rows = REGISTER.splitlines()
    lines = [f"{header},Model", *(f"{row},{models.get(row[:4], '')}" for row in rows)]
    (folder / "register.csv").write_text("\n".join(lines))
    (folder / "plant.toml").write_text(PLANT)
    return erkb.load_plant(folder / "plant.toml")


@pytest.fixture(scope="module")
def faults(maltings):
    def states(tag, text):
        assets = erkb.analyze(story(text, tag), maltings).assets
        return {asset.tag: asset.state for asset in assets if asset.state not in ("healthy", "unknown")}

    return states


@pytest.mark.parametrize(
    ("tag", "text", "failed"),
    [
        ("7001", "COMPRESSOR SEIZED", "7001"),
        ("7001", "COMPRESSOR 2 SEIZED", "7002"),
        ("7001", "COMPRESSOR 3 SEIZED", "7003"),
        ("7004", "Chiller will not start", "7004"),
        ("7004", "Chiller motor seized", "7004"),
        ("7004", "Chiller 9 will not start", "7005"),
        ("7010", "LR-7 SEIZED", "7010"),
        ("7010", "LR-55 SEIZED", None),
        ("7021", "STBY PUMP SEIZED", "7021"),
        ("7020", "STBY SEAL OIL PUMP SEIZED", "7021"),
    ],
)
def test_words_that_fit_the_records_own_asset_stay_on_it(faults, tag, text, failed):
    assert faults(tag, text) == ({failed: "failed"} if failed else {})


@pytest.mark.parametrize(
    ("tag", "text"), [("7030", "MCC INOPERABLE"), ("7040", "Gauge has failed"), ("7041", "VALVE SEIZED")]
)
def test_the_noun_of_a_description_is_the_asset(faults, tag, text):
    assert faults(tag, text) == {tag: "failed"}


@pytest.mark.parametrize(
    ("tag", "text"),
    [
        ("7030", "Fan seized"),
        ("7043", "Duct cracked || [COMP] Replaced boiler"),
        ("7042", "Pedestal cracked || [COMP] Replaced turbine"),
    ],
)
def test_another_noun_in_a_description_is_not_the_asset(faults, tag, text):
    assert faults(tag, text)[tag] == "degraded"


@pytest.mark.parametrize("place", ["over", "above", "near", "by", "beside", "under", "next to", "in front of"])
@pytest.mark.parametrize("words", ["RENEW LAMP {} GEARBOX, FAILED", "Handrail {} the tail pulley - broken"])
def test_a_place_does_not_take_the_status(faults, place, words):
    assert faults("7051", words.format(place)) == {}


def test_a_place_with_a_status_of_its_own_keeps_it(faults):
    assert faults("7051", "Renew lamp over gearbox, gearbox seized") == {"7051": "failed"}


@pytest.mark.parametrize(
    "text",
    ["MILL FTS IN AUTO", "FTR AFTER 5 MIN", "BKR FTC", "BKR FTO ON TEST", "MILL NO START", "MTR NO START FUSE BLOWN"],
)
def test_shorthand_for_a_failure_on_demand(faults, text):
    assert faults("7060", text) == {"7060": "failed"}


@pytest.mark.parametrize("text", ["NO FTS THIS MONTH", "CHECK FOR FTS", "MILL NO START ISSUES", "MILL NO OPEN ORDERS"])
def test_the_same_shorthand_may_report_no_fault(faults, text):
    assert faults("7060", text) == {}


@pytest.mark.parametrize(
    ("text", "is_doubted"),
    [
        ("[CAN] Fan seized", True),
        ("[CAN] Fan seized || [CAN] Fan seized", True),
        ("[CAN] Fan seized || Fan seized", False),
        ("Fan seized || [CAN] Fan seized", False),
    ],
)
def test_a_fault_that_only_cancelled_orders_report_is_for_review(maltings, text, is_doubted):
    (fan,) = (asset for asset in erkb.analyze(story(text, "7070"), maltings).assets if asset.tag == "7070")
    assert (fan.state, fan.needs_review) == ("failed", is_doubted)
    assert any("cancelled with no repair recorded" in reason for reason in fan.review_reasons) == is_doubted


@pytest.mark.parametrize(
    ("tags", "broken", "replaced", "is_cleared"),
    [
        (("7060", "7061", "7051"), "Main bearing", "fan bearing", False),
        (("7060", "7061", "7051"), "Fan bearing", "main bearing", False),
        (("7060", "7061", "7051"), "Main bearing", "bearing", True),
        (("7070",), "Main bearing", "fan bearing", True),
        (("7050", "7051"), "Tail pulley", "snub pulley", False),
        (("7050", "7051"), "Head pulley", "bend pulley", False),
        (("7050", "7051"), "Snub pulley", "tail pulley", False),
        (("7050", "7051"), "Tail pulley", "tail pulley", True),
        (("7050", "7051"), "Tail pulley", "pulley", True),
    ],
)
def test_a_repair_clears_only_the_same_part(faults, tags, broken, replaced, is_cleared):
    for tag in tags:
        assert (faults(tag, f"{broken} seized || [COMP] Replaced the {replaced}") == {}) == is_cleared, tag
