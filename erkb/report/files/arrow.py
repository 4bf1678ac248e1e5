"""Results as Arrow tables, with the columns and types of the Parquet files."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import Any

import pyarrow as pa

from erkb.assessment.result import Assessment
from erkb.core.dates import comparable
from erkb.core.errors import Code, InputError, choices
from erkb.core.extraction import Extraction
from erkb.report.files.tables import COLUMNS, assessment_tables, finding_rows

_TYPES = {str: pa.string(), float: pa.float64(), int: pa.int64(), bool: pa.bool_(), datetime: pa.timestamp("ms")}


def to_table(result: Assessment | Extraction | Iterable[Extraction], name: str = "findings") -> pa.Table:
    """One of the tables that `analyze` writes, from its result; or the findings, from the results of `extract`."""
    if not isinstance(name, str) or name not in COLUMNS:
        raise InputError(
            Code.ARGUMENT, f'there is no table "{name}".', f"use {choices(str(name), COLUMNS)}.", place="name"
        )
    if isinstance(result, Assessment):
        tables = {**assessment_tables(result), **result.background.record_tables}
        remedy = "a knowledge base keeps them with its records; pass those to erkb.extract."
    else:
        records = list(result) if isinstance(result, Iterable) else [result]
        if not all(isinstance(record, Extraction) for record in records):
            raise InputError(
                Code.ARGUMENT, "it is no result.", "give what erkb.extract or erkb.analyze returns.", place="result"
            )
        tables = {"findings": (row for record in records for row in finding_rows(record))}
        remedy = "give the result of erkb.analyze."
    if name not in tables:
        raise InputError(Code.ARGUMENT, f'it does not hold the table "{name}".', remedy, place="result")
    return as_arrow(list(tables[name]), schema_of(COLUMNS[name]))


def schema_of(columns: Mapping[str, type]) -> pa.Schema:
    return pa.schema({name: _TYPES[kind] for name, kind in columns.items()})


def as_arrow(rows: Sequence[Sequence[Any]], schema: pa.Schema) -> pa.Table:
    columns = [list(map(_storable, column)) for column in zip(*rows, strict=True)]
    return pa.table(columns, schema=schema) if rows else schema.empty_table()


def _storable(value: Any) -> Any:
    if isinstance(value, str):
        return value.encode(errors="replace").decode()
    return comparable(value) if isinstance(value, datetime) else value
