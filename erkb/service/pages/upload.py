"""Loading a file from the browser."""

import shutil
import tempfile
from pathlib import Path
from typing import Annotated, Literal

from fastapi import APIRouter, Form, UploadFile
from fastapi.responses import Response

from erkb.batch.inputs import RecordStream
from erkb.batch.workers import Workers
from erkb.core.errors import InputError
from erkb.records.columns import Layout
from erkb.service.guards import UPLOAD
from erkb.service.pages.common import page
from erkb.service.routes import Base
from erkb.service.users import Who

router = APIRouter(include_in_schema=False)


@router.get(UPLOAD)
def upload_form(who: Who) -> Response:
    return page(who, "upload", intake=None)


@router.post(UPLOAD)
def upload(
    who: Who,
    base: Base,
    export: UploadFile,
    order: Annotated[Literal["day-first", "month-first"] | None, Form()] = None,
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
    return page(who, "upload", intake=intake, notes=stream.notes)
