"""Exports as a stream of records."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Protocol

from erkb.core.errors import Code, InputError, choices
from erkb.core.files import MAX_DOCUMENT_BYTES, read_text
from erkb.core.record import Record
from erkb.core.rich_text import plain_text
from erkb.core.rule_files import RuleFiles
from erkb.core.spool import STANDARD_INPUT
from erkb.core.table import Table, open_table
from erkb.core.table.frames import SERIES_COLUMN, Frame
from erkb.core.table.grid import MAX_LINE_CHARACTERS, TextFile
from erkb.records.choice import ColumnChooser, describe
from erkb.records.columns import ColumnRules, Layout
from erkb.records.plain_text import split_records
from erkb.records.table_rows import EMPTY_TEXT, RowReader

MAX_RECORD_CHARACTERS = 200_000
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

    @property
    def notes(self) -> list[str]: ...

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
                yield checked(Record(text, name, warnings=() if text else (EMPTY_TEXT,)), str(file), 1)


@dataclass
class _TableExport:
    path: Path
    layout: Layout
    table: Table
    reader: RowReader
    is_numbered_as_a_list: bool = False

    @property
    def notes(self) -> list[str]:
        own = [f"{describe(self.table.columns, self.reader.chosen)}.", *self.reader.notes()]
        return [*self.table.notes, *(f"{_name(self.path)}: {note}" for note in own)]

    def __iter__(self) -> Iterator[Record | Rejected]:
        for row in self.table:
            read = row.problem or self.reader.record(row)
            if isinstance(read, str):
                yield Rejected(str(self.path), row.number, read, " | ".join(row.cells))
            elif read is not None:
                record = read if read.id else replace(read, id=self._position(row.number))
                yield checked(record, str(self.path), row.number)

    def _position(self, number: int) -> str:
        return str(number) if self.is_numbered_as_a_list else _position(self.path, number, self.layout)


def are_statuses_unknown(export: Export) -> bool:
    """Whether the rows read so far have statuses, but none that is known."""
    return isinstance(export, _TableExport) and export.reader.are_statuses_unknown


def rows_passed_over(export: Export) -> int:
    """How many of the rows read so far were titles, totals and the like."""
    return export.table.rows_passed_over if isinstance(export, _TableExport) else 0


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
    chooser = ColumnChooser(files.settings("columns", ColumnRules), layout)
    table = open_table(path, chooser.known_headings, layout.sheet, layout.encoding)
    if not table.columns and not any(row.problem for row in table):
        raise InputError(Code.TABLE, "the file is empty.", "export the records again.", path)
    has_columns = layout.text or (table.has_header and len(table.columns) > 1)
    if table.text and path.suffix.lower() in _PLAIN_TEXT and not has_columns:
        return _PlainExport(table.text, layout, [*table.notes, f"{_name(path)}: read as plain text."])
    table.require_one_table(fewest_known=2)
    reader = RowReader(table, chooser)
    chooser.check(table, reader.chosen, reader.sample)
    return _TableExport(path, layout, table, reader)


def open_frame(frame: Frame, files: RuleFiles, layout: Layout, *, is_alone: bool, keeps_every_row: bool) -> Export:
    """A table in memory. If it `is_alone`, a row with no id gets its bare number, as a text in a list does."""
    chooser = ColumnChooser(files.settings("columns", ColumnRules), layout)
    if frame.is_series:
        if chooser.known_headings(frame.labels):
            cause = f"this series is one row of a table, with {choices('', frame.labels, 4)} for its index."
            remedy = "give the table, or some of its rows as table.iloc[[0]]."
            raise InputError(Code.ARGUMENT, cause, remedy, place=frame.argument)
        chooser = ColumnChooser(chooser.rules, replace(layout, text=(SERIES_COLUMN,)))
    table = frame.table(chooser.known_headings)
    reader = RowReader(table, chooser, keeps_every_row)
    chooser.check(table, reader.chosen, reader.sample)
    return _TableExport(table.path, layout, table, reader, is_alone and layout.numbered)


def _open_folder(folder: Path) -> Export:
    within = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    files = sorted(path for path in within if not any(part.startswith(".") for part in path.parts))
    if not (texts := [folder / path for path in files if path.suffix.lower() in _PLAIN_TEXT]):
        raise InputError(Code.FILE, "the folder has no text file.", "name the exports in it one by one.", folder)
    notes = [f"{folder.name}: each text file is one record ({len(texts):,})."]
    if others := [path.as_posix() for path in files if path.suffix.lower() not in _PLAIN_TEXT]:
        notes.append(f"{folder.name}: NOT read, as they are not text files: {choices('', others)}.")
    return _FolderExport(folder, texts, notes)
