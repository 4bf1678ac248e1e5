"""Planning's words and tables, for the terminal and the reports alike. A table's first row is its headings."""

from collections.abc import Iterator
from typing import Any

from erkb.planning.budget import BudgetResult
from erkb.planning.intervals import ComponentIntervals, IntervalPlan, Optimum
from erkb.studies.work_plan import WorkPlan

Table = tuple[str, list[tuple[Any, ...]]]
_GOALS = {"OP1": "OP1, least downtime", "OP2": "OP2, least uRT", "OP3": "OP3, least u"}
_HEADINGS = ("Test (h)", "Maintenance (h)", "uMT", "uRT", "u", "ΔCDF", "ICCDP", "Limits")


def _cells(optimum: Optimum) -> tuple[Any, ...]:
    p: IntervalPlan | None = optimum.plan
    if p is None:
        return (*[None] * 7, " ".join(optimum.binding))
    figures = (p.downtime, p.unreliability_and_tests, p.total, p.delta_cdf, p.iccdp)
    return p.test_interval, p.maintenance_interval, *figures, f"breaks {', '.join(p.breaks)}" if p.breaks else "met"


def interval_tables(item: ComponentIntervals) -> Iterator[Table]:
    plans = {"Current": Optimum(item.current)} | {_GOALS[name]: optimum for name, optimum in item.optima.items()}
    yield item.name, [("Plan", *_HEADINGS), *((name, *_cells(optimum)) for name, optimum in plans.items())]
    rows = ((o.standby_effectiveness, o.demand_effectiveness, *_cells(o.optimum)) for o in item.obsolescence)
    title = "With less effective maintenance (where the best plan breaks delta_cdf, changing intervals is not enough)"
    yield title, [("Standby", "Demand", *_HEADINGS), *rows]


def budget_summary(result: BudgetResult) -> str:
    if result.value is None:
        return "No choice meets the constraints." if result.status == "infeasible" else "No choice was found."
    proof = "proved optimal" if result.status == "optimal" else "not proved optimal"
    return f"Best {result.objective}: {result.value:,.8g}, {proof}, with a gap of {result.gap or 0:.2%}."


def budget_tables(result: BudgetResult) -> Iterator[Table]:
    if len(outcomes := result.scenarios) == 1:
        chosen = ((c.project, c.option or "", c.fund, c.count, c.value) for c in outcomes[0].chosen)
        yield "Chosen", [("Project", "Option", "Fund", "Count", "Value"), *chosen]
        spent = (
            (f, key, used, outcomes[0].budgets[f][key])
            for f, own in outcomes[0].spent.items()
            for key, used in own.items()
        )
        yield "Spent", [("Fund", "Resource", "Spent", "Budget"), *spent]
        return
    ranks = (
        (rank, sum(o.probability for o in outcomes if any(c.project == names[0] for c in o.chosen)), ", ".join(names))
        for rank, names in enumerate(result.priorities, 1)
    )
    yield "Priority list", [("Rank", "Chance of funding", "Projects"), *ranks]
    rows = (
        (n, o.probability, o.value, ", ".join(f"{c.project}: {c.option}" if c.option else c.project for c in o.chosen))
        for n, o in enumerate(outcomes, 1)
    )
    yield "Scenarios", [("Scenario", "Probability", "Value", "Funded"), *rows]


def plan_summary(plan: WorkPlan) -> str:
    best = plan.best
    how = "the best of every order" if plan.method == "enumeration" else "the best that a genetic search found"
    if not best.bookings:
        return (
            f"No repair within a budget of {plan.budget:,.0f} raises the mean system margin from {plan.margin_now:.2f}."
        )
    return (
        f"For {best.cost:,.0f} of {plan.budget:,.0f}, the system margin goes from {plan.margin_now:.2f} to "
        f"{best.final_margin:.2f}, and is {best.lowest_margin:.2f} at its lowest. This is {how}."
    )


def plan_tables(plan: WorkPlan) -> Iterator[Table]:
    rows = (
        (b.asset, b.start_day, b.end_day, b.cost, "needs a system outage" if b.stops_system else "")
        for b in plan.best.bookings
    )
    yield "Work", [("Asset", "From day", "To day", "Cost", ""), *rows]
    yield "Left out", [("Asset", "Why"), *plan.left_out.items()]
