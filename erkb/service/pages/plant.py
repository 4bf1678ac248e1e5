"""Pages on how the plant stands."""

import threading
from dataclasses import replace
from typing import Annotated

from fastapi import APIRouter, Form, Request
from fastapi.responses import HTMLResponse, Response

from erkb.core.errors import Code, InputError
from erkb.evidence.corrections import SetState
from erkb.knowledge.base import RecordQuery
from erkb.records.given import as_record
from erkb.service.pages.common import ROWS, Field, go_to, page, tags_of
from erkb.service.routes import Base, Number
from erkb.service.users import Who

router = APIRouter(include_in_schema=False)
_DRAWING = threading.Lock()  # neither Graphviz nor matplotlib's settings can be shared between threads


@router.get("/")
def triage_form(who: Who, base: Base) -> Response:
    return page(who, "triage", given={}, t=None, tags=tags_of(base))


@router.post("/")
def triage(
    who: Who, base: Base, text: Field, asset: Field = "", time: Field = "", id: Field = "", keep: Field = ""
) -> Response:
    given = {"text": text.replace("\r\n", "\n"), "asset": asset.strip(), "time": time, "id": id.strip()}
    record = as_record(given, base.column_rules, "the date")
    result = base.triage(record)
    if keep:
        base.add(record)
        return go_to("/record", id=result.record.id)
    return page(who, "triage", given=given, t=result, tags=tags_of(base))


@router.get("/queue")
def show_queue(who: Who, base: Base, skip: Number = 0) -> Response:
    assessment, start = base.assess(), skip or 0
    items = base.queue()
    unread = [s.record for s in base.find(RecordQuery(needs_review=True), ROWS + 1)]
    more = start + ROWS if items[start + ROWS :] else None
    shown, by_tag = items[start : start + ROWS], {asset.tag: asset for asset in assessment.assets}
    return page(who, "queue", a=assessment, by_tag=by_tag, items=shown, more=more, unread=unread, rows=ROWS)


@router.get("/assets")
def show_assets(who: Who, base: Base) -> Response:
    return page(who, "assets", a=base.assess())


@router.get("/asset")
def show_asset(who: Who, base: Base, tag: str) -> Response:
    from erkb.report.drawing.assessment_plots import margin_history
    from erkb.report.drawing.causal_graphs import asset_graph

    assessment = base.assess()
    if (asset := next((asset for asset in assessment.assets if asset.tag == tag), None)) is None:
        raise InputError(Code.NOT_FOUND, "there is no such asset.", "choose one from the list of assets.")
    with _DRAWING:
        graph = asset_graph(asset, assessment.background.models.get(tag))
        history = margin_history(replace(assessment, assets=(asset,), system=None))
    records = [stored.record for stored in base.find(RecordQuery(asset=tag), ROWS)]
    settings = base.corrections().by_asset.get(tag, [])
    groups = [g for system in assessment.systems for g in system.redundancy if tag in (*g.down, *g.single_points)]
    return page(
        who, "asset", asset=asset, graph=graph, history=history, records=records, corrections=settings, groups=groups
    )


@router.post("/asset")
def set_state(
    who: Who, base: Base, tag: str, state: Annotated[SetState, Form()], reason: Field, author: Field = ""
) -> Response:
    base.set_state(tag, state, reason, who.author(author))
    return go_to("/asset", tag=tag)


@router.get("/docs", response_class=HTMLResponse)
def show_routes(who: Who, request: Request) -> Response:
    return page(who, "docs", schema=request.app.openapi())
