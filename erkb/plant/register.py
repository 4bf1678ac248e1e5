"""A plant: its assets with their models, its sensors and its fault tree."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from erkb.core.names import name_key, squashed, tag_key
from erkb.faulttree.tree import FaultTree
from erkb.opm.model import Model
from erkb.plant.plant_file import EntryOrigin
from erkb.plant.register_table import Criticality
from erkb.plant.sensor_methods import SensorMethod

Node = tuple[str, str]  # an asset's tag and an element's id
ITSELF = ""  # the id that stands for the whole asset
_MOST_LEVELS = 12


@dataclass(frozen=True, eq=False)
class Asset:
    """`functions` are ids in the model; none means the model's own.

    `basic_events` gives the function that each of its events stands for, or None for the whole asset.
    """

    tag: str
    aliases: tuple[str, ...] = ()
    model: Model | None = None
    basic_events: Mapping[str, str | None] = field(default_factory=dict)
    functions: tuple[str, ...] = ()
    restoration_days: float | None = None
    repair_cost: float | None = None
    description: str | None = None
    parent: str | None = None
    criticality: Criticality | None = None

    @property
    def label(self) -> str:
        """How to speak of it. A bare number tells a reader nothing."""
        return f"{self.tag} ({self.description})" if self.description and self.tag.isdigit() else self.tag

    @property
    def names(self) -> tuple[str, ...]:
        """Its names besides the tag. A description may be shared with other assets."""
        return (*self.aliases, self.description) if self.description else self.aliases


@dataclass(frozen=True, eq=False)
class Sensor:
    tag: str
    node: Node
    settings: SensorMethod
    origin: EntryOrigin

    @property
    def inputs(self) -> tuple[str, ...]:
        return self.settings.inputs or (self.tag,)


@dataclass(frozen=True, eq=False)
class Plant:
    """`links` holds the causal edges between assets: each asset's tag, and the nodes that it feeds or supports.

    With several `systems`, `tree` fails when any of them does.
    """

    name: str
    assets: Mapping[str, Asset]
    tree: FaultTree | None = None
    links: Mapping[str, Sequence[Node]] = field(default_factory=dict)
    sensors: Mapping[str, Sensor] = field(default_factory=dict)
    notes: tuple[str, ...] = field(default=(), repr=False)
    systems: Mapping[str, FaultTree] = field(default_factory=dict)
    assumptions: tuple[str, ...] = field(default=(), repr=False)
    systems_with_proposals: frozenset[str] = field(default=frozenset(), repr=False)

    @cached_property
    def places(self) -> dict[str, int]:
        """Each asset's place in the register."""
        return {tag: place for place, tag in enumerate(self.assets)}

    @cached_property
    def _by_name(self) -> dict[str, Asset]:
        return {name_key(name): asset for asset in self.assets.values() for name in (*asset.aliases, asset.tag)}

    @cached_property
    def _by_loose_name(self) -> dict[str, Asset | None]:
        """Without leading zeros, and by description too. None where that fits several."""
        found: dict[str, Asset | None] = {}
        for asset in self.assets.values():
            for key in map(tag_key, (asset.tag, *asset.names)):
                found[key] = asset if found.get(key, asset) is asset else None
        return found

    @cached_property
    def _sensors_by_name(self) -> dict[str, Sensor]:
        return {squashed(tag): sensor for tag, sensor in self.sensors.items()}

    def find(self, name: str) -> Asset | None:
        """The asset with this tag or alias, whatever the case and punctuation."""
        return self.assets.get(name) or self._by_name.get(name_key(name)) or self._by_loose_name.get(tag_key(name))

    def find_location(self, location: str) -> Asset | None:
        """The asset at this location, or at its nearest registered parent: FW-P1-MTR is part of FW-P1."""
        ends = [len(location), *(gap.start() for gap in reversed(list(re.finditer(r"[-/.\\_:]", location))))]
        return next(filter(None, (self.find(location[:end]) for end in ends[:_MOST_LEVELS] if end)), None)

    def find_sensor(self, name: str) -> Sensor | None:
        return self.sensors.get(name) or self._sensors_by_name.get(squashed(name))
