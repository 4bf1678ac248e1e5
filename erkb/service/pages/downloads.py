"""The report and the workbook, as from `erkb analyze --db`. Made in memory, so that a kill leaves no file."""

import asyncio
from collections.abc import Callable
from contextlib import closing
from io import BytesIO

from fastapi import APIRouter, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import Response

from erkb.assessment.assess import assess
from erkb.core.wording import naming_fields
from erkb.evidence.collector import Collector
from erkb.knowledge.base import KnowledgeBase
from erkb.report.files import tables
from erkb.service.routes import Base

router = APIRouter(include_in_schema=False)
_EXCEL = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

Maker = Callable[[KnowledgeBase], bytes]


def _report(base: KnowledgeBase) -> bytes:
    from erkb.report.pages.assessment import assessment_page  # loads matplotlib

    with naming_fields():
        return assessment_page(base.assess()).encode(errors="replace")


def _workbook(base: KnowledgeBase) -> bytes:
    """Findings and assessment come from one reading of the store, so that the sheets agree."""
    from erkb.report.files.workbook import Workbook

    content, evidence = BytesIO(), Collector(base.fleet)
    with closing(Workbook(content)) as book:
        for table in tables.FIRST:
            book.write(table, list(tables.COLUMNS[table]), ())
        findings = (row for record in base.collect(evidence) for row in tables.finding_rows(record))
        book.write("findings", list(tables.COLUMNS["findings"]), findings)
        for table, rows in tables.assessment_tables(assess(evidence, ())).items():
            book.write(table, list(tables.COLUMNS[table]), rows)
    return content.getvalue()


class Downloads:
    """Each reads the whole store, so one is made at a time, and kept until the store changes."""

    def __init__(self) -> None:
        self._turn = asyncio.Lock()  # those who wait for it hold no thread
        self._version: object = None
        self._kept: dict[Maker, bytes] = {}

    async def get(self, base: KnowledgeBase, make: Maker) -> bytes:
        async with self._turn:
            if (version := await run_in_threadpool(base.database.version)) != self._version:
                self._version, self._kept = version, {}
            if make not in self._kept:
                self._kept[make] = await run_in_threadpool(make, base)
            return self._kept[make]


async def _attachment(request: Request, base: KnowledgeBase, make: Maker, kind: str) -> Response:
    if not hasattr(request.app.state, "downloads"):
        request.app.state.downloads = Downloads()
    content, name = await request.app.state.downloads.get(base, make), request.url.path.rpartition("/")[2]
    return Response(content, media_type=kind, headers={"content-disposition": f'attachment; filename="{name}"'})


@router.get("/report.html")
async def download_report(request: Request, base: Base) -> Response:
    return await _attachment(request, base, _report, "text/html")


@router.get("/results.xlsx")
async def download_workbook(request: Request, base: Base) -> Response:
    return await _attachment(request, base, _workbook, _EXCEL)
