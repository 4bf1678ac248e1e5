"""Exports as a stream of records."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from pathlib import Path
from typing import Protocol

from erkb.core.dates import NOT_A_DATE
from erkb.core.errors import Code, InputError, choices
from erkb.core.files import MAX_DOCUMENT_BYTES, read_text
from erkb.core.record import Progress, Record
from erkb.core.rich_text import plain_text
from erkb.core.rule_files import RuleFiles
from erkb.core.spool import STANDARD_INPUT
from erkb.core.table import Row, Table, open_table
from erkb.core.table.date_columns import DateColumns
from erkb.core.table.grid import MAX_LINE_CHARACTERS, TextFile
from erkb.records.columns import Chosen, ColumnRules, Layout, check_columns, choose_columns, describe
from erkb.records.plain_text import split_records

MAX_RECORD_CHARACTERS = 200_000
_EMPTY = "the text is empty"
_PLAIN_TEXT = ("", ".txt", ".text", ".md", ".log")


@dataclass(frozen=True, slots=True)
class Rejected:
    """A row that could not be read, kept whole so that nothing is lost."""

    file: str
    row: int
    reason: str
    content: str


class Export(Protocol):
    """One source of records. Opening checks it; iterating reads it. `notes` grows as it is read."""

    notes: list[str]

    def __iter__(self) -> Iterator[Record | Rejected]: ...


@dataclass
class _PlainExport:
    file: TextFile
    layout: Layout
    notes: list[str]

    def __iter__(self) -> Iterator[Record | Rejected]:
        path = self.file.path
        for number, text in split_records(re.sub(r"\r\n?", "\n", self.file.whole(MAX_DOCUMENT_BYTES))):
            yield checked(Record(text, _position(path, number, self.layout)), str(path), number)


@dataclass
class _FolderExport:
    """Each text file is one record, with its path within the folder for an id."""

    folder: Path
    files: list[Path]
    notes: list[str]

    def __iter__(self) -> Iterator[Record | Rejected]:
        for file in self.files:
            try:
                text = plain_text(read_text(file, MAX_LINE_CHARACTERS)).strip()
            except InputError as error:
                yield Rejected(str(file), 1, error.cause.rstrip("."), "")
            else:
                name = file.relative_to(self.folder).as_posix()
                yield checked(Record(text, name, warnings=() if text else (_EMPTY,)), str(file), 1)


@dataclass
class _TableExport:
    path: Path
    rules: ColumnRules
    layout: Layout
    table: Table
    notes: list[str]

    def __iter__(self) -> Iterator[Record | Rejected]:
        reader = _RowReader(self, self.table)
        for row in self.table:
            read = row.problem or reader.record(row)
            if isinstance(read, str):
                yield Rejected(str(self.path), row.number, read, " | ".join(row.cells))
            else:
                yield checked(read, str(self.path), row.number)
        if unknown := reader.unknown_statuses.most_common(5):
            listed = ", ".join(f'"{status}" ({count})' for status, count in unknown)
            self.notes.append(f"{_name(self.path)}: statuses not known, so not taken as completed: {listed}.")


def checked(record: Record, file: str, number: int) -> Record | Rejected:
    if len(record.text) <= MAX_RECORD_CHARACTERS:
        return record
    reason = f"its text has {len(record.text):,} characters, and the limit is {MAX_RECORD_CHARACTERS:,}"
    return Rejected(file, number, reason, record.text)


def _name(path: Path) -> str:
    return "stdin" if path == STANDARD_INPUT else path.name


def _position(path: Path, number: int, layout: Layout) -> str:
    return f"{_name(path)}:{number}" if layout.numbered else ""


def open_export(path: Path, files: RuleFiles, layout: Layout) -> Export:
    if path != STANDARD_INPUT and path.is_dir():
        return _open_folder(path)
    rules = files.settings("columns", ColumnRules)

    def is_header(cells: Sequence[str]) -> bool:
        return bool(choose_columns(cells, rules, layout).text)

    table = open_table(path, is_header, layout.sheet, layout.encoding)
    if not table.columns and not any(row.problem for row in table):
        raise InputError(Code.TABLE, "the file is empty.", "export the records again.", path)
    has_columns = layout.text or (table.has_header and len(table.columns) > 1)
    if table.text and path.suffix.lower() in _PLAIN_TEXT and not has_columns:
        return _PlainExport(table.text, layout, [*table.notes, f"{_name(path)}: read as plain text."])
    chosen = choose_columns(table.columns, rules, layout)
    check_columns(table.columns, chosen, layout, path)
    notes = [*table.notes, f"{_name(path)}: {describe(table.columns, chosen)}."]
    return _TableExport(path, rules, layout, table, notes)


def _open_folder(folder: Path) -> Export:
    within = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    files = sorted(path for path in within if not any(part.startswith(".") for part in path.parts))
    if not (texts := [folder / path for path in files if path.suffix.lower() in _PLAIN_TEXT]):
        raise InputError(Code.FILE, "the folder has no text file.", "name the exports in it one by one.", folder)
    notes = [f"{folder.name}: each text file is one record ({len(texts):,})."]
    if others := [path.as_posix() for path in files if path.suffix.lower() not in _PLAIN_TEXT]:
        notes.append(f"{folder.name}: NOT read, as they are not text files: {choices('', others)}.")
    return _FolderExport(folder, texts, notes)


class _RowReader:
    def __init__(self, export: _TableExport, table: Table) -> None:
        self._export = export
        self._chosen: dict[tuple[str, ...], Chosen] = {}
        self._progress: dict[str, tuple[Progress, bool]] = {}
        self._kind_of_work = lru_cache(maxsize=1000)(export.rules.kind_of_work)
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
        parts = [text for at in chosen.text if (text := plain_text(row.cells[at])).strip()]
        warnings = [] if parts else [_EMPTY]
        time = self._date(row, chosen.roles.get("date"), warnings)
        finished = self._date(row, chosen.roles.get("finish"), warnings)
        status = self._status(cell.get("status", ""))
        if status is None and "finish" in cell:
            status = "completed" if finished else "open"
        return Record(
            text="\n\n".join(dict.fromkeys(parts)),
            id=cell.get("id") or _position(self._export.path, row.number, self._export.layout),
            asset=cell.get("asset") or None,
            time=time,
            status=status,
            finished=finished,
            warnings=tuple(warnings),
            work_type=self._kind_of_work(cell.get("work_type", "")),
            location=cell.get("location") or None,
        )

    def _date(self, row: Row, index: int | None, warnings: list[str]) -> datetime | None:
        if index is None or not row.cells[index]:
            return None
        try:
            return self._dates.parse(row, index)
        except InputError:
            raise
        except (ValueError, OverflowError):
            warnings.append(f'"{row.cells[index][:40]}" in column "{row.columns[index]}" {NOT_A_DATE}')
            return None

    def _status(self, text: str) -> Progress | None:
        """A status that is not known leaves the order open, even with a finish date."""
        if not text:
            return None
        if text not in self._progress:
            self._progress[text] = self._export.rules.progress(text) or "open", self._export.rules.is_known(text)
        progress, is_known = self._progress[text]
        if not is_known:
            self.unknown_statuses[text[:40]] += 1
        return progress
