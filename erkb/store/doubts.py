"""The records that are marked for review, without reading them."""

from datetime import datetime

from sqlalchemy import func, select, true

from erkb.store.database import Database
from erkb.store.schema import asset_records, findings, records

_IS_IN_DOUBT = records.c.needs_review == true()
_IS_UNPLACED = records.c.number.in_(select(findings.c.record).where(findings.c.is_fault, findings.c.asset.is_(None)))
_IS_FINISHED = records.c.content.contains('"status": "completed"')  # in a record's own text, the quotes are escaped
_IN_DOUBT = (
    select(records.c.id, records.c.time, _IS_UNPLACED, _IS_FINISHED, asset_records.c.tag)
    .outerjoin(asset_records, asset_records.c.id == records.c.id)
    .where(_IS_IN_DOUBT)
)


def in_doubt(database: Database) -> dict[tuple[str, datetime | None, bool, bool], list[str]]:
    """The assets of each, by its id, its time, whether it has a fault on no asset, and whether it is finished."""
    found: dict[tuple[str, datetime | None, bool, bool], list[str]] = {}
    with database.reading() as connection:
        for id, time, is_unplaced, is_finished, tag in connection.execute(_IN_DOUBT):
            found.setdefault((id, time, is_unplaced, is_finished), []).extend([tag] if tag else [])
    return found


def count_in_doubt(database: Database) -> tuple[int, int]:
    """How many there are, and how many of them have a fault on no asset."""
    counting = select(func.count()).where(_IS_IN_DOUBT)
    with database.reading() as connection:
        return connection.execute(counting).scalar_one(), connection.execute(counting.where(_IS_UNPLACED)).scalar_one()
