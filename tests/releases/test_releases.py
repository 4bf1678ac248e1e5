"""What was released keeps working. The files under a version's folder were made with that version."""

import shutil

import pytest
from surface import STORED, surface

import erkb
from erkb.knowledge.operations import Accounts

PLANT, RULES = STORED / "plant.toml", [STORED / "rules"]


@pytest.fixture
def base(tmp_path):
    with erkb.open_knowledge_base(shutil.copy(STORED / "knowledge.sqlite", tmp_path), PLANT, rules=RULES) as opened:
        yield opened


def standings(assessment):
    return {asset.tag: (asset.state, asset.margin) for asset in assessment.assets}


def test_all_that_was_offered_still_is_and_nothing_more_is_required():
    lists = (path.read_text(encoding="utf-8") for path in STORED.parent.glob("*/surface.txt"))
    released, now = {line for text in lists for line in text.splitlines()}, surface()
    dropped = {line for line in released - now if " requires " not in line}
    known = {line.partition(" takes ")[0] for line in released}
    demanded = {line for line in now - released if " requires " in line and line.partition(" requires ")[0] in known}
    assert (sorted(dropped), sorted(demanded)) == ([], [])


@pytest.mark.parametrize("read_again", [False, True])
def test_the_database_opens_whole(base, read_again):
    if read_again:
        base.reanalyze(everything=True)
    assessment = base.assess()
    assert assessment.records.read == 9
    assert standings(assessment) == {
        "P-1": ("degraded", 0.4),  # its state was set to failed, and that was withdrawn
        "P-2": ("degraded", 0.5),  # its seizure was rejected; the sensor reads 6, between 2 and 10
        "V-3": ("healthy", 1.0),  # set by an engineer
        "F-4": ("failed", 0.0),  # by the user's own grammar rule
    }
    assert [correction.kind for correction in base.corrections().by_record["A7"]] == ["reviewed"]


def test_its_corrections_can_be_withdrawn_and_its_records_are_known(base):
    base.withdraw(1)
    base.withdraw(2)
    assert {standings(base.assess())[tag][0] for tag in ("P-2", "V-3")} == {"failed"}
    assert base.add(STORED / "orders.csv").unchanged == 9


def test_the_plant_file_and_rules_keep_their_meaning(cli):
    assert cli("rules", "check", *RULES).code == 0
    result = erkb.analyze(STORED / "orders.csv", PLANT, rules=RULES, sensors=[STORED / "readings.csv"])
    assert (result.system.margin, standings(result)["P-1"]) == (0, ("degraded", 0.4))
    (finding,) = erkb.extract("Reckon the rtlk is gunked up", rules=RULES)[0].findings
    assert (finding.component, finding.condition, finding.conjecture) == ("rotolock", "gunked", True)


def test_the_database_says_when_it_needs_reading_again(base):
    assert ["reanalyze" in note for note in base.assess().notes] == [True]
    assert base.reanalyze() == 9
    assert not base.assess().notes


@pytest.mark.parametrize("read_again", [False, True])
def test_the_workbook_corrections_and_accounts_of_0_2_0_keep_their_meaning(tmp_path, read_again):
    stored = STORED.with_name("0.2.0")
    with erkb.open_knowledge_base(shutil.copy(stored / "knowledge.sqlite", tmp_path), stored / "plant.toml") as base:
        if read_again:
            base.reanalyze(everything=True)
        assessment = base.assess()
        assert {asset.tag: asset.state for asset in assessment.assets} == {
            "P-1A": "failed",  # by a taught name
            "P-1B": "unknown",  # its record was deleted
            "K-2": "degraded",  # by an added finding
            "F-3": "unknown",  # its seizure was changed to history
        }
        assert {system.name: system.margin for system in assessment.systems} == {"Air": 0.5, "Brine": 1}
        assert [(account.name, account.role) for account in Accounts(base.database).all()] == [
            ("night-shift", "reader")
        ]
