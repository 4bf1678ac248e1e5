"""How the plant stands now, kept up as records come and go. It agrees with a whole assessment, at far less cost."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from math import inf

import networkx as nx

from erkb.assessment.episodes import Diagnoser, suspect_evidence
from erkb.assessment.membership import Membership
from erkb.assessment.result import Episode
from erkb.core.extraction import Extraction
from erkb.diagnosis.evidence import UNDATED, Entry
from erkb.evidence.corrections import Corrections
from erkb.evidence.readings import Signal, joined, signal_entries
from erkb.evidence.records import has_progress, times_of
from erkb.plant.fleet import Fleet
from erkb.records.readings import Series, moment
from erkb.states.ledger import Change, Ledger
from erkb.states.questions import Answers, ask
from erkb.triage.asset_log import AssetLog, Trial
from erkb.triage.backup import Backup, Downtime
from erkb.triage.priority import OpenFault, SystemShares, open_faults_of
from erkb.triage.system_change import AssetMargins, LiveSystem, SystemChange, worst_first


@dataclass(frozen=True)
class Effect:
    """What one more record would do. `systems` are those of its assets, worst first."""

    before: Mapping[str, AssetMargins]
    after: Mapping[str, AssetMargins]
    systems: tuple[SystemChange, ...]
    open_faults: Sequence[OpenFault]
    episodes: Sequence[Episode]


@dataclass(frozen=True)
class _Known:
    """What is kept of a stored record, so that an edit can undo it."""

    tags: tuple[str, ...] = ()
    last_time: datetime | None = None
    has_progress: bool = False


class PlantState:
    def __init__(self, fleet: Fleet, corrections: Corrections, signals: Sequence[Signal]) -> None:
        self._fleet, self.corrections, self._signals = fleet, corrections, signals
        self._logs: dict[str, AssetLog] = {}
        self._records: dict[str, _Known] = {}
        self._with_progress: Counter[str] = Counter()  # by asset, the records with a status or a finish date
        self._last_reading = max((moment(signal.margins.times[-1]) for signal in signals), default=None)
        self.as_of = self._last_reading
        links = fleet.plant.links if fleet.plant else {}
        groups = nx.connected_components(nx.Graph((tag, node[0]) for tag, nodes in links.items() for node in nodes))
        self._groups = {tag: group for group in map(frozenset, groups) for tag in group}
        self._stale: tuple[bool, ...] = ()
        self._margins: dict[str, AssetMargins] = {}
        self._dependants: dict[str, set[str]] = {}  # by asset, those whose faults a record put down to it
        self._other_entries: dict[str, list[Entry]] = {}
        self._members = Membership(fleet.plant)
        self._systems: dict[str, LiveSystem] = {}

    def put(self, record: Extraction, arrived: int) -> None:
        """Add a record, or replace the one with its id."""
        old = self._records.pop(record.id, _Known())
        for tag in old.tags:
            self._log(tag).remove(record.id)
        trials = self._trials(record, ask(record, self._fleet), arrived)
        for tag, trial in trials.items():
            self._log(tag).put(record.id, trial.report, trial.time)
        new = self._records[record.id] = _Known(tuple(trials), _last_time(record), has_progress(record))
        self._with_progress.update(new.tags if new.has_progress else ())
        self._with_progress.subtract(old.tags if old.has_progress else ())
        was_latest = old.last_time is not None and old.last_time == self.as_of
        times = [known.last_time for known in self._records.values()] if was_latest else [self.as_of, new.last_time]
        self.as_of = max(filter(None, (*times, self._last_reading)), default=None)
        for tag in (*old.tags, *trials) if self._margins else ():
            for other in (*self._group(tag), *self._dependants.pop(tag, ())):
                self._margins.pop(other, None)

    def effect_of(self, record: Extraction, answers: Answers) -> Effect:
        as_of = max(filter(None, (self.as_of, _last_time(record))), default=None)
        self._move_to(as_of)
        trials = self._trials(record, answers, inf)
        stored = self._records.get(record.id, _Known()).tags
        without = {tag: Trial(record.id) for tag in stored}
        touched = set().union(*map(self._group, (*trials, *stored)))
        systems = {name: self._system(name) for tag in (*trials, *stored) for name in self._judged_in(tag)}
        if not self._members.has_several:  # a plant's only system is shown for any record
            systems = {name: self._system(name) for name in self._members.trees}
        for tag in (*touched, *(tag for system in systems.values() for tag in system.tags)):
            if tag not in self._margins:
                self._margins |= self._work_out(self._group(tag), {}, as_of)[0]
        before = self._margins | (self._work_out(touched, without, as_of)[0] if stored else {})
        changed, ledgers, episodes = self._work_out(touched, without | trials, as_of)
        after = before | changed
        moved = [*trials, *sorted(tag for tag in changed if tag not in trials and changed[tag] != before[tag])]
        changes = {name: system.change(before, after) for name, system in systems.items()}
        faults: list[OpenFault] = []
        for tag in trials:
            in_each = []
            for name in self._judged_in(tag):
                change = changes[name]
                gain = systems[name].margins(after | {tag: after[tag].restored()})[0] - change.margin_after
                shares = SystemShares.of(change.margin_after, gain, change.healthy_margin)
                down = (tag, *(other for group in change.redundancy for other in group.down))
                backup = Backup.of(tag, change.redundancy, {other: after[other].downtime for other in down})
                in_each.append(
                    open_faults_of(ledgers[tag], shares, backup, name if self._members.has_several else None)
                )
            if not in_each:
                in_each.append(open_faults_of(ledgers[tag], None, Backup.of(tag, (), {tag: after[tag].downtime})))
            for found in in_each:
                faults += found.get(record.id, ())
        before, after = {tag: before[tag] for tag in moved}, {tag: after[tag] for tag in moved}
        return Effect(before, after, worst_first(changes.values()), faults, episodes)

    def _judged_in(self, tag: str) -> list[str]:
        return sorted(self._members.systems_of(tag) if self._members.has_several else self._members.trees)

    def _system(self, name: str) -> LiveSystem:
        if name not in self._systems:
            self._systems[name] = LiveSystem(name, self._members, self._fleet.policy)
        return self._systems[name]

    def _log(self, tag: str) -> AssetLog:
        if tag not in self._logs:
            self._logs[tag] = AssetLog(self._fleet, tag)
        return self._logs[tag]

    def _group(self, tag: str) -> frozenset[str]:
        return self._groups.get(tag) or frozenset([tag])

    def _trials(self, record: Extraction, answers: Answers, arrived: float) -> dict[str, Trial]:
        reports = self.corrections.reports(record, answers, self._fleet, arrived)
        time = next(iter(times_of(record)), None)
        tags = filter(None, [self._fleet.tag_of(record), *reports])
        return {tag: Trial(record.id, reports.get(tag), time, has_progress(record)) for tag in tags}

    def _move_to(self, as_of: datetime | None) -> None:
        """A later date can make a sensor stale, and so change an asset that has no new evidence."""
        stale = tuple(signal.is_stale(as_of or UNDATED, self._fleet.policy) for signal in self._signals)
        if stale != self._stale:
            self._stale, self._margins, self._other_entries = stale, {}, {}
            for log in self._logs.values():
                log.forget()

    def _ledger(self, tag: str, function: str | None, trial: Trial | None, as_of: datetime | None) -> Ledger:
        if tag not in self._other_entries:
            own = (signal for signal in self._signals if signal.place.asset == tag)
            read = [entry for signal in own for entry in signal_entries(signal, as_of or UNDATED, self._fleet.policy)]
            self._other_entries[tag] = [*self.corrections.entries(tag, self._fleet), *read]
        lapses = self._fleet.plant is None and not self._with_progress[tag] and not (trial and trial.has_progress)
        lapse = timedelta(days=self._fleet.policy.closed_after_days) if lapses else None
        return self._log(tag).ledger(function, self._other_entries[tag], lapse, trial)

    def _work_out(
        self, tags: Iterable[str], trials: Mapping[str, Trial], as_of: datetime | None
    ) -> tuple[dict[str, AssetMargins], dict[str, Ledger], list[Episode]]:
        ledgers = {tag: self._ledger(tag, None, trials.get(tag), as_of) for tag in sorted(tags)}
        faults = [fault for ledger in ledgers.values() for fault in ledger.open_faults]
        blamed = {place.asset for f in faults for report in f.evidence for place in report.caused_by} - ledgers.keys()
        for tag in blamed:
            self._dependants.setdefault(tag, set()).update(ledgers)
        diagnoser = Diagnoser(self._fleet, ledgers | {tag: self._ledger(tag, None, None, as_of) for tag in blamed})
        episodes = diagnoser.episodes(only_open=True)

        def standing(tag: str, ledger: Ledger) -> Change:
            for suspicion in diagnoser.suspicions:
                if suspicion.place.asset == tag:
                    evidence = suspect_evidence(suspicion, self._fleet.policy.margin("suspect"))
                    ledger.suspect(evidence, suspicion.fault.opened, as_of or UNDATED)
            own = [_last_point(s) for s in self._signals if s.place.asset == tag and ledger.counts(s.place)]
            return joined([Change(as_of or UNDATED, *ledger.standing)], own, as_of or UNDATED, self._fleet.policy)[-1]

        by_tag = {}
        for tag, ledger in ledgers.items():
            whole = standing(tag, ledger)
            events = {
                event: (
                    standing(tag, self._ledger(tag, function, trials.get(tag), as_of)) if function else whole
                ).margin
                for event, function in self._fleet.parts_of(tag).asset.basic_events.items()
            }
            by_tag[tag] = AssetMargins(whole.state, whole.margin, events, Downtime.of(ledger, len(events)))
        return by_tag, ledgers, episodes


def _last_time(record: Extraction) -> datetime | None:
    return max(times_of(record), default=None)


def _last_point(signal: Signal) -> Signal:
    return replace(signal, margins=Series(signal.margins.times[-1:], signal.margins.values[-1:]))
