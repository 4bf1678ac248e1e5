"""Evidence: what one record says about one place on one asset, kept small since there may be millions."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from erkb.core.extraction import ConditionKind
from erkb.diagnosis.policy import State

Offsets = tuple[int, int]
UNDATED = datetime.max  # undated evidence counts as current


@dataclass(frozen=True, slots=True)
class Place:
    """A model element (one of several, if the words do not say which), a part with no element, or the asset itself.

    `counts` says whether a fault here lowers the asset's margin.
    """

    asset: str
    name: str
    elements: frozenset[str] = frozenset()
    counts: bool = True
    is_asset: bool = False

    @property
    def words(self) -> frozenset[str]:
        return frozenset(self.name.split())

    @property
    def family(self) -> str:
        """Places that could be the same one share a family: "" for the asset and its elements, else the head noun."""
        return "" if self.is_asset or self.elements else self.name.rpartition(" ")[2]

    def could_be(self, other: "Place") -> bool:
        """Whether `other` is this place, named as exactly or more so."""
        if self.asset != other.asset:
            return False
        if self.is_asset or other.is_asset:
            return self.is_asset and other.is_asset
        if self.elements or other.elements:
            return bool(other.elements) and other.elements <= self.elements
        return self.family == other.family and self.words <= other.words


@dataclass(frozen=True, slots=True)
class Source:
    """The record that evidence comes from."""

    id: str
    text: str
    time: datetime | None


@dataclass(frozen=True, slots=True, eq=False)
class Evidence:
    """`effect` is what it does to the place's history. A closure is a fault's own order being completed."""

    source: Source
    effect: Literal["fault", "health", "repair", "replacement", "closure"]
    place: Place
    condition: str
    kind: ConditionKind
    state: State
    margin: float
    rule: str
    status: Offsets | None = None
    subject: Offsets | None = None
    cue: Offsets | None = None
    conjecture: bool = False
    caused_by: tuple[Place, ...] = ()
    not_caused_by: tuple[Place, ...] = ()


@dataclass(frozen=True, slots=True)
class Entry:
    """Evidence that takes effect together. It leaves alone any fault reported after `covers`."""

    time: datetime
    evidence: tuple[Evidence, ...]
    covers: datetime = UNDATED

    @property
    def order(self) -> tuple[datetime, int, float, str]:
        """At one time, bad news follows good and repairs come last, so that the order of rows never matters."""
        effects = {item.effect for item in self.evidence}
        stage = 2 if effects - {"fault", "health"} else 1 if "fault" in effects else 0
        return self.time, stage, -min(item.margin for item in self.evidence), self.evidence[0].source.text
