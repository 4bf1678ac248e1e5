"""The tutorial, followed from top to bottom: its commands run, and print what it says that they do."""

import re
import shlex

import openpyxl
from builders import ROOT

STEPS = re.findall(
    r"```(sh|text)\n(.*?)```|Choose\s+`(accepted)` in the `status` column",
    (ROOT / "docs/tutorial.md").read_text(encoding="utf-8"),
    re.DOTALL,
)


def accept_the_proposals(path):
    book = openpyxl.load_workbook(path)
    proposed = [cell for row in book["Blocks"] for cell in row if cell.value == "proposed"]
    assert len(proposed) == 3
    for cell in proposed:
        cell.value = "accepted"
    book.save(path)


def test_the_tutorial(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    printed = ""
    for kind, block, choice in STEPS:
        if choice:
            accept_the_proposals("waterworks/plant.xlsx")
        elif kind == "text":
            assert block.strip() in printed
        else:
            outcome = cli(*shlex.split(block)[1:])
            assert outcome.code == 0, outcome.err
            printed = outcome.out
    assert (tmp_path / "results/report.html").exists()
    assert "P-301B" in (tmp_path / "plan.html").read_text(encoding="utf-8")
