"""How one asset stands, from its ledger, with the evidence for it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from erkb.assessment.firmness import firmest_report, headline_order
from erkb.assessment.result import AssetState, Citation, ElementState, OpenCondition
from erkb.core.extraction import Span
from erkb.diagnosis.evidence import UNDATED, Evidence, Offsets, Place
from erkb.diagnosis.policy import Policy
from erkb.evidence.readings import Signal, joined
from erkb.plant.parts import AssetParts
from erkb.states.ledger import Change, Ledger
from erkb.states.open_faults import Fault

_CONTEXT_CHARACTERS = 140
_REPORTS_CITED = 3  # for each fault: its first, and its latest
_GOOD_NEWS_CITED = 10


def cite(evidence: Evidence, parts: AssetParts) -> Citation:
    text = evidence.source.text

    def span(offsets: Offsets | None) -> Span | None:
        return Span(text[slice(*offsets)], *offsets) if offsets else None

    marks = [offset for pair in (evidence.status, evidence.subject, evidence.cue) if pair for offset in pair] or [0]
    start, end = max(0, min(marks) - _CONTEXT_CHARACTERS), min(len(text), max(marks) + _CONTEXT_CHARACTERS)
    paths = [parts.paths[id] for id in sorted(evidence.place.elements) if id in parts.paths]
    model, shortest = parts.asset.model, min(paths, key=len, default=[])
    return Citation(
        record=evidence.source.id,
        time=evidence.source.time,
        undated=evidence.source.time is None,
        effect=evidence.effect,
        element=evidence.place.name,
        condition=evidence.condition,
        state=evidence.state,
        rule=evidence.rule,
        span=span(evidence.status),
        subject=span(evidence.subject),
        cue=span(evidence.cue),
        excerpt=Span(text[start:end], start, end),
        path=tuple(map(model.label, shortest)) if model else (),
        steps=evidence.steps,
    )


def cite_fault(fault: Fault, parts: AssetParts) -> tuple[Citation, ...]:
    """The firmest report of its state, then the first and the latest."""
    chosen = dict.fromkeys([firmest_report(fault), fault.evidence[0], *fault.evidence[: -_REPORTS_CITED - 1 : -1]])
    distinct = {(id(evidence.source), evidence.status): None for evidence in chosen}
    reports = [next(e for e in chosen if (id(e.source), e.status) == key) for key in distinct]
    return tuple(cite(evidence, parts) for evidence in reports[:_REPORTS_CITED])


def known_time(time: datetime) -> datetime | None:
    return None if time == UNDATED else time


def is_stale(last_reported: datetime | None, as_of: datetime | None, policy: Policy) -> bool:
    return bool(as_of and last_reported and as_of - last_reported > timedelta(days=policy.stale_after_days))


def margin_history(ledger: Ledger, signals: Iterable[Signal], as_of: datetime | None) -> tuple[Change, ...]:
    """Undated evidence takes effect on the as-of date. With no dates at all there is no history."""
    if as_of is None:
        return ()
    by_time = {min(change.time, as_of): change for change in ledger.changes}
    changes = [replace(change, time=time) for time, change in by_time.items()]
    return joined(changes, [signal for signal in signals if ledger.counts(signal.place)], as_of, ledger.policy)


def asset_state(ledger: Ledger, parts: AssetParts, as_of: datetime | None, records: int) -> AssetState:
    faults, doubts = ledger.open_faults, ledger.doubts
    conditions = tuple(_open_condition(fault, parts, as_of, ledger) for fault in sorted(faults, key=headline_order))
    latest_first = sorted(ledger.good_news.values(), key=lambda news: news[0], reverse=True)
    state, margin = ledger.standing
    asset = parts.asset
    return AssetState(
        tag=asset.tag,
        description=asset.description or None,
        state=state,
        margin=margin,
        assumed=state == "unknown",
        out_of_service=ledger.is_out_of_service,
        needs_review=bool(doubts),
        review_reasons=tuple(doubts),
        model=asset.model.name if asset.model else None,
        criticality=asset.criticality,
        parent=asset.parent,
        basic_events=tuple(asset.basic_events),
        records=records,
        evidence=(
            *(citation for condition in conditions for citation in condition.evidence),
            *(cite(evidence, parts) for _, evidence in latest_first[:_GOOD_NEWS_CITED]),
        ),
        open_conditions=conditions,
        elements=_elements(faults, ledger),
    )


def _open_condition(fault: Fault, parts: AssetParts, as_of: datetime | None, ledger: Ledger) -> OpenCondition:
    causes = dict.fromkeys(place.name for evidence in fault.evidence for place in evidence.caused_by)
    return OpenCondition(
        element=fault.place.name,
        element_ids=tuple(sorted(fault.place.elements)),
        condition=fault.current.condition,
        state=fault.current.state,
        margin=fault.current.margin,
        lowers_margin=fault.place.counts,
        since=known_time(fault.opened),
        last_reported=known_time(fault.reported),
        stale=is_stale(known_time(fault.reported), as_of, ledger.policy),
        reports=len({id(evidence.source) for evidence in fault.evidence}),
        caused_by=tuple(causes),
        evidence=cite_fault(fault, parts),
    )


def _elements(faults: Sequence[Fault], ledger: Ledger) -> tuple[ElementState, ...]:
    """Each place with an open fault, then the model elements last known to be healthy. All others are unknown."""
    standings: dict[Place, ElementState] = {}
    for place, evidence in (
        *((fault.place, fault.current) for fault in faults),
        *((fault.place, fault.closed_by) for fault in ledger.faults if fault.closed_by and fault.place.elements),
        *((place, news[1]) for place, news in ledger.good_news.items() if place.elements),
    ):
        if place not in standings:
            ids = tuple(sorted(place.elements))
            standings[place] = ElementState(name=place.name, ids=ids, state=evidence.state, margin=evidence.margin)
    return tuple(standings.values())
