"""From tables of readings to each sensor's margins, with an account of the readings that gave none."""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain, combinations, islice
from pathlib import Path

import numpy as np

from erkb.core.dates import DateOrder
from erkb.core.errors import choices
from erkb.core.files import relative_to
from erkb.margin.assets import FAULTY_GAP_DB
from erkb.plant.register import Sensor
from erkb.records.readings.reader import Readings, Scale, read_examples, switch_scale
from erkb.records.readings.rules import ReadingRules
from erkb.records.readings.series import Floats, Series, moment

_GAPS_BRIDGED = 3  # an input's reading is held for this many of its usual intervals, to meet the other inputs'
_MOST_PAIRINGS = 255  # of low and high readings at one time: every pairing, for up to 8 inputs


class SensorHistories:
    """Read the tables, then ask for each sensor's margins, and then for the notes."""

    def __init__(self, sensors: Sequence[Sensor], rules: ReadingRules, order: DateOrder | None) -> None:
        self._rules = rules
        self._notes: list[str] = []
        self._examples: dict[tuple[str, str], Floats] = {}
        self._on_a_gap: set[str] = set()
        scales: dict[str, Scale] = {}
        for sensor in sensors:
            for name, scale in self._scales(sensor):
                scales[name] = scale.shared_with(scales.get(name, scale))
        self._readings = Readings(scales, rules, order)

    def read(self, path: Path) -> None:
        self._readings.read(path)

    def _scales(self, sensor: Sensor) -> Iterator[tuple[str, Scale]]:
        settings = sensor.settings
        if settings.running:
            yield settings.running, switch_scale(self._rules)
        for index, name in enumerate(sensor.inputs):
            if settings.method == "flag":
                yield name, switch_scale(self._rules, faulty=0 if settings.healthy_when == "on" else 1)
            elif settings.healthy and _is_switch(self._examples_in(settings.healthy, sensor)[:, index]):
                yield name, switch_scale(self._rules, faulty=1)
            else:
                yield name, Scale(is_fraction=settings.method == "margin")

    def _examples_in(self, file: str, sensor: Sensor) -> Floats:
        if (sensor.tag, file) not in self._examples:
            with sensor.origin.blamed():
                rows, notes = read_examples(relative_to(sensor.origin.file, file), sensor.inputs, self._rules)
            self._examples[sensor.tag, file] = rows
            self._notes += notes
        return self._examples[sensor.tag, file]

    def margins(self, sensor: Sensor) -> tuple[Series, Series]:
        """The margins, and the readings of the first input that gave them."""
        inputs = [self._readings.extremes(name) for name in sensor.inputs]
        times = np.unique(np.concatenate([low.times for low, _ in inputs]))
        lows, highs = (
            np.stack([series.at(times, _GAPS_BRIDGED * series.usual_gap) for series in side], axis=1)
            for side in zip(*inputs, strict=True)
        )
        known = ~np.isnan(lows).any(axis=1)
        self._leave_out(sensor, ~known, sensor.inputs, "another input of their sensor has no reading near that time")
        if running := sensor.settings.running:
            state = self._readings.extremes(running)[1].at(times)
            self._leave_out(sensor, known & np.isnan(state), [running], "they come before any running signal")
            self._leave_out(sensor, known & (state <= 0), [], "their running signal was off")
            known &= state > 0
        implausible = known & self._is_implausible(sensor, lows[:, 0]) & self._is_implausible(sensor, highs[:, 0])
        reason = "they lie too far beyond the best value to be believed (see the rules' readings.plausible_spans)"
        for value, count in zip(*np.unique(lows[implausible, 0], return_counts=True), strict=True):
            self._readings.gaps.add(reason, sensor.tag, f"{value:g}", int(count))
        known &= ~implausible
        with sensor.origin.blamed():
            margin_of = sensor.settings.margin_of(lambda file: self._examples_in(file, sensor))
            margins, rows = _worst(margin_of, lows[known], highs[known])

        last_gap = max(self._readings.last_gap.get(name, -np.inf) for name in sensor.inputs)
        if known.any() and times[implausible].max(initial=last_gap) > times[known][-1]:
            self._on_a_gap.add(sensor.tag)
        if sensor.settings.method == "margin" and (outside := np.count_nonzero(margins != rows[:, 0])):
            self._notes.append(f"{sensor.tag} gives margins, but {outside:,} are not from 0 to 1, and were clipped.")
        return Series(times[known], margins), Series(times[known], rows[:, 0])

    def _is_implausible(self, sensor: Sensor, values: Floats) -> np.ndarray:
        """Where a method sees only health on one side, an unlisted code for no data would pass as health there."""
        ends = _best_and_limit(sensor)
        if ends is None or ends[0] == ends[1]:
            return np.zeros(len(values), dtype=bool)
        best, limit = ends
        return (values - best) / (best - limit) > self._rules.plausible_spans

    def _leave_out(self, sensor: Sensor, dropped: np.ndarray, needed: Sequence[str], reason: str) -> None:
        if absent := set(needed) - self._readings.found:
            role = "input" if absent & set(sensor.inputs) else "running signal"
            reason = f"no table has the {role} {choices('', absent)}"
        self._readings.gaps.add(reason, sensor.tag, count=int(dropped.sum()))

    def notes(self) -> list[str]:
        readings = self._readings
        notes = [*readings.notes, *dict.fromkeys(self._notes), *readings.gaps.notes()]
        if self._on_a_gap:
            notes.append(
                f"The latest reading is a gap, so an earlier one gives the margin: {choices('', self._on_a_gap)}."
            )
        if clashes := list(self._clashes()):
            more = f" and {len(clashes) - 20:,} more" if len(clashes) > 20 else ""
            notes.append(
                "Differing readings share a time, as when the clocks go back, so the lowest margin counts: "
                f"{', '.join(clashes[:20])}{more}."
            )
        if absent := readings.wanted.keys() - readings.found:
            notes.append(f"The tables have no readings of {choices('', absent)}.")
        if readings.unused:
            notes.append(f"Readings that no sensor's method uses: {choices('', readings.unused)}.")
        return notes

    def _clashes(self) -> Iterator[str]:
        for name in sorted(self._readings.found):
            low, high = self._readings.extremes(name)
            if len(times := low.times[low.values != high.values]):
                earlier = f" and {len(times) - 1:,} earlier" if len(times) > 1 else ""
                yield f"{name} ({moment(times[-1]):%Y-%m-%d %H:%M}{earlier})"


def _best_and_limit(sensor: Sensor) -> tuple[float, float] | None:
    """None unless the sensor's method has a limit on just one side."""
    s = sensor.settings
    limits = [limit for limit in (s.upper, s.lower) if limit is not None]
    if s.best is not None and len(limits) == 1:
        return s.best, limits[0]
    if s.normal is not None and s.damaged is not None:
        return s.normal, s.damaged
    if s.healthy_gap is not None:
        return s.healthy_gap, FAULTY_GAP_DB
    if lives := s.mttf or s.lives:
        return 0.0, float(np.mean(lives))
    return None


def _is_switch(examples: Floats) -> bool:
    return bool(np.isin(examples[~np.isnan(examples)], (0, 1)).all())


def _worst(margin_of: Callable[[Floats], Floats], lows: Floats, highs: Floats) -> tuple[Floats, Floats]:
    """Each time's lowest margin over the pairings of its inputs' low and high readings, and the row that gives it.

    An average could be healthy where no reading was, and taking the last would make the order of the rows matter.
    """
    margins, rows = np.array(margin_of(lows)), lows.copy()
    clashing = np.flatnonzero((lows != highs).any(axis=1))
    inputs = np.flatnonzero((lows != highs).any(axis=0)).tolist()
    subsets = chain.from_iterable(combinations(inputs, size) for size in (len(inputs), *range(1, len(inputs))) if size)
    for raised in islice(subsets, _MOST_PAIRINGS):
        tried = np.where(np.isin(np.arange(lows.shape[1]), raised), highs[clashing], lows[clashing])
        found = margin_of(tried)
        lower = found < margins[clashing]
        margins[clashing[lower]], rows[clashing[lower]] = found[lower], tried[lower]
    return margins, rows
