"""Question 1, from the record's columns and its text together. Names alone are in `tests/text/test_names.py`."""

import pytest
from builders import record, story
from lxml import html

import erkb


@pytest.mark.parametrize(
    ("column", "text", "expected"),
    [
        ("GP-1A", "GP-1B seized", {"GP-1B": "failed"}),
        ("GP-1A", "Seal leaking, the other pump is running normally", {"GP-1A": "degraded"}),
        ("GP-1A", "The other pump has seized", {}),
        ("GP-1A", "The standby pump failed to start", {}),
        ("GP-1A", "Spare motor in the store has a cracked housing", {}),
        ("GP-1A", "WP-77 seized", {}),
        ("Mash agitator", "Gearbox seized", {"AG-3": "failed"}),
        (None, "GP-1A/B seals leaking", {"GP-1A": "degraded", "GP-1B": "degraded"}),
        (None, "Neither glycol pump will start", {"GP-1A": "failed", "GP-1B": "failed"}),
        (None, "GP-1B was started at noon. The pump tripped an hour later.", {"GP-1B": "failed"}),
        (None, "Walked down the air compressor. A hose is leaking.", {"AC-4": "degraded"}),
        (None, "GP-1B seized, changed over to GP-1A", {"GP-1B": "failed"}),
        ("GP-1A", "Sump pump next to GP-1A is seized", {}),
        ("GP-1A", "Data collector locked up", {}),
        ("TG-9", "Main turbine tripped due to reactor trip", {}),
    ],
    ids=str,
)
def test_whose_fault(faulty, column, text, expected):
    assert faulty(story(text, column)) == expected


@pytest.mark.parametrize(
    ("asset", "location", "expected"),
    [
        ("", "AG-3", {"AG-3": "failed"}),
        ("", "AG-3-DRV-01", {"AG-3": "failed"}),
        ("", "AG-30", {}),
        ("AC-4", "AG-3", {"AC-4": "failed"}),
        ("AC-0004", "", {"AC-4": "failed"}),
    ],
    ids=str,
)
def test_the_location_stands_in_for_a_blank_asset(faulty, write, asset, location, expected):
    assert faulty(write("o.csv", f"Equipment,Functional Location,Text\n{asset},{location},Motor burnt out")) == expected


def test_a_dotted_tag_that_is_not_registered_is_reported(write):
    plant = write("plant.toml", '[[assets]]\ntag = "FL-2.31"\n[[assets]]\ntag = "FL-4.1"')
    result = erkb.analyze(story("Motor seized", "FL-23.1"), plant)
    assert {asset.state for asset in result.assets} == {"unknown"}
    assert [item.name for item in result.not_understood.unmatched_assets] == ["FL-23.1"]


def test_words_that_fit_several_assets_tie_to_none(brewery):
    result = erkb.analyze(story("Glycol pump seized", None), brewery)
    assert {asset.state for asset in result.assets} == {"unknown"}
    assert [(fault.record, fault.candidates) for fault in result.unplaced_faults] == [("W1", ("GP-1A", "GP-1B"))]


def test_a_failure_tied_to_no_asset_comes_before_what_to_fix(brewery, tmp_path):
    erkb.analyze([record("Seal leaking", 1, "GP-1A"), record("Keg hoist seized", 2, None)], brewery, out=tmp_path)
    page = html.fromstring((tmp_path / "report.html").read_text(encoding="utf-8"))
    (card,) = page.xpath("//*[@id='unplaced']")
    assert "Keg hoist seized" in card.text_content()
    assert card.xpath("preceding::h2") == []


def test_an_asset_number_gives_way_to_a_registered_location(faulty, write):
    assert faulty(write("o.csv", "assetnum,location,text\n100234,AG-3,Gearbox seized")) == {"AG-3": "failed"}
