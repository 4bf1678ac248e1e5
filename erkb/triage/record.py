"""What triage says of one record."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from erkb.assessment.result import Cause
from erkb.core.extraction import Action, Extraction, Finding
from erkb.core.plain import plain
from erkb.diagnosis.policy import State
from erkb.triage.effect import Effect
from erkb.triage.priority import TriagePriority
from erkb.triage.similar import SimilarRecord
from erkb.triage.system_change import SystemChange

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
class Triage:
    """`systems` are those of the record's assets, worst first, and `system` is the first of them."""

    record: Extraction
    priority: TriagePriority
    changes: tuple[AssetChange, ...]
    system: SystemChange | None
    systems: tuple[SystemChange, ...]
    causes: tuple[Cause, ...]
    similar: tuple[SimilarRecord, ...]

    def to_dict(self) -> dict[str, Any]:
        """The record as `erkb extract` prints it, with the other fields beside its own."""
        return self.record.to_dict() | {name: plain(value) for name, value in vars(self).items() if name != "record"}


def triage(record: Extraction, effect: Effect, similar: Sequence[SimilarRecord], priority: TriagePriority) -> Triage:
    places = {(fault.asset, fault.place) for fault in effect.open_faults}
    episodes = (e for e in effect.episodes if any((a.asset, a.element) in places and a.open for a in e.anomalies))
    causes = sorted((cause for episode in episodes for cause in episode.causes), key=lambda cause: -cause.share)
    items: list[Finding | Action] = [*record.findings, *record.actions]
    changes = []
    for tag, after in effect.after.items():
        elements = dict.fromkeys(filter(None, (item.element or item.component for item in items if item.asset == tag)))
        before = effect.before[tag]
        changes.append(AssetChange(tag, tuple(elements), before.state, after.state, before.margin, after.margin))
    worst = effect.systems[0] if effect.systems else None
    return Triage(
        record, priority, tuple(changes), worst, effect.systems, tuple(causes[:_CAUSES_SHOWN]), tuple(similar)
    )
