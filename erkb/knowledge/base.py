"""A plant's stored records, and the questions that they answer. One object can serve many threads."""

import threading
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from erkb.assessment.assess import assess
from erkb.assessment.result import Assessment
from erkb.batch.inputs import AnyPath, Columns, RecordSource, RecordStream, layout_of, record_sources
from erkb.batch.job import ReadingJob, read_one
from erkb.batch.workers import Workers
from erkb.core.dates import DateOrder
from erkb.core.errors import Code, InputError, choices
from erkb.core.extraction import Extraction, Statement
from erkb.core.record import Record
from erkb.evidence.collector import Collector
from erkb.evidence.corrections import Correction, Corrections, SetState
from erkb.evidence.readings import read_signals
from erkb.knowledge.intake import Intake, take_in, with_distinct_ids, with_id
from erkb.plant.fleet import Fleet
from erkb.records.columns import ColumnRules, Layout
from erkb.records.given import as_record
from erkb.records.reader import Rejected, checked
from erkb.states.questions import ask
from erkb.states.which_asset import tie
from erkb.store import records, search, sensors
from erkb.store.corrections import all_corrections, save_correction
from erkb.store.database import Database, key
from erkb.store.records import Stored
from erkb.store.schema import records as table
from erkb.store.search import RecordQuery
from erkb.triage.plant_state import PlantState
from erkb.triage.priority import OpenFault, TriagePolicy, TriagePriority
from erkb.triage.queue import QueueItem, queue
from erkb.triage.record import Triage, triage
from erkb.triage.similar import SimilarRecord, as_similar

__all__ = ["KnowledgeBase", "RecordQuery", "Stored"]

_SIMILAR = 5


class KnowledgeBase:
    def __init__(self, database: Database, fleet: Fleet) -> None:
        self.database, self.fleet, self._job = database, fleet, ReadingJob.for_fleet(fleet)
        self.policy = fleet.files.settings("triage", TriagePolicy)
        self.column_rules = fleet.files.settings("columns", ColumnRules)
        self._fingerprint = self._job.fingerprint
        self._plant_state, self._plant_state_lock = PlantState(fleet, Corrections(), ()), threading.RLock()
        self._revision = 0
        self._basis: tuple[int, dict[str, list[Correction]]] = (0, {})  # sensors and set states, which bear on all
        self._assessment: tuple[int, Assessment] | None = None
        self._queue: tuple[Assessment, list[QueueItem]] | None = None
        self._assessment_lock = threading.Lock()

    @classmethod
    def open(cls, address: str, fleet: Fleet, create: bool = True) -> "KnowledgeBase":
        return cls(Database(address, create), fleet)

    def check_database(self) -> None:
        """Raises InputError if the database does not answer."""
        self.database.revision()

    def close(self) -> None:
        self.database.engine.dispose()

    def __enter__(self) -> "KnowledgeBase":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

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
        return replace(intake, notes=tuple(stream.notes))

    def ingest(
        self, rows: Iterable[Record | Rejected], workers: Workers, on_record: Callable[[], None] = lambda: None
    ) -> Intake:
        rejected: list[Rejected] = []
        counts = take_in(self.database, self.fleet, with_distinct_ids(rows, rejected), workers, on_record=on_record)
        return Intake(counts["added"], counts["updated"], counts["unchanged"], tuple(rejected))

    def ingest_readings(self, paths: Iterable[AnyPath], layout: Layout) -> tuple[int, list[str]]:
        signals, notes = read_signals(map(Path, paths), self.fleet, layout.date_order)
        return sum(sensors.put_signal(self.database, signal, self.fleet.files.version) for signal in signals), notes

    def reanalyze(
        self, workers: Workers | None = None, everything: bool = False, on_record: Callable[[], None] = lambda: None
    ) -> int:
        """Read again the records that were read with other rules, names or versions."""
        outdated = [] if everything else [table.c.fingerprint != self._fingerprint]
        texts = (stored.record for stored in records.load(self.database, *outdated))
        return take_in(self.database, self.fleet, texts, workers or Workers(), True, on_record)["updated"]

    def tied(self, stored: Stored) -> Extraction:
        statements, plant = stored.statements, self.fleet.plant
        items: list[Statement] = [*statements.findings, *statements.actions]
        tags = {*statements.assets, *(tag for item in items for tag in (item.asset, *item.candidates) if tag)}
        if any(plant is None or tag not in plant.assets for tag in tags):  # read for another plant
            statements = read_one(self._job, stored.record.text)[0]
        return tie(stored.record, statements, stored.language_model, self.fleet)

    def stored(self, id: str) -> Stored:
        for stored in records.load(self.database, table.c.id == key(id)):
            return stored
        raise InputError(Code.NOT_FOUND, "there is no such record.", "check its id.", place=f'record "{key(id)}"')

    def find(self, query: RecordQuery, limit: int, before: int | None = None) -> list[Stored]:
        """The last stored first, from those numbered below `before`."""
        return search.page(self.database, query, limit, before)

    def correction_log(self) -> list[Correction]:
        """Every correction ever made, withdrawn ones too."""
        return all_corrections(self.database)

    def corrections(self) -> Corrections:
        """A set state follows its asset, however the tag is now spelt."""
        stored = all_corrections(self.database)
        return Corrections(replace(c, asset=self.fleet.tag_for(c.asset) or c.asset) if c.asset else c for c in stored)

    def plant_state(self) -> PlantState:
        """The present standing, brought up to date with what any process has written."""
        with self._plant_state_lock:
            if (revision := self.database.revision()) != self._revision:
                corrections = self.corrections()
                basis = (sensors.last_change(self.database), corrections.by_asset)
                if basis != self._basis:
                    self._plant_state = PlantState(
                        self.fleet, corrections, sensors.load_signals(self.database, self.fleet)
                    )
                    self._revision, self._basis = 0, basis
                self._plant_state.corrections = corrections
                for stored in records.load(self.database, table.c.revision > self._revision):
                    self._plant_state.put(corrections.applied(self.tied(stored)), stored.arrived)
                self._revision = revision
            return self._plant_state

    def triage(self, record: str | Record | dict[str, Any]) -> Triage:
        """What a record says, what it would change, and how pressing it is. Nothing is stored."""
        given = checked(with_id(as_record(record, self.column_rules, "the record")), "", 1)
        if isinstance(given, Rejected):
            raise InputError(Code.LIMIT, f"{given.reason}.", "shorten it.", place="text")
        with self._plant_state_lock:
            present = self.plant_state()
            read = present.corrections.applied(tie(given, *read_one(self._job, given.text), self.fleet))
            answers = ask(read, self.fleet)
            effect = present.effect_of(read, answers)
            priority = self.policy.of_record(read, answers, effect.open_faults, present.corrections.is_reviewed(read))
            return triage(read, effect, list(self._similar(read, present.corrections)), priority)

    def _similar(self, record: Extraction, corrections: Corrections) -> Iterator[SimilarRecord]:
        sought = list(dict.fromkeys(self._ways_to_say(record)))
        wanted = {(part, condition) for _, part, condition in sought}
        for stored in search.similar(self.database, record, sought, _SIMILAR):
            other = corrections.applied(self.tied(stored))
            if fault := next((f for f in other.findings if (records.part_of(f), f.condition) in wanted), None):
                later: Iterable[Stored] = ()
                if fault.asset and other.time:
                    later = search.next_repairs(self.database, fault.asset, records.part_of(fault), other.time)
                yield as_similar(other, fault, map(self.tied, later), self.fleet)

    def _ways_to_say(self, record: Extraction) -> Iterator[search.SoughtFault]:
        """Each of its faults as it may have been stored: on a pump, "seized" and "pump seized" are one fault."""
        for fault in (finding for finding in record.findings if finding.is_fault):
            yield fault.asset, records.part_of(fault), fault.condition
            if (place := self.fleet.place(fault)) and place.is_asset:
                nouns = ("", *sorted(self.fleet.parts_of(place.asset).kinds))
                yield from ((fault.asset, noun, fault.condition) for noun in nouns)

    def queue(self) -> list[QueueItem]:
        """The open faults, the most pressing first."""
        assessment = self.assess()
        with self._assessment_lock:
            if self._queue is None or self._queue[0] is not assessment:
                self._queue = assessment, queue(assessment, self.policy, self._priorities)
            return self._queue[1]

    def _priorities(
        self, faults: dict[str, list[OpenFault]], ids: Collection[str]
    ) -> Iterator[tuple[str, TriagePriority]]:
        corrections = self.corrections()
        for stored in records.with_ids(self.database, ids):
            record = corrections.applied(self.tied(stored))
            own, is_reviewed = faults.get(record.id, ()), corrections.is_reviewed(record)
            yield record.id, self.policy.of_record(record, ask(record, self.fleet), own, is_reviewed)

    def collect(self, evidence: Collector) -> Iterator[Extraction]:
        """Add all that is stored to a collector, and pass on each record as corrected."""
        corrections = evidence.corrections = self.corrections()
        evidence.add_signals(sensors.load_signals(self.database, self.fleet))
        for stored in records.load(self.database):
            evidence.add(record := corrections.applied(self.tied(stored)), stored.arrived)
            yield record

    def notes(self) -> list[str]:
        outdated = records.count(self.database, table.c.fingerprint != self._fingerprint)
        if not outdated:
            return []
        return [
            f"Records read with other rules, another plant file or an earlier erkb: {outdated:,}. Run erkb reanalyze."
            " After an upgrade, also load the export again: statuses and work types are read only on loading."
        ]

    def assess(self) -> Assessment:
        """As `erkb.analyze` would, with the corrections applied. It is worked out again only after a change."""
        with self._assessment_lock:
            revision = self.database.revision()
            if self._assessment is None or self._assessment[0] != revision:
                evidence = Collector(self.fleet)
                for _ in self.collect(evidence):
                    pass
                self._assessment = revision, assess(evidence, self.notes())
            return self._assessment[1]

    def reject_finding(self, record: str, finding: int, reason: str, author: str | None = None) -> Correction:
        """`finding` counts from 0 among the record's findings, rejected ones included."""
        findings = self.tied(self.stored(record)).findings
        if not 0 <= finding < len(findings):
            raise InputError(
                Code.ARGUMENT, f"the record has {len(findings)} findings.", "count from 0.", place="finding"
            )
        status, subject = findings[finding].status, findings[finding].subject
        return self._correct(
            "reject_finding", reason, author, record=record, status=status, subject=subject and subject.text
        )

    def mark_reviewed(self, record: str, reason: str, author: str | None = None) -> Correction:
        return self._correct("reviewed", reason, author, record=self.stored(record).record.id)

    def set_state(self, asset: str, state: SetState, reason: str, author: str | None = None) -> Correction:
        """It overrules the records so far. Later records and sensors still count."""
        plant, as_of = self.fleet.plant, self.plant_state().as_of
        known = plant or self.find(RecordQuery(asset=asset), 1)
        if not (asset and known and (tag := self.fleet.tag_for(asset))):
            remedy = f"use {choices(asset, plant.assets)}." if plant else "name one that a stored record has."
            raise InputError(Code.NOT_FOUND, "there is no such asset.", remedy, place="asset")
        if state not in (states := ("healthy", "suspect", "degraded", "failed")):
            raise InputError(Code.ARGUMENT, "it is no state.", f"use {choices(state, states)}.", place="state")
        return self._correct("set_state", reason, author, asset=tag, state=state, takes_effect=as_of)

    def _correct(self, kind: Any, reason: str, author: str | None, **details: Any) -> Correction:
        if not reason.strip():
            raise InputError(Code.ARGUMENT, "it is empty.", "say why, for whoever reads this later.", place="reason")
        now = datetime.now(UTC).replace(tzinfo=None, microsecond=0)
        return save_correction(self.database, Correction(kind=kind, reason=reason, author=author, made=now, **details))

    def withdraw(self, number: int) -> Correction:
        for correction in all_corrections(self.database):
            if correction.number == number:
                return save_correction(self.database, replace(correction, withdrawn=True))
        raise InputError(Code.NOT_FOUND, "there is no such correction.", "check its number.", place="number")

    def graphml(self) -> bytes:
        from erkb.report.files.graphml import as_graphml

        corrections = self.corrections()
        return as_graphml(self.fleet, (corrections.applied(self.tied(s)) for s in records.load(self.database)))
