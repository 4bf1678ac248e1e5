"""First steps: a demonstration on an invented plant, and copies of the shipped examples."""

import os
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


def examples(folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to copy them into.")]) -> None:
    """Copy out the example files that the manual's commands use.

    A file that is already there is never overwritten.

    Example: erkb examples examples
    """
    from erkb.core.resources import shipped
    from erkb.report.files.folder import unwritable

    source, copied, same, kept = shipped("examples"), 0, 0, list[Path]()
    for original in sorted(path for path in source.rglob("*") if path.is_file()):
        target, content = folder / original.relative_to(source), original.read_bytes()
        try:
            if _create(target, content):
                copied += 1
            elif target.is_file() and target.read_bytes() == content:
                same += 1
            else:
                kept.append(target)
        except OSError as error:
            raise unwritable(error, target) from None
    say(f"Files copied to {folder}: {copied}." + (f" Already there: {same}." if same else ""))
    for path in kept:
        say(f"Kept your {path}, which differs from the example. Delete it and run this again for the original.")


def _create(path: Path, content: bytes) -> bool:
    """Write a new file, whole or not at all. False if the name is taken."""
    path.parent.mkdir(parents=True, exist_ok=True)
    if os.path.lexists(path):
        return False
    file = path.open("xb")
    try:
        with file:
            file.write(content)
    except OSError:
        path.unlink()
        raise
    return True
