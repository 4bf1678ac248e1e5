"""The study file. Times are hours; initiating frequencies are per year."""

from datetime import datetime
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from erkb.core.schema import Strict

Available = Literal["running", "standby", "open", "closed", "on", "off"]
ComponentState = Literal[Available, "maintenance", "failed"]
Chance = Annotated[float, Field(ge=0, le=1)]
Amount = Annotated[float, Field(ge=0, le=1e12)]
Positive = Annotated[float, Field(gt=0, le=1e12)]
INDEPENDENT, UNCONFIRMED = "independent", "unconfirmed"


class Observed(Strict):
    """Failures in so many hours or demands; or the ages at which some failed and others still worked."""

    failures: Annotated[int, Field(ge=0)] = 0
    hours: Positive | None = None
    demands: Annotated[int, Field(ge=1)] | None = None
    lives: tuple[Positive, ...] = ()
    survived: tuple[Positive, ...] = ()


class Event(Strict):
    name: str
    mode: Literal["demand", "standby", "operation", "maintenance", "initiating"]
    component: str | None = None
    state: Available | None = None
    probability: Chance | None = None
    rate: Amount | None = None
    scale: Positive | None = None
    shape: Annotated[float, Field(gt=0, le=50)] | None = None
    frequency: Amount | None = None
    observed: Observed | Literal["timeline", "history"] | None = None

    @model_validator(mode="after")
    def _suits_its_mode(self) -> Self:
        given = self.model_fields_set & {"probability", "rate", "scale", "shape", "frequency"}
        forms: dict[str, list[set[str]]] = {
            "demand": [{"probability"}],
            "maintenance": [set()],
            "initiating": [{"frequency"}],
        }
        allowed = forms.get(self.mode, [{"rate"}, {"scale", "shape"}])
        if given not in allowed and (given or self.observed is None):
            wanted = ", or ".join(" and ".join(sorted(keys)) or "no number" for keys in allowed)
            raise ValueError(f'"{self.name}" has the mode {self.mode}, which takes {wanted}')
        if (self.component is None) != (self.mode == "initiating"):
            raise ValueError(f'"{self.name}": every event but an initiating one needs a component')
        return self


class Component(Strict):
    name: str
    state: Available
    age: Amount = 0
    monitored: bool | tuple[Available, ...] | None = None
    asset: str | None = None


class CommonCause(Strict):
    """`coupling[k - 1]` is the chance that it fails one given set of k members. `probability` may be a table."""

    name: str
    coupling: tuple[Chance, ...]
    probability: Chance | Annotated[tuple[tuple[Amount, Chance], ...], Field(min_length=2)]


class Group(Strict):
    """`causes_by` says what a cause's table goes by: the study's hour, or the age of the group's oldest member."""

    name: str
    members: tuple[str, ...] = Field(min_length=2)
    model: Literal["coupling", "beta-factor", "alpha-factor", "alpha-factor-staggered", "MGL", "phi-factor"]
    factors: tuple[Chance, ...] = ()
    causes: tuple[CommonCause, ...] = ()
    causes_by: Literal["hour", "age"] = "hour"
    treatment: Literal["options", "engineering"] | None = None


class StudyFile(Strict):
    name: str | None = None
    assumptions: tuple[str, ...] = ()
    fault_tree: str | tuple[str, ...]
    top_event: str | None = None
    timeline: str | None = None
    start: datetime | None = None
    horizon_hours: Amount = 0
    step_hours: Positive = 24
    mission_hours: Amount = 24
    detail_hours: tuple[Amount, ...] = ()
    monitored: bool | tuple[Available, ...] | None = None
    quantification: Literal["exact", "rare-event"] = "exact"
    one_common_cause_per_cut_set: bool = False
    limits: tuple[Positive, Positive] | None = None
    cumulative_limit: Positive | None = None
    components: tuple[Component, ...] = ()
    events: tuple[Event, ...] = ()
    groups: tuple[Group, ...] = ()
