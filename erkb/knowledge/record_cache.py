"""The stored records and readings that this process has needed so far, each worked out once."""

import threading
from collections.abc import Collection, Iterable, Iterator, Sequence

from sqlalchemy import select

from erkb.core.extraction import Extraction
from erkb.evidence.corrections import Corrections
from erkb.evidence.digest import Digester
from erkb.evidence.readings import Signal
from erkb.knowledge.record_store import RecordStore
from erkb.plant.register import Sensor
from erkb.states.questions import ask
from erkb.store import records, results, sensors
from erkb.store.database import Database, key
from erkb.store.records import Stored
from erkb.store.schema import records as table
from erkb.triage.asset_log import KnownRecord
from erkb.triage.priority import Concerns

_AT_A_TIME = 200  # records, so that a write need not wait for all of them


def with_keys(database: Database, ids: Iterable[str]) -> Iterator[Stored]:
    listed = sorted(ids)
    for start in range(0, len(listed), _AT_A_TIME):
        yield from records.load(database, table.c.id.in_(listed[start : start + _AT_A_TIME]))


class RecordCache:
    """Whoever changes it holds `lock`, and fetching takes it too, so that no record is put back after its change."""

    def __init__(self, store: RecordStore, digester: Digester, lock: threading.RLock) -> None:
        self._store, self._digester, self._lock = store, digester, lock
        self.known: dict[str, KnownRecord] = {}  # by the key of the id
        self.has_all = False
        self.unsaved: dict[str, set[str]] = {}  # by an asset's key, the records that the store does not yet list for it
        self._signals: dict[str, Sequence[Signal]] = {}
        self._sensors: dict[str, list[Sensor]] = {}
        for sensor in store.fleet.plant.sensors.values() if store.fleet.plant else ():
            self._sensors.setdefault(sensor.node[0], []).append(sensor)

    def asset_key(self, tag: str) -> str:
        """With no plant file, another process may have met another spelling first."""
        return key(tag if self._store.fleet.plant else " ".join(tag.upper().split()))

    def work_out(self, record: Extraction, corrections: Corrections, arrived: float, number: float) -> KnownRecord:
        answers = ask(record, self._store.fleet)
        digest = self._digester.digest(record, answers, corrections, arrived)
        return KnownRecord(digest, Concerns.of(record, answers, corrections.is_reviewed(record)), number)

    def put(self, stored: Stored, corrections: Corrections) -> KnownRecord:
        record = self.work_out(self._store.corrected(stored, corrections), corrections, stored.arrived, stored.number)
        self.known[key(stored.record.id)] = record
        return record

    def ids_on(self, tag: str) -> set[str]:
        """As keys. Some may since have been deleted, or moved to another asset."""
        own = self.asset_key(tag)
        return self.unsaved.get(own, set()).union(results.ids_on(self._store.database, own))

    def assets_of(self, id: str) -> tuple[str, ...]:
        """Those that the stored record with this id bears on; none if there is no such record."""
        record = self.known.get(key(id))
        if record is None and not self.has_all and results.links_of(self._store.database, [key(id)]):
            record = next(iter(self.fetch([key(id)])), None)
        return record.digest.tags if record else ()

    def fetch(self, ids: Collection[str]) -> list[KnownRecord]:
        """Those of them that are stored."""
        with self._lock:
            if not self.has_all and (missing := [id for id in ids if id not in self.known]):
                corrections = self._store.corrections()
                for stored in with_keys(self._store.database, missing):
                    self.put(stored, corrections)
            return [self.known[id] for id in ids if id in self.known]

    def fetch_all(self) -> None:
        if not self.has_all:
            with self._store.database.reading() as connection:
                ids = list(connection.scalars(select(table.c.id).order_by(table.c.number)))
            for start in range(0, len(ids), _AT_A_TIME):
                self.fetch(ids[start : start + _AT_A_TIME])
            self.has_all = True

    def records_of(self, tag: str) -> Iterable[KnownRecord]:
        with self._lock:
            return [record for record in self.fetch(self.ids_on(tag)) if tag in record.assets]

    def signals_of(self, tag: str) -> Sequence[Signal]:
        if tag not in self._sensors:
            return ()
        if (signals := self._signals.get(tag)) is None:
            with self._lock:
                signals = sensors.load_signals(self._store.database, self._store.fleet, self._sensors[tag])
                self._signals[tag] = signals
        return signals

    def forget_signals(self, tags: Iterable[str]) -> None:
        for tag in tags:
            self._signals.pop(tag, None)
