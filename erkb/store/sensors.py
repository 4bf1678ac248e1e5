"""Keeping sensors' margins."""

from collections.abc import Iterable
from datetime import datetime

import numpy as np
from sqlalchemy import bindparam, delete, func, insert, select

from erkb.evidence.alarms import sensor_place
from erkb.evidence.readings import Signal
from erkb.plant.fleet import Fleet
from erkb.plant.register import Sensor
from erkb.records.readings import Series, moment
from erkb.store.database import Database, key
from erkb.store.schema import sensor_margins as margins

_CHANGED = select(margins.c.sensor).where(margins.c.revision > bindparam("revision"))
_LAST = select(func.max(margins.c.seconds)).where(margins.c.sensor == bindparam("sensor"))


def put_signal(database: Database, signal: Signal, rules_version: str) -> int:
    """A margin at a time already stored replaces the old one. Returns how many were new or different."""
    tag, times = key(signal.sensor.tag), signal.margins.times
    given = set(zip(times.tolist(), signal.margins.values.tolist(), signal.raw.at(times).tolist(), strict=True))
    with database.writing() as (connection, revision):
        stored = select(margins.c.seconds, margins.c.margin, margins.c.reading).where(margins.c.sensor == tag)
        if new := sorted(given - set(map(tuple, connection.execute(stored)))):
            replaced = delete(margins).where(margins.c.sensor == tag, margins.c.seconds == bindparam("at"))
            connection.execute(replaced, [{"at": row[0]} for row in new])
            common = {"sensor": tag, "rules_version": rules_version, "revision": revision}
            connection.execute(insert(margins), [common | {"seconds": t, "margin": m, "reading": r} for t, m, r in new])
    return len(new)


def changed_since(database: Database, revision: int) -> set[str]:
    """The sensors, as keys."""
    with database.reading() as connection:
        return set(connection.scalars(_CHANGED, {"revision": revision}))


def last_readings(database: Database, sensors: Iterable[str]) -> dict[str, datetime]:
    with database.reading() as connection:
        found = {tag: connection.scalar(_LAST, {"sensor": key(tag)}) for tag in sensors}
    return {tag: moment(seconds) for tag, seconds in found.items() if seconds is not None}


def load_signals(database: Database, fleet: Fleet, sensors: Iterable[Sensor] | None = None) -> list[Signal]:
    """Of the plant's sensors, unless some are given."""
    if sensors is None:
        sensors = fleet.plant.sensors.values() if fleet.plant else ()
    signals = []
    ordered = select(margins.c.seconds, margins.c.margin, margins.c.reading).order_by(margins.c.seconds)
    with database.reading() as connection:
        for sensor in sensors:
            if rows := connection.execute(ordered.where(margins.c.sensor == key(sensor.tag))).all():
                times, values, readings = np.array(list(map(tuple, rows))).T
                signals.append(
                    Signal(sensor, sensor_place(sensor, fleet), Series(times, values), Series(times, readings))
                )
    return signals
