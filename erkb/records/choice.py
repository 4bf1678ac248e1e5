"""Choosing an export's columns by their headings, and testing the choice against its rows."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from erkb.core.dates import parse_clock
from erkb.core.errors import Code, InputError, choices
from erkb.core.names import name_words, squashed
from erkb.core.table import Table
from erkb.core.table.cells import kind_of
from erkb.core.wording import column_option
from erkb.records.columns import ROLES, ColumnRules, Layout

Sample = Sequence[Sequence[str]]  # the cells of the first rows

_ASIDE = re.compile(r"[(\[][^()\[\]]*[)\]]\s*$")  # as in "Event date (mm/dd/yyyy)"
_COPY_NUMBER = re.compile(r"[\s._]*\d\d?$")  # as in "Description.1" and "Comments 2"
_PROSE = re.compile(r"[^\W\d_]{2,}(?: [a-z]{3,}|(?:[ ,.:;]+\S+)?[ ,.:;]+[^\W\d_]{2,}[ ,.:;]+[^\W\d_]{2,})\b")
_DATE_WORDS = frozenset({"date", "time", "on", "at", "of"})
_DATES = ("date", "finish", "changed")
_LONGEST_HEADING = 80


@dataclass(frozen=True)
class Chosen:
    """Positions in a row, by role. `clocks` gives the time-of-day column of a date's role, if it has one."""

    text: tuple[int, ...]
    roles: dict[str, int]
    clocks: dict[str, int]
    spare_id: int | None  # for a row whose id is blank
    cost_parts: tuple[int, ...]  # to be added up, where there is no total

    @property
    def used(self) -> set[int]:
        return {*self.text, *self.roles.values(), *self.clocks.values()}


def is_prose(cell: str) -> bool:
    """Three words, or two of which the second is in lower case: not a code, and seldom a name."""
    return " " in cell and _PROSE.search(cell, 0, 300) is not None and kind_of(cell) == "words"


@lru_cache(maxsize=2000)
def _keys(heading: str) -> tuple[str, ...]:
    heading = heading if len(heading) <= _LONGEST_HEADING else ""
    return squashed(heading), squashed(_ASIDE.sub("", heading))


@lru_cache(maxsize=200)
def _squashed_all(names: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(map(squashed, names))


@dataclass(frozen=True)
class ColumnChooser:
    rules: ColumnRules
    layout: Layout

    def _names(self, role: str) -> tuple[str, ...]:
        if role in self.layout.unused:
            return ()
        given = getattr(self.layout, role)
        return _squashed_all((given,) if given else getattr(self.rules, role))

    @cached_property
    def _text_groups(self) -> list[tuple[str, ...]]:
        return [_squashed_all(names) for names in [(name,) for name in self.layout.text] or self.rules.text.values()]

    @cached_property
    def _known(self) -> frozenset[str]:
        return frozenset(name for names in (*self._text_groups, *map(self._names, ROLES)) for name in names)

    def known_headings(self, cells: Sequence[str]) -> int:
        """How many different headings the row holds; 0 if none is of a text column."""
        if not self._text_columns(cells):
            return 0
        return max(1, len({key for cell in cells for key in _keys(cell)} & self._known))

    def is_asset_heading(self, words: str) -> bool:
        return squashed(words) in (*self._names("asset"), *self._names("location"))

    def _text_columns(self, columns: Sequence[str]) -> list[int]:
        keys = [{*_keys(name), *(() if self.layout.text else _keys(_COPY_NUMBER.sub("", name)))} for name in columns]
        found = (at for group in self._text_groups for at, own in enumerate(keys) if not own.isdisjoint(group))
        return list(dict.fromkeys(found))

    def choose(self, columns: Sequence[str], sample: Sample) -> Chosen:
        roles: dict[str, int] = {}
        for role in ROLES:
            candidates = _named(columns, self._names(role))
            if role == "id" and not self.layout.id and role not in self.layout.unused:
                candidates = self._ids(columns, candidates, sample)
            if role == "downtime" and not self.layout.downtime:
                candidates = [at for at in candidates if not _is_flag(columns[at], _filled(sample, at))]
            if role == "changed" and not self.layout.changed:  # "Modified" may hold a name, or Yes and No
                candidates = [at for at in candidates if _may_hold_dates(_filled(sample, at))]
            if (at := _best(role, candidates, sample)) is not None:
                roles[role] = at
        if "finish" in roles and _mostly(
            lambda cell: cell.lower() in self.rules.answers, _filled(sample, roles["finish"])
        ):
            roles["done"] = roles.pop("finish")  # a "Completed" column of Yes and No
        ids = _named(columns, self._names("id"))
        spare_id = next((at for at in ids if at != roles.get("id") and not _counts_rows(_filled(sample, at))), None)
        clocks = {role: self._clock(columns, role, roles, sample) for role in _DATES if role in roles}
        parts = () if "cost" in roles else tuple(_named(columns, _squashed_all(self.rules.cost_parts)))
        text = self._text_columns(columns)
        if not self.layout.text:
            text = [at for at in text if not _describes_the_asset(columns, at, text, roles, sample)]
        return Chosen(tuple(text), roles, {role: at for role, at in clocks.items() if at is not None}, spare_id, parts)

    def _ids(self, columns: Sequence[str], candidates: list[int], sample: Sample) -> list[int]:
        """An order may have several notifications, so a list of those is keyed by their own numbers."""
        notifications = _named(columns, _squashed_all(self.rules.notification_id))
        has_signs = bool(_named(columns, _squashed_all(self.rules.notification_signs)))
        if notifications and (has_signs or notifications[0] <= min(candidates, default=len(columns))):
            candidates = [notifications[0], *candidates]
        return sorted(candidates, key=lambda at: _counts_rows(_filled(sample, at)))

    def _clock(self, columns: Sequence[str], role: str, roles: dict[str, int], sample: Sample) -> int | None:
        """The column that holds a date's time of day: "Created at" for "Created on", or a plain "Time"."""
        date = roles[role]
        paired = {squashed(day): squashed(clock) for day, clock in self.rules.times_of_day.items()}
        stem = set(name_words(_ASIDE.sub("", columns[date]))) - _DATE_WORDS
        for at, name in enumerate(columns):
            words = set(name_words(_ASIDE.sub("", name)))
            is_plain = words <= _DATE_WORDS and (at == date + 1 or (role == "date" and at - 1 != roles.get("finish")))
            is_its = not words.isdisjoint(("time", "at")) and (words - _DATE_WORDS == stem or is_plain)
            is_named = is_its or paired.get(squashed(columns[date])) == squashed(name)
            if at != date and is_named and _mostly(_is_clock, _filled(sample, at)):
                return at
        return None

    def check(self, table: Table, chosen: Chosen, sample: Sample) -> None:
        """Stop, with the candidates, if a named column is missing or the choice does not fit the rows."""
        columns, path = table.columns, table.path
        keys, layout = {key for name in columns for key in _keys(name)}, self.layout
        for role, name in (*((role, getattr(layout, role)) for role in ROLES), *(("text", n) for n in layout.text)):
            if name and squashed(name) not in keys:
                remedy = f"give {column_option(role)} one of {choices(name, filter(None, columns), 30)}."
                raise InputError(Code.COLUMN, f'there is no column "{name}".', remedy, path, "the header")
        texts = [cell for at in chosen.text for cell in _filled(sample, at)]
        labels = [cell for cell in texts if not self._known.isdisjoint(_keys(cell))]
        may_be_a_form = not (table.has_named_fields and layout.text)
        if may_be_a_form and self.known_headings(columns) <= 2 and len(labels) > 1 and 4 * len(labels) > len(texts):
            cause = (
                f"it is laid out as a form and not as a table: {choices('', set(labels), 3)} stands among the texts."
            )
            raise InputError(Code.TABLE, cause, "give each record one row, under one row of headings.", path)
        unread = [at for at in range(len(columns)) if at not in chosen.used]
        prose = [columns[at] for at in unread if columns[at] and any(map(is_prose, _filled(sample, at)))]
        if not chosen.text or not (table.has_header or layout.text):
            cause = "no column has a usual name for the text. The header may be missing, or the sheet not one table."
        elif prose and not layout.text and not _mostly(lambda cell: kind_of(cell) == "words", texts):
            cause = f"{choices('', (columns[at] for at in chosen.text))} would be the text, but holds no words."
        else:
            return
        likely = f" The prose is in {choices('', prose)}." if prose else ""
        listed = choices("description", filter(None, columns), 30)
        remedy = f"name it with {column_option('text')}; the columns are {listed}.{likely}"
        raise InputError(Code.COLUMN, cause, remedy, path, "the header")


def _named(columns: Sequence[str], names: Sequence[str]) -> list[int]:
    """The columns with any of the names, in the names' order of preference."""
    keys = [_keys(column) for column in columns]
    found = (at for name in names for form in (0, 1) for at, own in enumerate(keys) if own[form] == name)
    return list(dict.fromkeys(found))


def _filled(sample: Sample, at: int) -> list[str]:
    return [cell for cells in sample if (cell := cells[at].strip())]


def _mostly(is_so: Callable[[str], bool], cells: Sequence[str]) -> bool:
    return bool(cells) and 2 * sum(map(is_so, cells)) >= len(cells)


def _is_clock(cell: str) -> bool:
    try:
        return parse_clock(cell) is not None
    except ValueError:
        return False


def _is_flag(heading: str, cells: Sequence[str]) -> bool:
    """Maximo's DOWNTIME says whether the job needs any, and not how much."""
    is_yes_or_no = {cell.lower() for cell in cells} <= {"0", "1", "y", "n", "true", "false"}
    return is_yes_or_no and (heading == "DOWNTIME" or not all(map(str.isdigit, cells)))


def _counts_rows(cells: Sequence[str]) -> bool:
    """A column of 1, 2, 3 numbers the rows of this file only."""
    return len(cells) > 1 and any(cells == [str(n) for n in range(first, first + len(cells))] for first in (0, 1))


def _best(role: str, candidates: Sequence[int], sample: Sample) -> int | None:
    """The first candidate whose cells suit the role; failing that, the first that could."""
    if role in _DATES:
        candidates = [at for at in candidates if not _mostly(lambda c: ":" in c and _is_clock(c), _filled(sample, at))]
        suiting = [at for at in candidates if _mostly(_may_be_a_date, _filled(sample, at))]
    else:
        suiting = [at for at in candidates if role == "id" or _filled(sample, at)]
    return next(iter([*suiting, *candidates]), None)


def _may_hold_dates(cells: Sequence[str]) -> bool:
    return not cells or _mostly(_may_be_a_date, cells)


def _may_be_a_date(cell: str) -> bool:
    return kind_of(cell) == "date" or re.fullmatch(r"\d{5}(?:[.,]\d+)?|\d{8,14}", cell) is not None


def _describes_the_asset(
    columns: Sequence[str], at: int, text: list[int], roles: dict[str, int], sample: Sample
) -> bool:
    """SAP heads an asset's own name "Description" too. It follows the asset, and comes second or repeats with it."""
    is_repeated = (
        sum(squashed(_COPY_NUMBER.sub("", columns[n])) == squashed(_COPY_NUMBER.sub("", columns[at])) for n in text) > 1
    )
    if not is_repeated or at - 1 not in (roles.get("asset"), roles.get("location")):
        return False
    if min(text) < at - 1:  # the record's own came before the asset
        return True
    pairs = [(cells[at - 1], cells[at]) for cells in sample if cells[at - 1]]
    return len(pairs) > len(set(pairs)) == len(dict(pairs))


def describe(columns: Sequence[str], chosen: Chosen) -> str:
    named = [f"text from {' + '.join(columns[at] for at in chosen.text)}"]
    for role, at in chosen.roles.items():
        clock = f" + {columns[chosen.clocks[role]]}" if role in chosen.clocks else ""
        named.append(f"{role.replace('_', ' ')} from {columns[at]}{clock}")
    if chosen.cost_parts:
        named.append(f"cost from {' + '.join(columns[at] for at in chosen.cost_parts)}")
    return ", ".join(named)
