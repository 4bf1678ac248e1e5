"""A whole study: the risk profile, rankings over time, details and outages to try."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields, replace

import numpy as np

from erkb.core.errors import Code, InputError
from erkb.core.wording import worded
from erkb.faulttree.diagram import Floats
from erkb.risk import lives
from erkb.risk.course import cases_between, known_part, risks_of, running_total
from erkb.risk.estimate import Estimate
from erkb.risk.importance import Measures, all_measures
from erkb.risk.model import Case, RiskModel
from erkb.risk.outages import what_if
from erkb.risk.result import ImportanceSeries, Point, RiskResult
from erkb.risk.study import Study
from erkb.risk.timeline import configurations
from erkb.risk.zones import Actions, allowed_hours, detail, zone_of

Outage = tuple[str | Sequence[str], float, float]


def run_study(study: Study, outages: Iterable[Outage], common_causes: bool, actions: Actions) -> RiskResult:
    study, estimates = _with_estimates(study)
    file, model = study.file, RiskModel(study, common_causes)
    grid = np.union1d(np.arange(0, file.horizon_hours, file.step_hours), file.detail_hours)
    with study.blamed():
        cases = list(cases_between(model, study.changes, grid, 0, file.horizon_hours))
        profile = _profile(cases, RiskModel(study, common_causes=False))
        known = [point for point in profile if not np.isnan(point.risk)]
        wanted = [next(p for p in profile if p.hour == hour) for hour in file.detail_hours] or known[-1:]
        at = (
            (replace(cases[p.configuration - 1], hours=np.array([p.hour])), p.configuration)
            for p in wanted
            if p in known
        )
        return RiskResult(
            name=file.name or study.path.stem,
            unit="per year" if study.events_of[None] else "probability",
            accuracy=_accuracy(model),
            limits=file.limits or (),
            cumulative_limit=file.cumulative_limit,
            configurations=tuple({name: s.out or s.duty for name, s in c.configuration.items()} for c in cases),
            profile=profile,
            importance=_rankings(cases),
            details=tuple(detail(case, number, actions) for case, number in at),
            what_if=tuple(what_if(model, *outage) for outage in outages),
            estimates=estimates,
            notes=tuple(_notes(model, profile)),
        )


def _with_estimates(study: Study) -> tuple[Study, dict[str, dict[str, Estimate]]]:
    spans, found, events = list(configurations(study.file.components, study.changes)), {}, []
    for event in study.file.events:
        if (seen := event.observed) is not None:
            with study.blamed(f'event "{event.name}"'):
                if seen == "history":
                    remedy = worded("write in what was observed, or use the command erkb risk.", "give --records.")
                    raise InputError(Code.STUDY, "it is estimated from a history, and there is none.", remedy)
                seen = lives.observed_in(event, spans, study.file.horizon_hours) if seen == "timeline" else seen
                found[event.name] = dict(lives.estimates(event, seen))
        events.append(event.model_copy(update={name: e.value for name, e in found.get(event.name, {}).items()}))
    return replace(study, file=study.file.model_copy(update={"events": tuple(events)})), found


def _profile(cases: Sequence[Case], independent: RiskModel) -> tuple[Point, ...]:
    file, points = independent.study.file, list[Point]()
    for number, case in enumerate(cases, 1):
        risk, added = risks_of(case)
        alone = replace(case, model=independent).risk if case.model.groups else risk
        total = running_total(case.hours, risk) + (points[-1].cumulative if points else 0)
        is_full = not any(status.out for status in case.configuration.values())
        points += [
            Point(
                hour=hour,
                configuration=number,
                risk=own,
                risk_independent=least,
                zone=zone_of(own, file),
                cumulative=so_far,
                allowed_hours=None if is_full else allowed_hours(extra, file),
            )
            for hour, own, least, so_far, extra in np.column_stack([case.hours, risk, alone, total, added]).tolist()
        ]
    return tuple(points)


def _rankings(cases: Sequence[Case]) -> tuple[ImportanceSeries, ...]:
    names, starts = [item.name for item in fields(Measures)], np.cumsum([0, *(len(case.hours) for case in cases)])
    series: dict[tuple[str, str], Floats] = {}
    for case, start in zip(cases, starts, strict=False):
        known, part = known_part(case)
        for kind, name, measures in all_measures(known) if known else ():
            if (kind, name) not in series:
                series[kind, name] = np.full((len(names), starts[-1]), np.nan)
            series[kind, name][:, start + part.start : start + part.stop] = [getattr(measures, n) for n in names]
    return tuple(
        ImportanceSeries(kind=k, name=n, **dict(zip(names, rows, strict=True))) for (k, n), rows in series.items()
    )


def _accuracy(model: RiskModel) -> dict[str, str]:
    risk = "exact for the given event probabilities" if model.is_exact else "approximate: the sum over minimal cut sets"
    return {
        "risk": risk,
        "importance": risk,
        "cumulative": "approximate: by trapezoids between the points",
        "allowed_hours": "approximate: with the risk held as it is then",
        "estimates": "approximate: 90% intervals; the risk uses the central values",
    }


def _notes(model: RiskModel, profile: Sequence[Point]) -> Iterator[str]:
    yield from (f"Assumed: {text}" for text in model.study.file.assumptions)
    yield from model.study.tree.notes
    if missing := sum(np.isnan(point.risk) for point in profile):
        yield (
            f"The causes' probabilities do not cover {missing} of the {len(profile)} points. There only the risk "
            "without common causes is given, which is a lower bound; "
            f"{worded('common_causes=False', '--independent')} ranks by it."
        )
    if model.study.groups and not model.groups:
        yield "Common causes are left out, so every risk is a lower bound."
    if any(change.state == "failed" for change in model.study.changes):
        for group in (group for group in model.groups if not group.causes):
            yield f'"{group.name}" has no causes, so any failure not known to be independent gets treatment 1.'
