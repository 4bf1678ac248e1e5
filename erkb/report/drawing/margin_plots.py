"""Plots of a system's margin: its history and forecast, importance over time, and urgency."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

import numpy as np
from markupsafe import Markup
from matplotlib.dates import date2num

from erkb.assessment.outlook import Outlook
from erkb.assessment.result import ImportanceHistory
from erkb.report.drawing.figure import as_svg, date_axis, new_figure, printable
from erkb.report.drawing.style import ACCENT, INK, MUTED, STATE_FILLS

_POINTS = 1500
_NAMED = 15

History = Sequence[tuple[datetime, float]]


def lowest_per_interval(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Thin a long series for drawing, keeping its dips."""
    if len(x) <= _POINTS:
        return x, y
    starts = np.linspace(0, len(x) - 1, _POINTS).astype(int)
    return x[starts], np.fmin.reduceat(y, starts)


def draw_margin(axes: Any, history: History, healthy: float) -> None:
    times, margins = zip(*history, strict=True)
    x, y = lowest_per_interval(date2num(times), np.array(margins))
    axes.step(x, y, where="post", color=ACCENT, linewidth=1.6, label="history")
    axes.fill_between(x, y, step="post", color=ACCENT, alpha=0.08)
    axes.axhline(healthy, color=MUTED, linestyle=":", linewidth=1, label="all healthy")
    axes.set(ylabel="system margin", ylim=(0, 1.1 * min(healthy, 1e30) or 1))
    axes.grid(axis="y")


def margin_forecast(history: History, healthy: float, outlook: Outlook | None) -> Markup | None:
    if len(history) < 2:
        return None
    with new_figure(2.8) as figure:
        axes = figure.subplots()
        draw_margin(axes, history, healthy)
        if outlook and outlook.times:
            x, now = date2num([history[-1][0], *outlook.times]), history[-1][1]
            band = [now, *outlook.low], [now, *outlook.high]
            axes.fill_between(x, *band, color=STATE_FILLS["degraded"], linewidth=0, label="5% to 95% of paths")
            axes.plot(x, [now, *outlook.median], color="#a85a00", linestyle="--", label="median forecast")
            axes.set_xlim(max(date2num(history[0][0]), 2 * x[0] - x[-1]), x[-1])
        date_axis(axes)
        figure.legend(loc="outside lower center", ncols=4)
        return as_svg(figure, "System margin: history and forecast")


def importance_over_time(history: ImportanceHistory | None) -> Markup | None:
    """One strip for each event, since lines of equal importance would hide each other."""
    if history is None or not history.by_event:
        return None
    with new_figure(0.8 + 0.42 * len(history.by_event)) as figure:
        rows = figure.subplots(len(history.by_event), sharex=True, squeeze=False)[:, 0]
        x = date2num(history.times)
        x = np.append(x, x[-1] + (x[-1] - x[0]) / 100)
        for axes, (event, slopes) in zip(rows, history.by_event.items(), strict=True):
            axes.fill_between(x, [*slopes, slopes[-1]], step="post", color=ACCENT, alpha=0.6, linewidth=0)
            axes.set(ylim=(0, 1.05), xlim=(x[0], x[-1]), yticks=[])
            axes.set_ylabel(printable(event, 22), rotation=0, ha="right", va="center")
            axes.tick_params(axis="x", length=3 if axes is rows[-1] else 0)
        date_axis(rows[-1])
        return as_svg(figure, "Importance over time, from 0 to 1")


def urgency_grid(outlook: Outlook | None) -> Markup | None:
    if outlook is None or not outlook.urgencies:
        return None
    horizon = outlook.horizon_days
    left = min(0, *(item.urgency_days for item in outlook.urgencies)) - horizon / 25
    shades = ["white", STATE_FILLS["suspect"], STATE_FILLS["degraded"], STATE_FILLS["failed"]]
    with new_figure(3.6, 5.4) as figure:
        axes = figure.subplots()
        xs, ys = [left, horizon / 3, 2 * horizon / 3, 1.1 * horizon], [-0.07, 1 / 3, 2 / 3, 1.14]
        for column, row in np.ndindex(3, 3):
            shade = shades[max(0, row - column + 1)]
            axes.fill_between(xs[column : column + 2], ys[row], ys[row + 1], color=shade, alpha=0.7, linewidth=0)
        spots: dict[tuple[float, float], list[str]] = {}
        for item in outlook.urgencies[:_NAMED]:
            spot = round(min(item.urgency_days / horizon, 1.05), 2) * horizon, round(item.importance, 2)
            spots.setdefault(spot, []).append(printable(item.name, 16))
        for (x, y), names in spots.items():
            axes.plot(x, y, ">" if x > horizon else "o", color=INK)
            text = ", ".join(names[:3]) + ("…" if len(names) > 3 else "")
            axes.annotate(text, (x, y), (0, 6), textcoords="offset points", ha="right" if x > horizon / 2 else "left")
        axes.set(xlim=(xs[0], xs[-1]), ylim=(ys[0], ys[-1]), ylabel="importance")
        axes.set_xlabel("days until work must start (▶ beyond the forecast)")
        return as_svg(figure, "Urgency against importance")
