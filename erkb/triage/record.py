"""How pressing a record is, and why."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from erkb.assessment.result import Cause
from erkb.core.extraction import Action, Extraction, Finding
from erkb.core.plain import plain
from erkb.diagnosis.policy import WORST_FIRST, State
from erkb.triage.plant_state import Effect
from erkb.triage.priority import Facts, TriagePolicy, TriagePriority

_CAUSES_SHOWN = 5


@dataclass(frozen=True)
class AssetChange:
    tag: str
    elements: tuple[str, ...]
    state_before: State
    state_after: State
    margin_before: float
    margin_after: float


@dataclass(frozen=True)
class SystemChange:
    margin_before: float
    margin_after: float
    healthy_margin: float


@dataclass(frozen=True)
class WorkDone:
    record: str
    time: datetime | None
    work: str


@dataclass(frozen=True)
class SimilarRecord:
    """`done` is its own completed work, or else the next repair of that part on that asset."""

    id: str
    text: str
    asset: str | None
    time: datetime | None
    part: str | None
    condition: str
    done: tuple[WorkDone, ...]


@dataclass(frozen=True)
class Triage:
    record: Extraction
    priority: TriagePriority
    changes: tuple[AssetChange, ...]
    system: SystemChange | None
    causes: tuple[Cause, ...]
    similar: tuple[SimilarRecord, ...]

    def to_dict(self) -> dict[str, Any]:
        """The record as `erkb extract` prints it, with the other fields beside its own."""
        return self.record.to_dict() | {name: plain(value) for name, value in vars(self).items() if name != "record"}


def doubts_about(record: Extraction) -> list[str]:
    """Why a person should read it."""
    faults = [finding for finding in record.findings if finding.polarity == "negative"]
    if not record.actions and not any(finding.state for finding in record.findings):
        return ["No condition or work was recognised in it, so a person should read it."]
    if any(finding.asset is None for finding in faults):
        return ["A fault could not be tied to an asset, so its effect on the margin is not known."]
    if record.unknown_words and not faults:
        return [f"It may report a fault in words that are not known: {', '.join(record.unknown_words[:5])}."]
    return []


def triage(record: Extraction, effect: Effect, similar: Sequence[SimilarRecord], policy: TriagePolicy) -> Triage:
    own = [
        (fault, report) for fault in effect.open_faults for report in fault.evidence if report.source.id == record.id
    ]
    states = [(report.state, fault.place.counts) for fault, report in own]
    untied = [f for f in record.findings if f.asset is None and f.polarity == "negative"]
    states += [("suspect" if f.conjecture else f.state or "suspect", True) for f in untied]
    state, lowers_margin = min(
        states, key=lambda pair: (not pair[1], WORST_FIRST.index(pair[0])), default=(None, False)
    )
    system = SystemChange(*effect.system) if effect.system else None
    share, drop = _shares(system)
    earlier = Counter((other.asset, other.part, other.condition) for other in similar)
    repeats = max(
        (earlier[f.asset, f.element or f.component, f.condition] for f in record.findings if f.asset), default=0
    )
    requests = record.status in (None, "open") and any(
        action.remedy != "none" and not (action.completed or action.negated) for action in record.actions
    )
    priority = policy.judge(Facts(state, lowers_margin, share, drop, repeats, requests), doubts_about(record))

    places = {(fault.place.asset, fault.place.name) for fault, _ in own}
    episodes = (e for e in effect.episodes if any((a.asset, a.element) in places and a.open for a in e.anomalies))
    causes = sorted((cause for episode in episodes for cause in episode.causes), key=lambda cause: -cause.score)
    items: list[Finding | Action] = [*record.findings, *record.actions]
    changes = []
    for tag, after in effect.after.items():
        elements = dict.fromkeys(filter(None, (item.element or item.component for item in items if item.asset == tag)))
        before = effect.before[tag]
        changes.append(AssetChange(tag, tuple(elements), before.state, after.state, before.margin, after.margin))
    return Triage(record, priority, tuple(changes), system, tuple(causes[:_CAUSES_SHOWN]), tuple(similar))


def _shares(system: SystemChange | None) -> tuple[float | None, float | None]:
    if system is None or not 0 < system.healthy_margin < float("inf"):
        return None, None
    drop = system.margin_before - system.margin_after
    return system.margin_after / system.healthy_margin, drop / system.healthy_margin
