"""Getting records into the store, and reading them again."""

import hashlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice

from erkb.batch.workers import Workers
from erkb.core.record import Record
from erkb.core.wording import column_option, worded
from erkb.knowledge.correction_cache import CorrectionCache
from erkb.knowledge.reading import RecordReading
from erkb.records.reader import Rejected
from erkb.store import records as stored_records
from erkb.store.database import Database
from erkb.store.records import content_of

TRANSACTION = 1000  # records


@dataclass(frozen=True)
class Intake:
    """`older` counts the resends that were not applied, because the stored record is the later."""

    added: int = 0
    updated: int = 0
    unchanged: int = 0
    rejected: tuple[Rejected, ...] = ()
    notes: tuple[str, ...] = field(default=(), compare=False)
    older: int = 0


def with_id(record: Record) -> Record:
    """A record with no id gets one from its content, so that sending it again changes nothing."""
    if record.id:
        return record
    # The digest is of what the first release read, or an export that it stored would now be stored twice.
    as_first_read = replace(record, work_type=None, cost=None, downtime_hours=None, labour_hours=None, changed=None)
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


def notes_on(counts: Counter[str]) -> Iterator[str]:
    if count := counts["without id"]:
        how = worded("give each an id", f"export the ids, or name their column with {column_option('id')}")
        yield (
            f"Records with no id: {count:,}. Each is known by its content, so if it comes again edited or closed,"
            f" it is stored beside its old self, which stays open. To avoid that, {how}."
        )
    if count := counts["older"]:
        yield f"Not applied, because the stored record was changed or finished later: {count:,}."
    if count := counts["once deleted"]:
        yield f"Records that had been deleted and are now stored again: {count:,}. Their old corrections do not apply."


def take_in(
    database: Database,
    reading: RecordReading,
    corrections: CorrectionCache,
    records: Iterator[Record],
    workers: Workers,
    rereading: bool = False,
    on_record: Callable[[], None] = lambda: None,
) -> Counter[str]:
    counts: Counter[str] = Counter()
    with database.reading() as connection:
        in_force = corrections.known(connection).in_force

    def wanted() -> Iterator[Record]:
        while batch := list(islice(records, TRANSACTION)):
            judged = list(zip(batch, stored_records.compare(database, batch), strict=True))
            if redated := [record for record, verdict in judged if verdict == "redated"]:
                stored_records.redate(database, redated)
            for record, verdict in judged:
                if verdict in ("added", "updated"):
                    yield record
                else:
                    counts["older" if verdict == "older" else "unchanged"] += 1

    remaining = reading.read_all(records if rereading else wanted(), in_force, workers)
    while True:
        batch = []
        for stored in islice(remaining, TRANSACTION):
            batch.append(reading.indexed(stored, in_force))
            on_record()
        if not batch:
            return counts
        with database.writing() as (connection, revision):
            if (latest := corrections.known(connection).in_force) is not in_force:  # someone corrected meanwhile
                batch, in_force = [reading.indexed(item.stored, latest) for item in batch], latest
            counts.update(stored_records.put(connection, revision, batch, rereading))
