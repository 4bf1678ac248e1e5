"""Collecting evidence as records and alarms stream past."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from math import inf

from erkb.core.dates import comparable
from erkb.core.extraction import Extraction
from erkb.diagnosis.evidence import UNDATED, Entry
from erkb.evidence.alarms import Alarm, alarm_entries
from erkb.evidence.corrections import Corrections
from erkb.evidence.digest import Digest, Digester
from erkb.evidence.readings import Signal
from erkb.evidence.records import RecordEvidence
from erkb.evidence.statistics import RecordStatistics
from erkb.history.events import Job
from erkb.plant.fleet import Fleet
from erkb.records.readings import moment
from erkb.states.questions import ask


class Collector:
    """Add the records in any order. Only their evidence and counts are kept."""

    def __init__(
        self,
        fleet: Fleet,
        as_of: datetime | None = None,
        closed_after: float | None = None,
        digester: Digester | None = None,
    ) -> None:
        self.fleet, self.closed_after = fleet, closed_after
        self._digester = digester or Digester(fleet)
        self.history_policy, self.taxonomy = self._digester.history_policy, self._digester.taxonomy.afresh()
        self.statistics = RecordStatistics(self.taxonomy)
        self.jobs: list[Job] = []
        self.signals: list[Signal] = []
        self.corrections = Corrections()
        self.language_model = ""
        self.are_statuses_unknown = False  # there are statuses, but none whose meaning is known
        self._as_of = comparable(as_of) if as_of else None
        self._reports: dict[str, list[RecordEvidence]] = defaultdict(list)
        self._alarms: dict[str, list[Entry]] = defaultdict(list)
        self._latest: dict[str | None, datetime] = {}  # by asset, and under None for all evidence
        self._with_progress: set[str] = set()  # the assets on which some record has a status or a finish date

    def add(self, record: Extraction, arrived: float = inf) -> None:
        """`arrived` places a stored record among the corrections."""
        written = record.time or record.finished
        counts = not (written and self._as_of and comparable(written) > self._as_of)
        self.add_digest(self._digester.digest(record, ask(record, self.fleet), self.corrections, arrived, counts))

    def add_digest(self, digest: Digest) -> None:
        self.taxonomy.learn(digest.machines)
        self.statistics.add(digest.tally)
        self.language_model = digest.language_model
        if digest.has_progress:
            self._with_progress.update(digest.tags)
        self.jobs += digest.jobs
        for tag, report in digest.reports.items():
            self._reports[tag].append(report)
        if digest.times:
            self._note_time(None, max(digest.times))
            for tag in digest.tags:
                self._note_time(tag, digest.times[0])

    def reject(self) -> None:
        self.statistics.totals["rejected"] += 1

    def add_alarm(self, alarm: Alarm) -> None:
        for entry in alarm_entries(alarm, self.fleet):
            if entry.time == UNDATED or self._as_of is None or entry.time <= self._as_of:
                self._alarms[alarm.sensor.node[0]].append(entry)
                if entry.time != UNDATED:
                    self._note_time(None, entry.time)

    def add_signals(self, signals: Sequence[Signal]) -> None:
        for signal in signals:
            self.signals.append(signal.until(self._as_of) if self._as_of else signal)
            if len(times := self.signals[-1].margins.times):
                self._note_time(None, moment(times[-1]))

    def _note_time(self, tag: str | None, time: datetime) -> None:
        self._latest[tag] = max(time, self._latest.get(tag, time))

    @property
    def has_statuses(self) -> bool:
        """Whether most assets' records say if their work was done."""
        return not self.are_statuses_unknown and 2 * len(self._with_progress) >= len(self.statistics.by_asset)

    @property
    def as_of(self) -> datetime | None:
        return self._as_of or self._latest.get(None)

    def lapse(self, tag: str | None = None) -> timedelta | None:
        """How long until an order on this asset with no status is taken as done; None if never."""
        days = self.closed_after
        if days is None and self.fleet.plant is None and tag not in self._with_progress:
            days = self.fleet.policy.closed_after_days
        return None if days is None else timedelta(days=days)

    def entries(self, tag: str) -> Iterator[Entry]:
        """An asset's evidence from records, alarms and engineers."""
        as_of, latest, lapse = self._as_of or UNDATED, self._latest.get(tag, datetime.min), self.lapse(tag)
        for report in self._reports.get(tag, ()):
            yield from report.entries(as_of, latest, lapse)
        yield from self._alarms.get(tag, ())
        yield from self.corrections.entries(tag, self.fleet)

    def orders_assumed_done(self) -> int:
        count = 0
        for tag, reports in self._reports.items():
            if (lapse := self.lapse(tag)) is not None:
                count += sum(report.is_assumed_done(self._latest.get(tag, datetime.min), lapse) for report in reports)
        return count
