import pytest
from builders import mef, minimal_sets

from erkb import InputError
from erkb.margin import load_tree, lowest_cut_sets


def test_nested_formulas_and_house_events(write):
    tree = load_tree(
        write(
            "t.xml",
            """<opsa-mef><define-fault-tree name="T"><label>Test</label>
            <define-gate name="top"><or>
              <atleast min="2"><event name="A"/><event name="B"/><event name="C"/></atleast>
              <and><basic-event name="D"/><house-event name="on"/></and>
              <and><basic-event name="A"/><house-event name="off"/></and>
            </or></define-gate></define-fault-tree><model-data>
            <define-house-event name="on"><constant value="true"/></define-house-event>
            <define-house-event name="off"><constant value="false"/></define-house-event>
            <define-basic-event name="A"/><define-basic-event name="B"/>
            <define-basic-event name="C"/><define-basic-event name="D"/></model-data></opsa-mef>""",
        )
    )
    expected = {frozenset(events) for events in ("D", "AB", "AC", "BC")}
    assert set(minimal_sets(tree)) == expected
    assert {frozenset(events) for _, events in lowest_cut_sets(tree, [1] * 4)} == expected


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (mef({"a": ("or", "b", "X"), "b": ("and", "a", "Y")}), "cycle: a → b → a"),
        (mef({"a": ("or", "X")}).replace('<define-basic-event name="X"/>', ""), '"X", which is not defined'),
        (mef({"a": ("or", "X"), "b": ("or", "Y")}), "several top gates"),
        (mef({"a": ('atleast min="3"', "X", "Y")}), 'min="3"'),
        (mef({"a": ("imply", "X", "Y")}), "<imply> is not supported"),
        (mef({"a": ("or", "X")}, '<define-event-tree name="E"/>'), "<define-event-tree> is not supported"),
        (mef({"a": ("or", "X")}, '<model-data><define-basic-event name="X"/></model-data>'), "already defined"),
        ("<other/>", "not an Open-PSA model"),
    ],
)
def test_a_bad_tree_is_refused_with_its_reason(write, content, words):
    with pytest.raises(InputError, match=words) as refusal:
        load_tree(write("t.xml", content))
    assert refusal.value.file.endswith("t.xml")
