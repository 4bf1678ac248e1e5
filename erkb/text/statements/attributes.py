"""What else a text says about a status: how much, against what limit, when and where."""

from dataclasses import dataclass, replace

from erkb.core.extraction import Location, Quantity, Span, Timing
from erkb.text.reading import Chunk, Reading
from erkb.text.statements.measures import convert, quantity_of, timing_of

_LOCATIONS: dict[str, Location] = {"NEAR": "near", "ABOVE": "above", "BELOW": "below"}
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
        _compare_with_limit(reading, found, captured, measured[0])
    if place := captured.get("where"):
        found.where = reading.span_of(*place)
        found.location = next((name for key, name in _LOCATIONS.items() if key in place[0].features), None)
    if time := time_of(reading, status):
        found.when, found.timing = reading.span_of(time), timing_of(reading, time)
    return found


def _compare_with_limit(reading: Reading, found: Attributes, captured: dict[str, list[Chunk]], value: Chunk) -> None:
    """A limit is taken as a maximum unless its words say minimum, and for a bare "limit" no verdict is given."""
    phrase = [leaf for chunk in captured.get("limit") or _limit_after(reading, value) for leaf in _measures(chunk)]
    limit = next((quantity_of(reading, c) for c in phrase if not c.features.isdisjoint(("QUANTITY", "NUM"))), None)
    if found.quantity is None or limit is None:
        return
    if (bound := convert(limit.value, limit.unit or found.quantity.unit, found.quantity.unit)) is None:
        return
    found.quantity = replace(found.quantity, limit=bound)
    classes = {name for chunk in phrase for leaf in chunk.leaves() for name in leaf.features}
    if "MINIMUM" in classes:
        found.beyond_limit = found.quantity.value < bound
    elif "MAXIMUM" in classes or found.quantity.value > bound:
        found.beyond_limit = found.quantity.value > bound


def _measures(chunk: Chunk) -> list[Chunk]:
    """A quantity whole, and anything else word by word, since a bare number may have joined a noun group."""
    return (
        [chunk] if "QUANTITY" in chunk.features or not chunk.parts else [m for p in chunk.parts for m in _measures(p)]
    )


def _limit_after(reading: Reading, value: Chunk) -> list[Chunk]:
    """The limit that soon follows a reading, as in "95 C (limit 80)" or "74 s to close, spec is 45 max"."""
    following = dict.fromkeys(filter(None, reading.chunk_at[value.last : value.last + _LIMIT_REACH]))
    pieces = [piece for chunk in following for piece in _measures(chunk)]
    at = next((n for n, piece in enumerate(pieces) if "LIMIT" in piece.features), None)
    if at is None:
        return []
    numbers = [n for n, piece in enumerate(pieces) if not piece.features.isdisjoint(("QUANTITY", "NUM"))]
    near = [n for n in numbers if at < n <= at + 3] or [n for n in numbers if n == at - 1]
    return [pieces[near[0]], *pieces[at : near[0] + 2], pieces[at]] if near else []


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
