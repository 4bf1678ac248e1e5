"""A plant: its assets with their models, and its fault tree, checked against each other."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from os import PathLike
from pathlib import Path

from erkb.assessment.plantfile import AssetEntry, PlantFile, asset_entries, relative_to
from erkb.core.errors import Code, InputError, choices
from erkb.core.names import squashed
from erkb.core.schema import read_toml
from erkb.faulttree.mef import read_mef
from erkb.faulttree.tree import FaultTree
from erkb.opm.load import find_model, load_model, unknown_model
from erkb.opm.model import Model


@dataclass(frozen=True, eq=False)
class Asset:
    """`functions` are ids in the model; none means the model's own. `basic_event` is None outside the fault tree."""

    tag: str
    aliases: tuple[str, ...] = ()
    model: Model | None = None
    basic_event: str | None = None
    functions: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Plant:
    name: str
    assets: Mapping[str, Asset]
    tree: FaultTree | None = None
    notes: tuple[str, ...] = field(default=(), repr=False)

    @cached_property
    def _by_name(self) -> dict[str, Asset]:
        return {squashed(name): asset for asset in self.assets.values() for name in (*asset.aliases, asset.tag)}

    def find(self, name: str) -> Asset | None:
        """The asset with this tag or alias, whatever the case and punctuation."""
        return self.assets.get(name) or self._by_name.get(squashed(name))


def load_plant(path: str | PathLike[str], models: Sequence[Model] = ()) -> Plant:
    """Read a plant file. Its assets may refer to any of `models` by name."""
    path = Path(path)
    written = read_toml(path, PlantFile, Code.PLANT)
    tree = None
    if written.fault_tree:
        tree = read_mef([_existing(path, written.fault_tree, "fault_tree")], written.top_event)
        tree.require_coherent("a margin")
    builder = _Builder(path, tree, {model.name: model for model in models})
    for entry, file, place in asset_entries(written, path):
        builder.add(entry, file, place)
    if not builder.assets:
        raise InputError(Code.PLANT, "it lists no asset.", 'add [[assets]] with a tag = "P-1A" line.', path)
    return Plant(written.name or path.stem, builder.assets, tree, tuple(builder.notes()))


def _existing(plant: Path, name: str, key: str) -> Path:
    if not (path := relative_to(plant, name)).is_file():
        remedy = "give its path relative to the plant file."
        raise InputError(Code.PLANT, f'there is no file "{path}".', remedy, plant, f'key "{key}"')
    return path


@dataclass
class _Builder:
    path: Path
    tree: FaultTree | None
    models: dict[str, Model]
    assets: dict[str, Asset] = field(default_factory=dict)
    _owners: dict[str, str] = field(default_factory=dict)

    @cached_property
    def _events(self) -> frozenset[str]:
        return frozenset(self.tree.events if self.tree else ())

    def add(self, entry: AssetEntry, file: Path, place: str) -> None:
        names = {squashed(name): name for name in (entry.tag, *entry.aliases)}
        for key in names.keys() & self._owners.keys():
            cause = f'the name "{names[key]}" already belongs to asset "{self._owners[key]}".'
            raise InputError(Code.PLANT, cause, "give each asset names of its own.", file, place)
        self._owners |= dict.fromkeys(names, entry.tag)
        if entry.basic_event and self.tree and entry.basic_event not in self._events:
            remedy = f"use {choices(entry.basic_event, self._events)}."
            raise InputError(
                Code.PLANT, f'the fault tree has no basic event "{entry.basic_event}".', remedy, file, place
            )
        event = entry.basic_event or entry.tag
        model = self._model(entry.model, file, place) if entry.model else None
        functions = tuple(id for name in entry.functions for id in _things_named(name, model, file, place))
        self.assets[entry.tag] = Asset(
            entry.tag, entry.aliases, model, event if event in self._events else None, functions
        )

    def _model(self, name: str, file: Path, place: str) -> Model:
        if name not in self.models:
            found = find_model(name.replace("\\", "/"), self.path.parent)
            given = self.models.get(Path(name).stem)
            if (model := load_model(found) if found else given) is None:
                raise unknown_model(name, file, place)
            self.models[name] = model
        return self.models[name]

    def notes(self) -> list[str]:
        notes = list(dict.fromkeys(warning for model in self.models.values() for warning in model.warnings))
        outside = [tag for tag, asset in self.assets.items() if asset.basic_event is None]
        if self.tree and len(outside) == len(self.assets):
            remedy = f"set basic_event on the assets, from {choices('', self._events)}."
            raise InputError(Code.PLANT, "no asset is a basic event of the fault tree.", remedy, self.path, "assets")
        if self.tree and outside:
            notes.append(f"Not in the fault tree, so with no bearing on the system margin: {choices('', outside)}.")
        return notes


def _things_named(name: str, model: Model | None, file: Path, place: str) -> list[str]:
    things = model.things.values() if model else ()
    if found := [thing.id for thing in things if squashed(thing.name) == squashed(name)]:
        return found
    remedy = f"use {choices(name, {thing.name for thing in things})}." if model else "give the asset a model."
    raise InputError(Code.PLANT, f'the asset\'s model has nothing named "{name}".', remedy, file, place)
