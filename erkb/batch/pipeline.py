"""Records through the text pipeline: in order, each distinct text once, on any number of workers."""

from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path

from erkb.batch.job import ReadingJob
from erkb.batch.journal import Journal
from erkb.batch.workers import Crew, Ticket, Workers, open_crew
from erkb.core.extraction import Extraction, Statements
from erkb.core.record import Record
from erkb.plant.fleet import Fleet
from erkb.records.reader import Rejected
from erkb.states.which_asset import tie

BATCH = 256
_BATCH_CHARACTERS = 50_000
_NOTHING = Statements(normalized="")
Batch = list[Record | Rejected]


def batches_of(rows: Iterable[Record | Rejected]) -> Iterator[Batch]:
    batch: Batch = []
    characters = 0
    for row in rows:
        batch.append(row)
        characters += len(row.text if isinstance(row, Record) else row.content)
        if len(batch) == BATCH or characters >= _BATCH_CHARACTERS:
            yield batch
            batch, characters = [], 0
    if batch:
        yield batch


def extract_all(
    rows: Iterable[Record | Rejected], fleet: Fleet, workers: Workers, journal_path: Path | None, notes: list[str]
) -> Iterator[Extraction | Rejected]:
    """One result for each row."""
    for row, statements, model in read_all(rows, fleet, workers, journal_path, notes):
        yield tie(row, statements, model, fleet) if isinstance(row, Record) else row


def read_all(
    rows: Iterable[Record | Rejected], fleet: Fleet, workers: Workers, journal_path: Path | None, notes: list[str]
) -> Iterator[tuple[Record | Rejected, Statements, str]]:
    """Each row with what it states and the language model. What an interrupted run left is not read again."""
    job = ReadingJob.for_fleet(fleet)
    with closing(Journal(journal_path, job.fingerprint)) as journal, closing(open_crew(workers, job)) as crew:
        if journal.carried_over:
            notes.append(f"Resumed an interrupted run, which had read {journal.carried_over:,} texts.")
        for batch in _read_ahead(batches_of(rows), journal, crew):
            for row in batch:
                yield row, journal.statements(row.text) if isinstance(row, Record) else _NOTHING, journal.language_model


def _read_ahead(batches: Iterable[Batch], journal: Journal, crew: Crew) -> Iterator[Batch]:
    """Each batch, once the journal holds all its texts. Only a few are out at a time, so memory stays flat."""
    waiting: deque[tuple[Batch, Ticket | None]] = deque()
    being_read: set[str] = set()

    def oldest() -> Batch:
        batch, ticket = waiting.popleft()
        if ticket is not None:
            journal.add(ticket.texts, crew.collect(ticket))
            being_read.difference_update(ticket.texts)
        return batch

    for batch in batches:
        texts = dict.fromkeys(row.text for row in batch if isinstance(row, Record))
        new = [text for text in texts if text not in being_read and text not in journal]
        being_read.update(new)
        waiting.append((batch, crew.submit(new) if new else None))
        while len(waiting) > crew.capacity:
            yield oldest()
    while waiting:
        yield oldest()
