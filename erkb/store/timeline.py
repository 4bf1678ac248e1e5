"""What the store's dates say, without reading a record."""

from datetime import datetime

from sqlalchemy import bindparam, func, select

from erkb.records.readings import moment
from erkb.store.database import Database
from erkb.store.schema import records, sensor_margins, writes

_LATEST = select(
    *(
        select(func.max(column)).where(column <= bindparam("horizon")).scalar_subquery()
        for column in (records.c.time, records.c.finished)
    )
)


def latest_record(database: Database, horizon: datetime) -> datetime | None:
    """When a record was last raised or finished, leaving out dates after the horizon."""
    with database.reading() as connection:
        return max(filter(None, connection.execute(_LATEST, {"horizon": horizon}).one()), default=None)


def latest_time(database: Database, horizon: datetime) -> datetime | None:
    """The later of that and the last reading."""
    with database.reading() as connection:
        seconds = connection.scalar(select(func.max(sensor_margins.c.seconds)))
    times = latest_record(database, horizon), None if seconds is None else moment(seconds)
    return max(filter(None, times), default=None)


def record_times(database: Database, horizon: datetime) -> list[datetime]:
    """When each record was raised, or failing that finished; rising."""
    raised = select(records.c.time).where(records.c.time <= horizon)
    finished = select(records.c.finished).where(records.c.time.is_(None), records.c.finished <= horizon)
    with database.reading() as connection:
        return sorted([*connection.scalars(raised), *connection.scalars(finished)])


def arrivals_since(database: Database, time: datetime) -> int:
    """How many records came or were edited since this time by the clock."""
    first = select(func.min(writes.c.revision)).where(writes.c.time > time).scalar_subquery()
    counting = select(func.count()).where(records.c.revision >= first, records.c.arrived >= first)
    with database.reading() as connection:
        return connection.execute(counting).scalar_one()


def knows_its_past(database: Database) -> bool:
    """Whether the time of every write is known. The first release kept none."""
    with database.reading() as connection:
        return connection.scalar(select(writes.c.revision).where(writes.c.revision == 1)) is not None
