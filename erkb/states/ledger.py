"""One asset's faults over time: each is opened by an observation, and closed only by proof."""

from collections import Counter
from collections.abc import Callable, Iterable
from copy import copy
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from operator import attrgetter

from erkb.diagnosis.evidence import UNDATED, Entry, Evidence, Place, Source
from erkb.diagnosis.policy import WORST_FIRST, State
from erkb.plant.fleet import Fleet
from erkb.states.clearing import Clearing
from erkb.states.open_faults import Fault, OpenFaults

_CLOSED_FAULTS = 30  # per asset: the latest ones, which may explain those still open
_DOUBTS = 5  # per asset: the latest ones
CANCELLED = "The order that reports this fault was cancelled with no repair recorded."
_STILL_WORKS = "It is reported as working, and no repair of this fault is recorded."
_NO_TEST = "Repair work is recorded since, but nothing shows that it put this fault right."


@dataclass(frozen=True, slots=True)
class Change:
    time: datetime
    state: State
    margin: float


class Ledger:
    """`counts` says which places bear on the margin, if not all that bear on the asset's."""

    def __init__(
        self, fleet: Fleet, tag: str, entries: Iterable[Entry], counts: Callable[[Place], bool] | None = None
    ) -> None:
        self.policy, self._states, self._parts = fleet.policy, fleet.states, fleet.parts_of(tag)
        self.counts: Callable[[Place], bool] = counts or attrgetter("counts")
        self.faults: list[Fault] = []
        self.good_news: dict[Place, tuple[datetime, Evidence]] = {}
        self.changes: list[Change] = []
        self.times_reported: Counter[tuple[Place, str]] = Counter()  # by how many records, closed faults included
        self._open = OpenFaults(fleet.states)
        self._doubts: list[Evidence] = []
        self._levels: Counter[tuple[float, int]] = Counter()
        self._seen_healthy = False
        self._unexplained_repair: tuple[datetime, Source] | None = None
        self._explained_repair: Source | None = None
        self.extend(entries)

    def extend(self, entries: Iterable[Entry]) -> None:
        """Replay entries, none of which is earlier than those before."""
        for entry in sorted(entries, key=lambda entry: entry.order):
            for evidence in entry.evidence:
                if evidence.effect == "fault":
                    self._report(evidence, entry.time)
                elif evidence.effect == "doubt":
                    self._doubts, self._seen_healthy = [*self._doubts[1 - _DOUBTS :], evidence], False
                else:
                    self._prove(evidence, entry)
            self._note_change(entry.time)

    @property
    def open_faults(self) -> list[Fault]:
        """Worst first, with those that lower the margin before those that do not."""
        return sorted(self._open, key=lambda f: (not f.place.counts, f.current.margin, f.opened, f.place.name))

    @property
    def recent_faults(self) -> list[Fault]:
        """Those that diagnosis considers."""
        closed = [fault for fault in self.faults if fault.closed is not None]
        return [*closed[-_CLOSED_FAULTS:], *self.open_faults]

    @property
    def standing(self) -> tuple[State, float]:
        if levels := +self._levels:
            margin, rank = min(levels)
            return WORST_FIRST[rank], margin
        state: State = "healthy" if self._seen_healthy else "unknown"
        return state, self.policy.margins[state]

    @property
    def is_out_of_service(self) -> bool:
        return any(f.current.condition in self._states.outages and f.current.state == "failed" for f in self._open)

    @property
    def doubts(self) -> list[str]:
        """Why a person should look at this asset, each with its record."""
        reports = [*(fault.current for fault in self.open_faults), *self._doubts]
        doubts = [f"{report.doubt} ({report.source.id})" for report in reports if report.doubt]
        if repair := self._unexplained_repair:
            waiting = (f for f in self._open if f.place.counts and f.reported <= repair[0] and f.place.is_whole)
            if any(fault.current.source != repair[1] for fault in waiting):
                doubts.append(f"{_NO_TEST} ({repair[1].id})")
        return list(dict.fromkeys(doubts))

    def suspect(self, evidence: Evidence, since: datetime, now: datetime) -> None:
        """Add a suspicion. It is today's conclusion, so it leaves the history before today as it was."""
        self._report(evidence, since)
        self._note_change(max([now, *(change.time for change in self.changes[-1:])]))

    def abridged(self) -> "Ledger":
        """Without the history that can bear on no later state or diagnosis."""
        recent = set(self.recent_faults)
        self.faults, self.changes = [fault for fault in self.faults if fault in recent], self.changes[-2:]
        for fault in self.faults:
            distinct = {(e.caused_by, e.not_caused_by, e.conjecture): e for e in fault.evidence}
            fault.evidence = list(dict.fromkeys([fault.evidence[0], *distinct.values(), fault.evidence[-1]]))
        return self

    def copy(self) -> "Ledger":
        own = {fault: replace(fault, evidence=list(fault.evidence), labels=set(fault.labels)) for fault in self._open}
        twin = copy(self)
        twin.faults = [own.get(fault, fault) for fault in self.faults]
        twin.good_news, twin.changes = dict(self.good_news), list(self.changes)
        twin.times_reported, twin._levels = self.times_reported.copy(), self._levels.copy()
        twin._open = OpenFaults(self._states)
        for fault in own.values():
            twin._open.put(fault)
        return twin

    def _note_change(self, time: datetime) -> None:
        if self.changes and self.changes[-1].time == time:
            self.changes.pop()
        if not self.changes or (self.changes[-1].state, self.changes[-1].margin) != self.standing:
            self.changes.append(Change(time, *self.standing))

    def _count(self, evidence: Evidence, step: int) -> None:
        if self.counts(evidence.place):
            self._levels[evidence.margin, WORST_FIRST.index(evidence.state)] += step

    def _report(self, evidence: Evidence, time: datetime) -> None:
        if (fault := self._open.get(evidence)) is None:
            fault = Fault(time, time, evidence, [])
            self.faults.append(fault)
            self._count(evidence, 1)
        is_same_report = bool(fault.evidence) and fault.evidence[-1].source == evidence.source
        if not is_same_report:
            self.times_reported[evidence.place, evidence.condition] += 1
        # A guess does not overrule what was seen, nor does a record's retelling soften what it first said.
        is_softer = is_same_report and evidence.margin >= fault.current.margin
        if not is_softer and (fault.current.conjecture or not evidence.conjecture):
            self._set_current(fault, evidence)
        self._weigh_cancellation(fault, evidence)
        fault.reported = time
        fault.evidence.append(evidence)
        self._open.put(fault, replace(evidence, state=fault.current.state))
        if len(fault.evidence) > 2 and (dropped := fault.evidence[-2].source) not in (
            evidence.source,
            fault.current.source,
        ):
            for label in [label for label in fault.labels if label[:2] == ("report", dropped)]:
                self._open.unlabel(fault, *label)

    def _weigh_cancellation(self, fault: Fault, report: Evidence) -> None:
        """A cancelled order casts doubt on a fault only while nothing else reports it."""
        if not (report.doubt or "").endswith(CANCELLED) and not report.conjecture:
            fault.is_confirmed = True
        if fault.is_confirmed and (doubt := fault.current.doubt) and doubt.endswith(CANCELLED):
            fault.current = replace(fault.current, doubt=doubt.removesuffix(CANCELLED).strip() or None)

    def _set_current(self, fault: Fault, evidence: Evidence) -> None:
        self._count(fault.current, -1)
        self._open.unlabel(fault, "state", fault.current.state)
        fault.current = evidence
        self._count(evidence, 1)

    def _prove(self, proof: Evidence, entry: Entry) -> None:
        self.good_news[proof.place] = (entry.time, proof)
        if self.counts(proof.place) and not proof.own_report_only:
            self._seen_healthy = True
        if proof.conjecture or proof.condition in self.policy.inconclusive_conditions:
            return
        is_unexplained = self._unexplained_repair is not None and self._unexplained_repair[1] == proof.source
        clearing = Clearing(self._open, self._parts, self.policy, self._states)
        cleared = [fault for fault in clearing.cleared_by(proof, is_unexplained) if _is_covered(fault, proof, entry)]
        for fault in cleared:
            fault.closed, fault.closed_by = entry.time, proof
            self._open.remove(fault)
            self._count(fault.current, -1)
            self._seen_healthy = self._seen_healthy or self.counts(fault.place)
        if proof.effect in ("repair", "replacement") and proof.place.counts:
            self._note_repair(proof, cleared, entry.time)
        if proof.proof in ("run", "restoration", "continuing", "temporary"):
            self._soften(proof, entry)
        if proof.place.counts and (proof.proof in ("run", "restoration") or proof.effect in ("repair", "replacement")):
            self._doubts = []

    def _note_repair(self, repair: Evidence, cleared: list[Fault], time: datetime) -> None:
        if any(fault.evidence[0].source != repair.source and not fault.place.is_whole for fault in cleared):
            self._explained_repair, self._unexplained_repair = repair.source, None
        elif self._explained_repair != repair.source and not repair.is_routine:
            self._unexplained_repair = time, repair.source

    def _soften(self, proof: Evidence, entry: Entry) -> None:
        """An asset that is seen to work has not failed, whatever is still wrong with its parts."""
        margin = self.policy.margin("degraded")
        for fault in self._open.labelled("state", "failed"):
            # "Inoperable but available" is still inoperable.
            is_beside_it = proof.proof != "continuing" or (
                fault.current.source == proof.source and not fault.place.is_asset
            )
            if _is_covered(fault, proof, entry) and is_beside_it and not fault.current.rule.startswith("sensor."):
                doubt = _STILL_WORKS if proof.proof in ("run", "restoration") and fault.place.counts else None
                self._set_current(fault, replace(fault.current, state="degraded", margin=margin, doubt=doubt))
        if proof.proof == "temporary" and self.standing[0] == "healthy":
            self._report(replace(proof, effect="fault", state="degraded", margin=margin, proof=None), entry.time)


def _is_covered(fault: Fault, proof: Evidence, entry: Entry) -> bool:
    """Whether the proof is later than the fault's last report."""
    if proof.dated and fault.evidence[-1].source != proof.source and fault.reported != UNDATED:
        return fault.reported - proof.dated < timedelta(days=1)
    return fault.reported <= entry.covers
