"""A system given as a table of its cut sets or path sets."""

import re
from pathlib import Path

from erkb.core.errors import Code, InputError
from erkb.core.names import squashed
from erkb.core.table import open_table
from erkb.faulttree.tree import FaultTree, Gate

_KINDS = {
    name + ending: kind
    for kind in ("cut", "path")
    for name in (f"{kind}set", f"minimal{kind}set")
    for ending in ("", "s")
}


def read_set_list(path: Path) -> FaultTree:
    """Each row lists a set under "cut set" or "path set"; with an "event" column, each row gives one member."""
    table = open_table(path, lambda cells: not _KINDS.keys().isdisjoint(map(squashed, cells)), has_totals=False)
    keys = [squashed(name) for name in table.columns]
    if not table.has_header:
        remedy = 'head the column that lists the events "cut set" or "path set".'
        raise InputError(Code.COLUMN, "it does not say which kind of set it lists.", remedy, path, "the header")
    column = next(n for n, key in enumerate(keys) if key in _KINDS)
    long = next((n for n, key in enumerate(keys) if key in ("event", "events")), None)
    sets: dict[str, list[str]] = {}
    for row in table.sound_rows(ragged=long is None):
        unheaded = [cell for n, cell in enumerate(row.cells) if n > column and not any(keys[n : n + 1])]
        listing = " ".join([row.cells[column], *unheaded]) if long is None else row.cells[long]
        if not (events := re.findall(r"[^\s,;+*]+", listing)):
            raise table.error(row, table.columns[column], "it names no event.", "fill it in, or remove the row.")
        sets.setdefault(f"#{row.number if long is None else row.cells[column].strip()}", []).extend(events)
    if not sets:
        raise InputError(Code.FAULT_TREE, "it lists no set.", "add a row for each.", path)
    inner, outer = ("and", "or") if _KINDS[keys[column]] == "cut" else ("or", "and")
    gates = {name: Gate(inner, tuple(dict.fromkeys(events))) for name, events in sets.items()}  # type: ignore[arg-type]
    return FaultTree("#", gates | {"#": Gate(outer, tuple(gates))}, path=path)  # type: ignore[arg-type]
