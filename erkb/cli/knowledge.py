"""Commands for the knowledge base."""

from __future__ import annotations

import getpass
import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from erkb.cli import options as opt
from erkb.cli.terminal import SOME_REJECTED, note, print_json, progress, say
from erkb.core.errors import Code, InputError

if TYPE_CHECKING:
    from erkb.knowledge.base import KnowledgeBase
    from erkb.plant.fleet import Fleet

_DEFAULT_DB = "erkb.db"


def open_existing(db: str, fleet: Fleet) -> KnowledgeBase:
    from erkb.knowledge.base import KnowledgeBase

    return KnowledgeBase.open(db, fleet, create=False)


def ingest(
    records: opt.OptionalRecords = None,
    db: opt.Db = _DEFAULT_DB,
    plant: opt.Plant = None,
    model: opt.Models = None,
    rules: opt.Rules = None,
    sensors: opt.Sensors = None,
    rejected: Annotated[Path, typer.Option(help="Where rows that cannot be read go.")] = Path("rejected.csv"),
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
    changed_column: opt.ChangedColumn = None,
    date_order: opt.DateOrder = None,
    sheet: opt.Sheet = None,
    encoding: opt.Encoding = None,
    workers: opt.Workers = 1,
    scheduler: opt.Scheduler = None,
) -> None:
    """Load exports and sensor readings into the knowledge base.

    Example: erkb ingest orders.csv --plant plant.toml
    """
    from erkb.api import open_knowledge_base
    from erkb.batch.inputs import RecordStream
    from erkb.batch.workers import Workers
    from erkb.records.columns import Layout
    from erkb.report.files.folder import write_rejected

    if not (records or sensors):
        raise InputError(Code.ARGUMENT, "there is nothing to load.", "name an export, or --sensors.")
    columns = (id_column, text_column or (), asset_column, date_column, status_column, finish_column)
    layout = Layout(
        *columns,
        date_order,
        sheet,
        encoding,
        numbered=False,
        work_type=work_type_column,
        location=location_column,
        cost=cost_column,
        downtime=downtime_column,
        labour=labour_column,
        changed=changed_column,
    )
    with open_knowledge_base(db, plant, models=model or (), rules=rules or ()) as base, progress("records") as advance:
        stream = RecordStream(records or [], base.fleet.files, layout)
        margins, notes = base.ingest_readings(sensors or (), layout)
        intake = base.ingest(stream, Workers(workers, scheduler), advance)
        for text in (*stream.notes, *intake.notes, *notes, *base.notes()):
            note(text)
    if as_json:
        counts = {"added": intake.added, "updated": intake.updated, "unchanged": intake.unchanged}
        print_json(counts | {"older": intake.older, "rejected": len(intake.rejected), "sensor_margins": margins})
    else:
        say(
            f"Added {intake.added:,}, updated {intake.updated:,}, unchanged {intake.unchanged:,}."
            + (f" Older than those stored: {intake.older:,}." if intake.older else "")
            + f" Sensor margins: {margins:,}." * bool(sensors)
        )
    if intake.rejected:
        write_rejected(rejected, intake.rejected)
        note(f"{len(intake.rejected):,} rows could not be read: see {rejected}")
        raise typer.Exit(SOME_REJECTED)


def reanalyze(
    db: opt.Db = _DEFAULT_DB,
    plant: opt.Plant = None,
    model: opt.Models = None,
    rules: opt.Rules = None,
    everything: Annotated[bool, typer.Option("--all", help="Also those read with the present rules.")] = False,
    workers: opt.Workers = 1,
    scheduler: opt.Scheduler = None,
) -> None:
    """Read stored records again, after the rules or the plant have changed.

    Example: erkb reanalyze --plant plant.toml --rules site-rules
    """
    from erkb.batch.inputs import open_fleet
    from erkb.batch.workers import Workers

    with open_existing(db, open_fleet(plant, model or (), rules or ())) as base, progress("records") as advance:
        count = base.reanalyze(Workers(workers, scheduler), everything, advance)
    say(f"Records read again: {count:,}.")


def delete(
    ids: Annotated[list[str], typer.Argument(help="The records' ids.", show_default=False)],
    reason: Annotated[str | None, typer.Option(help="Why, for the log.")] = None,
    author: Annotated[str | None, typer.Option(help="Who, for the log; by default, your login name.")] = None,
    db: opt.Db = _DEFAULT_DB,
    plant: opt.Plant = None,
    model: opt.Models = None,
    rules: opt.Rules = None,
) -> None:
    """Delete stored records, and withdraw their corrections.

    Example: erkb delete WO-1042 --reason "Raised in error" --plant plant.toml
    """
    from erkb.batch.inputs import open_fleet

    with open_existing(db, open_fleet(plant, model or (), rules or ())) as base:
        found = [base.stored(id).record.id for id in dict.fromkeys(ids)]  # a mistyped id stops it before any is gone
        for id in found:
            base.delete(id, reason, author or _login_name())
    say(f"Records deleted: {len(found):,}.")


def _login_name() -> str | None:
    try:
        return getpass.getuser()
    except (OSError, KeyError):
        return None


def labels(
    out: Annotated[Path, typer.Option("--out", help="The file to write.")],
    db: opt.Db = _DEFAULT_DB,
    plant: opt.Plant = None,
    model: opt.Models = None,
    rules: opt.Rules = None,
) -> None:
    """Export corrected and reviewed records, to evaluate or train on.

    Example: erkb labels --plant plant.toml --out labelled.jsonl
    """
    from erkb.batch.inputs import open_fleet
    from erkb.report.files.folder import write_file

    with open_existing(db, open_fleet(plant, model or (), rules or ())) as base:
        lines = [json.dumps(record) + "\n" for record in base.labelled_records()]
    write_file(out, "".join(lines).encode())
    say(f"Wrote {out}. Labelled records: {len(lines):,}.")


def graph(
    out: Annotated[Path, typer.Option("--out", help="The file to write.")],
    db: opt.Db = _DEFAULT_DB,
    plant: opt.Plant = None,
    model: opt.Models = None,
    rules: opt.Rules = None,
) -> None:
    """Export the whole knowledge base as GraphML.

    Example: erkb graph --plant plant.toml --out plant.graphml
    """
    from erkb.batch.inputs import open_fleet
    from erkb.report.files.folder import write_file

    with open_existing(db, open_fleet(plant, model or (), rules or ())) as base:
        write_file(out, base.graphml())
    say(f"Wrote {out}")
