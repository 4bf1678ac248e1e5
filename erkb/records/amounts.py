"""A record's cost and hours. One that cannot be read is counted, and does not cost the record."""

import re
from collections import Counter
from collections.abc import Sequence

from erkb.core.errors import InputError
from erkb.core.table import Row, Table
from erkb.core.table.numbers import Numbers

_CURRENCY = re.compile(r"[A-Z]{0,2}[$€£¥]|\b[A-Z]{3}\b")
_CREDIT = re.compile(r"\((.*)\)|(.*)-")  # as accountants and SAP write it
_DURATION = re.compile(r"(?:(\d+) days?,? )?(\d+):(\d\d)(?::\d\d(?:\.\d+)?)?")
_UNIT = re.compile(r"(?<![a-z])(?:(min|mins|minutes?)|(d|days?)|h|hrs?|hours?)\W*$", re.IGNORECASE)


class Amounts:
    def __init__(self, table: Table) -> None:
        self._numbers = Numbers(table)
        self.unread: Counter[str] = Counter()

    def cost(self, row: Row, columns: Sequence[int]) -> float | None:
        known = [amount for at in columns if (amount := self._money(row, at)) is not None]
        return sum(known) if known else None

    def _money(self, row: Row, at: int) -> float | None:
        text = _CURRENCY.sub("", row.cells[at]).strip()
        if not text.strip("-"):
            return None
        if credit := _CREDIT.fullmatch(text):
            text = f"-{(credit[1] or credit[2] or '').strip()}"
        return self._number(row, at, text)

    def hours(self, row: Row, at: int | None) -> float | None:
        if at is None or not (text := row.cells[at].strip()).strip("-"):
            return None
        if clock := _DURATION.fullmatch(text):
            return 24 * int(clock[1] or 0) + int(clock[2]) + int(clock[3]) / 60
        unit = _UNIT.search(text) or _UNIT.search(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", row.columns[at]))
        if (number := self._number(row, at, _UNIT.sub("", text), least=0)) is None:
            return None
        return number / 60 if unit and unit[1] else number * 24 if unit and unit[2] else number

    def _number(self, row: Row, at: int, text: str, least: float = -float("inf")) -> float | None:
        try:
            number = self._numbers.parse(row, row.columns[at], text)
        except InputError:  # nothing settles "1,250", but nobody counts money or hours in thousandths
            number = self._numbers.parse(row, row.columns[at], text.replace(",", ""))
        if number is None or number < least:
            self.unread[row.columns[at]] += 1
            return None
        return number
