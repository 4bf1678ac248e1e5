"""The JSON routes. None is a coroutine, so each runs on a worker thread and the event loop stays free."""

import json
from typing import Annotated, Any

from fastapi import APIRouter, Body, Depends, Query, Request
from fastapi.responses import Response

from erkb.batch.workers import Workers
from erkb.core.dates import as_moment
from erkb.core.errors import Code, InputError
from erkb.core.plain import plain
from erkb.evidence.corrections import Correction, Corrections, Deletion
from erkb.knowledge.base import KnowledgeBase, RecordQuery, Stored
from erkb.knowledge.intake import TRANSACTION, with_distinct_ids
from erkb.service import bodies
from erkb.service.users import User, Who
from erkb.triage.queue import QueueItem

_FAILURES = {404: "Not found", 413: "Too large", 422: "Invalid input", 429: "Overloaded", 503: "Database unavailable"}
router = APIRouter(
    prefix="/v1", responses={n: {"model": bodies.Failure, "description": d} for n, d in _FAILURES.items()}
)


async def _base(request: Request) -> KnowledgeBase:
    return request.app.state.base


Base = Annotated[KnowledgeBase, Depends(_base)]
Term = Annotated[str | None, Query(max_length=200)]
Reason = Annotated[str | None, Query(max_length=2000)]
Limit = Annotated[int, Query(ge=1, le=500)]
Number = Annotated[int | None, Query(ge=0, lt=2**31)]


def as_json(value: Any, status: int = 200) -> Response:
    return Response(json.dumps(value), status, media_type="application/json")


def _shown(base: KnowledgeBase, stored: Stored, corrections: Corrections) -> dict[str, Any]:
    amended = base.amended(stored, corrections)
    return amended.record.to_dict() | {
        "rules_version": stored.rules_version,
        "rejected_findings": sorted(amended.rejected),
        "corrections": plain(corrections.by_record.get(stored.record.id, [])),
        "lapsed_corrections": sorted(amended.lapsed),
    }


def _signed(judgement: bodies.Judgement, who: User) -> dict[str, Any]:
    return judgement.model_dump() | {"author": who.author(judgement.author)}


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
    intake = base.ingest(given, Workers())
    counts = {"added": intake.added, "updated": intake.updated, "unchanged": intake.unchanged, "older": intake.older}
    return as_json({"ids": [record.id for record in with_distinct_ids(given, [])], **counts, "notes": intake.notes})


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
    found = base.find(RecordQuery(asset, element, failure_mode, words, *dates, needs_review), limit + 1, before)
    corrections = base.corrections()
    shown = [_shown(base, stored, corrections) for stored in found[:limit]]
    return as_json({"records": shown, "next": found[limit - 1].number if found[limit:] else None})


@router.get("/records/{id:path}", response_model=bodies.StoredRecord)
def get_record(id: str, base: Base) -> Response:
    """One stored record, with its findings and corrections."""
    return as_json(_shown(base, base.stored(id), base.corrections()))


@router.delete("/records/{id:path}", response_model=Deletion)
def delete_record(id: str, base: Base, who: Who, reason: Reason = None, author: Term = None) -> Response:
    """Delete a record and withdraw its corrections. Who deleted it, when and why is kept."""
    return as_json(plain(base.delete(id, reason, who.author(author))))


@router.get("/deletions", response_model=list[Deletion])
def get_deletions(base: Base) -> Response:
    """Every deletion ever made."""
    return as_json(plain(base.deletion_log()))


@router.get("/labels", response_class=Response, responses={200: {"content": {"application/jsonl": {}}}})
def get_labels(base: Base) -> Response:
    """The corrected and reviewed records, labelled for `erkb evaluate` and `erkb train`."""
    left_out: list[dict[str, str]] = []  # with no list of labels, such a line is neither scored nor learnt from
    labelled = list(base.labelled_records(lambda id, why: left_out.append({"id": id, "text": "", "left_out": why})))
    lines = "".join(json.dumps(record) + "\n" for record in (*labelled, *left_out))
    saved_as = {"content-disposition": 'attachment; filename="labelled.jsonl"'}
    return Response(lines, media_type="application/jsonl", headers=saved_as)


@router.get("/assessment", response_model=dict[str, Any])
def get_assessment(base: Base) -> Response:
    """The assessment of the stored records, as in assessment.json."""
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
def reject_finding(rejection: bodies.Rejection, base: Base, who: Who) -> Response:
    """Take a finding out of every state and margin, also after the record is read again."""
    return as_json(plain(base.reject_finding(**_signed(rejection, who))))


@router.post("/corrections/tie-asset", response_model=Correction)
def tie_to_asset(tie: bodies.AssetTie, base: Base, who: Who) -> Response:
    """Tie a record, or one of its findings, to an asset. It can also teach the name that the record used."""
    return as_json(plain(base.tie_to_asset(**_signed(tie, who))))


@router.post("/corrections/add-finding", response_model=Correction)
def add_finding(addition: bodies.FindingAddition, base: Base, who: Who) -> Response:
    """Add a finding that was missed, by its words in the record."""
    return as_json(plain(base.add_finding(**_signed(addition, who))))


@router.post("/corrections/change-finding", response_model=Correction)
def change_finding(change: bodies.FindingChange, base: Base, who: Who) -> Response:
    """Change a finding's part, state or modality."""
    return as_json(plain(base.change_finding(**_signed(change, who))))


@router.post("/corrections/set-state", response_model=Correction)
def set_state(setting: bodies.StateSetting, base: Base, who: Who) -> Response:
    """Overrule an asset's records so far. Later records and sensors still count."""
    return as_json(plain(base.set_state(**_signed(setting, who))))


@router.post("/corrections/reviewed", response_model=Correction)
def mark_reviewed(review: bodies.Review, base: Base, who: Who) -> Response:
    """Take a record off the list of those that need review."""
    return as_json(plain(base.mark_reviewed(**_signed(review, who))))


@router.delete("/corrections/{number}", response_model=Correction)
def withdraw_correction(number: int, base: Base, who: Who, reason: Reason = None, author: Term = None) -> Response:
    """Withdraw a correction. It stays in the list, with who withdrew it, when and why."""
    return as_json(plain(base.withdraw(number, reason, who.author(author))))
