import pytest
from builders import ROOT

PLANT = ROOT / "examples/feedwater/plant.toml"


@pytest.fixture
def sets(write):
    return write("sets.csv", "cut set\nA\nB C")


def test_tree_counts_and_says_why_there_is_no_probability(cli, sets):
    result = cli("tree", sets, "--sets", "path", "--list", 5, "--json").json
    assert (result["minimal_cut_sets"], result["probability"]) == (2, None)
    assert sorted(result["sets"]) == [["A", "B"], ["A", "C"]]
    assert "no probability" in result["notes"][0]


def test_tree_takes_a_plant_file(cli):
    assert "PUMP_A PUMP_B" in cli("tree", PLANT, "--list", 20).out


def test_a_missing_margin_is_assumed_only_on_request(cli, sets, write):
    margins = write("m.csv", "event,margin\nB,0.3\nC,0.4")
    assert "--missing" in cli("margin", sets, "--margins", margins).err
    outcome = cli("margin", sets, "--margins", margins, "--missing", 1, "--json")
    assert outcome.json["margin"] == pytest.approx(0.5)
    assert "assumed" in outcome.err


def test_a_history_gives_a_forecast_and_pictures(cli, sets, write, tmp_path):
    rows = (f"2025-01-{d:02},A,1\n2025-01-{d:02},B,{1 - d / 40}\n2025-01-{d:02},C,{1 - d / 50}" for d in range(1, 31))
    margins, page = write("m.csv", "time,event,margin\n" + "\n".join(rows)), tmp_path / "page.html"
    result = cli("margin", sets, "--margins", margins, "--report", page, "--json").json
    assert result["outlook"]["median"][-1] == 0
    assert page.read_text().count("<svg") == 3
    for options in (("--sets", "path"), ("--metric", "trajectory")):
        assert "forecast needs" in cli("margin", sets, "--margins", margins, "--report", page, *options).err
        assert page.read_text().count("<svg") == 1


def test_a_table_of_margins_is_read_as_readings_are(cli, sets, write):
    rows = ["A,1,Good,ok", "B,0.3,Good,Bad", "C,0.4,Good,Bad"]
    text = "date,hour,event,margin,quality,status\n# first round\n" + "".join(f"2025-01-01,6,{row}\n" for row in rows)
    outcome = cli("margin", sets, "--margins", write("m.csv", text + "2025-01-01,7,B,1,Bad,ok"), "--json")
    assert outcome.json["margin"] == pytest.approx(0.5)
    assert "quality is bad" in outcome.err
    outcome = cli("margin", sets, "--margins", write("m.csv", text + "2025-01-01,7,B,0,Good,ok"), "--json")
    assert [margin for _, margin in outcome.json["history"]] == pytest.approx([0.5, 0.4])
