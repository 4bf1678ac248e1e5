"""A capital-budgeting problem, as a study file gives it."""

from collections import Counter
from collections.abc import Iterator
from math import isclose
from pathlib import Path
from typing import Annotated

from pydantic import Field, field_validator

from erkb.core.errors import Code, InputError, choices
from erkb.core.schema import Strict

Number = Annotated[float, Field(ge=-1e15, le=1e15)]
Count = Annotated[int, Field(ge=0, le=1_000_000)]
Share = Annotated[float, Field(ge=0, le=1)]
Amounts = dict[str, Number]
ONLY_FUND = "all"


class Project(Strict):
    """Entries with one `name` are options, of which at most one is chosen. `needs` are projects that it depends on."""

    name: str
    option: str | None = None
    value: Number
    costs: Amounts = Field(default_factory=dict)
    least: Count = 0
    most: Count = 1
    mandatory: bool = False
    needs: tuple[str, ...] = ()

    @field_validator("costs", mode="before")
    @classmethod
    def _names_its_budgets(cls, costs: object) -> object:
        if not isinstance(costs, dict):
            raise ValueError("each cost needs the name of its budget, as in costs = { capital = 5 }")
        return costs

    @property
    def label(self) -> str:
        return f"{self.name}: {self.option}" if self.option else self.name


class Scenario(Strict):
    """What differs from the study's own budgets and values."""

    probability: Share
    budgets: Amounts = Field(default_factory=dict)
    funds: dict[str, Amounts] = Field(default_factory=dict)
    values: Amounts = Field(default_factory=dict)


class Portfolio(Strict):
    """`budgets` has an amount for each resource and period. With `funds`, each project draws on one of several."""

    name: str | None = None
    projects: tuple[Project, ...] | str
    budgets: Amounts = Field(default_factory=dict)
    funds: dict[str, Amounts] = Field(default_factory=dict)
    scenarios: tuple[Scenario, ...] = ()
    risk_aversion: Share = 0
    confidence: Annotated[float, Field(ge=0, lt=1)] = 0.95
    radius: Annotated[float, Field(ge=0)] = 0
    seconds: Annotated[float, Field(gt=0)] = 60

    @property
    def items(self) -> tuple[Project, ...]:
        assert not isinstance(self.projects, str)
        return self.projects

    @property
    def resources(self) -> list[str]:
        return list(self.budgets or next(iter(self.funds.values()), {}))

    def funds_in(self, scenario: Scenario) -> dict[str, Amounts]:
        funds = self.funds or {ONLY_FUND: self.budgets}
        return {name: amounts | scenario.budgets | scenario.funds.get(name, {}) for name, amounts in funds.items()}


def checked(study: Portfolio, path: Path) -> Portfolio:
    for place, cause, remedy in (*_study_problems(study), *_entry_problems(study)):
        raise InputError(Code.STUDY, cause, remedy, path, place)
    return study


def _study_problems(study: Portfolio) -> Iterator[tuple[str, str, str]]:
    if bool(study.budgets) == bool(study.funds) or any(list(f) != study.resources for f in study.funds.values()):
        yield "budgets", "they are missing or do not agree.", "give budgets, or else funds that all have the same keys."
    if not study.items:
        yield "projects", "there are none.", "list some."
    if study.scenarios and not isclose(total := sum(s.probability for s in study.scenarios), 1, abs_tol=1e-6):
        yield "scenarios", f"their probabilities add up to {total:g}.", "make that 1."
    if study.risk_aversion and study.radius:
        remedy = "keep risk_aversion to weigh the worst scenarios more, or radius to allow for wrong probabilities."
        yield 'keys "risk_aversion" and "radius"', "both are given, and a study can have only one.", remedy
    if (study.risk_aversion or study.radius) and not study.scenarios:
        key = "risk_aversion" if study.risk_aversion else "radius"
        yield f'key "{key}"', "it needs scenarios, and there are none.", f"add scenarios, or remove {key}."


def _entry_problems(study: Portfolio) -> Iterator[tuple[str, str, str]]:
    labels, names = Counter(p.label for p in study.items), {p.name for p in study.items}
    references = []
    for project in study.items:
        place = f'project "{project.label}"'
        if labels[project.label] > 1 or project.least > project.most:
            yield place, "it is listed twice, or its least is above its most.", "correct it; options need names."
        references += [(place, set(project.costs), set(study.resources)), (place, set(project.needs), names)]
    for number, scenario in enumerate(study.scenarios, 1):
        place, resources = f"scenario {number}", set(scenario.budgets).union(*scenario.funds.values())
        references += [(place, resources, set(study.resources)), (place, set(scenario.values), set(labels))]
        references += [(place, set(scenario.funds), set(study.funds))]
    for place, used, known in references:
        for name in sorted(used - known):
            yield place, f'"{name}" is not known.', f"use {choices(name, known)}."
