"""The assessment report's plots."""

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from typing import Any

from markupsafe import Markup
from matplotlib.dates import date2num
from matplotlib.patches import Patch

from erkb.assessment.result import Assessment, SystemState
from erkb.history.events import Job
from erkb.report.drawing.figure import as_svg, date_axis, new_figure, printable
from erkb.report.drawing.margin_plots import draw_margin
from erkb.report.drawing.style import ACCENT, INK, STATE_INKS

_ASSETS_DRAWN = 20
_GROUPS_DRAWN = 6
_POINTS = 1500
# Worst first, and in colours that no asset's state has.
_GROUP_INKS = {"lost": INK, "no_backup": "#7a4fb5", "reduced": "#c9b3e8", "intact": "#dbe7f5"}
_GROUP_LABELS = {"lost": "group lost", "no_backup": "no backup", "reduced": "less backup", "intact": "all available"}

_History = Sequence[tuple[datetime, str]]


def margin_history(assessment: Assessment) -> Markup | None:
    """The system margin, above a band for each redundant group and one of states for each of the worst assets."""
    background, end = assessment.background, assessment.as_of
    histories = {a.tag: h for a in assessment.assets if (h := background.asset_histories.get(a.tag))}
    histories = dict(list(histories.items())[:_ASSETS_DRAWN])
    if not histories or end is None:
        return None
    start = min(history[0].time for history in histories.values())
    end += max((end - start) / 100, timedelta(hours=6))  # so that a change on the last day shows
    system = assessment.system if background.system_history else None
    groups = _group_histories(assessment.system)
    heights = [1.9] if system else []
    heights += [0.35 + 0.24 * len(bands) for bands in (groups, histories) if bands]
    with new_figure(sum(heights) + 0.7) as figure:
        rows = figure.subplots(len(heights), sharex=True, height_ratios=heights, squeeze=False)[:, 0]
        if system:
            draw_margin(rows[0], [*background.system_history, (end, system.margin)], system.healthy_margin)
        states = {tag: [(change.time, str(change.state)) for change in own] for tag, own in histories.items()}
        _draw_bands(rows[-1], states, STATE_INKS, start, end)
        key = [Patch(color=colour, label=state) for state, colour in STATE_INKS.items()]
        key += _mark_events(rows[-1], list(states), background.jobs)
        if groups:
            _draw_bands(rows[-2], groups, _GROUP_INKS, start, end)
            key += [Patch(color=colour, label=_GROUP_LABELS[status]) for status, colour in _GROUP_INKS.items()]
        date_axis(rows[-1])
        figure.legend(handles=key, loc="outside lower center", ncols=len(key), columnspacing=1.2, handlelength=1.2)
        return as_svg(figure, "Margin and states over time")


def _mark_events(axes: Any, tags: Sequence[str], jobs: Sequence[Job]) -> list[Any]:
    """An order that was closed with no finish date has no length, and would otherwise leave no trace."""
    rows = {tag: row for row, tag in enumerate(tags)}
    marks = sorted(
        {(job.time.date(), rows[job.asset]) for job in jobs if job.kind == "failure" and job.time and job.asset in rows}
    )
    if not 0 < len(marks) <= _POINTS:
        return []
    days, places = zip(*marks, strict=True)
    return list(axes.plot(date2num(days), places, "|", color=INK, markersize=5, label="event"))


def _group_histories(system: SystemState | None) -> dict[str, list[tuple[datetime, str]]]:
    """Those that were ever short of a member, worst now first."""
    if system is None:
        return {}
    histories: dict[str, list[tuple[datetime, str]]] = {group.name: [] for group in system.redundancy}
    for change in system.redundancy_history or ():
        histories[change.group].append((change.time, change.status))
    return dict([(name, history) for name, history in histories.items() if history][:_GROUPS_DRAWN])


def _draw_bands(
    axes: Any, histories: Mapping[str, _History], inks: Mapping[str, str], start: datetime, end: datetime
) -> None:
    """`inks` are worst first, and the last is of the state in which a history begins."""
    for row, history in enumerate(histories.values()):
        for state, spans in _bands(history, list(inks), start, end).items():
            axes.broken_barh(spans, (row - 0.36, 0.72), color=inks[state], linewidth=0)
    axes.set_yticks(range(len(histories)), [printable(name, 24) for name in histories])
    axes.set(xlim=(start, end), ylim=(len(histories) - 0.5, -0.5))


def _bands(
    history: _History, states: Sequence[str], start: datetime, end: datetime
) -> dict[str, list[tuple[float, float]]]:
    """Spans by state, worst drawn last. Spans of one state too close to tell apart are joined."""
    edges = date2num([start, *(max(time, start) for time, _ in history), end])
    gap = (edges[-1] - edges[0]) / _POINTS
    bands: dict[str, list[tuple[float, float]]] = {state: [] for state in reversed(states)}
    for state, left, right in zip([states[-1], *(state for _, state in history)], edges[:-1], edges[1:], strict=True):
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
