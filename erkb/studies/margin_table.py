"""A system's margin from a table of its events' margins, with no records."""

from dataclasses import dataclass
from datetime import datetime
from functools import partial
from pathlib import Path

import numpy as np

from erkb.assessment.outlook import Outlook, Trend, outlook_for
from erkb.assessment.result import ImportanceHistory, SetMargin
from erkb.assessment.systems.margin import importance_history
from erkb.core.dates import DateOrder
from erkb.core.errors import Code, InputError, choices
from erkb.core.names import squashed
from erkb.core.table import open_named
from erkb.diagnosis.policy import Forecasting
from erkb.faulttree.compiler import compiled
from erkb.faulttree.diagram import Floats
from erkb.faulttree.tree import FaultTree
from erkb.margin.path_sets import healthiest_path_sets
from erkb.margin.system import Metric, Sets, importance, lowest_cut_sets, restoration_gain, system_margin
from erkb.records.readings import Series, moment, seconds
from erkb.records.readings.gaps import Gaps
from erkb.records.readings.rules import ReadingRules
from erkb.records.readings.table import ValueTable

_COLUMNS = {
    "event": ("event", "basic event", "name", "tag", "asset"),
    "margin": ("margin", "value"),
}
_EXTRAS = {"rate": "rate", "restorationdays": "restoration"}  # by squashed heading


@dataclass(frozen=True)
class MarginTable:
    """`series` has a single time, 0, if the table has no time column."""

    series: dict[str, Series]
    is_history: bool
    rates: dict[str, float]
    restoration_days: dict[str, float]
    notes: list[str]


@dataclass(frozen=True, kw_only=True)
class MarginStudy:
    margin: float
    healthy_margin: float
    sets: str
    metric: str
    importance: dict[str, float]
    gain: dict[str, float]
    margins: dict[str, float]
    lowest_cut_sets: tuple[SetMargin, ...]
    healthiest_path_sets: tuple[SetMargin, ...]
    history: tuple[tuple[datetime, float], ...]
    importance_history: ImportanceHistory | None
    outlook: Outlook | None
    notes: list[str]

    @property
    def ranked(self) -> list[str]:
        """The events that matter now, by gain and then by importance."""
        mattering = (event for event in self.margins if self.gain[event] > 0 or self.importance[event] > 0)
        return sorted(mattering, key=lambda event: (-round(self.gain[event], 9), -self.importance[event]))


def read_margins(
    path: Path, tree: FaultTree, missing: float | None, order: DateOrder | None, rules: ReadingRules
) -> MarginTable:
    open_named(path, _COLUMNS, required=list(_COLUMNS))  # for its message, if one is missing
    # Beside a margin, a status such as "Bad" is the event's, and not the figure's.
    quality = rules.quality.model_copy(update={"status_columns": ()})
    rules = rules.model_copy(update={"name": _COLUMNS["event"], "value": _COLUMNS["margin"], "quality": quality})
    table, gaps = ValueTable(path, rules, (), order, needs_time=False), Gaps()
    columns = {_EXTRAS[squashed(column)]: column for column in table.columns if squashed(column) in _EXTRAS}
    points: dict[str, dict[float, float]] = {}
    extras: dict[str, dict[str, tuple[float, float]]] = {"rate": {}, "restoration": {}}
    for cell in table:
        event, row = cell.name, cell.row
        if gaps.add_if_doubted(event, cell):
            continue
        margin, when = table.numbers.require(row, cell.column, 0, 1), seconds(cell.time or moment(0))
        if points.setdefault(event, {}).setdefault(when, margin) != margin:
            raise table.source.error(row, cell.column, f'"{event}" already has another margin.', "remove one of them.")
        for role, latest in extras.items():
            if row.get(columns.get(role)):
                value = table.numbers.require(row, columns[role], 0 if role == "restoration" else -np.inf)
                if value in rules.no_data:
                    gaps.add("they are codes for no data", f"{event} {role}", f"{value:g}")
                else:
                    latest[event] = max(latest.get(event, (-np.inf, 0)), (when, value))

    notes = [*table.notes, *gaps.notes("Figures")]
    if extra := points.keys() - set(tree.events):
        notes.append(f"Not basic events under the top gate, so unused: {choices('', extra)}.")
    if absent := [event for event in tree.events if event not in points]:
        if missing is None or len(absent) == len(tree.events):
            remedy = "add rows for them, or say what to assume with --missing."
            kind = "margin of good quality" if gaps.counts else "margin"
            raise InputError(Code.VALUE, f"it has no {kind} for {choices('', absent)}.", remedy, path)
        notes.append(f"Margin {missing:g} is assumed for {choices('', absent)}.")
        points |= {event: {min(min(own) for own in points.values()): missing} for event in absent}
    series = {event: Series(*np.array(sorted(points[event].items())).T) for event in tree.events}
    rates, restoration = ({event: value for event, (_, value) in latest.items()} for latest in extras.values())
    return MarginTable(series, bool(table.layout.times), rates, restoration, notes)


def study(
    tree: FaultTree, table: MarginTable, sets: Sets, metric: Metric, listed: int, settings: Forecasting
) -> MarginStudy:
    """The figures are for the latest time. A history starts once every event has a margin."""
    tree.require_coherent("a margin")
    times = np.unique(np.concatenate([[], *(series.times for series in table.series.values())]))
    rows = np.stack([table.series[event].at(times) for event in tree.events], axis=1)
    known = ~np.isnan(rows).any(axis=1)
    times, rows = times[known], rows[known]
    now, rates = rows[-1], _rates(tree, table) if metric == "trajectory" else None
    margin_of = partial(system_margin, tree, sets=sets, metric=metric, rates=rates)
    slopes = dict(zip(tree.events, importance(tree, now, sets=sets, metric=metric, rates=rates).tolist(), strict=True))
    gains = restoration_gain(tree, now, sets=sets, metric=metric, rates=rates)
    cut_sets = lowest_cut_sets(tree, now, listed, metric="manhattan" if metric == "manhattan" else "euclidean")
    path_sets = healthiest_path_sets(tree, now, listed) if sets == "path" or compiled(tree).is_at_hand else []

    history: tuple[tuple[datetime, float], ...] = ()
    over_time, outlook = None, None
    if len(times) > 1:
        moments = list(map(moment, times))
        history = tuple(zip(moments, margin_of(rows).tolist(), strict=True))
    if len(times) > 1 and sets == "cut" and metric != "trajectory":
        over_time = importance_history(tree, moments, rows, metric)
        trends = [Trend(event, (n,), table.series[event]) for n, event in enumerate(tree.events)]
        outlook = outlook_for(trends, times[-1], np.ones_like(now), margin_of, slopes, table.restoration_days, settings)
    elif history:
        table.notes.append("A forecast needs cut sets and the Euclidean or Manhattan metric, so there is none.")
    return MarginStudy(
        margin=float(margin_of(now)),
        healthy_margin=float(margin_of(np.ones_like(now))),
        sets=sets,
        metric=metric,
        importance=slopes,
        gain=dict(zip(tree.events, gains.tolist(), strict=True)),
        margins=dict(zip(tree.events, now.tolist(), strict=True)),
        lowest_cut_sets=tuple(SetMargin(events, margin) for margin, events in cut_sets),
        healthiest_path_sets=tuple(SetMargin(events, margin) for margin, events in path_sets),
        history=history,
        importance_history=over_time,
        outlook=outlook,
        notes=table.notes,
    )


def _rates(tree: FaultTree, table: MarginTable) -> Floats:
    """From the rate column, or else the slope of each event's history."""
    rates = []
    for event in tree.events:
        series = table.series[event]
        if event not in table.rates and not table.is_history:
            raise InputError(Code.VALUE, f'there is no rate for "{event}".', "add a rate column, or a time column.")
        fitted = (
            np.polyfit((series.times - series.times[0]) / 86_400, series.values, 1)[0] if len(series.times) > 1 else 0
        )
        rates.append(table.rates.get(event, round(fitted, 12)))
    return np.array(rates)
