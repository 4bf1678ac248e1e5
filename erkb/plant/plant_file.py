"""The plant file as it is written (see `docs/plant-file.md`)."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, TypeVar

from pydantic import Field, StringConstraints

from erkb.core.errors import Code, InputError
from erkb.core.files import relative_to
from erkb.core.schema import Strict, validate
from erkb.core.table.cells import as_name
from erkb.core.table.entries import table_entries
from erkb.faulttree.blocks import Block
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


class SensorEntry(SensorMethod):
    tag: Name
    asset: Name
    element: Name | None = None


class PlantFile(Strict):
    name: Name | None = None
    fault_tree: Name | tuple[Name, ...] = ()
    blocks: tuple[Block, ...] = ()
    top_event: Name | None = None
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


Listed = TypeVar("Listed", AssetEntry, SensorEntry)
_LISTS = ("aliases", "functions", "feeds", "supports", "inputs", "lives")


def entries(
    listed: Sequence[Listed] | str, kind: type[Listed], path: Path, notes: list[str]
) -> Iterator[tuple[Listed, EntryOrigin]]:
    """Each asset or sensor with where it is defined, whether in the plant file or in a register."""
    if isinstance(listed, str):
        yield from _register(relative_to(path, listed), kind, notes)
    else:
        noun = "asset" if kind is AssetEntry else "sensor"
        yield from ((entry, EntryOrigin(path, f'{noun} "{entry.tag}"')) for entry in listed)


def _register(path: Path, kind: type[Listed], notes: list[str]) -> Iterator[tuple[Listed, EntryOrigin]]:
    """Columns that are not keys of an entry are the register's own business, and are passed over."""
    # Every column is read as text, except those for a single number.
    texts = [key for key, field in kind.model_fields.items() if "float" not in str(field.annotation) or key in _LISTS]
    for values, place in table_entries(path, {key: [key] for key in kind.model_fields}, ["tag"], texts, notes):
        values |= {key: as_name(values[key]) for key in ("tag", "asset") if key in values}
        values |= {key: re.findall(r"[^;|\s][^;|]*", values[key]) for key in _LISTS if key in values}
        if pairs := values.get("basic_events"):
            values["basic_events"] = dict(pair.partition("=")[::2] for pair in pairs.split(";"))
        yield validate(kind, values, Code.PLANT, path, place), EntryOrigin(path, place)
