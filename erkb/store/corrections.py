"""Keeping engineers' corrections. None is ever deleted.

A row's `arrived` is the revision of its last change, so the highest shows whether any has changed.
"""

import json
from dataclasses import replace
from typing import Any

from pydantic import TypeAdapter
from sqlalchemy import Connection, insert, select, update

from erkb.core.plain import plain
from erkb.evidence.corrections import Correction
from erkb.store.database import Version
from erkb.store.schema import corrections, writes

_CODEC = TypeAdapter(Correction)
_LAST_CHANGE = (
    select(corrections.c.arrived, writes.c.token)
    .outerjoin(writes, writes.c.revision == corrections.c.arrived)
    .order_by(corrections.c.arrived.desc())
    .limit(1)
)


def last_change(connection: Connection) -> Version:
    """The write that last changed a correction. Its token tells a restored store from one of the same revision."""
    return Version(*connection.execute(_LAST_CHANGE).first() or ())


def _from_row(row: Any) -> Correction:
    item = _CODEC.validate_python(json.loads(row.content))
    return replace(item, number=row.number, withdrawn=row.withdrawn, arrived=item.arrived or row.arrived)


def load(connection: Connection, changed_after: int = -1) -> list[Correction]:
    rows = connection.execute(select(corrections).where(corrections.c.arrived > changed_after))
    return sorted(map(_from_row, rows), key=lambda item: item.number)


def has_seen(connection: Connection, version: Version) -> bool:
    """Whether the store has grown from this version, and was not restored to before it."""
    token = connection.scalar(select(writes.c.token).where(writes.c.revision == version.revision))
    return token is not None and token == version.token


def save(connection: Connection, revision: int, correction: Correction) -> Correction:
    """Add a correction, or with a number, replace it."""
    values = {"content": json.dumps(plain(correction)), "withdrawn": correction.withdrawn, "arrived": revision}
    if correction.number:
        connection.execute(update(corrections).where(corrections.c.number == correction.number).values(values))
        return correction
    number = connection.execute(insert(corrections).returning(corrections.c.number), values).scalar_one()
    return replace(correction, number=number, arrived=revision)
