import csv

import openpyxl
from pyarrow import parquet

TEXTS = ["=1+1 seal leaking", "{=A1} bearing worn", "<r>pump hot</r>", "http://example.test pump seized"]


def test_workbook_and_parquet_hold_what_the_csv_does_and_no_formula(cli, write, tmp_path):
    rows = "".join(f"00{n},P-1,2025-01-02T10:00+02:00,{text}\n" for n, text in enumerate(TEXTS))
    orders, out = write("a.csv", f"id,asset,date,text\n{rows}9,P-1,,too,many\n"), tmp_path / "out"
    assert cli("analyze", orders, "--out", out, "--format", "xlsx", "--format", "parquet").code == 3

    book = openpyxl.load_workbook(out / "results.xlsx")
    assert book.sheetnames == [
        "Priorities",
        "Assets",
        "Findings",
        "Systems",
        "Rejected",
        "Margins",
        "History",
        "Events",
        "Other work",
    ]
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    findings = parquet.read_table(out / "findings.parquet").to_pylist()
    header, *cells = book["Findings"].values
    assert [row[header.index("text")].strip() for row in cells] == [row["text"] for row in findings] == TEXTS
    assert (findings[0]["record"], findings[0]["time"].hour) == ("000", 8)
    with (out / "rejected.csv").open(encoding="utf-8-sig") as stream:
        assert [row["row"] for row in csv.DictReader(stream)] == ["6"]


def test_a_new_run_removes_the_last_ones_files_and_no_others(cli, write, tmp_path):
    orders, mine = write("a.csv", "text\nSeal worn"), write("out/margins.csv", "event,margin")
    cli("extract", orders, "--out", mine.parent, "--format", "xlsx")
    cli("extract", orders, "--out", mine.parent)
    assert sorted(path.name for path in mine.parent.glob("[!.]*")) == ["findings.csv", "margins.csv", "records.jsonl"]
