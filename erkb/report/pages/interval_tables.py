"""An interval study's answer and tables, for the terminal and the report alike. A table's first row is its headings."""

from collections.abc import Iterator
from typing import Any

from erkb.planning.intervals import ComponentIntervals, IntervalPlan, Optimum
from erkb.planning.reasons import listed
from erkb.report.pages.markup import number
from erkb.report.pages.words import Answer, Table, in_hours, percent

_HOURS_A_YEAR = 8760
_GOALS = {"OP1": "OP1, least downtime", "OP2": "OP2, least uRT", "OP3": "OP3, least u"}
_HEADINGS = ("Test (h)", "Maintenance (h)", "uMT", "uRT", "u", "ΔCDF", "ICCDP", "Limits")
_LIMITS = {
    "total": "the range of the model",
    "delta_cdf": "the limit on added plant risk",
    "iccdp": "the limit on the risk of one repair",
    "downtime": "the limit on downtime",
}
INTERVAL_TERMS = {
    "u": "unavailability: the chance that it does not work when called on, at its worst within the horizon.",
    "uMT": "the part of u that is downtime for tests, maintenance and repair.",
    "uRT": "the part of u that is hidden failures and failures on demand, with the downtime for tests.",
    "ΔCDF": "added plant risk: the rise in core damage frequency, a year, over the baseline (delta_cdf).",
    "ICCDP": "the risk of one repair: the chance of core damage that it adds (iccdp).",
    "OP1, OP2, OP3": "the best plan if only maintenance moves; if tests then move; and if both move together.",
    "Standby, Demand": "the share of age that maintenance takes back, for failures on standby and on demand.",
}


def interval_answer(item: ComponentIntervals) -> Answer:
    """The plan to adopt is OP3's, unless the present one, which may lie off the grid, is as good."""
    now, optimum = item.current, item.optima["OP3"]
    best = optimum.plan
    broken = f"The present intervals break {listed([_LIMITS[name] for name in now.breaks])}."
    if not now.breaks and (best is None or now.total <= best.total):
        verdict = f"{item.name}: keep the present intervals, and {_intervals(now)}."
        reasons = [
            f"At its worst, the chance that it does not work when called on is {percent(now.total)}.",
            "That meets every limit, and no other intervals that were tried do better within them.",
        ]
    elif best is None:
        verdict, reasons = f"{item.name}: no intervals that were tried meet the limits.", [broken, *optimum.binding]
    else:
        verdict = f"{item.name}: {_intervals(best)}."
        reasons = [
            *_changes(now, best),
            f"{broken} The new ones meet every limit."
            if now.breaks
            else "The present and the new intervals both meet every limit.",
        ]
    cases = [case.optimum.plan for case in item.obsolescence]
    if failing := sum(plan is None or bool(plan.breaks) for plan in cases):
        reasons.append(
            f"If maintenance became less effective, no intervals would meet the limits in {failing} of the "
            f"{len(cases)} cases tried."
        )
    return Answer(verdict, reasons)


def _every(hours: int) -> str:
    return f"every {hours:,} hours ({number(hours / 24, 3)} days)" if hours >= 48 else f"every {in_hours(hours)}"


def _intervals(plan: IntervalPlan) -> str:
    if plan.test_interval == plan.maintenance_interval:
        return f"test and maintain it {_every(plan.test_interval)}"
    return f"test it {_every(plan.test_interval)} and maintain it {_every(plan.maintenance_interval)}"


def _changes(now: IntervalPlan, best: IntervalPlan) -> Iterator[str]:
    chance = "At its worst, the chance that it does not work when called on"
    if now.total > 1:  # the model is of first order, and gives no probability there
        yield f"{chance} is then {percent(best.total)}."
    elif best.total < now.total:
        gain = percent(1 - best.total / now.total)
        yield f"{chance} falls from {percent(now.total)} to {percent(best.total)}, which is {gain} less."
    else:
        yield f"{chance} goes from {percent(now.total)} to {percent(best.total)}."
    yield f"At present you {_intervals(now)}."
    (tests, services, down), (old_tests, old_services, old_down) = _in_a_year(best), _in_a_year(now)
    yield (
        f"The change means {tests} tests a year in place of {old_tests}, {services} maintenance jobs in place of "
        f"{old_services}, and up to {down} hours out of service in place of {old_down}. Their cost is not weighed."
    )


def _in_a_year(plan: IntervalPlan) -> list[str]:
    rates = (1 / plan.test_interval, 1 / plan.maintenance_interval, plan.downtime)
    return [number(rate * _HOURS_A_YEAR, 2) for rate in rates]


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
