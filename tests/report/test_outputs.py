import csv

import pytest
from builders import record
from lxml import html

import erkb
from erkb import api

HOSTILE = '<script>alert(1)</script><img src=x onerror=y> "$\\N &amp;'


@pytest.mark.parametrize("models", [(), "motor-driven-pump"])
def test_a_users_text_stays_text(tmp_path, models):
    rows = [record(f"=cmd() seal leaking {HOSTILE}", day, asset=f"</svg>{HOSTILE}", id="@SUM(A1)") for day in (1, 9)]
    erkb.analyze(rows, models=models, out=tmp_path)
    page = html.fromstring((tmp_path / "report.html").read_text(encoding="utf-8"))
    assert page.xpath("//script | //img | //*[@onerror]") == []
    assert HOSTILE in page.text_content()
    for name in ("findings.csv", "margins.csv"):
        with (tmp_path / name).open(encoding="utf-8-sig", newline="") as stream:
            assert not [cell for row in csv.reader(stream) for cell in row if cell.startswith(("=", "@"))]


def test_the_report_stands_alone_and_highlights_the_evidence(two_pumps, tmp_path):
    erkb.analyze([record("Possible leak at the seal", 1), record("Impeller worn", 3)], two_pumps, out=tmp_path / "out")
    page = html.fromstring((tmp_path / "out/report.html").read_text(encoding="utf-8"))
    assert all(link.startswith(("#", "data:")) for link in page.xpath("//@href | //@src"))
    marks = {(mark.get("class"), mark.text) for mark in page.xpath("//div[@class='quote']/mark")}
    assert {("cue", "Possible"), ("status", "leak"), ("subject", "seal")} <= marks
    assert len(page.xpath("//svg")) == 3


def test_a_failed_run_leaves_earlier_outputs_whole(tmp_path, monkeypatch):
    erkb.analyze([record("Seal leaking", 1)], out=tmp_path)
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    monkeypatch.setattr(api, "assess", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        erkb.analyze([record("Fan noisy", 1)], out=tmp_path)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir() if path.is_file()} == before
