"""The corrections, kept in memory for as long as the store's are the same."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from sqlalchemy import Connection

from erkb.evidence.corrections import Correction, Corrections
from erkb.plant.fleet import Fleet
from erkb.store import corrections as table
from erkb.store.database import Version


@dataclass(frozen=True)
class Known:
    """`log` has every correction by its number, withdrawn ones too."""

    version: Version
    log: dict[int, Correction]
    in_force: Corrections


class CorrectionCache:
    """It takes no lock: each `Known` is whole, and is checked against the store before it is used."""

    def __init__(self, fleet: Fleet) -> None:
        self._fleet, self._known = fleet, Known(Version(), {}, Corrections())

    def known(self, connection: Connection) -> Known:
        known, version = self._known, table.last_change(connection)
        if version != known.version:
            if table.has_seen(connection, known.version):
                log = known.log | {item.number: item for item in table.load(connection, known.version.revision)}
            else:
                log = {item.number: item for item in table.load(connection)}
            known = self._known = Known(version, log, self.in_force(log.values()))
        return known

    def in_force(self, log: Iterable[Correction]) -> Corrections:
        return Corrections(map(self._for_this_plant, log))

    def _for_this_plant(self, item: Correction) -> Correction:
        """It follows its asset, however the tag is now spelt. A taught name gives way to the plant file's."""
        if not item.asset or item.withdrawn:
            return item
        tag, plant = self._fleet.tag_for(item.asset), self._fleet.plant
        if item.alias and (tag is None or (plant and plant.find(item.alias))):
            item = replace(item, alias=None)
        if item.alias_in_texts and plant is None:
            item = replace(item, alias_in_texts=False)
        return item if tag in (None, item.asset) else replace(item, asset=tag)
