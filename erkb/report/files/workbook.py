"""Results as a formatted Excel workbook. Text is always written as text, so none of it can become a formula."""

import math
from collections.abc import Iterable, Sequence
from datetime import datetime
from io import BytesIO
from pathlib import Path
from typing import Any

import xlsxwriter

from erkb.core.dates import comparable

_ROWS_PER_SHEET = 1_048_575  # Excel's limit, less the header
_WIDTHS = {"text": 70, "content": 70, "reason": 60, "time": 17, "rule": 26, "look_at": 36}
_WIDTHS |= dict.fromkeys(("name", "system", "systems", "description"), 26) | {
    "standing": 46,
    "redundancy_lost": 60,
    "caveats": 60,
}
_WIDTHS |= dict.fromkeys(("element", "component", "subject", "status", "condition", "record"), 20)


class Workbook:
    """Rows for a file go to disk as they come. A table too long for one sheet goes on in another."""

    def __init__(self, target: Path | BytesIO) -> None:
        mode = "in_memory" if isinstance(target, BytesIO) else "constant_memory"
        self._book = xlsxwriter.Workbook(target, {mode: True, "use_zip64": True})
        self._heading = self._book.add_format({"bold": True, "font_color": "white", "bg_color": "#1d3f66"})
        self._time = self._book.add_format({"num_format": "yyyy-mm-dd hh:mm"})
        self._sheets: dict[str, Any] = {}
        self._written: dict[str, int] = {}

    def write(self, table: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        if table not in self._sheets:
            self._add_sheet(table, columns)
        for row in rows:
            part, line = divmod(self._written[table], _ROWS_PER_SHEET)
            if part and not line:
                self._add_sheet(table, columns, f" {part + 1}")
            self._written[table] += 1
            for column, value in enumerate(row):
                self._write_cell(self._sheets[table], line + 1, column, value)

    def _add_sheet(self, table: str, columns: Sequence[str], suffix: str = "") -> None:
        sheet = self._sheets[table] = self._book.add_worksheet(table.replace("_", " ").capitalize() + suffix)
        self._written.setdefault(table, 0)
        sheet.write_row(0, 0, columns, self._heading)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, _ROWS_PER_SHEET, len(columns) - 1)
        for number, name in enumerate(columns):
            sheet.set_column(number, number, _WIDTHS.get(name, max(12, len(name) + 4)))

    def _write_cell(self, sheet: Any, row: int, column: int, value: Any) -> None:
        if isinstance(value, str):
            text = value.encode(errors="replace").decode()
            # xlsxwriter would take a text of this shape for its own rich-text markup.
            sheet.write_string(row, column, f" {text}" if text.startswith("<r>") else text)
        elif isinstance(value, datetime):
            sheet.write_datetime(row, column, comparable(value), self._time)
        elif value is not None and math.isfinite(value):
            sheet.write(row, column, value)

    def close(self) -> None:
        try:
            self._book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None
