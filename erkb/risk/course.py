"""The risk along a timeline, one configuration after another."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from erkb.faulttree.diagram import Floats
from erkb.risk import lives
from erkb.risk.model import Case, RiskModel
from erkb.risk.timeline import TimelineChange, configurations
from erkb.risk.zones import baseline


def cases_between(
    model: RiskModel, changes: Sequence[TimelineChange], grid: Floats, first: float, last: float
) -> Iterator[Case]:
    spans = [span for span in configurations(model.study.file.components, changes) if span[0] <= last]
    for (start, configuration), end in zip(spans, [*(start for start, _ in spans[1:]), last], strict=True):
        if end > first or end == last:
            start = max(start, first)
            yield Case(model, configuration, np.unique([start, *grid[(grid > start) & (grid < end)], end]))


def known_part(case: Case) -> tuple[Case | None, slice]:
    """The part of a case with every cause's probability given. A table that ends at a change stops before it."""
    causes = (cause for group in case.model.groups if group.causes_by == "hour" for cause in group.causes)
    tables = [cause.probability for cause in causes if isinstance(cause.probability, tuple)]
    first, last = max((t[0][0] for t in tables), default=0), min((t[-1][0] for t in tables), default=np.inf)
    part = slice(np.searchsorted(case.hours, first), np.searchsorted(case.hours, last, side="right"))
    if not len(hours := case.hours[part]) or case.hours[0] == last:
        return None, part
    return (case if len(hours) == len(case.hours) else replace(case, hours=hours)), part


def risks_of(case: Case) -> tuple[Floats, Floats]:
    """The risk, and how far that is above the risk with nothing out."""
    (known, part), risks = known_part(case), np.full((2, len(case.hours)), np.nan)
    if known:
        risks[:, part] = known.risk, known.risk - baseline(known)
    return risks[0], risks[1]


def running_total(hours: Floats, risk: Floats) -> Floats:
    return np.append(0, np.cumsum(np.diff(hours) * (risk[1:] + risk[:-1]) / 2)) / lives.HOURS_A_YEAR
