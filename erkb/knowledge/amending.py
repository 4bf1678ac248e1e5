"""Applying engineers' corrections to what a record states, before the five questions are asked of it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from erkb.core.extraction import BY_ENGINEER, Action, Extraction, Finding, Span, Statement, Tie
from erkb.evidence.corrections import Correction
from erkb.plant.fleet import Fleet

_Item = TypeVar("_Item", Finding, Action)
_AROUND = 40  # characters kept on each side of a finding's words
_PART_REACH = 80  # how much further from an added finding an edit may put its part


@dataclass(frozen=True)
class Amended:
    """`record` has every finding in its place, rejected ones too, and the added ones last.

    `as_read` has the same findings before any was changed. `lapsed` are the corrections that no longer apply.
    """

    record: Extraction
    as_read: tuple[Finding, ...]
    rejected: frozenset[int] = frozenset()
    lapsed: frozenset[int] = frozenset()

    @property
    def corrected(self) -> Extraction:
        if not self.rejected:
            return self.record
        kept = (finding for n, finding in enumerate(self.record.findings) if n not in self.rejected)
        return replace(self.record, findings=tuple(kept))


def amend(record: Extraction, corrections: Sequence[Correction], fleet: Fleet) -> Amended:
    """Apply a record's corrections in the order that they were made."""
    if not corrections:
        return Amended(record, record.findings)
    as_read, findings = list(record.findings), list(record.findings)
    rejected: set[int] = set()
    lapsed = set()
    for item in corrections:
        if item.asset and fleet.tag_for(item.asset) is None:
            applies = False
        elif item.kind == "add_finding":
            if added := added_finding(item, record, fleet):
                rejected.update(n for n, other in enumerate(findings) if is_same_finding(other, added))
                as_read.append(added)
                findings.append(added)
            applies = added is not None
        elif item.status is None:
            applies = item.holds_for(record.text)
        else:
            places = _findings_meant(item, item.status, as_read, record.text)
            for n in places:
                if item.kind == "reject_finding":
                    rejected.add(n)
                else:
                    findings[n] = _changed(findings[n], item, record.text, fleet)
            applies = bool(places)
        if not applies:
            lapsed.add(item.number)
    return Amended(replace(record, findings=tuple(findings)), tuple(as_read), frozenset(rejected), frozenset(lapsed))


def tied_to(record: Extraction, tag: str, former: str | None, fleet: Fleet) -> Extraction:
    """Finish tying a record that was read with `tag` for its asset, in place of `former`.

    What its text says of another asset stays there, unless no fault would then be on `tag`.
    """
    items: list[Statement] = [*record.findings, *record.actions]
    telling = [finding for finding in record.findings if finding.is_fault] or items
    owners = {item.asset for item in telling}
    moving = {former} if former else set[str | None]()
    if owners.isdisjoint({tag, *moving}):
        moving |= owners if len(owners) == 1 else {None}

    def moved(item: _Item) -> _Item:
        is_moved = item.asset != tag and (item.asset in moving or item.tie == "ambiguous")
        return _on(item, tag, "column", fleet) if is_moved else item

    relations = (
        replace(relation, source_asset=tag) if relation.source_asset and relation.source_asset in moving else relation
        for relation in record.relations
    )
    return replace(
        record,
        findings=tuple(map(moved, record.findings)),
        actions=tuple(map(moved, record.actions)),
        relations=tuple(relations),
        assets=tuple(dict.fromkeys(tag if named in moving else named for named in record.assets)),
    )


def _on(item: _Item, tag: str | None, how: Tie | None, fleet: Fleet) -> _Item:
    element = fleet.locate(item, tag)[1] if tag else None
    return replace(item, asset=tag, element=element, tie=how, candidates=() if tag else item.candidates)


def occurrences(words: str, text: str) -> list[Span]:
    """As whole words, whatever the case, spacing or line endings."""
    words = words.strip()
    if not words:
        return []
    pattern = r"\s+".join(map(re.escape, words.split()))
    pattern = (r"(?<!\w)" if words[0].isalnum() else "") + pattern + (r"(?!\w)" if words[-1].isalnum() else "")
    return [Span(found[0], *found.span()) for found in re.finditer(pattern, text, re.IGNORECASE)]


def distance(one: Span, other: Span) -> int:
    return max(0, one.start - other.end, other.start - one.end)


def nearest(words: str, text: str, to: Span) -> Span | None:
    return min(occurrences(words, text), key=lambda span: distance(span, to), default=None)


def surroundings(span: Span, text: str) -> tuple[str, str]:
    return text[max(0, span.start - _AROUND) : span.start], text[span.end : span.end + _AROUND]


def _agreement(span: Span, text: str, around: tuple[str, str]) -> int:
    """How many characters beside the span are as they were beside the corrected words."""
    before, after = surroundings(span, text)
    return _alike_for(before[::-1], around[0][::-1]) + _alike_for(after, around[1])


def _alike_for(one: str, other: str) -> int:
    return next((n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), min(len(one), len(other)))


def _likeliest(spans: Sequence[Span], status: Span, text: str, around: tuple[str, str]) -> Span | None:
    return max(spans, key=lambda s: (_agreement(s, text, around), -abs(s.start - status.start)), default=None)


def _findings_meant(item: Correction, status: Span, findings: Sequence[Finding], text: str) -> list[int]:
    """By their words, which an edit may have moved, and to which new rules may have given another subject."""

    def has_subject(n: int) -> bool:
        subject = findings[n].subject
        return (subject and subject.text) == item.subject

    def at(span: Span) -> list[int]:
        return [n for n, finding in enumerate(findings) if finding.status.overlaps(span)]

    is_in_place = text[status.start : status.end] == status.text
    if item.around is None:  # the first release kept no surroundings
        if not is_in_place:
            return [n for n, f in enumerate(findings) if has_subject(n) and f.status.text == status.text]
        return list(filter(has_subject, at(status))) or at(status)
    if is_in_place and surroundings(status, text) == item.around:
        return list(filter(has_subject, at(status))) or at(status)
    spans = occurrences(status.text, text)
    if span := _likeliest([s for s in spans if any(map(has_subject, at(s)))], status, text, item.around):
        return list(filter(has_subject, at(span)))
    span = _likeliest(spans, status, text, item.around)
    if span is None or 2 * _agreement(span, text, item.around) <= len("".join(item.around)):
        return []
    return at(span) if item.subject is None or item.subject in text else []


def added_finding(item: Correction, record: Extraction, fleet: Fleet) -> Finding | None:
    """None if its words, or those of its part, are no longer in the text."""
    assert item.status and item.meaning and item.around
    text, meaning = record.text, item.meaning
    spans = occurrences(item.status.text, text)
    if item.subject:
        subjects = occurrences(item.subject, text)
        was_beside = item.subject in item.around[0] + item.status.text + item.around[1]
        reach = _AROUND + _PART_REACH if was_beside else len(text)
        spans = [span for span in spans if any(distance(span, subject) <= reach for subject in subjects)]
    if (status := _likeliest(spans, item.status, text, item.around)) is None:
        return None
    finding = Finding(
        subject=nearest(item.subject, text, status) if item.subject else None,
        status=status,
        polarity="positive" if item.state == "healthy" else "negative",
        negated=meaning.negated,
        conjecture=item.state == "suspect",
        rule=BY_ENGINEER + _rule_of(item),
        component=meaning.component,
        parameter=meaning.parameter,
        condition=meaning.condition,
        kind=meaning.kind,
        state="degraded" if item.state == "suspect" else item.state,
        failure_mode=meaning.failure_mode,
        modality=item.modality or "observed",
    )
    if item.asset:
        return _on(finding, item.asset, "named", fleet)
    if own := fleet.tag_of(record):
        return _on(finding, own, "column", fleet)
    tag = record.assets[0] if len(record.assets) == 1 else None if record.asset else fleet.only_asset
    return _on(finding, tag, "sentence" if tag else None, fleet)


def is_same_finding(one: Finding, other: Finding) -> bool:
    """In "seal and bearing worn", two findings share their words and differ in their subjects."""
    differ = one.subject is not None and other.subject is not None and not one.subject.overlaps(other.subject)
    return one.status.overlaps(other.status) and not differ


def _rule_of(item: Correction) -> str:
    return str(item.number) + "".join(f".{name}" for name in ("state", "modality") if getattr(item, name))


def _changed(finding: Finding, item: Correction, text: str, fleet: Fleet) -> Finding:
    earlier = f"{finding.rule}+" if finding.rule.startswith(BY_ENGINEER) else BY_ENGINEER
    finding = replace(finding, rule=earlier + _rule_of(item), confidence=1.0)
    if item.part is not None and item.meaning:
        names = (item.part, *item.part.split()[-1:])
        subject = next(filter(None, (nearest(name, text, finding.status) for name in names)), finding.subject)
        finding = replace(finding, subject=subject, component=item.meaning.component, parameter=item.meaning.parameter)
        finding = replace(finding, context=(), substance=None, location=None, one_of_several=False)
    if item.state:
        finding = _in_state(finding, item)
    if item.modality:
        finding = replace(finding, modality=item.modality)
    return _on(finding, item.asset or finding.asset, "named" if item.asset else finding.tie, fleet)


def _in_state(finding: Finding, item: Correction) -> Finding:
    """A fault made healthy denies its condition. Good news made a fault has a general one, unless it denied one."""
    assert item.meaning
    is_healthy = item.state == "healthy"
    if is_healthy and finding.polarity == "negative" and not finding.negated:
        finding = replace(finding, negated=True)
    elif not is_healthy and finding.polarity == "positive" and finding.negated:
        finding = replace(finding, negated=False)
    elif finding.polarity != ("positive" if is_healthy else "negative"):
        finding = replace(finding, negated=False, condition=item.meaning.condition, kind=item.meaning.kind)
    if is_healthy:
        finding = replace(finding, failure_mode=None, severity=None)
    return replace(
        finding,
        state="degraded" if item.state == "suspect" else item.state,
        polarity="positive" if is_healthy else "negative",
        conjecture=item.state == "suspect",
        demanded=False,
        location=None,
    )
