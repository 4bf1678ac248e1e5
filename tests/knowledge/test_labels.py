"""Exported labels say what the corrections say, to the scoring and to the training. The records are invented."""

import pytest
from builders import record

import erkb
from erkb.core.rule_files import load_rule_files
from erkb.evaluation.examples import examples_in
from erkb.evaluation.extraction import score
from erkb.evaluation.labels import Labelled
from erkb.text.pipeline import TextReader


@pytest.fixture
def base(tmp_path, two_pumps):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as base:
        yield base


@pytest.fixture(scope="module")
def reader():
    return TextReader(load_rule_files([]))


def exported(base, reader):
    """The only record's label, its scores, and what each regression would be taught."""
    [case] = map(Labelled.model_validate, base.labelled_records())
    [reading] = reader.readings([case.text])
    taught = [(example.regression, example.is_so) for example in examples_in(case, reading)]
    return case.findings[0], score([(case, reading.statements())]).summary(), taught


def test_an_added_fault_of_the_asset_itself_is_a_label(base, reader):
    base.add(record("Doing the honky thing again", id="1"))
    base.add_finding("1", "honky", "degraded", "Our word")
    label, scores, _ = exported(base, reader)
    assert (label.subject, label.status, scores["findings"]["recall"]) == (None, (10, 15), 0)


def test_a_finding_read_with_no_subject_matches_its_label(base, reader):
    base.add(record("Tripped again", id="1"))
    base.mark_reviewed("1", "Right")
    assert exported(base, reader)[1]["findings"]["f1"] == 1


@pytest.mark.parametrize("modality", ["hypothetical", "history", "requested"])
def test_a_changed_modality_is_scored_and_teaches_no_fault(base, reader, modality):
    base.add(record("Seal leaking", id="1"))
    base.change_finding("1", 0, "Not now", modality=modality)
    label, scores, taught = exported(base, reader)
    assert (label.modality, scores["modality"]["accuracy"]) == (modality, 0)
    assert not any(is_so for _, is_so in taught)


def test_a_changed_state_is_scored(base, reader):
    base.add(record("Seal leaking", id="1"))
    base.change_finding("1", 0, "It has let go", state="failed")
    _, scores, taught = exported(base, reader)
    assert scores["state"] == {"accuracy": 0, "labels": 1}
    assert ("failed", True) in taught


def test_a_part_that_was_taken_away_is_not_labelled(base, reader, caplog):
    base.add([record("Seal leaking", id="1"), record("Seal leaking", id="2")])
    base.change_finding("1", 0, "The whole pump", part="")
    base.change_finding("2", 0, "Wrong part", part="gasket")
    label, scores, _ = exported(base, reader)
    assert (label.subject, scores["findings"]["recall"]) == (None, 0)
    assert "Record 2 is left out" in caplog.text
