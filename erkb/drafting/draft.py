"""What a draft holds, and the settings that it follows."""

from dataclasses import dataclass, field

from pydantic import Field

from erkb.core.schema import Strict


class Kind(Strict):
    names: tuple[str, ...]
    with_words: tuple[str, ...] = Field((), alias="with")
    prefixes: tuple[str, ...] = ()
    model: str | None = None
    needed: bool = True


class DraftingRules(Strict):
    """`rules/drafting.yaml` explains each key."""

    kinds: dict[str, Kind]
    drives: frozenset[str]
    leading_nouns: frozenset[str]
    not_leading_before: frozenset[str]
    places: frozenset[str]
    sibling_words: frozenset[str]
    backup_words: frozenset[str]
    in_series_words: frozenset[str]
    largest_group: int = Field(ge=2)
    restoration_days: float = Field(gt=0)
    asset_descriptions: tuple[str, ...]
    estimates: tuple[str, ...]


@dataclass(slots=True)
class DraftAsset:
    """`kept` holds the register's cells that are already keys of a plant file. `remarks` are for the engineer."""

    tag: str
    description: str = ""
    kind: str | None = None
    model: str | None = None
    system: str | None = None
    parent: str | None = None
    criticality: str | None = None
    aliases: list[str] = field(default_factory=list)
    repair_cost: float | None = None
    restoration_days: float | None = None
    kept: dict[str, str] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class DraftBlock:
    name: str
    members: tuple[str, ...]
    kind: str
    k: int | None
    status: str
    remark: str


@dataclass(frozen=True)
class Draft:
    """`left_out` gives the tags that are in no system, by the reason."""

    name: str
    assets: list[DraftAsset]
    blocks: list[DraftBlock]
    left_out: dict[str, list[str]]
    notes: list[str]
