"""A plant's stored records, and the questions that they answer. One object can serve many threads."""

import threading
from collections.abc import Collection, Iterable, Iterator
from typing import Any

from erkb.assessment.assess import assess
from erkb.assessment.result import Assessment
from erkb.core.errors import Code, InputError
from erkb.core.extraction import Extraction
from erkb.core.record import Record
from erkb.evidence.collector import Collector
from erkb.evidence.corrections import Correction, Corrections
from erkb.knowledge.correcting import Corrector
from erkb.knowledge.intake import with_id
from erkb.plant.fleet import Fleet
from erkb.records.given import as_record
from erkb.records.reader import Rejected, checked
from erkb.states.questions import ask
from erkb.store import records, search, sensors
from erkb.store.database import Database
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


class KnowledgeBase(Corrector):
    def __init__(self, database: Database, fleet: Fleet) -> None:
        super().__init__(database, fleet)
        self.policy = fleet.files.settings("triage", TriagePolicy)
        self._plant_state, self._plant_state_lock = PlantState(fleet, Corrections(), ()), threading.RLock()
        self._revision = 0
        self._basis: tuple[int, dict[str, list[Correction]]] = (0, {})  # sensors and set states, which bear on all
        self._assessment: tuple[int, Assessment] | None = None
        self._queue: tuple[Assessment, list[QueueItem]] | None = None
        self._assessment_lock = threading.Lock()

    def plant_state(self) -> PlantState:
        """The present standing, brought up to date with what any process has written."""
        with self._plant_state_lock:
            if (revision := self.database.version().revision) != self._revision:
                corrections = self.corrections()
                basis = (sensors.last_change(self.database), corrections.by_asset)
                if basis != self._basis:
                    self._plant_state = PlantState(
                        self.fleet, corrections, sensors.load_signals(self.database, self.fleet)
                    )
                    self._revision, self._basis = 0, basis
                self._plant_state.corrections = corrections
                for stored in records.load(self.database, table.c.revision > self._revision):
                    self._plant_state.put(self.corrected(stored, corrections), stored.arrived)
                self._revision = revision
            return self._plant_state

    def triage(self, record: str | Record | dict[str, Any]) -> Triage:
        """What a record says, what it would change, and how pressing it is. Nothing is stored."""
        given = checked(with_id(as_record(record, self.column_rules, "the record")), "", 1)
        if isinstance(given, Rejected):
            raise InputError(Code.LIMIT, f"{given.reason}.", "shorten it.", place="text")
        with self._plant_state_lock:
            present = self.plant_state()
            read = self.read_afresh(given, present.corrections)
            answers = ask(read, self.fleet)
            effect = present.effect_of(read, answers)
            priority = self.policy.of_record(read, answers, effect.open_faults, present.corrections.is_reviewed(read))
            return triage(read, effect, list(self._similar(read, present.corrections)), priority)

    def _similar(self, record: Extraction, corrections: Corrections) -> Iterator[SimilarRecord]:
        sought = list(dict.fromkeys(self._ways_to_say(record)))
        wanted = {(part, condition) for _, part, condition in sought}
        for stored in search.similar(self.database, record, sought, _SIMILAR):
            other = self.corrected(stored, corrections)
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
            record = self.corrected(stored, corrections)
            own, is_reviewed = faults.get(record.id, ()), corrections.is_reviewed(record)
            yield record.id, self.policy.of_record(record, ask(record, self.fleet), own, is_reviewed)

    def assess(self) -> Assessment:
        """As `erkb.analyze` would, with the corrections applied. It is worked out again only after a change."""
        with self._assessment_lock:
            revision = self.database.version().revision
            if self._assessment is None or self._assessment[0] != revision:
                evidence = Collector(self.fleet)
                for _ in self.collect(evidence):
                    pass
                self._assessment = revision, assess(evidence, self.notes())
            return self._assessment[1]

    def graphml(self) -> bytes:
        from erkb.report.files.graphml import as_graphml

        corrections = self.corrections()
        return as_graphml(self.fleet, (self.corrected(s, corrections) for s in records.load(self.database)))
