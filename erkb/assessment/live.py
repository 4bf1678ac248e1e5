"""How the plant stands now, kept up as records come and go. It agrees with a whole assessment, at far less cost."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from math import inf

import networkx as nx

from erkb.assessment.assetlog import AssetLog, Trial
from erkb.assessment.corrections import Corrections
from erkb.assessment.episodes import Diagnoser, suspect_evidence
from erkb.assessment.result import Episode
from erkb.assessment.signals import Signal, joined, signal_entries
from erkb.assessment.site import Site
from erkb.core.dates import comparable
from erkb.core.extraction import Extraction
from erkb.diagnosis.evidence import UNDATED, Entry
from erkb.diagnosis.ledger import Change, Fault, Ledger
from erkb.diagnosis.policy import State
from erkb.margin.system import system_margin
from erkb.records.readings import Series, moment


@dataclass(frozen=True)
class Standing:
    state: State
    margin: float
    events: Mapping[str, float]


@dataclass(frozen=True)
class Effect:
    """What one more record would do. `system` is the margin before, after and when all is healthy."""

    before: Mapping[str, Standing]
    after: Mapping[str, Standing]
    system: tuple[float, float, float] | None
    open_faults: Sequence[Fault]
    episodes: Sequence[Episode]


@dataclass(frozen=True)
class _Moment:
    """What, besides an asset's own evidence, its standing depends on."""

    lapse: timedelta | None
    stale: tuple[bool, ...]


class Live:
    def __init__(self, site: Site, corrections: Corrections, signals: Sequence[Signal]) -> None:
        self._site, self.corrections, self._signals = site, corrections, signals
        self._logs: dict[str, AssetLog] = {}
        self._records: dict[str, tuple[tuple[str, ...], datetime | None, bool]] = {}  # assets, last time, has progress
        self._with_progress = 0
        self._last_reading = max((moment(signal.margins.times[-1]) for signal in signals), default=None)
        self.as_of = self._last_reading
        links = site.plant.links if site.plant else {}
        groups = nx.connected_components(nx.Graph((tag, node[0]) for tag, nodes in links.items() for node in nodes))
        self._groups = {tag: group for group in map(frozenset, groups) for tag in group}
        self._moment = _Moment(None, ())
        self._standings: dict[str, Standing] = {}
        self._leaning: dict[str, set[str]] = {}  # by asset, those whose faults a record put down to it
        self._other_entries: dict[str, list[Entry]] = {}

    def put(self, record: Extraction, arrived: int) -> None:
        old_tags, old_time, had_progress = self._records.pop(record.id, ((), None, False))
        for tag in old_tags:
            self._log(tag).remove(record.id)
        trials = self._trials(record, arrived)
        for tag, trial in trials.items():
            self._log(tag).put(record.id, trial.visit, trial.time)
        last, has_progress = _last_time(record), _has_progress(record)
        self._records[record.id] = (tuple(trials), last, has_progress)
        self._with_progress += has_progress - had_progress
        times = [entry[1] for entry in self._records.values()] if old_time and old_time == self.as_of else [self.as_of]
        self.as_of = max(filter(None, (*times, last, self._last_reading)), default=None)
        for tag in (*old_tags, *trials) if self._standings else ():
            for other in (*self._group(tag), *self._leaning.pop(tag, ())):
                self._standings.pop(other, None)

    def effect_of(self, record: Extraction) -> Effect:
        as_of = max(filter(None, (self.as_of, _last_time(record))), default=None)
        self._move_to(as_of, _has_progress(record))
        trials = self._trials(record, inf)
        stored = self._records[record.id][0] if record.id in self._records else ()
        without = {tag: Trial(record.id) for tag in stored}
        touched = set().union(*map(self._group, (*trials, *stored)))
        plant = self._site.plant
        for tag in (*touched, *(plant.assets if plant and plant.tree else ())):
            if tag not in self._standings:
                self._standings |= self._work_out(self._group(tag), {}, as_of)[0]
        before = self._standings | (self._work_out(touched, without, as_of)[0] if stored else {})
        changed, faults, episodes = self._work_out(touched, without | trials, as_of)
        after = before | changed
        moved = [*trials, *sorted(tag for tag in changed if tag not in trials and changed[tag] != before[tag])]
        shown = ({tag: standings[tag] for tag in moved} for standings in (before, after))
        return Effect(next(shown), next(shown), self._system(before, after), faults, episodes)

    def _log(self, tag: str) -> AssetLog:
        if tag not in self._logs:
            self._logs[tag] = AssetLog(self._site.anatomy(tag), self._site.policy)
        return self._logs[tag]

    def _group(self, tag: str) -> frozenset[str]:
        return self._groups.get(tag) or frozenset([tag])

    def _trials(self, record: Extraction, arrived: float) -> dict[str, Trial]:
        visits = self.corrections.visits(record, self._site, arrived)
        time = record.time or record.finished
        tags = filter(None, [self._site.tag_for(record.asset) if record.asset else None, *visits])
        return {tag: Trial(record.id, visits.get(tag), comparable(time) if time else None) for tag in tags}

    def _move_to(self, as_of: datetime | None, has_progress: bool) -> None:
        policy = self._site.policy
        lapses = self._site.plant is None and not self._with_progress and not has_progress
        stale = tuple(signal.is_stale(as_of or UNDATED, policy) for signal in self._signals)
        now = _Moment(timedelta(days=policy.closed_after_days) if lapses else None, stale)
        if now != self._moment:
            self._moment, self._standings, self._other_entries = now, {}, {}
            for log in self._logs.values():
                log.forget()

    def _ledger(self, tag: str, function: str | None, trial: Trial | None, as_of: datetime | None) -> Ledger:
        if tag not in self._other_entries:
            own = (signal for signal in self._signals if signal.place.asset == tag)
            read = [entry for signal in own for entry in signal_entries(signal, as_of or UNDATED, self._site.policy)]
            self._other_entries[tag] = [*self.corrections.entries(tag, self._site), *read]
        return self._log(tag).ledger(function, self._other_entries[tag], self._moment.lapse, trial)

    def _work_out(
        self, tags: Iterable[str], trials: Mapping[str, Trial], as_of: datetime | None
    ) -> tuple[dict[str, Standing], list[Fault], list[Episode]]:
        ledgers = {tag: self._ledger(tag, None, trials.get(tag), as_of) for tag in sorted(tags)}
        faults = [fault for ledger in ledgers.values() for fault in ledger.open_faults]
        blamed = {place.asset for f in faults for report in f.evidence for place in report.caused_by} - ledgers.keys()
        for tag in blamed:
            self._leaning.setdefault(tag, set()).update(ledgers)
        diagnoser = Diagnoser(self._site, ledgers | {tag: self._ledger(tag, None, None, as_of) for tag in blamed})
        episodes = diagnoser.episodes(only_open=True)

        def standing(tag: str, ledger: Ledger) -> Change:
            for suspicion in diagnoser.suspicions:
                if suspicion.place.asset == tag:
                    evidence = suspect_evidence(suspicion, self._site.policy.margin("suspect"))
                    ledger.suspect(evidence, suspicion.fault.opened, as_of or UNDATED)
            own = [_last_point(s) for s in self._signals if s.place.asset == tag and ledger.counts(s.place)]
            return joined([Change(as_of or UNDATED, *ledger.standing)], own, as_of or UNDATED, self._site.policy)[-1]

        standings = {}
        for tag, ledger in ledgers.items():
            whole = standing(tag, ledger)
            events = {
                event: (
                    standing(tag, self._ledger(tag, function, trials.get(tag), as_of)) if function else whole
                ).margin
                for event, function in self._site.anatomy(tag).asset.basic_events.items()
            }
            standings[tag] = Standing(whole.state, whole.margin, events)
        return standings, faults, episodes

    def _system(self, *cases: Mapping[str, Standing]) -> tuple[float, float, float] | None:
        if self._site.plant is None or (tree := self._site.plant.tree) is None:
            return None
        rows, unknown = [], self._site.policy.margin("unknown")
        for standings in cases:
            lowest: dict[str, float] = {}
            for event, margin in (pair for standing in standings.values() for pair in standing.events.items()):
                lowest[event] = min(margin, lowest.get(event, inf))
            rows.append([lowest.get(event, unknown) for event in tree.events])
        before, after, healthy = system_margin(tree, [*rows, [1.0] * len(tree.events)]).tolist()
        return before, after, healthy


def _last_time(record: Extraction) -> datetime | None:
    return max((comparable(time) for time in (record.time, record.finished) if time), default=None)


def _has_progress(record: Extraction) -> bool:
    return record.status is not None or record.finished is not None


def _last_point(signal: Signal) -> Signal:
    return replace(signal, margins=Series(signal.margins.times[-1:], signal.margins.values[-1:]))
