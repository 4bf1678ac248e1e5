"""The values of quantity and time phrases."""

from contextlib import suppress
from datetime import datetime
from functools import cache, lru_cache
from typing import Any

from erkb.core.dates import DateOrder, order_shown_by
from erkb.core.extraction import Quantity, Timing
from erkb.text.reading import Chunk, Reading
from erkb.text.tokens import DAY_AND_MONTH, Word

_DAY = 86_400
_AS_COUNTED = {"rpm": "1/minute"}  # pint takes a turn as 2 pi, which would make 60 Hz 573 rpm


@cache
def unit_registry() -> Any:
    import pint  # slow to load, and most records hold no quantity

    return pint.UnitRegistry()


@lru_cache(maxsize=1024)
def convert(value: float, unit: str | None, to: str | None, is_difference: bool = False) -> float | None:
    """The value in another unit; None when the two measure different things. A difference of 15 C is 27 F."""
    if unit is None or to is None or unit == to:
        return value
    from pint import PintError

    registry = unit_registry()
    source, target = (_AS_COUNTED.get(name, name) for name in (unit, to))
    try:
        # To pint, angles, counts and decibels are all plain numbers, and so would convert to a percentage.
        if "dB" in (unit, to) or registry.get_root_units(source)[1] != registry.get_root_units(target)[1]:
            return None
        converted, zero = (float(registry.Quantity(number, source).to(target).magnitude) for number in (value, 0.0))
    except PintError:
        return None
    return float(f"{converted - zero if is_difference else converted:.12g}")  # so that 176 F is 80 C exactly


def _numbers(reading: Reading, leaves: list[Chunk]) -> list[float]:
    values: list[float] = []
    for leaf in leaves:
        word = reading.words[leaf.first]
        if word.shape == "NUM" and len(word.norm) < 30:
            signed = reading.text[max(0, word.start - 2) : word.start] in (" -", " −") and not values
            values.append(float(word.norm.replace(",", "")) * (-1 if signed else 1))
        elif word.norm in reading.rules.language.numbers:
            values.append(reading.rules.language.numbers[word.norm])
    return values


def _unit(reading: Reading, leaves: list[Chunk]) -> str | None:
    for leaf in reversed(leaves):
        senses = reading.rules.lexicon.senses.get(tuple(reading.norms[leaf.first : leaf.last]), ())
        if units := [term for term in senses if "UNIT" in term.classes]:
            cased = [term for term in units if not term.classes.isdisjoint(("MILLI", "MEGA"))]
            prefix = _prefix_shown(reading, leaf) if cased else None
            fitting = [term for term in cased if prefix in term.classes] or [t for t in units if t not in cased]
            return fitting[0].value if fitting else None
    return None


def _prefix_shown(reading: Reading, unit: Chunk) -> str | None:
    """Only capitals tell "mOhm" from "MOhm". "mohm" and "MOHM" could be either."""
    written = reading.span_of(unit).text
    if written[0] == "m":
        return None if written.islower() else "MILLI"
    return "MEGA" if not written.isupper() or not written.isascii() else None


def has_class(reading: Reading, leaves: list[Chunk], name: str) -> bool:
    senses = reading.rules.lexicon.senses
    keys = (tuple(reading.norms[leaf.first : leaf.last]) for leaf in leaves)
    return any(name in term.classes for key in keys for term in senses.get(key, ()))


def quantity_of(reading: Reading, chunk: Chunk, delta: bool = False) -> Quantity | None:
    leaves = chunk.leaves()
    if not (values := _numbers(reading, leaves)):
        return None
    return Quantity(
        value=values[0],
        unit=_unit(reading, leaves),
        delta=delta,
        upper=values[1] if len(values) > 1 else None,
        bound="at_least"
        if has_class(reading, leaves, "MORE")
        else "at_most"
        if has_class(reading, leaves, "LESS")
        else None,
        approximate=has_class(reading, leaves, "APPROX"),
    )


def seconds_of(reading: Reading, chunk: Chunk) -> float | None:
    """The length of a duration, adding up its terms as in "3 hours and 22 minutes". None if it is vague."""
    total, count = 0.0, None
    for leaf in chunk.leaves():
        if values := _numbers(reading, [leaf]):
            count = values[0]
        elif reading.norms[leaf.first] in ("a", "an"):
            count = 1.0
        elif has_class(reading, [leaf], "VAGUE"):
            return None
        elif count is not None and (unit := _unit(reading, [leaf])):
            total += count * (convert(1.0, unit, "second") or 0.0)
            count = None
    return total or None


def timing_of(reading: Reading, chunk: Chunk) -> Timing:
    leaves, language = chunk.leaves(), reading.rules.language
    approximate = has_class(reading, leaves, "APPROX") or has_class(reading, leaves, "VAGUE")
    if "DURATION" in chunk.features:
        return Timing("duration", approximate, seconds=seconds_of(reading, chunk))
    if "RELATIVE" not in chunk.features:
        time = _moment(reading, leaves)
        return Timing("instant", approximate, time, partial=None if time else _partial(reading, leaves))
    phrases = [" ".join(reading.norms[leaf.first : leaf.last]) for leaf in leaves]
    if days := [language.days[phrase] for phrase in phrases if phrase in language.days]:
        return Timing("relative", approximate, seconds=days[0] * _DAY)
    if weekdays := [language.weekdays.index(phrase) for phrase in phrases if phrase in language.weekdays]:
        return Timing("relative", approximate, weekday=weekdays[0])
    ago = seconds_of(reading, chunk)
    return Timing("relative", approximate, seconds=ago and -ago)


def _moment(reading: Reading, leaves: list[Chunk]) -> datetime | None:
    """The date and time written, when the date is whole and its day and month cannot be confused."""
    months = reading.rules.language.months
    words = [reading.words[leaf.first] for leaf in leaves]
    digits = [word.norm for word in words if word.shape == "NUM" and word.norm.isascii() and word.norm.isdigit()]
    date = next((_written_date(word.norm, reading.date_order) for word in words if word.shape == "DATE"), None)
    month = next((n for n, word in enumerate(words) if word.norm in months), None)
    if month is not None:
        later = [word.norm for word in words[month:] if word.norm in digits and len(word.norm) == 4]
        days = [number for number in digits if len(number) <= 2]
        if later and days:
            digits.remove(later[0])
            date = int(later[0]), months.index(words[month].norm) + 1, int(days[0])
    with suppress(ValueError):
        return datetime(*date, *_clock(words, digits)) if date else None
    return None


def _clock(words: list[Word], digits: list[str]) -> tuple[int, int]:
    clock = next((word.norm.split(":") for word in words if word.shape == "CLOCK"), None)
    clock = clock or next(([number[:2], number[2:]] for number in digits if len(number) == 4), ["0", "0"])
    hour = int(clock[0])
    if half := next((word.norm for word in words if word.norm in ("am", "pm")), None):
        hour = hour % 12 + 12 * (half == "pm")
    return hour, int(clock[1])


def _partial(reading: Reading, leaves: list[Chunk]) -> str | None:
    """A day with no year, or a time with no day."""
    months = reading.rules.language.months
    words = [reading.words[leaf.first] for leaf in leaves]
    digits = [word.norm for word in words if word.shape == "NUM" and word.norm.isascii() and word.norm.isdigit()]
    if dates := [word.norm for word in words if word.shape == "DATE"]:  # whichever is the day, the year is sure
        return str(date[0]) if (date := _written_date(dates[0], "day-first")) else None
    if short := next(filter(None, (DAY_AND_MONTH.fullmatch(word.norm) for word in words)), None):
        month_and_day = {"month-first": (short[1], short[2]), "day-first": (short[2], short[1])}
        return "{:0>2}-{:0>2}T00:00".format(*month_and_day[reading.date_order]) if reading.date_order else None
    if any("LONG_AGO" in leaf.features for leaf in leaves):
        return None
    time = "T{:02}:{:02}".format(*_clock(words, digits))
    if month := next((months.index(word.norm) + 1 for word in words if word.norm in months), None):
        return next((f"{month:02}-{int(day):02}{time}" for day in digits if len(day) <= 2), None)
    return None if time == "T00:00" else time


def _written_date(text: str, order: DateOrder | None) -> tuple[int, int, int] | None:
    """`order` is what the text's other dates show."""
    a, b, c = map(int, text.replace("-", "/").split("/"))
    if "-" in text:
        return a, b, c
    year = c if c > 99 else 2000 + c if c < 69 else 1900 + c
    order = "month-first" if a == b else order_shown_by(text) or order
    if order is None:
        return None
    return (year, a, b) if order == "month-first" else (year, b, a)
