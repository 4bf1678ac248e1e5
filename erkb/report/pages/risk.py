"""The risk report and its plots."""

from typing import Any

import numpy as np
from markupsafe import Markup

from erkb.report.drawing.figure import as_svg, new_figure, printable
from erkb.report.drawing.style import ACCENT, MUTED, RULE, STATE_FILLS
from erkb.report.pages import risk_tables
from erkb.report.pages.markup import render
from erkb.report.pages.risk_answers import risk_answers
from erkb.risk.result import RiskResult

_LINES = 8
_DASHES = ("-", "--", ":", "-.")


def risk_page(result: RiskResult) -> str:
    tables = {name: rows for name, rows in vars(risk_tables).items() if name.endswith("_rows")}
    words = {"answers": risk_answers(result), "terms": risk_tables.terms(result)}
    return render("risk.html", **tables, **words, r=result, profile=_profile(result), rankings=_rankings(result))


def _log_scale(axes: Any) -> None:
    axes.set_yscale("log", nonpositive="mask")
    axes.yaxis.set_major_formatter("{x:.3g}")
    axes.yaxis.set_minor_formatter("")


def _profile(result: RiskResult) -> Markup | None:
    hours, risk, alone = np.array([(p.hour, p.risk, p.risk_independent) for p in result.profile]).T
    if len(hours) < 2 or not (alone > 0).any():
        return None
    with new_figure(3.4) as figure:
        axes = figure.subplots()
        axes.plot(hours, risk, color=ACCENT, linewidth=2, label="risk")
        if not np.array_equal(risk, alone):
            axes.plot(hours, alone, color=MUTED, linestyle="--", label="without common causes")
        _log_scale(axes)
        low, high = axes.get_ylim()
        edges = [low, *result.limits, max(high, 3 * result.limits[-1])] if result.limits else []
        for n, (zone, state) in enumerate(
            (("green", "healthy"), ("yellow", "suspect"), ("red", "failed")) if edges else ()
        ):
            axes.axhspan(edges[n], edges[n + 1], color=STATE_FILLS[state], alpha=0.4, linewidth=0, label=zone)
        for hour in hours[1:][np.diff(hours) == 0]:
            axes.axvline(hour, color=RULE, linewidth=0.8, zorder=0)
        axes.set(xlabel="hours", ylabel=f"risk ({result.unit})", xlim=(hours[0], hours[-1]))
        axes.margins(y=0)
        figure.legend(loc="outside lower center", ncols=5)
        return as_svg(figure, "Risk over time")


def _rankings(result: RiskResult) -> Markup | None:
    ranked = [r for r in result.importance if r.kind == "component"] or list(result.importance)
    shown = sorted(ranked, key=lambda r: -np.nan_to_num(r.fussell_vesely).max())[:_LINES]
    hours = [point.hour for point in result.profile]
    if len(hours) < 2 or not any((r.fussell_vesely > 0).any() for r in shown):
        return None
    with new_figure(3.2) as figure:
        for axes, (measure, title) in zip(
            figure.subplots(1, 3), (("fussell_vesely", "Fussell-Vesely"), ("raw", "RAW"), ("rrw", "RRW")), strict=True
        ):
            for n, ranking in enumerate(shown):
                values = getattr(ranking, measure)
                axes.plot(
                    hours, np.where(np.isfinite(values), values, np.nan), _DASHES[n % 4], label=printable(ranking.name)
                )
            axes.set(title=title, xlabel="hours")
            if (
                any(np.isfinite(getattr(r, measure)).any() and np.nanmax(getattr(r, measure)) > 20 for r in shown)
                or measure == "fussell_vesely"
            ):
                _log_scale(axes)
        figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=_LINES)
        return as_svg(figure, "Importance over time")
