"""Question 5, first half: what does a record prove? `clearing` then says which faults each proof closes."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from erkb.core.dates import NOT_A_DATE, is_future
from erkb.core.extraction import Action, Extraction, Finding, Order, RemarkKind, Span
from erkb.diagnosis.evidence import Proof
from erkb.plant.fleet import Fleet
from erkb.states.observation import is_done
from erkb.states.sequence import is_narrative
from erkb.states.statement import Judged

_CLEARS: dict[Proof, str] = {
    "denial": "it clears that condition",
    "sound": "it clears what it speaks of",
    "run": "it clears failures of function and outages",
    "restoration": "it clears failures of function and outages",
    "continuing": "it clears nothing in this record, but the asset has not failed",
}


@dataclass
class Outcome:
    """`closed` are the faults that the order's completion closes, and `requested` the repairs that it only asks for."""

    closed: list[Judged] = field(default_factory=list)
    only_looked: bool = False
    temporary: Span | None = None  # the words that say that its repair is temporary
    requested: list[Judged] = field(default_factory=list)


def weigh_proof(tag: str, ordered: Sequence[Judged], record: Extraction, fleet: Fleet) -> Outcome:
    """`ordered` are one asset's observations, in the order of their events."""
    in_narrative = is_narrative(record.text, fleet)
    remarks = [remark for remark in record.remarks if not in_narrative or remark.kind == "no_help"]
    kinds, outcome = {remark.kind for remark in remarks}, Outcome()
    actions = [statement.item for statement in ordered if isinstance(statement.item, Action)]
    veto = _veto(record, kinds)
    vain_until = max((remark.words.start for remark in remarks if remark.kind == "no_help"), default=-1)
    # Closing an order says nothing of a fault that was noticed on another asset.
    is_its_asset = fleet.tag_of(record) in (None, tag) or bool(actions)
    is_closed = is_done(record) and is_its_asset and not veto and kinds.isdisjoint(("not_done", "no_help"))
    reports_work = any(action.completed for action in actions)
    for statement in ordered:
        if statement.is_fault:
            statement.note(clearing="it stays open until there is proof")
        elif veto or statement.span.start < vain_until:
            statement.set_aside(clearing=f"it clears nothing: {veto or 'the work did not help'}")
        elif statement.is_doubtful:
            statement.set_aside(clearing="it clears nothing: the words may have been misread")
        elif "temporary" in kinds:
            statement.set_aside(clearing="it clears nothing: a temporary repair leaves the asset degraded")
        elif isinstance(statement.item, Action):
            _weigh_work(statement, statement.item, is_closed, reports_work, outcome)
    repairs = [n for n, s in enumerate(ordered) if s.is_work and s.counts and s.place and s.place.counts]
    # Routine work on a sound asset is no repair, so what is then said to be "OK" is only what was looked at.
    is_routine = record.work_type == "preventive" and not any(statement.is_fault for statement in ordered)
    mends = [n for n in repairs if not (is_routine and ordered[n].condition in fleet.states.mends)]
    _weigh_good_news(ordered, mends, in_narrative, fleet)
    before_repair = [statement for statement in ordered[: repairs[-1] if repairs else None] if statement.is_fault]
    for fault in before_repair if in_narrative else ():  # a narrative is about one event, which its repair ends
        fault.explains = fault.explains or bool(repairs)
        fault.is_incidental = fault.item.tie in ("passage", "sentence") or fault.kind != "damage"
    is_unfinished = any(a.remedy != "none" and (a.negated or (a.deferred and reports_work)) for a in actions)
    is_unfinished = is_unfinished or (not repairs and _is_only_taken_out(ordered, fleet))
    if "temporary" in kinds and not veto:
        outcome.temporary = next(remark.words for remark in remarks if remark.kind == "temporary")
    elif is_closed and not is_unfinished:
        _close(outcome, before_repair, ordered)
        is_left_out = (
            record.work_type == "corrective"
            and not repairs
            and any(s.condition in fleet.states.outages for s in outcome.closed)
        )
        has_looked = bool(actions) or record.work_type == "preventive"
        outcome.only_looked = is_left_out or (has_looked and all(action.remedy == "none" for action in actions))
    return outcome


def _is_only_taken_out(ordered: Sequence[Judged], fleet: Fleet) -> bool:
    """In "seized, isolated and tagged out", all that the order did was to take the asset out of service."""
    told = sorted((statement for statement in ordered if statement.is_fault), key=lambda fault: fault.span.start)
    is_outage = [fault.condition in fleet.states.outages for fault in told]
    return any(is_outage) and not is_outage[0]


def _veto(record: Extraction, remarks: set[RemarkKind]) -> str | None:
    """Why nothing in this record can count as proof."""
    if record.status == "cancelled":
        return "the order was cancelled"
    if any(time and is_future(time) for time in (record.time, record.finished)):
        return "the record is dated in the future"
    if record.time is None and any(warning.endswith(NOT_A_DATE) for warning in record.warnings):
        return "the record's date could not be read"
    return "the order is a duplicate" if "duplicate" in remarks else None


def _weigh_work(statement: Judged, action: Action, is_closed: bool, reports_work: bool, outcome: Outcome) -> None:
    if reason := _why_not_done(action, is_closed, reports_work):
        statement.set_aside(clearing=f"it clears nothing: {reason}")
        if action.remedy != "none" and not action.negated:
            outcome.requested.append(statement)
    else:
        statement.note(clearing="it clears faults of that part, and the effects put down to it")


def _weigh_good_news(ordered: Sequence[Judged], repairs: list[int], in_narrative: bool, fleet: Fleet) -> None:
    orders = {statement.item.order for statement in ordered if statement.is_fault}
    for n, statement in enumerate(ordered):
        if statement.counts and not statement.is_fault and isinstance(finding := statement.item, Finding):
            # "Back in service with a new motor" tells the repair second.
            is_restoration = finding.condition in fleet.states.restorations
            statement.after_repair = bool(repairs) and (repairs[0] < n or is_restoration)
            statement.proof = _proof_of(statement, finding, orders, in_narrative, fleet)
            statement.note(clearing=_CLEARS[statement.proof])


def _why_not_done(action: Action, is_closed: bool, reports_work: bool) -> str | None:
    if action.remedy == "none":
        return "it is no repair"
    if action.negated:
        return "the work was not done"
    # An order that reports some work as done, and other work as still needed, has not done the latter.
    is_done_by_closing = is_closed and not (action.deferred and reports_work)
    return None if action.completed or is_done_by_closing else "the work is only asked for"


def _proof_of(
    statement: Judged, finding: Finding, fault_orders: set[Order | None], in_narrative: bool, fleet: Fleet
) -> Proof:
    """`fault_orders` say where the record's words put its faults among its events."""
    place, is_repaired = statement.place, statement.after_repair
    assert place is not None
    if finding.condition in fleet.states.restorations and place.role not in ("cosmetic", "quantity"):
        if place.role != "supporting" or is_repaired or finding.tie == "passage":
            return "restoration"
        return "sound"
    if finding.condition in fleet.states.restorations and is_repaired:
        return "restoration"
    is_general = finding.condition in fleet.policy.catch_all_conditions
    is_not_failed = finding.condition == "operable" or (finding.condition == "failure" and place.is_asset)
    if finding.negated and not is_not_failed and not (is_repaired and is_general):
        return "denial"
    speaks_for_asset = fleet.parts_of(place.asset).may_be_itself(place) or place.role == "output"
    if not (speaks_for_asset or (is_repaired and place.counts and not (is_general and place.role == "quantity"))):
        return "sound"
    if finding.kind != "function" and not (
        is_repaired and (is_general or finding.condition in fleet.states.signs_of_running)
    ):
        return "sound"
    # "Leaking but still running" and "inoperable but available" tell of one moment, and so clear nothing.
    is_same_moment = finding.order != "now" or not fault_orders.isdisjoint(("now", "then"))
    is_beside_fault = is_same_moment and (finding.persists or is_not_failed)
    is_beside_fault = is_beside_fault or (in_narrative and finding.order is None)
    return "continuing" if fault_orders - {"earlier"} and not is_repaired and is_beside_fault else "run"


def _close(outcome: Outcome, faults: list[Judged], ordered: Sequence[Judged]) -> None:
    """A closed order has dealt with the faults that it reports, unless it says that one is still there."""
    remaining = {s.condition for s in ordered if s.is_fault and isinstance(s.item, Finding) and s.item.persists}
    for fault in faults:
        if fault.condition not in remaining:
            outcome.closed.append(fault)
            fault.note(clearing="it is closed with its order")
