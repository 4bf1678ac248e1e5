"""Dates as exports write them."""

import re
from datetime import UTC, date, datetime, time, timedelta, timezone
from functools import lru_cache
from typing import Literal

from erkb.core.errors import Code, InputError

NOT_A_DATE = "is not a date"  # how a record's warning about an unreadable date ends
DateOrder = Literal["day-first", "month-first"]

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_CLOCK = re.compile(
    r"[ T,]+(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? *(?:([ap])\.?m\.?)? *(z|utc|gmt)?(?:([+-])(\d\d?):?(\d\d)?)?$",
    re.IGNORECASE | re.ASCII,
)
_NUMERIC = re.compile(r"(\d{1,4})([-/. ]) ?(\d\d?)\2 ?(\d{1,4})\.?", re.ASCII)
_COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)", re.ASCII)
_SERIAL = re.compile(r"\d{5}([.,]\d+)?", re.ASCII)
_PLACEHOLDER = re.compile(r"[-/. :0#]*|n/?a|null|none|nat|0?0/0?1/(19)?00|0?1/0?0/(19)?00", re.IGNORECASE)
_EXCEL_EPOCH = datetime(1899, 12, 30)
_PLAUSIBLE_YEARS = range(1902, 2200)  # systems write 1899, 1900, 0001 and 9999 for "no date"


class AmbiguousDateError(ValueError):
    """The day and the month could be either way round."""


def comparable(moment: datetime) -> datetime:
    """Times with a zone are compared in UTC, and times without one as written."""
    return moment.astimezone(UTC).replace(tzinfo=None) if moment.tzinfo else moment


@lru_cache(maxsize=20_000)
def parse_date(text: str, order: DateOrder | None = None) -> datetime | None:
    """None for a blank or a placeholder. Raises ValueError for anything else that is not a date."""
    text = " ".join(text.split())
    if _SERIAL.fullmatch(text) and float(text.replace(",", ".")) >= 10_000:
        return _EXCEL_EPOCH + timedelta(seconds=round(float(text.replace(",", ".")) * 86_400))
    clock = _CLOCK.search(text)
    day = text[: clock.start()] if clock else text
    if _PLACEHOLDER.fullmatch(day):
        return None
    year, month, day_of_month = _date_parts(day, order)
    if year not in _PLAUSIBLE_YEARS:
        return None
    return datetime.combine(date(year, month, day_of_month), _time_of_day(clock) if clock else time.min)


def _date_parts(text: str, order: DateOrder | None) -> tuple[int, int, int]:
    if compact := _COMPACT.fullmatch(text):
        return int(compact[1]), int(compact[2]), int(compact[3])
    if numeric := _NUMERIC.fullmatch(text):
        a, b = int(numeric[1]), int(numeric[3])
        if len(numeric[1]) == 4:
            return a, b, int(numeric[4])
        order = order or order_shown_by(text) or ("day-first" if numeric[2] == "." or a == b else None)
        if order is None:
            raise AmbiguousDateError(text)
        return (_year(numeric[4]), b, a) if order == "day-first" else (_year(numeric[4]), a, b)
    months = [word[:3] for word in re.findall("[a-z]{3,}", text.lower()) if word[:3] in _MONTHS]
    numbers = re.findall("[0-9]+", text)
    if len(months) != 1 or len(numbers) != 2 or max(map(len, numbers)) > 4:
        raise ValueError(text)
    day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
    return _year(year), _MONTHS.index(months[0]) + 1, int(day)


def _year(digits: str) -> int:
    if len(digits) not in (2, 4):
        raise ValueError(digits)
    return int(digits) if len(digits) == 4 else int(digits) + (2000 if int(digits) < 69 else 1900)


def _time_of_day(clock: re.Match[str]) -> time:
    hour = int(clock[1]) if not clock[4] else int(clock[1]) % 12 + 12 * (clock[4].lower() == "p")
    zone = UTC if clock[5] else None
    if clock[6]:
        zone = timezone(timedelta(hours=int(clock[7]), minutes=int(clock[8] or 0)) * (1 if clock[6] == "+" else -1))
    return time(hour, int(clock[2]), int(clock[3] or 0), tzinfo=zone)


def order_shown_by(text: str) -> DateOrder | None:
    """The order that a date proves, by having a day above 12."""
    numeric = _NUMERIC.match(text.strip())
    if numeric is None or len(numeric[1]) > 2:
        return None
    a, b = int(numeric[1]), int(numeric[3])
    return "day-first" if 12 < a <= 31 and 1 <= b <= 12 else "month-first" if 12 < b <= 31 and 1 <= a <= 12 else None


def as_moment(value: str | date | datetime, name: str, end_of_day: bool = False) -> datetime:
    """A date given as an argument. With `end_of_day`, a date with no time covers the whole day."""
    if isinstance(value, datetime):
        return value
    try:
        moment = parse_date(str(value))
    except ValueError:
        moment = None
    if moment is None:
        raise InputError(Code.ARGUMENT, f'"{value}" is not a clear date.', "write it as 2024-03-31.", place=name)
    return datetime.combine(moment, time(23, 59, 59)) if end_of_day and ":" not in str(value) else moment


def is_future(moment: datetime) -> bool:
    """Whether it is later than now, wherever on Earth it was written."""
    return comparable(moment) > datetime.now(UTC).replace(tzinfo=None) + timedelta(days=1)
