"""Question 1: which asset is a statement about? The text has had its say; here the record's columns have theirs."""

import re
from contextlib import suppress
from dataclasses import fields, is_dataclass, replace
from datetime import datetime, timedelta
from typing import Any, TypeVar

from erkb.core.dates import is_future
from erkb.core.extraction import LEARNED, Action, Extraction, Finding, Span, Statement, Statements, Tie, span_of
from erkb.core.record import Record
from erkb.plant.fleet import Fleet
from erkb.states.sequence import is_narrative

_SURROGATE = re.compile("[\ud800-\udfff]")
_Item = TypeVar("_Item", Finding, Action)
_ANSWERS: dict[Tie | None, str] = {
    "named": "it is named with the asset",
    "sentence": "its sentence is about the asset",
    "kind": "it is the asset of that kind that the text means",
    "passage": "the passage is about the asset",
    "column": "the record is raised on the asset",
    "ambiguous": "the words fit no one asset",
    "other": "it is about other equipment",
    None: "no asset of the plant is named",
}


def tie(record: Record, statements: Statements, language_model: str, fleet: Fleet) -> Extraction:
    """Give each finding and action its asset and element."""
    if not record.text.isascii() and _SURROGATE.search(record.text):
        statements = _quoting(statements, record.text)
    own, warnings = fleet.tag_of(record), list(record.warnings)
    if written := record.asset or record.location:
        if own is None:
            warnings.append(f'the plant has no asset "{written}"')
    else:
        own = fleet.only_asset
    if any(time and is_future(time) for time in (record.time, record.finished)):
        warnings.append("its date is in the future")
    in_narrative = is_narrative(record.text, fleet)

    def tied(item: _Item) -> _Item:
        tag, how = _choose(item, own, bool(written), statements, in_narrative)
        if tag != item.asset and _is_by_initials(item):
            item = _with_initials_as_part(item)
        element = fleet.locate(item, tag)[1] if tag else None
        candidates = item.candidates if how == "ambiguous" else ()
        return replace(_dated(item, record.time), asset=tag, element=element, tie=how, candidates=candidates)

    read = {item.name: getattr(statements, item.name) for item in fields(Statements)}
    for kept, overruled in (("findings", "overruled_findings"), ("actions", "overruled_actions")):
        read[kept], read[overruled] = _reinstated(list(map(tied, read[kept])), list(map(tied, read[overruled])))
    given = {item.name: getattr(record, item.name) for item in fields(Record) if item.name != "changed"}
    return Extraction(**read, **given | {"warnings": tuple(dict.fromkeys(warnings))}, language_model=language_model)


def _reinstated(kept: list[_Item], overruled: list[_Item]) -> tuple[tuple[_Item, ...], tuple[_Item, ...]]:
    """The learned stage never takes away what the rules say of an asset. That stays, with its low confidence."""
    back = [item for item in overruled if item.asset or item.candidates]
    restored = set(map(span_of, back))
    ruled = {(span_of(item), item.asset) for item in kept if item.asset and item.rule != LEARNED}

    def is_second_reading(item: _Item) -> bool:
        return item.rule == LEARNED and (span_of(item) in restored or (span_of(item), item.asset) in ruled)

    standing = [item for item in kept if not is_second_reading(item)] + back
    if back:
        standing.sort(key=lambda item: span_of(item).start)
    return tuple(standing), tuple(item for item in overruled if not (item.asset or item.candidates))


def _choose(
    item: Statement, own: str | None, has_column: bool, text: Statements, in_narrative: bool
) -> tuple[str | None, Tie | None]:
    """A name in the statement's own sentence beats the asset column, and the column beats any guess."""
    if has_column and own != item.asset and own in item.candidates:  # the words fit the record's own asset too
        return own, "column"
    if item.tie == "other":
        return None, "other"
    if item.asset and item.tie in ("named", "sentence", None):  # the first release stored no tie
        return item.asset, item.tie or "named"
    if has_column and (own or not _is_by_initials(item)):
        return (own, "column") if own else (None, None)
    if item.asset or item.tie == "ambiguous":
        return item.asset, item.tie
    if own and (not text.assets or item.component is None or not in_narrative):
        return own, "passage"
    return None, None


def _is_by_initials(item: Statement) -> bool:
    """Any other words that fall short of a name, such as "the pump", are kept as the component."""
    return item.tie == "kind" and item.component is None


def _with_initials_as_part(item: _Item) -> _Item:
    """Initials that are not the record's own asset's are some part of it, and never the whole."""
    words = item.subject if isinstance(item, Finding) else item.object
    return replace(item, component=words.text.lower()) if words else item


def answer(item: Statement) -> str:
    return _ANSWERS[item.tie]


def _quoting(value: Any, text: str) -> Any:
    """With each span cut afresh from the text. JSON cannot carry a lone surrogate, so it was read as "?"."""
    if isinstance(value, Span):
        return replace(value, text=text[value.start : value.end])
    if is_dataclass(value) and not isinstance(value, type):
        return replace(value, **{item.name: _quoting(getattr(value, item.name), text) for item in fields(value)})
    return tuple(_quoting(item, text) for item in value) if isinstance(value, tuple) else value


def _dated(item: _Item, now: datetime | None) -> _Item:
    """Turn "yesterday" or "since Monday" into a date, by the record's own."""
    timing = item.timing
    if timing is None or timing.kind != "relative" or now is None:
        return item
    seconds = timing.seconds if timing.weekday is None else -86_400 * ((now.weekday() - timing.weekday) % 7)
    with suppress(OverflowError):
        timing = replace(timing, time=None if seconds is None else now + timedelta(seconds=seconds))
    return replace(item, timing=timing)
