"""The form that judges one record."""

from fastapi import APIRouter
from fastapi.responses import Response

from erkb.records.given import as_record
from erkb.service.pages.common import Field, go_to, page, tags_of
from erkb.service.routes import Base
from erkb.service.users import Who

router = APIRouter(include_in_schema=False)


@router.get("/triage")
def triage_form(who: Who, base: Base) -> Response:
    return page(who, "triage", given={}, t=None, tags=tags_of(base))


@router.post("/triage")
def triage(who: Who, base: Base, text: Field, asset: Field = "", time: Field = "", id: Field = "") -> Response:
    """Readers may post here, so it never stores."""
    return triage_and_keep(who, base, text, asset, time, id)


@router.post("/")
def triage_and_keep(
    who: Who, base: Base, text: Field, asset: Field = "", time: Field = "", id: Field = "", keep: Field = ""
) -> Response:
    given = {"text": text.replace("\r\n", "\n"), "asset": asset.strip(), "time": time, "id": id.strip()}
    record = as_record(given, base.column_rules, "the date")
    result = base.triage(record)
    if keep:
        base.add(record)
        return go_to("/record", id=result.record.id)
    return page(who, "triage", given=given, t=result, tags=tags_of(base))
