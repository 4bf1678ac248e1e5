"""Reading a plant file, and checking its assets, models, sensors and fault tree against each other."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from os import PathLike
from pathlib import Path

import numpy as np

from erkb.core.errors import Code, InputError, choices
from erkb.core.names import name_key, squashed
from erkb.core.rule_files import RuleFiles, load_rule_files
from erkb.core.schema import read_toml
from erkb.faulttree.tree import FaultTree
from erkb.opm.load import find_model, load_model, unknown_model
from erkb.opm.model import Model
from erkb.plant.plant_file import AssetEntry, EntryOrigin, PlantFile, SensorEntry, asset_entries, sensor_entries
from erkb.plant.register import ITSELF, Asset, Node, Plant, Sensor
from erkb.plant.register_table import RegisterRules
from erkb.plant.systems import read_systems


def load_plant(path: str | PathLike[str], models: Sequence[Model] = ()) -> Plant:
    """Read a plant file. Its assets may refer to any of `models` by name."""
    return read_plant(Path(path), models, load_rule_files())


def read_plant(path: Path, models: Sequence[Model], files: RuleFiles) -> Plant:
    written = read_toml(path, PlantFile, Code.PLANT)
    notes: list[str] = []
    given = {model.name: model for model in models}
    listed = list(asset_entries(written, path, files.settings("register", RegisterRules), list(given), notes))
    if not listed:
        raise InputError(Code.PLANT, "it lists no asset.", 'add [[assets]] with a tag = "P-1A" line.', path)
    systems = read_systems(written, [entry for entry, _ in listed], path, notes)
    builder = _PlantBuilder(path, systems.whole, given)
    for entry, origin in listed:
        shared = systems.shared_events.get(entry.tag)
        builder.add_asset(entry.model_copy(update={"basic_event": shared}) if shared else entry, origin)
    links = {entry.tag: nodes for entry, origin in listed if (nodes := builder.fed_by(entry, origin))}
    for sensor, origin in sensor_entries(written, path, notes):
        builder.add_sensor(sensor, origin)
    return Plant(
        written.name or path.stem,
        builder.assets,
        builder.tree,
        links,
        builder.sensors,
        notes=(*notes, *builder.notes()),
        systems=systems.trees,
        assumptions=systems.assumptions,
        systems_with_proposals=systems.with_proposals,
    )


@dataclass
class _PlantBuilder:
    path: Path
    tree: FaultTree | None
    models: dict[str, Model]
    assets: dict[str, Asset] = field(default_factory=dict)
    sensors: dict[str, Sensor] = field(default_factory=dict)
    _owners: dict[str, str] = field(default_factory=dict)
    _loose_owners: dict[str, str] = field(default_factory=dict)
    _sensor_names: set[str] = field(default_factory=set)

    @cached_property
    def _events(self) -> frozenset[str]:
        return frozenset(self.tree.events if self.tree else ())

    def add_asset(self, entry: AssetEntry, origin: EntryOrigin) -> None:
        names = {name_key(name): name for name in (entry.tag, *entry.aliases)}
        for key in filter(self._owners.__contains__, names):
            cause = f'the name "{names[key]}" already belongs to asset "{self._owners[key]}".'
            raise origin.error(cause, "give each asset names of its own.")
        self._owners |= dict.fromkeys(names, entry.tag)
        self._loose_owners |= dict.fromkeys(map(squashed, names), entry.tag)
        model = self._model(entry.model, origin) if entry.model else None
        events: dict[str, str | None] = {e: _element(name, model, origin) for e, name in entry.basic_events.items()}
        events |= {entry.basic_event: None} if entry.basic_event else {}
        for event in events if self.tree else ():
            if event not in self._events:
                raise origin.error(
                    f'the fault tree has no basic event "{event}".', f"use {choices(event, self._events)}."
                )
        events = {event: function for event, function in (events or {entry.tag: None}).items() if event in self._events}
        functions = tuple(_element(name, model, origin) for name in entry.functions)
        if model and (more := [id for id in events.values() if id and id not in (functions or model.functions)]):
            functions = (*(functions or model.functions), *more)
        self.assets[entry.tag] = Asset(
            entry.tag,
            entry.aliases,
            model,
            events,
            functions,
            entry.restoration_days,
            entry.repair_cost,
            entry.description,
            entry.parent,
            entry.criticality,
        )

    def fed_by(self, entry: AssetEntry, origin: EntryOrigin) -> list[Node]:
        """Feeding reaches what an asset consumes and its functions; supporting, its functions or one named element."""
        nodes = []
        for name in (*entry.feeds, *entry.supports):
            tag, _, element = ("", "", "") if squashed(name) in self._loose_owners else name.rpartition(":")
            asset = self._asset(tag or name, origin)
            ids = asset.functions or (asset.model.functions if asset.model else ())
            if name in entry.feeds and asset.model:
                ids = (*ids, *asset.model.inlets)
            named = [_element(element, asset.model, origin)] if tag else []
            nodes += [(asset.tag, id) for id in named or dict.fromkeys(ids) or [ITSELF]]
        return nodes

    def add_sensor(self, entry: SensorEntry, origin: EntryOrigin) -> None:
        if squashed(entry.tag) in self._sensor_names:
            raise origin.error("another sensor has this tag.", "give each sensor its own.")
        self._sensor_names.add(squashed(entry.tag))
        asset = self._asset(entry.asset, origin)
        element = _element(entry.element, asset.model, origin) if entry.element else ITSELF
        self.sensors[entry.tag] = Sensor(entry.tag, (asset.tag, element), entry, origin)
        if entry.method and not entry.healthy:
            with origin.blamed():  # settings that make no sense show now, before any reading
                entry.margin_of(np.array)(np.zeros((1, 1)))

    def _asset(self, name: str, origin: EntryOrigin) -> Asset:
        if (tag := self._owners.get(name_key(name)) or self._loose_owners.get(squashed(name))) is None:
            raise origin.error(f'there is no asset "{name}".', f"use {choices(name, self.assets)}.")
        return self.assets[tag]

    def _model(self, name: str, origin: EntryOrigin) -> Model:
        if name not in self.models:
            found = find_model(name.replace("\\", "/"), self.path.parent)
            given = self.models.get(Path(name).stem)
            if (model := load_model(found) if found else given) is None:
                raise unknown_model(name, origin.file, origin.place)
            self.models[name] = model
        return self.models[name]

    def notes(self) -> list[str]:
        notes = list(dict.fromkeys(warning for model in self.models.values() for warning in model.warnings))
        notes += self.tree.notes if self.tree else ()
        outside = [tag for tag, asset in self.assets.items() if not asset.basic_events]
        if self.tree and len(outside) == len(self.assets):
            remedy = f"set basic_event on the assets, from {choices('', self._events)}."
            raise EntryOrigin(self.path, "assets").error("no asset is a basic event of the fault tree.", remedy)
        if self.tree and outside:
            notes.append(f"In no block or fault tree, so with no bearing on a system margin: {choices('', outside)}.")
        return notes


def _element(name: str, model: Model | None, origin: EntryOrigin) -> str:
    if model is None:
        raise origin.error(f'the asset has no model in which to find "{name.strip()}".', "give the asset a model.")
    if not (exact := model.named(name)):
        remedy = f"use {choices(name, set(map(model.label, model.things)))}."
        raise origin.error(f'the asset\'s model has nothing named "{name.strip()}".', remedy)
    if len(exact) > 1:
        raise origin.error(f'"{name}" names {len(exact)} things in the model.', "put its whole's name before it.")
    return exact[0]
