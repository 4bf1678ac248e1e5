"""The risk monitor's command."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from erkb.cli import options as opt
from erkb.cli.answers import print_answers, print_terms
from erkb.cli.terminal import note, print_json, print_rows, say
from erkb.core.errors import Code, InputError

if TYPE_CHECKING:
    from erkb.risk.result import RiskResult


def _outage(text: str) -> tuple[list[str], float, float]:
    try:
        names, start, end = text.rsplit(":", 2)
        return names.split("+"), float(start), float(end)
    except ValueError:
        raise InputError(
            Code.ARGUMENT, f'"{text}" is no outage.', "write it as P2:100:160.", place="--outage"
        ) from None


def risk(
    study: opt.Study,
    outage: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME:FROM:TO", help="What if this is out, or NAME+NAME? May be repeated."),
    ] = None,
    independent: Annotated[bool, typer.Option("--independent", help="Leave out common causes.")] = False,
    records: Annotated[list[Path] | None, typer.Option(help="An export whose failures join the timeline.")] = None,
    plant: opt.Plant = None,
    rules: opt.Rules = None,
    report: opt.Report = None,
    as_json: opt.Json = False,
) -> None:
    """Follow risk and importance through a timeline of configurations.

    Example: erkb risk examples/three-train-risk.toml --report risk.html
    """
    from erkb.studies.risk import evaluate, load_study

    loaded, notes = load_study(study), list[str]()
    if records:
        from erkb.api import extract
        from erkb.batch.inputs import open_fleet
        from erkb.studies.recorded_failures import with_recorded_failures

        fleet = open_fleet(plant, (), rules or ())
        loaded, notes = with_recorded_failures(loaded, fleet, extract(records, plant=fleet.plant, rules=rules or ()))
    result = evaluate(loaded, outages=map(_outage, outage or ()), common_causes=not independent, rules=rules or ())
    result = replace(result, notes=(*notes, *result.notes))
    if report:
        from erkb.report.files.folder import write_file
        from erkb.report.pages.risk import risk_page

        write_file(report, risk_page(result))
    if not as_json:
        from erkb.report.pages.risk_answers import risk_answers

        print_answers(risk_answers(result))
    for text in result.notes:
        note(text)
    return print_json(result) if as_json else _summarise(result)


def _summarise(result: RiskResult) -> None:
    from erkb.report.pages import risk_tables

    ends = {point.configuration: point for point in result.profile}.values()
    starts = {point.configuration: point for point in reversed(result.profile)}
    points = dict.fromkeys(point for end in ends for point in (starts[end.configuration], end))
    rows = (
        (p.configuration, f"{p.hour:g}", p.risk, p.risk_independent, p.zone, p.cumulative, p.allowed_hours)
        for p in points
    )
    headings = ("Configuration", "Hour", "Risk", "Without common causes", "Zone", "Cumulative", "Allowed hours")
    print_rows(f"Risk ({result.unit}), {result.accuracy['risk']}", [headings, *rows])
    for detail in result.details:
        print_rows(f"At hour {detail.hour:g}", risk_tables.component_rows(detail))
        print_rows("RAW by each method", risk_tables.method_rows(detail))
        for group in detail.groups:
            print_rows(f"{group.name}, with one more member out", risk_tables.group_rows(group))
    print_rows("Estimates", risk_tables.estimate_rows(result))
    tried = (
        ("+".join(w.components), w.start, w.end, w.peak_risk, w.zone, w.added_cumulative, w.within_limit)
        for w in result.what_if
    )
    print_rows("What if", [("Out", "From", "To", "Peak risk", "Zone", "Added", "Within limit"), *tried])
    print_terms(risk_tables.terms(result))
    say("Cumulative risk and allowed hours are approximate.")
