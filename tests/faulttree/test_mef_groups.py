import pytest

from erkb import InputError
from erkb.margin import load_tree

MEMBERS = "".join(f'<basic-event name="{name}"/>' for name in "PQR")
TOTAL = '<distribution><float value="0.02"/></distribution>'


def model(kind, *factors):
    """A group of three. Each factor is a value, or a level and a value."""
    written = ""
    for factor in factors:
        level, value = (f' level="{factor[0]}"', factor[1]) if isinstance(factor, tuple) else ("", factor)
        written += f'<factor{level}><float value="{value}"/></factor>'
    return f"""<opsa-mef><define-fault-tree name="T"><define-gate name="top"><and>{MEMBERS}</and></define-gate>
    <define-CCF-group name="G" model="{kind}"><members>{MEMBERS}</members>{TOTAL}<factors>{written}</factors>
    </define-CCF-group></define-fault-tree></opsa-mef>"""


@pytest.mark.parametrize(
    "factors",
    [(0.2, 0.4), ((2, 0.2), 0.4), (0.2, (3, 0.4)), ((3, 0.4), (2, 0.2)), ((" 2 ", 0.2), ("+03", 0.4))],
)
def test_levels_written_in_any_way_give_the_same_group(write, factors):
    tree = load_tree(write("t.xml", model("MGL", *factors)))
    # NUREG/CR-5485 for three: (1 - β) Q, β (1 - γ) Q / 2 and β γ Q.
    assert tree.common_causes[0].by_size == pytest.approx((0.8 * 0.02, 0.2 * 0.6 * 0.02 / 2, 0.2 * 0.4 * 0.02))
    assert tree.notes == ()


@pytest.mark.parametrize(
    ("content", "shares", "note"),
    [
        (model("MGL", 0.2), (0.8, 0.1, 0), "no factor above level 2"),
        (model("phi-factor", 0.7, 0.3), (0.7, 0.3, 0), "no factor above level 2"),
        (model("alpha-factor", 0.6, 0.2, 0), (0.6, 0.2, 0), "add up to 0.8"),  # 0.6 + 2 × 0.2 is 1
    ],
)
def test_what_is_assumed_of_the_factors_is_said(cli, write, content, shares, note):
    path = write("t.xml", content)
    assert load_tree(path).common_causes[0].by_size == pytest.approx([0.02 * share for share in shares])
    assert note in cli("tree", path, "--json").json["notes"][0]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (model("MGL", (1, 0.2), 0.4), "level 1, but with 3 members this model has levels 2 to 3"),
        (model("MGL", (3, 0.2), 0.4), "level 4"),
        (model("MGL", (3, 0.2)), "no factor for level 2"),
        (model("MGL", 0.2, (2, 0.4)), "two factors have level 2"),
        (model("MGL", ("two", 0.2)), 'level="two"'),
        (model("beta-factor", (2, 0.2)), "only level 3"),
        (model("alpha-factor", 0, 0, 0), "add up to 0"),
        (model("phi-factor", 0.5, 0.2), "add up to 0.7"),
        (model("gamma-factor", 0.5), "is not one of"),
        (model("MGL"), "0 <factor>"),
        (model("MGL", 0.2).replace(TOTAL, TOTAL * 2), "2 <distribution>"),
        (model("MGL", 0.2).replace("</factors>", '<float value="0.4"/></factors>'), "<float> is not supported"),
        (model("MGL", 0.2).replace("</members>", '<gate name="top"/></members>'), "a member is a <gate>"),
    ],
)
def test_a_bad_group_is_refused(write, content, words):
    with pytest.raises(InputError, match=words):
        load_tree(write("t.xml", content))
