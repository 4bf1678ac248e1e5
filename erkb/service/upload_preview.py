"""How an uploaded file would be read: what erkb finds in it, with what the user has chosen."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from itertools import islice
from pathlib import Path
from typing import Any, Literal

from erkb.core.dates import DateOrder, parse_date
from erkb.core.errors import Code, InputError
from erkb.core.record import Record
from erkb.core.table import Table, open_table
from erkb.plant.fleet import Fleet
from erkb.records.choice import ColumnChooser, is_prose
from erkb.records.columns import ROLES, ColumnRules, Layout
from erkb.records.reader import Rejected, open_export
from erkb.records.readings.headings import Heading, Vocabulary
from erkb.records.readings.rules import ReadingRules
from erkb.records.readings.table import Cell, ValueTable
from erkb.records.table_rows import RowReader

Kind = Literal["records", "readings"]
NO_COLUMN = "(none)"
READING_ROLES = ("time", "name", "value")
ROWS_SHOWN = 5
_ROWS_TRIED = 200
_CHARACTERS_KEPT = 300  # of a cell
_DAY_AND_MONTH = re.compile(r"\d\d?([-/.])\d\d?\1(?:\d{4}|\d\d)\b")
_ORDERS: tuple[DateOrder, ...] = ("day-first", "month-first")


@dataclass(frozen=True)
class Choices:
    """What is left out is for erkb to find. `columns` are headings by role, or NO_COLUMN."""

    text: tuple[str, ...] = ()
    columns: Mapping[str, str] = field(default_factory=dict)
    order: DateOrder | None = None
    sheet: str | None = None
    encoding: str | None = None

    def layout(self) -> Layout:
        named: dict[str, Any] = {r: name for r, name in self.columns.items() if r in ROLES and name != NO_COLUMN}
        return Layout(
            text=self.text,
            date_order=self.order,
            sheet=self.sheet,
            encoding=self.encoding,
            numbered=False,
            unused=frozenset(role for role, name in self.columns.items() if name == NO_COLUMN),
            **named,
        )

    def reading_rules(self, fleet: Fleet) -> ReadingRules:
        """A chosen heading takes the place of the usual names for its role."""
        named = {role: () if name == NO_COLUMN else (name,) for role, name in self.columns.items()}
        rules = fleet.files.settings("readings", ReadingRules)
        return rules.model_copy(update={role: named[role] for role in READING_ROLES if role in named})

    def within(self, path: Path) -> Path:
        """Readings name their sheet in their path."""
        return path.with_name(f"{path.name}#{self.sheet}") if self.sheet else path


@dataclass
class Preview:
    """Filled in as far as the file can be read; `problem` says what stopped it.

    `found` is erkb's own choice of column for each role, and `used` is the one in force.
    """

    choices: Choices
    columns: tuple[str, ...] = ()
    rows: list[list[str]] = field(default_factory=list)
    sheets: tuple[str, ...] = ()
    sheet: str | None = None
    has_encoding: bool = False
    text: tuple[str, ...] = ()
    is_text_guessed: bool = False
    is_remembered: bool = False
    is_id_recognised: bool = False
    found: dict[str, str] = field(default_factory=dict)
    used: dict[str, str] = field(default_factory=dict)
    written_date: str | None = None
    dates_by_order: dict[str, datetime | None] = field(default_factory=dict)
    records: list[Record] = field(default_factory=list)
    rejected: list[Rejected] = field(default_factory=list)
    readings: list[Cell] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    problem: InputError | None = None


def wanted_names(fleet: Fleet) -> list[str]:
    """The names whose readings give a margin."""
    sensors = [s for s in (fleet.plant.sensors.values() if fleet.plant else ()) if s.settings.method]
    return list(dict.fromkeys(name for s in sensors for name in (*s.inputs, s.settings.running) if name))


def preview_of(path: Path, kind: Kind, choices: Choices, fleet: Fleet) -> Preview:
    preview = Preview(choices)
    try:
        (_try_records if kind == "records" else _try_readings)(preview, path, fleet)
    except InputError as error:
        preview.problem = InputError(error.code, error.cause, error.remedy, error.file, error.place)  # no traceback
        preview.has_encoding |= kind == "records" and (error.code == Code.ENCODING or bool(choices.encoding))
    return preview


def _show(preview: Preview, table: Table) -> None:
    preview.columns, preview.sheets, preview.sheet = table.columns, table.sheets, table.sheet
    rows = [row for row in islice(table, _ROWS_TRIED) if not row.problem]
    if not table.columns:
        raise InputError(Code.TABLE, "it is empty.", "export it again.", table.path)
    preview.rows = [[row.get(name)[:_CHARACTERS_KEPT] for name in table.columns] for row in rows[:ROWS_SHOWN]]
    for at, row in enumerate(rows[:ROWS_SHOWN]):
        if row.columns == table.columns:  # by position, since headings may repeat
            preview.rows[at] = [cell[:_CHARACTERS_KEPT] for cell in row.cells]


def _show_date(preview: Preview, table: Table, column: str | None) -> None:
    """An example that shows the order: one that reads differently in each, if there is one."""
    cells = (row.get(column) for row in islice(table, _ROWS_TRIED) if not row.problem)
    for cell in filter(_DAY_AND_MONTH.match, cells):
        dates: dict[str, datetime | None] = {order: _date_or_none(cell, order) for order in _ORDERS}
        is_ambiguous = len(set(dates.values()) - {None}) > 1
        if is_ambiguous or preview.written_date is None:
            preview.written_date, preview.dates_by_order = cell[:40], dates
        if is_ambiguous:
            return


def _date_or_none(text: str, order: DateOrder) -> datetime | None:
    try:
        return parse_date(text, order)
    except (ValueError, OverflowError):
        return None


def _wordiest(columns: Sequence[str], sample: Sequence[Sequence[str]]) -> tuple[str, ...]:
    sizes = {name: sum(len(row[at]) for row in sample if is_prose(row[at])) for at, name in enumerate(columns) if name}
    return (max(sizes, key=sizes.__getitem__),) if any(sizes.values()) else ()


def _try_records(preview: Preview, path: Path, fleet: Fleet) -> None:
    rules, choices = fleet.files.settings("columns", ColumnRules), preview.choices
    unaided = ColumnChooser(rules, Layout())
    chooser = ColumnChooser(rules, choices.layout())
    table = open_table(path, chooser.known_headings, choices.sheet, choices.encoding)
    preview.has_encoding = table.text is not None or bool(choices.encoding)
    _show(preview, table)
    columns, reader = table.columns, RowReader(table, unaided)
    found_text = tuple(dict.fromkeys(columns[at] for at in reader.chosen.text))
    preview.found = _by_role(columns, reader.chosen.roles)
    if choices.text == found_text and table.has_header:  # erkb's own choice tells like headings apart
        choices = replace(choices, text=())
    is_prose_file = path.suffix.lower() in ("", ".txt", ".text", ".md", ".log") and table.separator not in (None, "\t")
    if not (choices.text or found_text or is_prose_file):
        choices = replace(choices, text=_wordiest(columns, reader.sample))
        preview.is_text_guessed = bool(choices.text)
    preview.choices = choices = replace(choices, sheet=table.sheet if table.sheets[1:] else None)
    preview.text = choices.text or found_text
    preview.used = _by_role(columns, ColumnChooser(rules, choices.layout()).choose(columns, reader.sample).roles)
    _show_date(preview, table, preview.used.get("date") or preview.used.get("finish"))

    export = open_export(path, fleet.files, choices.layout())
    rows = list(islice(export, _ROWS_TRIED))
    records = [row for row in rows if isinstance(row, Record)][:ROWS_SHOWN]
    preview.records = [replace(record, text=record.text[:_CHARACTERS_KEPT]) for record in records]
    preview.rejected = [replace(row, content="") for row in rows if isinstance(row, Rejected)]
    preview.notes = [note for note in export.notes if not note.startswith(f"{path.name}: text from ")]


def _by_role(columns: Sequence[str], positions: Mapping[str, int]) -> dict[str, str]:
    """A "Completed" column of Yes and No is chosen as the finish."""
    return {"finish" if role == "done" else role: columns[at] for role, at in positions.items()}


def _try_readings(preview: Preview, path: Path, fleet: Fleet) -> None:
    choices, wanted = preview.choices, wanted_names(fleet)
    if not wanted:
        remedy = "ask whoever keeps the plant file to give its sensors their limits."
        raise InputError(Code.PLANT, "no sensor of this plant has a method that gives a margin.", remedy, path)
    rules = choices.reading_rules(fleet)
    vocabulary = Vocabulary(rules, wanted)
    table = open_table(path, lambda cells: vocabulary.known_headings(cells, needs_time=True), choices.sheet)
    _show(preview, table)
    preview.choices = choices = replace(choices, sheet=table.sheet if table.sheets[1:] else None)
    headings = Vocabulary(Choices().reading_rules(fleet), wanted).headings(table.columns)
    preview.found = _reading_roles(headings)
    preview.used = _reading_roles(vocabulary.headings(table.columns))
    if "time" not in preview.used:
        raise InputError(Code.COLUMN, "no column has a usual name for the time.", "choose it under Time.", path)
    _show_date(preview, table, preview.used["time"])
    values = ValueTable(choices.within(path), rules, wanted, choices.order)
    if not values.layout.channels:
        remedy = "if each row names its sensor, choose the columns of the name and the value."
        raise InputError(Code.COLUMN, "no column is headed by one of the plant's sensors.", remedy, path)
    if values.layout.times:
        preview.used["time"] = values.layout.times[0].date.text
        if "time" not in choices.columns:
            preview.found["time"] = preview.used["time"]
    if not values.layout.is_long:
        preview.used = {"time": preview.used["time"]}
    preview.readings = list(islice(values, _ROWS_TRIED))[:ROWS_SHOWN]
    preview.notes = values.notes


def _reading_roles(headings: Sequence[Heading]) -> dict[str, str]:
    """A sensor's own column is no choice for the value, though its own time is one for the time."""
    shared = [h for h in headings if h.role in READING_ROLES and (h.owner is None or h.role == "time")]
    return {str(h.role): h.text for h in sorted(shared, key=lambda h: (h.rank, h.index), reverse=True)}
