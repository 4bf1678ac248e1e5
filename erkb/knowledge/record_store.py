"""A plant's stored records: taking them in, and giving them back as tied and corrected."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Self

from erkb.batch.inputs import AnyPath, Columns, RecordSource, RecordStream, layout_of, record_sources
from erkb.batch.job import ReadingJob
from erkb.batch.workers import Workers
from erkb.core.dates import DateOrder, future_horizon
from erkb.core.errors import Code, InputError
from erkb.core.extraction import Extraction
from erkb.core.record import Record
from erkb.evidence.collector import Collector
from erkb.evidence.corrections import Correction, Corrections
from erkb.evidence.readings import read_signals
from erkb.knowledge.amending import Amended
from erkb.knowledge.correction_cache import CorrectionCache, Known
from erkb.knowledge.intake import Intake, notes_on, take_in, with_distinct_ids
from erkb.knowledge.reading import RecordReading
from erkb.plant.fleet import Fleet
from erkb.records.columns import ColumnRules, Layout
from erkb.records.reader import Rejected
from erkb.records.readings.rules import ReadingRules
from erkb.store import records, search, sensors
from erkb.store.database import Database, key
from erkb.store.records import Stored
from erkb.store.schema import records as table
from erkb.store.search import RecordQuery
from erkb.store.timeline import latest_time


def no_such_record(id: str) -> InputError:
    return InputError(Code.NOT_FOUND, "there is no such record.", "check its id.", place=f'record "{key(id)}"')


class RecordStore:
    """Any write that changes how a record reads, once corrected, must raise that record's `revision`."""

    def __init__(self, database: Database, fleet: Fleet) -> None:
        self.database, self.fleet, self._job = database, fleet, ReadingJob.for_fleet(fleet)
        self.column_rules = fleet.files.settings("columns", ColumnRules)
        self._reading, self._corrections = RecordReading(fleet, self._job), CorrectionCache(fleet)
        self._fingerprint = self._reading.fingerprint
        self._is_outdated = ~table.c.fingerprint.startswith(self._fingerprint)

    @classmethod
    def open(cls, address: str, fleet: Fleet, create: bool = True) -> Self:
        return cls(Database(address, create), fleet)

    def close(self) -> None:
        self.database.engine.dispose()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _written(self) -> None:
        """Called after each write, for what is kept up from the records."""

    def add(
        self,
        records: RecordSource | Iterable[RecordSource],
        *,
        columns: Columns | None = None,
        date_order: DateOrder | None = None,
        sheet: str | int | None = None,
        encoding: str | None = None,
    ) -> Intake:
        """Store records, given as for `erkb.extract`. One with a stored id replaces that record."""
        layout = replace(layout_of(columns, date_order, sheet, encoding), numbered=False)
        stream = RecordStream(record_sources(records), self.fleet.files, layout)
        intake = self.ingest(stream, Workers())
        return replace(intake, notes=(*stream.notes, *intake.notes))

    def ingest(
        self, rows: Iterable[Record | Rejected], workers: Workers, on_record: Callable[[], None] = lambda: None
    ) -> Intake:
        rejected: list[Rejected] = []
        counts: Counter[str] = Counter()

        def counted() -> Iterator[Record | Rejected]:
            for row in rows:
                counts["without id"] += isinstance(row, Record) and not row.id
                yield row

        named = with_distinct_ids(counted(), rejected)
        counts.update(take_in(self.database, self._reading, self._corrections, named, workers, on_record=on_record))
        self._written()
        added, updated, unchanged = (counts[name] for name in ("added", "updated", "unchanged"))
        return Intake(added, updated, unchanged, tuple(rejected), tuple(notes_on(counts)), counts["older"])

    def ingest_readings(
        self, paths: Iterable[AnyPath], layout: Layout, rules: ReadingRules | None = None
    ) -> tuple[int, list[str]]:
        signals, notes = read_signals(map(Path, paths), self.fleet, layout.date_order, rules)
        count = sum(sensors.put_signal(self.database, signal, self.fleet.files.version) for signal in signals)
        self._written()
        return count, notes

    def reanalyze(
        self, workers: Workers | None = None, everything: bool = False, on_record: Callable[[], None] = lambda: None
    ) -> int:
        """Read again the records that were read with other rules, names or versions."""
        outdated = [] if everything else [self._is_outdated]
        texts = (stored.record for stored in records.load(self.database, *outdated))
        counts = take_in(self.database, self._reading, self._corrections, texts, workers or Workers(), True, on_record)
        self._written()
        return counts["updated"]

    def tied(self, stored: Stored) -> Extraction:
        """As corrected, but with rejected findings still in their places."""
        return self.amended(stored, self.corrections()).record

    def stored(self, id: str) -> Stored:
        for stored in records.load(self.database, table.c.id == key(id)):
            return stored
        raise no_such_record(id)

    def find(self, query: RecordQuery, limit: int, before: int | None = None) -> list[Stored]:
        """The last stored first, from those numbered below `before`."""
        if query.asset:
            known = self.fleet.tag_for(query.asset) if self.fleet.plant else None
            query = replace(query, asset=known or self.corrections().aliases.tag_for(query.asset) or query.asset)
        return search.page(self.database, query, limit, before)

    def _known(self) -> Known:
        with self.database.reading() as connection:
            return self._corrections.known(connection)

    def correction_log(self) -> list[Correction]:
        """Every correction ever made, withdrawn ones too."""
        return list(self._known().log.values())

    def corrections(self) -> Corrections:
        """Those in force. While none changes, it is the same object, and costs one small query."""
        return self._known().in_force

    def amended(self, stored: Stored, corrections: Corrections) -> Amended:
        return self._reading.amended(stored, corrections)

    def corrected(self, stored: Stored, corrections: Corrections) -> Extraction:
        return self.amended(stored, corrections).corrected

    def read_afresh(self, record: Record, corrections: Corrections) -> Extraction:
        """A record that need not be stored, as it would read if it were."""
        return self.corrected(self._reading.read(record, corrections), corrections)

    def collect(self, evidence: Collector) -> Iterator[Extraction]:
        """Add all that is stored to a collector, and pass on each record as corrected."""
        corrections = evidence.corrections = self.corrections()
        evidence.add_signals(sensors.load_signals(self.database, self.fleet))
        for stored in records.load(self.database):
            evidence.add(record := self.corrected(stored, corrections), stored.arrived)
            yield record

    def as_of(self) -> datetime | None:
        """The time of the latest record or reading."""
        return latest_time(self.database, future_horizon())

    def notes(self) -> list[str]:
        outdated = records.count(self.database, self._is_outdated)
        if not outdated:
            return []
        return [
            f"Records read with other rules, another plant file or an earlier erkb: {outdated:,}. Run erkb reanalyze."
            " After an upgrade, also load the export again: statuses and work types are read only on loading."
        ]
