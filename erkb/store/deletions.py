"""What is left of deleted records."""

import json
from datetime import datetime

from sqlalchemy import Connection, insert, select

from erkb.core.plain import plain
from erkb.evidence.corrections import Deletion
from erkb.store.database import Database, key
from erkb.store.schema import deletions


def deleted_since(database: Database, revision: int) -> list[str]:
    """The ids, as keys. A record may have been stored again since."""
    with database.reading() as connection:
        return list(connection.scalars(select(deletions.c.id).where(deletions.c.revision > revision)))


def note(connection: Connection, revision: int, deletion: Deletion) -> None:
    values = {"id": key(deletion.record), "revision": revision, "content": json.dumps(plain(deletion))}
    connection.execute(insert(deletions), values)


def all_deletions(database: Database) -> list[Deletion]:
    with database.reading() as connection:
        return list(map(_decoded, connection.scalars(select(deletions.c.content).order_by(deletions.c.number))))


def last_deletion(database: Database, id: str) -> Deletion | None:
    latest = select(deletions.c.content).where(deletions.c.id == key(id)).order_by(deletions.c.number.desc()).limit(1)
    with database.reading() as connection:
        return next(map(_decoded, connection.scalars(latest).all()), None)


def _decoded(content: str) -> Deletion:
    values = json.loads(content)
    return Deletion(**values | {"made": datetime.fromisoformat(values["made"])})
