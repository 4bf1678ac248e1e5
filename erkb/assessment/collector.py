"""Collecting evidence as records and alarms stream past."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from math import inf

from erkb.assessment.alarms import Alarm, alarm_entries
from erkb.assessment.corrections import Corrections
from erkb.assessment.signals import Signal
from erkb.assessment.site import Site
from erkb.assessment.tally import Tally
from erkb.assessment.visits import Visit
from erkb.core.dates import comparable
from erkb.core.extraction import Extraction
from erkb.diagnosis.evidence import UNDATED, Entry
from erkb.records.readings import moment


class Collector:
    """Add the records in any order. Only their evidence and counts are kept."""

    def __init__(self, site: Site, as_of: datetime | None = None, closed_after: float | None = None) -> None:
        self.site, self.closed_after = site, closed_after
        self.tally = Tally(site)
        self.signals: list[Signal] = []
        self.corrections = Corrections()
        self.language_model = ""
        self._as_of = comparable(as_of) if as_of else None
        self._visits: dict[str, list[Visit]] = defaultdict(list)
        self._alarms: dict[str, list[Entry]] = defaultdict(list)
        self._latest: dict[str | None, datetime] = {}  # by asset, and under None for all evidence
        self._progress_is_recorded = False

    def add(self, record: Extraction, arrived: float = inf) -> None:
        """`arrived` places a stored record among the corrections."""
        times = [comparable(time) for time in (record.time, record.finished) if time]
        counts = not (times and self._as_of and times[0] > self._as_of)
        self.tally.add(record, counts)
        self._progress_is_recorded |= record.status is not None or record.finished is not None
        self.language_model = record.language_model
        if not counts:
            return
        visits = self.corrections.visits(record, self.site, arrived)
        for tag, visit in visits.items():
            self._visits[tag].append(visit)
        if times:
            self._note_time(None, max(times))
            for tag in filter(None, {*visits, self.site.tag_for(record.asset) if record.asset else None}):
                self._note_time(tag, times[0])

    def reject(self) -> None:
        self.tally.totals["rejected"] += 1

    def add_alarm(self, alarm: Alarm) -> None:
        for entry in alarm_entries(alarm, self.site):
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
    def as_of(self) -> datetime | None:
        return self._as_of or self._latest.get(None)

    @property
    def lapse(self) -> timedelta | None:
        """How long until an order with no status is taken as done; None if never."""
        days = self.closed_after
        if days is None and self.site.plant is None and not self._progress_is_recorded:
            days = self.site.policy.closed_after_days
        return None if days is None else timedelta(days=days)

    def entries(self, tag: str) -> Iterator[Entry]:
        """An asset's evidence from records, alarms and engineers."""
        as_of, latest, lapse = self.as_of or UNDATED, self._latest.get(tag, datetime.min), self.lapse
        for visit in self._visits.get(tag, ()):
            yield from visit.entries(as_of, latest, lapse)
        yield from self._alarms.get(tag, ())
        yield from self.corrections.entries(tag, self.site)

    def orders_assumed_done(self, lapse: timedelta) -> int:
        latest = self._latest
        return sum(
            v.is_assumed_done(latest.get(tag, datetime.min), lapse) for tag, vs in self._visits.items() for v in vs
        )
