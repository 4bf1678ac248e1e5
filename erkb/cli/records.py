"""Commands that read records."""

from __future__ import annotations

import json
import math
import sys
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from erkb.cli import options as opt
from erkb.cli.knowledge import open_existing
from erkb.cli.terminal import SOME_REJECTED, note, print_table, progress, say
from erkb.core.errors import Code, InputError

if TYPE_CHECKING:
    from erkb.assessment.result import Assessment, SystemState
    from erkb.report.files.folder import Format

_PRIORITIES_SHOWN = 5
_DOUBTS_SHOWN = 3
_GROUPS_SHOWN = 3
_SYSTEMS_SHOWN = 12


def _names(formats: list[opt.Format] | None) -> list[Format]:
    return [item.value for item in formats or ()]


def extract(
    records: opt.Records,
    out: Annotated[Path | None, typer.Option("--out", help="Write files to this folder, and print no lines.")] = None,
    plant: opt.Plant = None,
    model: opt.Models = None,
    rules: opt.Rules = None,
    as_json: opt.Json = False,
    id_column: opt.IdColumn = None,
    text_column: opt.TextColumns = None,
    asset_column: opt.AssetColumn = None,
    date_column: opt.DateColumn = None,
    status_column: opt.StatusColumn = None,
    finish_column: opt.FinishColumn = None,
    work_type_column: opt.WorkTypeColumn = None,
    location_column: opt.LocationColumn = None,
    cost_column: opt.CostColumn = None,
    downtime_column: opt.DowntimeColumn = None,
    labour_column: opt.LabourColumn = None,
    date_order: opt.DateOrder = None,
    sheet: opt.Sheet = None,
    encoding: opt.Encoding = None,
    formats: opt.Formats = None,
    workers: opt.Workers = 1,
    scheduler: opt.Scheduler = None,
) -> None:
    """Print each record's findings, actions and relations as a line of JSON.

    Example: erkb extract orders.csv --model motor-driven-pump
    """
    from erkb.api import extractions
    from erkb.batch.inputs import RecordStream, open_fleet
    from erkb.batch.workers import Workers
    from erkb.records.columns import Layout
    from erkb.records.reader import Rejected
    from erkb.report.files.folder import OutputFolder

    if formats and out is None:
        raise InputError(Code.ARGUMENT, "there is nowhere to write it.", "add --out with a folder.", place="--format")
    fleet = open_fleet(plant, model or (), rules or ())
    layout = Layout(
        id_column,
        text_column or (),
        asset_column,
        date_column,
        status_column,
        finish_column,
        date_order,
        sheet,
        encoding,
        work_type=work_type_column,
        location=location_column,
        cost=cost_column,
        downtime=downtime_column,
        labour=labour_column,
    )
    stream = RecordStream(records, fleet.files, layout)
    rejected = 0
    files = OutputFolder(out, _names(formats), with_assessment=False) if out else nullcontext()
    with files as folder, progress("records", live=bool(out) or not sys.stdout.isatty()) as advance:
        for result in extractions(stream, fleet, Workers(workers, scheduler), folder):
            if isinstance(result, Rejected):
                rejected += 1
                note(f"Rejected {result.file}, row {result.row}: {result.reason}.")
            elif folder is None:
                print(json.dumps(result.to_dict()))
            advance()
    for text in (*stream.notes, *stream.progress_notes):
        note(text)
    if rejected:
        raise typer.Exit(SOME_REJECTED)


def analyze(
    out: Annotated[Path, typer.Option("--out", help="The folder for the report and the data files.")],
    records: opt.OptionalRecords = None,
    plant: opt.Plant = None,
    model: opt.Models = None,
    rules: opt.Rules = None,
    alarms: opt.Alarms = None,
    sensors: opt.Sensors = None,
    db: Annotated[str | None, typer.Option("--db", help="Assess what this knowledge base holds.")] = None,
    as_of: opt.AsOf = None,
    closed_after: opt.ClosedAfter = None,
    as_json: opt.Json = False,
    id_column: opt.IdColumn = None,
    text_column: opt.TextColumns = None,
    asset_column: opt.AssetColumn = None,
    date_column: opt.DateColumn = None,
    status_column: opt.StatusColumn = None,
    finish_column: opt.FinishColumn = None,
    work_type_column: opt.WorkTypeColumn = None,
    location_column: opt.LocationColumn = None,
    cost_column: opt.CostColumn = None,
    downtime_column: opt.DowntimeColumn = None,
    labour_column: opt.LabourColumn = None,
    date_order: opt.DateOrder = None,
    sheet: opt.Sheet = None,
    encoding: opt.Encoding = None,
    formats: opt.Formats = None,
    workers: opt.Workers = 1,
    scheduler: opt.Scheduler = None,
) -> None:
    """Work out states, causes, margins and priorities, and write the report.

    Example: erkb analyze orders.csv --plant plant.toml --out results
    """
    from erkb.api import run_analysis
    from erkb.batch.inputs import RecordStream, open_fleet
    from erkb.batch.workers import Workers
    from erkb.records.columns import Layout

    fleet = open_fleet(plant, model or (), rules or ())
    layout = Layout(
        id_column,
        text_column or (),
        asset_column,
        date_column,
        status_column,
        finish_column,
        date_order,
        sheet,
        encoding,
        work_type=work_type_column,
        location=location_column,
        cost=cost_column,
        downtime=downtime_column,
        labour=labour_column,
    )
    opt.check_sources(records, alarms, sensors, db)
    stream = RecordStream(records or [], fleet.files, layout)
    with open_existing(db, fleet) if db else nullcontext() as stored, progress("records") as advance:
        assessment = run_analysis(
            stream,
            fleet,
            as_of=as_of,
            closed_after=closed_after,
            alarms=alarms or (),
            sensors=sensors or (),
            out=out,
            formats=_names(formats),
            workers=Workers(workers, scheduler),
            stored=stored,
            on_record=advance,
        )
    for text in stream.progress_notes:
        note(text)
    if as_json:
        sys.stdout.writelines(assessment.json_pieces())
    else:
        summarise(assessment, out)
    if assessment.records.rejected:
        note(f"{assessment.records.rejected:,} rows could not be read: see {out / 'rejected.csv'}")
        raise typer.Exit(SOME_REJECTED)


def summarise(assessment: Assessment, out: Path) -> None:
    counts = assessment.records
    for text in assessment.notes:
        say(text)
    say(f"Read {counts.read:,} records; {counts.understood:,} understood.")
    if counts.with_warnings:
        say(f"Records with warnings, which the report lists: {counts.with_warnings:,}.")
    if assessment.background.lead == "open work":
        _list_open_work(assessment)
        if not assessment.system:
            _list_headlines(assessment)
    else:
        _list_history(assessment)
    about_history = assessment.history.assumptions if assessment.background.lead == "history" else ()
    if assumptions := (*about_history, *assessment.assumptions):
        say("\nAssumed:")
    for text in assumptions:
        say(f"  - {text}")
    say(f"\nReport: {out / 'report.html'}")


def _list_headlines(assessment: Assessment) -> None:
    history = assessment.history
    if history.headlines:
        say("\nWhat the history says:")
    for line in history.headlines:
        say(f"  - {line}")


def _list_history(assessment: Assessment) -> None:
    _list_headlines(assessment)
    causes = [f"{cause.name} ({cause.count:,})" for cause in assessment.patterns.causes if cause.count > 1]
    if causes and assessment.background.lead == "patterns":
        say(f"  - The commonest stated causes: {'; '.join(causes[:_DOUBTS_SHOWN])}.")
    _list_unplaced(assessment)
    if assessment.background.lead == "history":
        say("\nThe records do not say which orders are finished. The report lists what may still be open.")
    else:
        say("\nNo record could be tied to an asset. Name the column with --asset-column, or give a plant file.")


def _list_open_work(assessment: Assessment) -> None:
    system = assessment.system
    _list_unplaced(assessment)
    when = f" as of {assessment.as_of:%Y-%m-%d}" if assessment.as_of else ""
    if len(assessment.systems) > 1:
        say(f"\nSystems{when}, worst first:")
        _list_systems(assessment)
    elif system:
        say(f"\nSystem margin{when}: {system.margin:.2f} of {system.healthy_margin:.2f} when all is healthy")
        say(f"Critical cut set: {' + '.join(system.critical_cut_set) or 'none'}")
        _list_groups(system)
    else:
        say(f"\nAssets with an open fault{when}: {len(assessment.priorities):,} of {len(assessment.assets):,}")
    if assessment.priorities:
        say("\nFix first:")
    for rank, item in enumerate(assessment.priorities[:_PRIORITIES_SHOWN], 1):
        part = "" if item.element == item.asset else f", {item.element}"
        hint = f" Look first at: {', '.join(item.look_at)}." if item.look_at else ""
        standing = f"{item.state}, {item.criticality} criticality" if item.criticality else item.state
        name = f"{item.asset} ({item.description})" if item.description else item.asset
        say(f"  {rank}. {name}{part}: {item.condition} ({standing}). {item.reason}{hint}")
        say(f"     {item.evidence.record}: {' '.join(item.evidence.excerpt.text.split())}")
    _list_doubted(assessment)
    for due in assessment.outlook.urgencies[:_PRIORITIES_SHOWN] if assessment.outlook else ():
        if 0 < due.days_to_failure < math.inf:
            say(f"By its recent changes, {due.name} reaches margin 0 in about {due.days_to_failure:.3g} days.")


def _list_systems(assessment: Assessment) -> None:
    from erkb.assessment.systems import wording as words

    by_tag = {asset.tag: asset for asset in assessment.assets}
    ailing, folded = words.shown_and_folded(assessment.systems)
    shown = ailing[:_SYSTEMS_SHOWN]
    rows = (
        (s.name, f"{s.margin:.2f} of {s.healthy_margin:.2f}", words.standing(s), words.held_down_by(s, by_tag) or None)
        for s in shown
    )
    if shown:
        print_table(("System", "Margin", "By these records", "Held down by"), rows)
    for caveat in words.caveats_of(shown):
        say(f"  {caveat}")
    if more := len(ailing) - len(shown):
        say(f"  More systems, none worse, in systems.csv: {more:,}.")
    if folded:
        say(f"  Systems with no known weakness, in systems.csv: {len(folded):,}.")
    if lost := [f"In {s.name}: {summary}" for s in shown for summary in words.redundancy_lost(s)[:_GROUPS_SHOWN]]:
        say("\nRedundancy lost or weakened:")
    for text in lost:
        say(f"  - {text}")


def _list_groups(system: SystemState) -> None:
    from erkb.assessment.systems.wording import verdict

    if text := verdict(system):
        say(text)
    for group in system.redundancy[:_GROUPS_SHOWN]:
        say(f"{group.summary} {group.detail}".rstrip())
    if more := len(system.redundancy[_GROUPS_SHOWN:]):
        say(f"More redundant groups, none worse, in assessment.json: {more:,}.")


def _list_unplaced(assessment: Assessment) -> None:
    if assessment.records.unplaced:
        say(f"\nFaults tied to no asset, which no margin counts: {assessment.records.unplaced:,}")
    for fault in assessment.unplaced_faults[:_DOUBTS_SHOWN]:
        say(f"  - {fault.record} ({fault.state}): {' '.join(fault.excerpt.text.split())}")


def _list_doubted(assessment: Assessment) -> None:
    if doubted := [asset for asset in assessment.assets if asset.needs_review]:
        say(f"\nAssets to review: {len(doubted):,}")
    for asset in doubted[:_DOUBTS_SHOWN]:
        say(f"  - {asset.tag}: {asset.review_reasons[0]}")
