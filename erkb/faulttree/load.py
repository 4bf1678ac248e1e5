"""Loading a system model, whichever way it is written."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from erkb.core.errors import Code, InputError
from erkb.core.table.formats import split_sheet
from erkb.faulttree.mef.reader import MISSION_HOURS, read_mef
from erkb.faulttree.set_lists import read_set_list
from erkb.faulttree.tree import FaultTree

_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods", ".json", ".jsonl", ".parquet")


def read_tree(paths: Sequence[Path], top: str | None = None, mission_hours: float = MISSION_HOURS) -> FaultTree:
    if not paths or not 0 <= mission_hours < 1e12:
        raise InputError(Code.ARGUMENT, "there is no file, or the mission time is impossible.", "give both.")
    if len(paths) == 1 and split_sheet(paths[0])[0].suffix.lower() in _TABLES:
        return read_set_list(paths[0])
    return read_mef(paths, top, mission_hours)


def load_tree(*paths: str | PathLike[str], top: str | None = None, mission_hours: float = MISSION_HOURS) -> FaultTree:
    """Read a fault tree from Open-PSA MEF files, or from one table of cut sets or path sets."""
    return read_tree([Path(path) for path in paths], top, mission_hours)
