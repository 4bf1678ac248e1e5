"""Results as Parquet, written a group of rows at a time."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from pyarrow import parquet

from erkb.report.files.arrow import as_arrow, schema_of

_GROUP = 20_000


class ParquetFile:
    def __init__(self, path: Path, columns: Mapping[str, type]) -> None:
        self._schema = schema_of(columns)
        self._writer = parquet.ParquetWriter(path, self._schema)
        self._rows: list[Sequence[Any]] = []

    def write(self, rows: Iterable[Sequence[Any]]) -> None:
        for row in rows:
            self._rows.append(row)
            if len(self._rows) == _GROUP:
                self._flush()

    def _flush(self) -> None:
        if self._rows:
            self._writer.write_table(as_arrow(self._rows, self._schema))
            self._rows = []

    def close(self) -> None:
        self._flush()
        self._writer.close()
