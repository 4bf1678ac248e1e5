"""The history's plots: failures as they add up, and how long components last."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

import numpy as np
from markupsafe import Markup
from matplotlib.dates import date2num
from matplotlib.ticker import MaxNLocator, PercentFormatter

from erkb.history.events import Job
from erkb.history.lives import Life
from erkb.history.result import History
from erkb.report.drawing.figure import as_svg, date_axis, new_figure, printable

_LINES, _POINTS = 6, 300


def cumulative_events(history: History, events: Sequence[Job]) -> Markup | None:
    """For the leading assets and subsystems that have enough events for a trend."""
    assets = {a.tag: a.trend for a in history.assets if a.trend}
    subsystems = {s.name: s.trend for s in history.subsystems if s.trend and s.name}
    panels = [(field, trends) for field, trends in (("asset", assets), ("subsystem", subsystems)) if trends]
    if not panels:
        return None
    with new_figure(3.1) as figure:
        for axes, (field, trends) in zip(figure.subplots(1, len(panels), squeeze=False)[0], panels, strict=True):
            times: dict[str, list[datetime]] = {name: [] for name in list(trends)[:_LINES]}
            for event in events:
                if event.time and event.asset and (name := getattr(event, field)) in times:
                    times[name].append(event.time)
            for name, own in times.items():
                _draw_steps(
                    axes, sorted(own), printable(name, 22) + ("" if trends[name] == "steady" else f", {trends[name]}")
                )
            axes.set(ylabel=f"events so far, by {field}", ylim=(0, None))
            axes.yaxis.set_major_locator(MaxNLocator(5, integer=True))
            axes.grid(axis="y")
            axes.legend(loc="upper left")
            date_axis(axes)
        return as_svg(figure, "Events as they add up over time")


def _draw_steps(axes: Any, times: Sequence[datetime], label: str) -> None:
    kept = np.unique(np.linspace(0, len(times) - 1, _POINTS).astype(int))
    axes.step(date2num([times[at] for at in kept]), kept + 1, where="post", label=label)


def survival(lives: Mapping[str, Life]) -> Markup | None:
    """Kaplan-Meier's steps, each with its Weibull fit as a dashed line."""
    shown = list(lives.items())[:_LINES]
    if not shown:
        return None
    end = max(3 * (life.median_days or life.survival[-1][0]) for _, life in shown)
    with new_figure(2.9) as figure:
        axes = figure.subplots()
        for name, life in shown:
            days, shares = zip((0.0, 1.0), *life.survival, strict=True)
            (line,) = axes.step(days, shares, where="post", label=printable(name, 34))
            ages = life.entry_days + np.linspace(0, 1, 60) ** 2 * end
            hazards = (ages / life.scale_days.value) ** life.shape.value
            fitted = np.exp(hazards[0] - hazards)
            axes.plot(ages, fitted, "--", color=line.get_color(), linewidth=0.9)
        axes.set(
            xlabel="days since the last event or planned replacement",
            ylabel="still working",
            xlim=(0, end),
            ylim=(0, 1.02),
        )
        axes.yaxis.set_major_formatter(PercentFormatter(1))
        axes.grid(axis="y")
        axes.legend(loc="upper right")
        return as_svg(figure, "The share still working, against age")
