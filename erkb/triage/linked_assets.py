"""Working out a few assets as a whole assessment would: those that changed, and those diagnosed with them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from functools import partial

import networkx as nx

from erkb.assessment.asset_state import asset_state
from erkb.assessment.episodes import Diagnoser, suspect_evidence
from erkb.diagnosis.evidence import UNDATED
from erkb.evidence.corrections import Corrections
from erkb.evidence.readings import Signal, joined
from erkb.plant.fleet import Fleet
from erkb.records.readings import Series
from erkb.states.ledger import Change, Ledger
from erkb.triage.asset_log import AssetLog
from erkb.triage.asset_result import AssetDetail, AssetMargins, AssetResult, QuotedSource
from erkb.triage.backup import Downtime
from erkb.triage.priority import Concerns, reported_faults


def linked_groups(fleet: Fleet) -> dict[str, frozenset[str]]:
    """For each asset that feeds or supports another or is fed by one, all that such links join it to."""
    links = fleet.plant.links if fleet.plant else {}
    groups = nx.connected_components(nx.Graph((tag, node[0]) for tag, nodes in links.items() for node in nodes))
    return {tag: group for group in map(frozenset, groups) for tag in group}


def in_order(fleet: Fleet, tags: Iterable[str]) -> list[str]:
    """As an assessment takes them, which settles ties."""
    return sorted(tags, key=fleet.plant.places.__getitem__) if fleet.plant else sorted(tags)


class LinkedAssets:
    """`linked` gives the assets known to be diagnosed with one. Any that its records now blame are added."""

    def __init__(
        self,
        fleet: Fleet,
        tags: Iterable[str],
        linked: Callable[[str], Iterable[str]],
        log_of: Callable[[str], AssetLog],
        signals_of: Callable[[str], Sequence[Signal]],
        as_of: datetime | None,
        abridged: bool,
    ) -> None:
        self._fleet, self._signals_of, self._as_of, self._abridged = fleet, signals_of, as_of, abridged
        self.logs: dict[str, AssetLog] = {}
        self._blames: dict[str, tuple[str, ...]] = {}
        ledgers, waiting = {}, list(tags)
        while waiting:
            if (tag := waiting.pop()) not in ledgers:
                self.logs[tag] = log_of(tag)
                ledgers[tag] = self.logs[tag].ledger(abridged=abridged)
                self._blames[tag] = _blamed_by(tag, ledgers[tag])
                waiting += (*linked(tag), *self._blames[tag])
        self.ledgers = {tag: ledgers[tag] for tag in in_order(fleet, ledgers)}
        diagnoser = Diagnoser(fleet, self.ledgers)
        self.episodes, self._suspicions = diagnoser.episodes(only_open=True), diagnoser.suspicions
        for tag, ledger in self.ledgers.items():
            self._add_suspicions(tag, ledger)
        self.margins = {tag: self._margins(tag) for tag in self.ledgers}

    def _add_suspicions(self, tag: str, ledger: Ledger) -> Ledger:
        for suspicion in self._suspicions:
            if suspicion.place.asset == tag:
                evidence = suspect_evidence(suspicion, self._fleet.policy.margin("suspect"))
                ledger.suspect(evidence, suspicion.fault.opened, self._as_of or UNDATED)
        return ledger

    def _standing(self, tag: str, ledger: Ledger) -> Change:
        now = self._as_of or UNDATED
        signals = [_last_point(signal) for signal in self._signals_of(tag) if ledger.counts(signal.place)]
        return joined([Change(now, *ledger.standing)], signals, now, self._fleet.policy)[-1]

    def _margins(self, tag: str) -> AssetMargins:
        whole, events = self._standing(tag, self.ledgers[tag]), {}
        for event, function in self._fleet.parts_of(tag).asset.basic_events.items():
            events[event] = whole
            if function:
                events[event] = self._standing(
                    tag, self._add_suspicions(tag, self.logs[tag].ledger(function, self._abridged))
                )
        return AssetMargins(
            whole.state,
            whole.margin,
            {event: own.margin for event, own in events.items()},
            Downtime.of(self.ledgers[tag], len(events)),
            tuple(event for event, own in events.items() if own.state == "unknown"),
        )

    def results(self, corrections: Corrections, stale_sensors: Mapping[str, tuple[str, ...]]) -> dict[str, AssetResult]:
        states = {}
        for tag, ledger in self.ledgers.items():
            own, state = (
                self.margins[tag],
                asset_state(ledger, self._fleet.parts_of(tag), self._as_of, self.logs[tag].counted),
            )
            states[tag] = replace(state, state=own.state, margin=own.margin, assumed=own.state == "unknown")
        quoted = {tag: {fault.evidence[0].record for fault in state.open_conditions} for tag, state in states.items()}
        all_quoted = set().union(*quoted.values())
        return {
            tag: AssetResult(
                tag=tag,
                records=state.records,
                margins=self.margins[tag],
                body=AssetDetail(
                    state,
                    reported_faults(self.ledgers[tag], partial(_may_be_quoted, all_quoted, self.logs[tag])),
                    {id: self._source(tag, id) for id in sorted(quoted[tag])},
                ),
                blames=self._blames[tag],
                stale_sensors=stale_sensors.get(tag, ()),
                settings=settings_of(tag, corrections),
            )
            for tag, state in states.items()
        }

    def _source(self, tag: str, id: str) -> QuotedSource:
        """A suspect is quoted from the report of the anomaly, which may be another asset's."""
        for log in (self.logs[tag], *self.logs.values()):
            if record := log.records.get(id):
                return QuotedSource(record.digest.tags, record.concerns)
        sensor = self._fleet.plant.sensors.get(id) if self._fleet.plant else None
        return QuotedSource((sensor.node[0] if sensor else tag,), Concerns())


def settings_of(tag: str, corrections: Corrections) -> tuple[int, ...]:
    return tuple(setting.number for setting in corrections.by_asset.get(tag, ()))


def _may_be_quoted(quoted: set[str], log: AssetLog, id: str) -> bool:
    """One that bears on other assets too may come to be quoted there, while this asset stays as it is."""
    return id in quoted or (id in log.records and len(log.records[id].digest.tags) > 1)


def _blamed_by(tag: str, ledger: Ledger) -> tuple[str, ...]:
    reports = (report for fault in ledger.recent_faults for report in fault.evidence if report.caused_by)
    return tuple(sorted({place.asset for report in reports for place in report.caused_by} - {tag}))


def _last_point(signal: Signal) -> Signal:
    return replace(signal, margins=Series(signal.margins.times[-1:], signal.margins.values[-1:]))
