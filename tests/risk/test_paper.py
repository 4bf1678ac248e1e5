"""Xu et al. (2020), Frontiers in Energy Research 8:584750, doi:10.3389/fenrg.2020.584750.

In `xu_2020.csv`, `published` is the paper's figure, and `tolerance` is half its last printed digit as a share of it.
With no tolerance, the paper gives no figure or one that its own equations do not (see `docs/risk.md`). `recomputed`
comes from those equations, worked out apart from erkb.
"""

import csv
import shutil

import pytest
from builders import ROOT

from erkb import InputError, risk

EXAMPLE = ROOT / "examples/three-train-risk.toml"
EXPONENTIAL = {"scale = 3000, shape = 4": "rate = 3e-5", "scale = 12500, shape = 4": "rate = 2e-5"}
EXPONENTIAL["scale = 50000, shape = 3"] = "rate = 1e-5"
UNMONITORED = {"monitored = true": 'monitored = ["running"]'}


def rows(table):
    with (ROOT / "tests/risk/xu_2020.csv").open(encoding="utf-8") as file:
        found = [row for row in csv.DictReader(file) if row["table"] == table]
    assert found
    return [row | {key: int(row[key]) for key in ("configuration", "hour")} for row in found]


@pytest.fixture
def result(cli):
    return cli("risk", EXAMPLE, "--json").json


@pytest.fixture
def variant(write, tmp_path):
    def changed(replacements):
        shutil.copytree(ROOT / "examples/three-train", tmp_path / "three-train", dirs_exist_ok=True)
        text = EXAMPLE.read_text()
        for old, new in replacements.items():
            text = text.replace(old, new)
        return write("study.toml", text)

    return changed


def check(row, found):
    assert found == pytest.approx(float(row["recomputed"]), rel=1e-6, abs=0), row
    if row["tolerance"]:
        assert abs(found / float(row["published"]) - 1) <= float(row["tolerance"]), row


def at(result, row):
    points = [(point["configuration"], point["hour"]) for point in result["profile"]]
    return points.index((row["configuration"], row["hour"]))


def test_the_risk_profile(result):
    for row in rows("risk"):
        check(row, result["profile"][at(result, row)]["risk_independent"])


def test_tables_1b_and_2(variant):
    details = risk.evaluate(variant({"[120, 360, 720]": "[120, 240, 360, 480, 600, 720]"})).details
    groups = {detail.hour: detail.groups[0] for detail in details}
    for row in rows("1B")[1:]:
        check(row, getattr(groups[row["hour"]], row["case"]))
    for row in rows("2"):
        method, quantity = row["case"].split()
        check(row, groups[120].one_more_out[method][("Q1", "Q2", "Qt").index(quantity)])


def test_table_1b_at_hour_0(variant):
    with pytest.raises(InputError, match=r'(?s)group "Pumps failing to run".*at hour 0'):
        risk.evaluate(variant({"[0, 4e-5]": "[0, 8e-5]", "[0, 1e-5]": "[0, 2e-5]"}))
    (group,) = risk.evaluate(variant({"[120, 360, 720]": "[0]"})).details[0].groups
    check(rows("1B")[0], group.total)
    assert group.independent == pytest.approx(1.451e-9, abs=5e-13)


def test_the_example_has_a_risk_at_every_point_and_in_every_outage():
    outages = [(pump, start, start + 180) for pump in ("P1", "P2", "P3") for start in (0, 660, 1000, 1980)]
    result = risk.evaluate(EXAMPLE, outages=outages)
    assert all(point.risk >= point.risk_independent and point.cumulative >= 0 for point in result.profile)
    assert all(outage.acceptable is not None and outage.limited_by != "unknown_risk" for outage in result.what_if)


def test_causes_by_age_start_again_with_the_next_pump(variant):
    """P2 has run for 120 hours at hour 840, and P3 for 480 at hour 1560."""
    details = risk.evaluate(variant({"[120, 360, 720]": "[840, 1560]"})).details
    for detail, age in zip(details, (120, 480), strict=True):
        (row,) = (row for row in rows("1B") if (row["hour"], row["case"]) == (age, "independent"))
        check(row, detail.groups[0].independent)


def test_an_age_beyond_a_causes_table_is_refused(variant):
    with pytest.raises(InputError, match=r'(?s)cause "R1".*age of 840 hours'):
        risk.evaluate(variant({", [2160, 6.8e-3]": ""}))


def test_causes_by_hour_leave_the_rest_unknown(variant, cli):
    path = variant({'causes_by = "age"': "", ", [2160, 6.8e-3]": ""})
    inside, across = risk.evaluate(path, outages=[("V2", 0, 10), ("V2", 715, 800)]).what_if
    assert (inside.acceptable, across.acceptable, across.limited_by) == (True, None, "unknown_risk")
    out = cli("risk", path, "--outage", "V2:715:800").out
    assert out.startswith("Taking V2 out for 85 hours from hour 715 cannot be judged.")
    assert "stays green where it is known" in out


def test_tables_3(result):
    raws = {(d["hour"], c["name"]): c["raw"] for d in result["details"] for c in d["components"]}
    for row in rows("3"):
        component, method = row["case"].split()
        by_method = raws[row["hour"], component]
        for found in by_method.values() if method == "all" else [by_method[method]]:
            check(row, found)


@pytest.mark.parametrize(
    ("case", "changes"),
    [
        ("unmonitored example1", UNMONITORED),
        ("monitored example2", EXPONENTIAL),
        ("unmonitored example2", UNMONITORED | EXPONENTIAL),
    ],
)
def test_the_other_examples(variant, case, changes):
    result = risk.evaluate(variant(changes), common_causes=False).to_dict()
    own = [row for row in rows("variant risk") if row["case"] == case]
    assert len(own) == len(rows("risk"))
    for row in own:
        check(row, result["profile"][at(result, row)]["risk"])


def test_importance_without_common_causes():
    result = risk.evaluate(EXAMPLE, common_causes=False).to_dict()
    components = {ranking["name"]: ranking for ranking in result["importance"] if ranking["kind"] == "component"}
    for table, measure in (("fussell-vesely", "fussell_vesely"), ("rrw", "rrw")):
        for row in rows(table):
            check(row, components[row["case"]][measure][at(result, row)])


def test_risk_with_common_causes():
    details = {detail.hour: detail for detail in risk.evaluate(EXAMPLE).details}
    for row in rows("risk with common causes"):
        check(row, details[row["hour"]].risk)
    for row in rows("group size"):
        check(row, details[row["hour"]].groups[0].by_size[int(row["case"]) - 1])


def test_the_tables_and_report(cli, tmp_path):
    outcome = cli("risk", EXAMPLE, "--outage", "P2+V2:200:260", "--report", tmp_path / "risk.html")
    assert "363,846" in outcome.out
    assert "363,846" in (page := (tmp_path / "risk.html").read_text())
    assert "Assumed: " in outcome.err
    assert "Assumed: " in page.partition("<svg")[0]
    assert (page.count("<svg"), "approximate" in page) == (2, True)


def test_the_example_names_its_source_and_explains_its_limit(cli):
    outcome = cli("risk", ROOT / "examples/three-train-risk.toml")
    assert "The cumulative limit (1e-09) is the most that the study lets one outage add" in outcome.out
    assert "Xu et al. 2020" in outcome.out + outcome.err
