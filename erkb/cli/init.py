"""Drafting a plant from what a maintenance system exports."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from erkb.cli import options as opt
from erkb.cli.terminal import say
from erkb.core.errors import choices

if TYPE_CHECKING:
    from erkb.drafting.draft import Draft

_NAMED = 6


def init(
    export: Annotated[Path, typer.Argument(help="An export of work orders.", show_default=False)],
    out: Annotated[Path, typer.Option("--out", help="The folder for plant.toml and plant.xlsx.")],
    register: Annotated[Path | None, typer.Option(help="The asset register, as a table.")] = None,
    name: Annotated[str, typer.Option(help="The plant's name.")] = "Plant",
    rules: opt.Rules = None,
    text_column: opt.TextColumns = None,
    asset_column: opt.AssetColumn = None,
    location_column: opt.LocationColumn = None,
    cost_column: opt.CostColumn = None,
    sheet: opt.Sheet = None,
    encoding: opt.Encoding = None,
) -> None:
    """Draft a plant, to correct in a spreadsheet. It never overwrites a file.

    Example: erkb init orders.csv --register assets.xlsx --out plant
    """
    from erkb.core.rule_files import load_rule_files
    from erkb.drafting.assets import draft_plant
    from erkb.drafting.files import PLANT_FILE, WORKBOOK, check_free, write_draft
    from erkb.records.columns import Layout

    check_free(out)
    layout = Layout(
        text=text_column or (),
        asset=asset_column,
        location=location_column,
        cost=cost_column,
        sheet=sheet,
        encoding=encoding,
    )
    draft = draft_plant(export, register, load_rule_files(rules or ()), layout, name.strip() or "Plant")
    write_draft(draft, out)
    for text in draft.notes:
        say(text)
    _summarise(draft)
    say(f"\nCorrect {out / WORKBOOK} in a spreadsheet, starting with its Read me sheet. Then run:")
    say(f"  erkb analyze {_quoted(export)} --plant {_quoted(out / PLANT_FILE)} --out results")


def _quoted(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)


def _summarise(draft: Draft) -> None:
    assets, systems = draft.assets, {asset.system for asset in draft.assets if asset.system}
    say(f"\nAssets: {len(assets):,}, of which {sum(bool(asset.model) for asset in assets):,} have a model.")
    say(
        f"Systems: {len(systems):,}" + (f": {choices('', systems, _NAMED)}." if systems else ", so there is no margin.")
    )
    if proposed := [block.name for block in draft.blocks if block.status == "proposed"]:
        say(f"Redundant groups proposed, which count only once you accept them: {choices('', proposed, _NAMED)}.")
    unplaced = {f"In no system, as {reason}": tags for reason, tags in draft.left_out.items()}
    needed = [asset for asset in assets if asset.system]
    unplaced["With no model, so with states but no candidate causes"] = [a.tag for a in needed if not a.model]
    unplaced["With no repair_cost, so in no plan"] = [a.tag for a in needed if a.repair_cost is None]
    if any(unplaced.values()):
        say("\nWhat could not be placed:")
    for reason, tags in unplaced.items():
        if tags:
            say(f"  - {reason} ({len(tags):,}): {choices('', tags, _NAMED)}.")
