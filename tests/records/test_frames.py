"""Tables in memory, and blanks. The records are invented."""

import subprocess
import sys
from datetime import UTC, date, datetime, timedelta

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import erkb
from erkb import InputError
from erkb.batch.inputs import RecordStream, layout_of, record_sources
from erkb.core.rule_files import load_rule_files

RULES = load_rule_files()
ORDERS = {
    "WONUM": [7001.0, None, 7003.0],
    "Equipment": ["P-1A", None, "P-1B"],
    "Reported": [datetime(2025, 3, 4, 8, 30), None, datetime(2025, 3, 6)],
    "Description": ["Seal leaking", None, "Motor tripped"],
}
TABLES = {
    "pandas": pd.DataFrame,
    "nullable": lambda data: pd.DataFrame(data).convert_dtypes(),
    "arrow-backed": lambda data: pd.DataFrame(data).convert_dtypes(dtype_backend="pyarrow"),
    "categorical": lambda data: pd.DataFrame(data).astype("category"),
    "objects": lambda data: pd.DataFrame(data).astype(object),
    "indexed": lambda data: pd.DataFrame(data).set_index(["WONUM", "Reported"]),
    "index-kept": lambda data: pd.DataFrame(data).set_index("WONUM", drop=False),
    "polars": pl.DataFrame,
    "polars-categorical": lambda data: pl.DataFrame(data).cast({pl.String: pl.Categorical}),
    "arrow": pa.table,
    "batch": pa.record_batch,
    "read-once": lambda data: pa.table(data).to_reader(max_chunksize=2),
}
BLANKS = [None, float("nan"), np.float32("nan"), pd.NaT, pd.NA, np.datetime64("NaT")]


def read(given, columns=None, date_order=None):
    layout = layout_of(columns, date_order, None, None)
    return list(RecordStream(record_sources(given), RULES, layout, keeps_every_row=True))


@pytest.mark.parametrize("make", TABLES.values(), ids=TABLES)
def test_every_kind_of_table_gives_a_record_for_each_row(make):
    assert [(r.id, r.asset, r.time, r.text) for r in read(make(ORDERS))] == [
        ("7001", "P-1A", datetime(2025, 3, 4, 8, 30), "Seal leaking"),
        ("2", None, None, ""),
        ("7003", "P-1B", datetime(2025, 3, 6), "Motor tripped"),
    ]


@pytest.mark.parametrize(
    "make",
    [list, iter, np.array, pd.Series, pl.Series, pa.array, lambda v: pa.chunked_array([v[:1], v[1:]])],
)
def test_a_series_is_texts(make):
    records = read(make(["Completed", None, "Closed"]))  # words that also head columns
    assert [(r.id, r.text, bool(r.warnings)) for r in records] == [
        ("1", "Completed", False),
        ("2", "", True),
        ("3", "Closed", False),
    ]


def test_a_series_keeps_its_named_index_and_its_name_fills_no_role():
    (record,) = read(pd.Series(["Seal leaking"], pd.Index(["W9"], name="wonum"), name="asset"))
    assert (record.id, record.asset, record.text) == ("W9", None, "Seal leaking")


def test_rows_stay_in_order_across_batches_and_none_is_taken_for_a_heading():
    texts = [f"leak {n}" if n % 7 else "" for n in range(2500)]
    frame = pd.DataFrame({"asset": "Total", "text": texts, "cost": None}, index=range(2500, 0, -1))
    assert [record.text for record in read(frame)] == texts


def test_mixed_types_in_a_column():
    frame = pd.DataFrame(
        {
            "id": ["A1", 12, np.float32(13)],
            "text": ["Seal \udc80 leaking", 404, pd.NA],
            "date": ["2025-03-04", date(2025, 3, 5), np.datetime64("2025-03-06T01:00", "ns")],
            "unused": [{1}, 2j, np.array([1, 2])],
            "month": pd.period_range("2025-01", periods=3, freq="M"),
            "cost": pd.arrays.SparseArray([np.nan, 5.0, np.nan]),
        }
    )
    assert [(r.id, r.text, r.time, r.cost) for r in read(frame)] == [
        ("A1", "Seal \udc80 leaking", datetime(2025, 3, 4), None),
        ("12", "404", datetime(2025, 3, 5), 5),
        ("13", "", datetime(2025, 3, 6, 1), None),
    ]


@pytest.mark.parametrize("convert", [pd.DataFrame, pl.from_pandas, pa.table])
def test_zones_durations_and_decimals(convert):
    frame = pd.DataFrame(
        {
            "text": ["Seal leaking"],
            "date": pd.to_datetime(["2025-07-01 08:00:00.000000123"]).tz_localize("America/Chicago"),
            "downtime": [timedelta(days=1, minutes=90)],
            "labour hours": [1.125],
            "cost": ["12,5"],
        }
    )
    (record,) = read(convert(frame))
    assert record.time == datetime(2025, 7, 1, 13, tzinfo=UTC)
    assert record.time.hour == 8
    assert (record.downtime_hours, record.labour_hours, record.cost) == (25.5, 1.125, 12.5)


def test_repeated_and_numbered_column_names():
    assert read(pd.DataFrame([["Leak", "Fixed"]], columns=["Notes", "Notes"]))[0].text == "Leak\n\nFixed"
    (record,) = read(pd.DataFrame([["P-1", "Leak"]]), {"asset": 0, "text": 1})
    assert (record.asset, record.text) == ("P-1", "Leak")


@pytest.mark.parametrize("kind", ["table", "mappings", "export"])
def test_columns_and_date_order_serve_every_source(kind, write):
    frame = pd.DataFrame({"a": ["P-1"], "b": ["Leak"], "c": ["Fixed"], "d": ["03/04/2025"]})
    given = {"table": frame, "mappings": frame.to_dict("records"), "export": write("o.csv", frame.to_csv(index=False))}
    (record,) = read(given[kind], {"text": ["c", "b"], "asset": "a", "time": "d"}, "day-first")
    assert (record.text, record.asset, record.time) == ("Fixed\n\nLeak", "P-1", datetime(2025, 4, 3))
    with pytest.raises(InputError, match='"tagg"'):
        read(given[kind], {"text": "b", "asset": "tagg"})


@pytest.mark.parametrize("blank", BLANKS, ids=repr)
def test_blanks_in_lists_and_mappings(blank):
    keys = ("id", "asset", "time", "status", "finished", "work_type", "location", "cost", "labour_hours")
    values = dict.fromkeys(keys, blank)
    records = read([{"text": "Leak", **values}, erkb.Record("Leak", **values), blank, {"text": blank}])
    assert records[:2] == [erkb.Record("Leak", "1"), erkb.Record("Leak", "2")]
    assert [(record.text, record.warnings) for record in records[2:]] == [("", ("the text is empty",))] * 2


def test_a_mapping_from_a_table_keeps_whole_ids_and_plain_times():
    (record,) = read({"text": "Leak", "id": 7001.0, "asset": np.float64(10231), "time": pd.Timestamp("2025-03-04")})
    assert (record.id, record.asset, type(record.time)) == ("7001", "10231", datetime)


def test_several_tables_have_distinct_ids():
    frame = pl.DataFrame({"text": ["Leak"]})
    assert [record.id for record in read([frame, frame])] == ["records[0]:1", "records[1]:1"]


@pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame, pa.table])
def test_a_table_with_no_rows_still_has_its_columns_checked(make):
    assert read(make({"text": []})) == []
    with pytest.raises(InputError, match='no column "seen"'):
        read(make({"text": []}), {"text": "seen"})


class Lazy:
    columns = ("text", "asset")

    def __iter__(self):
        return iter(self.columns)


@pytest.mark.parametrize(
    ("given", "arguments", "words"),
    [
        (Lazy(), {}, "compute it first"),
        (pl.LazyFrame(ORDERS), {}, "collect"),
        (pd.DataFrame(ORDERS).iloc[0], {}, "one row of a table"),
        (pd.DataFrame({"x": ["Seal is leaking"]}), {}, 'texts, the header(?s:.*)columns={"text"'),
        (pd.DataFrame({"text": ["Leak"], "date": ["03/04/2025"]}), {}, 'row 1(?s:.*)date_order="day-first"'),
        (42, {}, "no text"),
        ("Leak", {"columns": ["text"]}, "no mapping"),
        ("Leak", {"columns": {"Seen": "text"}}, "keys are roles"),
        ("Leak", {"columns": {"asset": ["a", "b"]}}, "several columns"),
        ("Leak", {"columns": {"text": pd.Series(["a"])}}, "not the column itself"),
        ("Leak", {"date_order": "dmy"}, "date_order"),
        ("Leak", {"rules": pd.DataFrame(ORDERS)}, "rules"),
        ("Leak", {"plant": pd.DataFrame(ORDERS)}, "plant"),
    ],
)
def test_errors_name_the_argument(given, arguments, words):
    with pytest.raises(InputError, match=words) as caught:
        erkb.extract(given, **arguments)
    assert "--" not in str(caught.value)


@pytest.mark.parametrize(
    ("name", "value"),
    [("as_of", "someday"), ("closed_after", -1), ("formats", "pdf"), ("sensors", [pa.table(ORDERS)])],
)
def test_errors_of_analyze_name_the_argument(name, value, tmp_path):
    with pytest.raises(InputError) as caught:
        erkb.analyze([], out=tmp_path / "out", **{name: value})
    assert caught.value.place == name


def test_notes_name_the_argument_in_python_and_the_flag_on_the_command_line(write, cli):
    path = write("o.csv", "text,seen\nLeak,Oil found under the pump\n")
    assert "--text-column" in cli("extract", path).err
    assert 'columns={"text": [...]}' in erkb.extract(path).notes[-1]


def test_sheet_and_encoding(tmp_path):
    with pd.ExcelWriter(book := tmp_path / "book.xlsx") as writer:
        for name in ("Pump", "Fan"):
            pd.DataFrame({"text": [f"{name} noisy"]}).to_excel(writer, sheet_name=name, index=False)
    assert [erkb.extract(book, sheet=sheet)[0].text for sheet in ("Fan", 1)] == ["Fan noisy", "Pump noisy"]
    (export := tmp_path / "o.csv").write_bytes("id,text\n1,Łożysko\n".encode("cp1250"))
    assert erkb.extract(export, encoding="cp1250")[0].text == "Łożysko"


def test_a_knowledge_base_takes_a_table(tmp_path):
    frame = pd.DataFrame(ORDERS).rename(columns={"Description": "Seen"})
    with erkb.open_knowledge_base(tmp_path / "kb.sqlite") as base:
        intake = base.add(frame, columns={"text": "Seen"})
        assert intake.added == 2
        assert "1 row passed over" in intake.notes[0]
        assert base.add(pl.from_pandas(frame), columns={"text": "Seen"}).unchanged == 2


def test_polars_is_read_without_importing_pandas():
    script = """
import datetime, sys
from erkb.api import RecordStream
from erkb.core.rule_files import load_rule_files
assert not {"pandas", "polars"} & set(sys.modules)
import polars as pl
times = pl.Series([datetime.datetime(2025, 3, 4)], dtype=pl.Datetime("ns", "UTC"))
(record,) = RecordStream([pl.DataFrame({"text": ["Leak"], "date": times})], load_rule_files())
assert record.time.day == 4 and "pandas" not in sys.modules
"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stderr == ""
