"""From a register and an export to a draft: each asset with its model, its system and the price of its repair."""

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from statistics import median
from typing import Any

from erkb.core.errors import Code, InputError, choices
from erkb.core.names import name_key, squashed
from erkb.core.record import Record
from erkb.core.rule_files import RuleFiles
from erkb.drafting.draft import Draft, DraftAsset, DraftingRules
from erkb.drafting.export import Repairs, asset_descriptions, exported_assets
from erkb.drafting.groups import propose_groups
from erkb.drafting.kinds import Kinds
from erkb.opm.load import shipped_models
from erkb.plant.fleet import Fleet
from erkb.plant.part_classes import PartClasses
from erkb.plant.register import Asset, Plant
from erkb.plant.register_table import RegisterRules, drop_makers_models, read_register
from erkb.records.columns import ColumnRules, Layout
from erkb.records.reader import open_export

Cells = dict[str, Any]
_KEPT = ("basic_event", "basic_events", "functions", "feeds", "supports")
_DEEPEST = 20  # parents; more can only be a circle


def draft_plant(export: Path, register: Path | None, files: RuleFiles, layout: Layout, name: str) -> Draft:
    drafter = _Drafter(files, name)
    if register:
        drafter.add_register(register)
    drafter.add_export(export, layout, has_register=register is not None)
    return drafter.draft()


class _Drafter:
    def __init__(self, files: RuleFiles, name: str) -> None:
        self._files, self._name = files, name
        self._rules, self._register_rules = (
            files.settings("drafting", DraftingRules),
            files.settings("register", RegisterRules),
        )
        self._kinds, self._models = Kinds(self._rules, PartClasses(files)), shipped_models()
        self._assets: dict[str, DraftAsset] = {}  # by each of their names' keys
        self._cells: dict[str, Cells] = {}  # by tag, in the register's order
        self._repairs: dict[str, Repairs] = {}
        self._notes: list[str] = []

    def add_register(self, path: Path) -> None:
        rows = read_register(path, self._register_rules, self._notes)
        drop_makers_models(rows, path.parent, (), self._notes)
        skipped = [place for cells, place in rows if not self._add(cells, path.parent)]
        if skipped:
            self._notes.append(f"{path.name}: left out, as the tag is blank or came before: {choices('', skipped, 8)}.")

    def _add(self, cells: Cells, folder: Path = Path()) -> bool:
        tag = cells.get("tag", "")
        if not name_key(tag) or name_key(tag) in self._assets:
            return False
        asset = self._assets[name_key(tag)] = DraftAsset(tag, cells.get("description", ""))
        self._cells[tag] = cells
        for alias in map(str.strip, (*cells.get("aliases", "").split(";"), *cells.get("other_names", ()))):
            if name_key(alias) and self._assets.setdefault(name_key(alias), asset) is asset and alias != tag:
                asset.aliases.append(alias)
        asset.kind = self._kinds.of(tag, asset.description, cells.get("type", ""))
        asset.model = self._rules.kinds[asset.kind].model if asset.kind else None
        if (own := cells.get("model")) and (own in self._models or (folder / own).is_file()):
            asset.model = own if own in self._models else str((folder / own).resolve())
        asset.criticality, asset.kept = cells.get("criticality"), {key: cells[key] for key in _KEPT if key in cells}
        for key in ("repair_cost", "restoration_days"):
            if isinstance(cells.get(key), float):
                setattr(asset, key, cells[key])
        return True

    def _listed(self) -> list[DraftAsset]:
        return [self._assets[name_key(tag)] for tag in self._cells]

    def add_export(self, path: Path, layout: Layout, has_register: bool) -> None:
        export = open_export(path, self._files, layout)
        found = exported_assets(export)
        self._notes += export.notes
        if found.rejected:
            self._notes.append(f"{path.name}: {found.rejected:,} rows could not be read; erkb analyze names them.")
        headings = [layout.asset] if layout.asset else list(self._files.settings("columns", ColumnRules).asset)
        described = asset_descriptions(path, headings, list(self._rules.asset_descriptions))
        registered = {a.tag: Asset(a.tag, tuple(a.aliases), description=a.description or None) for a in self._listed()}
        fleet = Fleet(Plant(self._name, registered), (), self._files)
        for (written, location), repairs in found.repairs.items():
            name = written or location or ""
            if (tag := fleet.tag_of(Record("", asset=written, location=location))) is None:
                cells = {"tag": name, "description": described.get(name, ""), "location": location}
                self._add(cells | {"is_unregistered": has_register})
            if asset := self._assets.get(name_key(tag or name)):
                own = self._repairs.setdefault(asset.tag, Repairs())
                own.costs += repairs.costs
                own.days += repairs.days
        if not self._cells:
            remedy = "name its column with --asset-column, or give a register with --register."
            raise InputError(Code.COLUMN, "no record has an asset, so there is nothing to draft.", remedy, path)

    def draft(self) -> Draft:
        listed = self._listed()
        parents = {parent.tag for asset in listed if (parent := self._parent(asset))}
        places = {a.tag for a in listed if a.kind is None and (a.tag in parents or self._kinds.is_place(a.description))}
        assets = [asset for asset in listed if asset.tag not in places or asset.tag in self._repairs]
        if folded := len(listed) - len(assets):
            self._notes.append(f"Rows of the register that only group others, and so are not assets: {folded:,}.")
        system_of, left_out = self._system_namer(assets, places), dict[str, list[str]]()
        for asset in assets:
            parent = self._parent(asset)
            asset.parent = parent.tag if parent and parent.tag not in places else None
            if reason := self._why_left_out(asset, places):
                left_out.setdefault(reason, []).append(asset.tag)
                asset.remarks.append(f"In no system: {reason}.")
            else:
                asset.system = system_of(asset)
            if asset.model is None and asset.tag not in places:
                asset.remarks.append("No shipped model fits." if asset.kind else "Its kind is not known.")
        self._price(assets)
        return Draft(self._name, assets, propose_groups(assets, self._rules), left_out, self._notes)

    def _parent(self, asset: DraftAsset) -> DraftAsset | None:
        parent = self._assets.get(name_key(self._cells[asset.tag].get("parent", "")))
        return None if parent is asset else parent

    def _line_of(self, asset: DraftAsset) -> Iterator[DraftAsset]:
        """The asset, its parent, and so on."""
        for _ in range(_DEEPEST):
            yield asset
            if (parent := self._parent(asset)) is None:
                return
            asset = parent

    def _why_left_out(self, asset: DraftAsset, places: set[str]) -> str | None:
        cells = self._cells[asset.tag]
        if squashed(cells.get("status", "")) in map(squashed, self._register_rules.retired):
            return "retired"
        if cells.get("is_unregistered"):
            return "in the export but not in the register"
        if asset.tag in places:
            return "a place or a system, not a piece of equipment"
        if asset.kind and not self._rules.kinds[asset.kind].needed and asset.criticality != "high":
            return "an instrument or a facility"
        # Plants number their criticalities both ways, so a number leaves nothing out.
        return "of low criticality" if asset.criticality == "low" and not cells.get("ranked") else None

    def _system_namer(self, assets: Sequence[DraftAsset], places: set[str]) -> Callable[[DraftAsset], str]:
        """By the register's own column; else by the nearest place among its parents; else by its location."""
        areas = {asset.tag: _area(self._cells[asset.tag]) for asset in assets}
        are_areas_shared = 2 * len(set(areas.values())) <= len(areas)

        def system_of(asset: DraftAsset) -> str:
            line = list(self._line_of(asset))
            top = line[-1]
            named = (self._cells[each.tag].get("system") for each in line)
            grouping = (each.description or each.tag for each in line if each.tag in places)
            outside = self._cells[top.tag].get("parent")  # a location that the register does not list
            area = areas.get(top.tag) if are_areas_shared else None
            listed_area = self._assets.get(name_key(area or ""))
            area = listed_area.description or area if listed_area else area
            return next(filter(None, (*named, *grouping, outside, area)), self._name)

        return system_of

    def _price(self, assets: Sequence[DraftAsset]) -> None:
        """The median of its own repairs in the export, or else of those of its model, or else of all."""
        pooled: dict[str | None, Repairs] = {}
        for asset in assets:
            for key in (asset.model or asset.tag, None):
                own, pool = self._repairs.get(asset.tag, Repairs()), pooled.setdefault(key, Repairs())
                pool.costs += own.costs
                pool.days += own.days
        usual = {key: _medians(pool) for key, pool in pooled.items()}
        has_costs = bool(usual.get(None, (0, 0))[0]) or any(asset.repair_cost is not None for asset in assets)
        if not has_costs:
            self._notes.append("The export gives no costs, so each repair_cost is 1: a budget is a number of repairs.")
        for asset in assets:
            if not has_costs:
                asset.repair_cost = 1
                asset.remarks.append("Cost is not known: 1 stands for one repair.")
            own_medians = _medians(self._repairs.get(asset.tag, Repairs()))
            sources = (
                ("its own repairs", own_medians),
                ("its kind", usual[asset.model or asset.tag]),
                ("all repairs", usual[None]),
            )
            if asset.repair_cost is None and (cost := next(((s, m[0]) for s, m in sources if m[0]), None)):
                asset.repair_cost = round(cost[1])
                asset.remarks.append(f"Cost is the median of {cost[0]}.")
            if asset.restoration_days is None and asset.repair_cost is not None:
                days = next((medians[1] for _, medians in sources if medians[1]), None)
                asset.restoration_days = max(0.1, round(days, 1)) if days else self._rules.restoration_days
                asset.remarks.append("Days are from the export's hours." if days else "Days are a guess.")


def _medians(repairs: Repairs) -> tuple[float, float]:
    return median(repairs.costs or [0]), median(repairs.days or [0])


def _area(cells: Cells) -> str | None:
    """Its location, without the last piece if that is its own: FW-P1 is in FW."""
    location = cells.get("location") or ""
    is_own = location == cells["tag"] or location in cells.get("other_names", ()) or "other_names" not in cells
    whole = re.fullmatch(r"(.+?)[-/.:_](?:[^\W\d_]+-?)?\d+[^\W\d_]?|(.+)[-/.:_]\w+", location) if is_own else None
    return (whole[1] or whole[2]) if whole else None if is_own else location or None
