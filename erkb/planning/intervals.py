"""The best test and maintenance intervals, by trying every pair on a grid."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from itertools import product
from typing import Annotated, Any

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field

from erkb.core.plain import plain
from erkb.core.schema import Strict
from erkb.faulttree.diagram import Floats
from erkb.planning.ageing import Amount, Equipment, Hours, Share, unavailability

Limit = Annotated[float, Field(gt=0)]
_HOURS_A_YEAR = 8760


class Obsolescence(Strict):
    standby_effectiveness: tuple[Share, ...] = ()
    demand_effectiveness: tuple[Share, ...] = ()


class IntervalStudy(Strict):
    name: str | None = None
    horizon_hours: Hours = 87_600
    refuelling_hours: Hours = 13_140
    step_hours: Hours = 24
    longest_test_interval: Hours = 13_128
    longest_maintenance_interval: Hours = 21_888
    delta_cdf_limit: Limit = 1e-6
    iccdp_limit: Limit = 1e-6
    downtime_limit: Limit = 0.05
    fault_tree: str | None = None
    initiating_frequency: Amount = 1
    components: Annotated[tuple[Equipment, ...], Field(min_length=1)] | str
    obsolescence: Obsolescence = Obsolescence()


@dataclass(frozen=True, kw_only=True)
class IntervalPlan:
    """`breaks` names the limits that it does not meet."""

    test_interval: int
    maintenance_interval: int
    worst_rate: float
    worst_demand: float
    downtime: float
    unreliability_and_tests: float
    total: float
    delta_cdf: float
    iccdp: float
    breaks: tuple[str, ...]


@dataclass(frozen=True)
class Optimum:
    """With no `plan`, `binding` says which limits rule all out."""

    plan: IntervalPlan | None
    binding: tuple[str, ...] = ()


@dataclass(frozen=True)
class Obsolete:
    standby_effectiveness: float
    demand_effectiveness: float
    optimum: Optimum


@dataclass(frozen=True, kw_only=True)
class ComponentIntervals:
    name: str
    birnbaum: float
    baseline: float
    current: IntervalPlan
    optima: Mapping[str, Optimum]
    obsolescence: tuple[Obsolete, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Search:
    study: IntervalStudy
    item: Equipment
    birnbaum: float

    @property
    def baseline(self) -> float:
        """Unless one is given, the present plan at age zero (Eq. 28)."""
        item, study = self.item, self.study
        plan = (item.test_interval, item.maintenance_interval, study.horizon_hours, study.refuelling_hours)
        return float(unavailability(item, *plan, aged=False).total) if item.baseline is None else item.baseline

    def figures(self, test: ArrayLike, maintenance: ArrayLike) -> dict[str, Floats]:
        found = unavailability(self.item, test, maintenance, self.study.horizon_hours, self.study.refuelling_hours)
        return vars(found) | {
            "delta_cdf": self.birnbaum * (found.total - self.baseline),
            "iccdp": self.birnbaum * np.maximum(1 - found.total, 0) * self.item.repair_hours / _HOURS_A_YEAR,
        }

    def meets(self, figures: Mapping[str, Floats]) -> dict[str, Any]:
        return {
            "total": figures["total"] <= 1,  # the model is of first order
            "delta_cdf": figures["delta_cdf"] < self.study.delta_cdf_limit,
            "iccdp": figures["iccdp"] < self.study.iccdp_limit,
            "downtime": figures["downtime"] <= self.study.downtime_limit,
        }

    def plan(self, test: int, maintenance: int) -> IntervalPlan:
        figures = self.figures(test, maintenance)
        breaks = tuple(name for name, holds in self.meets(figures).items() if not holds)
        values = {name: float(value) for name, value in figures.items()}
        return IntervalPlan(test_interval=test, maintenance_interval=maintenance, breaks=breaks, **values)

    def pairs(self, test: int | None = None, maintenance: int | None = None) -> Any:
        """By test interval, then by maintenance interval: so ties go to the shorter."""
        study, longest = self.study, maintenance or self.study.longest_maintenance_interval
        tests = [test] if test else range(study.step_hours, study.longest_test_interval + 1, study.step_hours)
        found = [(t, m) for t in tests for m in range(t, longest + 1, t) if maintenance in (None, m)]
        return np.array(found, dtype=int).reshape(-1, 2).T

    def best(self, objective: str, test: int | None = None, maintenance: int | None = None, waive: str = "") -> Optimum:
        tests, maintenances = self.pairs(test, maintenance)
        if not len(tests):
            return Optimum(None, ("No pair of intervals lies within the longest ones allowed.",))
        figures = self.figures(tests, maintenances)
        meets = {name: holds for name, holds in self.meets(figures).items() if name != waive}
        if (feasible := np.all(list(meets.values()), axis=0)).any():
            at = np.where(feasible, figures[objective], np.inf).argmin()
            return Optimum(self.plan(int(tests[at]), int(maintenances[at])))
        usable = meets["total"] if meets["total"].any() else ~meets["total"]
        never = [name for name, holds in meets.items() if not (holds & usable).any()]
        alone = [f"No plan meets the {n} limit: the least is {figures[n][usable].min():.3g}." for n in never]
        some = " and ".join(name for name, holds in meets.items() if not holds[usable].all())
        return Optimum(None, tuple(alone) or (f"The {some} limits can each be met, but not together.",))

    def changed(self, **values: float) -> "Search":
        return Search(self.study, self.item.model_copy(update=values), self.birnbaum)


@dataclass(frozen=True)
class IntervalResult:
    name: str
    components: tuple[ComponentIntervals, ...]
    searches: tuple[Search, ...] = field(repr=False)
    notes: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {item.name: plain(getattr(self, item.name)) for item in fields(self) if item.repr}


def optimise(search: Search) -> ComponentIntervals:
    item, step, notes = search.item, search.study.step_hours, []
    first = chained = search.best("downtime", test=item.test_interval)
    if first.plan and first.plan.maintenance_interval % step:
        rounded = max(step, item.test_interval - item.test_interval % step)
        chained = search.best("downtime", test=rounded)
        notes.append(f"No test interval on the grid divides OP1's result, so OP2 starts from OP1 at {rounded} hours.")
    kept = chained.plan.maintenance_interval if chained.plan else item.maintenance_interval
    if chained.plan is None:
        notes.append("OP1 has no solution, so OP2 keeps the present maintenance interval.")
    optima = {
        "OP1": first,
        "OP2": search.best("unreliability_and_tests", maintenance=kept),
        "OP3": search.best("total"),
    }
    lowered = search.study.obsolescence
    pairs = product(
        lowered.standby_effectiveness or [item.standby_effectiveness],
        lowered.demand_effectiveness or [item.demand_effectiveness],
    )
    obsolete = (
        Obsolete(s, d, search.changed(standby_effectiveness=s, demand_effectiveness=d).best("total", waive="delta_cdf"))
        for s, d in pairs
    )
    return ComponentIntervals(
        name=item.name,
        birnbaum=search.birnbaum,
        baseline=search.baseline,
        current=search.plan(item.test_interval, item.maintenance_interval),
        optima=optima,
        obsolescence=tuple(obsolete) if lowered.model_fields_set else (),
        notes=tuple(notes),
    )
