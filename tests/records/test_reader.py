from datetime import datetime

import pytest

from erkb import InputError, Record
from erkb.core.rule_files import load_rule_files
from erkb.records.columns import Layout
from erkb.records.reader import Rejected, open_export


def read(path, **layout):
    return list(open_export(path, load_rule_files(), Layout(**layout)))


def test_columns_are_found_by_name(write):
    path = write(
        "o.csv", "Cost,WONUM,Asset Tag,Reported Date,Status,Description\n5,007,P-1A,2024-03-15,COMP,Seal leak\n"
    )
    assert read(path) == [Record("Seal leak", "007", "P-1A", datetime(2024, 3, 15), "completed", cost=5)]


def test_flags_override_the_names(write):
    path = write("o.csv", "Description,Wat,Wo\nignored,Seal leak,P-1A\n")
    (found,) = read(path, text=["Wat"], asset="Wo")
    assert (found.text, found.asset) == ("Seal leak", "P-1A")


@pytest.mark.parametrize(
    ("layout", "words"), [({}, 'columns={"text"'), ({"text": ["b"], "asset": "c"}, 'columns={"asset"')]
)
def test_a_missing_column_names_the_flag(write, layout, words):
    with pytest.raises(InputError, match=words):
        read(write("o.csv", "a,b\n1,2\n"), **layout)


def test_json_lines_keep_bad_lines_as_rejected(write):
    first, second, third = read(write("o.jsonl", '{"id": 1, "text": "Seal leak"}\n{oops\n\n{"id": 3}\n'))
    assert first == Record("Seal leak", "1")
    assert (second.row, second.content) == (2, "{oops")
    assert isinstance(third, Rejected)


@pytest.mark.parametrize(
    ("content", "texts"),
    [
        ("Seal leak, slight\nFan noisy\n", ["Seal leak, slight", "Fan noisy"]),
        ("Seal\nleak\n\nFan noisy\n", ["Seal\nleak", "Fan noisy"]),
    ],
)
def test_plain_text_by_line_or_paragraph(write, content, texts):
    assert [found.text for found in read(write("o.txt", content))] == texts


def test_a_row_with_too_many_cells_is_rejected_whole(write):
    _, bad = read(write("o.csv", "id,text\n1,Seal leak\n2,Fan noisy, and hot\n"))
    assert (bad.row, bad.content) == (3, "2 | Fan noisy | and hot")


def test_quotes_escaped_with_a_backslash(write):
    (found,) = read(write("o.csv", 'id,text\n1,"blown \\"o\\" ring L\\H"\n'))
    assert found.text == 'blown "o" ring L\\H'


def test_a_later_row_settles_the_date_order(write):
    rows = read(write("o.csv", "date,text\n03/04/2024,a\n25/04/2024,b\n"))
    assert rows[0].time == datetime(2024, 4, 3)


def test_an_ambiguous_date_column_names_the_flag(write):
    path = write("o.csv", "date,text\n03/04/2024,a\n")
    with pytest.raises(InputError, match="date_order"):
        read(path)
    assert read(path, date_order="month-first")[0].time == datetime(2024, 3, 4)


def test_a_bad_date_is_a_warning(write):
    (found,) = read(write("o.csv", "date,text\nsoon,Seal leak\n"))
    assert (found.text, found.time) == ("Seal leak", None)
    assert "soon" in found.warnings[0]


@pytest.mark.parametrize(
    ("status", "progress"),
    [("COMP", "completed"), ("TECO CNF PRC", "completed"), ("REL PCNF", "open"), ("CAN", "cancelled"),
     ("Not completed", "open"), ("Not closed", "open"), ("Zzz", "open"), ("Closed Incomplete", "open"),
     ("To be completed", "open"), ("TECO CANC CNF", "completed"), ("CLSD DLFL", "completed"),
     ("CRTD DLFL", "cancelled"), ("REL CANC", "open")],
)  # fmt: skip
def test_statuses(write, status, progress):
    assert read(write("o.csv", f"text,status\nSeal leak,{status}\n"))[0].status == progress
