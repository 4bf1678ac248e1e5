"""What else a text says about a status: how much, against what limit, when and where."""

from dataclasses import dataclass

from erkb.core.extraction import Location, Quantity, Span, Timing
from erkb.text.reading import Chunk, Reading
from erkb.text.statements.limits import compare, is_number
from erkb.text.statements.measures import quantity_of, timing_of

_LOCATIONS: dict[str, Location] = {"NEAR": "near", "ABOVE": "above", "BELOW": "below"}
_SIDES = ("MINIMUM", "MAXIMUM")
_LIMIT_REACH = 14  # words
_TIME_REACH = 60  # words


@dataclass(slots=True)
class Attributes:
    quantity: Quantity | None = None
    beyond_limit: bool | None = None
    when: Span | None = None
    timing: Timing | None = None
    where: Span | None = None
    location: Location | None = None


def attributes_of(reading: Reading, index: int) -> Attributes:
    status, found = reading.chunks[index], Attributes()
    captured: dict[str, list[Chunk]] = {"value": [status]} if "QUANTITY" in status.features else {}
    for rule, pattern in reading.rules.attributes[status.features]:
        captures = pattern.match(reading.chunks, index) or {}
        new = {name: reading.chunks[slice(*ranges[0])] for name, ranges in captures.items() if name not in captured}
        if new := {name: chunks for name, chunks in new.items() if chunks}:
            reading.fired(rule.id, status, *(reading.span_of(*chunks) for chunks in new.values()))
            captured |= new

    if measured := captured.get("value") or captured.get("delta"):
        found.quantity = quantity_of(reading, measured[0], delta="value" not in captured)
        limit = captured.get("limit") or _limit_after(reading, measured[0])
        if found.quantity and limit:
            found.quantity, found.beyond_limit = _against_limits(reading, found.quantity, measured[0], limit)
    if place := captured.get("where"):
        found.where = reading.span_of(*place)
        found.location = next((name for key, name in _LOCATIONS.items() if key in place[0].features), None)
    if time := time_of(reading, status):
        found.when, found.timing = reading.span_of(time), timing_of(reading, time)
    return found


def _against_limits(
    reading: Reading, quantity: Quantity, value: Chunk, limit: list[Chunk]
) -> tuple[Quantity, bool | None]:
    """A reading within its first limit must also be within the other of "minimum 40, maximum 60"."""
    first = [piece for chunk in limit for piece in _measures(chunk)]
    compared, is_beyond = compare(reading, quantity, value, first)
    stated = next(filter(is_number, first), None)
    if stated is None:
        return compared, is_beyond
    if not (second := _limit_after(reading, stated)):
        # In "40 minimum 60 maximum", which word goes with the 60 is not clear.
        beside = reading.norms[stated.first - 1 : stated.last + 1]
        has_both = all(any(reading.rules.lexicon.has(word, kind) for word in beside) for kind in _SIDES)
        return (quantity, None) if has_both else (compared, is_beyond)
    kinds = {name for piece in (*first, *second) for name in piece.features}
    if is_beyond or second[-1].first > stated.last + 1 or not kinds.issuperset(_SIDES):
        return compared, is_beyond
    if second[-1] in first:  # one word between two numbers, as above
        return quantity, None
    against_second = compare(reading, quantity, value, second)
    return (compared, is_beyond) if against_second[1] is False else against_second


def _measures(chunk: Chunk) -> list[Chunk]:
    """A quantity whole, and anything else word by word, since a bare number may have joined a noun group."""
    return (
        [chunk] if "QUANTITY" in chunk.features or not chunk.parts else [m for p in chunk.parts for m in _measures(p)]
    )


def _limit_after(reading: Reading, value: Chunk) -> list[Chunk]:
    """The limit that soon follows a reading, as in "95 C (limit 80)" or "74 s to close, spec is 45 max"."""
    following = dict.fromkeys(filter(None, reading.chunk_at[value.last : value.last + _LIMIT_REACH]))
    pieces = [piece for chunk in following for piece in _measures(chunk) if piece.first >= value.last]
    at = next((n for n, piece in enumerate(pieces) if "LIMIT" in piece.features), None)
    if at is None:
        return []
    numbers = [n for n, piece in enumerate(pieces) if is_number(piece)]
    near = [n for n in numbers if at < n <= at + 3] or [n for n in numbers if n == at - 1]
    if not near:
        return []
    end = near[0] + (1 if near[0] + 2 in numbers else 2)  # a word with a number of its own is another limit
    return [pieces[near[0]], *pieces[at:end], pieces[at]]


def time_of(reading: Reading, status: Chunk) -> Chunk | None:
    """The nearest time phrase of the same clause, or else one that opens the sentence."""
    sentence = reading.sentence_at[status.first]
    times = [time for time in reading.times.get(sentence, ()) if "LAG" not in time.features]
    times = [time for time in times if abs(time.first - status.first) < _TIME_REACH or time.first == sentence.first]
    for time in sorted(times, key=lambda time: abs(time.first - status.first)):
        between = reading.chunk_at[min(time.last, status.last) : max(time.first, status.first)]
        if not any(chunk and "BOUNDARY" in chunk.features for chunk in between):
            return time
    return next((time for time in times if time.first == sentence.first), None)
