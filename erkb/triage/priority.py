"""How pressing a record is. Its own page and the queue both ask here, so they agree."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from math import inf
from typing import Literal, get_args

from erkb.core.extraction import Extraction, Finding, Severity
from erkb.core.schema import Strict
from erkb.diagnosis.policy import State
from erkb.states.ledger import Ledger
from erkb.states.questions import Answers
from erkb.states.understanding import doubts_about, unplaced_faults
from erkb.triage.backup import Backup, Downtime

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


@dataclass(frozen=True)
class ReportedFault:
    """An open fault, apart from any system. `sources` are the records, sensors and corrections that reported it.

    `came_later` is when it opened, if that was after the asset's first worst fault did.
    """

    fault: OpenFault
    sources: tuple[str, ...]
    is_worst: bool
    came_later: datetime | None


def reported_faults(ledger: Ledger, is_wanted: Callable[[str], bool]) -> tuple[ReportedFault, ...]:
    """With only the sources that are wanted."""
    faults = [fault for fault in ledger.open_faults if fault.current.rule != "state.leading_candidate"]
    found = []
    for fault in faults:
        report, place = fault.current, fault.place
        repeats = ledger.times_reported[place, report.condition] - 1
        facts = OpenFault(
            place.asset, place.name, report.condition, report.state, place.counts, report.severity, repeats=repeats
        )
        sources = tuple(filter(is_wanted, dict.fromkeys(evidence.source.id for evidence in fault.evidence)))
        is_worst = place.counts and report.margin == faults[0].current.margin
        found.append(ReportedFault(facts, sources, is_worst, fault.opened if fault.opened > faults[0].opened else None))
    return tuple(found)


@dataclass(frozen=True)
class PlaceInSystem:
    """What an asset means to one system. `name` is set if the plant has several."""

    shares: SystemShares | None = None
    backup: Backup = field(default_factory=Backup)
    name: str | None = None

    @classmethod
    def of_none(cls, downtime: Downtime | None) -> "PlaceInSystem":
        """For an asset that is in no system."""
        return cls(backup=Backup(down_since=downtime.latest if downtime else None))

    def weigh(self, reported: ReportedFault) -> OpenFault:
        """What the system has lost is put down to the asset's worst fault."""
        shares, backup = self.shares, self.backup
        if not reported.is_worst:
            shares = shares and replace(shares, lost=0.0)
            backup = replace(backup, taken_from=None, already_down="", lost=())
        elif backup.down_since and reported.came_later and reported.came_later > backup.down_since:
            backup = replace(backup, taken_from=None, already_down=f"{reported.fault.asset} is already down.")
        return replace(reported.fault, system=shares, backup=backup, system_name=self.name)


@dataclass(frozen=True, slots=True)
class Concerns:
    """What bears on a record's priority, besides the faults that it leaves open on assets."""

    unplaced: tuple[OpenFault, ...] = ()
    requests_work: bool = False
    doubts: tuple[str, ...] = ()

    @classmethod
    def of(cls, record: Extraction, answers: Answers, is_reviewed: bool) -> "Concerns":
        unplaced = (
            OpenFault(None, "", item.condition, "suspect" if item.conjecture else item.state, True, item.severity)
            for item in (fault.item for fault in unplaced_faults(answers))
            if isinstance(item, Finding)
        )
        asks = (action.remedy != "none" and not (action.completed or action.negated) for action in record.actions)
        requests_work = record.status in (None, "open") and record.work_type != "preventive" and any(asks)
        return cls(tuple(unplaced), requests_work, () if is_reviewed else tuple(doubts_about(record, answers)))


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

    def judge(self, open_faults: Sequence[OpenFault], concerns: Concerns) -> TriagePriority:
        """A record's priority, from the open faults that it reported. Where there is doubt, it is never low."""
        faults, requests_work, doubts = [*open_faults, *concerns.unplaced], concerns.requests_work, concerns.doubts
        rules = [rule for rule in self.priorities if not (doubts and rule.level == "low")]
        held = [(rule, fault) for rule in rules for fault in faults or [_NO_FAULT] if rule.holds(fault, requests_work)]
        level: Level = min((rule.level for rule, _ in held), key=LEVELS.index, default="review" if doubts else "low")
        grounds = (rule.reason_for(fault) for rule, fault in held if rule.level == level)
        remarks = (remark for fault in faults if fault.lowers_margin for remark in fault.backup.remarks)
        reasons = (*dict.fromkeys([*grounds, *remarks]), *doubts)
        return TriagePriority(level, reasons or ("It leaves no fault open.",), bool(doubts))
