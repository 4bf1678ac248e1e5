import math

import pytest

from erkb import InputError, margin


def floats(*values):
    return "".join(f'<float value="{value}"/>' for value in values)


def call(function, *values):
    return f"<{function}>{floats(*values)}</{function}>"


def parameter(name, expression, unit=None):
    return f'<define-parameter name="{name}"{f" unit={unit!r}" if unit else ""}>{expression}</define-parameter>'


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
        ('<parameter name="p" unit="hours-1"/>', 0.2),
        (f'<div>{floats(5)}<system-mission-time unit="hours"/></div>', 0.05),
        (f"<ite>{call('lt', 1, 2)}{floats(0.3, 0.6)}</ite>", 0.3),
        (f'<switch><case><bool value="false"/>{floats(0.3)}</case>{floats(0.6)}</switch>', 0.6),
        (f"<histogram>{floats(0)}{call('bin', 0.2, 1)}{call('bin', 0.8, 3)}</histogram>", (0.1 + 3 * 0.5) / 4),
        (call("periodic-test", 0.01, 1e4, 30, 10, 75), 1 - math.exp(-0.05 + 1e-6 * (1 - math.exp(-0.3)))),
        (call("periodic-test", 0.01, 0, 30, 10, 75), 1 - math.exp(-0.75)),
        (call("exponential", 0, 10), 0),
        (call("uniform-deviate", 0.3, 0.3), 0.3),
    ],
)
def test_expressions(write, expression, expected):
    path = write("t.xml", model(expression, f'<define-parameter name="p">{floats(0.2)}</define-parameter>'))
    assert margin.probability(margin.load_tree(path, mission_hours=100)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("expression", "more", "message"),
    [
        ('<extern-function name="f"/>', "", "<extern-function> is not supported"),
        ("<histogram/>", "", "<histogram> is malformed"),
        (f"<switch>{call('case', 1, 0.1)}</switch>", "", "<case> is not supported here"),
        (f"<histogram>{floats(0.5)}{call('bin', 0.2, 1)}</histogram>", "", "bounds must rise"),
        (call("exponential", -0.02, -3), "", "cannot be negative"),
        (call("Weibull", 100, -2, 0, 50), "", "must be above 0"),
        (call("Weibull", 100, 2, -5, 50), "", "cannot be negative"),
        (call("GLM", 1.5, 0.1, 0.9, 50), "", "from 0 to 1"),
        (call("GLM", 0, 0.1, -0.01, 1), "", "cannot be negative"),
        (call("periodic-test", 0.01, 30, -10, 75), "", "cannot be negative"),
        (call("periodic-test", 0.01, 0, 80, 75), "", "must be above 0"),
        (call("periodic-test", *[0.1] * 11), "", "with 11 arguments is not supported"),
        (call("uniform-deviate", 0.6, 0.2), "", "minimum is above"),
        (call("normal-deviate", 0.1, -0.01), "", "cannot be negative"),
        (call("lognormal-deviate", 0.01, 0.5, 0.95), "", "error factor"),
        (call("lognormal-deviate", 0.01, 3, 95), "", "confidence level"),
        (call("gamma-deviate", -2, -0.1), "", "must be above 0"),
        (call("beta-deviate", -1, -9), "", "must be above 0"),
        (call("log", 2, 10), "", "with 2 arguments"),
        (call("mul"), "", "with 0 arguments"),
        (f"<div>{floats(1)}{call('mul', 1e200, 1e200)}</div>", "", "too large"),
        (call("min", 0.1, "nan"), "", 'value="nan"'),
        (floats("0.0_1"), "", 'value="0.0_1"'),
        ('<int value="0.5"/>', "", "a whole number"),
        ('<float value="0.1" unit="years-1"/>', "", 'cannot have the attribute "unit"'),
        ('<parameter name="p" unit="fit"/>', parameter("p", floats(0.1)), 'unit "fit"'),
        ('<parameter name="p"/>', parameter("p", floats(0.1), " years-1 "), 'unit "years-1"'),
        ('<parameter name="p"/>', parameter("p", floats(0.1), "days-1"), 'unit="days-1"'),
        ('<parameter name="p" unit="demands"/>', parameter("p", floats(0.1), "hours"), 'given in "hours"'),
        (f'<div>{floats(1)}<system-mission-time unit="years"/></div>', "", 'given in "hours"'),
        (floats(0.1), parameter("unused", '<parameter name="q"/>'), "not defined"),
        (floats(1.5), "", "from 0 to 1"),
        (f"<div>{floats(1, 0)}</div>", "", "has no value"),
        ('<parameter name="p"/>', '<define-parameter name="p"><parameter name="p"/></define-parameter>', "on itself"),
        ('<parameter name="q"/>', "", "not defined"),
    ],
)
def test_what_has_no_value_is_named(write, expression, more, message):
    with pytest.raises(InputError, match=message):
        margin.load_tree(write("t.xml", model(expression, more)))


def test_an_unused_parameter_may_be_in_any_unit(write):
    unused = parameter("life", floats(40), "years") + parameter("licence", '<parameter name="life"/>', "years")
    assert margin.probability(margin.load_tree(write("t.xml", model(floats(0.1), unused)))) == 0.1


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
