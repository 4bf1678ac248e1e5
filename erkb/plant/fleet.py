"""The assets that records can be about, whether a plant file lists them or the records themselves do."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import fields, is_dataclass, replace
from datetime import datetime, timedelta
from typing import Any, TypeVar

from erkb.core.extraction import Action, Extraction, Finding, Span, Statements
from erkb.core.record import Record
from erkb.core.rule_files import RuleFiles
from erkb.diagnosis.evidence import Place
from erkb.diagnosis.policy import Policy
from erkb.opm.compose import side_by_side
from erkb.opm.model import Model
from erkb.plant.elements import ElementIndex, Synonyms
from erkb.plant.mechanisms import MechanismTable
from erkb.plant.parts import AssetParts
from erkb.plant.register import Asset, Plant

_SURROGATE = re.compile("[\ud800-\udfff]")
Item = TypeVar("Item", Finding, Action)


class Fleet:
    def __init__(self, plant: Plant | None, models: Sequence[Model], files: RuleFiles) -> None:
        self.plant, self.files = plant, files
        self.policy = files.settings("policy", Policy)
        self._synonyms = [entry for entry, _ in files.entries("synonyms", Synonyms)]
        self.mechanisms = MechanismTable(files)
        self.model = side_by_side(models) if models else None
        self._indexes: dict[Model, ElementIndex] = {}
        self._parts: dict[str, AssetParts] = {}
        self._spellings: dict[str, str] = {}

    @property
    def asset_names(self) -> dict[str, str]:
        assets = self.plant.assets.values() if self.plant else ()
        return {name: asset.tag for asset in assets for name in (asset.tag, *asset.aliases)}

    @property
    def part_names(self) -> tuple[str, ...]:
        models = dict.fromkeys(
            [self.model, *(asset.model for asset in (self.plant.assets.values() if self.plant else ()))]
        )
        things = (thing for model in models if model for thing in model.things.values())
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

    def parts_of(self, tag: str) -> AssetParts:
        if tag not in self._parts:
            asset = self.plant.assets[tag] if self.plant else Asset(tag, model=self.model)
            self._parts[tag] = AssetParts(asset, self.index(asset.model) if asset.model else None, self.policy)
        return self._parts[tag]

    def index(self, model: Model) -> ElementIndex:
        if model not in self._indexes:
            self._indexes[model] = ElementIndex(model, self._synonyms)
        return self._indexes[model]

    def place(self, item: Finding | Action) -> Place | None:
        """Where a tied finding or action is; None if it has no asset."""
        return self._locate(item, item.asset)[0] if item.asset else None

    def _locate(self, item: Finding | Action, tag: str) -> tuple[Place, str | None]:
        parts = self.parts_of(tag)
        if isinstance(item, Action):
            return parts.locate(item.component, None, item.context)
        place, element = parts.locate(item.component, item.parameter, item.context)
        if item.location and item.substance and place.is_asset:  # oil found near a pump is the pump's oil
            source = parts.locate(item.substance)
            return source if source[0].elements else (place, element)
        return place, element

    def tie(self, record: Record, statements: Statements, language_model: str) -> Extraction:
        """Give each finding and action its asset and element. A tag in its own sentence beats the asset column."""
        warnings = record.warnings
        if not record.text.isascii() and _SURROGATE.search(record.text):
            statements = _quoting(statements, record.text)
        if record.asset:
            default = self.tag_for(record.asset)
            warnings += () if default else (f'the plant has no asset "{record.asset}"',)
        else:
            default = statements.assets[0] if len(statements.assets) == 1 else self.only_asset

        def tied(item: Item) -> Item:
            tag = item.asset or default
            return replace(item, asset=tag, element=self._locate(item, tag)[1]) if tag else item

        return Extraction(
            id=record.id,
            text=record.text,
            asset=record.asset,
            time=record.time,
            status=record.status,
            finished=record.finished,
            warnings=warnings,
            language_model=language_model,
            normalized=statements.normalized,
            findings=tuple(tied(dated(finding, record.time)) for finding in statements.findings),
            actions=tuple(map(tied, statements.actions)),
            relations=statements.relations,
            coreferences=statements.coreferences,
            assets=statements.assets,
            unknown_words=statements.unknown_words,
        )


def _quoting(value: Any, text: str) -> Any:
    """With each span cut afresh from the text. JSON cannot carry a lone surrogate, so it was read as "?"."""
    if isinstance(value, Span):
        return replace(value, text=text[value.start : value.end])
    if is_dataclass(value) and not isinstance(value, type):
        return replace(value, **{item.name: _quoting(getattr(value, item.name), text) for item in fields(value)})
    return tuple(_quoting(item, text) for item in value) if isinstance(value, tuple) else value


def dated(finding: Finding, now: datetime | None) -> Finding:
    """Turn "yesterday" or "since Monday" into a date, by the record's own."""
    timing = finding.timing
    if timing is None or timing.kind != "relative" or now is None:
        return finding
    seconds = timing.seconds if timing.weekday is None else -86_400 * ((now.weekday() - timing.weekday) % 7)
    with suppress(OverflowError):
        timing = replace(timing, time=None if seconds is None else now + timedelta(seconds=seconds))
    return replace(finding, timing=timing)
