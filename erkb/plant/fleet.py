"""The assets that records can be about, whether a plant file lists them or the records themselves do."""

import re
from collections.abc import Sequence

from erkb.core.extraction import Action, Extraction, Finding
from erkb.core.record import Record
from erkb.core.rule_files import RuleFiles
from erkb.diagnosis.evidence import Place
from erkb.diagnosis.policy import Policy, StatePolicy
from erkb.opm.compose import side_by_side
from erkb.opm.model import Model
from erkb.plant.elements import ElementIndex, Synonyms
from erkb.plant.mechanisms import MechanismTable
from erkb.plant.part_classes import PartClasses
from erkb.plant.parts import AssetParts
from erkb.plant.register import Asset, Plant


class Fleet:
    def __init__(self, plant: Plant | None, models: Sequence[Model], files: RuleFiles) -> None:
        self.plant, self.files = plant, files
        self.policy = files.settings("policy", Policy)
        self.states = files.settings("states", StatePolicy)
        self.classes = PartClasses(files)
        self._synonyms = [entry for entry, _ in files.entries("synonyms", Synonyms)]
        self.mechanisms = MechanismTable(files)
        self.model = side_by_side(models) if models else None
        self._indexes: dict[Model, ElementIndex] = {}
        self._parts: dict[str, AssetParts] = {}
        self._spellings: dict[str, str] = {}

    @property
    def asset_names(self) -> tuple[tuple[str, str], ...]:
        assets = self.plant.assets.values() if self.plant else ()
        return tuple((name, asset.tag) for asset in assets for name in (asset.tag, *asset.names))

    @property
    def model_names(self) -> tuple[tuple[str, str], ...]:
        assets = self.plant.assets.values() if self.plant else ()
        return tuple((asset.model.name, asset.tag) for asset in assets if asset.model)

    @property
    def part_names(self) -> tuple[str, ...]:
        models = dict.fromkeys(
            [self.model, *(asset.model for asset in (self.plant.assets.values() if self.plant else ()))]
        )
        # An attribute is a reading. Taken for a part, "high oil pressure" would be a name, and report nothing.
        things = (thing for m in models if m for id, thing in m.things.items() if id not in m.attributes)
        return tuple(dict.fromkeys(thing.name for thing in things if thing.kind == "object"))

    @property
    def only_asset(self) -> str | None:
        """What a record that names no asset is about, where there is no doubt."""
        if self.plant is not None:
            return next(iter(self.plant.assets)) if len(self.plant.assets) == 1 else None
        return self.model.name if self.model else None

    def tag_for(self, name: str) -> str | None:
        """The tag for a value in the asset column; None if the plant has no such asset."""
        if self.plant is None:
            return self._spellings.setdefault(" ".join(name.upper().split()), name)
        asset = self.plant.find(name)
        return asset.tag if asset else None

    def tag_of(self, record: Record | Extraction) -> str | None:
        """The asset that a record's columns give: its asset, or else its location."""
        tag = self.tag_for(record.asset) if record.asset else None
        if tag is None and self.plant and (child := re.fullmatch(r"(.+)[-/.][^\W\d_]{2,}\d?", record.asset or "")):
            tag = self.tag_for(child[1])  # as in ML-201-LUBE
        if tag or not record.location:
            return tag
        if record.asset not in (None, record.location):  # an asset number, in a plant that is registered by location
            return self.tag_for(record.location) if self.plant and record.asset.isdigit() else None
        if self.plant is None:
            return self.tag_for(record.location)
        asset = self.plant.find_location(record.location)
        return asset.tag if asset else None

    def parts_of(self, tag: str) -> AssetParts:
        if tag not in self._parts:
            asset = self.plant.assets[tag] if self.plant else Asset(tag, model=self.model)
            self._parts[tag] = AssetParts(
                asset, self.index(asset.model) if asset.model else None, self.policy, self.classes
            )
        return self._parts[tag]

    def index(self, model: Model) -> ElementIndex:
        if model not in self._indexes:
            self._indexes[model] = ElementIndex(model, self._synonyms)
        return self._indexes[model]

    def place(self, item: Finding | Action) -> Place | None:
        """Where a tied finding or action is; None if it has no asset."""
        return self.locate(item, item.asset)[0] if item.asset else None

    def locate(self, item: Finding | Action, tag: str) -> tuple[Place, str | None]:
        parts = self.parts_of(tag)
        if isinstance(item, Action):
            return parts.locate(item.component, None, item.context)
        place, element = parts.locate(item.component, item.parameter, item.context)
        if item.location and item.substance and place.is_asset:  # oil found near a pump is the pump's oil
            source = parts.locate(item.substance)
            return source if source[0].elements else (place, element)
        return place, element
