"""Turning what a caller passes (paths, texts, mappings, tables, models) into a fleet and a stream of records."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any, Protocol, get_args

from erkb.core.dates import DateOrder
from erkb.core.errors import Code, InputError, choices
from erkb.core.record import Record
from erkb.core.rule_files import RuleFiles, load_rule_files
from erkb.core.table.frames import is_frame, read_frame
from erkb.opm.load import load_model
from erkb.opm.model import Model
from erkb.plant.fleet import Fleet
from erkb.plant.load import read_plant
from erkb.plant.register import Plant
from erkb.records.columns import RECORD_FIELDS, ROLES, ColumnRules, Layout
from erkb.records.given import as_record
from erkb.records.reader import Export, Rejected, are_statuses_unknown, checked, open_export, open_frame


class ArrowStream(Protocol):
    """A table or a series of pandas, polars, Arrow or the like."""

    def __arrow_c_stream__(self, requested_schema: Any = None) -> Any: ...


AnyPath = str | PathLike[str]
RecordSource = str | PathLike[str] | Record | Mapping[str, Any] | ArrowStream | None
Columns = Mapping[str, str | Sequence[str]]


def several(value: Any, argument: str) -> Iterable[Any]:
    """One path or model may stand for a list of one."""
    _refuse_table(value, argument)
    if isinstance(value, str | PathLike | Mapping | Model):
        return [value]
    items = [] if value is None else list(value)
    for item in items:
        _refuse_table(item, argument)
    return items


def _refuse_table(value: Any, argument: str) -> None:
    if is_frame(value):
        remedy = "give the path of a file; only records may be a table in memory."
        raise InputError(Code.ARGUMENT, f"it is a {type(value).__name__}.", remedy, place=argument)


def record_sources(value: Any) -> Iterable[RecordSource]:
    """One record, export or table may stand for a list of one."""
    if value is None:
        return []
    is_one = isinstance(value, str | Mapping) or is_frame(value) or not isinstance(value, Iterable)
    return [value] if is_one else value


def layout_of(
    columns: Columns | None, date_order: DateOrder | None, sheet: str | int | None, encoding: str | None
) -> Layout:
    """The library's arguments, checked."""
    if date_order not in (None, *get_args(DateOrder)):
        remedy = f"use {choices('', get_args(DateOrder))}."
        raise InputError(Code.ARGUMENT, f'it is "{date_order}".', remedy, place="date_order")
    sheet_name = None if sheet is None else str(sheet)
    return Layout(date_order=date_order, sheet=sheet_name, encoding=encoding, **_named_columns(columns))


def _named_columns(columns: Any) -> dict[str, Any]:
    def error(cause: str, remedy: str) -> InputError:
        return InputError(Code.ARGUMENT, cause, remedy, place="columns")

    if not isinstance(columns, Mapping | None):
        raise error("it is no mapping.", 'give one from role to column, such as {"text": "Notes", "asset": "Tag"}.')
    roles = {role: role for role in ("text", *ROLES)} | {name: role for role, name in RECORD_FIELDS.items()}
    named: dict[str, Any] = {}
    for key, given in (columns or {}).items():
        if key not in roles:
            remedy = f"the keys are roles, and the values are your columns; use {choices(str(key), ('text', *ROLES))}."
            raise error(f'"{key}" is no role.', remedy)
        if given is None:
            continue
        names = list(given) if isinstance(given, list | tuple) else [given]
        if not names or not all(isinstance(name, str | int) and name != "" for name in names):
            raise error(f'"{key}" is not given the name of a column.', "give the name, and not the column itself.")
        if key != "text" and (len(names) > 1 or roles[key] in named):
            raise error(f'"{key}" is given several columns.', 'give one; only "text" takes a list.')
        named[roles[key]] = tuple(map(str, names)) if key == "text" else str(names[0])
    return named


def open_fleet(plant: Plant | AnyPath | None, models: Iterable[Model | AnyPath], rules: Iterable[AnyPath]) -> Fleet:
    _refuse_table(plant, "plant")
    files = load_rule_files(several(rules, "rules"))
    loaded = [model if isinstance(model, Model) else load_model(model) for model in several(models, "models")]
    if plant is not None and not isinstance(plant, Plant):
        plant = read_plant(Path(plant), loaded, files)
    return Fleet(plant, loaded, files)


@dataclass
class RecordStream:
    """Paths are exports and strings are texts. Exports and tables in a list are checked before any record is read."""

    sources: Iterable[RecordSource]
    files: RuleFiles
    layout: Layout = field(default_factory=Layout)
    argument: str = "records"  # what messages call a table in memory
    keeps_every_row: bool = False  # of a table in memory, even a blank one
    progress_notes: list[str] = field(default_factory=list)  # about the run, and so no part of its results
    _exports: dict[Path | int, Export] = field(default_factory=dict)  # a table in memory is under its position

    def __post_init__(self) -> None:
        for position, source in enumerate(self.sources if isinstance(self.sources, list | tuple) else ()):
            self._export(source, position)

    def _export(self, source: RecordSource, position: int) -> Export | None:
        """None if the source is a single record."""
        if isinstance(source, PathLike):
            if (path := Path(source)) not in self._exports:
                self._exports[path] = open_export(path, self.files, self.layout)
            return self._exports[path]
        if position not in self._exports and not isinstance(source, str | Mapping) and is_frame(source):
            is_alone = isinstance(self.sources, list | tuple) and len(self.sources) == 1
            frame = read_frame(source, self.argument if is_alone else f"{self.argument}[{position}]")
            self._exports[position] = open_frame(
                frame, self.files, self.layout, is_alone=is_alone, keeps_every_row=self.keeps_every_row
            )
        return self._exports.get(position)

    @property
    def notes(self) -> list[str]:
        return [note for export in self._exports.values() for note in export.notes]

    @property
    def are_statuses_unknown(self) -> bool:
        return bool(self._exports) and all(map(are_statuses_unknown, self._exports.values()))

    def __iter__(self) -> Iterator[Record | Rejected]:
        rules = self.files.settings("columns", ColumnRules)
        for number, source in enumerate(self.sources, 1):
            if export := self._export(source, number - 1):
                yield from export
            else:
                record = as_record(source, rules, f"record {number}", self.layout)
                yield checked(
                    record if record.id or not self.layout.numbered else replace(record, id=str(number)), "", number
                )
