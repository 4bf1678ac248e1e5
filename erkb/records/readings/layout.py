"""Which columns hold each value's name, time and quality."""

from bisect import bisect
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import time
from functools import cached_property
from itertools import pairwise
from pathlib import Path

from erkb.core.errors import Code, InputError, choices
from erkb.core.table import Row
from erkb.records.readings.headings import QUALITY_ROLES, Heading, Vocabulary, is_long
from erkb.records.readings.times import TimeColumns, dates_among, is_clock, is_dotted_clock, is_number, is_zone

_PARTS_OF_TIME = ("time", "hour", "minute", "second", "half_day")


@dataclass(frozen=True)
class Channel:
    """A column of values. `name` is the sensor's, or in a long table the column that gives it."""

    value: Heading
    name: str | Heading
    time: TimeColumns | None
    quality: tuple[Heading, ...]
    unit: Heading | None = None
    statistics: tuple[Heading, ...] = ()


class ColumnLayout:
    """Works out a table's channels from its headings and its first rows. `notes` gives the choices made."""

    def __init__(self, path: Path, headings: Sequence[Heading], sample: Sequence[Row], vocabulary: Vocabulary) -> None:
        self._path, self._sample = path, sample
        self._headings = headings
        self._times = self._time_columns()
        self.is_long = is_long(self._headings)
        self.channels = [self._long_channel()] if self.is_long else self._wide_channels(vocabulary)
        self.times = list(dict.fromkeys(channel.time for channel in self.channels if channel.time))
        self._add_zones()
        used: set[Heading | str | None] = {h for columns in self.times for h in (*columns.headings, columns.zone)}
        used |= {h for c in self.channels for h in (c.name, c.value, c.unit, *c.quality, *c.statistics)}
        self._unused = [heading for heading in self._headings if heading not in used and heading.text]
        self._unheaded = [h for h in self._headings if h not in used and not h.text and any(self._marks(h))]

    @property
    def is_positional(self) -> bool:
        """Whether the order of the columns says which belong together."""
        shared = any(heading.role in QUALITY_ROLES and heading.owner is None for heading in self._headings)
        return not self.is_long and (shared or len(self._times) > 1)

    @property
    def other_names(self) -> list[str]:
        """The headings of a wide table's columns that no one asked for."""
        others = (heading for heading in self._unused if heading.role not in _PARTS_OF_TIME)
        return [] if self.is_long else [h.text for h in others if h.role == "value" or h.owner is None]

    @property
    def unread(self) -> list[str]:
        """The unused columns that are not among `other_names`, but might bear on a wanted reading."""
        wanted = {channel.value.owner for channel in self.channels}
        unused = [h for h in self._unused if self.is_long or (h.owner in wanted and h.role != "value")]
        return list(dict.fromkeys(heading.label for heading in (*unused, *self._unheaded)))

    @property
    def notes(self) -> list[str]:
        notes = []
        if renamed := {c.value.text for c in self.channels if not self.is_long and c.value.text[-1] in ")]"}:
            notes.append(f"no unit is converted, so the plant file must use those of {choices('', renamed)}.")
        dated = {h.text for h in self._unused if h.owner is None and (h.role in ("time", "hour") or self._is_dated(h))}
        used = {heading.text for columns in self.times for heading in columns.headings}
        if len(self.times) > 1:
            notes.append(f"its sensors' times come from {len(self.times)} different columns.")
        if used and dated - used:
            notes.append(f"times were taken from {choices('', used)}, and not from {choices('', dated - used)}.")
        return notes

    def _marks(self, heading: Heading) -> list[str]:
        return [cell for row in self._sample if (cell := row.cells[heading.index].strip())]

    def _cells(self, heading: Heading) -> list[str]:
        """Those with a digit, which leaves out units and placeholders."""
        return [cell for cell in self._marks(heading) if any(map(str.isdigit, cell))]

    def _is_dated(self, heading: Heading) -> bool:
        cells = self._cells(heading)[:20]
        return len(dates_among(cell for cell in cells if not is_number(cell))) > len(cells) / 2

    def _is_clock(self, heading: Heading) -> bool:
        cells = self._cells(heading)
        return sum(map(is_clock, cells)) > len(cells) / 2

    def _time_columns(self) -> list[TimeColumns]:
        """The cells say which is the date, since "Time" may head a whole time or a time of day."""
        timed = [heading for heading in self._headings if heading.role == "time"]
        found: list[TimeColumns] = []
        for heading in timed:
            dates = dates_among(self._cells(heading))
            # After a date, 83000 and 10.12.15 are times of day, though they could be dates.
            is_digits = all(cell.isdigit() and len(cell) <= 6 for cell in self._cells(heading))
            is_dotted = "date" not in heading.text.lower() and all(map(is_dotted_clock, self._cells(heading)))
            if dates and not ((is_digits or is_dotted) and found and self._follows(found[-1], heading)):
                found.append(TimeColumns(heading, any(date.time() != time.min for date in dates)))
        if not found:
            return [TimeColumns(heading, False) for heading in sorted(timed, key=lambda heading: heading.rank)[:1]]

        self._join_times_of_day(found)
        # A sensor's time column that holds no date must not let its values take a neighbour's times.
        taken = {heading for columns in found for heading in columns.headings}
        ranks = {columns.date.rank for columns in found}
        found += [TimeColumns(h, False) for h in timed if h not in taken and (h.owner or h.rank in ranks)]
        return sorted(found, key=lambda columns: columns.headings[-1].index)

    def _join_times_of_day(self, found: list[TimeColumns]) -> None:
        """Gives each date that has no time of day the nearest columns that hold one."""
        dates = {columns.date for columns in found}
        days = [columns for columns in found if not columns.has_time_of_day]
        for heading in self._headings if days else ():
            if heading in dates or not any(row.cells[heading.index].strip() for row in self._sample):
                continue
            day = min(days, key=lambda c: (c.date.owner != heading.owner, abs(c.date.index - heading.index)))
            if heading.owner not in (None, day.date.owner):
                continue
            is_unnamed_clock = heading.role is None and self._follows(day, heading) and self._is_clock(heading)
            if is_unnamed_clock or (heading.role in ("time", "hour") and self._cells(heading)):
                self._add_hour(found, day, heading)
            elif (hour := day.parts.get("hour")) and (
                heading.role == "half_day" or (heading.role in ("minute", "second") and not self._is_clock(hour))
            ):
                day.parts.setdefault(str(heading.role), heading)

    def _add_hour(self, found: list[TimeColumns], day: TimeColumns, hour: Heading) -> None:
        if "hour" not in day.parts:
            day.parts["hour"] = hour
        elif hour.index > day.headings[-1].index + 1:  # one date, then a time of day for each sensor
            found.append(TimeColumns(day.date, False, {"hour": hour}))
        elif self._is_clock(hour) and not self._is_clock(day.parts["hour"]):
            day.parts["hour"] = hour

    def _add_zones(self) -> None:
        """Gives each time the nearest column of zones. "Zone" and "Offset" may head other things."""
        zones = [h for h in self._headings if h.role == "zone" and any(map(is_zone, self._marks(h)))]
        for columns in self.times:
            own = [zone for zone in zones if zone.owner in (None, columns.date.owner)]
            columns.zone = min(own, key=lambda zone: abs(zone.index - columns.headings[-1].index - 1), default=None)

    @staticmethod
    def _follows(day: TimeColumns, heading: Heading) -> bool:
        return not day.has_time_of_day and heading.index == day.date.index + 1

    def _long_channel(self) -> Channel:
        shared = [heading for heading in self._headings if heading.owner is None]
        name, value = (
            min((heading for heading in shared if heading.role == role), key=lambda heading: heading.rank)
            for role in ("name", "value")
        )
        if sum((heading.role, heading.rank) == ("value", value.rank) for heading in shared) > 1:
            cause = f'several columns are headed like "{value.text}", so it is not clear which is "{name.text}"\'s.'
            raise InputError(Code.COLUMN, cause, "give each row one value.", self._path, "the header")
        quality = tuple(heading for heading in shared if heading.role in QUALITY_ROLES)
        unit = min((h for h in shared if h.role == "unit"), key=lambda heading: heading.rank, default=None)
        statistics = tuple(heading for heading in shared if heading.role == "statistic")
        return Channel(value, name, _best(self._times), quality, unit, statistics)

    def _wide_channels(self, vocabulary: Vocabulary) -> list[Channel]:
        values = vocabulary.wanted_values(self._headings)
        times = {value: self._time_of(value) for value in values}
        channels = []
        for value in values:
            neighbours = [other for other in values if times[other] is times[value]]
            own = [h for h in self._headings if h.role in QUALITY_ROLES and h.owner == value.owner]
            quality = (*own, *self._shared_quality(value, neighbours))
            statistics = tuple(h for h in self._headings if h.role == "statistic" and h.owner in (None, value.owner))
            name = vocabulary.wanted[value.owner or ""]
            channels.append(Channel(value, name, times[value], quality, self._unit_of(value), statistics))
        return channels

    def _unit_of(self, value: Heading) -> Heading | None:
        """Its own by name, or the next column. With numbers under it, "Unit 2" is another sensor."""
        units = (h for h in self._headings if h.role == "unit")
        own = (h for h in units if h.owner == value.owner or (h.owner is None and h.index == value.index + 1))
        return next((heading for heading in own if not any(map(is_number, self._marks(heading)))), None)

    @cached_property
    def _data_columns(self) -> list[int]:
        """The columns of values, wanted or not. One whose heading repeats, such as "Unit", describes another."""
        counts = Counter(heading.text for heading in self._headings)
        in_times = {heading for columns in self._times for heading in columns.headings}
        return [
            h.index
            for h in self._headings
            if h.role == "value" or (h.role is None and h.text and counts[h.text] == 1 and h not in in_times)
        ]

    def _time_of(self, value: Heading) -> TimeColumns | None:
        """Its own by name, or else the nearest to its left; or to its right, where every value has its time after."""
        if own := [columns for columns in self._times if columns.date.owner == value.owner]:
            return _best(own)
        shared = [columns for columns in self._times if columns.date.owner is None]
        if self._times and not shared:
            cause = f'each time column belongs to another sensor than "{value.text}".'
            raise InputError(Code.COLUMN, cause, f'add a column "{value.text} time".', self._path, "the header")
        if len(shared) < 2:
            return _best(shared)
        data, places = self._data_columns, [columns.headings[-1].index for columns in shared]
        repeats = len({columns.date.rank for columns in shared}) == 1
        if repeats and len(places) == len(data) and len(_runs(places, data)) == 1:  # "Time, Time, A, B"
            return shared[data.index(value.index)]
        run = _run_beside(value.index, places, data, after=repeats and data[0] < places[0] and data[-1] < places[-1])
        return _best([columns for columns, place in zip(shared, places, strict=True) if place in run])

    def _shared_quality(self, value: Heading, neighbours: Sequence[Heading]) -> list[Heading]:
        """The quality columns that name no sensor. `neighbours` are the wanted values that share this one's time."""
        shared = [h for h in self._headings if h.role in QUALITY_ROLES and h.owner is None]
        if not shared:
            return []
        data, repeats = self._data_columns, Counter((heading.role, heading.rank) for heading in shared)
        comes_first = max(repeats.values()) > 1 and shared[0].index < data[0] and shared[-1].index < data[-1]
        times = [columns.headings[-1].index for columns in self._times]
        blocks, found = max(1, len(_runs(times, data))), []
        for heading in shared:
            alike = [other.index for other in shared if (other.role, other.rank) == (heading.role, heading.rank)]
            if len(data) > 1 and len(runs := _runs(alike, data)) < len(alike):
                if self._served_in_turn(heading, runs) == value.index:
                    found.append(heading)
                continue
            place = bisect(data, heading.index)
            beside = data[place if comes_first or place == 0 else place - 1]
            # With one for each time column, it serves all the values at that time, unless it stands among them.
            serves_all = (
                repeats[heading.role, heading.rank] <= blocks
                and not neighbours[0].index < heading.index < neighbours[-1].index
                and not any(min(beside, value.index) < index < max(beside, value.index) for index in times)
            )
            if beside == value.index or serves_all:
                found.append(heading)
        return found

    def _served_in_turn(self, heading: Heading, runs: Sequence[Sequence[int]]) -> int:
        """The column of values that one of a group of like columns serves, as in "A, B, Quality, Quality"."""
        data, starts = self._data_columns, [run[0] for run in runs]
        number = bisect(starts, heading.index) - 1
        side = number + 1 if starts[0] < data[0] else number
        values = [index for index in data if bisect(starts, index) == side]
        if len(values) != len(runs[number]):
            cause = f"it is not clear which sensor each column headed like {heading.label} belongs to."
            remedy = "put the sensor's name in each of those headings."
            raise InputError(Code.COLUMN, cause, remedy, self._path, "the header")
        return values[runs[number].index(heading.index)]


def _best(candidates: Sequence[TimeColumns]) -> TimeColumns | None:
    """A time to the hour or better comes before a bare date."""
    return min(candidates, key=lambda c: (not (c.has_time_of_day or c.parts), c.date.rank), default=None)


def _runs(places: Sequence[int], data: Sequence[int]) -> list[list[int]]:
    """The places, in groups that have no column of values between their members."""
    runs = [[place] for place in places[:1]]
    for before, place in pairwise(places):
        if bisect(data, before) != bisect(data, place):
            runs.append([])
        runs[-1].append(place)
    return runs


def _run_beside(value: int, places: Sequence[int], data: Sequence[int], after: bool) -> list[int]:
    """The nearest group on one side of a value, or failing that on the other."""
    runs = _runs(places, data)
    if after:
        return next((run for run in runs if run[0] > value), runs[-1])
    return next((run for run in reversed(runs) if run[0] < value), runs[0])
