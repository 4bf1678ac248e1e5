"""An engineer's judgements, and how they change the evidence."""

import hashlib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Literal

from erkb.core.extraction import BY_ENGINEER, ConditionKind, Extraction, Modality, Span
from erkb.diagnosis.evidence import UNDATED, Entry, Evidence, Source, Steps
from erkb.evidence.aliases import Aliases
from erkb.evidence.records import RecordEvidence, evidence_by_asset
from erkb.plant.fleet import Fleet
from erkb.states.questions import Answers

SetState = Literal["healthy", "suspect", "degraded", "failed"]
_TICK = timedelta(microseconds=1)


@dataclass(frozen=True)
class Meaning:
    """What an engineer's words meant by the vocabulary of the day, in a finding's terms."""

    condition: str
    kind: ConditionKind
    negated: bool = False
    failure_mode: str | None = None
    component: str | None = None
    parameter: str | None = None


@dataclass(frozen=True, kw_only=True)
class Deletion:
    record: str
    reason: str | None
    author: str | None
    made: datetime


@dataclass(frozen=True, kw_only=True)
class Correction:
    """A finding is named by its words and those `around` them, so that it is found after an edit or a new reading.

    A state `takes_effect` after all that was known when it was set. `arrived` is the store's revision then.
    A review holds for the text with its `digest`.
    """

    number: int = 0
    kind: Literal["reject_finding", "set_state", "reviewed", "tie_asset", "add_finding", "change_finding"]
    reason: str
    author: str | None = None
    made: datetime
    record: str | None = None
    status: Span | None = None
    subject: str | None = None
    around: tuple[str, str] | None = None
    asset: str | None = None
    alias: str | None = None
    alias_in_texts: bool = False
    part: str | None = None
    state: SetState | None = None
    modality: Modality | None = None
    meaning: Meaning | None = None
    digest: str | None = None
    takes_effect: datetime | None = None
    withdrawn: bool = False
    withdrawn_at: datetime | None = None
    withdrawn_by: str | None = None
    withdrawal_reason: str | None = None
    arrived: int = 0

    def holds_for(self, text: str) -> bool:
        return self.digest is None or self.digest == digest_of(text)

    def withdrawing(self, time: datetime, reason: str | None, author: str | None) -> "Correction":
        reason = (reason or "").strip() or None
        return replace(self, withdrawn=True, withdrawn_at=time, withdrawn_by=author, withdrawal_reason=reason)

    def after(self, deletion: Deletion) -> "Correction":
        """Without the words of its deleted record. Only a taught name stays in force."""
        bare = replace(self, status=None, subject=None, around=None, part=None, meaning=None, digest=None)
        if self.withdrawn:
            return bare
        if self.alias:
            return replace(bare, record=None)
        return bare.withdrawing(deletion.made, "Its record was deleted.", deletion.author)


def digest_of(text: str) -> str:
    return hashlib.sha256(ascii(text).encode()).hexdigest()[:16]


class Corrections:
    """Those in force. `by_asset` has the set states."""

    def __init__(self, corrections: Iterable[Correction] = ()) -> None:
        self.by_record: dict[str, list[Correction]] = {}
        self.by_asset: dict[str, list[Correction]] = {}
        taught, in_texts = {}, []
        for item in corrections:
            if item.withdrawn:
                continue
            if item.record is not None:
                self.by_record.setdefault(item.record, []).append(item)
            if item.asset and item.kind == "set_state":
                self.by_asset.setdefault(item.asset, []).append(item)
            if item.asset and item.alias:
                taught[item.alias] = item.asset
                if item.alias_in_texts:
                    in_texts.append(item.alias)
        self.aliases = Aliases(taught, in_texts)

    def tie_of(self, id: str) -> Correction | None:
        """The last that ties the whole record to an asset."""
        own = reversed(self.by_record.get(id, ()))
        return next((item for item in own if item.kind == "tie_asset" and item.status is None), None)

    def is_reviewed(self, record: Extraction) -> bool:
        """Whoever rejected a record's last fault has read it too. `record` is as corrected."""
        kinds = {item.kind for item in self.by_record.get(record.id, ()) if item.holds_for(record.text)}
        return "reviewed" in kinds or ("reject_finding" in kinds and not any(f.is_fault for f in record.findings))

    def _cited(self, evidence: Evidence, id: str) -> Evidence:
        """With each answer that an engineer gave put down to them."""
        is_corrected = evidence.rule.startswith(BY_ENGINEER)
        numbers = re.findall(r"\d+", evidence.rule) if is_corrected else []
        made = [item for item in self.by_record[id] if str(item.number) in numbers]
        if (tying := self.tie_of(id)) and tying.asset == evidence.place.asset:
            made.insert(0, tying)
        if not made or evidence.steps is None:
            return evidence
        steps = evidence.steps
        for item in made:
            steps = _credited(steps, item)
        is_read = not is_corrected and not evidence.rule.startswith("state.")
        return replace(evidence, steps=steps, rule=f"{BY_ENGINEER}{made[0].number}" if is_read else evidence.rule)

    def reports(self, record: Extraction, answers: Answers, fleet: Fleet, arrived: float) -> dict[str, RecordEvidence]:
        """The record's evidence on each asset, placed before or after each state that was set there."""
        reports = evidence_by_asset(record, answers, fleet)
        for tag, report in reports.items() if record.id in self.by_record else ():
            found, after = (tuple(self._cited(e, record.id) for e in own) for own in (report.found, report.after))
            reports[tag] = replace(report, found=found, after=after)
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


def _credited(steps: Steps, item: Correction) -> Steps:
    who, which = item.author or "an engineer", f"(correction {item.number})"
    if item.asset:
        steps = replace(steps, asset=f"{who} tied it to the asset {which}")
    if item.kind == "add_finding":
        return replace(steps, observation=f"{steps.observation}: {who} added it {which}")
    if item.modality:
        steps = replace(steps, observation=f"{steps.observation}: {who} marked it as {item.modality} {which}")
    changed = " and ".join(name for name in ("part", "state") if getattr(item, name) is not None)
    if changed:
        steps = replace(steps, reach="; ".join(filter(None, (steps.reach, f"{who} set its {changed} {which}"))))
    return steps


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
