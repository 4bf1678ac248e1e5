"""One asset's evidence, with its ledger kept at a recent point so that a new record replays only what follows."""

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import cached_property
from heapq import nlargest, nsmallest
from operator import attrgetter

from erkb.diagnosis.evidence import UNDATED, Entry, Evidence
from erkb.evidence.digest import Digest
from erkb.evidence.records import RecordEvidence
from erkb.plant.fleet import Fleet
from erkb.states.ledger import Ledger
from erkb.triage.priority import Concerns

_REPLAYED = 8  # the latest reports, among which a new record may fall at no extra cost
_APPENDS_BEFORE_RENEWAL = 32
_REPEATS = 6  # enough for the priority rules that count repeats
_LONG_REPORT = 100  # pieces of evidence
_MEANING = attrgetter(
    "effect",
    "place",
    "condition",
    "kind",
    "state",
    "margin",
    "conjecture",
    "caused_by",
    "not_caused_by",
    "proof",
    "after_repair",
    "explains",
    "own_report_only",
    "is_routine",
    "is_incidental",
    "dated",
)


@dataclass(frozen=True)
class KnownRecord:
    """`number` is its place in the store, which settles ties as the order of a batch's rows does."""

    digest: Digest
    concerns: Concerns
    number: float

    @property
    def assets(self) -> tuple[str, ...]:
        """Those that it bears on, or is counted for."""
        return tuple(dict.fromkeys((*self.digest.tags, *self.digest.tally.assets)))

    def report_on(self, tag: str, abridged: bool) -> RecordEvidence | None:
        report = self.digest.reports.get(tag)
        is_long = report and len(report.found) + len(report.after) > _LONG_REPORT
        return self._without_repeats[tag] if abridged and is_long else report

    @cached_property
    def _without_repeats(self) -> dict[str, RecordEvidence]:
        """So that one long record does not slow every later triage of its asset."""
        reports = self.digest.reports.items()
        return {tag: replace(own, found=_thinned(own.found), after=_thinned(own.after)) for tag, own in reports}


@dataclass(frozen=True)
class _Checkpoint:
    """`later` are the records that may have an entry from `time` on. `few` leaves out undated repeats."""

    time: datetime
    lapse: timedelta | None
    later: Mapping[str, KnownRecord]
    few: Mapping[str, KnownRecord]
    appended: int = 0
    ledgers: dict[tuple[str | None, bool], Ledger] = field(default_factory=dict)  # by function, and if abridged


class AssetLog:
    """Threads may share one. To change it, change a copy. `other_entries` are from sensors and engineers."""

    def __init__(self, fleet: Fleet, tag: str, other_entries: Sequence[Entry]) -> None:
        self._fleet, self._tag, self._other_entries = fleet, tag, other_entries
        self.records: dict[str, KnownRecord] = {}
        self.counted = 0  # the records that an assessment counts for it
        self._with_progress = 0
        self._latest = datetime.min
        self._checkpoint: _Checkpoint | None = None

    def copy(self) -> "AssetLog":
        twin = copy(self)
        twin.records = dict(self.records)
        return twin

    def with_entries(self, other_entries: Sequence[Entry]) -> "AssetLog":
        twin = self.copy()
        twin._other_entries, twin._checkpoint = other_entries, None
        return twin

    def put(self, record: KnownRecord) -> None:
        digest, point = record.digest, self._checkpoint
        self.records[digest.id] = record
        self._count(digest, 1)
        self._latest = max(self._latest, self._time_of(digest))
        if point and (report := digest.reports.get(self._tag)):
            self._checkpoint = None
            if report.time >= point.time and point.appended < _APPENDS_BEFORE_RENEWAL:
                new = {digest.id: record}
                self._checkpoint = replace(
                    point, later={**point.later, **new}, few={**point.few, **new}, appended=point.appended + 1
                )

    def remove(self, id: str) -> None:
        if (record := self.records.pop(id, None)) is None:
            return
        self._count(record.digest, -1)
        if self._time_of(record.digest) == self._latest:
            self._latest = max((self._time_of(other.digest) for other in self.records.values()), default=datetime.min)
        point, report = self._checkpoint, record.digest.reports.get(self._tag)
        self._checkpoint = None
        if point and self._latest >= point.time and (report is None or point.time <= report.time < UNDATED):
            self._checkpoint = replace(point, later=_without(point.later, id), few=_without(point.few, id))

    def _count(self, digest: Digest, step: int) -> None:
        self.counted += step * (self._tag in digest.tally.assets)
        self._with_progress += step * (digest.has_progress and self._tag in digest.tags)

    def _time_of(self, digest: Digest) -> datetime:
        return digest.times[0] if digest.times and self._tag in digest.tags else datetime.min

    def ledger(self, function: str | None = None, abridged: bool = False) -> Ledger:
        """A ledger of the caller's own, in which only `function`'s faults count if one is named.

        An abridged one gives the same states and diagnosis, however long the history, but cannot cite every report.
        """
        point = self.checkpoint()
        if (function, abridged) not in point.ledgers:
            counts = self._fleet.parts_of(self._tag).bears_on(function) if function else None
            settled = (entry for entry in self._entries(self.records, point.lapse, abridged) if entry.time < point.time)
            ledger = Ledger(self._fleet, self._tag, settled, counts)
            point.ledgers[function, abridged] = ledger.abridged() if abridged else ledger
        ledger, later = point.ledgers[function, abridged].copy(), point.few if abridged else point.later
        ledger.extend(entry for entry in self._entries(later, point.lapse, abridged) if entry.time >= point.time)
        return ledger

    def _entries(self, records: Mapping[str, KnownRecord], lapse: timedelta | None, abridged: bool) -> Iterator[Entry]:
        for record in sorted(records.values(), key=attrgetter("number")):
            if report := record.report_on(self._tag, abridged):
                yield from report.entries(UNDATED, self._latest, lapse)
        yield from self._other_entries

    def checkpoint(self) -> _Checkpoint:
        """Copies made after this call share its work."""
        lapses = self._fleet.plant is None and not self._with_progress
        lapse = timedelta(days=self._fleet.policy.closed_after_days) if lapses else None
        if (point := self._checkpoint) is None or point.lapse != lapse:
            point = self._checkpoint = self._new_checkpoint(lapse)
        return point

    def _new_checkpoint(self, lapse: timedelta | None) -> _Checkpoint:
        reports = {id: own for id, record in self.records.items() if (own := record.digest.reports.get(self._tag))}
        times = nlargest(_REPLAYED, (report.time for report in reports.values() if report.time != UNDATED))
        time = min(times[-1], self._latest) if len(times) == _REPLAYED else datetime.min

        def reaches(report: RecordEvidence) -> bool:
            return report.done_at >= time or (lapse is not None and report.may_be_done and time - report.time <= lapse)

        later = {id: self.records[id] for id, report in reports.items() if reaches(report)}
        distinct = _distinct_undated(reports)
        few = {id: record for id, record in later.items() if reports[id].time != UNDATED or id in distinct}
        return _Checkpoint(time, lapse, later, few)


def _thinned(evidence: Sequence[Evidence]) -> tuple[Evidence, ...]:
    """Of those that say the same, the first and the last few, which settle what stays open."""
    alike: dict[object, list[int]] = {}
    for place, item in enumerate(evidence):
        alike.setdefault(_MEANING(item), []).append(place)
    kept = {place for same in alike.values() for place in (same[0], *same[-_REPEATS:])}
    return tuple(evidence[place] for place in sorted(kept))


def _without(records: Mapping[str, KnownRecord], id: str) -> dict[str, KnownRecord]:
    return {other: record for other, record in records.items() if other != id}


def _distinct_undated(reports: dict[str, RecordEvidence]) -> dict[str, RecordEvidence]:
    """Undated reports never settle into the past. Of those that say the same, the first and last few will do."""
    alike: dict[object, list[tuple[str, str]]] = {}
    for id, report in reports.items():
        if report.time == UNDATED and (evidence := (*report.found, *report.after)):
            alike.setdefault((len(report.found), *map(_MEANING, evidence)), []).append((evidence[0].source.text, id))
    return {id: reports[id] for same in alike.values() for _, id in (*nsmallest(_REPEATS, same), max(same))}
