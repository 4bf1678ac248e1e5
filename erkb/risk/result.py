"""What a risk study gives. NaN, or null in JSON, means not available."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from erkb.core.plain import plain
from erkb.faulttree.diagram import Floats
from erkb.risk.estimate import Estimate

Zone = Literal["green", "yellow", "red"]
Bound = Literal["cumulative_limit", "red", "horizon", "unknown_risk"]


@dataclass(frozen=True, kw_only=True)
class Point:
    """A change gives two points at one hour, before and after. `cumulative` is the risk summed over years."""

    hour: float
    configuration: int
    risk: float
    risk_independent: float
    zone: Zone | None
    cumulative: float
    allowed_hours: float | None


@dataclass(frozen=True, kw_only=True)
class ImportanceSeries:
    """Each measure has a value for each point of the profile."""

    kind: str
    name: str
    fussell_vesely: Floats
    raw: Floats
    rrw: Floats
    birnbaum: Floats


@dataclass(frozen=True, kw_only=True)
class ComponentDetail:
    name: str
    state: str
    fussell_vesely: float
    raw: Mapping[str, float]
    rrw: float
    birnbaum: float
    zone: Zone | None
    action: str | None
    allowed_hours: float | None


@dataclass(frozen=True, kw_only=True)
class GroupDetail:
    """`one_more_out` gives Qk and then Qt for the members left, by each treatment."""

    name: str
    total: float
    independent: float | None
    by_size: tuple[float, ...]
    one_more_out: Mapping[str, tuple[float, ...]]


@dataclass(frozen=True, kw_only=True)
class Detail:
    hour: float
    configuration: int
    risk: float
    raw_limits: tuple[float, ...]
    rrw_limits: tuple[float, ...]
    components: tuple[ComponentDetail, ...]
    groups: tuple[GroupDetail, ...]


@dataclass(frozen=True, kw_only=True)
class WhatIf:
    """`allowed_hours` is the longest that it could last from its start, and `limited_by` is what ends that time."""

    components: tuple[str, ...]
    start: float
    end: float
    peak_risk: float
    zone: Zone | None
    added_cumulative: float
    within_limit: bool | None
    acceptable: bool | None = None
    allowed_hours: float | None = None
    limited_by: Bound | None = None


@dataclass(frozen=True, kw_only=True)
class RiskResult:
    name: str
    unit: Literal["probability", "per year"]
    accuracy: Mapping[str, str]
    limits: tuple[float, ...]
    cumulative_limit: float | None = None
    configurations: tuple[Mapping[str, str], ...]
    profile: tuple[Point, ...]
    importance: tuple[ImportanceSeries, ...]
    details: tuple[Detail, ...]
    what_if: tuple[WhatIf, ...]
    estimates: Mapping[str, Mapping[str, Estimate]]
    notes: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        return plain(self)
