"""How the plant stands at one moment. It agrees with a whole assessment, but a change costs only what it touches."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from copy import copy
from datetime import datetime, timedelta
from typing import Protocol

import networkx as nx

from erkb.assessment.systems.membership import Membership
from erkb.diagnosis.evidence import UNDATED, Entry
from erkb.evidence.corrections import Corrections
from erkb.evidence.readings import Signal, signal_entries
from erkb.plant.fleet import Fleet
from erkb.triage.asset_log import AssetLog, KnownRecord
from erkb.triage.asset_result import AssetResult
from erkb.triage.linked_assets import LinkedAssets, in_order, linked_groups
from erkb.triage.system_change import LiveSystem


class EvidenceSource(Protocol):
    """Where an asset's evidence is fetched from, when it is first needed."""

    def records_of(self, tag: str) -> Iterable[KnownRecord]: ...

    def signals_of(self, tag: str) -> Sequence[Signal]: ...


class PlantState:
    """It never changes, so threads need no lock. `updated` gives the next, which shares all that is the same."""

    def __init__(self, fleet: Fleet, evidence: EvidenceSource) -> None:
        self.fleet, self._evidence = fleet, evidence
        self.results: Mapping[str, AssetResult] = {}
        self.members, self.corrections = Membership(fleet.plant), Corrections()
        self.as_of: datetime | None = None
        self._last_readings: Mapping[str, datetime] = {}  # by sensor
        self._groups, self._blamed_by = linked_groups(fleet), _blamed_by({})
        self._logs: dict[str, AssetLog] = {}
        self._systems: dict[str, LiveSystem] = {}
        self._later: dict[frozenset[tuple[str, tuple[str, ...]]], PlantState] = {}  # by the sensors that are stale

    def updated(
        self,
        *,
        corrections: Corrections,
        as_of: datetime | None,
        last_readings: Mapping[str, datetime],
        gone: Iterable[KnownRecord] = (),
        come: Iterable[KnownRecord] = (),
        touched: Iterable[str] = (),
        with_new_entries: Iterable[str] = (),
        worked_out: Mapping[str, AssetResult] | None = None,
    ) -> tuple["PlantState", dict[str, AssetResult]]:
        """The next state, and the results that were worked out for it. An edited record has both `gone` and `come`.

        `touched` are further assets whose records changed. Those `with_new_entries` have new readings or set states.
        Given the results that another process has `worked_out` for this state, it does only the `touched`.
        """
        new = copy(self)
        new.corrections, new.as_of, new._last_readings = corrections, as_of, last_readings
        new._logs, new._later = dict(self._logs), {}
        stale = new._stale_sensors(as_of)
        renewed = {
            *with_new_entries,
            *(tag for tag in stale if tag in self.results and stale[tag] != self.results[tag].stale_sensors),
        }
        for tag in renewed & new._logs.keys():
            new._logs[tag] = new._logs[tag].with_entries(new._other_entries(tag))
        changed = new._change_logs(gone, come)
        if worked_out is not None:
            new, renewed, changed = new.with_results(worked_out), set(), set()
        results = new.linked({*touched, *renewed, *changed}, abridged=False).results(corrections, stale)
        return new.with_results(results), results

    def with_results(self, results: Mapping[str, AssetResult]) -> "PlantState":
        """With no plant file, an asset lasts only while it has records."""
        new, merged = copy(self), {**self.results, **results}
        for tag, result in results.items():
            if self.fleet.plant is None and not result.records:
                del merged[tag]
        new.results = merged
        if any(
            result.blames != (self.results[tag].blames if tag in self.results else ())
            for tag, result in results.items()
        ):
            new._blamed_by = _blamed_by(merged)
        return new

    def _change_logs(self, gone: Iterable[KnownRecord], come: Iterable[KnownRecord]) -> set[str]:
        """Returns the assets concerned. A log that is not yet fetched will come with the changes in it."""
        changed: set[str] = set()
        for record, has_come in (*((record, False) for record in gone), *((record, True) for record in come)):
            for tag in record.assets:
                if tag in self._logs:
                    log = self._logs[tag] = self._logs[tag] if tag in changed else self._logs[tag].copy()
                    log.remove(record.digest.id)
                    if has_come:
                        log.put(record)
                changed.add(tag)
        return changed

    def at(self, as_of: datetime | None) -> "PlantState":
        """A later date can make a sensor stale, and so change an asset that has no new evidence."""
        stale = self._stale_sensors(as_of)
        if stale == self._stale_sensors(self.as_of):
            return self
        if (key := frozenset(stale.items())) not in self._later:
            self._later[key], _ = self.updated(
                corrections=self.corrections, as_of=as_of, last_readings=self._last_readings
            )
        return self._later[key]

    def _stale_sensors(self, as_of: datetime | None) -> dict[str, tuple[str, ...]]:
        """For each asset with readings."""
        sensors = self.fleet.plant.sensors if self.fleet.plant else {}
        longest = timedelta(days=self.fleet.policy.sensors.stale_after_days)
        stale: dict[str, tuple[str, ...]] = {}
        for sensor, last in self._last_readings.items():
            tag = sensors[sensor].node[0]
            stale[tag] = stale.get(tag, ()) + ((sensor,) if (as_of or UNDATED) - last > longest else ())
        return stale

    def log(self, tag: str) -> AssetLog:
        if tag not in self._logs:
            log = AssetLog(self.fleet, tag, self._other_entries(tag))
            for record in self._evidence.records_of(tag):
                log.put(record)
            self._logs[tag] = log
        return self._logs[tag]

    def signals(self, tag: str) -> Sequence[Signal]:
        return self._evidence.signals_of(tag)

    def _other_entries(self, tag: str) -> list[Entry]:
        as_of, policy = self.as_of or UNDATED, self.fleet.policy
        read = (entry for signal in self.signals(tag) for entry in signal_entries(signal, as_of, policy))
        return [*self.corrections.entries(tag, self.fleet), *read]

    def linked(self, tags: Collection[str], abridged: bool, logs: Mapping[str, AssetLog] | None = None) -> LinkedAssets:
        """These assets worked out, with any `logs` in place of their own."""

        def log_of(tag: str) -> AssetLog:
            return (logs or {}).get(tag) or self.log(tag)

        return LinkedAssets(self.fleet, tags, self._linked_to, log_of, self.signals, self.as_of, abridged)

    def _linked_to(self, tag: str) -> list[str]:
        group, blames = self._groups.get(tag, ()), self.results[tag].blames if tag in self.results else ()
        # The first of a group brings in the rest, so that a large one is listed once.
        first = next(iter(group), tag)
        return [*(group if tag == first else [first]), *blames, *self._blamed_by.get(tag, ())]

    def groups(self) -> Iterator[list[str]]:
        """All the assets, with those together that are diagnosed together."""
        graph = nx.Graph(
            (tag, other) for tag in self.results for other in self._linked_to(tag) if other in self.results
        )
        graph.add_nodes_from(self.results)
        return (in_order(self.fleet, tags) for tags in nx.connected_components(graph))

    def system(self, name: str) -> LiveSystem:
        if name not in self._systems:
            self._systems[name] = LiveSystem(name, self.members, self.fleet.policy)
        return self._systems[name]

    def judged_in(self, tag: str) -> list[str]:
        """The systems that an asset's faults are weighed in. A plant's only system counts for every asset."""
        return sorted(self.members.systems_of(tag) if self.members.has_several else self.members.trees)


def _blamed_by(results: Mapping[str, AssetResult]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for tag, result in results.items():
        for other in result.blames:
            found.setdefault(other, []).append(tag)
    return found
