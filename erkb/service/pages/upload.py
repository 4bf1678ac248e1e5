"""Loading a file from the browser: choose it, check how it is read, watch it load, and see what was stored."""

from dataclasses import replace
from typing import Annotated, Literal, get_args

from fastapi import APIRouter, Depends, Form, Request, UploadFile
from fastapi.responses import Response
from starlette.datastructures import FormData
from starlette.formparsers import MultiPartParser

from erkb.batch.workers import Workers
from erkb.core.dates import DateOrder
from erkb.core.errors import Code, InputError
from erkb.records.columns import ROLES
from erkb.records.reader import open_export, rows_passed_over
from erkb.service.guards import MAX_UPLOAD_BYTES, UPLOAD
from erkb.service.pages.common import go_to, page
from erkb.service.routes import Base
from erkb.service.upload_preview import NO_COLUMN, READING_ROLES, Choices, Kind, wanted_names
from erkb.service.uploads import Upload, Uploads, for_the_page, outcome_of
from erkb.service.users import Who

router = APIRouter(include_in_schema=False)
MultiPartParser.spool_max_size = MAX_UPLOAD_BYTES  # or Starlette would move any file over 1 MB to disk
_ROLES: dict[Kind, tuple[str, ...]] = {"records": ROLES, "readings": READING_ROLES}
_ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "cp1252": "Western European (Windows-1252)",
    "cp850": "Western European (DOS 850)",
    "mac-roman": "Western European (Mac)",
    "cp1250": "Central European (Windows-1250)",
    "cp1257": "Baltic (Windows-1257)",
    "cp1251": "Cyrillic (Windows-1251)",
    "cp1253": "Greek (Windows-1253)",
    "cp1254": "Turkish (Windows-1254)",
    "cp1255": "Hebrew (Windows-1255)",
    "cp1256": "Arabic (Windows-1256)",
    "cp874": "Thai (Windows-874)",
    "cp932": "Japanese (Shift JIS)",
    "cp949": "Korean (Windows-949)",
    "gb18030": "Simplified Chinese (GB 18030)",
    "cp950": "Traditional Chinese (Big5)",
}


async def _uploads(request: Request) -> Uploads:
    """Runs on the event loop, so two first requests cannot each make one."""
    if not hasattr(request.app.state, "uploads"):
        request.app.state.uploads = Uploads()
    uploads: Uploads = request.app.state.uploads
    return uploads


async def _form(request: Request) -> FormData:
    return await request.form()


Held = Annotated[Uploads, Depends(_uploads)]


def _received(who: Who, file: UploadFile, kind: Kind) -> Upload:
    given = (file.filename or "").replace("\\", "/").rpartition("/")[2][-80:]
    name = "".join(c for c in given if c.isalnum() or c in "._- ").strip(". ") or "export"
    if kind == "readings" and "." not in name:  # a sheet can only be named after a suffix
        name += ".table"
    return Upload(who.name, name, kind, file.file.read())


def _first_step(
    who: Who, base: Base, uploads: Uploads, status: int = 200, problem: InputError | None = None, kind: Kind = "records"
) -> Response:
    has_sensors, recent = bool(wanted_names(base.fleet)), uploads.of(who.name) if who.can_edit else []
    values = {"has_sensors": has_sensors, "recent": recent, "limit": MAX_UPLOAD_BYTES}
    return page(who, "upload", status, problem=problem, kind=kind, **values)


def _gone(who: Who) -> Response:
    return page(who, "upload_gone", 404)


@router.get(UPLOAD)
def upload_form(who: Who, base: Base, uploads: Held) -> Response:
    return _first_step(who, base, uploads)


@router.post(UPLOAD)
def store_at_once(
    who: Who,
    base: Base,
    export: UploadFile,
    order: Annotated[Literal["day-first", "month-first"] | None, Form()] = None,
) -> Response:
    upload = _received(who, export, "records")
    upload.preview = preview = upload.previewed(Choices(order=order), base, is_first=True)
    choices = preview.choices if preview.is_remembered or preview.is_id_recognised else Choices(order=order)
    with upload.opened() as path:
        try:
            rows = open_export(path, base.fleet.files, choices.layout())
            intake = base.ingest(rows, Workers())
        except InputError as error:
            raise for_the_page(error, path) from None
        upload.outcome = outcome_of(intake, rows.notes, rows_passed_over(rows))
    return page(who, "upload_done", upload=upload, rejected=intake.rejected, is_held=False)


@router.post(f"{UPLOAD}/preview")
def receive(
    who: Who, base: Base, uploads: Held, export: UploadFile, kind: Annotated[Kind, Form()] = "records"
) -> Response:
    upload = _received(who, export, kind)
    upload.preview = preview = upload.previewed(Choices(), base, is_first=True)
    if preview.problem and not (preview.columns or preview.sheets[1:] or preview.problem.code == Code.ENCODING):
        return _first_step(who, base, uploads, 422, preview.problem, kind)  # no choice could mend it
    try:
        uploads.add(upload)
    except InputError as error:
        return _first_step(who, base, uploads, 429, error, kind)
    return go_to(f"{UPLOAD}/{upload.id}")


@router.get(UPLOAD + "/{id}")
def present_step(who: Who, base: Base, uploads: Held, id: str) -> Response:
    if not who.can_edit or (upload := uploads.get(id, who.name)) is None:
        return _gone(who)
    if upload.outcome:
        rejected = upload.outcome.intake.rejected if upload.outcome.intake else ()
        return page(who, "upload_done", upload=upload, rejected=rejected, is_held=True)
    if upload.stage != "preview":
        return page(who, "upload_progress", upload=upload)
    offered = {"roles": _ROLES[upload.kind], "sensors": wanted_names(base.fleet), "encodings": _ENCODINGS}
    return page(who, "upload_preview", 200, upload=upload, preview=upload.preview, no_column=NO_COLUMN, **offered)


def _choices(form: FormData, upload: Upload) -> Choices:
    def value(name: str) -> str:
        return str(form.get(name, ""))

    return Choices(
        text=tuple(dict.fromkeys(str(name) for name in form.getlist("text") if name)),
        columns={role: value(role) for role in _ROLES[upload.kind] if value(role)},
        order=next((order for order in get_args(DateOrder) if order == value("order")), None),
        sheet=value("sheet") if value("sheet") in upload.preview.sheets else None,
        encoding=value("encoding") if value("encoding") in _ENCODINGS else None,
    )


@router.post(UPLOAD + "/{id}")
def choose(who: Who, base: Base, uploads: Held, id: str, form: Annotated[FormData, Depends(_form)]) -> Response:
    """`action` is "load", "discard", or else it only brings the preview up to date."""
    if (upload := uploads.get(id, who.name)) is None:
        return _gone(who)
    action = form.get("action")
    if action == "discard":
        uploads.discard(upload)
        return go_to(UPLOAD)
    preview, is_ready = upload.preview, upload.stage == "failed"
    if upload.stage == "preview":
        choices, shown = _choices(form, upload), upload.preview
        is_other_sheet = choices.sheet not in (None, shown.sheet)
        afresh = replace(choices, text=(), columns={})
        preview = upload.previewed(afresh if is_other_sheet else choices, base, is_first=is_other_sheet)
        if choices.encoding != shown.choices.encoding and preview.columns != shown.columns:
            preview = upload.previewed(afresh, base, is_first=True)
        uploads.choose(upload, preview)
        is_ready = not preview.problem and not is_other_sheet and preview.columns == shown.columns  # nothing unseen
    if action == "load" and is_ready:
        uploads.start(upload, preview, base)
    return go_to(f"{UPLOAD}/{id}")


@router.get(UPLOAD + "/{id}/rejected.csv")
def rejected_rows(who: Who, uploads: Held, id: str) -> Response:
    if not who.can_edit or (upload := uploads.get(id, who.name)) is None or upload.outcome is None:
        return _gone(who)
    headers = {"content-disposition": 'attachment; filename="rejected.csv"'}
    return Response(upload.outcome.rejected_csv, media_type="text/csv", headers=headers)
