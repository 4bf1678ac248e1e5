"""One export, saved in every way that people save it."""

import csv
import gzip
import io
import json
import sys
import zipfile
from datetime import datetime
from html import escape
from pathlib import Path

import openpyxl
import pyarrow as pa
import pytest
import xlwt
from odf import opendocument, table, text
from pyarrow import parquet

from erkb import InputError, load_plant, margin
from erkb.core.rich_text import plain_text
from erkb.core.rule_files import load_rule_files
from erkb.records.columns import Layout
from erkb.records.reader import Rejected, open_export

HEADER = ["WONUM", "DESCRIPTION", "REPORTDATE", "STATUS"]
ROWS = [["0012", 'Seal | 6" café, leaking', "2025-03-14", "COMP"], ["13", "Bearing <50 °C", "2025-03-02", "CAN"]]
GRID = [HEADER, *ROWS]
OBJECTS = [dict(zip(HEADER, row, strict=True)) for row in ROWS]
EXPECTED = [
    (ROWS[0][0], ROWS[0][1], datetime(2025, 3, 14), "completed"),
    (ROWS[1][0], ROWS[1][1], datetime(2025, 3, 2), "cancelled"),
]
TYPED = [["Work orders"], [], HEADER, [*EXPECTED[0][:3], "COMP"], [13, *EXPECTED[1][1:3], "CAN"]]


def export(path, **layout):
    return open_export(path, load_rule_files(), Layout(**layout))


def delimited(separator=",", rows=GRID):
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator).writerows(rows)
    return stream.getvalue()


def saved(save):
    stream = io.BytesIO()
    save(stream)
    return stream.getvalue()


def xlsx(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(book.save)


def xls():
    book = xlwt.Workbook()
    sheet, dated = book.add_sheet("Orders"), xlwt.easyxf(num_format_str="dd/mm/yy")
    for r, row in enumerate(TYPED):
        for c, value in enumerate(row):
            sheet.write(r + 1, c + 1, value, *[dated] * isinstance(value, datetime))
    return saved(book.save)


def ods():
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Orders")
    for row in GRID:
        sheet.addElement(line := table.TableRow())
        for value in row:
            line.addElement(cell := table.TableCell(valuetype="string"))
            cell.addElement(text.P(text=value))
    book.spreadsheet.addElement(sheet)
    return saved(book.write)


def marked_up(row_tag, cell, rows=GRID):
    return "".join(f"<{row_tag}>{''.join(cell.format(escape(value)) for value in row)}</{row_tag}>" for row in rows)


def sap_list():
    lines = ["|" + "|".join(value.ljust(26) for value in row) + "|" for row in GRID]
    page = f"14.03.2025   Dynamic List Display   1\n{'-' * 109}\n{lines[0]}\n|{'-' * 107}|\n"
    return f"{page}{lines[1]}\n{page}{lines[2]}\n{'-' * 109}\n"


PAGES = "".join(f"<table>{marked_up('tr', '<td>{}</td>', [HEADER, row])}</table>" for row in ROWS)
FORMS = {
    "semicolons.csv": lambda: delimited(";").encode("utf-8-sig"),
    "unicode.txt": lambda: delimited("\t").encode("utf-16"),
    "windows.csv": lambda: delimited().encode("cp1252") + b"\x1a",
    "mixed.csv": lambda: delimited(rows=GRID[:2]).encode() + delimited(rows=ROWS[1:]).encode("cp1252"),
    "joined.csv": lambda: b"".join(delimited(rows=[HEADER, row]).encode("utf-8-sig") for row in ROWS),
    "titled.csv": lambda: delimited(rows=[["Plant 4"], [], HEADER, ROWS[0], [" "], HEADER, ROWS[1]]),
    "packed.csv.gz": lambda: gzip.compress(delimited().encode()),
    "book.xlsx": lambda: xlsx(Cover=[["Notes"]], Orders=TYPED),
    "misnamed.csv": lambda: xlsx(Orders=TYPED),
    "old.xls": xls,
    "open.ods": ods,
    "web.xls": lambda: f"<html><body><h1>Orders</h1>{PAGES}",
    "archive.xls": lambda: f"MIME-Version: 1.0\nContent-Type: text/html\n\n<html>{PAGES}",
    "xml.xls": lambda: (
        '<?xml version="1.0"?><Workbook xmlns="urn:x"><Worksheet Name="S"><Table>'
        f"{marked_up('Row', '<Cell><Data>{}</Data></Cell>')}</Table></Worksheet></Workbook>"
    ),
    "sap.txt": sap_list,
    "list.json": lambda: json.dumps(OBJECTS, indent=1),
    "service.json": lambda: json.dumps({"d": {"results": OBJECTS}}),
    "lines.json": lambda: "\n".join(map(json.dumps, OBJECTS)),
    "columns.parquet": lambda: saved(lambda stream: parquet.write_table(pa.Table.from_pylist(OBJECTS), stream)),
}


@pytest.mark.parametrize("name", FORMS)
@pytest.mark.parametrize("piped", [False, True])
def test_every_form_gives_the_same_records(write, monkeypatch, name, piped):
    path = write(name, FORMS[name]())
    if piped:
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(path.read_bytes())))
    assert [(r.id, r.text, r.time, r.status) for r in export(Path("-") if piped else path)] == EXPECTED


def test_sheets_that_were_not_read_are_named_and_can_be_chosen(write):
    path = write("book.xlsx", xlsx(North=GRID, South=GRID[:2]))
    assert 'NOT read: "South"' in " ".join(export(path).notes)
    assert len(list(export(path, sheet="south"))) == len(list(export(path.with_name("book.xlsx#2")))) == 1
    with pytest.raises(InputError, match='"North"'):
        export(path, sheet="West")


def test_other_tables_go_through_the_same_reader(write):
    assert margin.load_tree(write("sets.xlsx", xlsx(S=[["Cut set"], ["A", "B"]]))).events == ("A", "B")


def test_a_folder_is_a_record_for_each_text_file(write, tmp_path):
    write("in/2025/b.txt", "Pump\n\ntripped", "utf-16"), write("in/a.txt", "Seal worn"), write("in/c.pdf", "%PDF")
    folder = export(tmp_path / "in")
    assert [(r.id, r.text) for r in folder] == [("2025/b.txt", "Pump\n\ntripped"), ("a.txt", "Seal worn")]
    assert "c.pdf" in folder.notes[-1]


def test_loose_quotes_cost_no_other_row(write):
    rows = list(
        export(write("a.csv", 'id,text\n1,"A" pump hot\n2,"6" pipe cracked"\n3,"never closed\n4,ok\n5,"a\nb"\n'))
    )
    assert [row.content if isinstance(row, Rejected) else row.text for row in rows] == [
        *('"A" pump hot', '6" pipe cracked', '3,"never closed', "ok", "a\nb")
    ]


def test_a_cell_that_spans_rows_belongs_to_each(write):
    page = "<table><tr><th>asset<th>text<tr><td rowspan=2>P-1<td>hot<tr><td>worn</table>"
    assert [(r.asset, r.text) for r in export(write("a.xls", page))] == [("P-1", "hot"), ("P-1", "worn")]


@pytest.mark.parametrize(
    ("words", "encoding"), [("Насос сильно вибрирует", "cp1251"), ("ポンプが故障しました", "cp932")]
)
def test_other_scripts_in_an_english_export(write, words, encoding):
    path = write("a.csv", "id,text\n" + "1,seal leaking\n" * 200 + f"2,{words}\n", encoding)
    assert list(export(path))[-1].text == words


def test_a_plant_file_in_another_script_is_not_guessed_at(write):
    with pytest.raises(InputError, match="save it as UTF-8"):
        load_plant(write("plant.toml", 'name = "给水泵"', "gbk"))


def test_a_code_page_can_be_named(write):
    assert next(iter(export(write("a.csv", "id,text\n1,Łożysko", "cp1250"), encoding="cp1250"))).text == "Łożysko"


def test_a_heading_can_state_the_date_order(write):
    (row,) = export(write("a.csv", "text,Event Date (mm/dd/yyyy)\nhot,03/04/2025"))
    assert row.time == datetime(2025, 3, 4)


@pytest.mark.parametrize(
    ("rich", "plain"),
    [
        (
            "<div>Seal&nbsp;<b>worn</b></div><div>A &amp; B<br />hot</div><!-- RICH TEXT -->",
            "Seal\xa0worn\n\nA & B\nhot",
        ),
        ("<style>p {}</style><p>Gap <5 mm, <ALARM> on</p>", "Gap <5 mm, <ALARM> on"),
        ("Train <A> at I&C,\n  R&D", "Train <A> at I&C,\n  R&D"),
    ],
)
def test_rich_text(rich, plain):
    assert plain_text(rich).replace("\xa0", " ") == plain.replace("\xa0", " ")


def far_corner():
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "text", "stray"
    return saved(book.save)


def zip_bomb():
    def save(stream):
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("xl/sharedStrings.xml", bytes(60_000_000))

    return saved(save)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (far_corner, "stray cell"),
        (zip_bomb, "unpacked"),
        (lambda: gzip.compress(b"a" * 60_000_000), "unpacked"),
        (lambda: "id,text\n1," + "a" * 11_000_000, "line 2"),
        (lambda: '[{"text": ' + "[" * 100_000, "nests too deeply"),
        (lambda: xlsx(A=GRID)[:-40], "no readable workbook"),
        (lambda: b"PAR1....", "no readable Parquet"),
        (lambda: b"%PDF-1.7", "not text"),
    ],
)
def test_limits_and_broken_files_are_refused_by_cause(write, content, message):
    with pytest.raises(InputError, match=message):
        list(export(write("a.csv", content())))


def test_every_public_export_is_read_whole_with_no_flags(reference):
    for path in (reference / "exports").iterdir():
        if path.suffix == ".xlsx":
            rows = sum(any(row) for row in openpyxl.load_workbook(path).active.values) - 1
        else:
            with path.open(encoding="utf-8") as stream:
                rows = sum(1 for _ in (csv.DictReader(stream) if path.suffix == ".csv" else stream))
        assert sum(bool(record.text) for record in export(path)) == rows
