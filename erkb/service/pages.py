"""The web page: plain forms and links, with no script."""

import shutil
import tempfile
import threading
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, Literal
from urllib.parse import urlencode

from fastapi import APIRouter, Form, Request, UploadFile
from fastapi.responses import HTMLResponse, RedirectResponse, Response

from erkb.batch.inputs import RecordStream
from erkb.batch.workers import Workers
from erkb.core.errors import Code, InputError
from erkb.evidence.corrections import SetState
from erkb.knowledge.base import RecordQuery
from erkb.records.columns import Layout
from erkb.records.given import as_record
from erkb.report.pages.markup import render
from erkb.service.guards import UPLOAD
from erkb.service.routes import Base, Number, Term

router = APIRouter(include_in_schema=False)
Field = Annotated[str, Form()]
_ROWS = 50
_DRAWING = threading.Lock()  # neither Graphviz nor matplotlib's settings can be shared between threads


def page(name: str, status: int = 200, **values: Any) -> Response:
    return Response(render(f"service/{name}.html", **values).encode(errors="replace"), status, media_type="text/html")


def _go_to(path: str, **query: str) -> Response:
    return RedirectResponse(f"{path}?{urlencode(query)}".removesuffix("?"), 303)


def _tags(base: Base) -> list[str]:
    return list(base.fleet.plant.assets) if base.fleet.plant else []


@router.get("/")
def triage_form(base: Base) -> Response:
    return page("triage", given={}, t=None, tags=_tags(base))


@router.post("/")
def triage(base: Base, text: Field, asset: Field = "", time: Field = "", id: Field = "", keep: Field = "") -> Response:
    given = {"text": text.replace("\r\n", "\n"), "asset": asset.strip(), "time": time, "id": id.strip()}
    record = as_record(given, base.column_rules, "the date")
    result = base.triage(record)
    if keep:
        base.add(record)
        return _go_to("/record", id=result.record.id)
    return page("triage", given=given, t=result, tags=_tags(base))


@router.get("/queue")
def show_queue(base: Base, skip: Number = 0) -> Response:
    assessment, start = base.assess(), skip or 0
    items = base.queue()
    unread = [s.record for s in base.find(RecordQuery(needs_review=True), _ROWS + 1)]
    more = start + _ROWS if items[start + _ROWS :] else None
    shown, by_tag = items[start : start + _ROWS], {asset.tag: asset for asset in assessment.assets}
    return page("queue", a=assessment, by_tag=by_tag, items=shown, more=more, unread=unread, rows=_ROWS)


@router.get("/assets")
def show_assets(base: Base) -> Response:
    return page("assets", a=base.assess())


@router.get("/asset")
def show_asset(base: Base, tag: str) -> Response:
    from erkb.report.drawing.assessment_plots import margin_history
    from erkb.report.drawing.causal_graphs import asset_graph

    assessment = base.assess()
    if (asset := next((asset for asset in assessment.assets if asset.tag == tag), None)) is None:
        raise InputError(Code.NOT_FOUND, "there is no such asset.", "choose one from the list of assets.")
    with _DRAWING:
        graph = asset_graph(asset, assessment.background.models.get(tag))
        history = margin_history(replace(assessment, assets=(asset,), system=None))
    records = [stored.record for stored in base.find(RecordQuery(asset=tag), _ROWS)]
    settings = base.corrections().by_asset.get(tag, [])
    groups = [g for system in assessment.systems for g in system.redundancy if tag in (*g.down, *g.single_points)]
    return page(
        "asset", asset=asset, graph=graph, history=history, records=records, corrections=settings, groups=groups
    )


@router.post("/asset")
def set_state(base: Base, tag: str, state: Annotated[SetState, Form()], reason: Field, author: Field = "") -> Response:
    base.set_state(tag, state, reason, author or None)
    return _go_to("/asset", tag=tag)


@router.get("/records")
def find_records(base: Base, words: Term = None, asset: Term = None, before: Number = None) -> Response:
    found = base.find(RecordQuery(asset=asset, words=words), _ROWS + 1, before)
    given = {"words": words or "", "asset": asset or ""}
    more = given | {"before": found[_ROWS - 1].number} if found[_ROWS:] else None
    return page(
        "records", records=[stored.record for stored in found[:_ROWS]], given=given, more=more, tags=_tags(base)
    )


@router.get("/record")
def show_record(base: Base, id: str) -> Response:
    stored, corrections = base.stored(id), base.corrections()
    record, own = base.tied(stored), corrections.by_record.get(id, [])
    return page(
        "record", r=record, rejected=corrections.rejected(record), corrections=own, t=base.triage(stored.record)
    )


@router.post("/record")
def correct_record(
    base: Base, id: str, reason: Field, finding: Annotated[int, Form()] = -1, author: Field = ""
) -> Response:
    if finding < 0:
        base.mark_reviewed(id, reason, author or None)
    else:
        base.reject_finding(id, finding, reason, author or None)
    return _go_to("/record", id=id)


@router.post("/withdraw")
def withdraw(base: Base, number: Annotated[int, Form()]) -> Response:
    correction = base.withdraw(number)
    return _go_to("/asset", tag=correction.asset) if correction.asset else _go_to("/record", id=correction.record or "")


@router.get(UPLOAD)
def upload_form() -> Response:
    return page("upload", intake=None)


@router.post(UPLOAD)
def upload(
    base: Base, export: UploadFile, order: Annotated[Literal["day-first", "month-first"] | None, Form()] = None
) -> Response:
    name = (
        "".join(c for c in Path(export.filename or "").name[-80:] if c.isalnum() or c in "._- ").lstrip(". ")
        or "export"
    )
    with tempfile.TemporaryDirectory() as folder:
        with (path := Path(folder, name)).open("wb") as copy:
            shutil.copyfileobj(export.file, copy)
        try:
            stream = RecordStream([path], base.fleet.files, Layout(date_order=order, numbered=False))
            intake = base.ingest(stream, Workers())
        except InputError as error:
            raise InputError(error.code, error.cause, error.remedy, name, error.place) from None
    return page("upload", intake=intake, notes=stream.notes)


@router.get("/docs", response_class=HTMLResponse)
def show_routes(request: Request) -> Response:
    return page("docs", schema=request.app.openapi())
