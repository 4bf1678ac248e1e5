"""Keeping records with what they state, and the indexes that find them."""

import json
import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Connection, Table, delete, func, insert, select, update

from erkb.core.dates import comparable
from erkb.core.extraction import Action, Extraction, Finding, Statements
from erkb.core.names import squashed
from erkb.core.plain import plain
from erkb.core.record import Record
from erkb.core.statements_codec import decode, encode
from erkb.store import schema
from erkb.store.database import Database, key
from erkb.store.schema import records

_PAGE = 2000
_LATER_FIELDS = ("work_type", "location", "cost", "downtime_hours", "labour_hours")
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
    tied: Extraction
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


def from_row(row: Any) -> Stored:
    values = json.loads(row.content)
    values |= {name: datetime.fromisoformat(values[name]) for name in ("time", "finished") if values[name]}
    record = Record(**values | {"warnings": tuple(values["warnings"])})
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


def changed(database: Database, batch: Sequence[Record]) -> list[Record]:
    """Those that are new or edited."""
    with database.reading() as connection:
        present = {id: row.content for id, row in _present(connection, batch).items()}
    return [record for record in batch if present.get(key(record.id)) != content_of(record)]


def put(database: Database, batch: Sequence[Indexed], rereading: bool = False) -> Counter[str]:
    """Store all or none, and count them. A record that was edited while it was being reread keeps the edit."""
    counts: Counter[str] = Counter()
    with database.writing() as (connection, revision):
        present = _present(connection, [item.stored.record for item in batch])
        number = connection.execute(select(func.max(records.c.number))).scalar() or 0
        new, written = [], {}
        for item in batch:
            row = _row(item, revision)
            old = present.get(row["id"])
            is_same = old is not None and old.content == row["content"]
            # A load has nothing to do for a record that is the same. A rereading leaves one that was edited meanwhile.
            is_left = not is_same if rereading else is_same
            if is_left:
                counts["unchanged"] += 1
            elif old is None:
                new.append(row | {"number": (number := number + 1)})
                written[number] = item
            else:
                row["arrived"] = old.arrived if rereading else revision
                connection.execute(update(records).where(records.c.number == old.number).values(row))
                written[old.number] = item
        counts.update(added=len(new), updated=len(written) - len(new))
        if new:
            connection.execute(insert(records), new)
        _index(connection, written)
    return counts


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


def _index(connection: Connection, written: dict[int, Indexed]) -> None:
    rows: dict[Table, list[dict[str, Any]]] = {table: [] for table in _INDEXES}
    for number, item in written.items():
        for table, values in _index_rows(item):
            rows[table].append(dict(zip(table.columns.keys(), (number, *values), strict=True)))
    for table in _INDEXES:
        connection.execute(delete(table).where(table.c.record.in_(written)))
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
    yield from ((schema.terms, (kind, key(term))) for kind, found in terms.items() for term in found)
