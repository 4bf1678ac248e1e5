"""An engineer puts records right. All the records are invented; expected states follow docs/states.md."""

import json
import shutil

import pytest
from builders import record

import erkb
from erkb.batch.workers import Workers
from erkb.store import schema
from erkb.store.search import RecordQuery


@pytest.fixture
def base(tmp_path, two_pumps):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as opened:
        yield opened


def states(base):
    """Of the two pumps, by the whole assessment, with which the kept results must agree."""
    found = {asset.tag: asset.state for asset in base.assess().assets}
    assert found == {tag: asset.state for tag, asset in base.standing().assets.items()}
    return found["P-1A"], found["P-1B"]


def ids(base, **query):
    return sorted(stored.record.id for stored in base.find(RecordQuery(**query), 50))


def lapsed(base, id):
    return base.amended(base.stored(id), base.corrections()).lapsed


def citation(base, tag):
    return next(asset for asset in base.assess().assets if asset.tag == tag).open_conditions[0].evidence[0]


def test_a_tie_moves_the_state_the_search_and_the_review_flag(db, two_pumps):
    with erkb.open_knowledge_base(db, two_pumps) as base:
        base.add(record("Pump seized", 1, "OLD-7", id="1"))
        assert (states(base), ids(base, needs_review=True)) == (("unknown", "unknown"), ["1"])
        tie = base.tie_to_asset("1", "B feed pump", "Its old number", "Kim")
        assert states(base) == ("unknown", "failed")
        assert (ids(base, asset="P-1B"), ids(base, needs_review=True)) == (["1"], [])
        assert "Kim tied it" in citation(base, "P-1B").steps.asset
        assert [similar.id for similar in base.triage(record("Pump seized", 2, "P-1B")).similar] == ["1"]
        undone = base.withdraw(tie.number, "Wrong pump", "Lee")
        assert (undone.withdrawn_by, undone.withdrawal_reason, undone.arrived) == ("Lee", "Wrong pump", tie.arrived)
        assert (base.withdraw(tie.number), base.correction_log()) == (undone, [undone])
        assert (states(base), ids(base, asset="P-1B"), ids(base, needs_review=True)) == (("unknown",) * 2, [], ["1"])


@pytest.mark.parametrize(
    ("text", "asset", "expected"),
    [
        ("P-1A seized", None, ("unknown", "failed")),
        ("P-1A seal leaking. Bearing noisy.", "P-1A", ("unknown", "degraded")),
        ("Seal leaking. P-1A seized.", "OLD-7", ("failed", "degraded")),
        ("The feed pump seized", None, ("unknown", "failed")),
    ],
)
def test_a_tie_leaves_only_what_is_plainly_about_another_asset(base, text, asset, expected):
    base.add(record(text, 1, asset, id="1"))
    base.tie_to_asset("1", "P-1B", "Asked the fitter")
    assert states(base) == expected


def test_one_finding_is_tied_alone(base):
    base.add(record("Seal leaking. Pump seized.", 1, id="1"))
    base.tie_to_asset("1", "P-1B", "That was the other", finding=1)
    assert states(base) == ("degraded", "failed")


def test_an_added_finding_follows_its_words_until_they_are_gone(base, two_pumps, tmp_path, write):
    base.add(record("Floor gunked. Seal gunked.", 1, id="1"))
    added = base.add_finding("1", "GUNKED", "degraded", "Our word for fouled", part="seal")
    assert (added.status.start, states(base)[0], ids(base, element="seal")) == (19, "degraded", ["1"])
    assert citation(base, "P-1A").rule.startswith(f"correction.{added.number}")
    base.add(record("Shift notes. Floor gunked. Seal gunked.", 1, id="1"))
    assert citation(base, "P-1A").span.start == 32
    rules = write("rules/a.yaml", "conditions: [{id: site.gunked, kind: damage, adjectives: [gunked]}]").parent
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps, rules=rules) as newer:
        newer.reanalyze()
        findings = newer.corrected(newer.stored("1"), newer.corrections()).findings
        assert [f.is_set("state") for f in findings if f.status.start == 32] == [True]
    base.add(record("Floor gunked.", 1, id="1"))
    assert (states(base)[0], lapsed(base, "1")) == ("unknown", {added.number})


@pytest.mark.parametrize(
    ("text", "change", "before", "after"),
    [
        ("Pump noisy", {"state": "failed"}, "degraded", "failed"),
        ("Pump seized", {"state": "suspect"}, "failed", "suspect"),
        ("Seal leaking", {"state": "healthy"}, "degraded", "healthy"),
        ("Pump running fine", {"state": "degraded"}, "healthy", "degraded"),
        ("No leak at the seal", {"state": "degraded"}, "healthy", "degraded"),
        ("Pump seized", {"part": "oil filter"}, "failed", "degraded"),
        ("Nameplate broken", {"part": "shaft"}, None, "failed"),
        ("Gauge failed", {"part": ""}, None, "failed"),
        ("Pump tripped on grid fault", {"state": "failed"}, "unknown", "failed"),
        ("Pump tripped on grid fault", {"part": ""}, "unknown", "unknown"),
        ("Pump seized", {"modality": "history"}, "failed", "unknown"),
        ("Check for seal leak", {"modality": "observed"}, "unknown", "degraded"),
    ],
)
def test_a_change_goes_through_the_five_questions_and_outlives_an_edit(base, text, change, before, after):
    base.add(record(text, 1, id="1", work_type="corrective"))
    first = states(base)[0]
    assert first == before if before else first in ("unknown", "healthy")
    correction = base.change_finding("1", 0, "Seen on the walkdown", **change)
    assert states(base)[0] == after
    base.add(record(f"Night shift. {text}", 1, id="1", work_type="corrective"))
    base.reanalyze(everything=True)
    assert states(base)[0] == after
    base.withdraw(correction.number)
    assert states(base)[0] == first


def test_a_finding_set_aside_by_its_date_counts_once_it_is_marked_as_observed(base):
    base.add(record("The seal leaked on 2025-01-03. The pump seized on 2023-02-01.", 5, id="1"))
    assert states(base)[0] == "degraded"
    base.change_finding("1", 1, "The year is mistyped", modality="observed")
    assert states(base)[0] == "failed"


def test_of_two_alike_findings_an_edit_keeps_the_corrected_one(base):
    base.add(record("P-1A: seal leaking. P-1B: seal leaking.", 1, None, id="1"))
    base.reject_finding("1", 1, "Only condensation")
    base.add(record("From the night log. P-1A: seal leaking. P-1B: seal leaking.", 1, None, id="1"))
    assert states(base) == ("degraded", "unknown")


@pytest.mark.parametrize(
    ("call", "place"),
    [
        (lambda base: base.add_finding("1", "rusty", "degraded", "why"), "words"),
        (lambda base: base.add_finding("1", "leaking", "degraded", "why", part="Seal"), "words"),
        (lambda base: base.add_finding("1", "gunked", "degraded", "why"), "start"),
        (lambda base: base.add_finding("1", "gunked", "degraded", "why", start=1), "start"),
        (lambda base: base.add_finding("1", "gunked", "broken", "why"), "state"),
        (lambda base: base.change_finding("1", 0, "why"), "part"),
        (lambda base: base.change_finding("1", 9, "why", state="failed"), "finding"),
        (lambda base: base.tie_to_asset("1", "P-9", "why"), "asset"),
        (lambda base: base.tie_to_asset("1", "P-1A", " "), "reason"),
        *(
            (lambda base, alias=alias: base.tie_to_asset("1", "P-1A", "why", alias=alias), "alias")
            for alias in (
                "B feed pump",
                "feed pump",
                "seal",
                "mech seal",
                "leaking",
                "on",
                "Replaced",
                "not there",
                "-",
            )
        ),
    ],
)
def test_a_bad_correction_is_refused_and_names_its_field(base, call, place):
    base.add(record("Seal leaking on B feed pump - gunked, gunked. Replaced mech seal.", 1, id="1"))
    with pytest.raises(erkb.InputError) as refusal:
        call(base)
    assert (refusal.value.place, base.correction_log()) == (place, [])


def test_a_name_taught_from_the_text_holds_everywhere_until_withdrawn(db, two_pumps, cli, tmp_path):
    with erkb.open_knowledge_base(db, two_pumps) as base:
        texts = ("Old Bertha seal leaking", "On rounds, OLD  BERTHA seized", "Bertha is old", "Seal worn")
        base.add([record(text, n, None, id=str(n)) for n, text in enumerate(texts, 1)])
        tie = base.tie_to_asset("1", "P-1B", "The crew's name for it", alias="old bertha")
        with base.database.reading() as connection:
            touched = connection.execute(schema.records.select().where(schema.records.c.revision == tie.arrived))
            assert sorted(row.id for row in touched) == ["1", "2", "3"]
        assert (states(base), ids(base, asset="Old Bertha"), base.notes()) == (("unknown", "failed"), ["1", "2"], [])
        assert citation(base, "P-1B").span.text in ("seized", "leaking")
        assert base.triage("Bearing hot on old bertha").changes[0].tag == "P-1B"
        base.add(record("Impeller worn", 5, "OLD-BERTHA", id="5"))
        assert (base.reanalyze(), ids(base, asset="P-1B")) == (0, ["1", "2", "5"])
        batch = cli("analyze", "--db", db, "--plant", two_pumps, "--out", tmp_path, "--json").json
        assert {asset["tag"]: asset["state"] for asset in batch["assets"]}["P-1B"] == "failed"
        with pytest.raises(erkb.InputError, match="already a name of P-1B"):
            base.tie_to_asset("2", "P-1A", "why", alias="Old Bertha")
        base.withdraw(tie.number)
        assert (states(base), ids(base, asset="P-1B")) == (("unknown", "unknown"), [])


def test_a_name_taught_from_the_asset_cell_outlives_its_record(base):
    base.add([record("Seal worn", 1, "10004567", id="1"), record("Pump seized", 2, "10004567", id="2")])
    tie = base.tie_to_asset("1", "P-1A", "Its equipment number", alias="10004567")
    base.delete("1")
    assert (states(base)[0], ids(base, needs_review=True)) == ("failed", [])
    base.withdraw(tie.number)
    assert (states(base)[0], ids(base, needs_review=True)) == ("unknown", ["2"])


def test_a_plain_cell_is_not_looked_for_in_texts_and_a_telling_word_makes_a_name(base):
    texts = ("Seal worn", "Filter 12 blocked", "North feed pump seized")
    base.add([record(text, 1, None if n else "12", id=str(n)) for n, text in enumerate(texts)])
    base.tie_to_asset("0", "P-1A", "Its number on the floor", alias="12")
    base.tie_to_asset("2", "P-1B", "It stands to the north", alias="North feed pump")
    assert (ids(base, asset="P-1A"), ids(base, asset="P-1B")) == (["0"], ["2"])
    assert base.triage(record("Pump hot", 2, "12")).changes[0].tag == "P-1A"


def test_a_name_taught_during_a_load_holds_for_that_load(base):
    base.add(record("Bertha noisy", 1, None, id="1"))

    def rows():
        yield erkb.Record("Bertha seized", "2")
        base.tie_to_asset("1", "P-1A", "The crew's name", alias="Bertha")

    base.ingest(rows(), Workers())
    assert ids(base, asset="P-1A") == ["1", "2"]


def test_a_review_holds_until_the_text_is_edited(base):
    base.add(record("Gunked again", 1, id="1"))
    review = base.mark_reviewed("1", "Only the floor")
    base.add(record("Gunked again", 1, id="1", status="completed"))
    assert ids(base, needs_review=True) == []
    base.add(record("Gunked again, and worse", 1, id="1"))
    assert (ids(base, needs_review=True), lapsed(base, "1")) == (["1"], {review.number})


def test_corrections_are_kept_until_they_change_or_a_backup_is_restored(base, tmp_path, two_pumps):
    base.add(record("Pump seized", 1, id="1"))
    base.close()
    other = shutil.copy(tmp_path / "erkb.db", tmp_path / "other.db")
    base.reject_finding("1", 0, "The spare")
    kept = base.corrections()
    base.add(record("Seal worn", 2, id="2"))
    assert base.corrections() is kept
    with erkb.open_knowledge_base(other, two_pumps) as second:
        second.mark_reviewed("1", "At the same revision")
    base.close()
    shutil.copy(other, tmp_path / "erkb.db")
    assert [item.kind for item in base.corrections().by_record["1"]] == ["reviewed"]


def test_a_deleted_record_leaves_no_words_and_comes_back_uncorrected(db, two_pumps, cli):
    with erkb.open_knowledge_base(db, two_pumps) as base:
        base.add(record("Pump seized because the impeller is worn. Zanzibar gunked.", 1, id="1"))
        base.reject_finding("1", 0, "The spare")
        base.add_finding("1", "gunked", "degraded", "Missed", part="Zanzibar")
        arguments = ("--db", db, "--plant", two_pumps)
        assert (cli("delete", "1", "2", *arguments).code, ids(base)) == (2, ["1"])
        assert cli("delete", "1", "--reason", "A test entry", "--author", "Kim", *arguments).code == 0
        assert states(base) == ("unknown", "unknown")
        assert [(item.record, item.author, item.reason) for item in base.deletion_log()] == [
            ("1", "Kim", "A test entry")
        ]
        with base.database.reading() as connection:
            left = str([connection.execute(table.select()).all() for table in schema.metadata.sorted_tables]).lower()
        assert [word for word in ("zanzibar", "seized", "gunked") if word in left] == []
        assert "had been deleted" in base.add(record("Pump seized", 1, id="1")).notes[0]
        assert states(base)[0] == "failed"


def test_labels_go_into_evaluate_and_train(base, cli, tmp_path, two_pumps):
    parts = ("seal", "bearing", "coupling", "shaft", "impeller", "casing")
    texts = [f"{part} {word}.\r\n🔧 Filter gunked" for part in parts for word in ("worn", "cracked", "loose", "hot")]
    base.add([record(text, 1, id=str(n)) for n, text in enumerate([*texts, "Never looked at"])])
    for n in range(len(texts)):
        if n % 2:
            base.add_finding(str(n), "gunked", "degraded", "Fouled", part="filter")
        else:
            base.mark_reviewed(str(n), "Right as it is")
    out = tmp_path / "labelled.jsonl"
    assert cli("labels", "--db", tmp_path / "erkb.db", "--plant", two_pumps, "--out", out).code == 0
    labelled = [json.loads(line) for line in out.read_text().splitlines()]
    assert [item["text"] for item in labelled] == texts
    pairs = [[labelled[1]["text"][slice(*f[key])] for key in ("subject", "status")] for f in labelled[1]["findings"]]
    assert pairs == [["seal", "cracked"], ["Filter", "gunked"]]
    assert "Filter / gunked" in cli("evaluate", out, "--errors").out
    assert cli("train", out, "--out", tmp_path / "trained").code == 0
