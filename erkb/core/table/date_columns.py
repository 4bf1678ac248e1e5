"""Settling the day-month order of a table's date columns."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from functools import cache

from erkb.core.dates import AmbiguousDateError, DateOrder, is_future, order_shown_by, parse_clock, parse_date
from erkb.core.errors import InputError
from erkb.core.table.rows import Row, Table
from erkb.core.wording import worded

_STATED: dict[DateOrder, re.Pattern[str]] = {
    "day-first": re.compile(r"\bdd?\Wmm?\Wyy", re.IGNORECASE),
    "month-first": re.compile(r"\bmm?\Wdd?\Wyy", re.IGNORECASE),
}
_DOTTED = re.compile(r"\D*\d\d?\.")
_SHORT = re.compile(r"\s*(\d\d?)([-/.])(\d\d?)\2(\d\d)(?![\d:]|\2\d)")  # its year could be at either end
_TIMES_SHORTER = 4  # a column that spans so much less time when read year-first is likely to be written so


@cache
def _is_year_first(heading: str) -> bool:
    return re.search(r"\byy\W?mm\W?dd", heading, re.IGNORECASE) is not None


class DateColumns:
    """Reads dates by the order that their column proves, or failing that its heading or the other date columns."""

    def __init__(self, table: Table, names: Sequence[str], order: DateOrder | None = None) -> None:
        self._table, self._names, self._given = table, set(names), order
        self._shown: dict[str, set[DateOrder]] | None = None
        self._year_checked: set[str] = set()

    def parse(self, row: Row, index: int, clock: int | None = None) -> datetime | None:
        """Raises ValueError for a cell that is no date, and InputError if the whole column is ambiguous.

        `clock` is the index of a column that holds the time of day.
        """
        moment = self._parse(row, index)
        if moment is None or clock is None or (time_of_day := parse_clock(row.cells[clock])) is None:
            return moment
        return datetime.combine(moment.date(), time_of_day)

    def _parse(self, row: Row, index: int) -> datetime | None:
        text, column = row.cells[index], row.columns[index]
        if self._table.serial_days and re.fullmatch(r"\d{5}(?:\.\d+)?", text.strip()):
            text = str(float(text) + self._table.serial_days)
        if _is_year_first(column) and (short := re.match(r"\s*(\d\d)(?=[-/.]\d\d?[-/.]\d\d?\b|\d{4}\b)", text)):
            text = ("20" if short[1] < "69" else "19") + text.lstrip()
        if column not in self._year_checked and _SHORT.match(text):
            self._check_year_is_last(row, column, text)
        if order_shown_by(text) and self._given is None:
            return parse_date(text)
        try:
            return parse_date(text, self._given or (self._order_of(column) if _DOTTED.match(text) else None))
        except AmbiguousDateError:
            if (order := self._order_of(column)) is None:
                mixed = len(self._survey().get(column, ())) > 1
                why = "the column holds dates in both orders" if mixed else "no date in the column settles it"
                cause = f'"{text}" could be day-month or month-day, and {why}.'
                either = worded(
                    'add date_order="day-first" or date_order="month-first"',
                    "add --date-order day-first or --date-order month-first",
                    "choose the date order",
                )
                remedy = f"{either}, or export dates as 2024-03-31."
                raise self._table.error(row, column, cause, remedy) from None
            return parse_date(text, order)

    def require(self, row: Row, column: str) -> datetime | None:
        """For a table that must be whole: a cell that is neither blank nor a date is an error."""
        try:
            return self.parse(row, row.columns.index(column)) if row.get(column) else None
        except InputError:
            raise
        except (ValueError, OverflowError):
            cause = f'"{row.get(column)[:40]}" is not a date.'
            raise self._table.error(row, column, cause, "write it as 2024-03-31 14:30.") from None

    def _check_year_is_last(self, row: Row, column: str, text: str) -> None:
        is_stated = any(form.search(column) for form in _STATED.values())
        if not is_stated and self._fits_year_first(column):
            doubt = f'the dates in "{column}", such as "{text.strip()}", lie far closer together if the year is first'
            remedy = 'add "(yy/mm/dd)" or "(dd/mm/yy)" to the heading, or export dates as 2024-03-31.'
            if self._given is None:
                raise self._table.error(row, column, f"{doubt}.", remedy)
            self._table.note(f"{doubt}, but were read {self._given}, as asked. If that is wrong, {remedy}")
        self._year_checked.add(column)

    def _fits_year_first(self, column: str) -> bool:
        """Read year-last, 25/03/01 and 25/03/02 are a year apart, and a month of such dates covers three decades."""
        year_first, year_last = set[datetime](), set[datetime]()
        rows = (row for row in self._table if not row.problem)
        cells = (cell for row in rows for name, cell in zip(row.columns, row.cells, strict=False) if name == column)
        for short in filter(None, map(_SHORT.match, cells)):
            try:
                as_written = parse_date(short[0], "day-first")
                turned = parse_date(f"{short[4]}/{short[3]}/{short[1]}", "day-first") if as_written else None
            except ValueError:
                return False
            if as_written and turned:
                if is_future(turned):
                    return False
                year_last.add(as_written)
                year_first.add(turned)
        if not year_last:
            return False
        span = max(year_last) - min(year_last)
        return span > timedelta(days=300) and span > _TIMES_SHORTER * (max(year_first) - min(year_first))

    def _order_of(self, column: str) -> DateOrder | None:
        shown = self._survey()
        stated = {order for order, form in _STATED.items() if form.search(column)}
        orders = shown.get(column) or stated or set().union(*shown.values())
        return next(iter(orders)) if len(orders) == 1 else None

    def _survey(self) -> dict[str, set[DateOrder]]:
        if self._shown is None:
            self._shown = {}
            for row in self._table:
                for column, cell in zip(row.columns, row.cells, strict=False):
                    if column in self._names and not row.problem and (order := order_shown_by(cell)):
                        self._shown.setdefault(column, set()).add(order)
        return self._shown
