"""Which column holds what."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from erkb.core.dates import DateOrder
from erkb.core.errors import Code, InputError, choices
from erkb.core.names import squashed
from erkb.core.record import Progress, WorkType
from erkb.core.schema import Strict

ROLES = ("id", "asset", "date", "status", "finish", "work_type", "location")
_ASIDE = re.compile(r"[(\[][^()\[\]]*[)\]]\s*$")  # as in "Event date (mm/dd/yyyy)"


class ColumnRules(Strict):
    """Names in order of preference. A record's text joins the first column found from each group of `text`."""

    id: tuple[str, ...]
    text: dict[str, tuple[str, ...]]
    asset: tuple[str, ...]
    date: tuple[str, ...]
    status: tuple[str, ...]
    finish: tuple[str, ...]
    work_type: tuple[str, ...]
    location: tuple[str, ...]
    statuses: dict[Progress, tuple[str, ...]]
    status_flags: tuple[str, ...]
    work_types: dict[WorkType, tuple[str, ...]]

    def progress(self, status: str) -> Progress | None:
        """What a status means, or None if no word of it is known. It is done only if the whole of it says so."""
        meanings = {squashed(name): progress for progress, names in self.statuses.items() for name in names}
        if whole := meanings.get(squashed(status)):
            return whole
        # SAP lists several codes in one cell, as in "TECO CNF PRC".
        codes = set(filter(None, map(squashed, re.split(r"[\s,;/:-]+", status))))
        flags = set(map(squashed, self.status_flags))
        said = {meanings.get(code) for code in codes - flags}
        if said == {"completed"} or said == {"cancelled"}:
            return said.pop()
        if said == {"completed", "cancelled"}:
            return "cancelled"
        return "open" if any(said) or (codes and not said) else None

    def is_known(self, status: str) -> bool:
        known = {squashed(name) for names in (self.status_flags, *self.statuses.values()) for name in names}
        return squashed(status) in known or known.issuperset(map(squashed, re.findall(r"\w+", status)))

    def kind_of_work(self, work_type: str) -> WorkType | None:
        """By the whole cell, or else by its first word, as in "PM01 Corrective"."""
        meanings = {squashed(name): kind for kind, names in self.work_types.items() for name in names}
        words = re.findall(r"\w+", work_type)
        return meanings.get(squashed(work_type)) or meanings.get(squashed("".join(words[:1])))


@dataclass(frozen=True)
class Layout:
    """What a user says of an export, in place of what erkb would find by itself."""

    id: str | None = None
    text: Sequence[str] = ()
    asset: str | None = None
    date: str | None = None
    status: str | None = None
    finish: str | None = None
    date_order: DateOrder | None = None
    sheet: str | None = None
    encoding: str | None = None
    numbered: bool = True  # whether a record with no id gets its position for one
    work_type: str | None = None
    location: str | None = None


@dataclass(frozen=True)
class Chosen:
    """Positions in a row, by role."""

    text: tuple[int, ...]
    roles: dict[str, int]


def choose_columns(columns: Sequence[str], rules: ColumnRules, layout: Layout) -> Chosen:
    keys = [squashed(name) for name in columns]
    bare = [squashed(_ASIDE.sub("", name)) for name in columns]

    def first_of(names: Sequence[str]) -> int | None:
        found = (among.index(key) for key in map(squashed, names) for among in (keys, bare) if key in among)
        return next(found, None)

    groups: list[Sequence[str]] = [[name] for name in layout.text] or list(rules.text.values())
    text = tuple(dict.fromkeys(at for at in map(first_of, groups) if at is not None))
    roles = {role: first_of([given] if (given := getattr(layout, role)) else getattr(rules, role)) for role in ROLES}
    return Chosen(text, {role: at for role, at in roles.items() if at is not None})


def check_columns(columns: Sequence[str], chosen: Chosen, layout: Layout, path: Path) -> None:
    keys = set(map(squashed, columns))
    for role, name in (*((role, getattr(layout, role)) for role in ROLES), *(("text", name) for name in layout.text)):
        if name and squashed(name) not in keys:
            remedy = f"give --{role.replace('_', '-')}-column one of {choices(name, columns, 30)}."
            raise InputError(Code.COLUMN, f'there is no column "{name}".', remedy, path, "the header")
    if not chosen.text:
        remedy = f"name it with --text-column; the columns are {choices('description', columns, 30)}."
        raise InputError(Code.COLUMN, "no column has a usual name for the record's text.", remedy, path, "the header")


def describe(columns: Sequence[str], chosen: Chosen) -> str:
    named = [f"text from {' + '.join(columns[at] for at in chosen.text)}"]
    return ", ".join(named + [f"{role.replace('_', ' ')} from {columns[at]}" for role, at in chosen.roles.items()])
