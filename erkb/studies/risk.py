"""A risk study's files: the study, its fault tree and its timeline."""

from collections.abc import Iterable
from datetime import datetime
from os import PathLike
from pathlib import Path
from typing import get_args

from erkb.core.dates import comparable
from erkb.core.errors import Code, choices
from erkb.core.files import relative_to
from erkb.core.rule_files import load_rule_files
from erkb.core.schema import read_toml
from erkb.core.table import open_named
from erkb.core.table.date_columns import DateColumns
from erkb.core.table.numbers import Numbers
from erkb.faulttree.load import read_tree
from erkb.risk.monitor import Outage, run_study
from erkb.risk.result import RiskResult
from erkb.risk.schema import ComponentState, StudyFile
from erkb.risk.study import Study, checked
from erkb.risk.timeline import CONFIRMED, TimelineChange
from erkb.risk.zones import Actions

_COLUMNS = {
    "time": ("hours", "hour", "time", "date"),
    "component": ("component", "tag"),
    "state": ("state",),
    "cause": ("cause",),
}
_PAPER_CODES = {
    "rn": "running", "sb": "standby", "op": "open", "cl": "closed", "on": "on", "of": "off",
    "mt": "maintenance", "fa": "failed",
}  # fmt: skip


def evaluate(
    study: Study | str | PathLike[str],
    *,
    outages: Iterable[Outage] = (),
    common_causes: bool = True,
    rules: Iterable[str | PathLike[str]] = (),
) -> RiskResult:
    """Each outage is a component, or several, and the hours from which and to which they would be out."""
    study = study if isinstance(study, Study) else load_study(study)
    return run_study(study, outages, common_causes, load_rule_files(rules).settings("risk", Actions))


def load_study(path: str | PathLike[str]) -> Study:
    """Read a study file, with its fault tree and timeline."""
    path = Path(path)
    file = read_toml(path, StudyFile, Code.STUDY)
    names = [file.fault_tree] if isinstance(file.fault_tree, str) else file.fault_tree
    tree = read_tree([relative_to(path, name) for name in names], file.top_event, file.mission_hours)
    changes = _read_timeline(relative_to(path, file.timeline), file.start) if file.timeline else []
    return checked(Study(path, file, tree, changes))


def _read_timeline(path: Path, start: datetime | None) -> list[TimelineChange]:
    """Times are hours from the start; or dates, under "time" or "date", where the study has a start."""
    table, columns = open_named(path, _COLUMNS, required=("time", "component", "state"))
    is_dated = start is not None and not columns["time"].lower().startswith("hour")
    numbers, dates, states = (
        Numbers(table),
        DateColumns(table, [columns["time"]]),
        (*get_args(ComponentState), CONFIRMED),
    )
    changes = []
    for row in table.sound_rows():
        if start and is_dated:
            time = dates.require(row, columns["time"])
            if time is None or (hour := (comparable(time) - comparable(start)).total_seconds() / 3600) < 0:
                raise table.error(row, columns["time"], "it is blank, or before the study's start.", "correct it.")
        else:
            hour = numbers.require(row, columns["time"], 0)
        written = row.get(columns["state"]).lower()
        if (state := _PAPER_CODES.get(written, "maintenance" if written == "test" else written)) not in states:
            raise table.error(row, columns["state"], f'"{written}" is no state.', f"use {choices(written, states)}.")
        cause = row.get(columns.get("cause")) or None
        changes.append(TimelineChange(hour, row.get(columns["component"]), state, cause, path, f"row {row.number}"))
    return changes
