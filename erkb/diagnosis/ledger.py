"""One asset's faults over time: opened by findings, and closed only by later evidence."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from operator import attrgetter
from typing import Protocol

from erkb.diagnosis.evidence import Entry, Evidence, Place
from erkb.diagnosis.policy import WORST_FIRST, Policy, State

_CLOSED_FAULTS = 30  # per asset: the latest ones, which may explain those still open


@dataclass(slots=True, eq=False)
class Fault:
    """One condition at one place, from its first report. `current` is the report that sets its state."""

    opened: datetime
    reported: datetime
    current: Evidence
    evidence: list[Evidence]
    closed: datetime | None = None
    closed_by: Evidence | None = None

    @property
    def place(self) -> Place:
        return self.current.place


class PartRelations(Protocol):
    """What the ledger needs to know of an asset's model."""

    def contains(self, whole: Place, part: Place) -> bool: ...

    def can_cause(self, cause: Place, effect: Place) -> bool: ...


@dataclass(frozen=True, slots=True)
class Change:
    time: datetime
    state: State
    margin: float


@dataclass
class Ledger:
    parts: PartRelations
    policy: Policy
    counts: Callable[[Place], bool]
    faults: list[Fault] = field(default_factory=list)
    good_news: dict[Place, tuple[datetime, Evidence]] = field(default_factory=dict)
    changes: list[Change] = field(default_factory=list)
    _open: dict[str, dict[tuple[Place, str], Fault]] = field(default_factory=dict)
    _attributed: dict[Fault, None] = field(default_factory=dict)
    _levels: Counter[tuple[float, int]] = field(default_factory=Counter)
    _seen_healthy: bool = False

    @classmethod
    def of(
        cls,
        entries: Iterable[Entry],
        parts: PartRelations,
        policy: Policy,
        counts: Callable[[Place], bool] | None = None,
    ) -> "Ledger":
        """`counts` says which places bear on the margin, if not all that bear on the asset's."""
        ledger = cls(parts, policy, counts or attrgetter("counts"))
        ledger.extend(entries)
        return ledger

    def extend(self, entries: Iterable[Entry]) -> None:
        """Replay entries, none of which is earlier than those before."""
        for entry in sorted(entries, key=lambda entry: entry.order):
            for evidence in entry.evidence:
                if evidence.effect == "fault":
                    self._report(evidence, entry.time)
                else:
                    self._clear(evidence, entry)
            self._note_change(entry.time)

    @property
    def recent_faults(self) -> list[Fault]:
        """Those that diagnosis considers."""
        closed = [fault for fault in self.faults if fault.closed is not None]
        return [*closed[-_CLOSED_FAULTS:], *self.open_faults]

    def abridged(self) -> "Ledger":
        """Without the history that can bear on no later state or diagnosis."""
        recent = set(self.recent_faults)
        self.faults, self.changes = [fault for fault in self.faults if fault in recent], self.changes[-2:]
        for fault in self.faults:
            distinct = {(e.caused_by, e.not_caused_by, e.conjecture): e for e in fault.evidence}
            fault.evidence = list(dict.fromkeys([fault.evidence[0], *distinct.values()]))
        return self

    def copy(self) -> "Ledger":
        own = {fault: replace(fault, evidence=list(fault.evidence)) for fault in self.open_faults}
        return replace(
            self,
            faults=[own.get(fault, fault) for fault in self.faults],
            good_news=dict(self.good_news),
            changes=list(self.changes),
            _open={name: {key: own[fault] for key, fault in family.items()} for name, family in self._open.items()},
            _attributed={own[fault]: None for fault in self._attributed},
            _levels=self._levels.copy(),
        )

    @property
    def open_faults(self) -> list[Fault]:
        """Worst first, with those that lower the margin before those that do not."""
        found = (fault for family in self._open.values() for fault in family.values())
        return sorted(found, key=lambda f: (not f.place.counts, f.current.margin, f.opened, f.place.name))

    @property
    def standing(self) -> tuple[State, float]:
        if levels := +self._levels:
            margin, rank = min(levels)
            return WORST_FIRST[rank], margin
        state: State = "healthy" if self._seen_healthy else "unknown"
        return state, self.policy.margins[state]

    def suspect(self, evidence: Evidence, since: datetime, now: datetime) -> None:
        """Add a suspicion. It is today's conclusion, so it leaves the history before today as it was."""
        self._report(evidence, since)
        self._note_change(max([now, *(change.time for change in self.changes[-1:])]))

    def _note_change(self, time: datetime) -> None:
        if self.changes and self.changes[-1].time == time:
            self.changes.pop()
        if not self.changes or (self.changes[-1].state, self.changes[-1].margin) != self.standing:
            self.changes.append(Change(time, *self.standing))

    def _count(self, evidence: Evidence, step: int) -> None:
        if self.counts(evidence.place):
            self._levels[evidence.margin, WORST_FIRST.index(evidence.state)] += step

    def _report(self, evidence: Evidence, time: datetime) -> None:
        family = self._open.setdefault(evidence.place.family, {})
        if (fault := family.get(key := (evidence.place, evidence.condition))) is None:
            fault = family[key] = Fault(time, time, evidence, [])
            self.faults.append(fault)
        else:
            self._count(fault.current, -1)
        if fault.current.conjecture or not evidence.conjecture:  # a guess does not overrule what was seen
            fault.current = evidence
        fault.reported = time
        fault.evidence.append(evidence)
        self._count(fault.current, 1)
        if evidence.caused_by:
            self._attributed[fault] = None

    def _clear(self, evidence: Evidence, entry: Entry) -> None:
        self.good_news[evidence.place] = (entry.time, evidence)
        self._seen_healthy = self._seen_healthy or self.counts(evidence.place)
        if evidence.conjecture or evidence.condition in self.policy.inconclusive_conditions:
            return
        cleared = [fault for fault in self._reached_by(evidence) if self._answers(evidence, fault)]
        if evidence.effect != "health":
            cleared += self._effects_of(evidence.place, cleared)
        for fault in cleared:
            if fault.closed is None and fault.reported <= entry.covers:
                fault.closed, fault.closed_by = entry.time, evidence
                del self._open[fault.place.family][fault.place, fault.current.condition]
                self._attributed.pop(fault, None)
                self._count(fault.current, -1)
                self._seen_healthy = self._seen_healthy or self.counts(fault.place)

    def _reached_by(self, evidence: Evidence) -> list[Fault]:
        """The open faults at the evidence's place, and within it if the evidence speaks for the whole."""
        place = evidence.place
        whole = evidence.effect == "replacement" or (
            evidence.effect == "health" and evidence.condition not in self.policy.general_conditions
        )
        families = self._open.values() if whole and place.is_asset else [self._open.get(place.family, {})]
        faults = [fault for family in families for fault in family.values()]
        if evidence.effect == "closure":
            return [fault for fault in faults if fault.place == place or fault.place.could_be(place)]
        # "Replaced the bearing" is taken to mean the faulty one only when a single bearing has a fault.
        narrower = {fault.place for fault in faults if place.could_be(fault.place)}
        meant = narrower if len(narrower) == 1 else set()
        return [
            fault
            for fault in faults
            if fault.place in meant
            or fault.place.could_be(place)
            or (whole and self.parts.contains(place, fault.place))
        ]

    def _answers(self, evidence: Evidence, fault: Fault) -> bool:
        """Whether this evidence is about the fault's condition: "no leak" clears a leak, and not a crack."""
        report = fault.current
        if evidence.effect in ("repair", "replacement") or evidence.condition == report.condition:
            return True
        if evidence.effect == "closure":
            return False
        if evidence.kind == "function" and report.kind == "function":
            return evidence.cue is None  # a good run does; denying some other failure does not
        if evidence.condition in self.policy.catch_all_conditions:
            return report.kind != "function" and fault.place == evidence.place
        if evidence.condition in self.policy.general_conditions:
            return report.kind == "damage"
        # "Normal" speaks of the one symptom or parameter that it is said of.
        is_general_symptom = evidence.cue is None and evidence.kind == report.kind == "symptom"
        return is_general_symptom and not evidence.place.is_asset and evidence.place.could_be(fault.place)

    def _effects_of(self, repaired: Place, fixed: list[Fault]) -> Iterator[Fault]:
        """What was put down to the repaired place, in words or by the model. Damage needs its own repair."""
        for fault in self._attributed:
            causes = [cause for report in fault.evidence for cause in report.caused_by]
            if fault.current.kind != "damage" and any(c.could_be(repaired) or repaired.could_be(c) for c in causes):
                yield fault
        window = timedelta(days=self.policy.episode_days)
        others = list(self._open.get("", {}).values())
        unfixed = [fault for fault in others if fault not in fixed and fault.current.kind == "damage"]
        for fault in others:
            explained = any(self._explains(cause, fault, window) for cause in fixed)
            if explained and not any(self._explains(cause, fault, window) for cause in unfixed):
                yield fault

    def _explains(self, cause: Fault, effect: Fault, window: timedelta) -> bool:
        if effect.current.kind == "damage" or effect is cause or not self.parts.can_cause(cause.place, effect.place):
            return False
        if cause.current.kind != "damage":  # a symptom cannot explain what came before it; damage is found late
            return cause.opened <= effect.opened and effect.opened - cause.reported <= window
        return max(effect.opened - cause.reported, cause.opened - effect.reported) <= window
