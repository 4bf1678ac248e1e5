"""Choosing projects within budgets (INL's 2022 report, section 5.2). `docs/planning.md` states each formulation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, product
from math import dist, inf
from operator import le
from time import monotonic
from typing import Any, Literal

from erkb.core.plain import plain
from erkb.planning.linear import LinearProgramme, scaled
from erkb.planning.portfolio import Portfolio, Scenario

_TOLERANCE = 1e-9


@dataclass(frozen=True)
class Choice:
    project: str
    option: str | None
    fund: str
    count: int
    value: float


@dataclass(frozen=True)
class Outcome:
    """`spent` and `budgets` are by fund, then by resource."""

    probability: float
    value: float
    chosen: tuple[Choice, ...]
    spent: Mapping[str, Mapping[str, float]]
    budgets: Mapping[str, Mapping[str, float]]


@dataclass(frozen=True, kw_only=True)
class BudgetResult:
    """`gap` is the solver's bound on how far from optimal `value` may be. `priorities` has equals together."""

    name: str
    status: Literal["optimal", "feasible", "infeasible", "unsolved"]
    objective: str
    value: float | None = None
    gap: float | None = None
    expected_value: float | None = None
    priorities: tuple[tuple[str, ...], ...] = ()
    scenarios: tuple[Outcome, ...] = ()
    notes: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return plain(self)


class _Selection:
    """One scenario's variables and constraints."""

    def __init__(self, programme: LinearProgramme, study: Portfolio, scenario: Scenario) -> None:
        self._items, self.probability, self._funds = study.items, scenario.probability, study.funds_in(scenario)
        self._worth = [scenario.values.get(item.label, item.value) for item in study.items]
        places = product(range(len(study.items)), self._funds)
        self._counts = {(n, fund): programme.variable(0, study.items[n].most, whole=True) for n, fund in places}
        self.value = [(variable, self._worth[n]) for (n, _), variable in self._counts.items()]
        self.funded = {
            name: programme.variable(0, 1, whole=True) for name in dict.fromkeys(i.name for i in study.items)
        }
        options: dict[str, list[tuple[int, float]]] = {name: [] for name in self.funded}
        for n, item in enumerate(study.items):
            taken = programme.variable(int(item.least > 0), 1, whole=True)
            units = [(self._counts[n, fund], 1.0) for fund in self._funds]
            programme.require([*units, (taken, -max(item.least, 1))], least=0)
            programme.require([*units, (taken, -item.most)], most=0)
            programme.require([(self.funded[item.name], 1)], least=item.mandatory)
            for needed in item.needs:
                programme.require([(self.funded[needed], 1), (taken, -1)], least=0)
            options[item.name].append((taken, 1))
        for name, terms in options.items():
            programme.require([*terms, (self.funded[name], -1)], 0, 0)
        for fund, amounts in self._funds.items():
            for resource, amount in amounts.items():
                costs = ((self._counts[n, fund], item.costs.get(resource, 0)) for n, item in enumerate(study.items))
                programme.require(costs, most=amount)

    @property
    def position(self) -> list[float]:
        return [*self._worth, *(amount for amounts in self._funds.values() for amount in amounts.values())]

    def is_no_richer_than(self, other: "_Selection") -> bool:
        return self._worth == other._worth and all(map(le, self.position, other.position))

    def outcome(self, solution: Sequence[float]) -> Outcome:
        chosen, spent = [], {fund: dict.fromkeys(amounts, 0.0) for fund, amounts in self._funds.items()}
        for (n, fund), variable in self._counts.items():
            if count := round(solution[variable]):
                item = self._items[n]
                chosen.append(Choice(item.name, item.option, fund, count, count * self._worth[n]))
                for resource, cost in item.costs.items():
                    spent[fund][resource] += count * cost
        return Outcome(self.probability, sum(c.value for c in chosen), tuple(chosen), spent, self._funds)


def _nest(programme: LinearProgramme, study: Portfolio, selections: Sequence[_Selection]) -> None:
    """Each scenario funds the top of one list exactly when, of any two, one funds all that the other does."""
    # Where funding less always costs less, a richer scenario need never fund less. Saying so spares most of the search.
    is_simple = all(not i.option and i.most == 1 and min(i.costs.values(), default=0) >= 0 for i in study.items)
    for a, b in combinations(sorted(selections, key=lambda selection: selection.position), 2):
        a_is_within_b = programme.variable(is_simple and a.is_no_richer_than(b), 1, whole=True)
        for name in a.funded:
            programme.require([(a.funded[name], 1), (b.funded[name], -1), (a_is_within_b, 1)], 0, 1)


def _objective(
    programme: LinearProgramme, study: Portfolio, selections: Sequence[_Selection]
) -> list[tuple[int, float]]:
    if study.radius:  # the dual of moving probability between scenarios, at a cost of their distance
        price, floors = programme.variable(), [programme.variable(-inf) for _ in selections]
        for (floor, source), target in product(zip(floors, selections, strict=True), selections):
            programme.require([*target.value, (price, dist(source.position, target.position)), (floor, -1)], least=0)
        return [(price, -study.radius), *zip(floors, (s.probability for s in selections), strict=True)]
    terms = [term for s in selections for term in scaled(s.value, s.probability * (1 - study.risk_aversion))]
    if study.risk_aversion:  # Rockafellar and Uryasev's form of CVaR
        terms.append((threshold := programme.variable(-inf), study.risk_aversion))
        for selection in selections:
            programme.require([*selection.value, (shortfall := programme.variable(), 1), (threshold, -1)], least=0)
            terms.append((shortfall, -study.risk_aversion * selection.probability / (1 - study.confidence)))
    return terms


def solve(study: Portfolio, name: str = "") -> BudgetResult:
    programme = LinearProgramme()
    selections = [_Selection(programme, study, scenario) for scenario in study.scenarios or [Scenario(probability=1)]]
    _nest(programme, study, selections)
    goal, deadline = _objective(programme, study, selections), monotonic() + study.seconds
    found = programme.maximise(goal, study.seconds)
    plainly = "expected value" if study.scenarios else "value"
    objective = "worst-case expected value" if study.radius else "mean and CVaR" if study.risk_aversion else plainly
    if found.status == 2:
        return BudgetResult(name=name, status="infeasible", objective=objective, notes=_why_infeasible(study))
    outcomes = () if found.x is None else tuple(selection.outcome(found.x) for selection in selections)
    if not outcomes or any(map(_overspends, outcomes)):
        cause = "Within its tolerances the solver overspent: use larger units." if outcomes else found.message
        return BudgetResult(name=name, status="unsolved", objective=objective, notes=(cause,))
    notes: tuple[str, ...] = ()
    if found.status != 0:
        notes = ("The time ran out, so a better choice may exist: raise seconds.",)
    elif study.radius or study.risk_aversion:
        outcomes, notes = _break_ties(programme, goal, found.x, selections, deadline)
    return BudgetResult(
        name=name,
        status="optimal" if found.status == 0 else "feasible",
        objective=objective,
        value=0.0 - found.fun,
        gap=found.mip_gap,
        expected_value=_expected_value(outcomes),
        priorities=_priorities(study, outcomes) if study.scenarios else (),
        scenarios=outcomes,
        notes=notes,
    )


def _break_ties(
    programme: LinearProgramme,
    goal: Sequence[tuple[int, float]],
    optimum: Sequence[float],
    selections: Sequence[_Selection],
    deadline: float,
) -> tuple[tuple[Outcome, ...], tuple[str, ...]]:
    """Of the choices as good as `optimum`, the one of highest expected value; with a note if that is not proved.

    A worst case or a tail can be blind to the good scenarios, and would leave their money unspent.
    """

    def merit(solution: Sequence[float]) -> float:
        """The goal with the counts rounded: the solver's near-whole numbers can overstate it when values are large."""
        exact = programme.maximise(goal, inf, fixed=solution)
        return -exact.fun if exact.status == 0 else -inf

    outcomes = tuple(selection.outcome(optimum) for selection in selections)
    best = merit(optimum)
    slack = _TOLERANCE * max(1, abs(best))
    programme.require(goal, least=best - slack)
    mean = [term for selection in selections for term in scaled(selection.value, selection.probability)]
    found = programme.maximise(mean, max(deadline - monotonic(), 0))
    if found.x is not None and best > -inf and merit(found.x) >= best - slack:
        tied = tuple(selection.outcome(found.x) for selection in selections)
        if not any(map(_overspends, tied)):
            outcomes = max(outcomes, tied, key=_expected_value)
            if found.status == 0:
                return outcomes, ()
    remedy = "raise seconds" if found.status == 1 else "use larger units"
    return outcomes, (f"An equally good choice may have a higher expected value: {remedy}.",)


def _expected_value(outcomes: Sequence[Outcome]) -> float:
    return sum(outcome.probability * outcome.value for outcome in outcomes)


def _overspends(outcome: Outcome) -> bool:
    pairs = ((spent, outcome.budgets[fund][key]) for fund, own in outcome.spent.items() for key, spent in own.items())
    return any(spent > budget + _TOLERANCE * max(1, abs(budget)) for spent, budget in pairs)


def _priorities(study: Portfolio, outcomes: Sequence[Outcome]) -> tuple[tuple[str, ...], ...]:
    times = {item.name: sum(any(c.project == item.name for c in o.chosen) for o in outcomes) for item in study.items}
    return tuple(tuple(n for n in times if times[n] == count) for count in sorted(set(times.values()))[::-1])


def _why_infeasible(study: Portfolio) -> tuple[str, ...]:
    """The budgets that the required projects overrun even at their cheapest."""
    required, reasons = {item.name for item in study.items if item.mandatory or item.least}, []
    for resource in (r for r in study.resources if all(item.costs.get(r, 0) >= 0 for item in study.items)):
        costs = ([max(i.least, 1) * i.costs.get(resource, 0) for i in study.items if i.name == n] for n in required)
        scenarios = study.scenarios or [Scenario(probability=1)]
        there = min(sum(amounts[resource] for amounts in study.funds_in(s).values()) for s in scenarios)
        if (needed := sum(map(min, costs))) > there:
            reasons.append(f'The required projects need {needed:g} of "{resource}", and there may be only {there:g}.')
    return tuple(reasons) or ("The required projects, with those that they need, do not fit the budgets together.",)
