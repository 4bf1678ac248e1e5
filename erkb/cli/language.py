"""Commands for tuning how text is read."""

from __future__ import annotations

from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from erkb.cli import options as opt
from erkb.cli.terminal import SOME_REJECTED, note, print_json, print_table, progress, say

if TYPE_CHECKING:
    from collections.abc import Iterator

    from erkb.core.extraction import Action, Extraction, Finding, Relation
    from erkb.text.reading import Reading, Weighing

_FEATURES_SHOWN = 3

rules_app = typer.Typer(help="Work with rule files.", no_args_is_help=True)


@rules_app.command()
def check(
    folders: Annotated[list[Path] | None, typer.Argument(help="Folders of rule files.", show_default=False)] = None,
    rules: opt.Rules = None,
) -> None:
    """Check your rule files with the shipped ones, and run every rule's examples.

    Example: erkb rules check my-rules
    """
    from erkb.core.rule_files import load_rule_files
    from erkb.evaluation.rule_check import check_rules

    files = load_rule_files([*(rules or ()), *(folders or ())])
    examples, problems = check_rules(files)
    for problem in problems:
        note(str(problem))
    say(f"Rules {files.version}: {examples} examples run, {len(problems)} problems.")
    if problems:
        raise typer.Exit(2)


def explain(
    text: Annotated[str, typer.Argument(help="The text, in quotes.", show_default=False)],
    plant: opt.Plant = None,
    model: opt.Models = None,
    rules: opt.Rules = None,
    as_json: opt.Json = False,
    asset: Annotated[str | None, typer.Option(help="The asset that the record is raised on.")] = None,
    status: Annotated[str | None, typer.Option(help="The order's status, such as COMP.")] = None,
    work_type: Annotated[str | None, typer.Option(help="The order's work type, such as PM.")] = None,
) -> None:
    """Show how one text is read and, given a plant or an asset, each step from its statements to a state.

    Example: erkb explain "No sign of leakage but brg u/s"
    """
    from erkb.batch.inputs import open_fleet
    from erkb.batch.job import ReadingJob
    from erkb.evaluation.explanation import explain_states
    from erkb.records.columns import ColumnRules
    from erkb.records.given import as_record
    from erkb.states.which_asset import tie
    from erkb.text.tuning.explain import chunks_of, steps_of

    fleet = open_fleet(plant, model or (), rules or ())
    reader = ReadingJob.for_fleet(fleet).reader()
    (reading,) = reader.readings([text], tracing=True)
    columns = {"id": "this record", "text": text, "asset": asset, "status": status, "work_type": work_type}
    record = as_record(columns, fleet.files.settings("columns", ColumnRules), "--status")
    result = tie(record, reading.statements(), reader.language_model, fleet)
    states = explain_states(result, fleet) if plant or asset else None
    if as_json:
        workings = {"chunks": chunks_of(reading), "steps": steps_of(reading), "weighings": reading.weighings}
        print_json(result.to_dict() | workings | {"states": states})
        return
    say(f"Read as: {result.normalized}\n")
    print_table(
        ("Chunk", "Classes", "Vocabulary"), ((c.words, " ".join(c.classes), c.entry) for c in chunks_of(reading))
    )
    say()
    steps = ((step.rule, " | ".join(span.text for span in step.words), step.defined_at) for step in steps_of(reading))
    print_table(("Rule that fired", "On", "Defined in"), steps)
    say()
    if reading.weighings:
        print_table(
            ("Weighed by the model", "Confidence", "Features that counted most"), map(_as_row, reading.weighings)
        )
        say()
    for line in list(_conclusions(result)) or ["Nothing was found."]:
        say(line)
    for line in states.lines() if states else ():
        say(line)


def _as_row(weighing: Weighing) -> tuple[str, str, str]:
    weights: dict[str, float] = {}
    for name, weight in weighing.features:  # the two regressions have some features in common
        weights[name] = weights.get(name, 0.0) + weight
    strongest = sorted(weights.items(), key=lambda pair: -abs(pair[1]))[:_FEATURES_SHOWN]
    features = "; ".join(f"{name} {weight:+.1f}" for name, weight in strongest)
    return " | ".join(span.text for span in weighing.words), f"{weighing.confidence:.2f}", features


def _trust(item: Finding | Action | Relation) -> str:
    return f"confidence {item.confidence:.2f}" + (", found only by the model" if item.rule == "learned" else "")


def _conclusions(result: Extraction) -> Iterator[str]:
    for f in result.findings:
        traits = (
            f.polarity,
            f.condition,
            f.severity,
            "negated" * f.negated,
            "conjecture" * f.conjecture,
            f.modality if f.modality != "observed" else None,
            f.asset,
            f.element,
        )
        subject = f.subject.text if f.subject else "(no subject)"
        yield f"Finding: {subject} / {f.status.text} ({', '.join(filter(None, traits))}), {_trust(f)}"
    for a in result.actions:
        thing = a.object.text if a.object else "(no object)"
        yield f"Action: {a.action.text} / {thing} ({'completed' if a.completed else 'not completed'}), {_trust(a)}"
    for r in result.relations:
        yield f"Relation: {r.source.text} -> {r.target.text} ({r.kind}{', conjecture' * r.conjecture}), {_trust(r)}"
    overruled = [(f.status, f.subject) for f in result.overruled_findings]
    for words, about in (*overruled, *((a.action, a.object) for a in result.overruled_actions)):
        yield f"Overruled by the model, as unlikely: {about.text if about else '(no subject)'} / {words.text}"
    for c in result.coreferences:
        yield f"Coreference: {c.mention.text} = {c.antecedent.text}"
    if result.unknown_words:
        yield f"Not in the vocabulary: {', '.join(result.unknown_words)}"


def suggest(
    records: opt.Records,
    plant: opt.Plant = None,
    model: opt.Models = None,
    rules: opt.Rules = None,
    top: Annotated[int, typer.Option(min=1, help="How many words to list.")] = 30,
    as_json: opt.Json = False,
    text_column: opt.TextColumns = None,
) -> None:
    """List frequent words that the vocabulary lacks, with similar known ones.

    Example: erkb suggest orders.csv
    """
    from erkb.batch.inputs import RecordStream, open_fleet
    from erkb.batch.job import ReadingJob
    from erkb.batch.pipeline import BATCH
    from erkb.core.record import Record
    from erkb.records.columns import Layout
    from erkb.text.tuning.suggest import suggestions

    fleet = open_fleet(plant, model or (), rules or ())
    rows = iter(
        RecordStream(records, fleet.files, Layout(text=text_column or (), date_order="day-first"))
    )  # dates are unused
    reader, rejected = ReadingJob.for_fleet(fleet).reader(), 0

    def readings() -> Iterator[Reading]:
        nonlocal rejected
        with progress("records") as advance:
            while batch := list(islice(rows, BATCH)):
                texts = [row.text for row in batch if isinstance(row, Record)]
                rejected += len(batch) - len(texts)
                for reading in reader.readings(texts):
                    advance()
                    yield reading

    found = suggestions(readings(), reader.rules, top)
    if as_json:
        print_json(found)
    else:
        table = ((s.word, s.records, ", ".join(f"{k.word} ({k.kind})" for k in s.similar), s.example) for s in found)
        print_table(("Unknown word", "Records", "Similar known words", "Example"), table)
    if rejected:
        note(f"{rejected:,} rows could not be read; erkb extract names them.")
        raise typer.Exit(SOME_REJECTED)


def evaluate(
    labelled: Annotated[list[Path], typer.Argument(help="Labelled records, as JSON Lines.", show_default=False)],
    plant: opt.Plant = None,
    model: opt.Models = None,
    rules: opt.Rules = None,
    errors: Annotated[bool, typer.Option("--errors", help="List each mistake.")] = False,
    as_json: opt.Json = False,
) -> None:
    """Measure states and extraction against labelled records.

    Example: erkb evaluate labelled.jsonl --errors
    """
    from erkb.core.errors import Code, InputError
    from erkb.evaluation.measure import measure

    scores = measure(labelled, plant, model or (), rules or ())
    if not (summary := scores.summary()):
        raise InputError(Code.VALUE, "no record has labels.", "see docs/states.md and docs/extraction.md.", labelled[0])
    if as_json:
        print_json(summary | ({"mistakes": scores.mistakes} if errors else {}))
        return
    for mistake in scores.mistakes if errors else ():
        say(f"{mistake.record} {mistake.task}, {mistake.kind}: {mistake.words}\n    {mistake.text}")
    measures = ("precision", "recall", "f1", "accuracy", "share", "labels")
    columns = [name for name in measures if any(name in values for values in summary.values())]
    print_table(("task", *columns), ((task, *map(values.get, columns)) for task, values in summary.items()))


def train(
    labelled: Annotated[list[Path], typer.Argument(help="Labelled records, as JSON Lines.", show_default=False)],
    out: Annotated[Path, typer.Option(help="The folder for weights.json. Give it to --rules to use them.")],
    rules: opt.Rules = None,
    seed: Annotated[int, typer.Option(help="Chooses the fifth of the records that is held out.")] = 0,
    from_scratch: Annotated[
        bool, typer.Option("--from-scratch", help="Do not start from the shipped weights.")
    ] = False,
    as_json: opt.Json = False,
) -> None:
    """Teach the learned stage your own labelled records, and show the figures before and after.

    Example: erkb train labelled.jsonl --out my-rules
    """
    from erkb.evaluation.training import save_weights, train

    result = train(labelled, rules or (), seed, from_scratch)
    path = save_weights(result.weights, out)
    if result.unknown_words:
        words = ", ".join(result.unknown_words)
        note(f"The vocabulary lacks these labelled words, and training alone may not teach them: {words}.")
        note("Add them to a rule file as conditions or actions; see docs/rules.md.")
    if as_json:
        print_json(
            {"records": result.records, "held_out": result.held_out, "before": result.before, "after": result.after}
        )
        return
    say(f"F1 or accuracy on {result.held_out:,} of the {result.records:,} records, which were held out:\n")
    before, after = (
        {task: figures.get("f1", figures.get("accuracy", figures.get("share"))) for task, figures in scores.items()}
        for scores in (result.before, result.after)
    )
    rows = ((task, before[task], after.get(task), result.before[task]["labels"]) for task in before)
    print_table(("task", "before", "after", "labels"), rows)
    say(f"\nWrote {path}, fitted to all the records. Use it with --rules {out}.")
