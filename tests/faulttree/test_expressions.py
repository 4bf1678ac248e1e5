import math

import pytest

from erkb import InputError, margin


def floats(*values):
    return "".join(f'<float value="{value}"/>' for value in values)


def model(expression, more=""):
    return f"""<opsa-mef><define-fault-tree name="T"><define-gate name="top"><event name="A"/></define-gate>
    </define-fault-tree><model-data><define-basic-event name="A">{expression}</define-basic-event>{more}
    </model-data></opsa-mef>"""


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        (f"<exponential>{floats(0.01)}<system-mission-time/></exponential>", 1 - math.exp(-1)),
        (f"<Weibull>{floats(100, 2, 10, 60)}</Weibull>", 1 - math.exp(-0.25)),
        (f"<GLM>{floats(0, 0.01, 0.09, 1e6)}</GLM>", 0.1),
        (f"<periodic-test>{floats(0.01, 30, 10, 75)}</periodic-test>", 1 - math.exp(-0.05)),
        (f"<lognormal-deviate>{floats(0.003, 3, 0.95)}</lognormal-deviate>", 0.003),
        (f'<mul><parameter name="p"/>{floats(2)}</mul>', 0.4),
    ],
)
def test_expressions(write, expression, expected):
    path = write("t.xml", model(expression, f'<define-parameter name="p">{floats(0.2)}</define-parameter>'))
    assert margin.probability(margin.load_tree(path, mission_hours=100)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("expression", "more", "message"),
    [
        ("<histogram/>", "", "<histogram> is not supported"),
        (floats(1.5), "", "from 0 to 1"),
        (f"<div>{floats(1, 0)}</div>", "", "has no value"),
        ('<parameter name="p"/>', '<define-parameter name="p"><parameter name="p"/></define-parameter>', "on itself"),
        ('<parameter name="q"/>', "", "not defined"),
    ],
)
def test_what_has_no_value_is_named(write, expression, more, message):
    with pytest.raises(InputError, match=message):
        margin.load_tree(write("t.xml", model(expression, more)))


def test_a_beta_factor_group_defined_in_a_second_file(write):
    members = '<basic-event name="A"/><basic-event name="B"/>'
    tree = f'<define-fault-tree name="T"><define-gate name="top"><and>{members}</and></define-gate></define-fault-tree>'
    group = f"""<define-CCF-group name="G" model="beta-factor"><members>{members}</members>
    <distribution>{floats(0.1)}</distribution><factor level="2">{floats(0.2)}</factor></define-CCF-group>"""
    paths = [write(f"{n}.xml", f"<opsa-mef>{body}</opsa-mef>") for n, body in enumerate([tree, group])]
    assert margin.probability(margin.load_tree(*paths)) == pytest.approx(0.02 + 0.98 * 0.08**2)


@pytest.mark.parametrize("table", ["Cut set\nA\nB C", "cut set,,\nA,,\nB,C,", "Cut set;Event\n1;A\n2;B\n2;C"])
def test_each_way_to_list_sets(write, table):
    assert list(margin.list_sets(margin.load_tree(write("sets.csv", table)))) == [("A",), ("B", "C")]
