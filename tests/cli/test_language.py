import json

import pytest

import erkb

SITE_RULES = """
conditions:
  - {id: site.gunked, kind: damage, failure_mode: PLU, adjectives: [gunked up]}
abbreviations:
  - {id: site.short, expand: {snftr: snifter}}
policy:
  margins: {degraded: 0.4}
"""


def test_a_users_rules_add_to_the_shipped_ones(write, cli):
    folder = write("rules/site.yaml", SITE_RULES).parent
    assert cli("rules", "check", folder).code == 0
    (asset,) = erkb.analyze({"text": "snftr gunked up", "asset": "A"}, rules=folder).assets
    assert (asset.margin, asset.open_conditions[0].element) == (0.4, "snifter")
    assert erkb.extract("snftr gunked up")[0].findings == ()


@pytest.mark.parametrize(
    "rules",
    ["conditions: [{id: condition.leak, disabled: true}]", "words: [{id: site.parts, classes: [PART], nouns: [leak]}]"],
)
def test_a_users_rules_override_the_shipped_ones(write, rules):
    assert erkb.extract("Seal leak", rules=write("rules/site.yaml", rules).parent)[0].findings == ()


EXAMPLES = 'examples: {applies: ["[pump]"], does_not_apply: ["[fan]"]}'


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ("wrds: []", '"words"'),
        ("words:\n  - {id: a, nons: [x]}", 'line 2, key "nons"'),
        ("words: [", "not valid YAML"),
        ("words: [&a {id: a}, *a]", "alias"),
        ("words: [{id: a}, {id: a}]", "used twice"),
        ("conditions: [{id: a, failure_mode: XYZ}]", "not a failure mode"),
        ("policy: {margins: {failed: 2}}", "less than or equal to 1"),
        ("units: [{id: a, spellings: {smoot: [sm]}}]", "no unit"),
        ("scopes: [{id: a, kind: negation, cue: [nix]}]", '"examples"'),
        (f'senses: [{{id: a, pattern: "@PRAT", {EXAMPLES}}}]', '"PRAT" is not a class'),
        (f'senses: [{{id: a, pattern: "@PART (", {EXAMPLES}}}]', "is not closed"),
        (f'senses: [{{id: a, pattern: "@PART", {EXAMPLES}}}]', "should not"),
    ],
)
def test_check_names_what_is_wrong(write, cli, rules, words):
    done = cli("rules", "check", write("rules/site.yaml", rules).parent)
    assert done.code == 2
    assert "site.yaml" in done.err
    assert words in done.err


def test_explain_shows_the_rule_and_where_it_is(cli):
    assert "negation.no" in cli("explain", "No leak at brg").out
    steps = {step["rule"]: step for step in cli("explain", "No leak at brg", "--json").json["steps"]}
    assert steps["negation.no"]["defined_at"].startswith("scopes.yaml")
    assert [span["text"] for span in steps["shorthand.general"]["words"]] == ["brg"]


def test_suggest_finds_words_used_like_known_ones(cli, write):
    lines = [form.format(word) for word in ("pump", "zorbler") for form in ("replace {} seal", "main {} noisy")]
    (found,) = cli("suggest", write("o.txt", "\n".join(lines)), "--json").json
    assert (found["word"], found["records"], found["similar"][0]["word"]) == ("zorbler", 2, "pump")


def test_evaluate_counts_right_missed_and_spurious(cli, write):
    records = [
        {"text": "Seal leaking", "findings": [{"subject": [0, 4], "status": [5, 12], "polarity": "positive"}]},
        {"text": "Fan noisy", "findings": []},
        {"text": "Fan zorbled", "findings": [{"subject": [0, 3], "status": [4, 11]}]},
        {"text": "Fan hot"},
    ]
    path = write("l.jsonl", "\n".join(map(json.dumps, records)))
    scores = cli("evaluate", path, "--json", "--errors").json
    assert scores["findings"] == {"precision": 0.5, "recall": 0.5, "f1": 0.5, "labels": 2}
    assert [mistake["kind"] for mistake in scores["mistakes"]] == ["wrong", "spurious", "missed"]
    assert "precision" in cli("evaluate", path).out


def test_evaluate_refuses_a_span_outside_its_text(cli, write):
    done = cli("evaluate", write("l.jsonl", '{"text": "Fan", "actions": [{"action": [0, 9], "object": [0, 1]}]}'))
    assert (done.code, "line 1" in done.err) == (2, True)


def test_explain_answers_the_five_questions_given_a_plant(cli, two_pumps):
    arguments = ("explain", "P-1B shaft sheared. Check P-1A for leaks.", "--plant", two_pumps)
    states = cli(*arguments, "--json").json["states"]
    fault, check = states["statements"][0], states["statements"][-1]
    assert (fault["asset"], fault["counts"], fault["state"]) == ("P-1B", True, "failed")
    assert (check["asset"], check["counts"]) == ("P-1A", False)
    assert states["assets"] == {"P-1B": "failed", "P-1A": "unknown"}
    assert [step for step, answer in fault["steps"].items() if answer] == [
        "asset",
        "observation",
        "reach",
        "order",
        "clearing",
    ]
    shown = cli(*arguments).out.lower()
    assert all(answer.lower() in shown for answer in fault["steps"].values())


@pytest.mark.parametrize(("status", "state"), [("WAPPR", "degraded"), ("COMP", "healthy")])
def test_explain_takes_the_orders_columns(cli, two_pumps, status, state):
    done = cli("explain", "Replace leaking seal", "--plant", two_pumps, "--asset", "P-1A", "--status", status, "--json")
    assert done.json["states"]["assets"] == {"P-1A": state}
