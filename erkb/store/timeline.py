"""What the store's dates say, without reading a record."""

from datetime import datetime

from sqlalchemy import bindparam, func, select

from erkb.records.readings import moment
from erkb.store.database import Database
from erkb.store.schema import records, sensor_margins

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
