"""The history as rows. `tables.py` names the columns."""

from collections.abc import Iterable, Iterator
from typing import Any

from erkb.history.events import Job
from erkb.history.lives import Life
from erkb.history.result import History, Rates, Tally

_TEXT_SHOWN = 500


def event_rows(jobs: Iterable[Job]) -> Iterator[tuple[Any, ...]]:
    for e in (job for job in jobs if job.kind == "failure"):
        yield (
            *(e.record, e.asset, e.time, e.subsystem, e.component, e.failure_mode, e.cost, e.condition, e.stopped),
            *(e.downtime_hours, e.labour_hours, "; ".join(e.repeats) or None, e.text[:_TEXT_SHOWN]),
        )


def other_work_rows(jobs: Iterable[Job]) -> Iterator[tuple[Any, ...]]:
    for job in (job for job in jobs if job.kind != "failure"):
        yield (
            *(job.record, job.asset, job.time, job.subsystem, job.component, job.kind == "planned", job.cost),
            *(job.downtime_hours, job.labour_hours, job.text[:_TEXT_SHOWN]),
        )


def history_rows(history: History) -> Iterator[tuple[Any, ...]]:
    for asset in history.assets:
        yield "asset", asset.tag, None, *_figures(asset, asset, None)
    for subsystem in history.subsystems:
        yield "subsystem", subsystem.name, subsystem.name, *_figures(subsystem, subsystem, subsystem.life)
    for component in history.components:
        yield "component", component.name, component.subsystem, *_figures(component, Rates(), component.life)
    for mode in history.failure_modes:
        yield "failure mode", mode.name, None, *_figures(mode, Rates(), None)


def _figures(tally: Tally, rates: Rates, life: Life | None) -> tuple[Any, ...]:
    return (
        *(tally.failures, tally.cost, tally.planned_cost, tally.downtime_hours, tally.labour_hours),
        *(rates.observed_days, rates.failures_per_year, rates.mtbf_days, *(rates.mtbf_interval or (None, None))),
        *(estimate and estimate.value for estimate in (rates.mttr_hours, rates.availability)),
        *(rates.trend, rates.trend_test and rates.trend_test.beta.value),
        *((life.shape.value, life.scale_days.value, life.b10_days, life.pattern) if life else (None,) * 4),
    )
