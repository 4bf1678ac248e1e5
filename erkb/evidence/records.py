"""From a record's judged statements to evidence on each asset, and when that evidence takes effect."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import lru_cache
from typing import TypeVar

from erkb.core.dates import comparable, is_future
from erkb.core.extraction import Extraction, Finding, Span
from erkb.diagnosis.evidence import UNDATED, Entry, Evidence, Offsets, Source, Steps
from erkb.plant.fleet import Fleet
from erkb.states.ledger import CANCELLED
from erkb.states.proof import Outcome
from erkb.states.questions import Answers, places_of
from erkb.states.statement import Judged
from erkb.states.understanding import unplaced_faults, why_not_understood

_MOST_CANDIDATES = 8  # words that fit more assets than this cast no doubt on any one
_CLOSED_UNREPAIRED = "An order that found a fault was closed with no repair recorded."
_Shared = TypeVar("_Shared", Offsets, Steps)


@dataclass(frozen=True, slots=True)
class RecordEvidence:
    """One record on one asset: what was `found`, what holds `after` its work, and work that is only `requested`."""

    time: datetime
    done_at: datetime
    found: tuple[Evidence, ...]
    after: tuple[Evidence, ...] = ()
    requested: tuple[Evidence, ...] = ()
    may_be_done: bool = False  # the source does not say whether the order was completed

    def entries(self, as_of: datetime, assumed_done_by: datetime, lapse: timedelta | None) -> Iterator[Entry]:
        if self.found:
            yield Entry(self.time, self.found)
        if self.after and (self.done_at <= as_of or self.done_at == UNDATED):
            yield Entry(self.done_at, self.after)
        if lapse is not None and self.is_assumed_done(assumed_done_by, lapse):
            faults = [item for item in (*self.found, *self.after) if item.effect == "fault"]
            if closing := (*self.requested, *(_closure(fault, "state.closed_after") for fault in faults)):
                yield Entry(self.time + lapse, closing, covers=self.time)

    def is_assumed_done(self, latest: datetime, lapse: timedelta) -> bool:
        return self.may_be_done and self.time != UNDATED and latest - self.time >= lapse

    def reviewed(self) -> "RecordEvidence":
        """Without its doubts, once a person has read the record."""

        def settled(evidence: tuple[Evidence, ...]) -> tuple[Evidence, ...]:
            return tuple(replace(item, doubt=None) for item in evidence if item.effect != "doubt")

        return replace(self, found=settled(self.found), after=settled(self.after))


def has_progress(record: Extraction) -> bool:
    """Whether the source says if the order was completed."""
    return record.status is not None or record.finished is not None


def times_of(record: Extraction) -> list[datetime]:
    """When it was raised and finished. A date in the future is a slip, and is left out."""
    return [comparable(time) for time in (record.time, record.finished) if time and not is_future(time)]


def evidence_by_asset(record: Extraction, answers: Answers, fleet: Fleet) -> dict[str, RecordEvidence]:
    source, times = Source(record.id, record.text, record.time), times_of(record) or [UNDATED]
    blank = RecordEvidence(times[0], max(times), (), may_be_done=not has_progress(record))
    found = {}
    for tag, (ordered, outcome) in answers.by_asset.items():
        own = found[tag] = _on_asset(blank, ordered, outcome, record, source, fleet)
        if outcome.temporary:
            found[tag] = replace(own, after=(*own.after, _patch(source, tag, outcome.temporary, fleet)))
    for tag, reason, span in _doubts(record, answers, fleet):
        own = found.get(tag, blank)
        found[tag] = replace(own, found=(*own.found, _doubt(source, tag, reason, span, fleet)))
    return found


def _on_asset(
    blank: RecordEvidence, ordered: Sequence[Judged], outcome: Outcome, record: Extraction, source: Source, fleet: Fleet
) -> RecordEvidence:
    evidence = {statement: _evidence(statement, record, source, fleet) for statement in ordered}
    counted = [statement for statement in ordered if statement.counts]
    is_work = (s.is_work or s.proof == "restoration" for s in counted)
    start = next((n for n, begins in enumerate(is_work) if begins), len(counted))
    closures = [_closure(evidence[fault], "state.order_completed", outcome.only_looked) for fault in outcome.closed]
    after = [evidence[statement] for statement in counted[start:]]
    # Closing comes straight after the work, so that it spares a fault that came back.
    last_repair = max((n for n, item in enumerate(after, 1) if item.effect in ("repair", "replacement")), default=0)
    after[last_repair:last_repair] = closures
    if outcome.only_looked and not after[len(closures) :] and (unrepaired := [c for c in closures if c.place.counts]):
        after.append(_doubt(source, unrepaired[0].place.asset, _CLOSED_UNREPAIRED, unrepaired[0].status, fleet))
    return replace(
        blank,
        found=tuple(evidence[statement] for statement in counted[:start]),
        after=tuple(after),
        requested=tuple(
            replace(evidence[s], rule="state.closed_after") for s in outcome.requested if evidence[s].subject
        ),
    )


def _doubts(record: Extraction, answers: Answers, fleet: Fleet) -> Iterator[tuple[str, str, Offsets | None]]:
    """The assets that the record may be bad news for, though no fault could be put on them."""
    seen = set()
    for fault in unplaced_faults(answers):
        if len(tags := fault.item.candidates) <= _MOST_CANDIDATES and tags not in seen:
            seen.add(tags)
            reason = f"A reported fault may be this asset's: the words fit {' and '.join(tags)}."
            yield from ((tag, reason, _offsets(fault.span)) for tag in tags)
    if record.work_type == "corrective" and record.status in (None, "open") and why_not_understood(record, answers):
        own = fleet.tag_of(record)
        for tag in [own] if own else record.assets[:_MOST_CANDIDATES]:
            yield tag, "A corrective order is open, and no fault was read in it.", None


@lru_cache(maxsize=10_000)
def _shared(value: _Shared) -> _Shared:
    """Short texts give the same few values, and a million records need not each have their own."""
    return value


def _offsets(span: Span | None) -> Offsets | None:
    return _shared((span.start, span.end)) if span else None


def _evidence(statement: Judged, record: Extraction, source: Source, fleet: Fleet) -> Evidence:
    item, place = statement.item, statement.place
    assert place is not None
    evidence = Evidence(
        source=source,
        effect="health",
        place=place,
        condition=statement.condition,
        kind="damage",
        state="healthy",
        margin=fleet.policy.margin("healthy"),
        rule=item.rule,
        status=_offsets(statement.span),
        proof=statement.proof,
        after_repair=statement.after_repair,
        dated=statement.time,
        steps=_shared(statement.steps),
    )
    if not isinstance(item, Finding):
        is_routine = record.work_type == "preventive"
        if item.remedy == "replace":
            return replace(evidence, effect="replacement", subject=_offsets(item.object), is_routine=is_routine)
        return replace(evidence, effect="repair", subject=_offsets(item.object), is_routine=is_routine)
    evidence = replace(evidence, kind=item.kind, subject=_offsets(item.subject), cue=_offsets(item.cue))
    if not statement.is_fault:
        return evidence
    assert statement.state is not None
    return replace(
        evidence,
        effect="fault",
        state=statement.state,
        margin=fleet.policy.margin(statement.state, item.severity),
        severity=item.severity,
        conjecture=statement.state == "suspect",
        within=(*(item.component or "").split()[:-1], *(phrase.rpartition(" ")[2] for phrase in item.context)),
        caused_by=places_of(statement.causes),
        not_caused_by=statement.ruled_out,
        explains=statement.explains,
        is_incidental=statement.is_incidental,
        doubt=_doubt_of(statement, record),
    )


def _doubt_of(fault: Judged, record: Extraction) -> str | None:
    is_misdated = record.time is not None and is_future(record.time)
    doubt = "A fault is dated in the future, so it counts as current." if is_misdated else fault.doubt
    if record.status == "cancelled" and fault.place and fault.place.counts:
        return f"{doubt} {CANCELLED}" if doubt else CANCELLED
    return doubt


def _closure(fault: Evidence, rule: str, own_report_only: bool = False) -> Evidence:
    closure = replace(fault, effect="closure", state="healthy", margin=1.0, rule=rule, conjecture=False)
    return replace(closure, own_report_only=own_report_only, dated=None, doubt=None)


def _patch(source: Source, tag: str, words: Span, fleet: Fleet) -> Evidence:
    place, margin = fleet.parts_of(tag).itself, fleet.policy.margin("healthy")
    patch = Evidence(source, "health", place, "temporary repair", "damage", "healthy", margin, "state.temporary_repair")
    return replace(patch, status=_offsets(words), proof="temporary")


def _doubt(source: Source, tag: str, reason: str, words: Offsets | None, fleet: Fleet) -> Evidence:
    place, margin = fleet.parts_of(tag).itself, fleet.policy.margin("unknown")
    return Evidence(source, "doubt", place, "", "symptom", "unknown", margin, "state.doubt", words, doubt=reason)
