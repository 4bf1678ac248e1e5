"""What else a text says about a status: how much, against what limit, when and where."""

from dataclasses import dataclass, replace

from erkb.core.extraction import Location, Quantity, Span, Timing
from erkb.text.reading import Chunk, Reading
from erkb.text.statements.measures import convert, quantity_of, timing_of

_LOCATIONS: dict[str, Location] = {"NEAR": "near", "ABOVE": "above", "BELOW": "below"}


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
    if time := _time_of(reading, status):
        found.when, found.timing = reading.span_of(time), timing_of(reading, time)
    return found


def _compare_with_limit(reading: Reading, found: Attributes, captured: dict[str, list[Chunk]], value: Chunk) -> None:
    """A limit is taken as a maximum unless its words say minimum, and for a bare "limit" no verdict is given."""
    phrase = captured.get("limit") or _bracketed_limit(reading, value)
    limit = next((quantity_of(reading, c) for c in phrase if not c.features.isdisjoint(("QUANTITY", "NUM"))), None)
    if found.quantity is None or limit is None:
        return
    if (bound := convert(limit.value, limit.unit, found.quantity.unit)) is None:
        return
    found.quantity = replace(found.quantity, limit=bound)
    classes = {name for chunk in phrase for leaf in chunk.leaves() for name in leaf.features}
    if "MINIMUM" in classes:
        found.beyond_limit = found.quantity.value < bound
    elif "MAXIMUM" in classes or found.quantity.value > bound:
        found.beyond_limit = found.quantity.value > bound


def _bracketed_limit(reading: Reading, value: Chunk) -> list[Chunk]:
    """As in "95 C (limit 80 C)"."""
    if reading.norms[value.last : value.last + 1] != ["("]:
        return []
    inside = []
    for i in range(value.last + 1, min(value.last + 10, len(reading.norms))):
        if reading.norms[i] == ")":
            break
        if (chunk := reading.chunk_at[i]) is not None and chunk not in inside:
            inside.append(chunk)
    return inside if any("LIMIT" in leaf.features for chunk in inside for leaf in chunk.leaves()) else []


def _time_of(reading: Reading, status: Chunk) -> Chunk | None:
    """The nearest time phrase of the same clause, or else one that opens the sentence."""
    sentence = reading.sentence_at[status.first]
    times = [c for c in reading.asides if "TIME" in c.features and sentence.first <= c.first < sentence.last]
    times = [time for time in times if "LAG" not in time.features]
    for time in sorted(times, key=lambda time: abs(time.first - status.first)):
        between = reading.chunk_at[min(time.last, status.last) : max(time.first, status.first)]
        if not any(chunk and "BOUNDARY" in chunk.features for chunk in between):
            return time
    return next((time for time in times if time.first == sentence.first), None)
