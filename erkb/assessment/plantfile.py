"""The plant file as it is written (see `docs/plant-file.md`)."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Annotated, Any

from pydantic import StringConstraints

from erkb.core.errors import Code, InputError
from erkb.core.names import squashed
from erkb.core.schema import Strict, validate
from erkb.core.table import open_table

Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class AssetEntry(Strict):
    tag: Name
    aliases: tuple[Name, ...] = ()
    model: Name | None = None
    basic_event: Name | None = None
    functions: tuple[Name, ...] = ()


class PlantFile(Strict):
    name: Name | None = None
    fault_tree: Name | None = None
    top_event: Name | None = None
    assets: tuple[AssetEntry, ...] | Name = ()


_LISTS = ("aliases", "functions")


def asset_entries(plant: PlantFile, path: Path) -> Iterator[tuple[AssetEntry, Path, str]]:
    """Each asset with the file and place that define it, whether listed in the plant file or in a register."""
    if isinstance(plant.assets, str):
        yield from _register(relative_to(path, plant.assets))
    else:
        yield from ((entry, path, f'asset "{entry.tag}"') for entry in plant.assets)


def relative_to(file: Path, name: str) -> Path:
    """A path as a settings file gives it, with either kind of slash."""
    return file.parent / name.replace("\\", "/")


def _register(path: Path) -> Iterator[tuple[AssetEntry, Path, str]]:
    """Columns that are not asset keys are the register's own business, and are passed over."""
    keys = {squashed(key): key for key in AssetEntry.model_fields}

    def is_header(cells: Sequence[str]) -> bool:
        return "tag" in map(squashed, cells)

    table = open_table(path, is_header)
    if not table.has_header:
        raise InputError(Code.COLUMN, 'there is no column "tag".', "add one for the assets' tags.", path, "the header")
    for row in table:
        place = f"row {row.number}"
        if row.problem:
            raise InputError(Code.TABLE, f"{row.problem}.", "correct the row.", path, place)
        cells = zip(map(squashed, row.columns), row.cells, strict=True)
        values: dict[str, Any] = {keys[name]: cell for name, cell in cells if name in keys and cell.strip()}
        values |= {key: re.findall(r"[^;|\s][^;|]*", values[key]) for key in _LISTS if key in values}
        yield validate(AssetEntry, values, Code.PLANT, path, place), path, place
