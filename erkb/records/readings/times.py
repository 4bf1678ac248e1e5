"""The time of a reading: a date and time, a date with its time of day in other columns, or an epoch time."""

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from functools import cached_property

from erkb.core.dates import DateOrder, is_future, parse_clock, parse_date
from erkb.core.errors import InputError
from erkb.core.table import Row, Table
from erkb.core.table.date_columns import DateColumns
from erkb.records.readings.headings import Heading
from erkb.records.readings.series import EPOCH

_EPOCH_TIME = re.compile(r"(\d{9,10}?)(?:\d{3}){0,3}(?:[.,]\d+)?", re.ASCII)  # s, ms, µs or ns
_FIRST_EPOCH_YEAR = 1995  # a number that gives an earlier year is something else, such as 202503150800
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?", re.ASCII)
_CLOCK = re.compile(r"(?:(?:1899-12-3[01]|1900-01-01)[ T])?\d\d?:\d\d.*", re.ASCII)
_END_OF_DAY = re.compile(r"24(?::?00){1,2}")


def epoch_time(text: str) -> datetime | None:
    """To the second, in UTC; None unless the text is a plausible count from 1970."""
    if found := _EPOCH_TIME.fullmatch(text):
        moment = EPOCH + timedelta(seconds=int(found[1]))
        if moment.year >= _FIRST_EPOCH_YEAR and not is_future(moment):
            return moment
    return None


def dates_among(cells: Iterable[str]) -> list[datetime]:
    """For telling what a column holds, so the order of day and month does not matter."""
    found = []
    for cell in cells:
        with suppress(ValueError, OverflowError):
            found.append(epoch_time(cell) or parse_date(cell, "day-first" if _is_day_first(cell) else "month-first"))
    return [moment for moment in found if moment]


def _is_day_first(text: str) -> bool:
    first = re.search(r"\d+", text)
    return first is not None and int(first[0][:4]) > 12


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


def is_clock(text: str) -> bool:
    return _CLOCK.fullmatch(text) is not None


@dataclass(eq=False)
class TimeColumns:
    """A date's column, and those that hold its "hour" (or whole time of day), "minute", "second" and "half_day"."""

    date: Heading
    has_time_of_day: bool
    parts: dict[str, Heading] = field(default_factory=dict)

    @property
    def headings(self) -> list[Heading]:
        return [self.date, *self.parts.values()]


class Times:
    """Reads the times of a table's rows."""

    def __init__(
        self, table: Table, rows: Callable[[], Iterable[Row]], columns: Sequence[TimeColumns], order: DateOrder | None
    ) -> None:
        self._table, self._rows, self._columns = table, rows, columns
        self._dates = DateColumns(table, [column.date.text for column in columns], order)
        self.saw_epoch = False

    def date(self, row: Row, columns: TimeColumns) -> datetime | None:
        """What the date's column alone gives; None for a cell that is no date."""
        if moment := epoch_time(row.cells[columns.date.index].strip()):
            self.saw_epoch = True
            return moment
        try:
            return self._dates.parse(row, columns.date.index)
        except InputError:
            raise
        except (ValueError, OverflowError):
            return None

    def of(self, row: Row, columns: TimeColumns) -> datetime | None:
        """None if the date or its time of day is blank or unreadable."""
        day = self.date(row, columns)
        if day is None or "hour" not in columns.parts:
            return day
        parts = {role: row.cells[heading.index].strip() for role, heading in columns.parts.items()}
        try:
            return self._joined(day, parts, columns.parts["hour"].index)
        except (ValueError, OverflowError):
            return None

    def _joined(self, day: datetime, parts: dict[str, str], hour_column: int) -> datetime | None:
        text = parts["hour"]
        if is_number(text):
            text = self._as_clock(text, hour_column)
        if "minute" in parts:
            text = f"{text.partition(':')[0]}:{parts['minute'].zfill(2)}:{parts.get('second', '').zfill(2)}"
        if _END_OF_DAY.fullmatch(text):
            return datetime.combine(day + timedelta(days=1), time.min, day.tzinfo)
        clock = parse_clock(f"{text} {parts.get('half_day', '')}")
        return None if clock is None else datetime.combine(day, clock, clock.tzinfo or day.tzinfo)

    def _as_clock(self, text: str, column: int) -> str:
        """A bare number is a fraction of a day, an hour, HHMM or HHMMSS, as the largest in its column shows."""
        number, largest = float(text.replace(",", ".")), self._largest[column]
        if largest <= 24:
            minutes, seconds = divmod(round(number * (86_400 if largest < 1 else 3600)), 60)
            return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
        if not number.is_integer():
            raise ValueError(text)
        return ":".join(re.findall("..?", str(int(number)).zfill(4 if largest <= 2400 else 6)))

    @cached_property
    def _largest(self) -> dict[int, float]:
        largest = {columns.parts["hour"].index: 0.0 for columns in self._columns if "hour" in columns.parts}
        for row in self._rows():
            for index in largest:
                if is_number(text := row.cells[index].strip()):
                    largest[index] = max(largest[index], float(text.replace(",", ".")))
        return largest

    def error(self, row: Row, columns: TimeColumns) -> InputError:
        """Why a row that holds a reading has no time."""
        if self.date(row, columns) is None:
            wrong, kind, example = [columns.date], "date", "2024-03-31 14:30"
        else:
            wrong, kind, example = list(columns.parts.values()), "time of day", "14:30"
        if text := " ".join(row.cells[heading.index].strip() for heading in wrong).strip():
            return self._table.error(row, wrong[0].text, f'"{text[:40]}" is not a {kind}.', f"write it as {example}.")
        return self._table.error(row, wrong[0].text, "the value has no time.", "fill it in, or remove the row.")
