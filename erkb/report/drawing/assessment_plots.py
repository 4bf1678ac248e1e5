"""The assessment report's plots."""

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta

from markupsafe import Markup
from matplotlib.dates import date2num
from matplotlib.patches import Patch

from erkb.assessment.result import Assessment
from erkb.report.drawing.figure import as_svg, date_axis, new_figure, printable
from erkb.report.drawing.margin_plots import draw_margin
from erkb.report.drawing.style import ACCENT, STATE_INKS
from erkb.states.ledger import Change

_ASSETS_DRAWN = 20
_POINTS = 1500


def margin_history(assessment: Assessment) -> Markup | None:
    """The system margin, above one band of states for each of the worst assets."""
    background, end = assessment.background, assessment.as_of
    histories = {a.tag: h for a in assessment.assets if (h := background.asset_histories.get(a.tag))}
    histories = dict(list(histories.items())[:_ASSETS_DRAWN])
    if not histories or end is None:
        return None
    start = min(history[0].time for history in histories.values())
    end += max((end - start) / 100, timedelta(hours=6))  # so that a change on the last day shows
    system = assessment.system if background.system_history else None
    assets_height = 0.35 + 0.24 * len(histories)
    heights = [1.9, assets_height] if system else [assets_height]
    with new_figure(sum(heights) + 0.7) as figure:
        rows = figure.subplots(len(heights), sharex=True, height_ratios=heights, squeeze=False)[:, 0]
        if system:
            draw_margin(rows[0], [*background.system_history, (end, system.margin)], system.healthy_margin)
        for row, history in enumerate(histories.values()):
            for state, spans in _bands(history, start, end).items():
                rows[-1].broken_barh(spans, (row - 0.36, 0.72), color=STATE_INKS[state], linewidth=0)
        rows[-1].set_yticks(range(len(histories)), [printable(tag, 24) for tag in histories])
        rows[-1].set(xlim=(start, end), ylim=(len(histories) - 0.5, -0.5))
        date_axis(rows[-1])
        key = [Patch(color=colour, label=state) for state, colour in STATE_INKS.items()]
        figure.legend(handles=key, loc="outside lower center", ncols=len(key))
        return as_svg(figure, "Margin and states over time")


def _bands(history: Sequence[Change], start: datetime, end: datetime) -> dict[str, list[tuple[float, float]]]:
    """Spans by state, worst drawn last. Spans of one state too close to tell apart are joined."""
    edges = date2num([start, *(change.time for change in history), end])
    gap = (edges[-1] - edges[0]) / _POINTS
    bands: dict[str, list[tuple[float, float]]] = {state: [] for state in reversed(STATE_INKS)}
    for state, left, right in zip(["unknown", *(c.state for c in history)], edges[:-1], edges[1:], strict=True):
        spans = bands[state]
        if spans and left - sum(spans[-1]) < gap:
            left = spans.pop()[0]
        spans.append((left, max(right - left, gap)))
    return bands


def faults_by_month(counts: Mapping[str, int]) -> Markup | None:
    if len(counts) < 3:
        return None
    with new_figure(2.0) as figure:
        axes = figure.subplots()
        middles = date2num([datetime.fromisoformat(f"{month}-15") for month in counts])
        axes.bar(middles, list(counts.values()), width=24, color=ACCENT)
        axes.set(ylabel="records with a fault")
        axes.yaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]
        axes.grid(axis="y")
        date_axis(axes)
        return as_svg(figure, "Records that report a fault, by month")
