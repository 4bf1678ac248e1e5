"""From a register and an export to a draft: each asset with its model, its system and the price of its repair."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from erkb.core.errors import Code, InputError, choices
from erkb.core.names import name_key, squashed
from erkb.core.record import Record
from erkb.core.rule_files import RuleFiles
from erkb.drafting.draft import Draft, DraftAsset, DraftingRules
from erkb.drafting.export import Repairs, asset_descriptions, exported_assets
from erkb.drafting.groups import propose_groups
from erkb.drafting.kinds import Kinds
from erkb.drafting.prices import price
from erkb.opm.load import shipped_models
from erkb.plant.fleet import Fleet
from erkb.plant.part_classes import PartClasses
from erkb.plant.register import Asset, Plant
from erkb.plant.register_table import RegisterRules, drop_makers_models, read_register
from erkb.records.columns import ColumnRules, Layout

Cells = dict[str, Any]
_KEPT = ("basic_event", "basic_events", "functions", "feeds", "supports")
_MOST_PARTS = 2  # with more children, "Boiler feedwater" is likelier a system than a boiler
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
        found = exported_assets(path, self._files, layout, self._rules.estimates)
        self._notes += found.notes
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
                self._repairs.setdefault(asset.tag, Repairs()).add(repairs)
        if not self._cells:
            remedy = "name its column with --asset-column, or give a register with --register."
            raise InputError(Code.COLUMN, "no record has an asset, so there is nothing to draft.", remedy, path)

    def draft(self) -> Draft:
        listed = self._listed()
        self._find_driven_machines(listed)
        children = Counter(parent.tag for asset in listed if (parent := self._parent(asset)))
        for asset in listed:
            self._choose_model(asset, children[asset.tag])
        places = {asset.tag for asset in listed if self._is_place(asset, children[asset.tag])}
        folded = places.intersection(children) - self._repairs.keys()
        assets = [asset for asset in listed if asset.tag not in folded]
        if folded:
            self._notes.append(
                f"Rows of the register that only group others, and are no assets: {choices('', folded, 6)}."
            )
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
        self._notes += price(assets, self._repairs, self._rules.restoration_days)
        return Draft(self._name, assets, propose_groups(assets, self._rules, self._kinds), left_out, self._notes)

    def _find_driven_machines(self, listed: Sequence[DraftAsset]) -> None:
        """With no parent given, "Feed pump A motor" is part of "Feed pump A"."""
        uses = Counter(squashed(asset.description) for asset in listed)
        tags = {key: asset.tag for asset in listed if (key := squashed(asset.description)) and uses[key] == 1}
        for asset in listed:
            words = asset.description.split()
            for noun, rest in ((words[0], words[1:]), (words[-1], words[:-1])) if words else ():
                machine = tags.get(squashed(" ".join(rest)))
                if machine and self._kinds.of("", noun, "") in self._rules.drives:
                    self._cells[asset.tag].setdefault("parent", machine)

    def _choose_model(self, asset: DraftAsset, children: int) -> None:
        cells, parent, words = self._cells[asset.tag], self._parent(asset), asset.description
        if parent and parent.description and self._kinds.ends_in_a_kind(rest := words.replace(parent.description, "")):
            words = rest  # "Motor, feed pump A" only repeats its parent
        if children <= _MOST_PARTS or "maker" in cells or self._kinds.ends_in_a_kind(words):
            asset.kind = self._kinds.of(asset.tag, words, cells.get("type", ""), "maker" in cells)
        if asset.kind and asset.model is None:
            asset.model = self._rules.kinds[asset.kind].model

    def _is_place(self, asset: DraftAsset, children: int) -> bool:
        is_equipment = asset.kind is not None or "maker" in self._cells[asset.tag]
        return not is_equipment and (children > 0 or self._kinds.is_place(asset.description))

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
        described = _location_names(self._cells.values())

        def system_of(asset: DraftAsset) -> str:
            line = list(self._line_of(asset))
            top = line[-1]
            named = (self._cells[each.tag].get("system") for each in line)
            grouping = (each.description or each.tag for each in line if each.tag in places)
            outside = self._cells[top.tag].get("parent")  # a location that the register does not list
            area = areas.get(top.tag) if are_areas_shared else None
            listed_area = self._assets.get(name_key(area or ""))
            area = (listed_area and listed_area.description) or described.get(area or "", area)
            return next(filter(None, (*named, *grouping, outside, area)), self._name)

        return system_of


def _location_names(rows: Iterable[Cells]) -> dict[str, str]:
    """Each location's description, if it is the only one to have it."""
    names = {
        row["location"]: row["location_description"]
        for row in rows
        if {"location", "location_description"} <= row.keys()
    }
    uses = Counter(map(squashed, names.values()))
    return {
        code: name.capitalize() if name.isupper() else name for code, name in names.items() if uses[squashed(name)] == 1
    }


def _area(cells: Cells) -> str | None:
    """Its location, without the last piece if that is its own: FW-P1 is in FW."""
    location = cells.get("location") or ""
    is_own = location == cells["tag"] or location in cells.get("other_names", ()) or "other_names" not in cells
    whole = re.fullmatch(r"(.+?)[-/.:_](?:[^\W\d_]+-?)?\d+[^\W\d_]?|(.+)[-/.:_]\w+", location) if is_own else None
    return (whole[1] or whole[2]) if whole else None if is_own else location or None
