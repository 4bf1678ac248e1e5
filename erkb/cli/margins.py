"""Commands for fault trees and system margins."""

from __future__ import annotations

from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from erkb.cli import options as opt
from erkb.cli.terminal import note, print_json, print_table, say
from erkb.core.errors import Code, InputError, choices

if TYPE_CHECKING:
    from erkb.faulttree.tree import FaultTree

Trees = Annotated[
    list[Path],
    typer.Argument(metavar="TREE...", help="Open-PSA files, a table of sets, or a plant file.", show_default=False),
]
Top = Annotated[str | None, typer.Option("--top", help="The top gate, if there are several.")]
SetKind = Annotated[Literal["cut", "path"], typer.Option("--sets", help="Work by cut sets or by path sets.")]
Listed = Annotated[int, typer.Option("--list", min=0, help="How many sets to list.")]
_EVENTS_SHOWN = 12


def _load(paths: list[Path], top: str | None, mission_hours: float = 8760) -> FaultTree:
    from erkb.faulttree.load import read_tree

    if paths[0].suffix.lower() != ".toml":
        return read_tree(paths, top, mission_hours)
    from erkb.plant.load import load_plant

    if (found := load_plant(paths[0]).tree) is None:
        raise InputError(Code.PLANT, "it has no fault tree and no blocks.", "add one of them.", paths[0])
    return found


def tree(
    trees: Trees,
    top: Top = None,
    sets: SetKind = "cut",
    listed: Listed = 0,
    mission_hours: Annotated[float, typer.Option(help="The system mission time in expressions.")] = 8760,
    as_json: opt.Json = False,
) -> None:
    """Count a fault tree's minimal sets, and give the exact probability of its top event.

    Example: erkb tree feedwater.xml --list 10
    """
    from erkb.faulttree.common_cause import with_common_causes
    from erkb.margin.classical import count_sets, list_sets, probability

    written = _load(trees, top, mission_hours)
    model = with_common_causes(written)
    notes = list(written.notes)
    if written.common_causes:
        notes.append("Common-cause groups are written out as events, named like [A B].")
    if missing := [event for event in model.events if event not in model.probabilities]:
        notes.append(f"There is no probability, since none is given for {choices('', missing, 5)}.")
    if not model.is_coherent:
        notes.append("With NOT or XOR gates the tree is not coherent, so it has no minimal sets.")
    chance = None if missing else float(probability(model))
    counts = {kind: count_sets(model, kind) if model.is_coherent else None for kind in ("cut", sets)}
    shortest = list(islice(list_sets(model, sets), listed)) if model.is_coherent else []
    if as_json:
        facts = {"top": model.top, "basic_events": len(model.events), "coherent": model.is_coherent}
        counted = {f"minimal_{kind}_sets": count for kind, count in counts.items()}
        return print_json(facts | counted | {"probability": chance, "sets": shortest, "notes": notes})
    say(f"Basic events: {len(model.events):,}")
    for kind, count in counts.items():
        say(f"Minimal {kind} sets: {'none' if count is None else format(count, ',')}")
    for events in shortest:
        say(f"  {' '.join(events)}")
    say(f"Probability (exact): {'not available' if chance is None else format(chance, '.6g')}")
    return note("\n".join(notes)) if notes else None


def margin(
    trees: Trees,
    margins: Annotated[Path, typer.Option("--margins", help="A table with the columns event and margin.")],
    sets: SetKind = "cut",
    metric: Annotated[
        Literal["euclidean", "manhattan", "trajectory"], typer.Option(help="How margins combine.")
    ] = "euclidean",
    missing: Annotated[
        float | None, typer.Option(min=0, max=1, help="The margin to assume for an event with none.")
    ] = None,
    top: Top = None,
    listed: Listed = 5,
    report: opt.Report = None,
    rules: opt.Rules = None,
    date_order: opt.DateOrder = None,
    as_json: opt.Json = False,
) -> None:
    """Work out a system's margin, and each event's importance, from a table of margins.

    Example: erkb margin feedwater.xml --margins margins.csv --report margin.html
    """
    from erkb.core.rule_files import load_rule_files
    from erkb.diagnosis.policy import Policy
    from erkb.records.readings.rules import ReadingRules
    from erkb.studies.margin_table import read_margins, study

    model = _load(trees, top)
    model.require_coherent("a margin")
    files = load_rule_files(rules or ())
    table = read_margins(margins, model, missing, date_order, files.settings("readings", ReadingRules))
    result = study(model, table, sets, metric, listed, files.settings("policy", Policy).forecast)
    if report:
        from erkb.report.files.folder import write_file
        from erkb.report.pages.assessment import margin_page

        write_file(report, margin_page(result, trees[0].stem))
    for text in result.notes:
        note(text)
    if as_json:
        return print_json(result)
    say(f"System margin: {result.margin:.6g} of {result.healthy_margin:.6g} when all is healthy\n")
    rows = ((e, result.margins[e], result.importance[e], result.gain[e]) for e in result.ranked[:_EVENTS_SHOWN])
    print_table(("Event", "Margin", "Importance", "Gain if restored"), rows)
    say()
    title, found = (
        ("Lowest cut sets", result.lowest_cut_sets)
        if sets == "cut"
        else ("Healthiest paths", result.healthiest_path_sets)
    )
    return print_table(("Margin", title), ((item.margin, " ".join(item.events)) for item in found))
