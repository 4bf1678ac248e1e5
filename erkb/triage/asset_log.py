"""One asset's evidence, with its ledger kept at a recent point so that a new record replays only what follows."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from heapq import nlargest, nsmallest
from operator import attrgetter

from erkb.diagnosis.evidence import UNDATED, Entry
from erkb.evidence.records import RecordEvidence
from erkb.plant.fleet import Fleet
from erkb.states.ledger import Ledger

_REPLAYED = 8  # the latest reports, among which a new record may fall at no extra cost
_APPENDS_BEFORE_RENEWAL = 32
_REPEATS = 6  # enough for the priority rules that count repeats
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
class Trial:
    """A record that is not stored. It stands in for any stored one with its id."""

    id: str
    report: RecordEvidence | None = None
    time: datetime | None = None
    has_progress: bool = False


@dataclass
class _Checkpoint:
    time: datetime
    lapse: timedelta | None
    later: dict[str, RecordEvidence]  # those that may have an entry from `time` on
    ledgers: dict[str | None, Ledger] = field(default_factory=dict)  # by function
    appended: int = 0


class AssetLog:
    """`other_entries` are from sensors and engineers. Call `forget` when they change."""

    def __init__(self, fleet: Fleet, tag: str) -> None:
        self._fleet, self._tag, self._parts = fleet, tag, fleet.parts_of(tag)
        self._reports: dict[str, RecordEvidence] = {}
        self._times: dict[str, datetime] = {}
        self._latest = datetime.min
        self._checkpoint: _Checkpoint | None = None

    def put(self, id: str, report: RecordEvidence | None, time: datetime | None) -> None:
        if time:
            self._times[id], self._latest = time, max(time, self._latest)
        if report:
            self._reports[id] = report
            if (point := self._checkpoint) and report.time >= point.time and point.appended < _APPENDS_BEFORE_RENEWAL:
                point.later[id] = report
                point.appended += 1
            else:
                self.forget()

    def remove(self, id: str) -> None:
        self._reports.pop(id, None)
        if self._times.pop(id, None) == self._latest:
            self._latest = max(self._times.values(), default=datetime.min)
        self.forget()

    def forget(self) -> None:
        self._checkpoint = None

    def ledger(
        self, function: str | None, other_entries: Sequence[Entry], lapse: timedelta | None, trial: Trial | None
    ) -> Ledger:
        """A ledger of the caller's own, in which only `function`'s faults count if one is named."""
        trial = trial or Trial("")
        latest = max(self._latest, trial.time or datetime.min)
        counts: Callable = self._parts.bears_on(function) if function else attrgetter("counts")

        def entries(reports: Iterable[RecordEvidence]) -> list[Entry]:
            return [*(entry for report in reports for entry in report.entries(UNDATED, latest, lapse)), *other_entries]

        def with_trial(reports: dict[str, RecordEvidence]) -> list[RecordEvidence]:
            return [report for report in (reports | {trial.id: trial.report}).values() if report]

        if self._checkpoint is None or self._checkpoint.lapse != lapse:
            self._checkpoint = self._new_checkpoint(lapse)
        point = self._checkpoint
        replaced = self._reports.get(trial.id)
        is_early = any(report and report.time < point.time for report in (trial.report, replaced))
        if is_early or (replaced and replaced.time == UNDATED):
            return Ledger(self._fleet, self._tag, entries(with_trial(self._reports)), counts)
        if function not in point.ledgers:
            settled = (entry for entry in entries(self._reports.values()) if entry.time < point.time)
            point.ledgers[function] = Ledger(self._fleet, self._tag, settled, counts).abridged()
        ledger = point.ledgers[function].copy()
        ledger.extend(entry for entry in entries(with_trial(point.later)) if entry.time >= point.time)
        return ledger

    def _new_checkpoint(self, lapse: timedelta | None) -> _Checkpoint:
        times = nlargest(_REPLAYED, (report.time for report in self._reports.values() if report.time != UNDATED))
        time = min(times[-1], self._latest) if len(times) == _REPLAYED else datetime.min

        def reaches(report: RecordEvidence) -> bool:
            return report.done_at >= time or (lapse is not None and report.may_be_done and time - report.time <= lapse)

        dated = {id: report for id, report in self._reports.items() if report.time != UNDATED and reaches(report)}
        return _Checkpoint(time, lapse, dated | _distinct_undated(self._reports))


def _distinct_undated(reports: dict[str, RecordEvidence]) -> dict[str, RecordEvidence]:
    """Undated reports never settle into the past. Of those that say the same, the first and last few will do."""
    alike: dict[object, list[tuple[str, str]]] = {}
    for id, report in reports.items():
        if report.time == UNDATED and (evidence := (*report.found, *report.after)):
            alike.setdefault((len(report.found), *map(_MEANING, evidence)), []).append((evidence[0].source.text, id))
    return {id: reports[id] for same in alike.values() for _, id in (*nsmallest(_REPEATS, same), max(same))}
