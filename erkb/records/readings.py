"""Histories of numbers by name, from wide or long tables."""

from array import array
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from erkb.core.dates import DateOrder, comparable
from erkb.core.errors import Code, InputError, choices
from erkb.core.names import squashed
from erkb.core.schema import Strict
from erkb.core.table import Row, open_named
from erkb.core.table.date_columns import DateColumns
from erkb.core.table.numbers import Numbers

EPOCH = datetime(1970, 1, 1)
Floats = NDArray[np.float64]


class ReadingRules(Strict):
    time: tuple[str, ...]
    name: tuple[str, ...]
    value: tuple[str, ...]
    on: frozenset[str]
    off: frozenset[str]


def seconds(moment: datetime) -> float:
    return (comparable(moment) - EPOCH).total_seconds()


def moment(time: float) -> datetime:
    return EPOCH + timedelta(seconds=round(time))


@dataclass(frozen=True)
class Series:
    """Known values at rising times, in seconds from `EPOCH`."""

    times: Floats
    values: Floats

    def at(self, times: Floats, within: float = np.inf) -> Floats:
        """The last value at or before each time; NaN if there is none, or it is older than `within` seconds."""
        last = np.searchsorted(self.times, times, side="right")
        age = times - np.append(-np.inf, self.times)[last]
        return np.where(age <= within, np.append(np.nan, self.values)[last], np.nan)

    def until(self, end: float) -> "Series":
        return Series(self.times[self.times <= end], self.values[self.times <= end])

    @property
    def usual_gap(self) -> float:
        return float(np.median(np.diff(self.times))) if len(self.times) > 1 else 0.0


@dataclass
class Readings:
    """The readings of the `wanted` names. A cell that is no number, such as "Bad Input", is a gap and is counted."""

    wanted: Collection[str]
    rules: ReadingRules
    date_order: DateOrder | None = None
    gaps: Counter[str] = field(default_factory=Counter)
    unused: dict[str, None] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    _points: dict[str, "array[float]"] = field(default_factory=dict)

    def read(self, path: Path) -> None:
        roles = {"time": self.rules.time, "name": self.rules.name, "value": self.rules.value}
        table, columns = open_named(path, roles, required=["time"])
        self.notes += table.notes
        names = {squashed(name): name for name in self.wanted}
        dates, numbers = DateColumns(table, [columns["time"]], self.date_order), Numbers(table)
        found = False
        for row in table.sound_rows():
            if (time := dates.require(row, columns["time"])) is None:
                raise table.error(row, columns["time"], "the reading has no time.", "fill it in, or remove the row.")
            when = seconds(time)
            for written, column, text in _cells(row, columns):
                if (name := names.get(squashed(written))) is None:
                    self.unused[written] = None
                    continue
                found = True
                if (value := reading_of(text, numbers, row, column, self.rules)) is not None:
                    self._points.setdefault(name, array("d")).extend((when, value))
                elif text.strip():
                    self.gaps[name] += 1
        if not found:
            remedy = f"name its columns, or the rows of its sensor column, from {choices('', self.wanted)}."
            raise InputError(Code.COLUMN, "it has no reading of any name that is wanted.", remedy, path, "the header")

    def series(self, name: str) -> Series:
        """Readings at one time are averaged, so that the order of rows never matters."""
        points = np.array(self._points.get(name, ()), dtype=float).reshape(-1, 2)
        times, group, counts = np.unique(points[:, 0], return_inverse=True, return_counts=True)
        return Series(times, np.bincount(group, points[:, 1], len(times)) / counts)


def _cells(row: Row, columns: Mapping[str, str]) -> Iterator[tuple[str, str, str]]:
    if "name" in columns and "value" in columns:
        yield row.get(columns["name"]), columns["value"], row.get(columns["value"])
    else:
        yield from (
            (name, name, cell) for name, cell in zip(row.columns, row.cells, strict=True) if name != columns["time"]
        )


def reading_of(text: str, numbers: Numbers, row: Row, column: str, rules: ReadingRules) -> float | None:
    word = text.strip().lower()
    return 1.0 if word in rules.on else 0.0 if word in rules.off else numbers.parse(row, column, word.removesuffix("%"))


def read_examples(path: Path, names: Sequence[str], rules: ReadingRules) -> Floats:
    """A table of example readings with one column for each name, as rows. Gaps are NaN."""
    table, columns = open_named(path, {name: [name] for name in names}, required=names)
    numbers = Numbers(table)
    rows = [
        [reading_of(row.get(columns[n]), numbers, row, columns[n], rules) for n in names] for row in table.sound_rows()
    ]
    return np.array(rows, dtype=float).reshape(-1, len(names))
