"""What the report's history shows, worked out for its templates."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from erkb.history.events import Job
from erkb.history.lives import Life
from erkb.history.result import History, Tally
from erkb.report.drawing import history_plots

_BARS = 8
_COMPONENT_LIVES, _SUBSYSTEM_LIVES = 10, 6


@dataclass(frozen=True)
class Bar:
    """`name` is None for those that have none. `running` is the share of the total up to and with this bar."""

    name: str | None
    value: float
    running: float
    tally: Tally


@dataclass(frozen=True)
class Pareto:
    """`column` is the one of events.csv that names the bars. `rest` is the amount that no bar shows."""

    column: str
    measure: str
    bars: tuple[Bar, ...]
    rest: float


@dataclass(frozen=True)
class HistoryView:
    paretos: dict[tuple[str, str], Pareto]
    lives: list[tuple[str, Life, Tally]]
    cumulative: Markup | None
    survival: Markup | None


def history_view(history: History, events: Sequence[Job]) -> HistoryView:
    groups: dict[str, Mapping[str | None, Tally]] = {
        "asset": {asset.tag: asset for asset in history.assets},
        "subsystem": {subsystem.name: subsystem for subsystem in history.subsystems},
        "failure_mode": {mode.name: mode for mode in history.failure_modes},
    }
    charts = (_pareto(column, measure, own) for column, own in groups.items() for measure in ("failures", "cost"))
    components = [(c.label, c.life, c) for c in history.components if c.life]
    components.sort(key=lambda row: row[1].pattern != "wear-out")
    subsystems = [(f"{s.name}, any part", s.life, s) for s in history.subsystems if s.life]
    lives: list[tuple[str, Life, Tally]] = [*components[:_COMPONENT_LIVES], *subsystems[:_SUBSYSTEM_LIVES]]
    return HistoryView(
        paretos={(chart.column, chart.measure): chart for chart in charts if any(bar.name for bar in chart.bars)},
        lives=lives,
        cumulative=history_plots.cumulative_events(history, events),
        survival=history_plots.survival({name: life for name, life, _ in lives}),
    )


def _pareto(column: str, measure: str, tallies: Mapping[str | None, Tally]) -> Pareto:
    values = {name: value for name, tally in tallies.items() if (value := getattr(tally, measure) or 0) > 0}
    named = sorted(filter(None, values), key=lambda name: -values[name])
    named = named if len(named) <= _BARS + 2 else named[:_BARS]
    bars, whole, running = [], sum(values.values()), 0.0
    for name in (*named, *([None] if None in values else [])):
        running += values[name]
        bars.append(Bar(name, values[name], running / whole, tallies[name]))
    return Pareto(column, measure, tuple(bars), whole - running)
