"""How a stored record reads, for this plant and with the corrections in force."""

from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import replace

from erkb.batch.job import ReadingJob, read_one
from erkb.batch.pipeline import read_all
from erkb.batch.workers import Workers
from erkb.core.extraction import Statement, Statements
from erkb.core.record import Record
from erkb.evidence.aliases import Retagged
from erkb.evidence.corrections import Corrections
from erkb.knowledge.amending import Amended, amend, tied_to
from erkb.plant.fleet import Fleet
from erkb.states.questions import ask
from erkb.states.understanding import doubts_about
from erkb.states.which_asset import tie
from erkb.store.records import Indexed, Stored


class RecordReading:
    """A stored record's fingerprint is this one, followed by the mark of any taught names in its text."""

    def __init__(self, fleet: Fleet, job: ReadingJob) -> None:
        self._fleet, self._job, self.fingerprint = fleet, job, job.fingerprint

    def read(self, record: Record, corrections: Corrections) -> Stored:
        retagged = corrections.aliases.in_text(record.text)
        return self._stored(record, retagged, *read_one(self._job, retagged.text))

    def read_all(self, records: Iterable[Record], corrections: Corrections, workers: Workers) -> Iterator[Stored]:
        sent: deque[tuple[Record, Retagged]] = deque()

        def to_read() -> Iterator[Record]:
            for record in records:
                retagged = corrections.aliases.in_text(record.text)
                sent.append((record, retagged))
                yield replace(record, text=retagged.text) if retagged.swaps else record

        for _, statements, model in read_all(to_read(), self._fleet, workers, None, []):
            yield self._stored(*sent.popleft(), statements, model)

    def _stored(self, record: Record, retagged: Retagged, statements: Statements, model: str) -> Stored:
        fingerprint = self.fingerprint + retagged.mark
        return Stored(record, retagged.restored(statements), model, self._fleet.files.version, fingerprint)

    def has_other_names(self, stored: Stored, corrections: Corrections) -> bool:
        """Whether a name in its text has been taught or withdrawn since it was read."""
        return corrections.aliases.in_text(stored.record.text).mark != stored.fingerprint[len(self.fingerprint) :]

    def _is_for_another_plant(self, statements: Statements) -> bool:
        items: list[Statement] = [*statements.findings, *statements.actions]
        tags = {*statements.assets, *(tag for item in items for tag in (item.asset, *item.candidates) if tag)}
        return any(self._fleet.plant is None or tag not in self._fleet.plant.assets for tag in tags)

    def _usable(self, stored: Stored, corrections: Corrections) -> Stored:
        if self._is_for_another_plant(stored.statements) or self.has_other_names(stored, corrections):
            return self.read(stored.record, corrections)
        return stored

    def amended(self, stored: Stored, corrections: Corrections) -> Amended:
        stored, fleet = self._usable(stored, corrections), self._fleet
        record = corrections.aliases.in_columns(stored.record)
        tying = corrections.tie_of(record.id)
        if tying and (tag := fleet.tag_for(tying.asset or "")):
            tied = tie(replace(record, asset=tag), stored.statements, stored.language_model, fleet)
            tied = tied_to(tied, tag, fleet.tag_of(record), fleet)
        else:
            tied = tie(record, stored.statements, stored.language_model, fleet)
        return amend(tied, corrections.by_record.get(record.id, ()), fleet)

    def indexed(self, stored: Stored, corrections: Corrections) -> Indexed:
        if self.has_other_names(stored, corrections):
            stored = self.read(stored.record, corrections)
        record, fleet = self.amended(stored, corrections).corrected, self._fleet
        needs_review = not corrections.is_reviewed(record) and bool(doubts_about(record, ask(record, fleet)))
        named = (*(item.asset for item in record.findings), *(item.asset for item in record.actions))
        assets = frozenset(filter(None, (fleet.tag_of(record) or record.asset, *record.assets, *named)))
        return Indexed(stored, record, assets, needs_review)
