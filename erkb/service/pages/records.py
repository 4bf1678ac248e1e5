"""Pages for finding records and correcting them."""

from typing import Annotated

from fastapi import APIRouter, Form
from fastapi.responses import Response

from erkb.knowledge.base import RecordQuery
from erkb.service.pages.common import ROWS, Field, go_to, page, tags_of
from erkb.service.routes import Base, Number, Term
from erkb.service.users import Who

router = APIRouter(include_in_schema=False)


@router.get("/records")
def find_records(who: Who, base: Base, words: Term = None, asset: Term = None, before: Number = None) -> Response:
    found = base.find(RecordQuery(asset=asset, words=words), ROWS + 1, before)
    given = {"words": words or "", "asset": asset or ""}
    more = given | {"before": found[ROWS - 1].number} if found[ROWS:] else None
    return page(
        who, "records", records=[stored.record for stored in found[:ROWS]], given=given, more=more, tags=tags_of(base)
    )


@router.get("/record")
def show_record(who: Who, base: Base, id: str) -> Response:
    stored, corrections = base.stored(id), base.corrections()
    record, own = base.tied(stored), corrections.by_record.get(id, [])
    return page(
        who, "record", r=record, rejected=corrections.rejected(record), corrections=own, t=base.triage(stored.record)
    )


@router.post("/record")
def correct_record(
    who: Who, base: Base, id: str, reason: Field, finding: Annotated[int, Form()] = -1, author: Field = ""
) -> Response:
    if finding < 0:
        base.mark_reviewed(id, reason, who.author(author))
    else:
        base.reject_finding(id, finding, reason, who.author(author))
    return go_to("/record", id=id)


@router.post("/withdraw")
def withdraw(base: Base, number: Annotated[int, Form()]) -> Response:
    correction = base.withdraw(number)
    return go_to("/asset", tag=correction.asset) if correction.asset else go_to("/record", id=correction.record or "")
