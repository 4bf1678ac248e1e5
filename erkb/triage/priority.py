"""How pressing a record is. Its own page and the queue both ask here, so they agree."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from math import inf
from typing import Literal, get_args

from erkb.core.extraction import Extraction, Finding, Severity
from erkb.core.schema import Strict
from erkb.diagnosis.policy import State
from erkb.states.ledger import Ledger
from erkb.states.questions import Answers
from erkb.states.understanding import doubts_about, unplaced_faults
from erkb.triage.backup import Backup

Level = Literal["urgent", "high", "review", "medium", "low"]
LEVELS: tuple[Level, ...] = get_args(Level)


@dataclass(frozen=True)
class SystemShares:
    """As shares of the healthy system margin: what is left, and what restoring one asset would bring back."""

    left: float
    lost: float

    @classmethod
    def of(cls, margin: float, gain: float, healthy: float) -> "SystemShares | None":
        return cls(round(margin / healthy, 9), round(gain / healthy, 9)) if 0 < healthy < inf else None


@dataclass(frozen=True)
class OpenFault:
    """What the priority rules ask of a fault. `repeats` counts the other records of it, on this asset.

    A fault is given once for each system that its asset is in. `system_name` is set if the plant has several.
    """

    asset: str | None
    place: str
    condition: str
    state: State | None
    lowers_margin: bool
    severity: Severity | None = None
    system: SystemShares | None = None
    repeats: int = 0
    backup: Backup = field(default_factory=Backup)
    system_name: str | None = None


def open_faults_of(
    ledger: Ledger, system: SystemShares | None, backup: Backup, system_name: str | None = None
) -> dict[str, list[OpenFault]]:
    """By the id of each record that reported them. What the system has lost is put down to the asset's worst."""
    by_record: dict[str, list[OpenFault]] = {}
    faults = [fault for fault in ledger.open_faults if fault.current.rule != "state.leading_candidate"]
    for fault in faults:
        report, place = fault.current, fault.place
        is_worst = place.counts and report.margin == faults[0].current.margin
        own = backup if is_worst else replace(backup, taken_from=None, already_down="", lost=())
        if is_worst and backup.down_since and fault.opened > max(backup.down_since, faults[0].opened):
            own = replace(own, taken_from=None, already_down=f"{place.asset} is already down.")
        facts = OpenFault(
            asset=place.asset,
            place=place.name,
            condition=report.condition,
            state=report.state,
            lowers_margin=place.counts,
            severity=report.severity,
            system=system if is_worst or system is None else replace(system, lost=0.0),
            repeats=ledger.times_reported[place, report.condition] - 1,
            backup=own,
            system_name=system_name,
        )
        for id in dict.fromkeys(evidence.source.id for evidence in fault.evidence):
            by_record.setdefault(id, []).append(facts)
    return by_record


class PriorityRule(Strict):
    level: Literal["urgent", "high", "medium", "low"]
    reason: str
    state: tuple[State, ...] | None = None
    condition: tuple[str, ...] | None = None
    severity: Severity | None = None
    lowers_margin: bool | None = None
    system_share_at_most: float | None = None
    system_share_above: float | None = None
    system_drop_at_least: float | None = None
    repeats_at_least: int = 0
    requests_work: bool | None = None
    takes_last_backup: bool | None = None
    has_lost_backup: bool | None = None

    def reason_for(self, fault: OpenFault) -> str:
        """It names the system, if the rule asks about one and the plant has several."""
        shares = self.system_share_at_most, self.system_share_above, self.system_drop_at_least
        is_about_system = any(share is not None for share in shares) or self.takes_last_backup or self.has_lost_backup
        return f"In {fault.system_name}: {self.reason}" if fault.system_name and is_about_system else self.reason

    def holds(self, fault: OpenFault, requests_work: bool) -> bool:
        share, drop, system = self.system_share_at_most, self.system_drop_at_least, fault.system
        return (
            (self.state is None or fault.state in self.state)
            and (self.condition is None or fault.condition in self.condition)
            and self.severity in (None, fault.severity)
            and self.lowers_margin in (None, fault.lowers_margin)
            and self.requests_work in (None, requests_work)
            and (share is None or (system is not None and system.left <= share))
            and (self.system_share_above is None or (system is not None and system.left > self.system_share_above))
            and (drop is None or (system is not None and system.lost >= drop))
            and fault.repeats >= self.repeats_at_least
            and self.takes_last_backup in (None, fault.backup.taken_from is not None)
            and self.has_lost_backup in (None, fault.backup.missing_in is not None)
        )


@dataclass(frozen=True)
class TriagePriority:
    level: Level
    reasons: tuple[str, ...]
    needs_review: bool


_NO_FAULT = OpenFault(None, "", "", None, False)


class TriagePolicy(Strict):
    priorities: tuple[PriorityRule, ...]

    def judge(
        self, faults: Sequence[OpenFault], requests_work: bool = False, doubts: Sequence[str] = ()
    ) -> TriagePriority:
        """Where there is doubt, a record is never low."""
        rules = [rule for rule in self.priorities if not (doubts and rule.level == "low")]
        held = [(rule, fault) for rule in rules for fault in faults or [_NO_FAULT] if rule.holds(fault, requests_work)]
        level: Level = min((rule.level for rule, _ in held), key=LEVELS.index, default="review" if doubts else "low")
        grounds = (rule.reason_for(fault) for rule, fault in held if rule.level == level)
        remarks = (remark for fault in faults if fault.lowers_margin for remark in fault.backup.remarks)
        reasons = (*dict.fromkeys([*grounds, *remarks]), *doubts)
        return TriagePriority(level, reasons or ("It leaves no fault open.",), bool(doubts))

    def of_record(
        self, record: Extraction, answers: Answers, faults: Sequence[OpenFault], is_reviewed: bool
    ) -> TriagePriority:
        """`faults` are the open ones that it reported."""
        unplaced = [
            OpenFault(None, "", item.condition, "suspect" if item.conjecture else item.state, True, item.severity)
            for item in (fault.item for fault in unplaced_faults(answers))
            if isinstance(item, Finding)
        ]
        asks = (action.remedy != "none" and not (action.completed or action.negated) for action in record.actions)
        requests_work = record.status in (None, "open") and record.work_type != "preventive" and any(asks)
        doubts = [] if is_reviewed else doubts_about(record, answers)
        return self.judge([*faults, *unplaced], requests_work, doubts)
