"""Diagnosing anomalies that a user names, with no records."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta

from erkb.assessment.episodes import Diagnoser
from erkb.assessment.result import Episode
from erkb.core.dates import as_moment, comparable
from erkb.core.errors import Code, InputError, choices
from erkb.diagnosis.evidence import UNDATED, Evidence, Place, Source
from erkb.evidence.alarms import sensor_place
from erkb.plant.fleet import Fleet
from erkb.states.open_faults import Fault

_ORIGIN = datetime(2000, 1, 1)  # for onsets given as a bare number or a time of day, which only need an order


def diagnose_named(fleet: Fleet, anomalies: Sequence[str]) -> Episode:
    """Each anomaly is an element or a sensor, as NAME or NAME@TIME. They are taken as one episode."""
    faults = []
    for written in dict.fromkeys(anomalies):
        name, at, time = written.rpartition("@") if "@" in written else (written, "", "")
        onset = _onset(time.strip(), written) if at else UNDATED
        source = Source(written, written, None if onset == UNDATED else onset)
        report = Evidence(source, "fault", _place(name.strip(), fleet), "anomaly", "symptom", "degraded", 0.5, "given")
        faults.append(Fault(onset, onset, report, [report]))
    return Diagnoser(fleet, {}).as_one_episode(faults)


def _onset(text: str, written: str) -> datetime:
    if re.fullmatch(r"[0-9]{1,7}(\.[0-9]+)?", text):
        return _ORIGIN + timedelta(hours=float(text))
    is_clock = re.fullmatch(r"[0-9]{1,2}(:[0-9]{2}){1,2}", text)
    return comparable(as_moment(f"{_ORIGIN:%Y-%m-%d} {text}" if is_clock else text, f'anomaly "{written}"'))


def _place(name: str, fleet: Fleet) -> Place:
    tag, element = fleet.only_asset, name
    if plant := fleet.plant:
        if sensor := plant.find_sensor(name):
            return sensor_place(sensor, fleet)
        words = name.replace(":", " ").split()
        for length in range(len(words), 0, -1):
            if asset := plant.find(" ".join(words[:length])):
                tag, element = asset.tag, " ".join(words[length:])
                break
        if tag is None:
            remedy = f'start with an asset, as in "{next(iter(plant.assets))} Vibration", or name a sensor.'
            raise InputError(
                Code.ARGUMENT, "it names no asset or sensor of the plant.", remedy, place=f'anomaly "{name}"'
            )
    assert tag is not None
    parts = fleet.parts_of(tag)
    if not element and plant:
        return parts.itself
    model = parts.asset.model
    found = fleet.index(model).named(element) if model else frozenset()
    labels = set(map(model.label, found or model.things)) if model else set()
    if not found or len(labels) > 1:
        cause = "it could be several things." if found else "the model has nothing of that name."
        raise InputError(Code.ARGUMENT, cause, f"use {choices(element, labels)}.", place=f'anomaly "{name}"')
    return parts.place_of(found)
