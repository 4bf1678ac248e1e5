"""The learned stage, with small weights written here, so that each figure follows from the logistic function."""

import json

import pytest
from builders import record
from scipy.special import expit

import erkb

SURE = {"status": {"bias": 9}, "subject": {"bias": -9, "chosen|style=terse": 18, "chosen|style=prose": 18}}


@pytest.fixture
def rules(write):
    def folder(regressions, yaml=None):
        if yaml:
            write("rules/site.yaml", yaml)
        weights = {"precision": {"findings terse": 0.8}, "regressions": regressions}
        return write("rules/weights.json", json.dumps(weights)).parent

    return folder


def findings(text, folder):
    (result,) = erkb.extract([text], rules=folder)
    return [(f.subject and f.subject.text, f.status.text, f.rule == "learned") for f in result.findings]


def test_confidence_is_the_product_of_the_two_chances(rules):
    (result,) = erkb.extract(["Seal leaking"], rules=rules({"status": {"bias": 1}, "subject": {"bias": 2}}))
    assert result.findings[0].confidence == pytest.approx(expit(1) * expit(2), abs=0.005)


def test_an_unlikely_finding_is_dropped_and_still_listed(rules):
    (result,) = erkb.extract(["Seal leaking"], rules=rules(SURE | {"status": {"bias": -2}}))
    assert result.findings == ()
    assert [finding.status.text for finding in result.overruled_findings] == ["leaking"]


def test_a_finding_is_moved_to_a_likelier_subject(rules):
    folder = rules(SURE | {"subject": {"bias": -9, "thing=controller": 18}})
    assert findings("The card in the controller failed.", folder) == [("controller", "failed", True)]


def test_a_word_that_no_rule_knows_is_added_and_says_so(rules):
    folder = rules({"status": {"bias": -9, "word=gribbled": 18}, "subject": {"thing=seal": 9}})
    assert findings("The seal was gribbled.", folder) == [("seal", "gribbled", True)]


def test_an_action_and_a_relation_are_weighed_too(rules):
    folder = rules({"action": {"bias": -9}, "object": {}, "relation": {"bias": -9}})
    (result,) = erkb.extract(["The seal was replaced because the pump leaked."], rules=folder)
    assert (result.actions, result.relations, len(result.overruled_actions)) == ((), (), 1)


@pytest.mark.parametrize(
    "own",
    [
        "conditions: [{id: site.leak, adjectives: [leaking]}]",
        "words: [{id: site.parts, classes: [PART], nouns: [seal]}]",
        """subjects: [{id: site.rule, pattern: "thing:NP @STATUS",
             examples: {applies: ["[Seal] [worn]"], does_not_apply: ["[Worn]"]}}]""",
    ],
)
def test_a_users_own_words_and_rules_win(rules, own):
    (result,) = erkb.extract(["Seal leaking"], rules=rules(SURE | {"status": {"bias": -9}}, own))
    assert [(f.subject.text, f.confidence) for f in result.findings] == [("Seal", 1)]


def test_turned_off_it_leaves_the_rules_with_their_measured_precision(rules):
    (result,) = erkb.extract(["Seal leaking"], rules=rules({"status": {"bias": -9}}, "learning: {enabled: false}"))
    assert [(f.status.text, f.confidence) for f in result.findings] == [("leaking", 0.8)]


def standing(texts, folder):
    orders = [record(text, day, "P-1", status="open") for day, text in enumerate(texts, 1)]
    (asset,) = erkb.analyze(orders, rules=folder).assets
    return asset.state, asset.needs_review


def test_what_the_rules_say_of_an_asset_is_never_dropped(rules):
    assert standing(["Gearbox seized"], rules(SURE | {"status": {"bias": -2}})) == ("failed", False)


def test_a_doubtful_fault_goes_to_review_and_fails_nothing(rules):
    assert standing(["Gearbox seized"], rules(SURE | {"status": {"bias": -9}})) == ("suspect", True)


def test_what_only_the_model_finds_neither_fails_nor_clears(rules):
    words = {"bias": 9, "word=gribbled": 9, "word=humming": 9, "word=sorted": 9}
    model = {"status": words, "subject": {"bias": 9}, "failed": {"bias": 9}, "healthy": {"bias": -9, "word=sorted": 18}}
    assert standing(["The gearbox was gribbled."], rules(model)) == ("suspect", True)
    assert standing(["Gearbox seized", "The gearbox was sorted."], rules(model))[0] == "failed"


def test_a_fault_with_no_asset_is_still_shown_when_the_model_gives_it_a_subject(rules):
    text = "During the test the pump did not develop the required flow and was declared inoperable."
    folder = rules({"status": {"bias": 9}, "subject": {"bias": -9, "thing=pump": 18}})
    assert ("pump", "inoperable", True) in findings(text, folder)
    assert "inoperable" in [
        fault.span.text for fault in erkb.analyze([record(text, 1, None)], rules=folder).unplaced_faults
    ]


def test_a_second_subject_on_the_same_asset_is_no_reason_for_review(rules):
    assert standing(
        ["The gearbox seized beside the guard."], rules({"status": {"bias": 9}, "subject": {"bias": 9}})
    ) == ("failed", False)


def test_the_model_never_makes_a_repair_completed(rules):
    text = "The valve testing and the valve repair were discussed."
    (result,) = erkb.extract([text], rules=rules({"completed": {"bias": 9}}))
    assert {action.work: action.completed for action in result.actions} == {"test": True, "repair": False}


def test_explain_shows_the_features_that_decided(cli, rules):
    folder = rules({"status": {"bias": -9, "word=gribbled": 18}, "subject": {"thing=seal": 9}})
    shown = cli("explain", "The seal was gribbled.", "--rules", folder).out
    assert "word=gribbled +18.0; thing=seal +9.0" in shown
    assert "found only by the model" in shown


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("{\n]", ["line 2", "erkb train"]),
        ('{"format": 2}', ["format"]),
        ('{"regressions": {"status": {"bias": NaN}}}', ["bias"]),
        ('{"regressions": {"stats": {}}}', ["stats"]),
    ],
)
def test_bad_weights_are_named(cli, write, text, words):
    done = cli("explain", "Seal leaking", "--rules", write("rules/weights.json", text).parent)
    assert done.code == 2
    assert [word for word in ("weights.json", *words) if word not in done.err] == []
