"""The demonstration: assess an invented plant, then plan its repairs."""

from pathlib import Path
from typing import Annotated

import typer

from erkb.cli.planning import show_plan, write_report
from erkb.cli.records import summarise
from erkb.cli.terminal import say

_BUDGET = 60_000


def demo(out: Annotated[Path, typer.Option("--out", help="The folder for the results.")] = Path("erkb-demo")) -> None:
    """Assess an invented feedwater plant, to see what erkb does."""
    import erkb
    from erkb.core.resources import shipped

    folder = shipped("examples/feedwater")
    say(f"The plant and its records are invented. They are in {folder}\n")
    plant, alarms, readings = erkb.load_plant(folder / "plant.toml"), folder / "alarms.csv", folder / "readings.csv"
    assessment = erkb.analyze(folder / "work-orders.csv", plant, alarms=alarms, sensors=readings, out=out)
    summarise(assessment, out)
    plan = erkb.plan(assessment, plant, _BUDGET)
    say()
    show_plan(plan)
    write_report(out / "plan.html", "plan_page", plan)
    say(f"Plan: {out / 'plan.html'}")
