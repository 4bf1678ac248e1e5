"""Which assets belong to which of a plant's systems."""

from collections.abc import Iterable
from typing import TypeVar

from erkb.faulttree.tree import FaultTree
from erkb.plant.register import Asset, Plant

_Item = TypeVar("_Item")


class Membership:
    """An asset is in each system whose tree has one of its basic events."""

    def __init__(self, plant: Plant | None) -> None:
        self.trees: dict[str, FaultTree] = {}
        if plant and plant.tree:
            self.trees = dict(plant.systems or {plant.tree.top: plant.tree})
        self._caveats = dict.fromkeys(plant.systems_with_proposals, plant.assumptions) if plant else {}
        self.has_several = len(self.trees) > 1
        self._with_event: dict[str, list[str]] = {}
        for name, tree in self.trees.items():
            for event in tree.events:
                self._with_event.setdefault(event, []).append(name)
        self.assets: dict[str, list[Asset]] = {name: [] for name in self.trees}
        self._of_asset: dict[str, tuple[str, ...]] = {}
        for asset in plant.assets.values() if plant else ():
            names = dict.fromkeys(name for event in asset.basic_events for name in self._with_event.get(event, ()))
            self._of_asset[asset.tag] = tuple(names)
            for name in names:
                self.assets[name].append(asset)

    def systems_of(self, tag: str) -> tuple[str, ...]:
        return self._of_asset.get(tag, ())

    def caveats(self, name: str) -> tuple[str, ...]:
        """Why the system may have more backup than its tree shows."""
        return self._caveats.get(name, ())

    def by_system(self, items: Iterable[tuple[str, _Item]]) -> dict[str, list[_Item]]:
        """Each item comes with a basic event, and goes to every system that has the event."""
        found: dict[str, list[_Item]] = {name: [] for name in self.trees}
        for event, item in items:
            for name in self._with_event.get(event, ()):
                found[name].append(item)
        return found
