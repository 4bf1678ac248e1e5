"""The plant file as it is written (see `docs/plant-file.md`)."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, StringConstraints

from erkb.core.errors import Code, InputError
from erkb.core.files import relative_to
from erkb.core.names import name_key
from erkb.core.schema import Strict, validate
from erkb.core.table.cells import as_name
from erkb.core.table.entries import table_entries
from erkb.faulttree.blocks import Block, BlockKind
from erkb.plant.register_table import Criticality, RegisterRules, drop_makers_models, read_register
from erkb.plant.sensor_methods import SensorMethod

Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class AssetEntry(Strict):
    tag: Name
    aliases: tuple[Name, ...] = ()
    description: str | None = None
    model: Name | None = None
    basic_event: Name | None = None
    basic_events: dict[Name, Name] = Field(default_factory=dict)
    functions: tuple[Name, ...] = ()
    restoration_days: Annotated[float, Field(ge=0)] | None = None
    repair_cost: Annotated[float, Field(ge=0)] | None = None
    feeds: tuple[Name, ...] = ()
    supports: tuple[Name, ...] = ()
    system: Annotated[tuple[Name, ...], BeforeValidator(lambda one: [one] if isinstance(one, str) else one)] = ()
    parent: Name | None = None
    criticality: Criticality | None = None


class BlockRow(Strict):
    """A block as a table gives it. With no `kind`, any one member will do, or any `k`."""

    name: Name
    members: tuple[Name, ...] = Field(min_length=1)
    kind: BlockKind | None = None
    k: int | None = None
    status: Literal["accepted", "proposed", "rejected"] = "accepted"

    def as_block(self, tags: Mapping[str, str]) -> Block:
        """`tags` gives an asset's tag by the key of any of its names."""
        kind = self.kind or ("parallel" if self.k is None else "k_of_n")
        implied = {"parallel": 1, "standby": 1, "series": len(self.members)}.get(kind)
        members = tuple(tags.get(name_key(member), member) for member in self.members)
        return Block(name=self.name, kind=kind, members=members, k=None if self.k == implied else self.k)


class SensorEntry(SensorMethod):
    tag: Name
    asset: Name
    element: Name | None = None


class PlantFile(Strict):
    name: Name | None = None
    fault_tree: Name | tuple[Name, ...] = ()
    blocks: tuple[Block, ...] | Name = ()
    top_event: Name | tuple[Name, ...] | None = None
    assets: tuple[AssetEntry, ...] | Name = ()
    sensors: tuple[SensorEntry, ...] | Name = ()


@dataclass(frozen=True)
class EntryOrigin:
    file: Path
    place: str

    def error(self, cause: str, remedy: str) -> InputError:
        return InputError(Code.PLANT, cause, remedy, self.file, self.place)

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Give this place to an error that has none of its own."""
        try:
            yield
        except InputError as error:
            raise error if error.file else self.error(error.cause, error.remedy) from None


_LISTS = ("aliases", "functions", "feeds", "supports", "system", "inputs", "lives")


def asset_entries(
    written: PlantFile, path: Path, rules: RegisterRules, models: Sequence[str], notes: list[str]
) -> Iterator[tuple[AssetEntry, EntryOrigin]]:
    """Each asset with where it is defined. `models` are the names of those that were given besides the shipped ones."""
    if not isinstance(written.assets, str):
        yield from ((entry, EntryOrigin(path, f'asset "{entry.tag}"')) for entry in written.assets)
        return
    register = relative_to(path, written.assets)
    rows = read_register(register, rules, notes)
    drop_makers_models(rows, path.parent, models, notes)
    # A register may have a "System" column of its own. It makes systems only beside a table of blocks.
    keys = AssetEntry.model_fields.keys() - (() if isinstance(written.blocks, str) else {"system"})
    for cells, place in rows:
        values = _with_lists({key: cells[key] for key in keys if key in cells})
        values["aliases"] = [*values.get("aliases", ()), *cells["other_names"]]
        if isinstance(values.get("restoration_days"), str):
            values["restoration_days"] = re.sub(r"\s*d(?:ays?)?$", "", values["restoration_days"], flags=re.IGNORECASE)
        if pairs := values.get("basic_events"):
            values["basic_events"] = dict(pair.partition("=")[::2] for pair in pairs.split(";"))
        yield validate(AssetEntry, values, Code.PLANT, register, place), EntryOrigin(register, place)


def sensor_entries(written: PlantFile, path: Path, notes: list[str]) -> Iterator[tuple[SensorEntry, EntryOrigin]]:
    if not isinstance(written.sensors, str):
        yield from ((entry, EntryOrigin(path, f'sensor "{entry.tag}"')) for entry in written.sensors)
        return
    table, fields = relative_to(path, written.sensors), SensorEntry.model_fields
    # Every column is read as text, except those for a single number.
    texts = [key for key, field in fields.items() if "float" not in str(field.annotation) or key in _LISTS]
    for values, place in table_entries(table, {key: [key] for key in fields}, ["tag"], texts, notes):
        values |= {key: as_name(values[key]) for key in ("tag", "asset") if key in values}
        yield validate(SensorEntry, _with_lists(values), Code.PLANT, table, place), EntryOrigin(table, place)


def block_rows(table: Path, notes: list[str]) -> list[tuple[BlockRow, EntryOrigin]]:
    rows = []
    texts = ["name", "members", "kind", "status"]
    for values, place in table_entries(
        table, {key: [key] for key in BlockRow.model_fields}, ["name", "members"], texts, notes
    ):
        members = values.get("members", "")
        values["members"] = [name for name in members.split(";" if ";" in members else ",") if name.strip()]
        if isinstance(values.get("k"), str):
            values["k"] = re.sub(
                rf"\s*(?:out of|of|oo)\s*{len(values['members'])}$", "", values["k"], flags=re.IGNORECASE
            )
        values |= {key: values[key].lower().replace(" ", "_") for key in ("kind", "status") if key in values}
        rows.append((validate(BlockRow, values, Code.PLANT, table, place), EntryOrigin(table, place)))
    return rows


def _with_lists(values: dict[str, Any]) -> dict[str, Any]:
    return values | {key: re.findall(r"[^;|\s][^;|]*", values[key]) for key in _LISTS if key in values}
