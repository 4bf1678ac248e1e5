"""The planning reports and their plots."""

import numpy as np
from markupsafe import Markup
from matplotlib.colors import LogNorm

from erkb.planning.budget import BudgetResult
from erkb.planning.intervals import ComponentIntervals, IntervalResult, Search
from erkb.report.drawing.figure import as_svg, new_figure, printable
from erkb.report.drawing.style import ACCENT, INK, MUTED, RULE, SERIES, STATE_INKS
from erkb.report.pages import planning_tables
from erkb.report.pages.budget_tables import budget_answer, budget_tables
from erkb.report.pages.interval_tables import INTERVAL_TERMS, interval_answer, interval_tables
from erkb.report.pages.markup import render
from erkb.report.pages.plan_answer import plan_answer, plan_measures
from erkb.studies.work_plan import WorkPlan

_SURFACES, _BARS = 12, 30
_STATES = {
    "system stopped": INK,
    "out for repair": ACCENT,
    "failed": STATE_INKS["failed"],
    "working, with no backup": STATE_INKS["unknown"],
}
_LABEL_LENGTH = 36
_AXES = {
    "cost": "cost",
    "days": "days of work",
    "exposure": "exposure",
    "lowest_margin": "lowest margin",
    "mean_margin": "mean margin",
    "horizon_margin": "margin at the end",
}


def intervals_page(result: IntervalResult) -> str:
    sections = [
        (
            list(interval_tables(item)),
            item.notes,
            [_surface(item, search)] if n < _SURFACES and search.pairs().size else [],
        )
        for n, (item, search) in enumerate(zip(result.components, result.searches, strict=True))
    ]
    return render(
        "study.html",
        title=f"{result.name}: intervals",
        answers=[interval_answer(item) for item in result.components],
        notes=result.notes,
        terms=INTERVAL_TERMS,
        method="The model is of first order; each optimum is exact on the grid.",
        sections=sections,
    )


def budget_page(result: BudgetResult) -> str:
    sections = [(list(budget_tables(result)), (), [_spending(result)] if result.scenarios else [])]
    return render("study.html", title=f"{result.name}: budget", answers=[budget_answer(result)], sections=sections)


def plan_page(plan: WorkPlan) -> str:
    tables = [table for table in planning_tables.plan_tables(plan) if table[1][1:]]
    figures = [_timeline(plan), _alternatives(plan)] if plan.front[1:] else [_timeline(plan)]
    sections = [(tables, (*plan_measures(plan), *plan.assumptions), figures)]
    return render("study.html", title=f"{plan.name}: plan", answers=[plan_answer(plan)], sections=sections)


def _surface(item: ComponentIntervals, search: Search) -> Markup:
    """Over the test interval and the tests in each cycle, where every point is a plan."""
    study = search.study
    tests = np.unique(np.geomspace(1, max(2, study.longest_test_interval / study.step_hours), 45).astype(int))
    counts = np.unique(np.geomspace(1, max(2, study.longest_maintenance_interval / study.step_hours), 30).astype(int))
    x, y = np.meshgrid(tests * study.step_hours, counts)
    figures, beyond = search.figures(x, x * y), x * y > study.longest_maintenance_interval
    broken = ~np.all(list(search.meets(figures).values()), axis=0) & ~beyond
    plans = {"current": item.current} | {name: optimum.plan for name, optimum in item.optima.items() if optimum.plan}
    with new_figure(4.2) as figure:
        axes, totals = figure.subplots(), np.ma.masked_where(beyond, np.maximum(figures["total"], 1e-12))
        mesh = axes.pcolormesh(x, y, totals, cmap="Blues", norm=LogNorm(), shading="nearest", rasterized=True)
        axes.plot(x[broken], y[broken], "x", color=SERIES[3], markersize=3, label="breaks a limit")
        for (name, plan), marker in zip(plans.items(), "osD*", strict=False):
            place = plan.test_interval, plan.maintenance_interval / plan.test_interval
            axes.plot(
                *place, marker, color=SERIES[1], markeredgecolor=INK, markersize=13 if marker in "o*" else 7, label=name
            )
        axes.set(xscale="log", yscale="log", xlabel="test interval (hours)", ylabel="tests for each maintenance")
        axes.set(xlim=(0.9 * x.min(), 1.05 * x.max()), ylim=(0.75, 1.05 * y.max()))
        bar = figure.colorbar(mesh, label="unavailability u")
        for axis in (axes.xaxis, axes.yaxis, bar.ax.yaxis):
            axis.set_major_formatter("{x:g}")
            axis.set_minor_formatter("{x:g}" if axis is bar.ax.yaxis and totals.max() < 30 * totals.min() else "")
        figure.legend(loc="outside lower center", ncols=5)
        return as_svg(figure, f"Unavailability of {item.name}, with the plans that break a limit")


def _spending(result: BudgetResult) -> Markup:
    first, *others = result.scenarios
    with new_figure(3) as figure:
        axes = figure.subplots()
        if others:
            values, chances = np.array(sorted((o.value, o.probability) for o in result.scenarios)).T
            axes.step([values[0], *values], [0, *np.cumsum(chances)], where="post", color=ACCENT)
            axes.axvline(result.expected_value or 0, color=MUTED, linestyle=":", label="expected value")
            axes.set(xlabel="value", ylabel="chance of no more than this", ylim=(0, 1.03))
            axes.legend()
        else:
            shares = {
                printable(key if len(first.spent) == 1 else f"{fund} {key}"): 100
                * used
                / (first.budgets[fund][key] or 1)
                for fund, own in first.spent.items()
                for key, used in own.items()
            }
            axes.barh(list(shares)[:_BARS], list(shares.values())[:_BARS], color=ACCENT, height=0.5)
            axes.set(xlabel="share of the budget spent (%)", xlim=(0, 100))
            axes.invert_yaxis()
        return as_svg(figure, "The spread of value" if others else "The share of each budget spent")


def _bars(plan: WorkPlan) -> dict[str, list[tuple[float, float, str]]]:
    """By the row's label, each bar's start, length and state. Stops and repairs come first, and working assets last."""
    stopped, out, failed, alone = _STATES
    spans = [(stop.system_name or "the system", stop.start_day, stop.end_day, stopped) for stop in plan.shutdowns]
    spans += [(booking.asset, booking.start_day, booking.end_day, out) for booking in plan.best.bookings]
    spans += [(tag, p.start_day, p.end_day, failed) for p in plan.periods for tag in p.failed]
    for p in sorted(plan.periods, key=lambda period: period.start_day - period.end_day):
        spans += [(tag, p.start_day, p.end_day, alone) for tag in sorted(p.stands_on, key=p.stands_on.__getitem__)]
    bars: dict[str, list[tuple[float, float, str]]] = {}
    for name, start, end, state in spans:
        if name in bars or len(bars) < _BARS:
            bars.setdefault(name, []).append((start, end - start, state))
    return bars


def _last_day_shown(plan: WorkPlan) -> float:
    """Soon after the last change, so that a few days of work can be read."""
    changes = [plan.best.days, plan.best.margins[-1][0], plan.no_work.margins[-1][0]]
    last = max([*changes, *(period.start_day for period in plan.periods)])
    return min(plan.horizon_days, 1.2 * last or plan.horizon_days)


def _timeline(plan: WorkPlan) -> Markup:
    bars, end = _bars(plan), _last_day_shown(plan)
    heights = [1.6, 0.4 + 0.2 * len(bars)]
    with new_figure(sum(heights) + 0.9) as figure:
        above, below = figure.subplots(2, sharex=True, height_ratios=heights)
        for schedule, label, color, style in (
            (plan.best, "with the plan", ACCENT, "-"),
            (plan.no_work, "with no work", MUTED, ":"),
        ):
            days, margins = zip((0, plan.margin_now), *schedule.margins, (end, schedule.horizon_margin), strict=True)
            above.step(days, margins, where="post", color=color, linestyle=style, label=label)
        highest = max(plan.margin_now, *(margin for _, margin in plan.best.margins))
        label = "lowest system margin" if plan.systems[1:] else "system margin"
        above.set(ylabel=label, ylim=(-0.03 * highest, 1.1 * highest or 1))
        for state, color in _STATES.items():
            own = [(row, *bar) for row, spans in enumerate(bars.values()) for *bar, kind in spans if kind == state]
            if own:
                rows, starts, lengths = zip(*own, strict=True)
                below.barh(rows, lengths, 0.6, starts, color=color, label=state)
        labels = [f"{name} {plan.descriptions.get(name, '')[:_LABEL_LENGTH]}".strip() for name in bars]
        below.set_yticks(range(len(bars)), [printable(label) for label in labels])
        rest = f" (no change after this, up to day {plan.horizon_days:g})" if end < plan.horizon_days else ""
        below.set(xlabel=f"days from now{rest}", xlim=(0, end), ylim=(max(len(bars), 1) - 0.4, -0.6))
        figure.legend(loc="outside lower center", ncols=3)
        return as_svg(figure, "The system margin, and when each asset is out, failed or without a backup")


def _alternatives(plan: WorkPlan) -> Markup:
    table = np.array([[getattr(schedule, name) for name in _AXES] for schedule in plan.front])
    low, high = table.min(axis=0), table.max(axis=0)
    with new_figure(5.6) as figure:
        axes = figure.subplot_mosaic("ab;cc")
        axes["a"].step(table[:, 0], table[:, 2], "o-", where="post", color=ACCENT)
        axes["a"].plot(plan.best.cost, plan.best.exposure, "o", color=SERIES[1], markersize=9)
        axes["a"].set(title="The best that each cost can buy", xlabel="cost", ylabel="exposure")
        axes["b"].step(*np.array(plan.best_plan_progress).T, where="post", color=ACCENT)
        axes["b"].set(title="Convergence", xlabel="orders tried", ylabel="mean margin of the best plan")
        shares = np.divide(table - low, high - low, out=np.full(table.shape, 0.5), where=high > low)
        axes["c"].plot(shares[:-1].T, color=ACCENT, alpha=0.6)
        axes["c"].plot(shares[-1], color=SERIES[1], linewidth=2.5)
        labels = [
            f"{title}\n{a:,.6g} to {b:,.6g}"
            for title, a, b in zip(_AXES.values(), low.round(2), high.round(2), strict=True)
        ]
        axes["c"].set_xticks(range(len(labels)), labels)
        axes["c"].set(title="The same plans compared, with the chosen one in orange", yticks=[])
        axes["c"].grid(axis="x", color=RULE)
        axes["c"].spines["left"].set_visible(False)
        return as_svg(
            figure, "The cost-exposure front, the search's convergence, and the plans in parallel coordinates"
        )
