"""The library's main calls. The command line runs the same code."""

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import nullcontext
from dataclasses import astuple, replace
from datetime import date, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from erkb.assessment.assess import assess
from erkb.assessment.result import Assessment
from erkb.batch.inputs import (
    AnyPath,
    Columns,
    RecordSource,
    RecordStream,
    layout_of,
    open_fleet,
    record_sources,
    several,
)
from erkb.batch.pipeline import extract_all
from erkb.batch.workers import Workers
from erkb.core.dates import DateOrder, as_moment
from erkb.core.errors import Code, InputError
from erkb.core.extraction import Extraction
from erkb.core.table.values import native
from erkb.core.wording import worded
from erkb.evidence.alarms import read_alarms
from erkb.evidence.collector import Collector
from erkb.evidence.readings import read_signals
from erkb.opm.model import Model
from erkb.plant.fleet import Fleet
from erkb.plant.register import Plant
from erkb.records.reader import Rejected
from erkb.report.files.folder import Format, OutputFolder
from erkb.report.files.tables import finding_rows

if TYPE_CHECKING:
    from erkb.knowledge.base import KnowledgeBase

Records = RecordSource | Iterable[RecordSource]
_LONGEST_LAPSE_DAYS = 36_500


class Extractions(list[Extraction]):
    """The results of `extract`. `notes` say how each export or table was read, and what was left unread."""

    notes: tuple[str, ...] = ()


def extract(
    texts: Records,
    *,
    plant: Plant | AnyPath | None = None,
    models: Iterable[Model | AnyPath] = (),
    rules: Iterable[AnyPath] = (),
    columns: Columns | None = None,
    date_order: DateOrder | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    workers: int = 1,
    scheduler: str | None = None,
) -> Extractions:
    """The findings, actions and relations in each record, in order.

    A record is a string, a `Record`, or a mapping with its fields; a `Path` is an export of many.
    A pandas, polars or Arrow table or series gives one result for each row. `columns` maps roles to its columns.

    >>> finding = extract("Pump is not running")[0].findings[0]
    >>> finding.subject.text, finding.status.text, finding.polarity
    ('Pump', 'not running', 'negative')
    """
    fleet = open_fleet(plant, models, rules)
    layout = layout_of(columns, date_order, sheet, encoding)
    stream = RecordStream(record_sources(texts), fleet.files, layout, argument="texts", keeps_every_row=True)
    results = Extractions()
    for result in extractions(stream, fleet, Workers(workers, scheduler)):
        if isinstance(result, Rejected):
            raise InputError(Code.TABLE, f"{result.reason}.", "correct it.", result.file or None, f"row {result.row}")
        results.append(result)
    results.notes = tuple(stream.notes)
    return results


def analyze(
    records: Records,
    plant: Plant | AnyPath | None = None,
    *,
    models: Iterable[Model | AnyPath] = (),
    rules: Iterable[AnyPath] = (),
    columns: Columns | None = None,
    date_order: DateOrder | None = None,
    sheet: str | int | None = None,
    encoding: str | None = None,
    as_of: str | date | datetime | None = None,
    closed_after: float | None = None,
    alarms: Iterable[AnyPath] = (),
    sensors: Iterable[AnyPath] = (),
    out: AnyPath | None = None,
    formats: Iterable[Format] = (),
    workers: int = 1,
    scheduler: str | None = None,
) -> Assessment:
    """Assess the assets from their records, and write the output files to `out` if it is given.

    Records are as for `extract`, except that a string is the path of an export.
    """
    fleet = open_fleet(plant, models, rules)
    layout = layout_of(columns, date_order, sheet, encoding)
    sources = record_sources(records)
    paths = (Path(source) if isinstance(source, str) else source for source in sources)
    stream = RecordStream(list(paths) if isinstance(sources, list | tuple) else paths, fleet.files, layout)
    tables: dict[str, list[tuple[Any, ...]]] = {"findings": [], "rejected": []}

    def keep(result: Extraction | Rejected) -> None:
        if isinstance(result, Rejected):
            tables["rejected"].append(astuple(result))
        else:
            tables["findings"].extend(finding_rows(result))

    assessment = run_analysis(
        stream,
        fleet,
        as_of=native(as_of),
        closed_after=closed_after,
        alarms=several(alarms, "alarms"),
        sensors=several(sensors, "sensors"),
        out=out,
        formats=tuple(several(formats, "formats")),
        workers=Workers(workers, scheduler),
        on_result=keep,
    )
    return replace(assessment, background=replace(assessment.background, record_tables=tables))


def open_knowledge_base(
    db: AnyPath,
    plant: Plant | AnyPath | None = None,
    *,
    models: Iterable[Model | AnyPath] = (),
    rules: Iterable[AnyPath] = (),
) -> "KnowledgeBase":
    """Open a SQLite file, which is made if need be, or a PostgreSQL URL."""
    from erkb.knowledge.base import KnowledgeBase

    fleet = open_fleet(plant, models, rules)
    return KnowledgeBase.open(str(db), fleet)


def extractions(
    stream: RecordStream, fleet: Fleet, workers: Workers, folder: OutputFolder | None = None
) -> Iterator[Extraction | Rejected]:
    """One result for each row, which also goes to the folder if there is one."""
    for result in extract_all(stream, fleet, workers, folder.journal if folder else None, stream.progress_notes):
        if folder:
            folder.add(result)
        yield result


def run_analysis(
    stream: RecordStream,
    fleet: Fleet,
    *,
    as_of: str | date | datetime | None = None,
    closed_after: float | None = None,
    alarms: Iterable[AnyPath] = (),
    sensors: Iterable[AnyPath] = (),
    out: AnyPath | None = None,
    formats: Collection[Format] = (),
    workers: Workers | None = None,
    stored: "KnowledgeBase | None" = None,
    on_record: Callable[[], None] = lambda: None,
    on_result: Callable[[Extraction | Rejected], None] = lambda _: None,
) -> Assessment:
    if closed_after is not None and not 0 <= closed_after <= _LONGEST_LAPSE_DAYS:
        place = worded("closed_after", "--closed-after")
        raise InputError(Code.ARGUMENT, f"it is {closed_after:g}.", "give a number of days from 0.", place=place)
    moment = as_moment(as_of, worded("as_of", "--as-of"), end_of_day=True) if as_of else None
    evidence = Collector(fleet, moment, closed_after)
    for path in alarms:
        for alarm in read_alarms(Path(path), fleet, stream.layout.date_order):
            evidence.add_alarm(alarm)
    signals, notes = read_signals(map(Path, sensors), fleet, stream.layout.date_order)
    evidence.add_signals(signals)
    with OutputFolder(Path(out), formats) if out is not None else nullcontext() as folder:
        for record in stored.collect(evidence) if stored else ():
            if folder:
                folder.add(record)
            on_record()
        for result in extractions(stream, fleet, workers or Workers(), folder):
            if isinstance(result, Rejected):
                evidence.reject()
            else:
                evidence.add(result)
            on_result(result)
            on_record()
        evidence.are_statuses_unknown = stream.are_statuses_unknown and not stored
        assessment = assess(evidence, [*stream.notes, *notes, *(stored.notes() if stored else ())])
        if folder:
            folder.add_assessment(assessment)
    return assessment
