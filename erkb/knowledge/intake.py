"""Getting records into the store, and reading them again."""

import hashlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice

from erkb.batch.job import ReadingJob
from erkb.batch.pipeline import read_all
from erkb.batch.workers import Workers
from erkb.core.extraction import Extraction
from erkb.core.record import Record
from erkb.plant.fleet import Fleet
from erkb.records.reader import Rejected
from erkb.states.questions import ask
from erkb.states.understanding import doubts_about
from erkb.states.which_asset import tie
from erkb.store import records as stored_records
from erkb.store.corrections import all_corrections
from erkb.store.database import Database
from erkb.store.records import Indexed, Stored, content_of

TRANSACTION = 1000  # records


@dataclass(frozen=True)
class Intake:
    added: int = 0
    updated: int = 0
    unchanged: int = 0
    rejected: tuple[Rejected, ...] = ()
    notes: tuple[str, ...] = field(default=(), compare=False)


def with_id(record: Record) -> Record:
    """A record with no id gets one from its content, so that sending it again changes nothing."""
    if record.id:
        return record
    # The digest is of what the first release read, or an export that it stored would now be stored twice.
    as_first_read = replace(record, work_type=None, cost=None, downtime_hours=None, labour_hours=None)
    content = content_of(replace(as_first_read, location=None if record.asset else record.location))
    return replace(record, id=hashlib.sha256(content.encode()).hexdigest()[:16])


def with_distinct_ids(rows: Iterable[Record | Rejected], rejected: list[Rejected]) -> Iterator[Record]:
    """Rows that share an id, such as an order's operations, are all kept: the second is "id#2"."""
    seen: set[str] = set()
    repeats: Counter[str] = Counter()
    for row in rows:
        if isinstance(row, Rejected):
            rejected.append(row)
            continue
        id = base = with_id(row).id
        while id in seen:
            repeats[base] += 1
            id = f"{base}#{repeats[base] + 1}"
        seen.add(id)
        yield replace(row, id=id)


def _assets_of(record: Extraction, fleet: Fleet) -> frozenset[str]:
    own = fleet.tag_of(record) or record.asset
    named = (*(item.asset for item in record.findings), *(item.asset for item in record.actions))
    return frozenset(filter(None, (own, *record.assets, *named)))


def take_in(
    database: Database,
    fleet: Fleet,
    records: Iterator[Record],
    workers: Workers,
    rereading: bool = False,
    on_record: Callable[[], None] = lambda: None,
) -> Counter[str]:
    counts: Counter[str] = Counter()
    fingerprint = ReadingJob.for_fleet(fleet).fingerprint
    reviewed = {c.record for c in all_corrections(database) if c.kind == "reviewed" and not c.withdrawn and rereading}

    def wanted() -> Iterator[Record]:
        while batch := list(islice(records, TRANSACTION)):
            new = batch if rereading else stored_records.changed(database, batch)
            counts["unchanged"] += len(batch) - len(new)
            yield from new

    def indexed() -> Iterator[Indexed]:
        for record, statements, model in read_all(wanted(), fleet, workers, None, []):
            assert isinstance(record, Record)
            tied = tie(record, statements, model, fleet)
            needs_review = bool(doubts_about(tied, ask(tied, fleet))) and record.id not in reviewed
            stored = Stored(record, statements, model, fleet.files.version, fingerprint)
            yield Indexed(stored, tied, _assets_of(tied, fleet), needs_review)
            on_record()

    remaining = indexed()
    while batch := list(islice(remaining, TRANSACTION)):
        counts += stored_records.put(database, batch, rereading)
    return counts
