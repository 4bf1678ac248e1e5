"""The records that are marked for review, without reading them."""

from datetime import datetime

from sqlalchemy import exists, select, true

from erkb.store.database import Database
from erkb.store.schema import asset_records, findings, records

_IS_UNPLACED = exists().where(findings.c.record == records.c.number, findings.c.is_fault, findings.c.asset.is_(None))
_IS_FINISHED = records.c.content.contains('"status": "completed"')  # in a record's own text, the quotes are escaped
_IN_DOUBT = (
    select(records.c.id, records.c.time, _IS_UNPLACED, _IS_FINISHED, asset_records.c.tag)
    .outerjoin(asset_records, asset_records.c.id == records.c.id)
    .where(records.c.needs_review == true())
)


def in_doubt(database: Database) -> dict[tuple[str, datetime | None, bool, bool], list[str]]:
    """The assets of each, by its id, its time, whether it has a fault on no asset, and whether it is finished."""
    found: dict[tuple[str, datetime | None, bool, bool], list[str]] = {}
    with database.reading() as connection:
        for id, time, is_unplaced, is_finished, tag in connection.execute(_IN_DOUBT):
            found.setdefault((id, time, is_unplaced, is_finished), []).extend([tag] if tag else [])
    return found
