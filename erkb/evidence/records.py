"""From an extracted record to evidence on each asset that it concerns, and when that evidence takes effect."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import lru_cache

from erkb.core.dates import comparable
from erkb.core.extraction import Action, Extraction, Finding, Span
from erkb.diagnosis.evidence import UNDATED, Entry, Evidence, Offsets, Place, Source
from erkb.diagnosis.policy import State
from erkb.plant.fleet import Fleet

_SENTENCE_END = re.compile(r"[.!?]\s|\n")


@dataclass(frozen=True, slots=True)
class RecordEvidence:
    """One record on one asset: what was `found`, what holds `after` its work, and work that is only `requested`."""

    time: datetime
    done_at: datetime
    found: tuple[Evidence, ...]
    after: tuple[Evidence, ...]
    requested: tuple[Evidence, ...]
    may_be_done: bool  # the source does not say whether the order was completed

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


def evidence_by_asset(record: Extraction, fleet: Fleet) -> dict[str, RecordEvidence]:
    items: list[Finding | Action] = [*record.findings, *record.actions]
    source = Source(record.id, record.text, record.time)
    return {tag: _on_asset(record, source, tag, fleet) for tag in dict.fromkeys(i.asset for i in items if i.asset)}


def _on_asset(record: Extraction, source: Source, tag: str, fleet: Fleet) -> RecordEvidence:
    actions = [action for action in record.actions if action.asset == tag]
    order_done = record.status == "completed" or (record.finished is not None and record.status != "cancelled")
    # An order that reports some work as done and other work as still needed has not done the latter.
    reports_work = any(action.completed for action in actions)
    remedies = [action for action in actions if action.remedy != "none" and not action.negated]
    done = [a for a in remedies if a.completed or (order_done and not (a.deferred and reports_work))]
    repairs = [_repair(action, source, fleet) for action in done]

    found: list[Evidence] = []
    later: list[Evidence] = []
    for finding in record.findings:
        if finding.asset == tag and (evidence := _observation(finding, record, source, fleet)):
            follows = bool(done) if evidence.effect == "health" else _outlasts(finding, done, record)
            (later if follows else found).append(evidence)

    faults = [item for item in found if item.effect == "fault"]
    if done:
        parts = fleet.parts_of(tag)
        unplaced = any(action.object is None for action in done)
        symptoms = [fault for fault in faults if fault.kind != "damage"]
        explained = [f for f in symptoms if f.place.is_asset or any(parts.can_cause(r.place, f.place) for r in repairs)]
        closures = [_closure(fault, "state.repaired_with_it") for fault in (faults if unplaced else explained)]
    else:  # a completed order for a fault has dealt with it, unless all it did was look
        closures = [_closure(fault, "state.order_completed") for fault in faults if order_done and not actions]

    placed = [repair for action, repair in zip(done, repairs, strict=True) if action.object is not None]
    requested = [_repair(action, source, fleet) for action in remedies if action not in done and action.object]
    time = comparable(record.time) if record.time else None
    finished = comparable(record.finished) if record.finished else None
    begun = time or finished or UNDATED
    return RecordEvidence(
        time=begun,
        done_at=max(finished or begun, begun),
        found=tuple(found),
        after=(*placed, *closures, *later),
        requested=tuple(replace(repair, rule="state.closed_after") for repair in requested),
        may_be_done=record.status is None and record.finished is None,
    )


def _outlasts(finding: Finding, done: list[Action], record: Extraction) -> bool:
    """Whether a fault is there after the record's own repairs, as against being what they fixed."""
    for action in done:
        if any(
            r.kind == "before" and r.source.overlaps(action.action) and r.target.overlaps(finding.status)
            for r in record.relations
        ):
            return True
    worded = [action.action.end for action in done if action.completed]
    if not worded or max(worded) > finding.status.start or finding.as_found:
        return False
    is_cause = any(r.kind == "cause" and r.source.overlaps(finding.status) for r in record.relations)
    between = record.text[max(worded) : finding.status.start]
    return finding.persists or (not is_cause and bool(_SENTENCE_END.search(between)))


@lru_cache(maxsize=10_000)
def _shared(offsets: Offsets) -> Offsets:
    """Short texts give the same few pairs, and a million records need not each have their own."""
    return offsets


def _offsets(span: Span | None) -> Offsets | None:
    return _shared((span.start, span.end)) if span else None


def _observation(finding: Finding, record: Extraction, source: Source, fleet: Fleet) -> Evidence | None:
    place = fleet.place(finding)
    ruled_out = any(r.kind == "not_cause" and r.source.overlaps(finding.status) for r in record.relations)
    if place is None or finding.state is None or (ruled_out and finding.conjecture):
        return None
    implicated = finding.location == "near"  # found beside it, not on it
    state: State = "suspect" if (finding.conjecture or implicated) and finding.state != "healthy" else finding.state
    return Evidence(
        source=source,
        effect="health" if state == "healthy" else "fault",
        place=place,
        condition=finding.condition,
        kind=finding.kind,
        state=state,
        margin=fleet.policy.margin(state, finding.severity),
        rule=finding.rule,
        status=_offsets(finding.status),
        subject=_offsets(finding.subject),
        cue=_offsets(finding.cue),
        conjecture=finding.conjecture or implicated,
        caused_by=_stated_causes(finding, record, "cause", fleet),
        not_caused_by=_stated_causes(finding, record, "not_cause", fleet),
    )


def _stated_causes(effect: Finding, record: Extraction, kind: str, fleet: Fleet) -> tuple[Place, ...]:
    places: list[Place | None] = []
    for relation in record.relations:
        if relation.kind == kind and relation.target.overlaps(effect.status):
            named = [fleet.place(finding) for finding in record.findings if finding.status.overlaps(relation.source)]
            tag = relation.source_asset or effect.asset
            if not named and tag and (relation.source_component or relation.source_asset):
                named = [fleet.parts_of(tag).locate(relation.source_component)[0]]
            places += named
    return tuple(place for place in dict.fromkeys(places) if place is not None)


def _repair(action: Action, source: Source, fleet: Fleet) -> Evidence:
    place = fleet.place(action)
    assert place is not None
    return Evidence(
        source=source,
        effect="replacement" if action.remedy == "replace" else "repair",
        place=place,
        condition=action.work,
        kind="damage",
        state="healthy",
        margin=fleet.policy.margin("healthy"),
        rule=action.rule,
        status=_offsets(action.action),
        subject=_offsets(action.object),
    )


def _closure(fault: Evidence, rule: str) -> Evidence:
    return replace(fault, effect="closure", state="healthy", margin=1.0, rule=rule, conjecture=False)
