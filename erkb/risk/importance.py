"""Importance measures of events, groups and components, in one configuration."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from erkb.faulttree.diagram import Floats
from erkb.risk.groups import TREATMENT_1
from erkb.risk.model import Case
from erkb.risk.schema import INDEPENDENT, UNCONFIRMED
from erkb.risk.timeline import Status

_CANCELLATION = 1e-6  # below this share of the risk, a difference has lost too many digits


@dataclass(frozen=True)
class Measures:
    """NaN where a measure has no meaning, such as the RAW of what is already out."""

    fussell_vesely: Floats
    raw: Floats
    rrw: Floats
    birnbaum: Floats


def _ratio(above: Floats, below: Floats) -> Floats:
    with np.errstate(divide="ignore", invalid="ignore"):
        return above / below


def _extremes(case: Case, columns: list[int]) -> tuple[Floats, Floats]:
    """The risk with these events impossible, and certain."""
    if len(columns) == 1 and case.slopes is not None:
        value, slope = case.values[:, columns[0]], case.slopes[:, columns[0]]
        if not ((least := case.risk - value * slope) < _CANCELLATION * case.risk).any():
            return least, case.risk + (1 - value) * slope
    return (case.risk_with(columns, 0), case.risk_with(columns, 1)) if columns else (case.risk, case.risk)


def _measures(case: Case, least: Floats, most: Floats) -> Measures:
    return Measures(1 - _ratio(least, case.risk), _ratio(most, case.risk), _ratio(case.risk, least), most - least)


def _events(case: Case, component: str) -> list[str]:
    return [event.name for event in case.model.study.events_of[component]]


def _is_grouped(case: Case, component: str) -> bool:
    return not case.model.members.isdisjoint(_events(case, component))


def risk_if_out(case: Case, component: str, cause: str = INDEPENDENT) -> Floats:
    """The hybrid method: the component is taken out, and its groups are updated for the cause."""
    columns = case.columns(_events(case, component))
    has_own_event = any(event.mode == "maintenance" for event in case.model.study.events_of[component])
    if len(columns) == 1 and not _is_grouped(case, component) and not has_own_event:
        return _extremes(case, columns)[1]
    return case.changed(component, out="maintenance" if cause == INDEPENDENT else "failed", cause=cause).risk


def risk_if_restored(case: Case, components: list[str]) -> Floats:
    """With these as good as new at each hour, in the states that they last had."""
    # A clock that starts at the hour itself stays at 0.
    new = {name: Status(case.configuration[name].duty, since=case.hours) for name in components}
    return replace(case, configuration={**case.configuration, **new}).risk


def all_measures(case: Case) -> Iterator[tuple[str, str, Measures]]:
    """Each with its kind and name."""
    unknown = np.full(len(case.hours), np.nan)
    for name, status in case.configuration.items():
        if status.out:
            yield (
                "component",
                name,
                Measures(unknown, unknown, _ratio(case.risk, risk_if_restored(case, [name])), unknown),
            )
        else:
            least = _extremes(case, case.columns(_events(case, name)))[0]
            yield "component", name, _measures(case, least, risk_if_out(case, name))
    for group in case.model.groups:
        yield "group", group.name, _measures(case, *_extremes(case, case.columns(group.members, own=False)))
    initiating = {event.name for event in case.model.study.events_of[None]}
    for column, name in enumerate(case.tree.events):
        if name not in case.fixed:
            found = _measures(case, *_extremes(case, [column]))
            yield "event", name, replace(found, raw=unknown) if name in initiating else found


def raw_by_method(case: Case, component: str) -> dict[str, Floats]:
    """The hybrid method for each reason that it could be out, and the three methods that the paper compares."""
    events = _events(case, component)
    groups = [state for state in case.group_states.values() if not set(events).isdisjoint(state.group.members)]
    risks = {"direct": case.risk_with(case.columns(events, shared=False), 1), "option_1": risk_if_out(case, component)}
    if not groups:
        return {method: _ratio(risk, case.risk) for method, risk in risks.items()}
    totals = {member: state.total for state in groups for member in state.group.members}
    own = sum(totals.get(event, case.as_if_possible[event]) for event in events)
    share = case.risk - case.risk_with(case.columns(events), 0)
    risks["balancing"] = case.risk + share * _ratio(1 - own, own)  # type: ignore[arg-type, operator]
    values = case.values.copy()
    for event in events:
        columns = case.columns([event])
        values[:, columns] = _ratio(values[:, columns], totals[event][:, None]) if event in totals else 1
    risks["nureg_cr_5485"] = case.risk_of(values)
    causes = [cause for state in groups if state.group.treatment != "engineering" for cause in state.causes]
    reasons = {f"option_2_{cause}": cause for cause in causes} | ({"option_3": UNCONFIRMED} if causes else {})
    risks |= {name: risk_if_out(case, component, why) for name, why in (reasons | {"treatment_1": TREATMENT_1}).items()}
    return {method: _ratio(risk, case.risk) for method, risk in risks.items()}
