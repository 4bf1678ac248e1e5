"""One asset's plots, small enough to be read on a phone."""

from collections.abc import Sequence
from datetime import datetime, timedelta

import numpy as np
from markupsafe import Markup
from matplotlib.dates import date2num
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from erkb.report.drawing.figure import as_svg, date_axis, new_figure
from erkb.report.drawing.margin_plots import lowest_per_interval
from erkb.report.drawing.style import ACCENT, MUTED, STATE_INKS
from erkb.states.ledger import Change

_WIDTH = 4.8
_TICKS, _POINTS, _MARKED = 6, 300, 60
_BAND = (-0.13, 0.09)  # where the states are drawn, under a margin of 0


def margin_over_time(changes: Sequence[Change], as_of: datetime | None) -> Markup | None:
    """The margin, above a band of the states that the asset was in."""
    if not changes:
        return None
    start, end = changes[0].time, max(changes[-1].time, as_of or changes[-1].time)
    end += max((end - start) / 50, timedelta(days=2))  # so that a change on the last day shows
    edges = date2num([*(change.time for change in changes), end])
    margins = np.array([*(change.margin for change in changes), changes[-1].margin])
    with new_figure(3.1, _WIDTH) as figure:
        axes = figure.subplots()
        axes.step(*lowest_per_interval(edges, margins), where="post", color=ACCENT, linewidth=1.6)
        key = []
        for state, ink in reversed(STATE_INKS.items()):  # the worst is drawn last, and never too thin to see
            spans = [
                (left, max(right - left, (edges[-1] - edges[0]) / _POINTS))
                for change, left, right in zip(changes, edges[:-1], edges[1:], strict=True)
                if change.state == state
            ]
            if spans:
                axes.broken_barh(spans, _BAND, color=ink, linewidth=0)
                key.append(Patch(color=ink, label=state))
        axes.set(ylabel="margin", xlim=(start, end), ylim=(_BAND[0], 1.05), yticks=(0, 0.5, 1))
        axes.grid(axis="y")
        date_axis(axes, _TICKS)
        figure.legend(handles=key, loc="outside lower center", ncols=len(key), columnspacing=1.2, handlelength=1.2)
        return as_svg(figure, "Margin and state over time")


def failures_over_time(times: Sequence[datetime], start: datetime | None, end: datetime | None) -> Markup | None:
    """The count of failures so far, from `start` to `end` of the observation, against a steady rate."""
    if len(times) < 2:
        return None
    days = date2num(sorted(times))
    first, last = min(date2num(start or times[0]), days[0]), max(date2num(end or times[0]), days[-1])
    if first == last:
        return None
    kept = np.unique(np.linspace(0, len(days) - 1, _POINTS).astype(int))
    with new_figure(2.3, _WIDTH) as figure:
        axes = figure.subplots()
        axes.plot([first, last], [0, len(days)], ":", color=MUTED, linewidth=1, label="a steady rate")
        axes.step([first, *days[kept], last], [0, *(kept + 1), len(days)], where="post", color=ACCENT, linewidth=1.6)
        if len(days) <= _MARKED:
            axes.plot(days, np.arange(len(days)) + 1, "o", color=ACCENT, markersize=3.5)
        axes.set(ylabel="failures so far", ylim=(0, None))
        axes.yaxis.set_major_locator(MaxNLocator(5, integer=True))
        axes.grid(axis="y")
        axes.legend(loc="upper left")
        date_axis(axes, _TICKS)
        return as_svg(figure, "Failures as they add up")
