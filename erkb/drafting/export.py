"""What an export says of its assets: their names, and what their repairs usually take."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from erkb.core.errors import InputError
from erkb.core.record import Record
from erkb.core.rule_files import RuleFiles
from erkb.core.table import open_named
from erkb.core.table.cells import as_name
from erkb.records.columns import Layout
from erkb.records.reader import Rejected, open_export

_SHIFT_HOURS = 8


@dataclass(slots=True)
class Repairs:
    costs: list[float] = field(default_factory=list)
    days: list[float] = field(default_factory=list)
    estimate: float = 0  # of its open orders

    def add(self, other: "Repairs") -> None:
        self.costs += other.costs
        self.days += other.days
        self.estimate += other.estimate


@dataclass
class ExportedAssets:
    """`repairs` is by the asset and location cells, as written."""

    repairs: dict[tuple[str | None, str | None], Repairs] = field(default_factory=dict)
    rejected: int = 0
    notes: Sequence[str] = ()


def exported_assets(path: Path, files: RuleFiles, layout: Layout, estimates: Sequence[str]) -> ExportedAssets:
    """`estimates` are the headings that a column of expected costs may have."""
    try:
        export = open_export(path, files, layout)
        found = _repairs_in(export)
    except InputError:  # dates are not used here, so their order need not be asked for
        layout = replace(layout, date_order="day-first")
        export = open_export(path, files, layout)
        found = _repairs_in(export)
    found.notes = export.notes
    with suppress(InputError):  # most exports have no such column
        _, columns = open_named(path, {"estimate": estimates}, required=["estimate"])
        for row in open_export(path, files, replace(layout, cost=columns["estimate"])):
            if isinstance(row, Record) and row.status == "open" and row.work_type != "preventive":
                repairs = found.repairs.get((row.asset, row.location), Repairs())
                repairs.estimate += max(0, row.cost or 0)
    return found


def _repairs_in(rows: Iterable[Record | Rejected]) -> ExportedAssets:
    found = ExportedAssets()
    for row in rows:
        if isinstance(row, Rejected):
            found.rejected += 1
        elif row.asset or row.location:
            repairs = found.repairs.setdefault((row.asset, row.location), Repairs())
            if row.work_type != "preventive" and (row.cost or 0) > 0:
                repairs.costs.append(row.cost or 0)
            days = (row.downtime_hours or 0) / 24 or (row.labour_hours or 0) / _SHIFT_HOURS
            if row.work_type != "preventive" and days:
                repairs.days.append(days)
    return found


def asset_descriptions(path: Path, asset_headings: list[str], description_headings: list[str]) -> dict[str, str]:
    """By the asset cell. Most exports have no such column."""
    with suppress(InputError):
        roles = {"asset": asset_headings, "description": description_headings}
        table, columns = open_named(path, roles, required=list(roles))
        pairs = ((row.get(columns["asset"]), row.get(columns["description"])) for row in table if not row.problem)
        return {as_name(asset): description for asset, description in pairs if description}
    return {}
