"""Sensor alarms: read from a table, and turned into evidence."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from erkb.core.dates import DateOrder, comparable
from erkb.core.errors import Code, InputError, choices
from erkb.core.table import open_named
from erkb.core.table.date_columns import DateColumns
from erkb.diagnosis.evidence import UNDATED, Entry, Evidence, Place, Source
from erkb.plant.fleet import Fleet
from erkb.plant.register import ITSELF, Sensor

_COLUMNS = {
    "sensor": ("sensor", "sensor tag", "tag", "point", "tag name", "name"),
    "onset": ("onset", "time", "start", "raised", "timestamp", "date", "datetime", "alarm time"),
    "cleared": ("cleared", "end", "cleared at", "returned to normal"),
    "description": ("description", "message", "text", "alarm"),
}


@dataclass(frozen=True)
class Alarm:
    sensor: Sensor
    onset: datetime | None
    cleared: datetime | None = None
    description: str = ""


def read_alarms(path: Path, fleet: Fleet, order: DateOrder | None = None) -> list[Alarm]:
    if fleet.plant is None or not fleet.plant.sensors:
        raise InputError(Code.PLANT, "no sensor is declared.", "add [[sensors]] to a plant file, and pass it.", path)
    table, names = open_named(path, _COLUMNS, required=("sensor", "onset"))
    dates = DateColumns(table, [names[role] for role in ("onset", "cleared") if role in names], order)
    alarms = []
    for row in table.sound_rows():
        tag = row.get(names["sensor"])
        if (sensor := fleet.plant.find_sensor(tag)) is None:
            remedy = f"declare it in the plant file, or use {choices(tag, fleet.plant.sensors)}."
            raise table.error(row, names["sensor"], f'the plant has no sensor "{tag}".', remedy)
        onset, cleared = (dates.require(row, names[role]) if role in names else None for role in ("onset", "cleared"))
        if onset and cleared and comparable(cleared) < comparable(onset):
            raise table.error(row, names["cleared"], "the alarm clears before its onset.", "correct one of the times.")
        alarms.append(Alarm(sensor, onset, cleared, row.get(names.get("description"))))
    return alarms


def sensor_place(sensor: Sensor, fleet: Fleet) -> Place:
    tag, id = sensor.node
    return fleet.parts_of(tag).itself if id == ITSELF else fleet.parts_of(tag).place_of(frozenset({id}))


def alarm_condition(sensor: Sensor) -> str:
    return f"{sensor.tag} in alarm"


def alarm_entries(alarm: Alarm, fleet: Fleet) -> Iterator[Entry]:
    condition, state = alarm_condition(alarm.sensor), fleet.policy.alarm_state
    text = f"{condition}: {alarm.description}" if alarm.description else condition
    raised = Evidence(
        source=Source(alarm.sensor.tag, text, alarm.onset),
        effect="fault",
        place=sensor_place(alarm.sensor, fleet),
        condition=condition,
        kind="symptom",
        state=state,
        margin=fleet.policy.margin(state),
        rule="sensor.alarm",
        subject=(0, len(alarm.sensor.tag)),
        status=(len(alarm.sensor.tag) + 1, len(condition)),
    )
    yield Entry(comparable(alarm.onset) if alarm.onset else UNDATED, (raised,))
    if alarm.cleared:
        source = Source(alarm.sensor.tag, f"{condition}: cleared", alarm.cleared)
        ended = replace(raised, source=source, effect="closure", state="healthy", margin=1.0, rule="sensor.cleared")
        yield Entry(comparable(alarm.cleared), (ended,))
