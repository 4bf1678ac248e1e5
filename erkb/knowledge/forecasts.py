"""The assets' sensor forecasts, as an assessment gives them, from the readings alone."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from operator import is_

import numpy as np

from erkb.assessment.outlook import Trend, Urgency, outlook_for
from erkb.evidence.readings import Signal
from erkb.records.readings import seconds
from erkb.triage.plant_state import PlantState
from erkb.triage.standing import Standing


@dataclass(frozen=True)
class _Forecast:
    as_of: datetime
    signals: Sequence[Signal]
    urgencies: Sequence[Urgency]


class Forecasts:
    """A system's sensors are forecast together, and again only when their readings or the as-of date change."""

    def __init__(self) -> None:
        self._kept: dict[str | None, _Forecast] = {}
        self._lock = threading.Lock()

    def of(self, standing: Standing) -> dict[str, Urgency]:
        """By asset, the soonest first. Only the days to failure are filled in."""
        state, found = standing.state, []
        if state.as_of is None:
            return {}
        for system, signals in _live_by_system(state, state.as_of).items():
            for urgency in self._forecast(state, state.as_of, system, signals):
                # An asset in several systems takes its forecast from the one where it ranks highest.
                if system is None or system == standing.assets[urgency.name].systems[0]:
                    found.append(urgency)
        return {urgency.name: urgency for urgency in sorted(found, key=lambda u: (u.days_to_failure, u.name))}

    def _forecast(
        self, state: PlantState, as_of: datetime, system: str | None, signals: Sequence[Signal]
    ) -> Sequence[Urgency]:
        with self._lock:
            kept = self._kept.get(system)
            if (
                kept
                and (kept.as_of, len(kept.signals)) == (as_of, len(signals))
                and all(map(is_, kept.signals, signals))
            ):
                return kept.urgencies
            trends = [Trend(signal.place.asset, (), signal.margins) for signal in signals]
            outlook = outlook_for(trends, seconds(as_of), np.empty(0), None, {}, {}, state.fleet.policy.forecast)
            kept = self._kept[system] = _Forecast(as_of, signals, outlook.urgencies if outlook else ())
            return kept.urgencies


def _live_by_system(state: PlantState, as_of: datetime) -> dict[str | None, list[Signal]]:
    """Grouped and ordered as by `SystemsAssessor`, since the random draws depend on both."""
    sensors, members = state.fleet.plant.sensors if state.fleet.plant else {}, state.members
    assets = {sensor.node[0] for sensor in sensors.values()}
    read = {signal.sensor.tag: signal for tag in assets for signal in state.signals(tag)}
    groups: dict[str | None, list[Signal]] = {}
    for signal in (read[tag] for tag in sensors if tag in read):
        if signal.place.counts and signal.latest(as_of, state.fleet.policy) is not None:
            systems = members.systems_of(signal.place.asset) if members.has_several else ()
            for system in systems or [None]:
                groups.setdefault(system, []).append(signal)
    return groups
