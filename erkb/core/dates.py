"""Dates as exports write them."""

import re
from datetime import UTC, date, datetime, time, timedelta, timezone
from functools import lru_cache
from typing import Literal

from erkb.core.errors import Code, InputError

NOT_A_DATE = "is not a date"  # how a record's warning about an unreadable date ends
DateOrder = Literal["day-first", "month-first"]

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
# Oracle and Db2 write 14.30.15, and SQL Server 14:30:15:123. A zone's letters are passed over: CST is three zones.
_TIME_OF_DAY = (
    r"(?P<hour>\d\d?)(?:[:.h](?P<minute>\d\d)(?:[:.](?P<second>\d\d)(?:[.,:]\d+)?)?|(?= ?[ap]\.?m))"
    r" *(?:(?P<half>[ap])\.?m\.?)? *(?:(?P<utc>z|utc|gmt)|(?-i:[A-Z]{1,4}T)|hrs)?"
    r" ?(?:(?P<sign>[+-])(?P<zone_hours>\d\d?):?(?P<zone_minutes>\d\d)?)?(?: ?\[[\w/]+\])?"
)
_CLOCK = re.compile(rf"(?:[ T,]+(?:at |- )?|(?<=\d\d)-|(?<=\d{{4}}):){_TIME_OF_DAY}$", re.IGNORECASE | re.ASCII)
_CLOCK_ALONE = re.compile(_TIME_OF_DAY, re.IGNORECASE | re.ASCII)
_WEEKDAY = re.compile(r"(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ", re.IGNORECASE)
_YEAR_LAST = re.compile(r"([a-z]{3} \d\d?) (\d\d?:\d\d.*) (\d{4})", re.IGNORECASE)  # as C and Java write it
_ALL_COMPACT = re.compile(r"((?:19|20)\d{6})[T _]?(\d\d)(\d\d)(\d\d)?(Z|[+-]\d{4})?", re.ASCII)
_EPOCH = re.compile(r"(1[0-8]\d{8})(?:\d{3})?|/Date\((\d{9,10})\d{3}(?:[+-]\d{4})?\)/", re.ASCII)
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
    text = _in_usual_form(text)
    if epoch := _EPOCH.fullmatch(text):
        return datetime.fromtimestamp(int(epoch[1] or epoch[2]), UTC)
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


def _in_usual_form(text: str) -> str:
    """Without a weekday, and with the time of day last and set apart."""
    text = " ".join(text.split())
    if weekday := _WEEKDAY.match(text):
        text = text[weekday.end() :]
    if found := _YEAR_LAST.fullmatch(text):
        return f"{found[1]} {found[3]} {found[2]}"
    if found := _ALL_COMPACT.fullmatch(text):
        return f"{found[1]} {found[2]}:{found[3]}:{found[4] or '00'}{found[5] or ''}"
    return text


def parse_clock(text: str) -> time | None:
    """A time of day with no date. None for a blank; raises ValueError for anything else that is not one."""
    text = re.sub(r"^(?:1899-12-3[01]|1900-01-01)[ T]", "", " ".join(text.split()))  # a database's "no date"
    if not text:
        return None
    if re.fullmatch(r"0|0?[.,]\d{3,}|0?[.,]\d", text):  # a spreadsheet's fraction of a day
        return (_EXCEL_EPOCH + timedelta(seconds=min(round(float(text.replace(",", ".")) * 86_400), 86_399))).time()
    if re.fullmatch(r"\d{3,6}", text):  # 0830 or 083000, whose first zero a spreadsheet drops
        text = ":".join(re.findall("..", text.zfill(len(text) + len(text) % 2)))
    if (clock := _CLOCK_ALONE.fullmatch(text)) is None:
        raise ValueError(text)
    return _time_of_day(clock)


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
    hour, minute, second = (int(clock[part] or 0) for part in ("hour", "minute", "second"))
    if clock["half"] and hour <= 12:
        hour = hour % 12 + 12 * (clock["half"].lower() == "p")
    if (hour, minute, second) == (24, 0, 0):  # SAP's end of the day
        hour, minute, second = 23, 59, 59
    zone = UTC if clock["utc"] else None
    if clock["sign"]:
        offset = timedelta(hours=int(clock["zone_hours"]), minutes=int(clock["zone_minutes"] or 0))
        zone = timezone(offset if clock["sign"] == "+" else -offset)
    return time(hour, minute, second, tzinfo=zone)


def order_shown_by(text: str) -> DateOrder | None:
    """The order that a date proves, by having a day above 12."""
    numeric = _NUMERIC.match(_in_usual_form(text[:80]))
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


def utc_now() -> datetime:
    return datetime.now(UTC).replace(tzinfo=None)


def future_horizon() -> datetime:
    """The latest time that can have been written by now, anywhere on Earth."""
    return utc_now() + timedelta(days=1)


def is_future(moment: datetime) -> bool:
    return comparable(moment) > future_horizon()
