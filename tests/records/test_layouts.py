"""Exports as people lay them out: every row is accounted for, and a choice that does not fit is refused."""

import csv
import io
import re
from datetime import date, datetime

import openpyxl
import pytest
import xlwt
from hypothesis import given
from hypothesis import strategies as st
from odf import opendocument, table, text
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from erkb import InputError, Record, load_plant
from erkb.core.rule_files import load_rule_files
from erkb.records.columns import Layout
from erkb.records.reader import Rejected, open_export

RULES = load_rule_files()


def read(path, **layout):
    export = open_export(path, RULES, Layout(**layout))
    return list(export), " ".join(export.notes)


@pytest.fixture
def rows(write):
    return lambda content, **layout: read(write("o.csv", content), **layout)


@pytest.mark.parametrize(
    "content",
    [
        "When,Kind,Log\n2024-05-01,Fan,Belt is loose\n2024-05-02,Notes,Shift handover done\n2024-05-03,Fan,Hub cracked",
        "Kind,Log\nFan,Belt is loose\nDetails,Shift handover done\nFan,Hub cracked",
    ],
)
def test_a_word_in_the_data_is_not_taken_for_a_heading(rows, content):
    with pytest.raises(InputError, match='prose is in "Log"'):
        rows(content)
    assert len(rows(content, text=["Log"])[0]) == 3


@pytest.mark.parametrize(
    "content",
    [
        "Description,Fan tripped\nAsset,F-2\nDate,2024-05-01\nDescription,Belt loose\nAsset,F-3",
        "Ticket,41\nDescription,Fan tripped\nTicket,42\nDescription,Belt loose",
        "Site,,Date\nNarrative,,2024-05-01\n,Fan tripped.,\nSite,,Date\nNarrative,,2024-05-02\n,The belt broke.,",
    ],
)
def test_a_form_is_refused(rows, content):
    with pytest.raises(InputError, match="table"):
        rows(content)


@pytest.mark.parametrize(
    "header",
    [
        "Summary,,,Dates\nTicket,Tag,Description,Reported",
        "Description:,Open work\nSite:,North\n\nTicket,Tag,Description,Reported",
        "Ticket,Tag,Description,Dates\n,,,Reported",
        "Work,Asset,Short,Date\norder,tag,text,raised",
        "# Comment, with, three, commas\nTicket,Tag,Description,Reported",
        '"Work\norder",Tag,Description,Reported',
    ],
)
def test_the_header_is_found_under_titles_and_bands(rows, header):
    assert rows(f"{header}\n7,F-2,Belt loose,2024-05-01")[0] == [Record("Belt loose", "7", "F-2", datetime(2024, 5, 1))]


@pytest.mark.parametrize(
    "header", ["Title,Description", "Description,Description", "Description,Description.1", "Comments 1,Comments 2"]
)
def test_every_text_column_is_read(rows, header):
    assert rows(f"{header}\nFan tripped,Call the fitter")[0][0].text == "Fan tripped\n\nCall the fitter"


def test_an_assets_own_description_is_not_the_text(rows):
    found, notes = rows("Description,Equipment,Description\nWorn,1,Main trip valve\nStuck,1,Main trip valve")
    assert ([record.text for record in found], "NOT read" in notes) == (["Worn", "Stuck"], True)


def test_prose_that_is_left_unread_is_named_however_late_it_starts(rows):
    notes = rows("text,Crew,Logbook\n" + "Belt loose,Day Shift,\n" * 500 + "Belt loose,Day Shift,Hub cracked")[1]
    assert 'holds prose: "Logbook".' in notes


@pytest.mark.parametrize("cell", ["", "4711"])
def test_a_text_column_with_no_words_is_refused_when_another_has_them(rows, cell):
    with pytest.raises(InputError, match='prose is in "Logbook"'):
        rows(f"id,Notes,Logbook\n1,{cell},The hub is cracked")


@pytest.mark.parametrize(
    ("content", "ids"),
    [
        ("Notification,Order,Text\n11,90,a\n12,90,b", ["11", "12"]),
        ("AUFNR,QMNUM,QMTXT\n90,11,a\n90,12,b", ["11", "12"]),
        ("Order,Notification,Text\n90,11,a\n91,,b", ["90", "91"]),
        ("Notification,Order,Text\n11,90,a\n,91,b", ["11", "91"]),
        ("ID,Work order,Text\n1,90,a\n2,91,b", ["90", "91"]),
    ],
)
def test_the_id_is_what_tells_the_rows_apart_for_good(rows, content, ids):
    assert [record.id for record in rows(content)[0]] == ids


@pytest.mark.parametrize(
    "columns",
    [
        ("Time,Raised", "16:45,2024-05-01"),
        ("Date,Time", "01-May-24,4:45 PM"),
        ("Created at,Created on", "16:45:00,2024-05-01"),
        ("ERDAT,ERZEIT", "20240501,164500"),
        ("Report date,Down time,Report time", "2024-05-01,02:00,16:45"),
        ("Date,Reported", ",2024-05-01 16:45"),
        ("Time,Reported", "2.5,2024-05-01 16:45"),
    ],
)
def test_the_date_comes_from_the_columns_that_hold_it(rows, columns):
    assert rows("Text,{}\nBelt loose,{}".format(*columns))[0][0].time == datetime(2024, 5, 1, 16, 45)


def test_ids_and_tags_that_were_saved_as_numbers(rows):
    found, notes = rows('Id,Asset,Text\n40123.0,"10,450",a\n4.01E+11,1.10,b')
    assert [(record.id, record.asset) for record in found] == [("40123", "10450"), ("o.csv:3", "1.10")]
    assert "lost digits" in notes


def test_unreadable_dates_are_counted(rows):
    assert '2 in "Date"' in rows("Date,Text\nsoon,a\nlater,b\n2024-05-01,c")[1]


@pytest.mark.parametrize("last", ["Total,,90", ",Grand total,90", "F-2 Total,,90", ",,90", "Page 1 of 1", "(2 rows)"])
def test_totals_and_footers_are_reported_and_are_no_records(rows, last):
    found, notes = rows(f"Tag,Text,Cost\nF-2,Total loss of flow,40\nF-2,Belt loose,50\n{last}")
    assert ([record.text for record in found], "1 row passed over" in notes) == (
        ["Total loss of flow", "Belt loose"],
        True,
    )


def test_a_total_in_a_register_is_no_asset(write):
    write("assets.csv", "Register\ntag,repair_cost\nF-2,40\nTotal,40")
    plant = load_plant(write("plant.toml", 'assets = "assets.csv"'))
    assert (list(plant.assets), "2 rows passed over" in plant.notes[0]) == (["F-2"], True)


def test_joined_exports_may_order_their_columns_differently(rows):
    found, _ = rows("Id,Tag,Text\n1,F-2,Belt loose\nTEXT,ID,TAG\nHub cracked,2,F-3")
    assert found == [Record("Belt loose", "1", "F-2"), Record("Hub cracked", "2", "F-3")]


@pytest.mark.parametrize(
    ("content", "row"),
    [
        ("Id,Text,Tag\n1,Belt loose,F-2\n2,Hub cracked, badly,\n3,Fan noisy,F-4", 3),
        ("Id,Text,Tag\n1,Belt loose\nand the hub is cracked\n3,Fan noisy,F-4", 3),
        ("Id,Tag,Date,Text\n1,F-2,2024-05-01,Belt loose\n2,2024-05-02,Hub is cracked", 3),
        ("7,Hub cracked,F-1\nId,Text,Tag\n1,Belt loose,F-2", 1),
    ],
)
def test_a_row_out_of_line_is_rejected(rows, content, row):
    assert [found.row for found in rows(content)[0] if isinstance(found, Rejected)] == [row]


@pytest.mark.parametrize("first", ["Id,Text", ","])
def test_bands_tell_their_dates_apart(rows, first):
    (found,), _ = rows(f"Id,Text,Completed,,Reported,\n{first},Date,By,Date,By\n1,Belt loose,2024-05-09,K,2024-05-01,L")
    assert (found.time.day, found.finished.day) == (1, 9)


def test_rows_between_two_stray_quotation_marks_are_rejected(rows):
    found, _ = rows('Id,Text,Tag\n1,"Belt loose,F-2\n2,Hub cracked,F-3\n3,Gap of 2",F-4\n4,"Hot,\nloud, slow",F-5')
    assert [type(row) for row in found] == [Rejected, Record]


@pytest.mark.parametrize("header", ["Id,Text,,Ticket,Summary", "Id,Tag,Text,Id,Tag,Text"])
def test_tables_side_by_side_are_refused(rows, header):
    with pytest.raises(InputError, match="side by side"):
        rows(f"{header}\n1,a")


def test_a_sheet_with_no_header_is_named_as_unread(write):
    pages = "<table><tr><td>Id<td>Text<tr><td>1<td>Belt loose</table><table><tr><td>2<td>Hub cracked</table>"
    assert 'NOT read: "table 2"' in read(write("o.xls", pages))[1]


def test_a_second_table_in_a_register_is_refused(write):
    write("assets.csv", "tag,description\nF-2,Fan\n\ntag,asset\nVT-1,F-2")
    with pytest.raises(InputError, match="second table"):
        load_plant(write("plant.toml", 'assets = "assets.csv"'))


@pytest.mark.parametrize(
    "content",
    [
        'Id,Tag,Text,Notes\n="07",F-2,Belt loose,NULL',
        "Id~Tag~Text\n07~F-2~Belt loose",
        "Id  Tag   Text\n--- ----- ----------\n07  F-2   Belt loose\n\n(1 rows affected)",
        "Id,Crew,Text\nAsset: F-2,,\n07,K,Belt loose\n,,Number of records: 1",
        "Tag,Id,Text\nFan house,,\nF-2,07,Belt loose",
        "Notes,Tag\nTicket,Summary,Equipment\n07,Belt loose,F-2",
        '{"id": {"0": "07"}, "tag": {"0": "F-2"}, "text": {"0": "Belt loose"}}',
        '{"0": {"id": "07", "tag": "F-2", "text": "Belt loose"}}',
        '{"columns": ["id", "tag", "text"], "index": [0], "data": [["07", "F-2", "Belt loose"]]}',
        '[{"id": "07", "asset": {"href": "x", "assetnum": "F-2"}, "text": "Belt loose"}]',
    ],
)
def test_other_tools_layouts_give_the_same_record(rows, content):
    assert rows(content)[0] == [Record("Belt loose", "07", "F-2")]


def test_a_second_header_may_have_other_names(rows):
    found, _ = rows("Id,Tag,Text\n1,F-2,Belt loose\n\nOrder,Summary,Equipment\n2,Hub cracked,F-3")
    assert [record.asset for record in found] == ["F-2", "F-3"]


def test_a_null_is_a_blank(rows):
    assert [record.asset for record in rows("Tag,Text\nNULL,a\n#N/A,b\n\\N,c")[0]] == [None] * 3


def test_an_asset_that_is_shown_once_for_its_group_is_pointed_out(rows):
    assert "fill it down" in rows("Tag,Text\nF-2,Belt loose\n,Hub cracked")[1]


def test_a_heading_can_put_the_year_first(rows):
    assert rows("Date (yy/mm/dd),Text\n24/05/01,a")[0][0].time == datetime(2024, 5, 1)


def test_a_completed_column_may_say_yes_or_no(rows):
    assert [record.status for record in rows("Text,Completed\na,Yes\nb,No")[0]] == ["completed", "open"]


def test_a_first_row_of_data_is_no_header(rows):
    with pytest.raises(InputError, match="header may be missing"):
        rows("41,F-2,Issue,The belt is loose\n42,F-3,Request,Paint the guard")


MERGED = [["Tag", "Text"], ["F-2", "Belt loose"], [None, "Hub cracked"], [None, "Lamp out"]]


def merged_xlsx(path):
    book = openpyxl.Workbook()
    for row in ([], *MERGED):
        book.active.append([None, *row])
    book.active.merge_cells("B3:B4")
    book.save(path)


def merged_xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Orders")
    for number, (_, words) in enumerate(MERGED):
        sheet.write(number, 2, words)
    sheet.write(0, 1, "Tag")
    sheet.write_merge(1, 2, 1, 1, "F-2")
    book.save(path)


def merged_ods(path):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Orders")
    for row in MERGED:
        sheet.addElement(line := table.TableRow())
        for value in row:
            cell = table.TableCell(valuetype="string", numberrowsspanned=2 if value == "F-2" else 1)
            cell.addElement(text.P(text=value or ""))
            line.addElement(cell)
    book.spreadsheet.addElement(sheet)
    book.save(str(path))


def merged_xml(path):
    rows = (
        "<Cell><Data>Tag</Data></Cell><Cell><Data>Text</Data></Cell>",
        '<Cell MergeDown="1"><Data>F-2</Data></Cell><Cell><Data>Belt loose</Data></Cell>',
        *(f'<Cell Index="2"><Data>{words}</Data></Cell>' for _, words in MERGED[2:]),
    )
    body = "".join(f"<Row>{row}</Row>" for row in rows)
    path.write_text(f'<?xml version="1.0"?><Workbook><Worksheet><Table>{body}</Table></Worksheet></Workbook>')


@pytest.mark.parametrize("save", [merged_xlsx, merged_xls, merged_ods, merged_xml])
def test_a_merged_cell_holds_for_its_rows_and_no_others(tmp_path, save):
    save(tmp_path / "book.xls")
    assert [record.asset for record in read(tmp_path / "book.xls")[0]] == ["F-2", "F-2", None]


@pytest.mark.parametrize("kind", ["xlsx", "xls"])
def test_a_bare_serial_follows_the_workbooks_epoch(tmp_path, kind):
    cells = [["Date", "Text"], [(date(2024, 5, 1) - date(1904, 1, 1)).days, "Belt loose"]]
    if kind == "xlsx":
        book = openpyxl.Workbook()
        book.epoch = CALENDAR_MAC_1904
        for row in cells:
            book.active.append(row)
    else:
        book = xlwt.Workbook()
        book.dates_1904 = True
        sheet = book.add_sheet("Orders")
        for r, c in ((0, 0), (0, 1), (1, 0), (1, 1)):
            sheet.write(r, c, cells[r][c])
    book.save(tmp_path / f"book.{kind}")
    assert read(tmp_path / f"book.{kind}")[0][0].time == datetime(2024, 5, 1)


HEADER = ["Ticket", "Raised", "Tag", "Description", "Cost"]
TEXTS = st.sampled_from(["Belt loose", "Summary", "Total", "Description", 'a, "b"\nc', "Page 1", "Notes", "42", ""])
ORDER = st.tuples(st.just("order"), TEXTS)
OTHER_ROWS = [
    HEADER,
    ["Total", "", "", "", "310"],
    ["", "", "", "", "310"],
    ["Page 2 of 9"],
    ["-----"] * 5,
    ["Anything else that someone typed here"],
    ["1", "2024-05-01", "F-2", "too", "many", "cells"],
]
TITLES = [["Backlog"], ["Summary"], ["Description:", "weekly list"], ["Run on", "2024-06-01"], []]


@given(
    st.lists(st.sampled_from(TITLES), max_size=3),
    st.lists(st.one_of(ORDER, ORDER, st.tuples(st.just("other"), st.sampled_from([*OTHER_ROWS, []]))), max_size=25),
    st.sampled_from(",;\t|"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "xlsx"]),
)
def test_rows_in_equal_records_plus_rejected_plus_those_reported_as_passed_over(
    tmp_path_factory, titles, body, separator, form
):
    lines = [
        [f"T{n}", "2024-05-01", "F-2", row, "10"] if kind == "order" else row for n, (kind, row) in enumerate(body)
    ]
    path = tmp_path_factory.mktemp("rows") / "orders.csv"
    if form == "xlsx":
        book = openpyxl.Workbook()
        for line in (*titles, HEADER, *lines):
            book.active.append(line)
        book.save(path)
    else:
        stream = io.StringIO()
        csv.writer(stream, delimiter=separator).writerows([*titles, HEADER, *lines])
        path.write_bytes(stream.getvalue().encode(form))
    found, notes = read(path)
    passed_over = re.search(r"(\d+) rows? passed over", notes)
    assert len(found) + (int(passed_over[1]) if passed_over else 0) == sum(map(any, (*titles, *lines)))
    orders = [(f"T{n}", words) for n, (kind, words) in enumerate(body) if kind == "order"]
    assert [(record.id, record.text) for record in found if isinstance(record, Record)] == orders


@pytest.mark.parametrize(
    ("header", "cells", "amounts"),
    [
        ("Cost,Downtime (min),Labour hours", '"$1,250.50",90,2:15', (1250.5, 1.5, 2.25)),
        ("Actual cost,Downtime days", '"1.250,50 EUR",2', (1250.5, 48, None)),
        ("Cost,Downtime", '"(1,250)",45 min', (-1250, 0.75, None)),
        ("ACTLABCOST,ACTMATCOST,DOWNTIME,ACTLABHRS", "100,20.5,1,3", (120.5, None, 3)),
        ("Labour cost,Total cost", "100,0", (0, None, None)),
    ],
)
def test_cost_and_hours(rows, header, cells, amounts):
    (found,), _ = rows(f"Text,{header}\nBelt loose,{cells}")
    assert (found.cost, found.downtime_hours, found.labour_hours) == amounts


def test_an_unreadable_cost_is_counted(rows):
    (found,), notes = rows("Text,Cost\nBelt loose,tbc")
    assert (found.cost, '1 in "Cost"' in notes) == (None, True)
