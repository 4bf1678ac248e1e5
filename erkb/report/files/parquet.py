"""Results as Parquet, written a group of rows at a time."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

import pyarrow as pa
from pyarrow import parquet

from erkb.core.dates import comparable

_GROUP = 20_000
_TYPES = {str: pa.string(), float: pa.float64(), int: pa.int64(), bool: pa.bool_(), datetime: pa.timestamp("ms")}


def _storable(value: Any) -> Any:
    if isinstance(value, str):
        return value.encode(errors="replace").decode()
    return comparable(value) if isinstance(value, datetime) else value


class ParquetFile:
    def __init__(self, path: Path, columns: Mapping[str, type]) -> None:
        self._schema = pa.schema({name: _TYPES[kind] for name, kind in columns.items()})
        self._writer = parquet.ParquetWriter(path, self._schema)
        self._rows: list[Sequence[Any]] = []

    def write(self, rows: Iterable[Sequence[Any]]) -> None:
        for row in rows:
            self._rows.append(row)
            if len(self._rows) == _GROUP:
                self._flush()

    def _flush(self) -> None:
        if self._rows:
            columns = [list(map(_storable, column)) for column in zip(*self._rows, strict=True)]
            self._writer.write_table(pa.table(columns, schema=self._schema))
            self._rows = []

    def close(self) -> None:
        self._flush()
        self._writer.close()
