"""The settings of `rules/history.yaml`, which explains each."""

from pydantic import Field

from erkb.core.schema import Strict


class HistoryPolicy(Strict):
    same_event_days: float = Field(ge=0, le=365)
    sides: frozenset[str]
    planned_words: tuple[str, ...]
    planned_outage_words: tuple[str, ...]
    upkeep: frozenset[str]
    consumables: frozenset[str]
    vague_words: frozenset[str]
    fewest_for_rate: int = Field(ge=1)
    fewest_for_trend: int = Field(ge=3)
    fewest_for_life: int = Field(ge=3)
    fewest_for_service_dates: int = Field(ge=2)
    fewest_for_export_gaps: int = Field(ge=2)
    stragglers: float = Field(ge=0, lt=0.25)
    silent_gaps: float = Field(gt=0, le=1000)
    silent_days: float = Field(ge=0, le=36_500)
    steep_shape: float = Field(ge=1)
    leads_from_events: int
    leads_from_days: float
