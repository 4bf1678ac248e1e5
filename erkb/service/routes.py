"""The JSON routes. None is a coroutine, so each runs on a worker thread and the event loop stays free."""

import json
from typing import Annotated, Any

from fastapi import APIRouter, Body, Depends, Query, Request
from fastapi.responses import Response

from erkb.batch.workers import Workers
from erkb.core.dates import as_moment
from erkb.core.errors import Code, InputError
from erkb.core.plain import plain
from erkb.evidence.corrections import Correction, Corrections
from erkb.knowledge.base import KnowledgeBase, RecordQuery, Stored
from erkb.knowledge.intake import TRANSACTION, with_distinct_ids
from erkb.service import bodies
from erkb.triage.queue import QueueItem

_FAILURES = {404: "Not found", 413: "Too large", 422: "Invalid input", 429: "Overloaded", 503: "Database unavailable"}
router = APIRouter(
    prefix="/v1", responses={n: {"model": bodies.Failure, "description": d} for n, d in _FAILURES.items()}
)


async def _base(request: Request) -> KnowledgeBase:
    return request.app.state.base


Base = Annotated[KnowledgeBase, Depends(_base)]
Term = Annotated[str | None, Query(max_length=200)]
Limit = Annotated[int, Query(ge=1, le=500)]
Number = Annotated[int | None, Query(ge=0, lt=2**31)]


def as_json(value: Any, status: int = 200) -> Response:
    return Response(json.dumps(value), status, media_type="application/json")


def _shown(base: KnowledgeBase, stored: Stored, corrections: Corrections) -> dict[str, Any]:
    record = base.tied(stored)
    rejected = corrections.rejected(record)
    return record.to_dict() | {
        "rules_version": stored.rules_version,
        "rejected_findings": [n for n, finding in enumerate(record.findings) if finding in rejected],
        "corrections": plain(corrections.by_record.get(record.id, [])),
    }


@router.post("/triage", response_model=bodies.TriagedRecord)
def triage(record: bodies.RecordIn, base: Base, request: Request) -> Response:
    """Read one record and say what it would change, and how pressing it is. Nothing is stored."""
    result = base.triage(record.as_record(base.column_rules))
    request.app.state.metrics.triaged.labels(result.priority.level).inc()
    return as_json(result.to_dict())


@router.post("/records", response_model=bodies.IntakeCounts)
def store_records(records: Annotated[list[bodies.RecordIn], Body(examples=[[bodies.EXAMPLE]])], base: Base) -> Response:
    """Store up to 1,000 records, all or none. They are on disk before the answer is sent."""
    if len(records) > TRANSACTION:
        raise InputError(Code.LIMIT, f"it has over {TRANSACTION:,} records.", "send fewer at a time.", place="body")
    given = [record.as_record(base.column_rules, f"{n}.") for n, record in enumerate(records)]
    named = list(with_distinct_ids(given, []))
    intake = base.ingest(named, Workers())
    counts = {"added": intake.added, "updated": intake.updated, "unchanged": intake.unchanged}
    return as_json({"ids": [record.id for record in named]} | counts)


@router.get("/records", response_model=bodies.RecordPage)
def find_records(
    base: Base,
    asset: Term = None,
    element: Term = None,
    failure_mode: Term = None,
    words: Term = None,
    since: Term = None,
    until: Term = None,
    needs_review: bool | None = None,
    limit: Limit = 50,
    before: Number = None,
) -> Response:
    """The records that meet every condition given, the last stored first."""
    dates = (as_moment(since, "since") if since else None, as_moment(until, "until", True) if until else None)
    tag = (base.fleet.tag_for(asset) or asset) if asset and base.fleet.plant else asset
    found = base.find(RecordQuery(tag, element, failure_mode, words, *dates, needs_review), limit + 1, before)
    corrections = base.corrections()
    shown = [_shown(base, stored, corrections) for stored in found[:limit]]
    return as_json({"records": shown, "next": found[limit - 1].number if found[limit:] else None})


@router.get("/records/{id:path}", response_model=bodies.StoredRecord)
def get_record(id: str, base: Base) -> Response:
    """One stored record, with its findings and corrections."""
    return as_json(_shown(base, base.stored(id), base.corrections()))


@router.get("/assessment", response_model=dict[str, Any])
def get_assessment(base: Base) -> Response:
    """What `erkb analyze --db` writes to assessment.json."""
    return Response("".join(base.assess().json_pieces()), media_type="application/json")


@router.get("/queue", response_model=list[QueueItem])
def get_queue(base: Base, limit: Limit = 50, skip: Annotated[int, Query(ge=0)] = 0) -> Response:
    """Open faults, the most pressing first."""
    return as_json(plain(base.queue()[skip : skip + limit]))


@router.get("/graph", response_class=Response, responses={200: {"content": {"application/graphml+xml": {}}}})
def get_graph(base: Base) -> Response:
    """The whole knowledge base as GraphML."""
    saved_as = {"content-disposition": 'attachment; filename="erkb.graphml"'}
    return Response(base.graphml(), media_type="application/graphml+xml", headers=saved_as)


@router.get("/corrections", response_model=list[Correction])
def get_corrections(base: Base) -> Response:
    """Every correction ever made."""
    return as_json(plain(base.correction_log()))


@router.post("/corrections/reject-finding", response_model=Correction)
def reject_finding(rejection: bodies.Rejection, base: Base) -> Response:
    """Take a finding out of every state and margin, also after the record is read again."""
    return as_json(plain(base.reject_finding(**rejection.model_dump())))


@router.post("/corrections/set-state", response_model=Correction)
def set_state(setting: bodies.StateSetting, base: Base) -> Response:
    """Overrule an asset's records so far. Later records and sensors still count."""
    return as_json(plain(base.set_state(**setting.model_dump())))


@router.post("/corrections/reviewed", response_model=Correction)
def mark_reviewed(review: bodies.Review, base: Base) -> Response:
    """Take a record off the list of those that need review."""
    return as_json(plain(base.mark_reviewed(**review.model_dump())))


@router.delete("/corrections/{number}", response_model=Correction)
def withdraw_correction(number: int, base: Base) -> Response:
    """Withdraw a correction. It stays in the list."""
    return as_json(plain(base.withdraw(number)))
