"""`erkb train`, on invented records in which "gribbled" is a plant's word for a fault."""

import json

import numpy as np
import pytest
from sklearn.linear_model import LogisticRegression

import erkb
from erkb.evaluation.regression import fit

PARTS = ("seal", "bearing", "hose", "coupling", "gasket", "filter", "shaft", "valve", "belt", "motor")
SIDES = ("upper", "lower", "front", "rear", "inner", "outer")


@pytest.fixture
def labelled(write):
    cases = []
    for subject in (f"{side} {part}" for side in SIDES for part in PARTS):
        text = f"The {subject} was gribbled."
        finding = {"subject": [4, 4 + len(subject)], "status": [len(text) - 9, len(text) - 1], "polarity": "negative"}
        cases.append({"text": text, "findings": [finding]})
    return write("labelled.jsonl", "\n".join(map(json.dumps, cases)))


def test_a_plants_word_is_learnt_and_what_was_shipped_is_kept(cli, labelled, tmp_path):
    report = cli("train", labelled, "--out", tmp_path / "rules", "--json").json
    assert (report["records"], report["before"]["findings"]["f1"], report["after"]["findings"]["f1"]) == (60, 0, 1)
    results = erkb.extract(["The impeller was gribbled.", "The impeller was cracked."], rules=tmp_path / "rules")
    found = [(f.subject.text, f.polarity, f.rule == "learned") for result in results for f in result.findings]
    assert found == [("impeller", "negative", True), ("impeller", "negative", False)]


def test_the_same_seed_gives_the_same_file(cli, labelled, tmp_path):
    shown = [cli("train", labelled, "--out", tmp_path / name, "--seed", 3).out for name in "ab"]
    assert (tmp_path / "a/weights.json").read_bytes() == (tmp_path / "b/weights.json").read_bytes()
    assert "before" in shown[0]


def test_too_few_records_are_refused(cli, write, tmp_path):
    done = cli("train", write("few.jsonl", '{"text": "Seal worn", "findings": []}'), "--out", tmp_path / "rules")
    assert (done.code, "few.jsonl" in done.err, (tmp_path / "rules").exists()) == (2, True, False)


def test_labels_that_are_all_empty_are_refused(cli, write, tmp_path):
    lines = (json.dumps({"text": f"Seal {number} worn", "findings": []}) for number in range(40))
    done = cli("train", write("empty.jsonl", "\n".join(lines)), "--out", tmp_path / "rules")
    assert (done.code, "every list of labels is empty" in done.err) == (2, True)


def test_labelled_words_that_the_vocabulary_lacks_are_named(cli, labelled, tmp_path):
    assert "teach them: gribbled." in cli("train", labelled, "--out", tmp_path / "rules").err


def test_the_regression_agrees_with_scikit_learn():
    random = np.random.default_rng(0)
    present = random.random((400, 5)) < 0.5
    wanted = random.random(400) < 1 / (1 + np.exp(-(present @ [2, -2, 1, -1, 0.8])))
    weights = fit(
        [([f"x{n}" for n in np.flatnonzero(row)], bool(y)) for row, y in zip(present, wanted, strict=True)], {}
    )
    peer = LogisticRegression(C=1 / 2, fit_intercept=False, tol=1e-8).fit(present, wanted)  # C is 1 / penalty
    assert [weights[f"x{n}"] for n in range(5)] == pytest.approx(peer.coef_[0], abs=0.01)
