"""Tables of readings as numbers, with the gaps among them counted."""

import re
from array import array
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

import numpy as np

from erkb.core.dates import DateOrder, is_future
from erkb.core.errors import Code, InputError, choices
from erkb.core.names import name_key
from erkb.records.readings.clock_changes import TimeSteps
from erkb.records.readings.gaps import Gaps
from erkb.records.readings.rules import ReadingRules
from erkb.records.readings.series import Floats, Series, seconds
from erkb.records.readings.table import Cell, ValueTable

_key = lru_cache(maxsize=10_000)(name_key)


@dataclass(frozen=True)
class Scale:
    """The words that stand for numbers among a name's readings, and whether 50% is 0.5 or 50."""

    words: Mapping[str, float] = field(default_factory=dict)
    is_fraction: bool = False

    def shared_with(self, other: "Scale") -> "Scale":
        """For a name that two sensors read: a word counts only if both take it the same way."""
        return Scale(dict(self.words.items() & other.words.items()), self.is_fraction and other.is_fraction)


def switch_scale(rules: ReadingRules, faulty: float | None = None) -> Scale:
    """On is 1 and off is 0. A word such as "Alarm" is `faulty`, and means nothing if that is None."""
    words = dict.fromkeys(rules.on, 1.0) | dict.fromkeys(rules.off, 0.0)
    if faulty is None:
        return Scale({word: words[word] for word in words.keys() - rules.faulty - rules.healthy})
    return Scale(words | dict.fromkeys(rules.faulty, faulty) | dict.fromkeys(rules.healthy, 1 - faulty))


@dataclass
class Readings:
    """The readings of the `wanted` names. `last_gap` has the time of each name's latest gap that is not a blank."""

    wanted: Mapping[str, Scale]
    rules: ReadingRules
    date_order: DateOrder | None = None
    gaps: Gaps = field(default_factory=Gaps)
    last_gap: dict[str, float] = field(default_factory=dict)
    found: set[str] = field(default_factory=set)
    unused: set[str] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)
    _points: dict[str, "array[float]"] = field(default_factory=dict)
    _units: dict[str, str] = field(default_factory=dict)

    def read(self, path: Path) -> None:
        table = ValueTable(path, self.rules, self.wanted, self.date_order)
        names: dict[str, list[str]] = {}
        for name in self.wanted:
            names.setdefault(_key(name), []).append(name)
        found, steps = set(), TimeSteps()
        for cell in table if table.layout.channels else ():
            if _key(cell.name) not in names:
                self.unused.add(cell.name)
            for name in names.get(_key(cell.name), ()):
                found.add(name)
                self._add(cell, name, table, steps)
        if not found:
            remedy = (
                f"name its columns, or the rows of its sensor column, from {choices('', self.wanted)}; "
                f"the headings are {choices('', table.columns)}."
            )
            raise InputError(Code.COLUMN, "it has no reading of any name that is wanted.", remedy, path, "the header")
        self.found |= found
        self.unused.update(table.layout.other_names)
        notes = steps.notes()
        if unread := table.layout.unread:
            notes.append(f"these columns were not used: {', '.join(unread)}.")
        self.notes += [*table.notes, *(f"{path.name}: {note}" for note in notes)]

    def _add(self, cell: Cell, name: str, table: ValueTable, steps: TimeSteps) -> None:
        if cell.other_kind:
            self.gaps.add("they are another kind of value than the rules' readings.levels", name, cell.other_kind)
            return
        if cell.time and cell.text and is_future(cell.time):
            self.gaps.add("they are dated in the future", name, f"{cell.time:%Y-%m-%d}")
            return
        value = _value(cell, name, self.wanted[name], table, self.rules, self.gaps)
        if cell.time and value is not None:
            self._require_one_unit(cell, name, table)
            self._points.setdefault(name, array("d")).extend((seconds(cell.time), value))
            steps.add(name, cell.time)
        elif cell.time and (cell.text or cell.doubt) and not is_future(cell.time):
            self.last_gap[name] = max(seconds(cell.time), self.last_gap.get(name, -np.inf))

    def _require_one_unit(self, cell: Cell, name: str, table: ValueTable) -> None:
        """Nothing says which of two units the plant file's limits are in."""
        if cell.unit and _unit_key(first := self._units.setdefault(name, cell.unit)) != _unit_key(cell.unit):
            cause = f'the unit of "{name}" is "{cell.unit}" here, and "{first}" in an earlier reading.'
            remedy = "give all its readings in the plant file's unit, spelt one way."
            raise table.source.error(cell.row, cell.column, cause, remedy)

    def extremes(self, name: str) -> tuple[Series, Series]:
        """The lowest and the highest reading at each time. They differ only where readings share a time."""
        points = np.array(self._points.get(name, ()), dtype=float).reshape(-1, 2)
        points = points[np.lexsort((points[:, 1], points[:, 0]))]
        times, first, counts = np.unique(points[:, 0], return_index=True, return_counts=True)
        return Series(times, points[first, 1]), Series(times, points[first + counts - 1, 1])


@lru_cache(maxsize=1000)
def _unit_key(unit: str) -> str:
    """The same for "°C", "deg C" and "DEGC"."""
    return re.sub(r"deg(?:rees?)?|[°º\s._^]", "", unit.casefold().replace("²", "2").replace("³", "3"))


def _value(cell: Cell, name: str, scale: Scale, table: ValueTable, rules: ReadingRules, gaps: Gaps) -> float | None:
    """None for a gap, which is counted."""
    if gaps.add_if_doubted(name, cell):
        return None
    if (state := scale.words.get(cell.text.lower())) is not None:
        return state
    value = table.numbers.parse(cell.row, cell.column, cell.text if scale.is_fraction else cell.text.removesuffix("%"))
    if value is None:
        gaps.add("they are no number" if cell.text else "they are blank", name, cell.text)
    elif value in rules.no_data or abs(value) >= rules.no_data_from:
        gaps.add("they are codes for no data", name, f"{value:g}")
        return None
    return value


def read_examples(path: Path, names: Sequence[str], rules: ReadingRules) -> tuple[Floats, list[str]]:
    """The rows of a table of examples with one column for each name, and notes. Gaps are NaN."""
    untimed = rules.model_copy(update={"time": (), "name": ()})
    table = ValueTable(path, untimed, names, None, needs_time=False)
    columns = [channel.name for channel in table.layout.channels]
    for name in names:
        if columns.count(name) != 1:
            cause = f'it has {columns.count(name)} columns for the input "{name}".'
            remedy = f"give it one; the headings are {choices(name, table.columns)}."
            raise InputError(Code.COLUMN, cause, remedy, path, "the header")
    # Words stand for 1 and 0 only in a column that holds no other number.
    analogue = {c.name for c in table if not c.doubt and _is_analogue(c, table, rules)}
    scales = {name: Scale() if name in analogue else switch_scale(rules, faulty=1) for name in names}
    gaps, values = Gaps(), {name: list[float | None]() for name in names}
    for cell in table:
        values[cell.name].append(_value(cell, cell.name, scales[cell.name], table, rules, gaps))
    rows = np.array([values[name] for name in names], dtype=float).T
    return rows, [*table.notes, *gaps.notes(f"{path.name}: examples")]


def _is_analogue(cell: Cell, table: ValueTable, rules: ReadingRules) -> bool:
    return _value(cell, cell.name, Scale(), table, rules, Gaps()) not in (None, 0, 1)
