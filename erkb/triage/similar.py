"""An earlier record of the same fault, and the work that put it right."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from erkb.core.extraction import Action, Extraction, Finding
from erkb.diagnosis.evidence import UNDATED
from erkb.evidence.records import evidence_by_asset
from erkb.plant.fleet import Fleet
from erkb.states.ledger import Ledger
from erkb.states.questions import ask

_EXCERPT = 400


@dataclass(frozen=True)
class WorkDone:
    record: str
    time: datetime | None
    work: str


@dataclass(frozen=True)
class SimilarRecord:
    """`done` is its own repair, or else that of the later order which cleared the fault."""

    id: str
    text: str
    asset: str | None
    time: datetime | None
    part: str | None
    condition: str
    done: tuple[WorkDone, ...]


def as_similar(record: Extraction, fault: Finding, later: Iterable[Extraction], fleet: Fleet) -> SimilarRecord:
    """`later` are the next records of repairs on its asset, in order."""
    done = _repairs_in(record, fault.asset, fleet) or _later_repair(record, fault, later, fleet)
    part = fault.element or fault.component
    return SimilarRecord(record.id, record.text[:_EXCERPT], fault.asset, record.time, part, fault.condition, done)


def _repairs_in(record: Extraction, tag: str | None, fleet: Fleet) -> tuple[WorkDone, ...]:
    done = []
    for statement in ask(record, fleet).statements:
        action = statement.item
        if isinstance(action, Action) and statement.counts and action.asset == tag and (tag or action.completed):
            words = " ".join(span.text for span in (action.action, action.object) if span)
            done.append(WorkDone(record.id, record.finished or record.time, words))
    return tuple(done)


def _later_repair(
    record: Extraction, fault: Finding, later: Iterable[Extraction], fleet: Fleet
) -> tuple[WorkDone, ...]:
    """The order that clears the fault. For a fault that names no part, failing that, the next corrective work."""
    if (tag := fault.asset) is None:
        return ()
    place, fallback = fleet.place(fault), tuple[WorkDone, ...]()
    own = evidence_by_asset(record, ask(record, fleet), fleet).get(tag)
    for order in later:
        repair = evidence_by_asset(order, ask(order, fleet), fleet).get(tag)
        if own is None or repair is None or not (done := _repairs_in(order, tag, fleet)):
            continue
        reported = list(own.entries(UNDATED, UNDATED, None))[:1]  # as if its own order had stayed open
        ledger = Ledger(fleet, tag, [*reported, *repair.entries(UNDATED, UNDATED, None)])
        if any(f.closed and f.place == place and f.current.condition == fault.condition for f in ledger.faults):
            return done
        if not fallback and place and place.is_whole and order.work_type != "preventive":
            fallback = done
    return fallback
