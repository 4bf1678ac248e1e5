"""Keeping engineers' corrections. None is ever deleted."""

import json
from dataclasses import replace

from pydantic import TypeAdapter
from sqlalchemy import insert, select, update

from erkb.core.plain import plain
from erkb.evidence.corrections import Correction
from erkb.store.database import Database, key
from erkb.store.schema import corrections, records

_CODEC = TypeAdapter(Correction)


def all_corrections(database: Database) -> list[Correction]:
    with database.reading() as connection:
        rows = connection.execute(select(corrections).order_by(corrections.c.number)).all()
    read = ((_CODEC.validate_python(json.loads(row.content)), row) for row in rows)
    return [replace(item, number=row.number, withdrawn=row.withdrawn, arrived=row.arrived) for item, row in read]


def save_correction(database: Database, correction: Correction) -> Correction:
    """Add a correction, or with a number, mark it as withdrawn."""
    with database.writing() as (connection, revision):
        if correction.number:
            connection.execute(
                update(corrections).where(corrections.c.number == correction.number).values(withdrawn=True)
            )
        else:
            values = {"content": json.dumps(plain(correction)), "withdrawn": False, "arrived": revision}
            number = connection.execute(insert(corrections).returning(corrections.c.number), values).scalar_one()
            correction = replace(correction, number=number, arrived=revision)
        if correction.record is not None:
            flags = {"needs_review": correction.withdrawn} if correction.kind == "reviewed" else {}
            touch = update(records).where(records.c.id == key(correction.record))
            connection.execute(touch.values(revision=revision, **flags))
    return correction
