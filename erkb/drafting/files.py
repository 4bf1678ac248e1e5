"""A draft as a short plant file and a workbook with notes and drop-down lists. Nothing is ever overwritten."""

import io
import json
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, get_args

import xlsxwriter

from erkb.core.errors import Code, InputError
from erkb.drafting.draft import Draft
from erkb.faulttree.blocks import BlockKind
from erkb.opm.load import shipped_models

PLANT_FILE, WORKBOOK = "plant.toml", "plant.xlsx"
_SPARE_ROWS = 2000  # that have the lists too

_READ_ME = (
    "This is a draft of your plant. It works as it is, and gets better as you correct it. Save it, and run erkb again.",
    "1. Blocks: each yellow row is a guess that some assets back each other up. Set its status to accepted or "
    "rejected. Until then each counts as needed, so one failed spare reads as a lost system.",
    "2. Assets: check the system column. A system fails when any asset in it does, unless an accepted block says "
    "otherwise. Clear the cell of an asset that is retired, or that its system can do without. Keep its row, so that "
    "its old orders still find it.",
    "3. Assets: check the model, and for a plan of work the repair_cost and restoration_days.",
    "4. Sensors: optional. Add a row for each reading that has a limit.",
    "Point at a heading to see what its column means. Keep the headings and the sheets' names as they are.",
)
# For each column: its width, and what it means.
_ASSETS = {
    "tag": (16, "Its name in the export's asset column and in texts."),
    "description": (38, "Read as a name too, so that 'the A feed pump' finds it."),
    "system": (24, "The system that needs it. Put ; between several. Blank if no system does."),
    "model": (22, "What it is made of, for finding causes. It may be blank, or the path of a model of your own."),
    "parent": (14, "The asset that it is part of. In the same system, its failure is its parent's."),
    "criticality": (12, "Breaks ties between priorities."),
    "repair_cost": (13, "What a repair costs, in your own currency. A plan needs it."),
    "restoration_days": (18, "How many days a repair takes. A plan needs it."),
    "aliases": (26, "Its other names and numbers, with ; between them."),
}
_BLOCKS = {
    "name": (34, "What to call the group."),
    "members": (48, "Tags, or the names of other blocks, with ; between them."),
    "kind": (
        11,
        "k_of_n: works while k members do. series: needs all. parallel: needs one. standby: they serve in turn.",
    ),
    "k": (6, "How many members must work. Only for k_of_n."),
    "status": (12, "Only an accepted block counts. Blank is accepted."),
}
_SENSORS = {
    "tag": (16, "The heading of its column in your table of readings."),
    "asset": (16, "The tag of the asset that it measures."),
    "element": (20, "The part of the asset's model that it measures. It may be blank."),
    "method": (
        12,
        "limit needs best, and upper or lower. vibration needs normal and damaged. Blank is for alarms only.",
    ),
    "best": (9, "The ideal reading, at which the margin is 1."),
    "upper": (9, "The high limit, at which the margin is 0."),
    "lower": (9, "The low limit, at which the margin is 0."),
    "normal": (9, "Vibration when healthy."),
    "damaged": (10, "Vibration at which the margin is 0."),
    "running": (16, "An on/off reading. The sensor counts only while it is on."),
}
_REMARKS = {"remarks": (70, "How the row was drafted. erkb does not read this column.")}


def check_free(folder: Path) -> None:
    for path in (folder / PLANT_FILE, folder / WORKBOOK):
        if path.exists() or path.is_symlink():
            raise InputError(
                Code.OUTPUT, "it is there already, and may hold your edits.", "give --out a new folder.", path
            )


def write_draft(draft: Draft, folder: Path) -> None:
    check_free(folder)
    sheets = "".join(f'{key} = "{WORKBOOK}#{key.capitalize()}"\n' for key in ("assets", "blocks", "sensors"))
    name = json.dumps(draft.name, ensure_ascii=False)  # which is a TOML string too
    plant = f"# Edit {WORKBOOK}. This file only points to its sheets.\nname = {name}\n{sheets}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for file, content in ((WORKBOOK, _workbook(draft)), (PLANT_FILE, plant.encode(errors="replace"))):
            with (folder / file).open("xb") as stream:
                stream.write(content)
    except OSError as error:
        raise InputError(
            Code.OUTPUT, f"it cannot be written: {error.strerror}.", "choose another folder.", folder
        ) from None


def _workbook(draft: Draft) -> bytes:
    content = io.BytesIO()
    book = xlsxwriter.Workbook(content, {"in_memory": True})
    _read_me(book, draft)
    kept = {key: (20, "From your register.") for asset in draft.assets for key in asset.kept}
    rows = (
        (
            *(a.tag, a.description, a.system, a.model, a.parent, a.criticality, a.repair_cost, a.restoration_days),
            *("; ".join(a.aliases), *map(a.kept.get, kept), " ".join(a.remarks)),
        )
        for a in draft.assets
    )
    assets = _Sheet(book, "Assets", _ASSETS | kept | _REMARKS, rows)
    groups = ((b.name, "; ".join(b.members), b.kind, b.k, b.status, b.remark) for b in draft.blocks)
    blocks, sensors = _Sheet(book, "Blocks", _BLOCKS | _REMARKS, groups), _Sheet(book, "Sensors", _SENSORS, ())

    lists = book.add_worksheet("Lists")
    lists.hide()
    models, systems = list(shipped_models()), sorted({asset.system for asset in draft.assets if asset.system})
    for column, names in enumerate((models, systems)):
        for row, name in enumerate(names):
            lists.write_string(row, column, name)
    tags = f"=Assets!$A$2:$A${assets.last_row + 1}"
    assets.offer(model=f"=Lists!$A$1:$A${len(models)}", system=f"=Lists!$B$1:$B${len(systems) or 1}", parent=tags)
    assets.require(criticality=["high", "medium", "low"])
    blocks.require(kind=list(get_args(BlockKind)), status=["proposed", "accepted", "rejected"])
    blocks.mark_rows('=$E2="proposed"', book.add_format({"bg_color": "#fcf0b0"}))
    sensors.offer(asset=tags, method=["limit", "vibration", "flag", "margin"])
    book.close()
    return content.getvalue()


def _read_me(book: Any, draft: Draft) -> None:
    sheet, wrapped = book.add_worksheet("Read me"), book.add_format({"text_wrap": True, "valign": "top"})
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, 120)
    sheet.write_string(0, 0, draft.name, book.add_format({"bold": True, "font_size": 14}))
    for row, line in enumerate((*_READ_ME, "", *draft.notes), 1):
        sheet.write_string(row, 0, line, wrapped)
        sheet.set_row(row, 6 + 15 * (1 + len(line) // 125))


class _Sheet:
    def __init__(
        self, book: Any, name: str, columns: Mapping[str, tuple[int, str]], rows: Iterable[Sequence[Any]]
    ) -> None:
        self._sheet, self._columns = book.add_worksheet(name), list(columns)
        heading = book.add_format({"bold": True, "font_color": "white", "bg_color": "#1d3f66"})
        as_text = book.add_format({"num_format": "@"})  # so that a tag typed later keeps its leading zeros
        looks = dict.fromkeys(("tag", "asset", "parent", "members"), as_text)
        looks["k"] = book.add_format({"align": "center"})
        for at, (key, (width, meaning)) in enumerate(columns.items()):
            self._sheet.set_column(at, at, width, looks.get(key))
            self._sheet.write_string(0, at, key, heading)
            self._sheet.write_comment(0, at, meaning, {"x_scale": 2})
        number = 0
        for number, row in enumerate(rows, 1):
            for at, value in enumerate(row):
                if isinstance(value, str) and value:  # never as a formula
                    self._sheet.write_string(number, at, value.encode(errors="replace").decode())
                elif isinstance(value, int | float):
                    self._sheet.write_number(number, at, value)
        self.last_row = number + _SPARE_ROWS
        self._sheet.freeze_panes(1, 1)
        self._sheet.autofilter(0, 0, max(number, 1), len(columns) - 1)

    def offer(self, **lists: str | list[str]) -> None:
        """Drop-down lists that allow other values too."""
        self._validate(lists, is_strict=False)

    def require(self, **lists: str | list[str]) -> None:
        self._validate(lists, is_strict=True)

    def _validate(self, lists: Mapping[str, str | list[str]], is_strict: bool) -> None:
        for key, source in lists.items():
            at = self._columns.index(key)
            self._sheet.data_validation(
                1, at, self.last_row, at, {"validate": "list", "source": source, "show_error": is_strict}
            )

    def mark_rows(self, formula: str, look: Any) -> None:
        rule = {"type": "formula", "criteria": formula, "format": look}
        self._sheet.conditional_format(1, 0, self.last_row, len(self._columns) - 1, rule)
