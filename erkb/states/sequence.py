"""Question 4: what came last? Within a record: by dates, order cues and tense, else by position."""

from bisect import bisect_left
from collections.abc import Callable, Sequence

from erkb.core.extraction import Action, Extraction, Finding
from erkb.plant.fleet import Fleet
from erkb.states.statement import Judged

_BEFORE_IT_ALL, _BACKGROUND, _AS_TOLD, _ON_CLOSING, _NOW = range(5)
_NO_HOUR = "00:00"
_ANSWERS = {
    _BEFORE_IT_ALL: "it came before the fault",
    _BACKGROUND: "it explains or retells the fault, so it comes before any repair",
    _AS_TOLD: "in the order told",
    _ON_CLOSING: "it is asked for, so it comes after the faults reported",
    _NOW: "it is how things stand now",
}


def is_narrative(text: str, fleet: Fleet) -> bool:
    """Whether it is a long report of one event, as against a work order."""
    limit = fleet.classes.naming.short_record_words
    return len(text.split(maxsplit=limit)) > limit and text.count(" the ") > 2


def in_order(statements: Sequence[Judged], record: Extraction, fleet: Fleet) -> list[Judged]:
    """One asset's statements in the order of their events."""
    told = sorted(statements, key=lambda statement: statement.span.start)
    if len(told) == 1:
        told[0].note(order="it is the record's only statement about the asset")
        return told
    positions = _positions(told, record)
    told.sort(key=positions.__getitem__)
    stages = _stages(told, is_narrative(record.text, fleet), fleet)
    for statement in told:
        statement.note(order=_ANSWERS[stages[statement]])

    def may_move(statement: Judged) -> bool:
        """The date beside an explanation is often that of the inquiry."""
        is_of_asset = statement.place is not None and statement.place.is_asset
        is_explanation = statement.explains or statement.item.order == "earlier" or not is_of_asset
        return stages[statement] != _BACKGROUND or not is_explanation

    return _by_dates(sorted(told, key=stages.__getitem__), may_move)


def _positions(told: Sequence[Judged], record: Extraction) -> dict[Judged, tuple[int, int]]:
    """Where each stands, but in "it tripped after the overhaul" the overhaul moves ahead of the trip."""
    starts = [statement.span.start for statement in told]
    positions = {statement: (statement.span.start, 0) for statement in told}
    for relation in record.relations:
        if relation.kind == "before" and relation.source.start > relation.target.start:
            earlier = told[bisect_left(starts, relation.source.start) : bisect_left(starts, relation.source.end)]
            for n, statement in enumerate(earlier):
                positions[statement] = (relation.target.start - 1, n)
    return positions


def _stages(told: Sequence[Judged], in_narrative: bool, fleet: Fleet) -> dict[Judged, int]:
    stages = {}
    is_only_request = all(s.is_fault or (s.is_work and s.item.modality == "requested") for s in told)
    conditions: set[str] = set()
    repaired: set[tuple[str, ...]] = set()
    for statement in told:
        item, part = statement.item, statement.place.said[-1:] if statement.place else ()
        if statement.is_work and is_only_request:
            stage = _ON_CLOSING
        elif item.order == "now" and not statement.is_work:
            stage = _NOW
        elif not statement.is_fault:
            stage = _BEFORE_IT_ALL if item.order == "earlier" else _AS_TOLD
        else:
            assert isinstance(item, Finding)
            is_what_was_repaired = item.kind == "damage" and part in repaired
            is_retold = in_narrative and _retells(statement, item, conditions, fleet)
            is_background = item.order == "earlier" or item.as_found or statement.explains
            is_new = (item.order == "then" or item.persists) and not (in_narrative and not _is_failure(statement, item))
            stage = _BACKGROUND if is_background or (not is_new and (is_what_was_repaired or is_retold)) else _AS_TOLD
            conditions.add(item.condition)
        if isinstance(item, Action) and item.remedy != "none":
            repaired.add(part)
        stages[statement] = stage
    return stages


def _retells(statement: Judged, finding: Finding, earlier: set[str], fleet: Fleet) -> bool:
    """A narrative goes over its fault again and again. Only a new way of failing is taken for a new event."""
    if not earlier or statement.place is None:
        return False
    return (
        not _is_failure(statement, finding)
        or finding.condition in earlier
        or finding.condition in fleet.states.summaries
    )


def _is_failure(statement: Judged, finding: Finding) -> bool:
    return (
        bool(statement.place and statement.place.is_asset) and finding.state == "failed" and finding.kind == "function"
    )


def _by_dates(ordered: list[Judged], may_move: Callable[[Judged], bool]) -> list[Judged]:
    """A statement with no date of its own stays behind the one before it."""
    own = {
        statement: time
        for statement, time in zip(ordered, _times(ordered), strict=True)
        if time and may_move(statement)
    }
    # Where one statement of a day gives no hour, that day's statements keep their order.
    vague_days = {day for day, hour in own.values() if hour == _NO_HOUR}
    keys, key = {}, min(((day, "") for day, _ in own.values()), default=("", ""))
    for statement in ordered:
        if statement in own:
            day, hour = own[statement]
            key = day, "" if day in vague_days else hour
        keys[statement] = key
    result = sorted(ordered, key=keys.__getitem__)
    for before, after in zip(ordered, result, strict=True):
        if before is not after and after in own:
            after.note(order="by its date")
    return result


def _times(ordered: list[Judged]) -> list[tuple[str, str] | None]:
    """Each one's day and hour, where they can be compared with the others'."""
    written = []
    for statement in ordered:
        partial = statement.item.timing.partial if statement.item.timing else None
        written.append(
            statement.time.isoformat()[:16] if statement.time else partial if "T" in (partial or "") else None
        )
    pairs = [(day, hour) if text else None for text in written for day, _, hour in [(text or "").partition("T")]]
    days = {pair[0] for pair in pairs if pair} - {""}
    if not days:  # times of day that span midnight cannot be ordered by their figures
        hours = [int(pair[1][:2]) for pair in pairs if pair] or [0]
        return pairs if max(hours) - min(hours) < 12 else [None] * len(pairs)
    if any(len(day) < len("2025-01-01") for day in days):  # nor can days with no year that span the new year
        months = [int(day[-5:-3]) for day in days]
        is_comparable = max(months) - min(months) < 6
        return [(pair[0][-5:], pair[1]) if pair and pair[0] and is_comparable else None for pair in pairs]
    return [pair if pair and pair[0] else None for pair in pairs]
