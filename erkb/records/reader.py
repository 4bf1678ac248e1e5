"""Exports as a stream of records."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from erkb.core.errors import Code, InputError
from erkb.core.files import read_text
from erkb.core.record import Progress, Record
from erkb.core.rulefiles import RuleFiles
from erkb.core.table import Row, Table, open_table
from erkb.core.table.datecolumn import DateColumns
from erkb.records.columns import Chosen, ColumnRules, Layout, check_columns, choose_columns, describe
from erkb.records.plaintext import split_records

MAX_RECORD_CHARACTERS = 200_000
_PLAIN_TEXT = ("", ".txt", ".text", ".md", ".log")


@dataclass(frozen=True, slots=True)
class Rejected:
    """A row that could not be read, kept whole so that nothing is lost."""

    file: str
    row: int
    reason: str
    content: str


@dataclass
class Export:
    """One file of records. Opening checks its columns; iterating reads its rows. `notes` grows as it is read."""

    path: Path
    rules: ColumnRules
    layout: Layout
    table: Table | None
    notes: list[str] = field(default_factory=list)

    def __iter__(self) -> Iterator[Record | Rejected]:
        if self.table is None:
            for number, text in split_records(read_text(self.path)):
                yield checked(Record(text, f"{self.path.name}:{number}"), str(self.path), number)
            return
        reader = _RowReader(self, self.table)
        for row in self.table:
            read = row.problem or reader.record(row)
            if isinstance(read, str):
                yield Rejected(str(self.path), row.number, read, " | ".join(row.cells))
            else:
                yield checked(read, str(self.path), row.number)
        if unknown := reader.unknown_statuses.most_common(5):
            listed = ", ".join(f'"{status}" ({count})' for status, count in unknown)
            self.notes.append(f"{self.path.name}: statuses not known, so not taken as completed: {listed}.")


def checked(record: Record, file: str, number: int) -> Record | Rejected:
    if len(record.text) <= MAX_RECORD_CHARACTERS:
        return record
    reason = f"its text has {len(record.text):,} characters, and the limit is {MAX_RECORD_CHARACTERS:,}"
    return Rejected(file, number, reason, record.text)


def open_export(path: Path, files: RuleFiles, layout: Layout) -> Export:
    rules = files.settings("columns", ColumnRules)

    def is_header(cells: Sequence[str]) -> bool:
        return bool(choose_columns(cells, rules, layout).text)

    table = open_table(path, is_header)
    if not table.columns and not any(row.problem for row in table):
        raise InputError(Code.TABLE, "the file is empty.", "export the records again.", path)
    if path.suffix.lower() in _PLAIN_TEXT and not layout.text and not (table.has_header and len(table.columns) > 1):
        return Export(path, rules, layout, None, [*table.notes, f"{path.name}: read as plain text."])
    chosen = choose_columns(table.columns, rules, layout)
    check_columns(table.columns, chosen, layout, path)
    return Export(path, rules, layout, table, [*table.notes, f"{path.name}: {describe(table.columns, chosen)}."])


class _RowReader:
    def __init__(self, export: Export, table: Table) -> None:
        self._export = export
        self._chosen: dict[tuple[str, ...], Chosen] = {}
        self._progress: dict[str, Progress | None] = {}
        roles = choose_columns(table.columns, export.rules, export.layout).roles
        dated = [table.columns[roles[role]] for role in ("date", "finish") if role in roles]
        self._dates = DateColumns(table, dated, export.layout.date_order)
        self.unknown_statuses: Counter[str] = Counter()

    def record(self, row: Row) -> Record | str:
        """The row's record, or the reason why it has none."""
        if (chosen := self._chosen.get(row.columns)) is None:
            chosen = self._chosen[row.columns] = choose_columns(row.columns, self._export.rules, self._export.layout)
        if not chosen.text:
            return "it has no field for the text"
        cell = {role: row.cells[at].strip() for role, at in chosen.roles.items()}
        parts = [row.cells[at] for at in chosen.text if row.cells[at].strip()]
        warnings = [] if parts else ["the text is empty"]
        time = self._date(row, chosen.roles.get("date"), warnings)
        finished = self._date(row, chosen.roles.get("finish"), warnings)
        status = self._status(cell.get("status", ""))
        if status is None and "finish" in cell:
            status = "completed" if finished else "open"
        return Record(
            text="\n\n".join(dict.fromkeys(parts)),
            id=cell.get("id") or f"{self._export.path.name}:{row.number}",
            asset=cell.get("asset") or None,
            time=time,
            status=status,
            finished=finished,
            warnings=tuple(warnings),
        )

    def _date(self, row: Row, index: int | None, warnings: list[str]) -> datetime | None:
        if index is None or not row.cells[index]:
            return None
        try:
            return self._dates.parse(row, index)
        except InputError:
            raise
        except (ValueError, OverflowError):
            warnings.append(f'"{row.cells[index][:40]}" in column "{row.columns[index]}" is not a date')
            return None

    def _status(self, text: str) -> Progress | None:
        if text not in self._progress:
            self._progress[text] = self._export.rules.progress(text) if text else None
        if text and self._progress[text] is None:
            self.unknown_statuses[text[:40]] += 1
        return self._progress[text]
