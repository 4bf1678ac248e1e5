"""Which column holds what."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from erkb.core.dates import DateOrder
from erkb.core.errors import Code, InputError, choices
from erkb.core.names import squashed
from erkb.core.record import Progress
from erkb.core.schema import Strict

ROLES = ("id", "asset", "date", "status", "finish")
_ASIDE = re.compile(r"[(\[][^()\[\]]*[)\]]\s*$")  # as in "Event date (mm/dd/yyyy)"


class ColumnRules(Strict):
    """Names in order of preference. A record's text joins the first column found from each group of `text`."""

    id: tuple[str, ...]
    text: dict[str, tuple[str, ...]]
    asset: tuple[str, ...]
    date: tuple[str, ...]
    status: tuple[str, ...]
    finish: tuple[str, ...]
    statuses: dict[Progress, tuple[str, ...]]

    def progress(self, status: str) -> Progress | None:
        """SAP lists several codes in one cell, as in "TECO CNF PRC"; the most final one counts."""
        for keys in ({squashed(status)}, set(map(squashed, re.split(r"[\s,;/-]+", status)))):
            if "not" not in keys:
                for progress in ("cancelled", "completed", "open"):
                    if not keys.isdisjoint(map(squashed, self.statuses.get(progress, ()))):
                        return progress
        return None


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
            remedy = f"give --{role}-column one of {choices(name, columns, 30)}."
            raise InputError(Code.COLUMN, f'there is no column "{name}".', remedy, path, "the header")
    if not chosen.text:
        remedy = f"name it with --text-column; the columns are {choices('description', columns, 30)}."
        raise InputError(Code.COLUMN, "no column has a usual name for the record's text.", remedy, path, "the header")


def describe(columns: Sequence[str], chosen: Chosen) -> str:
    named = [f"text from {' + '.join(columns[at] for at in chosen.text)}"]
    return ", ".join(named + [f"{role} from {columns[at]}" for role, at in chosen.roles.items()])
