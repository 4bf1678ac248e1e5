"""Xu et al. 2020. Published values are held to their printed digits, and the rest to an independent recomputation."""

import json
import shutil

import pytest
from builders import ROOT

from erkb import InputError, risk

EXAMPLE = ROOT / "examples/three-train-risk.toml"
EXPONENTIAL = {"scale = 3000, shape = 4": "rate = 3e-5", "scale = 12500, shape = 4": "rate = 2e-5"}
EXPONENTIAL["scale = 50000, shape = 3"] = "rate = 1e-5"
UNMONITORED = {"monitored = true": 'monitored = ["running"]'}


@pytest.fixture(scope="module")
def values(reference):
    return json.loads((reference.parent / "methods/time-dependent-risk.json").read_text())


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
    assert found == pytest.approx(row["recomputed"], rel=1e-6, abs=0), row["id"]
    if row["tolerance"] is not None:
        assert abs(found / row["published"] - 1) <= row["tolerance"], row["id"]


def at(result, configuration, hour):
    return next(n for n, p in enumerate(result["profile"]) if (p["configuration"], p["hour"]) == (configuration, hour))


def test_a_few_printed_figures(result):
    assert result["profile"][at(result, 1, 720)]["risk_independent"] == pytest.approx(2.430e-13, rel=3e-4, abs=0)
    raw = result["details"][0]["components"][0]["raw"]
    assert (raw["nureg_cr_5485"], raw["option_2_R1"]) == pytest.approx((363846.43, 6092.08), rel=3e-5)


def test_the_risk_profile(values, result):
    for row in values["risk_values"]:
        check(row, result["profile"][at(result, row["configuration"], row["t_h"])]["risk_independent"])


def test_tables_1b_and_2(values, variant):
    details = risk.evaluate(variant({"[120, 360, 720]": "[120, 240, 360, 480, 600, 720]"})).details
    for detail, total, alone in zip(details, values["table1b_Qt"][1:], values["table1b_p0"][1:], strict=True):
        check(total, detail.groups[0].total)
        check(alone, detail.groups[0].independent)
    for row in values["table2"]:
        found = details[0].groups[0].one_more_out[row["method"].replace("option", "option_")]
        check(row, found[("Q1", "Q2", "Qt").index(row["quantity"])])


def test_table_1b_at_hour_0(values, variant):
    with pytest.raises(InputError, match=r'(?s)group "Pumps failing to run".*at hour 0'):
        risk.evaluate(variant({"[[120, 4e-4]": "[[0, 8e-5], [120, 4e-4]", "[[120, 1e-4]": "[[0, 2e-5], [120, 1e-4]"}))
    halved = {
        "[[120, 4e-4]": "[[0, 4e-5], [120, 4e-4]",
        "[[120, 1e-4]": "[[0, 1e-5], [120, 1e-4]",
        "[120, 360, 720]": "[0]",
    }
    check(values["table1b_Qt"][0], risk.evaluate(variant(halved)).details[0].groups[0].total)


def test_tables_3(values, result):
    raws = {(d["hour"], c["name"]): c["raw"] for d in result["details"] for c in d["components"]}
    for row in (row for row in values["table3_raw"] if row["method"] != "rasp"):
        own = raws[row["t_h"], row["component"]]
        for found in own.values() if row["method"] == "all" else [own[row["method"].replace("option", "option_")]]:
            check(row, found)


def test_unpublished_values_and_rrw(values, variant):
    rows = {row["id"]: row for row in values["unpublished_reference_values"]}
    for name, changes in (
        ("unmonitored_example1", UNMONITORED),
        ("monitored_example2", EXPONENTIAL),
        ("unmonitored_example2", UNMONITORED | EXPONENTIAL),
    ):
        result = risk.evaluate(variant(changes), common_causes=False).to_dict()
        for row in values["risk_values"]:
            own = rows[f"risk_{name}_config{row['configuration']}_t{row['t_h']}"]
            check(own, result["profile"][at(result, row["configuration"], row["t_h"])]["risk"])
    result = risk.evaluate(EXAMPLE, common_causes=False).to_dict()
    components = {ranking["name"]: ranking for ranking in result["importance"] if ranking["kind"] == "component"}
    for hour in (0, 720):
        for name in ("P1", "V1", "P2", "V2"):
            check(rows[f"fv_no_ccf_config1_t{hour}_{name}"], components[name]["fussell_vesely"][at(result, 1, hour)])
    check(values["rrw"][0], components["P3"]["rrw"][at(result, 3, 1008)])
    for detail in risk.evaluate(EXAMPLE).details:
        check(rows[f"risk_with_ccf_config1_t{detail.hour:g}"], detail.risk)
        for k, found in enumerate(detail.groups[0].by_size, 1):
            check(rows[f"ccf_Q{k}_t{detail.hour:g}"], found)


def test_the_tables_and_report(cli, tmp_path):
    outcome = cli("risk", EXAMPLE, "--outage", "P2+V2:200:260", "--report", tmp_path / "risk.html")
    assert "363,846" in outcome.out
    assert "363,846" in (page := (tmp_path / "risk.html").read_text())
    assert (page.count("<svg"), "approximate" in page) == (2, True)
