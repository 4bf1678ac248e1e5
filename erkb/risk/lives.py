"""An event's probability from its component's state and clocks (Table A2), and its parameters from observation."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from erkb.core.errors import Code, InputError
from erkb.faulttree.diagram import Floats
from erkb.risk.estimate import Estimate, fit_weibull, update_probability, update_rate
from erkb.risk.schema import Event, Observed
from erkb.risk.timeline import Configuration, Status

HOURS_A_YEAR = 8760


def can_occur(event: Event, duty: str) -> bool:
    """Whether it can happen to an available component in this state."""
    if event.state or event.mode == "standby":
        return duty == (event.state or "standby")
    return {"demand": duty != "running", "maintenance": False}.get(event.mode, True)


def _waits_to_start(event: Event, duty: str) -> bool:
    return event.mode == "operation" and duty == "standby"


def _age(event: Event, status: Status) -> float:
    """A valve's leak, which can come in any state, ages in all of them."""
    any_state = event.state is None and status.duty not in ("running", "standby")
    return sum(status.clocks.values()) if any_state else status.clocks.get(status.duty, 0.0)


def age_at(event: Event, status: Status, hours: Floats) -> Floats:
    """Ts + TA: how long the component has aged towards this event. An outage stops the clocks."""
    if _waits_to_start(event, status.duty):
        return np.zeros(len(hours))
    return _age(event, status) + (np.minimum(hours, status.stopped) - status.since)


def probability(event: Event, status: Status, monitored: bool, hours: Floats, mission: float) -> Floats:
    """1 - exp(-(H(Ts + TA + Tm) - H(Ts))), as though the event can occur."""
    if event.mode in ("demand", "maintenance"):
        return np.full(len(hours), event.probability or 0.0)
    waits = _waits_to_start(event, status.duty)
    confirmed = np.full(len(hours), 0.0 if waits else _age(event, status))
    age = age_at(event, status, hours)
    confirmed = age if monitored else confirmed
    if event.scale and event.shape:
        with np.errstate(over="ignore", invalid="ignore"):
            hazard = ((age + mission) / event.scale) ** event.shape - (confirmed / event.scale) ** event.shape
        return -np.expm1(-np.nan_to_num(hazard, nan=np.inf))
    return -np.expm1(-(event.rate or 0.0) * (age + mission - confirmed))


def observed_in(event: Event, spans: Sequence[tuple[float, Configuration]], horizon: float) -> Observed:
    """A failure counts for each event that could occur in the state that the component was in."""
    if event.mode not in ("standby", "operation") or event.component is None:
        raise InputError(Code.STUDY, "a timeline shows hours in a state, and no demands.", "give the counts.")
    statuses = [(start, configuration[event.component]) for start, configuration in spans if start <= horizon]
    lives, survived, hours, age = list[float](), list[float](), 0.0, 0.0
    for (start, status), (end, following) in pairwise([*statuses, (horizon, Status("", out="maintenance"))]):
        exposed = not status.out and can_occur(event, status.duty) and not _waits_to_start(event, status.duty)
        if exposed:
            hours, age = hours + end - start, _age(event, status.at(end))
        if following.out and age:
            (lives if exposed and following.out == "failed" else survived).append(age)
            age = 0.0
    if event.shape:
        return Observed(lives=tuple(lives), survived=tuple(survived))
    return Observed(failures=len(lives), hours=hours or None)


def estimates(event: Event, seen: Observed) -> Iterator[tuple[str, Estimate]]:
    """A number that the event gives as well is the prior's mean."""
    if event.mode == "demand" and seen.demands:
        yield "probability", update_probability(seen.failures, seen.demands, event.probability)
    elif event.mode == "initiating" and seen.hours:
        yield "frequency", update_rate(seen.failures, seen.hours / HOURS_A_YEAR, event.frequency)
    elif event.mode in ("standby", "operation") and (seen.lives or event.shape):
        yield from zip(("scale", "shape"), fit_weibull(seen.lives, seen.survived), strict=True)
    elif event.mode in ("standby", "operation") and seen.hours:
        yield "rate", update_rate(seen.failures, seen.hours, event.rate)
    else:
        raise InputError(Code.STUDY, "what is observed does not suit its mode.", "give demands, hours or lives.")
