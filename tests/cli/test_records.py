import json
import subprocess
import sys

import pytest


def test_extract_prints_the_contract(cli, write):
    done = cli("extract", write("o.csv", "id,date,asset,text\n7,2025-01-02,P-1A,No leakage at the seal\n8,,,\n"))
    first, second = done.lines
    assert [first[key] for key in ("id", "asset", "time")] == ["7", "P-1A", "2025-01-02"]
    (finding,) = first["findings"]
    assert finding["subject"] == {"text": "seal", "start": 18, "end": 22}
    assert (finding["polarity"], finding["negated"], finding["conjecture"]) == ("positive", True, False)
    assert {"normalized", "actions", "relations", "coreferences"} <= first.keys()
    assert (second["id"], second["findings"]) == ("8", [])


def test_rejected_rows_are_kept_and_change_the_exit_code(cli, write, tmp_path):
    path = write("o.jsonl", '{"text": "Seal leak"}\nnot json\n')
    assert cli("extract", path).code == 3
    done = cli("analyze", path, "--out", tmp_path / "out", "--json")
    assert (done.code, done.json["records"]["rejected"]) == (3, 1)
    assert "not json" in (tmp_path / "out/rejected.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["gone.csv"], "gone.csv"),
        (["columns.csv"], "--text-column"),
        (["o.csv", "--model", "bad.opx"], "bad.opx, line 1"),
        (["o.csv", "--as-of", "someday"], "as-of"),
        (["o.csv", "--closed-after", "-1"], "closed-after"),
    ],
)
def test_bad_input_exits_2_with_cause_and_remedy(cli, write, tmp_path, monkeypatch, arguments, words):
    monkeypatch.chdir(tmp_path)
    for name, content in {
        "o.csv": "text\nSeal leak\n",
        "columns.csv": "a,b\n1,2\n",
        "bad.opx": "<OPX><a></OPX>",
    }.items():
        write(name, content)
    earlier = write("out/report.html", "earlier")
    done = cli("analyze", *arguments, "--out", "out")
    assert (done.code, done.out) == (2, "")
    assert all(part in done.err for part in (words, "Cause:", "Remedy:"))
    assert [path.read_text() for path in earlier.parent.iterdir()] == ["earlier"]


def test_the_demo_tells_its_story(cli, tmp_path):
    assert "invented" in cli("demo", "--out", tmp_path).out
    result = json.loads((tmp_path / "assessment.json").read_text())
    assert result["system"]["critical_cut_set"] == ["PUMP_A", "PUMP_B"]
    assert result["priorities"][0]["asset"] == "P-1A"


def test_light_imports_leave_spacy_alone():
    code = "import sys, erkb, erkb.margin, erkb.cli; erkb.load_plant; sys.exit('spacy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
