"""An engineer's judgements, and how they change the evidence."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Literal

from erkb.core.extraction import Extraction, Finding, Span
from erkb.diagnosis.evidence import UNDATED, Entry, Evidence, Source
from erkb.evidence.records import RecordEvidence, evidence_by_asset
from erkb.plant.fleet import Fleet
from erkb.states.questions import Answers

SetState = Literal["healthy", "suspect", "degraded", "failed"]
_TICK = timedelta(microseconds=1)


@dataclass(frozen=True, kw_only=True)
class Correction:
    """A rejected finding is named by its words, so that it is still found after the record is read again.

    A state `takes_effect` after all that was known when it was set. `arrived` is the store's revision then.
    """

    number: int = 0
    kind: Literal["reject_finding", "set_state", "reviewed"]
    reason: str
    author: str | None = None
    made: datetime
    record: str | None = None
    status: Span | None = None
    subject: str | None = None
    asset: str | None = None
    state: SetState | None = None
    takes_effect: datetime | None = None
    withdrawn: bool = False
    arrived: int = 0

    def rejects(self, record: Extraction) -> list[Finding]:
        if (status := self.status) is None:
            return []
        same_subject = [f for f in record.findings if (f.subject and f.subject.text) == self.subject]
        if record.text[status.start : status.end] != status.text:  # an edit has moved the words
            return [finding for finding in same_subject if finding.status.text == status.text]
        there = [finding for finding in record.findings if finding.status.overlaps(status)]
        return [finding for finding in there if finding in same_subject] or there


class Corrections:
    """Those in force."""

    def __init__(self, corrections: Iterable[Correction] = ()) -> None:
        self.by_record: dict[str, list[Correction]] = {}
        self.by_asset: dict[str, list[Correction]] = {}
        for item in corrections:
            if not item.withdrawn:
                among, name = (self.by_asset, item.asset) if item.asset else (self.by_record, item.record)
                among.setdefault(name or "", []).append(item)

    def rejected(self, record: Extraction) -> list[Finding]:
        return [finding for item in self.by_record.get(record.id, ()) for finding in item.rejects(record)]

    def applied(self, record: Extraction) -> Extraction:
        rejected = self.rejected(record)
        return replace(record, findings=tuple(f for f in record.findings if f not in rejected)) if rejected else record

    def is_reviewed(self, record: Extraction) -> bool:
        return any(item.kind == "reviewed" for item in self.by_record.get(record.id, ()))

    def reports(self, record: Extraction, answers: Answers, fleet: Fleet, arrived: float) -> dict[str, RecordEvidence]:
        """The record's evidence on each asset, placed before or after each state that was set there."""
        reports = evidence_by_asset(record, answers, fleet)
        if self.is_reviewed(record):
            reports = {tag: report.reviewed() for tag, report in reports.items()}
        for tag in reports.keys() & self.by_asset.keys():
            for item in self.by_asset[tag]:
                reports[tag] = _placed(reports[tag], arrived, item)
        return reports

    def entries(self, tag: str, fleet: Fleet) -> Iterator[Entry]:
        """A set state closes every open fault, and then opens its own unless it is healthy."""
        for item in self.by_asset.get(tag, ()):
            state = item.state or "healthy"
            text = f"Set to {state}{f' by {item.author}' if item.author else ''}: {item.reason}"
            clearing = Evidence(
                source=Source(f"correction {item.number}", text, item.made),
                effect="replacement",
                place=fleet.parts_of(tag).itself,
                condition="state set by an engineer",
                kind="damage",
                state="healthy",
                margin=fleet.policy.margin("healthy"),
                rule="state.set",
                subject=(0, 0),
                status=(text.index(state), text.index(state) + len(state)),
            )
            fault = replace(clearing, effect="fault", state=state, margin=fleet.policy.margin(state))
            yield Entry(_moment_of(item), (clearing,) if state == "healthy" else (clearing, fault))


def _placed(report: RecordEvidence, arrived: float, setting: Correction) -> RecordEvidence:
    """Where its date cannot tell, a record's arrival says whether it comes before a set state or after."""
    when = _moment_of(setting)
    if arrived < setting.arrived and report.time == UNDATED:
        return replace(report, time=when - _TICK, done_at=when - _TICK)
    cannot_tell = report.time.date() == when.date() or _is_misdated(setting)
    if arrived > setting.arrived and cannot_tell and report.time <= when:
        later = when + _TICK
        return replace(report, time=later, done_at=max(report.done_at, later))
    return report


def _is_misdated(setting: Correction) -> bool:
    """The first release let a mistyped record put a set state years after the day that it was made."""
    return setting.takes_effect is not None and setting.takes_effect - setting.made > timedelta(days=1)


def _moment_of(item: Correction) -> datetime:
    """The time at which a set state takes effect.

    Several may be set on the same evidence, so the later is put a few microseconds later. Three apart leaves
    one free on each side, for records that must come just before or just after it.
    """
    time = item.made if item.takes_effect is None or _is_misdated(item) else item.takes_effect
    return time + 3 * item.number * _TICK
