"""What the history concludes. `docs/history.md` describes each field. None stands for "not enough data"."""

from dataclasses import dataclass
from datetime import datetime

from erkb.history.lives import Life
from erkb.history.trend import Direction, Trend
from erkb.risk.estimate import Estimate

Interval = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Example:
    record: str
    asset: str | None
    time: datetime | None
    text: str
    cost: float | None


@dataclass(frozen=True, kw_only=True)
class Tally:
    """`cost` is that of all its work, planned or not. `examples` are its costliest jobs, or its latest failures."""

    failures: int
    cost: float | None
    planned_cost: float | None
    downtime_hours: float | None
    labour_hours: float | None
    examples: tuple[Example, ...]


@dataclass(frozen=True, kw_only=True)
class Rates:
    """Over the `observed_days`, added up over its assets."""

    observed_days: float | None = None
    failures_per_year: float | None = None
    mtbf_days: float | None = None
    mtbf_interval: Interval | None = None
    mttr_hours: Estimate | None = None
    availability: Estimate | None = None
    trend: Direction | None = None
    trend_test: Trend | None = None


@dataclass(frozen=True, kw_only=True)
class AssetHistory(Rates, Tally):
    """`stoppages` are the failures in which it lost its function."""

    tag: str
    records: int
    stoppages: int
    observed_from: datetime | None
    observed_to: datetime | None
    worst_subsystem: str | None


@dataclass(frozen=True, kw_only=True)
class SubsystemHistory(Rates, Tally):
    name: str | None
    life: Life | None


@dataclass(frozen=True, kw_only=True)
class ComponentHistory(Tally):
    name: str
    subsystem: str | None
    assets: int
    conditions: dict[str, int]
    life: Life | None

    @property
    def label(self) -> str:
        is_plain = self.subsystem is None or self.subsystem.lower() in self.name.lower()
        return self.name if is_plain else f"{self.name} ({self.subsystem})"


@dataclass(frozen=True, kw_only=True)
class ModeHistory(Tally):
    name: str | None


@dataclass(frozen=True, kw_only=True)
class History(Tally):
    """`assets` run from the highest failure rate down, and the other lists from the most failures."""

    start: datetime | None
    end: datetime | None
    headlines: tuple[str, ...]
    assets: tuple[AssetHistory, ...]
    subsystems: tuple[SubsystemHistory, ...]
    components: tuple[ComponentHistory, ...]
    failure_modes: tuple[ModeHistory, ...]
    conditions: dict[str, int]
    assumptions: tuple[str, ...]
