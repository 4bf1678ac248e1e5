"""Commands for OPM models and diagnosis."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from erkb.cli import options as opt
from erkb.cli.terminal import SOME_REJECTED, note, print_json, progress, say
from erkb.core.errors import Code, InputError, choices

if TYPE_CHECKING:
    from collections.abc import Callable

    from erkb.assessment.result import Episode
    from erkb.opm.model import Model

_CAUSES_SHOWN = 8
_EPISODES_SHOWN = 10


def model(
    source: Annotated[
        str | None, typer.Argument(metavar="[MODEL]", help="A file or a shipped name; without one, list those shipped.")
    ] = None,
    export: Annotated[
        list[Path] | None,
        typer.Option("--export", help="Write a .svg, .json, .graphml, .opl or .opx. May be repeated."),
    ] = None,
    view: Annotated[Literal["opm", "causal"], typer.Option(help="What an .svg shows.")] = "opm",
    as_json: opt.Json = False,
) -> None:
    """Check an OPM model, draw it, or convert it.

    Example: erkb model motor-driven-pump --export pump.svg --export pump.opl
    """
    from erkb.opm.check import problems
    from erkb.opm.export import as_data
    from erkb.opm.load import load_model, shipped_models
    from erkb.report.files.folder import write_file

    if source is None:
        return print_json(list(shipped_models())) if as_json else say("\n".join(shipped_models()))
    loaded = load_model(source)
    contents = {path: _exported(loaded, path, view) for path in export or ()}
    for path, content in contents.items():
        write_file(path, content)
    for problem in problems(loaded):
        note(problem)
    if as_json:
        return print_json(as_data(loaded))
    processes = sum(thing.kind == "process" for thing in loaded.things.values())
    objects = len(loaded.things) - processes
    say(f"{loaded.name}: {objects} objects, {processes} processes, {len(loaded.graph.edges)} causal edges")
    return say(f"Functions: {', '.join(map(loaded.label, loaded.functions)) or 'none'}")


def _exported(loaded: Model, path: Path, view: str) -> bytes | str:
    """Pictures in OPM's notation and model files show the model as written; the rest have its instances expanded."""
    import json

    from erkb.core.plain import plain
    from erkb.opm import export
    from erkb.opm.load import load_model
    from erkb.opm.opl_writer import as_opl
    from erkb.opm.opx_writer import as_opx
    from erkb.report.drawing import model_diagrams

    written = load_model(loaded.path, expand=False) if loaded.path else loaded
    writers: dict[str, Callable[[], bytes | str]] = {
        ".svg": lambda: model_diagrams.opm_diagram(written) if view == "opm" else model_diagrams.causal_diagram(loaded),
        ".json": lambda: json.dumps(plain(export.as_data(loaded)), indent=1),
        ".graphml": lambda: export.as_graphml(loaded),
        ".opl": lambda: as_opl(written),
        ".opx": lambda: as_opx(written),
    }
    if (suffix := path.suffix.lower()) not in writers:
        raise InputError(Code.ARGUMENT, "its ending names no format.", f"end it in {choices(suffix, writers)}.", path)
    return writers[suffix]()


def diagnose(
    records: opt.OptionalRecords = None,
    anomaly: Annotated[
        list[str] | None,
        typer.Option(
            "--anomaly", metavar="NAME[@TIME]", help="An element or sensor that is anomalous. May be repeated."
        ),
    ] = None,
    alarms: opt.Alarms = None,
    sensors: opt.Sensors = None,
    plant: opt.Plant = None,
    model: opt.Models = None,
    rules: opt.Rules = None,
    as_of: opt.AsOf = None,
    date_order: opt.DateOrder = None,
    as_json: opt.Json = False,
) -> None:
    """Find which anomaly came first, and what may have caused it.

    Example: erkb diagnose --model motor-driven-pump --anomaly Temperature --anomaly Vibration
    """
    from erkb.api import run_analysis
    from erkb.batch.inputs import RecordStream, open_fleet
    from erkb.records.columns import Layout
    from erkb.studies.named_anomalies import diagnose_named

    if not (plant or model) or bool(anomaly) == bool(records or alarms or sensors):
        remedy = "give --model or --plant, and then either --anomaly, or records and sensor tables."
        raise InputError(Code.ARGUMENT, "there is nothing to diagnose, or two kinds of input.", remedy)
    fleet = open_fleet(plant, model or (), rules or ())
    rejected = 0
    if anomaly:
        episodes = [diagnose_named(fleet, anomaly)]
    else:
        stream = RecordStream(records or [], fleet.files, Layout(date_order=date_order))
        with progress("records") as advance:
            assessment = run_analysis(
                stream, fleet, as_of=as_of, alarms=alarms or (), sensors=sensors or (), on_record=advance
            )
        episodes, rejected = list(assessment.episodes), assessment.records.rejected
    for warning in fleet.plant.notes if fleet.plant else fleet.model.warnings if fleet.model else ():
        note(warning)
    if as_json:
        first = episodes[0] if episodes else None
        precursors = [s.element for s in first.anomalies if s.precursor] if first else []
        print_json({"precursors": precursors, "causes": first.causes if first else [], "episodes": episodes})
    else:
        _print_episodes(episodes, several_assets=fleet.only_asset is None, dated=not anomaly)
    if rejected:
        note(f"{rejected:,} rows could not be read; erkb extract names them.")
        raise typer.Exit(SOME_REJECTED)


def _print_episodes(episodes: list[Episode], several_assets: bool, dated: bool) -> None:
    def named(asset: str, element: str) -> str:
        return f"{asset} {element}" if several_assets and asset != element else element

    for episode in episodes[:_EPISODES_SHOWN]:
        if dated:
            start = f" from {episode.start:%Y-%m-%d}" if episode.start else ""
            say(f"{'Open' if episode.open else 'Closed'} episode on {', '.join(episode.assets)}{start}")
        for title, is_first in (("Precursor", True), ("Effects", False)):
            symptoms = [s for s in episode.anomalies if s.precursor == is_first]
            shown = (named(s.asset, s.element) + f" ({s.condition})" * dated for s in symptoms)
            say(f"{title}: {', '.join(shown) or 'none'}")
        say(f"Functions at risk: {', '.join(episode.at_risk) or 'none'}")
        for rank, cause in enumerate(episode.causes[:_CAUSES_SHOWN], 1):
            say(f"  {rank}. {named(cause.asset, cause.element)} ({cause.share:.0%}): {' -> '.join(cause.path)}")
            details = {"for": cause.evidence_for, "against": cause.evidence_against, "inspect for": cause.inspect_for}
            for heading, items in details.items():
                if items:
                    say(f"       {heading}: {', '.join(items)}")
        if rest := len(episode.causes[_CAUSES_SHOWN:]) + episode.more_causes:
            say(f"  and {rest} more candidates")
        say()
    if not episodes or episodes[_EPISODES_SHOWN:]:
        say(f"{len(episodes):,} episodes in all.")
