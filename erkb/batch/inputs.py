"""Turning what a caller passes (paths, texts, mappings, loaded objects) into a fleet and a stream of records."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from os import PathLike
from pathlib import Path
from typing import Any, get_args

from erkb.core.dates import as_moment
from erkb.core.errors import Code, InputError, choices
from erkb.core.record import Progress, Record
from erkb.core.rule_files import RuleFiles, load_rule_files
from erkb.opm.load import load_model
from erkb.opm.model import Model
from erkb.plant.fleet import Fleet
from erkb.plant.load import load_plant
from erkb.plant.register import Plant
from erkb.records.columns import ColumnRules, Layout
from erkb.records.reader import Export, Rejected, are_statuses_unknown, checked, open_export

AnyPath = str | PathLike[str]
RecordSource = str | PathLike[str] | Record | Mapping[str, Any]


def several(value: Any) -> Iterable[Any]:
    """One value may stand for a list of one."""
    return [value] if isinstance(value, str | PathLike | Record | Mapping | Model) else value or ()


def open_fleet(plant: Plant | AnyPath | None, models: Iterable[Model | AnyPath], rules: Iterable[AnyPath]) -> Fleet:
    files = load_rule_files(several(rules))
    loaded = [model if isinstance(model, Model) else load_model(model) for model in several(models)]
    if plant is not None and not isinstance(plant, Plant):
        plant = load_plant(plant, loaded)
    return Fleet(plant, loaded, files)


@dataclass
class RecordStream:
    """Paths are exports and strings are texts. Exports in a list are checked before any record is read."""

    sources: Iterable[RecordSource]
    files: RuleFiles
    layout: Layout = field(default_factory=Layout)
    progress_notes: list[str] = field(default_factory=list)  # about the run, and so no part of its results
    _exports: dict[Path, Export] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for source in self.sources if isinstance(self.sources, list | tuple) else ():
            if isinstance(source, PathLike):
                self._export(Path(source))

    def _export(self, path: Path) -> Export:
        if path not in self._exports:
            self._exports[path] = open_export(path, self.files, self.layout)
        return self._exports[path]

    @property
    def notes(self) -> list[str]:
        return [note for export in self._exports.values() for note in export.notes]

    @property
    def are_statuses_unknown(self) -> bool:
        return bool(self._exports) and all(map(are_statuses_unknown, self._exports.values()))

    def __iter__(self) -> Iterator[Record | Rejected]:
        rules = self.files.settings("columns", ColumnRules)
        for number, source in enumerate(self.sources, 1):
            if isinstance(source, PathLike):
                yield from self._export(Path(source))
            else:
                record = as_record(source, rules, f"record {number}")
                yield checked(
                    record if record.id or not self.layout.numbered else replace(record, id=str(number)), "", number
                )


def as_record(source: str | Record | Mapping[str, Any], rules: ColumnRules, place: str) -> Record:
    if isinstance(source, str):
        return Record(source)
    keys = [item.name for item in fields(Record)]
    values = {key: getattr(source, key) for key in keys} if isinstance(source, Record) else source
    if not isinstance(values, Mapping) or not isinstance(values.get("text"), str):
        raise InputError(Code.ARGUMENT, "it has no text.", 'give a string, or a mapping with a "text".', place=place)
    status = values.get("status")
    progress = rules.progress(str(status)) if status else None
    if status and progress is None:
        remedy = f"use {choices(str(status), get_args(Progress))}, or a status listed in the column rules."
        raise InputError(Code.ARGUMENT, f'the status "{status}" is not known.', remedy, place=place)
    time, finished = (values.get(key) for key in ("time", "finished"))
    time = time or values.get("date")
    return Record(
        text=values["text"],
        id="" if values.get("id") is None else str(values["id"]),
        asset=str(values["asset"]) if values.get("asset") else None,
        time=as_moment(time, place) if time else None,
        status=progress,
        finished=as_moment(finished, place) if finished else None,
        warnings=tuple(values.get("warnings", ())),
        work_type=rules.kind_of_work(str(values.get("work_type") or "")),
        location=str(values["location"]) if values.get("location") else None,
        cost=_amount(values, "cost", place),
        downtime_hours=_amount(values, "downtime_hours", place),
        labour_hours=_amount(values, "labour_hours", place),
    )


def _amount(values: Mapping[str, Any], key: str, place: str) -> float | None:
    if values.get(key) in (None, ""):
        return None
    try:
        amount = float(values[key])
    except (TypeError, ValueError):
        raise InputError(Code.ARGUMENT, f'its {key} "{values[key]}" is no number.', "give one.", place=place) from None
    return amount if math.isfinite(amount) else None
