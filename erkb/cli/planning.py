"""Commands that turn margins and risk into decisions."""

from __future__ import annotations

from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from erkb.cli import options as opt
from erkb.cli.answers import print_answers, print_terms
from erkb.cli.knowledge import open_existing
from erkb.cli.terminal import SOME_REJECTED, native_output_diverted, note, print_json, print_rows, say

if TYPE_CHECKING:
    from erkb.studies.work_plan import WorkPlan


def write_report(path: Path | None, page: str, result: Any) -> None:
    if path:
        from erkb.report.files.folder import write_file
        from erkb.report.pages import planning  # loads matplotlib

        write_file(path, getattr(planning, page)(result))


def intervals(study: opt.Study, report: opt.Report = None, as_json: opt.Json = False) -> None:
    """Find the best test and maintenance intervals for ageing standby equipment.

    Example: erkb intervals examples/valve-intervals.toml --report intervals.html
    """
    from erkb.report.pages.interval_tables import INTERVAL_TERMS, interval_answer, interval_tables
    from erkb.studies.intervals import optimise_intervals

    result = optimise_intervals(study)
    write_report(report, "intervals_page", result)
    if as_json:
        return print_json(result.to_dict())
    print_answers(map(interval_answer, result.components))
    for item in result.components:
        for table in interval_tables(item):
            print_rows(*table)
        for text in item.notes:
            say(text)
    for text in result.notes:
        say(text)
    return print_terms(INTERVAL_TERMS)


def budget(study: opt.Study, report: opt.Report = None, as_json: opt.Json = False) -> None:
    """Choose projects within budgets, or rank them before the budget is known.

    Example: erkb budget examples/capital-budget.toml --report budget.html
    """
    from erkb.report.pages.budget_tables import budget_answer, budget_tables
    from erkb.studies.budget import solve_budget

    with native_output_diverted():
        result = solve_budget(study)
    write_report(report, "budget_page", result)
    if as_json:
        return print_json(result)
    print_answers([budget_answer(result)])
    for table in budget_tables(result):
        print_rows(*table)
    return None


def plan(
    plant: Annotated[Path, typer.Option("--plant", help="The plant file, with repair costs and times.")],
    budget: Annotated[float, typer.Option(min=0, help="The most to spend.")],
    records: opt.OptionalRecords = None,
    alarms: opt.Alarms = None,
    sensors: opt.Sensors = None,
    db: Annotated[str | None, typer.Option("--db", help="Plan from what this knowledge base holds.")] = None,
    crews: Annotated[int, typer.Option(min=1, help="How many jobs can go on at once.")] = 1,
    horizon_days: Annotated[float, typer.Option(help="The time over which a plan is judged.")] = 90,
    seed: Annotated[int, typer.Option(min=0, help="For the genetic search.")] = 0,
    as_of: opt.AsOf = None,
    rules: opt.Rules = None,
    date_order: opt.DateOrder = None,
    report: opt.Report = None,
    as_json: opt.Json = False,
) -> None:
    """Choose and schedule the repairs that keep the systems running and least exposed.

    Example: erkb plan orders.csv --plant plant.toml --budget 60000
    """
    from erkb.api import run_analysis
    from erkb.batch.inputs import RecordStream, open_fleet
    from erkb.records.columns import Layout
    from erkb.studies import work_plan

    opt.check_sources(records, alarms, sensors, db)
    fleet = open_fleet(plant, (), rules or ())
    stream = RecordStream(records or [], fleet.files, Layout(date_order=date_order))
    with open_existing(db, fleet) if db else nullcontext() as stored:
        assessment = run_analysis(stream, fleet, as_of=as_of, alarms=alarms or (), sensors=sensors or (), stored=stored)
    assert fleet.plant is not None
    result = work_plan.plan(assessment, fleet.plant, budget, crews=crews, horizon_days=horizon_days, seed=seed)
    write_report(report, "plan_page", result)
    if as_json:
        print_json(result)
    else:
        show_plan(result)
    for text in (*assessment.notes, *result.assumptions):
        note(text)
    if assessment.records.rejected:
        note(f"{assessment.records.rejected:,} rows could not be read: erkb analyze lists them.")
        raise typer.Exit(SOME_REJECTED)


def show_plan(result: WorkPlan) -> None:
    from erkb.report.pages.plan_answer import plan_answer, plan_measures
    from erkb.report.pages.planning_tables import plan_tables

    print_answers([plan_answer(result)])
    for table in plan_tables(result):
        print_rows(*table)
    for text in plan_measures(result):
        say(text)
