from itertools import product

import pytest
from builders import mef, minimal_sets

from erkb import InputError
from erkb.margin import list_sets, load_tree, lowest_cut_sets, probability


def declared(definitions):
    """A sound tree, with more definitions inside it."""
    return mef({"a": ("or", "X")}).replace("</define-fault-tree>", f"{definitions}</define-fault-tree>")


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
        (mef({"a": ("inhibit", "X", "Y")}), "<inhibit> is not supported"),
        (mef({"a": ("imply", "X")}), "<imply> has 1 inputs"),
        (mef({"a": ("iff", "X", "Y", "Z")}), "<iff> has 3 inputs"),
        (mef({"a": ("xor", "X", "Y", "X")}), '"X" more than once'),
        (mef({"a": ('cardinality min="2" max="1"', "X", "Y")}), "does not suit"),
        (mef({"a": ('cardinality min="1" max="3"', "X", "Y")}), "does not suit"),
        (mef({"a": ('cardinality min="1"', "X", "Y")}), 'has no "max"'),
        (mef({"a": ('cardinality min="0" max="2"', "X", "a")}), "cycle"),
        (mef({"a": ('or min="2"', "X", "Y", "Z")}), 'cannot have the attribute "min"'),
        (declared('<define-basic-event name="Z" role="hidden"/>'), 'role="hidden"'),
        (declared('<define-basic-event name="Z">0.1</define-basic-event>'), 'holds the text "0.1"'),
        (declared('<define-gate name="g"><event name="X"><event name="a"/></event></define-gate>'), "holds <event>"),
        (declared('<define-house-event name="H"><event name="X"/></define-house-event>'), "one <constant>"),
        (declared('<define-basic-event name="X" role="private"/>'), "already defined"),
        (declared('<define-basic-event name="Z" role="private"/><define-basic-event name="Z"/>'), "already defined"),
        (mef({"a": ("or", "X")}, '<define-event-tree name="E"/>'), "<define-event-tree> is not supported"),
        (mef({"a": ("or", "X")}, '<model-data><define-basic-event name="X"/></model-data>'), "already defined"),
        ("<other/>", "not an Open-PSA model"),
    ],
)
def test_a_bad_tree_is_refused_with_its_reason(write, content, words):
    with pytest.raises(InputError, match=words) as refusal:
        load_tree(write("t.xml", content))
    assert refusal.value.file.endswith("t.xml")


@pytest.mark.parametrize(
    ("operator", "events", "truth"),
    [
        ("imply", "XY", lambda x, y: y >= x),
        ("iff", "XY", lambda x, y: x == y),
        ("xor", "XYZ", lambda *failed: sum(failed) % 2),
        *(
            (f'cardinality min="{low}" max="{high}"', "XYZ", lambda *f, low=low, high=high: low <= sum(f) <= high)
            for low in range(4)
            for high in range(low, 4)
        ),
    ],
)
def test_truth_tables(write, operator, events, truth):
    tree = load_tree(write("t.xml", mef({"a": (operator, *events)})))
    rows = list(product((0, 1), repeat=len(events)))
    assert probability(tree, rows).tolist() == [truth(*row) for row in rows]


@pytest.mark.parametrize(("least", "expected"), [(2, {"WXY", "WXZ", "WYZ"}), (0, {"W"})])
def test_a_cardinality_with_no_upper_limit_is_coherent(write, least, expected):
    gates = {"a": ("and", "W", "b"), "b": (f'cardinality min="{least}" max="3"', *"XYZ")}
    tree = load_tree(write("t.xml", mef(gates)))
    assert {"".join(events) for events in list_sets(tree)} == expected
    assert {"".join(events) for _, events in lowest_cut_sets(tree, [1] * 4)} == expected


def test_padded_attributes_and_truth_values_as_digits(write):
    content = """<opsa-mef><define-fault-tree name=" T "><define-gate name="top " xml:lang="en"><atleast min=" +2 ">
    <event name=" A" type=" basic-event"/><house-event name="H"/><constant value=" 0"/></atleast></define-gate>
    <define-house-event name="H"><constant value="1 "/></define-house-event>
    <define-basic-event name="A" role=" private "><float value=" .25 "/></define-basic-event>
    </define-fault-tree></opsa-mef>"""
    tree = load_tree(write("t.xml", content))
    assert (tree.events, probability(tree)) == (("T.A",), 0.25)


def test_a_private_name_hides_only_public_ones_of_the_kind_asked_for(write):
    content = """<opsa-mef><define-fault-tree name="T">
    <define-gate name="top"><and><gate name="N"/><event name="N"/></and></define-gate>
    <define-basic-event name="N" role="private"/></define-fault-tree><define-fault-tree name="U">
    <define-gate name="N"><event name="B"/></define-gate><define-basic-event name="B"/>
    </define-fault-tree></opsa-mef>"""
    assert list(list_sets(load_tree(write("t.xml", content)))) == [("B", "T.N")]


def test_a_repeated_input_is_reported(cli, write):
    result = cli("tree", write("t.xml", mef({"a": ("and", "X", "X")})), "--json").json
    assert 'lists "X" more than once' in result["notes"][0]
