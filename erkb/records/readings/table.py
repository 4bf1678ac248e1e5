"""A table of values by name and time, whatever its layout, with every row accounted for."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property, lru_cache
from itertools import islice
from pathlib import Path

from erkb.core.dates import DateOrder
from erkb.core.errors import Code, InputError, choices
from erkb.core.names import name_key
from erkb.core.table import Row, open_named, open_table
from erkb.core.table.header import headings
from erkb.core.table.numbers import Numbers
from erkb.records.readings.contents import with_roles_from_cells
from erkb.records.readings.headings import Heading, Vocabulary
from erkb.records.readings.layout import Channel, ColumnLayout
from erkb.records.readings.quality import Verdict, verdicts
from erkb.records.readings.rules import ReadingRules
from erkb.records.readings.times import Times

_ROWS_SAMPLED = 1000
_COMMENT = re.compile(r"//|#(?!#*$|N/A$|[A-Z/0]+[!?]$)")  # not a spreadsheet's #N/A, #REF! or ####


@dataclass(frozen=True, slots=True)
class Cell:
    """One value as written. `doubt` is the verdict and mark of a quality column that does not vouch for it.

    `other_kind` is a statistic that is no level, such as "StdDev".
    """

    row: Row
    column: str
    name: str
    text: str
    time: datetime | None
    doubt: tuple[Verdict, str] | None
    unit: str
    other_kind: str


class ValueTable:
    """Iterating gives the cells of a wide table's `wanted` columns, or of all a long table's rows."""

    def __init__(
        self, path: Path, rules: ReadingRules, wanted: Collection[str], order: DateOrder | None, needs_time: bool = True
    ) -> None:
        self._rules, self._vocabulary = rules, Vocabulary(rules, wanted)
        self._states = rules.on | rules.off | rules.faulty | rules.healthy
        self._summaries = set(map(name_key, rules.summary_rows))
        self.source = open_table(path, lambda cells: self._vocabulary.known_headings(cells, needs_time))
        if needs_time and not self.source.has_header:  # for its message, if the time is what is missing
            self.source, _ = open_named(path, {"time": rules.time}, required=["time"])
        self.numbers = Numbers(self.source)
        self.columns = self._all_columns()
        found, self._guesses = self._vocabulary.headings(self.columns), list[str]()
        if needs_time:  # in a table of examples or of margins, "Good" and "Bad" describe the machine
            found, self._guesses = with_roles_from_cells(found, self._whole_rows, self._vocabulary, rules)
        self.layout = ColumnLayout(path, found, list(islice(self._whole_rows(), _ROWS_SAMPLED)), self._vocabulary)
        self._times = Times(self.source, self._whole_rows, self.layout.times, order, rules.summer_time)
        self._is_level = lru_cache(maxsize=1000)(self._vocabulary.is_level)

    def __iter__(self) -> Iterator[Cell]:
        for row in self.source:
            if self._is_comment(aligned := self._aligned(row)):
                self.source.pass_over(row, "comment")
            elif row.problem:
                place = f"row {row.number}"
                raise InputError(Code.TABLE, f"{row.problem}.", "correct the row.", self.source.path, place)
            elif aligned is not row and self.layout.is_positional and not self.source.has_named_fields:
                raise self._other_headings(row)
            else:
                yield from self._cells(aligned)

    @property
    def notes(self) -> list[str]:
        """Whole once the rows have been read."""
        notes = [*self._guesses, *self.layout.notes, *sorted(self._times.notes)]
        statuses = {mark for found in self._verdicts.values() for mark in found if found[mark] == "other"}
        if statuses:
            notes.append(f"these statuses say nothing of quality, so their readings count: {choices('', statuses)}.")
        return [*self.source.notes, *(f"{self.source.path.name}: {note}" for note in notes)]

    def _all_columns(self) -> tuple[str, ...]:
        """Rows that name their own fields, as in JSON, may bring a new one at any point."""
        if not self.source.has_named_fields:
            return self.source.columns
        return tuple(dict.fromkeys(column for row in self.source for column in row.columns))

    def _aligned(self, row: Row) -> Row:
        """The row with its cells in the order of `columns`, which exports that were joined need not share."""
        if row.problem or row.columns == self.columns:
            return row
        if self.source.has_named_fields:
            return Row(row.number, self.columns, [row.get(column) for column in self.columns])
        if _keys(row.columns) == _keys(self.columns):
            return row
        cells = dict(zip(_keys(row.columns), row.cells, strict=True))
        if sorted(cells) != sorted(_keys(self.columns)) or len(cells) < len(row.cells):
            raise self._other_headings(row)
        return Row(row.number, self.columns, [cells[key] for key in _keys(self.columns)])

    def _other_headings(self, row: Row) -> InputError:
        cause, remedy = "the headings change here.", "save each table in a file of its own."
        return InputError(Code.TABLE, cause, remedy, self.source.path, f"row {row.number}")

    def _whole_rows(self) -> Iterator[Row]:
        return (self._aligned(row) for row in self.source if not row.problem)

    def _is_comment(self, row: Row) -> bool:
        first = row.cells[0].strip() if row.cells else ""
        if not _COMMENT.match(first) or first in self._vocabulary.wanted.values():
            return False
        # A first column of ids or remarks may well start with "#".
        return bool(row.problem) or self._starts_with_data or not self._has_date(row)

    @cached_property
    def _starts_with_data(self) -> bool:
        used = [heading for columns in self.layout.times for heading in columns.headings]
        used += [h for c in self.layout.channels for h in (c.name, c.value) if isinstance(h, Heading)]
        return any(heading.index == 0 for heading in used)

    def _has_date(self, row: Row) -> bool:
        return any(self._times.date(row, columns) for columns in self.layout.times)

    def _cells(self, row: Row) -> Sequence[Cell]:
        times = {columns: self._times.of(row, columns) for columns in self.layout.times}
        if not any(times.values()) and (reason := self._layout_of(row)):
            self.source.pass_over(row, reason)
            return []
        cells = []
        for channel in self.layout.channels:
            name = channel.name if isinstance(channel.name, str) else row.cells[channel.name.index].strip()
            text = row.cells[channel.value.index].strip()
            time = times[channel.time] if channel.time else None
            doubt = self._doubt(row, channel)
            if channel.time and time is None:
                if self._is_value(row, channel):
                    raise self._times.error(row, channel.time)
                if not text:  # a sensor with its own times has ended
                    continue
            if not name and isinstance(channel.name, Heading):
                cause, remedy = "the value has no name.", "fill it in, or remove the row."
                raise self.source.error(row, channel.name.text, cause, remedy)
            kinds = (row.cells[heading.index].strip() for heading in channel.statistics)
            other_kind = next((kind for kind in kinds if kind and not self._is_level(kind)), "")
            cells.append(Cell(row, channel.value.text, name, text, time, doubt, self._unit(row, channel), other_kind))
        return cells

    def _unit(self, row: Row, channel: Channel) -> str:
        if channel.unit:
            return row.cells[channel.unit.index].strip()
        return "" if self._is_level(channel.value.bracketed) else channel.value.bracketed

    def _is_value(self, row: Row, channel: Channel) -> bool:
        text = row.cells[channel.value.index].strip()
        return text.lower() in self._states or self.numbers.parse(row, channel.value.text, text) is not None

    def _layout_of(self, row: Row) -> str | None:
        """What a row with no time is, unless it holds a value."""
        if self.layout.times and name_key(next(filter(str.strip, row.cells), "")) in self._summaries:
            return "summary"
        if any(self._is_value(row, channel) for channel in self.layout.channels):
            return None
        if self._vocabulary.known_headings(row.cells, needs_time=bool(self.layout.times)):
            if _keys(headings(row.cells)) != _keys(self.columns):
                raise self._other_headings(row)
            return "repeated header"
        names = [row.cells[c.name.index].strip() for c in self.layout.channels if isinstance(c.name, Heading)]
        return "units or remark" if self.layout.times or not any(names) else None

    def _doubt(self, row: Row, channel: Channel) -> tuple[Verdict, str] | None:
        for heading in channel.quality:
            mark = row.cells[heading.index].strip()
            if (verdict := self._verdicts[heading][mark]) in ("bad", "unclear"):
                return verdict, mark
        return None

    @cached_property
    def _verdicts(self) -> dict[Heading, dict[str, Verdict]]:
        columns = {heading for channel in self.layout.channels for heading in channel.quality}
        marks: dict[Heading, set[str]] = defaultdict(set)
        for row in self._whole_rows() if columns else ():
            for heading in columns:
                marks[heading].add(row.cells[heading.index].strip())
        return {heading: verdicts(found, heading.role, self._rules) for heading, found in marks.items()}


@lru_cache(maxsize=100)
def _keys(columns: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(map(name_key, columns))
