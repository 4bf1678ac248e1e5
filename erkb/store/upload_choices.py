"""How files with the same headings were last read. Keeping that leaves the store's version alone."""

import hashlib
import json
from collections.abc import Iterable
from typing import Any

from sqlalchemy import delete, insert, select

from erkb.store.database import Database
from erkb.store.schema import upload_choices as table


def _digest(kind: str, headings: Iterable[str]) -> str:
    return hashlib.sha256(json.dumps([kind, *sorted(set(headings))]).encode()).hexdigest()


def keep_choices(database: Database, kind: str, headings: Iterable[str], choices: dict[str, Any]) -> None:
    digest = _digest(kind, headings)
    with database.changing() as connection:
        connection.execute(delete(table).where(table.c.headings == digest))
        connection.execute(insert(table), {"headings": digest, "content": json.dumps(choices)})


def last_choices(database: Database, kind: str, headings: Iterable[str]) -> dict[str, Any] | None:
    with database.reading() as connection:
        content = connection.scalar(select(table.c.content).where(table.c.headings == _digest(kind, headings)))
    return json.loads(content) if content else None
