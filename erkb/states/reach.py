"""Question 3: how far does a fault reach? A part that fails is not an asset that fails."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from erkb.core.extraction import Finding
from erkb.core.names import name_words
from erkb.diagnosis.evidence import Place
from erkb.plant.fleet import Fleet
from erkb.states.statement import Judged

_CAUSE_REACH = 80  # characters
_CLAUSE_END = re.compile(r"[.,;\n]| (?:and|but) ")
_ANSWERS = {
    "itself": "it is said of the asset itself",
    "output": "it is what the asset delivers",
    "needed": "the part is needed for a function",
    "supporting": "the part only supports a function",
    "quantity": "it is a reading, and not the function itself",
    "cosmetic": "the part only indicates, labels or covers",
    "unknown": "the part is of no known class",
}


def judge_reach(statements: Sequence[Judged], text: str, fleet: Fleet) -> None:
    stoppages: dict[str, list[Judged]] = {}  # by the noun for what stopped
    for statement in statements:
        for word in _words_of(statement, fleet) if statement.condition in fleet.states.stoppages else ():
            stoppages.setdefault(word, []).append(statement)
    stopped = set(stoppages)
    for n, statement in enumerate(statements):
        finding, place = statement.item, statement.place
        if not (statement.counts and place and isinstance(finding, Finding)):
            continue
        statement.state = finding.state
        if not statement.is_fault:
            continue
        if _is_demanded(statement, finding, place, stopped, fleet):
            statement.set_aside(reach="nowhere: something else demanded the trip")
            _excuse([*statement.causes, *_rest_of_sentence(statements, n, text)])
            for leader in _leaders(statement, stoppages, fleet):
                leader.set_aside(reach="nowhere: it is what demanded the trip")
            continue
        _judge_fault(statement, finding, place, fleet)


def _judge_fault(statement: Judged, finding: Finding, place: Place, fleet: Fleet) -> None:
    if place.role == "cosmetic" and finding.condition in fleet.states.always_count:
        place = statement.place = replace(place, role="supporting", counts=True)
    is_one_of_several = finding.one_of_several and (not place.is_asset or finding.tie == "column")
    statement.note(reach="the part is one of several" if is_one_of_several else _ANSWERS[place.role])
    if finding.conjecture or _is_only_nearby(finding):
        statement.state = "suspect"
    elif statement.is_doubtful:
        statement.state, statement.doubt = "suspect", f'The words "{statement.span.text}" may have been misread.'
    elif finding.state == "failed" and (is_one_of_several or not _stops_the_asset(finding, place, fleet)):
        statement.state = "degraded" if place.counts else finding.state
        if place.role == "unknown":
            statement.doubt = f'It is not known whether the asset can work without its "{place.name}".'


def _rest_of_sentence(statements: Sequence[Judged], trip: int, text: str) -> list[Judged]:
    """The faults named straight after a trip, as in "tripped on a grid fault"."""
    end = statements[trip].span.end
    near = (s for s in statements[trip + 1 : trip + 3] if s.is_fault and s.span.start - end < _CAUSE_REACH)
    return [s for s in near if s.kind != "function" and not _CLAUSE_END.search(text, end, s.span.start)]


def _leaders(trip: Judged, stoppages: dict[str, list[Judged]], fleet: Fleet) -> Iterator[Judged]:
    """The reactor of "turbine tripped with the reactor", which would else be taken for a part of the turbine."""
    for kind in _words_of(trip, fleet):
        for word in fleet.states.trips_with.get(kind, ()):
            taken = stoppages.pop(word, ())
            yield from (s for s in taken if s.counts and s.place and not s.place.is_asset and s.item.tie != "named")


def _excuse(causes: Sequence[Judged | Place]) -> None:
    """What demanded a trip is no fault of the thing that tripped, unless it is in one of its own parts."""
    for cause in causes:
        if (
            isinstance(cause, Judged)
            and cause.place
            and cause.item.tie != "named"
            and (cause.place.is_whole or cause.place.role == "unknown")
        ):
            cause.set_aside(reach="nowhere: it is what demanded the trip")


def _is_only_nearby(finding: Finding) -> bool:
    """Oil found next to a pump may not be the pump's."""
    if finding.location != "near" or finding.where is None or finding.subject is None:
        return False
    return (
        finding.where.overlaps(finding.subject)
        and (finding.component is None or finding.substance is not None)
        and finding.tie != "column"
    )


def _stops_the_asset(finding: Finding, place: Place, fleet: Fleet) -> bool:
    if place.role == "output":
        return finding.kind == "function"
    # Nobody tags out a hose alone: the machine named with it is out too.
    return place.role in ("itself", "needed") or (place.role == "unknown" and finding.condition in fleet.states.outages)


def _words_of(statement: Judged, fleet: Fleet) -> set[str]:
    """The nouns for the thing that a statement is about."""
    if statement.place and statement.place.is_asset:
        return set(fleet.parts_of(statement.place.asset).kinds)
    return set(name_words(statement.item.component or "")[-1:])


def _is_demanded(statement: Judged, finding: Finding, place: Place, stopped: set[str], fleet: Fleet) -> bool:
    """A turbine trips with its reactor, and a breaker to clear a fault. Neither is its own fault."""
    policy = fleet.states
    if finding.condition not in policy.stoppages or finding.is_set("state"):
        return False
    if finding.demanded:
        return True
    causes = [cause for cause in statement.causes if isinstance(cause, Judged)]
    if any(cause.place and cause.place.asset == place.asset and cause.item.tie == "named" for cause in causes):
        return False
    for cause in causes:
        is_elsewhere = cause.item.tie in ("named", "other") and cause.item.asset != place.asset
        words = set(name_words(" ".join((cause.item.component or "", *cause.item.context))))
        if (is_elsewhere and cause.condition in policy.stoppages) or words & policy.outside_causes:
            return True
    leaders = [policy.trips_with[kind] for kind in _words_of(statement, fleet) if kind in policy.trips_with]
    is_caused_elsewhere = any(cause.item.asset not in (None, place.asset) for cause in causes)
    return any(leader & stopped or is_caused_elsewhere for leader in leaders)
