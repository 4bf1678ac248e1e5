"""An outage to try: what it adds to the risk, whether that is acceptable, and how long it could last."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from math import inf

import numpy as np

from erkb.core.errors import Code, InputError, choices
from erkb.faulttree.diagram import Floats
from erkb.risk.course import cases_between, risks_of, running_total
from erkb.risk.model import RiskModel
from erkb.risk.result import Bound, WhatIf
from erkb.risk.schema import StudyFile
from erkb.risk.timeline import TimelineChange, with_outage
from erkb.risk.zones import zone_of

_STEPS = 100


@dataclass(frozen=True)
class _Course:
    """The risk with the outage, and the cumulative risk that it has added to the timeline's own by each hour."""

    hours: Floats
    risk: Floats
    added: Floats


def what_if(model: RiskModel, names: str | Sequence[str], start: float, end: float) -> WhatIf:
    study, names = model.study, (names,) if isinstance(names, str) else tuple(names)
    if not 0 <= start < end <= study.file.horizon_hours or not set(names) <= study.components.keys():
        remedy = f"name some of {choices('', study.components)}, and two rising hours within the horizon."
        raise InputError(
            Code.ARGUMENT, f"{'+'.join(names)} cannot be out from {start:g} to {end:g}.", remedy, place="outage"
        )
    grid = np.linspace(start, end, _STEPS + 1)
    course, limit = _course(model, names, grid), study.file.cumulative_limit
    peak, added = float(course.risk.max()), float(course.added[-1])
    acceptable, allowed_hours, bound = None, None, None
    if limit or study.file.limits:
        last, bound = _last_hour_allowed(course, study.file)
        if bound != "unknown_risk":
            acceptable = bound == "horizon"
        if acceptable and end < study.file.horizon_hours:
            last, bound = _if_prolonged(model, names, grid)
        allowed_hours = last - start
    return WhatIf(
        components=names,
        start=start,
        end=end,
        peak_risk=peak,
        zone=zone_of(peak, study.file),
        added_cumulative=added,
        within_limit=None if limit is None or np.isnan(added) else added <= limit,
        acceptable=acceptable,
        allowed_hours=allowed_hours,
        limited_by=bound,
    )


def _course(model: RiskModel, names: Sequence[str], grid: Floats) -> _Course:
    """With these components out from the first hour of the grid to its last."""
    study, start, end = model.study, float(grid[0]), float(grid[-1])

    def along(timeline: Sequence[TimelineChange]) -> tuple[Floats, Floats]:
        cases = [case for case in cases_between(model, timeline, grid, start, end) if len(case.hours) > 1]
        return np.concatenate([case.hours for case in cases]), np.concatenate([risks_of(case)[0] for case in cases])

    changes = study.changes
    for name in names:
        out = TimelineChange(start, name, "maintenance")
        changes = with_outage(changes, start, end, out, study.components[name].state)
    hours, risk = along(changes)
    usual_hours, usual_risk = along(study.changes)
    usual_total = np.interp(hours, usual_hours, running_total(usual_hours, usual_risk))
    return _Course(hours, risk, running_total(hours, risk) - usual_total)


def _if_prolonged(model: RiskModel, names: Sequence[str], grid: Floats) -> tuple[float, Bound]:
    file = model.study.file
    later = np.linspace(grid[-1], file.horizon_hours, _STEPS + 1)
    # The study's numbers may be impossible for a longer outage. That must not refuse the one that was asked about.
    with suppress(InputError):
        return _last_hour_allowed(_course(model, names, np.union1d(grid, later)), file)
    return float(grid[-1]), "unknown_risk"


def _last_hour_allowed(course: _Course, file: StudyFile) -> tuple[float, Bound]:
    """When the course first meets a limit or ceases to be known; "horizon" if it runs to its end."""
    unknown = np.flatnonzero(np.isnan(course.risk) | np.isnan(course.added))
    ends: dict[Bound, float] = {
        "red": first_reached(course.hours, course.risk, file.limits[1] if file.limits else inf),
        "cumulative_limit": first_reached(course.hours, course.added, file.cumulative_limit or inf),
    }
    bound = min(ends, key=ends.__getitem__)
    known_until = float(course.hours[max(unknown[0] - 1, 0)]) if unknown.size else inf
    if ends[bound] < inf and ends[bound] <= known_until:
        return ends[bound], bound
    return (known_until, "unknown_risk") if unknown.size else (float(course.hours[-1]), "horizon")


def first_reached(hours: Floats, values: Floats, limit: float) -> float:
    """The hour at which the values first reach the limit, in straight lines between them; infinite if never."""
    reached = np.flatnonzero(values >= limit)
    if not reached.size:
        return inf
    at = int(reached[0])
    if at == 0 or np.isnan(values[at - 1]):
        return float(hours[at])
    return float(np.interp(limit, values[at - 1 : at + 1], hours[at - 1 : at + 1]))
