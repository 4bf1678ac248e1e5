"""The time of a reading: a date and time, a date with its time of day in other columns, or an epoch time."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from functools import cached_property
from typing import Literal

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
_ZONE_NAME = re.compile(r"(?<![A-Z])(?!OCT|SEPT|SAT)[A-Z]{2,4}T(?![A-Z])")
_OFFSET = re.compile(r"(?:UTC|GMT)? ?[+-][01]\d:?[0-5]\d|(?:UTC|GMT)(?: ?[+-]1?\d)?", re.ASCII)
NumberForm = Literal["fraction of a day", "decimal hours", "HH.MM", "HHMM", "HHMMSS"]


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


def is_dotted_clock(text: str) -> bool:
    return re.fullmatch(r"(?:[01]?\d|2[0-4])\.[0-5]\d\.[0-5]\d", text) is not None


def is_zone(text: str) -> bool:
    return bool(_ZONE_NAME.fullmatch(text) or _OFFSET.fullmatch(text))


@dataclass(eq=False)
class TimeColumns:
    """A date's column, and those that hold its "hour" (or whole time of day), "minute", "second" and "half_day"."""

    date: Heading
    has_time_of_day: bool
    parts: dict[str, Heading] = field(default_factory=dict)
    zone: Heading | None = None

    @property
    def headings(self) -> list[Heading]:
        return [self.date, *self.parts.values()]


class Times:
    """Reads the times of a table's rows."""

    def __init__(
        self,
        table: Table,
        rows: Callable[[], Iterable[Row]],
        columns: Sequence[TimeColumns],
        order: DateOrder | None,
        summer_time: Mapping[str, str],
    ) -> None:
        self._table, self._rows, self._columns = table, rows, columns
        self._dates = DateColumns(table, [column.date.text for column in columns], order)
        self._summer_time = summer_time
        self.notes: set[str] = set()

    def date(self, row: Row, columns: TimeColumns) -> datetime | None:
        """What the date's column alone gives; None for a cell that is no date."""
        if moment := epoch_time(row.cells[columns.date.index].strip()):
            self.notes.add("its times count from 1970, and were read as UTC.")
            return moment
        try:
            return self._dates.parse(row, columns.date.index)
        except InputError:
            raise
        except (ValueError, OverflowError):
            return None

    def of(self, row: Row, columns: TimeColumns) -> datetime | None:
        """None if the date or its time of day is blank or unreadable."""
        moment = self._as_written(row, columns)
        if moment is None or moment.tzinfo or epoch_time(row.cells[columns.date.index].strip()):
            return moment
        if columns.zone and _OFFSET.fullmatch(offset := row.cells[columns.zone.index].strip()):
            return moment.replace(tzinfo=(parse_clock(f"00:00 {offset}") or time.min).tzinfo)
        summer = _zone_name(row, columns)
        if (standard := self._summer_time.get(summer)) and standard in self._zone_names:
            self.notes.add(f"it has times in {summer} and {standard}, so those in {summer} were put back an hour.")
            return moment - timedelta(hours=1)
        return moment

    @cached_property
    def _zone_names(self) -> set[str]:
        """Of all the time columns, which must keep to one clock."""
        return {_zone_name(row, columns) for row in self._rows() for columns in self._columns}

    def _as_written(self, row: Row, columns: TimeColumns) -> datetime | None:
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
        number, form = float(text.replace(",", ".")), self._number_forms[column]
        if form == "HH.MM":
            return f"{number:.2f}".replace(".", ":")
        if form in ("fraction of a day", "decimal hours"):
            minutes, seconds = divmod(round(number * (3600 if form == "decimal hours" else 86_400)), 60)
            return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
        if not number.is_integer():
            raise ValueError(text)
        return ":".join(re.findall("..?", str(int(number)).zfill(len(form))))

    @cached_property
    def _number_forms(self) -> dict[int, NumberForm]:
        """How each column writes a time of day as a bare number."""
        numbers = {columns.parts["hour"]: set[float]() for columns in self._columns if "hour" in columns.parts}
        for row in self._rows():
            for heading, found in numbers.items():
                if is_number(text := row.cells[heading.index].strip()):
                    found.add(float(text.replace(",", ".")))
        return {heading.index: self._number_form(heading, found) for heading, found in numbers.items() if found}

    def _number_form(self, heading: Heading, numbers: set[float]) -> NumberForm:
        if (largest := max(numbers)) > 24:
            return "HHMM" if largest <= 2400 else "HHMMSS"
        form: NumberForm = "fraction of a day" if largest < 1 else "decimal hours"
        hundredths = {round(number % 1 * 100, 6) for number in numbers} - {0}
        if hundredths and all(part.is_integer() and part < 60 for part in hundredths):
            if not hundredths <= {25, 50}:  # alone, these are more likely quarters and halves
                form = "HH.MM"
            example = "" if largest < 1 else f", so 10.25 is {'10:25' if form == 'HH.MM' else '10:15'}"
            self.notes.add(f"the numbers in {heading.label} were read as {form}{example}.")
        return form

    def error(self, row: Row, columns: TimeColumns) -> InputError:
        """Why a row that holds a reading has no time."""
        if self.date(row, columns) is None:
            wrong, kind, example = [columns.date], "date", "2024-03-31 14:30"
        else:
            wrong, kind, example = list(columns.parts.values()), "time of day", "14:30"
        if text := " ".join(row.cells[heading.index].strip() for heading in wrong).strip():
            return self._table.error(row, wrong[0].text, f'"{text[:40]}" is not a {kind}.', f"write it as {example}.")
        return self._table.error(row, wrong[0].text, "the value has no time.", "fill it in, or remove the row.")


def _zone_name(row: Row, columns: TimeColumns) -> str:
    """Such as "CEST"; "" if the time has none."""
    for heading in filter(None, (columns.zone, columns.parts.get("hour"), columns.date)):
        if names := _ZONE_NAME.findall(row.cells[heading.index]):
            return str(names[-1])
    return ""
