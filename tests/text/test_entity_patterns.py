"""A user's EntityRuler patterns, and the precedence of a user's words. The names of parts are invented."""

import json

import pytest
import spacy

import erkb
from erkb.core.rule_files import load_rule_files
from erkb.text.pipeline import TextReader

GOOD = {"label": "PART", "pattern": "snifter"}


@pytest.fixture
def patterns(write):
    def folder(*entries):
        lines = (entry if isinstance(entry, str) else json.dumps(entry) for entry in entries)
        return write("rules/patterns.jsonl", "\n".join(lines)).parent

    return folder


def names(text, folder):
    """The phrases of the text that are read as the user's."""
    (reading,) = TextReader(load_rule_files([folder])).readings([text])
    leaves = (leaf for chunk in reading.chunks for leaf in chunk.leaves() if leaf.term and leaf.term.entry)
    return [reading.span_of(leaf).text for leaf in leaves if leaf.term.entry.id.startswith(("patterns.", "site."))]


def test_patterns_match_what_spacys_own_ruler_does(tmp_path):
    nlp = spacy.blank("en")
    ruler = nlp.add_pipe("entity_ruler")
    sizes = {"LOWER": {"IN": ["big", "wee"]}, "OP": "{,2}"}
    ruler.add_patterns(
        [
            {"label": "PART", "pattern": "leak off pot", "id": "pot"},
            {"label": "PART", "pattern": [{"LOWER": "zed"}, {"TEXT": "-", "OP": "?"}, {"lower": "link"}]},
            {"label": "COMPONENT", "pattern": [sizes, {"LOWER": "gubbin"}]},
        ]
    )
    ruler.to_disk(tmp_path / "ruler")
    text = "The leak off pot, a Zed-link, the zed link, one gubbin and the wee big gubbin were seen by a zed."
    assert len(nlp(text).ents) == 5
    assert names(text, tmp_path / "ruler") == [entity.text for entity in nlp(text).ents]


def test_a_pattern_overrules_a_shipped_condition(patterns):
    text = "Leak detector cracked"
    folder = patterns({"label": "PART", "pattern": "cracked gas fan"}, {"label": "PART", "pattern": "leak detector"})
    assert [(f.component, f.status.text) for f in erkb.extract(text, rules=[folder])[0].findings] == [
        ("leak detector", "cracked")
    ]
    assert erkb.extract("Painted cracked gas fans")[0].findings
    assert not erkb.extract("Painted cracked gas fans", rules=[folder])[0].findings


@pytest.mark.parametrize("as_yaml", [False, True])
@pytest.mark.parametrize(
    ("phrase", "text"),
    [
        ("hyd", "hyd leaking"),  # shipped shorthand
        ("brg snood", "brg snood cracked"),  # holds shipped shorthand
        ("baering", "baering cracked"),  # would be corrected
        ("order chute", "raised work order chute cracked"),  # a shipped phrase starts before it
    ],
)
def test_a_users_words_win(patterns, write, as_yaml, phrase, text):
    if as_yaml:
        folder = write("rules/site.yaml", f"words:\n- {{id: site.parts, classes: [PART], nouns: [{phrase}]}}").parent
    else:
        folder = patterns({"label": "PART", "pattern": phrase})
    assert names(text, folder) == [phrase]


def test_a_users_labels_are_mapped_or_passed_over(patterns, write):
    write("rules/labels.yaml", "entity_labels: {FLUID: [SUBSTANCE], ORG: []}")
    folder = patterns({"label": "FLUID", "pattern": "glorpol"}, {"label": "ORG", "pattern": [{"IS_TITLE": True}]})
    assert erkb.extract("Pump leaking glorpol", rules=[folder])[0].findings[0].substance == "glorpol"


def test_records_kept_beside_the_rules_are_not_patterns(patterns, write):
    write("rules/labelled.jsonl", '{"id": "1", "text": "pump leaking", "label": "fault"}')
    assert names("snifter leaking", patterns(GOOD)) == ["snifter"]


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ('{"label": "PART",', "not valid JSON"),
        ("[]", "not a JSON object"),
        ({"label": "PART", "patern": "x"}, '"patern" is not a key'),
        ({"pattern": "x"}, 'needs a "label"'),
        ({"label": "PART", "pattern": 3}, 'needs a "pattern"'),
        ({"label": "PRAT", "pattern": "x"}, "stands for no class"),
        ({"label": "PART", "pattern": " "}, "no words"),
        ({"label": "PART", "pattern": []}, "no words"),
        ({"label": "PART", "pattern": "pot (east)"}, "punctuation"),
        ({"label": "PART", "pattern": ["pot"]}, "not an object"),
        ({"label": "PART", "pattern": [{}]}, "does not give its words"),
        ({"label": "PART", "pattern": [{"POS": "NOUN"}]}, '"POS" is not supported'),
        ({"label": "PART", "pattern": [{"TEXT": {"REGEX": "p.t"}}]}, "REGEX"),
        ({"label": "PART", "pattern": [{"TEXT": "pot", "OP": "+"}]}, 'operator "+"'),
        ({"label": "PART", "pattern": [{"TEXT": "pot", "OP": "{2,}"}]}, "operator"),
        ({"label": "PART", "pattern": [{"TEXT": {"IN": list("abcdef")}, "OP": "{4}"}]}, "over 1,000 phrases"),
    ],
)
def test_a_bad_pattern_is_reported_with_its_line(patterns, entry, cause):
    folder = patterns(GOOD, "", entry)
    with pytest.raises(erkb.InputError) as raised:
        erkb.extract("pump leaking", rules=[folder])
    error = raised.value
    assert (error.file, error.place) == (str(folder / "patterns.jsonl"), "line 3")
    assert cause in error.cause
    assert error.remedy
