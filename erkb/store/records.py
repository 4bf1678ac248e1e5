"""Keeping records with what they state, and the indexes that find them."""

import json
import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import ColumnElement, Connection, Table, delete, func, insert, select, update

from erkb.core.dates import comparable
from erkb.core.extraction import Action, Extraction, Finding, Statements
from erkb.core.names import squashed
from erkb.core.plain import plain
from erkb.core.record import Record
from erkb.core.statements_codec import decode, encode
from erkb.records.resends import change_date, is_older
from erkb.store import schema
from erkb.store.database import Database, key
from erkb.store.schema import records

Verdict = Literal["added", "updated", "unchanged", "redated", "older"]

_PAGE = 2000
_LATER_FIELDS = ("work_type", "location", "cost", "downtime_hours", "labour_hours", "changed")
_INDEXES = (schema.findings, schema.repairs, schema.relations, schema.terms)


@dataclass(frozen=True)
class Stored:
    """`statements` are not yet tied to a plant. `fingerprint` stands for all that they were read with."""

    record: Record
    statements: Statements
    language_model: str
    rules_version: str
    fingerprint: str
    arrived: int = 0
    number: int = 0


@dataclass(frozen=True)
class Indexed:
    stored: Stored
    tied: Extraction  # as corrected
    assets: frozenset[str]
    needs_review: bool


def content_of(record: Record) -> str:
    """Fields that the first release lacked are left out when empty, so that its records are still seen as unchanged."""
    return json.dumps(
        {key: value for key, value in plain(record).items() if value is not None or key not in _LATER_FIELDS}
    )


def words_of(text: str) -> set[str]:
    return set(re.findall(r"\w+", text.lower()))


def part_of(item: Finding | Action) -> str:
    return key((item.element or item.component or "").lower())


def _record_of(content: str) -> Record:
    values = json.loads(content)
    dates = (name for name in ("time", "finished", "changed") if values.get(name))
    values |= {name: datetime.fromisoformat(values[name]) for name in dates}
    return Record(**values | {"warnings": tuple(values["warnings"])})


def from_row(row: Any) -> Stored:
    record = _record_of(row.content)
    statements = decode(row.statements)
    return Stored(record, statements, row.language_model, row.rules_version, row.fingerprint, row.arrived, row.number)


def load(database: Database, *conditions: ColumnElement[bool]) -> Iterator[Stored]:
    """In the order that they first came. No connection is held between pages."""
    with database.reading() as connection:
        numbers = sorted(connection.scalars(select(records.c.number).where(*conditions)))
    for start in range(0, len(numbers), _PAGE):
        page = select(records).where(records.c.number.in_(numbers[start : start + _PAGE])).order_by(records.c.number)
        with database.reading() as connection:
            rows = connection.execute(page).all()
        yield from map(from_row, rows)


def batches(connection: Connection, condition: ColumnElement[bool]) -> Iterator[list[Stored]]:
    """As `load`, within a transaction."""
    numbers = sorted(connection.scalars(select(records.c.number).where(condition)))
    for start in range(0, len(numbers), _PAGE):
        page = select(records).where(records.c.number.in_(numbers[start : start + _PAGE]))
        yield list(map(from_row, connection.execute(page)))


def exists(connection: Connection, id: str) -> bool:
    return connection.scalar(select(records.c.number).where(records.c.id == key(id))) is not None


def with_ids(database: Database, ids: Collection[str]) -> Iterator[Stored]:
    keys = sorted(map(key, ids))
    for start in range(0, len(keys), _PAGE):
        yield from load(database, records.c.id.in_(keys[start : start + _PAGE]))


def count(database: Database, *conditions: ColumnElement[bool]) -> int:
    with database.reading() as connection:
        return connection.execute(select(func.count()).select_from(records).where(*conditions)).scalar_one()


def _present(connection: Connection, batch: Sequence[Record]) -> dict[str, Any]:
    columns = (records.c.id, records.c.number, records.c.content, records.c.arrived)
    return {r.id: r for r in connection.execute(select(*columns).where(records.c.id.in_([key(r.id) for r in batch])))}


def _compared(record: Record, old: Any) -> tuple[Verdict, Record]:
    """How a record stands to the stored row with its id, and the record as it would be stored."""
    if old is None:
        return "added", record
    if old.content == content_of(record):
        return "unchanged", record
    stored = _record_of(old.content)
    dated = replace(record, changed=change_date(record, stored))
    if content_of(replace(record, changed=stored.changed)) == content_of(stored):
        return "unchanged" if dated.changed == stored.changed else "redated", dated
    return "older" if is_older(record, stored) else "updated", dated


def compare(database: Database, batch: Sequence[Record]) -> list[Verdict]:
    with database.reading() as connection:
        present = _present(connection, batch)
    return [_compared(record, present.get(key(record.id)))[0] for record in batch]


def redate(database: Database, batch: Sequence[Record]) -> None:
    """Keep the later change date of records that are otherwise the same. That is no edit."""
    with database.writing() as (connection, _):
        present = _present(connection, batch)
        for record in batch:
            verdict, dated = _compared(record, present.get(key(record.id)))
            if verdict == "redated":
                _set_content(connection, dated)


def _set_content(connection: Connection, record: Record) -> None:
    connection.execute(update(records).where(records.c.id == key(record.id)).values(content=content_of(record)))


def put(connection: Connection, revision: int, batch: Sequence[Indexed], rereading: bool = False) -> Counter[str]:
    """Store and count them. A record that was edited or deleted while it was being reread is left so."""
    counts: Counter[str] = Counter()
    present = _present(connection, [item.stored.record for item in batch])
    number = connection.execute(select(func.max(records.c.number))).scalar() or 0
    new, edited, reread = {}, {}, {}
    for item in batch:
        old = present.get(key(item.stored.record.id))
        verdict, record = _compared(item.stored.record, old)
        item = replace(item, stored=replace(item.stored, record=record))
        if old is not None and rereading and verdict == "unchanged":
            reread[old.number] = item
        elif rereading or verdict in ("unchanged", "older"):
            counts["unchanged" if rereading else verdict] += 1
        elif verdict == "redated":
            _set_content(connection, record)
            counts["unchanged"] += 1
        elif old is None:
            new[number := number + 1] = item
        else:
            connection.execute(update(records).where(records.c.number == old.number).values(_row(item, revision)))
            edited[old.number] = item
    if new:
        rows = [_row(item, revision) | {"number": number} for number, item in new.items()]
        connection.execute(insert(records), rows)
        once_deleted = select(func.count(schema.deletions.c.id.distinct()))
        once_deleted = once_deleted.where(schema.deletions.c.id.in_([row["id"] for row in rows]))
        counts["once deleted"] = connection.execute(once_deleted).scalar_one()
    _index(connection, new | edited)
    renew(connection, revision, reread)
    counts.update(added=len(new), updated=len(edited) + len(reread))
    return counts


def renew(connection: Connection, revision: int, by_number: Mapping[int, Indexed]) -> None:
    """Store a new reading of records that have not been edited."""
    for number, item in by_number.items():
        row = {name: value for name, value in _row(item, revision).items() if name not in ("content", "arrived")}
        connection.execute(update(records).where(records.c.number == number).values(row))
    _index(connection, by_number)


def remove(connection: Connection, id: str) -> bool:
    """Whether there was such a record."""
    number = connection.scalar(select(records.c.number).where(records.c.id == key(id)))
    if number is None:
        return False
    for table in _INDEXES:
        connection.execute(delete(table).where(table.c.record == number))
    connection.execute(delete(records).where(records.c.number == number))
    return True


def _row(item: Indexed, revision: int) -> dict[str, Any]:
    stored = item.stored
    return {
        "id": key(stored.record.id),
        "content": content_of(stored.record),
        "statements": encode(stored.statements).decode(),
        "time": comparable(stored.record.time) if stored.record.time else None,
        "finished": comparable(stored.record.finished) if stored.record.finished else None,
        "needs_review": item.needs_review,
        "rules_version": stored.rules_version,
        "language_model": stored.language_model,
        "fingerprint": stored.fingerprint,
        "arrived": revision,
        "revision": revision,
    }


def _index(connection: Connection, written: Mapping[int, Indexed]) -> None:
    if not written:
        return
    rows: dict[Table, list[dict[str, Any]]] = {table: [] for table in _INDEXES}
    for number, item in written.items():
        for table, values in _index_rows(item):
            rows[table].append(dict(zip(table.columns.keys(), (number, *values), strict=True)))
    for table in _INDEXES:
        connection.execute(delete(table).where(table.c.record.in_(list(written))))
        if rows[table]:
            connection.execute(insert(table), rows[table])


def _index_rows(item: Indexed) -> Iterator[tuple[Table, tuple[Any, ...]]]:
    record = item.tied
    when = record.finished or record.time
    for f in record.findings:
        yield (
            schema.findings,
            (f.asset and key(f.asset), part_of(f), f.condition, f.failure_mode, f.is_fault),
        )
    for a in record.actions:
        if a.remedy != "none" and not a.negated and (a.completed or record.status == "completed" or record.finished):
            yield schema.repairs, (a.asset and key(a.asset), part_of(a), when and comparable(when))
    for r in record.relations:
        yield schema.relations, (r.kind, key(r.source.text), key(r.target.text))
    items: list[Finding | Action] = [*record.findings, *record.actions]
    terms = {
        "word": words_of(record.text) | words_of(record.normalized),
        "asset": set(map(squashed, item.assets)),
        "element": {squashed(name) for i in items for name in (i.element, i.component) if name},
        "mode": {squashed(f.failure_mode) for f in record.findings if f.failure_mode},
    }
    written = item.stored.record
    terms["cell"] = {squashed(cell) for cell in (written.asset, written.location) if cell} - terms["asset"]
    yield from ((schema.terms, (kind, key(term))) for kind, found in terms.items() for term in found)
