"""The policy section of the rule files."""

from typing import Annotated, Literal

from pydantic import Field

from erkb.core.extraction import Severity
from erkb.core.schema import Strict

State = Literal["failed", "degraded", "suspect", "healthy", "unknown"]
WORST_FIRST: tuple[State, ...] = ("failed", "degraded", "suspect", "healthy", "unknown")
Margin = Annotated[float, Field(ge=0, le=1)]
Factor = Annotated[float, Field(gt=0)]
Days = Annotated[float, Field(ge=0, le=36_500)]


class Ranking(Strict):
    nearness: Annotated[float, Field(gt=0, le=1)]
    assembly: Factor
    typical_symptom: Factor
    own_finding: Factor
    stated_cause: Factor
    found_healthy: Factor
    denied_cause: Factor


class SensorPolicy(Strict):
    anomaly_below: Margin
    confirming_readings: Annotated[int, Field(ge=1)]
    stale_after_days: Days


class Forecasting(Strict):
    window_days: Annotated[float, Field(gt=0, le=36_500)]
    paths: Annotated[int, Field(ge=20, le=10_000)]


class RedundancyPolicy(Strict):
    backup_first_above: Margin
    minor_nouns: frozenset[str]
    numbering_words: frozenset[str]
    never_first: frozenset[str]
    failure_words: frozenset[str]


class CriticalityWeights(Strict):
    high: Annotated[float, Field(gt=0, le=1000)]
    medium: Annotated[float, Field(gt=0, le=1000)]
    low: Annotated[float, Field(gt=0, le=1000)]


class PlanningPolicy(Strict):
    backup_factor: Annotated[float, Field(gt=1, le=1000)]
    failure_weight: Annotated[float, Field(ge=1, le=1000)]
    criticality_weights: CriticalityWeights
    restart_delay_days: Annotated[float, Field(ge=0)]


class StatePolicy(Strict):
    """The states section. `rules/states.yaml` explains each key."""

    outages: frozenset[str]
    restorations: frozenset[str]
    signs_of_running: frozenset[str]
    stoppages: frozenset[str]
    routine_words: frozenset[str]
    summaries: frozenset[str]
    local_symptoms: frozenset[str]
    always_count: frozenset[str]
    same_conditions: dict[str, str]
    mends: dict[str, frozenset[str]]
    mends_anywhere: dict[str, frozenset[str]]
    vague_parts: frozenset[str]
    refills: frozenset[str]
    vague_modifiers: frozenset[str]
    opposites: tuple[frozenset[str], ...]
    trips_with: dict[str, frozenset[str]]
    outside_causes: frozenset[str]
    history_after_days: Days
    doubtful_below: Margin

    def family(self, condition: str) -> str:
        return self.same_conditions.get(condition, condition)


class Policy(Strict):
    margins: dict[State, Margin]
    degraded_margins: dict[Severity, Margin]
    stale_after_days: Days
    closed_after_days: Days
    episode_days: Days
    longest_path: Annotated[int, Field(ge=1)]
    alarm_state: Literal["failed", "degraded", "suspect"]
    condition_attributes: dict[str, str]
    general_conditions: frozenset[str]
    catch_all_conditions: frozenset[str]
    inconclusive_conditions: frozenset[str]
    asset_nouns: frozenset[str]
    auxiliary_words: frozenset[str]
    whole_nouns: frozenset[str]
    own_parameter_words: frozenset[str]
    system_nouns: frozenset[str]
    outputs: frozenset[str]
    ranking: Ranking
    sensors: SensorPolicy
    forecast: Forecasting
    redundancy: RedundancyPolicy
    planning: PlanningPolicy

    def margin(self, state: State, severity: Severity | None = None) -> float:
        return self.degraded_margins[severity] if state == "degraded" and severity else self.margins[state]
