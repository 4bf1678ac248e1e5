"""Sensor histories as margins, as anomalies for diagnosis, and joined to the margins from text."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

import numpy as np

from erkb.core.dates import DateOrder
from erkb.core.errors import Code, InputError
from erkb.diagnosis.evidence import Entry, Evidence, Place, Source
from erkb.diagnosis.policy import Policy
from erkb.evidence.alarms import sensor_place
from erkb.evidence.sensor_histories import SensorHistories
from erkb.plant.fleet import Fleet
from erkb.plant.register import Sensor
from erkb.records.readings import Series, moment, seconds
from erkb.records.readings.rules import ReadingRules
from erkb.states.ledger import Change

_HISTORY_POINTS = 1000
_DAY = 86_400


@dataclass(frozen=True)
class Signal:
    """One sensor's margins. `raw` is its first input, for quoting."""

    sensor: Sensor
    place: Place
    margins: Series
    raw: Series

    def until(self, as_of: datetime) -> "Signal":
        return replace(self, margins=self.margins.until(seconds(as_of)))

    def is_stale(self, as_of: datetime, policy: Policy) -> bool:
        return (
            not len(self.margins.times)
            or seconds(as_of) - self.margins.times[-1] > policy.sensors.stale_after_days * _DAY
        )

    def latest(self, as_of: datetime, policy: Policy) -> float | None:
        """None if it has no reading, or only an old good one: silence is not health."""
        if not len(self.margins.values):
            return None
        margin = float(self.margins.values[-1])
        return None if self.is_stale(as_of, policy) and margin >= policy.sensors.anomaly_below else margin


def read_signals(
    paths: Iterable[Path], fleet: Fleet, order: DateOrder | None, rules: ReadingRules | None = None
) -> tuple[list[Signal], list[str]]:
    """The signal of each sensor that has a method, and notes on what was missing or unused."""
    paths = list(paths)
    sensors = [s for s in (fleet.plant.sensors.values() if fleet.plant else ()) if s.settings.method]
    if paths and not sensors:
        raise InputError(
            Code.PLANT, "no sensor has a method.", "give [[sensors]] one in a plant file, and pass it.", paths[0]
        )
    if not paths:
        return [], []
    histories = SensorHistories(sensors, rules or fleet.files.settings("readings", ReadingRules), order)
    for path in paths:
        histories.read(path)
    signals = [Signal(sensor, sensor_place(sensor, fleet), *histories.margins(sensor)) for sensor in sensors]
    return signals, histories.notes()


def low_margin_condition(sensor: Sensor) -> str:
    return f"{sensor.tag} margin low"


def signal_entries(signal: Signal, as_of: datetime, policy: Policy) -> Iterator[Entry]:
    """Each lasting drop opens a fault and each recovery closes it. The exact margin joins later, in `joined`."""
    values, threshold = signal.margins.values, policy.sensors.anomaly_below
    edges = np.flatnonzero(np.diff(np.concatenate([[False], values < threshold, [False]]))).reshape(-1, 2)
    for start, end in edges:
        if end - start >= policy.sensors.confirming_readings or end == len(values):
            # While it lasts, the margin is at most the threshold; its level at the onset would outstay a part recovery.
            yield _entry(signal, start, "fault", policy, threshold)
            if end < len(values):
                yield _entry(signal, end, "closure", policy)
    if (latest := signal.latest(as_of, policy)) is not None:
        yield _entry(signal, len(values) - 1, "fault" if latest < threshold else "health", policy)


def _entry(signal: Signal, index: int, effect: str, policy: Policy, level: float | None = None) -> Entry:
    time, margin, tag = signal.margins.times[index], float(signal.margins.values[index]), signal.sensor.tag
    reading = f"read {signal.raw.at(np.array([time]))[0]:.4g}, " if len(signal.sensor.inputs) == 1 else ""
    text = f"{tag} {reading}margin {margin:.2f}"
    level = margin if level is None else level
    evidence = Evidence(
        source=Source(tag, text, moment(time)),
        effect=effect,  # type: ignore[arg-type]
        place=signal.place,
        condition=low_margin_condition(signal.sensor),
        kind="symptom",
        state="healthy" if effect != "fault" else "failed" if level <= 0 else "degraded",
        margin=level,
        rule=f"sensor.{signal.sensor.settings.method}",
        subject=(0, len(tag)),
        status=(text.rindex("margin"), len(text)),
        conjecture=effect == "health",  # so that it clears nothing that a record reported
    )
    return Entry(moment(time), (evidence,))


def joined(changes: Sequence[Change], signals: Sequence[Signal], as_of: datetime, policy: Policy) -> tuple[Change, ...]:
    """An asset's history with its sensors' margins: at each time the lowest counts, and its state with it."""
    series = [_thinned(signal.margins) for signal in signals if len(signal.margins.times)]
    if not series:
        return tuple(changes)
    own = np.array([seconds(change.time) for change in changes])
    times = np.unique(np.concatenate([own, [seconds(as_of)], *(s.times for s in series)]))
    lowest = np.fmin.reduce([s.at(times) for s in series])
    lowest[-1] = min((m for signal in signals if (m := signal.latest(as_of, policy)) is not None), default=np.nan)
    before = Change(as_of, "unknown", policy.margin("unknown"))
    result = []
    for time, index, margin in zip(times, np.searchsorted(own, times, side="right"), lowest.tolist(), strict=True):
        current = changes[index - 1] if index else before
        if margin < current.margin or (current.state == "unknown" and not np.isnan(margin)):
            settled = "healthy" if current.state == "unknown" else current.state
            state = "failed" if margin <= 0 else "degraded" if margin < policy.sensors.anomaly_below else settled
            current = Change(as_of, state, margin)
        result.append(replace(current, time=min(moment(time), as_of)))
    return tuple(result)


def _thinned(series: Series) -> Series:
    """For the history, the lowest of each stretch; the last reading stays as it is."""
    if len(series.times) <= _HISTORY_POINTS:
        return series
    starts = np.linspace(0, len(series.times) - 1, _HISTORY_POINTS).astype(int)
    return Series(series.times[starts], np.minimum.reduceat(series.values, starts))
