"""A reading against the limit that its text gives. A comparison that cannot be made safely gives no verdict."""

import math
import re
from dataclasses import replace

from erkb.core.extraction import Quantity
from erkb.text.reading import Chunk, Reading
from erkb.text.statements.measures import convert, has_class, quantity_of

_STANDARD_ATMOSPHERE = 101.325  # kPa
_ATMOSPHERES = (_STANDARD_ATMOSPHERE, 80.0, 105.0)  # the last two: at 2,000 m, and on a fine day at sea level
_REACH = 6  # words before the reading
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def is_number(chunk: Chunk) -> bool:
    return not chunk.features.isdisjoint(("QUANTITY", "NUM"))


def compare(reading: Reading, quantity: Quantity, value: Chunk, phrase: list[Chunk]) -> tuple[Quantity, bool | None]:
    """The quantity with its limit, and whether it is beyond that limit. `phrase` holds the limit and its words."""
    stated = next(filter(is_number, phrase), None)
    limit = quantity_of(reading, stated) if stated else None
    if stated is None or limit is None or not _are_comparable(reading, (value, quantity), (stated, limit)):
        return quantity, None
    is_difference = quantity.delta or _is_difference(reading, value)
    written = [limit.value] if limit.upper is None else sorted((limit.value, limit.upper))
    converted = [convert(end, limit.unit, quantity.unit, is_difference) for end in written]
    ends = [end for end in converted if end is not None]
    shifts = [0.0] if is_difference else _datum_shifts(reading, value, stated, quantity.unit)
    if not ends or not shifts:
        return quantity, None

    classes = {name for chunk in phrase for leaf in chunk.leaves() for name in leaf.features}
    if "MINIMUM" not in classes and len(ends) == 1 and _follows(reading, value, reading.rules.language.limited_above):
        classes.add("MAXIMUM")
    is_peak = "up" in reading.norms[value.first : value.last]  # "up to 9" got there, as "under 9" did not
    reached = replace(quantity, bound=None) if is_peak else quantity
    verdicts = {_is_beyond(reached, [end + shift for end in ends], limit, classes) for shift in shifts}
    nearest = min((end + shifts[0] for end in ends), key=lambda end: abs(end - quantity.value))
    return replace(quantity, limit=nearest), verdicts.pop() if len(verdicts) == 1 else None


def _is_difference(reading: Reading, value: Chunk) -> bool:
    """As in "rose by 30 F" and "superheat is 12 F", but not "a temperature rise to 95 C"."""
    if reading.norms[value.last : value.last + 2] in (["above", "ambient"], ["over", "ambient"]):
        return True
    before = _words_before(reading, value)
    if not before or before[-1] == "to":
        return False
    if before[-1] == "by" or reading.rules.lexicon.has(before[-1], "TREND"):
        return True
    return _follows(reading, value, reading.rules.language.difference_words)


def _words_before(reading: Reading, value: Chunk) -> list[str]:
    return reading.norms[max(reading.sentence_at[value.first].first, value.first - _REACH) : value.first]


def _follows(reading: Reading, value: Chunk, phrases: frozenset[str]) -> bool:
    """Whether one of the phrases stands shortly before the reading, in its clause."""
    clause = f" {' '.join(_words_before(reading, value)).rpartition(',')[2]} "
    return any(f" {phrase} " in clause for phrase in phrases)


def _are_comparable(reading: Reading, *sides: tuple[Chunk, Quantity]) -> bool:
    """Not when a unit is unknown, unless both are written alike, nor when "1.250" stands beside "1,5" or "1200"."""
    unknown = [_unknown_unit(reading, chunk, quantity) for chunk, quantity in sides]
    is_bare = [quantity.unit is None and not unit for (_, quantity), unit in zip(sides, unknown, strict=True)]
    if unknown[0] != unknown[1] and not any(is_bare):
        return False
    numbers = [word for chunk, _ in sides for word in reading.words[chunk.first : chunk.last] if word.shape == "NUM"]
    has_decimal_comma = any("," in word.text and "," not in word.norm for word in numbers)
    unclear = (word for word in numbers if _THOUSANDS_OR_DECIMAL.fullmatch(word.text))
    sizes = sorted(abs(quantity.value) for _, quantity in sides)
    is_far_apart = sides[0][1].unit == sides[1][1].unit and sizes[1] > 100 * sizes[0]
    return not ((has_decimal_comma or is_far_apart) and any(unclear))


def _unknown_unit(reading: Reading, chunk: Chunk, quantity: Quantity) -> str:
    """What stands for a unit but could not be read: "mohm", the "furlongs" after a number, or "/min" after "mm"."""
    last, following = reading.words[chunk.last - 1], reading.words[chunk.last : chunk.last + 2]
    if quantity.unit is None and last.shape != "NUM" and has_class(reading, chunk.leaves(), "UNIT"):
        return last.norm
    if not following or reading.sentence_at[chunk.last] is not reading.sentence_at[chunk.first]:
        return ""
    word = following[0]
    if word.norm == "/" and word.start == last.end and following[-1].shape == "WORD":
        return f"{last.norm}/{following[-1].norm}"
    written = reading.text[word.start : word.end]  # "l/h" has been read as "left hand"
    is_listed = (word.norm,) in reading.rules.lexicon.senses
    is_plain_word = is_listed or (len(word.norm) > 3 and reading.rules.speller.knows(word.norm))
    if quantity.unit is None and word.shape in ("WORD", "TAG") and ("/" in written or not is_plain_word):
        return word.norm
    return word.norm if quantity.unit is None and reading.rules.lexicon.has(word.norm, "UNIT") else ""


def _datum_shifts(reading: Reading, value: Chunk, limit: Chunk, unit: str | None) -> list[float]:
    """What might be added to a pressure limit to give it the reading's zero, the likeliest first."""
    datums = ("ABSOLUTE", "GAUGE_PRESSURE", "DIFFERENTIAL_PRESSURE")
    of_value, of_limit = (
        next((name for name in datums if has_class(reading, chunk.leaves(), name)), None) for chunk in (value, limit)
    )
    pair = {of_value, of_limit}
    if len(pair) == 1 or not all(has_class(reading, chunk.leaves(), "UNIT") for chunk in (value, limit)):
        return [0.0]
    if "ABSOLUTE" not in pair:
        return [0.0] if None in pair else []
    if "DIFFERENTIAL_PRESSURE" in pair:
        return []
    sign = 1 if of_value == "ABSOLUTE" else -1
    shifts = [sign * (convert(atmosphere, "kPa", unit) or 0.0) for atmosphere in _ATMOSPHERES]
    return [0.0, *shifts] if None in pair else shifts  # a plain "psi" may be either


def _is_beyond(quantity: Quantity, ends: list[float], limit: Quantity, classes: set[str]) -> bool | None:
    """The verdict that holds for every value the words allow. Under a bare "limit", which may be a minimum, none."""
    low, high = sorted((quantity.value, quantity.value if quantity.upper is None else quantity.upper))
    if quantity.bound == "at_least":
        low, high = math.nextafter(low, math.inf), math.inf
    elif quantity.bound == "at_most":
        low, high = -math.inf, math.nextafter(high, -math.inf)

    is_sure = True
    if len(ends) == 2:
        if not classes.isdisjoint(("MINIMUM", "MAXIMUM")):  # the band in which an alarm is set, perhaps
            ends = [-math.inf, ends[0]] if "MAXIMUM" in classes else [ends[1], math.inf]
            return False if ends[0] <= low and high <= ends[1] else None
        least, most = ends
    elif "MINIMUM" in classes:
        least, most = ends[0], math.inf
    elif limit.bound == "at_least" and "MAXIMUM" not in classes:  # "spec > 40" is wanted, "threshold > 40" is not
        return None
    else:
        least, most, is_sure = -math.inf, ends[0], "MAXIMUM" in classes
    if high < least or low > most:
        return True
    return False if is_sure and least <= low and high <= most else None
