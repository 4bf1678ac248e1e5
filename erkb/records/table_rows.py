"""A table's rows as records, and what the reader should be told of them."""

import re
from collections import Counter
from contextlib import suppress
from datetime import datetime
from functools import lru_cache
from itertools import islice

from erkb.core.dates import NOT_A_DATE
from erkb.core.errors import InputError, choices
from erkb.core.names import squashed
from erkb.core.record import NEVER_CHANGED, Progress, Record
from erkb.core.rich_text import plain_text
from erkb.core.table import Row, Table
from erkb.core.table.cells import as_name, is_null, kind_of
from erkb.core.table.date_columns import DateColumns
from erkb.core.wording import worded
from erkb.records.amounts import Amounts
from erkb.records.choice import Chosen, ColumnChooser, is_prose
from erkb.records.columns import AMOUNTS

EMPTY_TEXT = "the text is empty"
_ROWS_SAMPLED = 200
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?E\+\d\d")  # a long number, as a spreadsheet saves it


def _damage(cell: dict[str, str], has_text: bool) -> str | None:
    """Why a row's cells, by role, cannot be trusted to stand under their headings."""
    if is_prose(cell.get("date", "")) and kind_of(cell.get("asset", "")) == "date":
        return "it has a date where the asset should be; a cell may be missing"
    if not has_text and any(is_prose(cell.get(role, "")) for role in ("id", "date", "finish")):
        return "it has no text, and prose where an id or a date should be; a line break may have split a row"
    return None


def _is_bare(row: Row, cell: dict[str, str]) -> bool:
    telling = (role for role in cell if role not in (*AMOUNTS, "changed"))
    return not any(squashed(cell[role]) for role in telling) and not any(map(is_prose, row.cells))


class RowReader:
    def __init__(self, table: Table, chooser: ColumnChooser, keeps_every_row: bool = False) -> None:
        self._keeps_every_row = keeps_every_row
        self._table, self._chooser, self._rules = table, chooser, chooser.rules
        self._head = [row for row in islice(table, _ROWS_SAMPLED) if not row.problem]
        self.sample = [
            [row.get(name) for name in table.columns] if row.columns != table.columns else row.cells
            for row in self._head
        ]
        self.chosen = chooser.choose(table.columns, self.sample)
        self._chosen = {table.columns: self.chosen}
        dated = [table.columns[self.chosen.roles[role]] for role in ("date", "finish") if role in self.chosen.roles]
        self._dates = DateColumns(table, dated, chooser.layout.date_order)
        # Change dates take their order from the others, but have no say in how those are read.
        changes = [table.columns[at] for role, at in self.chosen.roles.items() if role == "changed"]
        self._change_dates = DateColumns(table, [*dated, *changes], chooser.layout.date_order)
        self._progress: dict[str, tuple[Progress, bool]] = {}
        self._kind_of_work = lru_cache(maxsize=1000)(self._rules.kind_of_work)
        self._unknown_statuses: Counter[str] = Counter()
        self._bad_dates: Counter[str] = Counter()
        self._amounts = Amounts(table)
        self._rounded_id = ""
        self._group_asset: str | None = None
        self._unread_prose: dict[str, None] = {}
        self._unwatched: dict[tuple[str, ...], list[int]] = {}

    def record(self, row: Row) -> Record | str | None:
        """The row's record, with no id if it gives none; or why it cannot be read; or None if it is passed over."""
        if (chosen := self._chosen.get(row.columns)) is None:
            sample = [other.cells for other in self._head if other.columns == row.columns]
            chosen = self._chosen[row.columns] = self._chooser.choose(row.columns, sample or [row.cells])
        if not chosen.text:
            return "it has no field for the text"
        cell = {role: as_name(row.cells[at]) for role, at in chosen.roles.items()}
        parts = [text for at in chosen.text if (text := plain_text(row.cells[at])).strip() and not is_null(text)]
        is_heading = self._is_group_heading(row, has_text=bool(parts))
        if not self._keeps_every_row:
            if not is_heading and (damage := _damage(cell, has_text=bool(parts))):
                return damage
            if is_heading or (not parts and _is_bare(row, cell)):
                self._table.pass_over(row, "heading" if is_heading else "no text, id, asset or date")
                return None
        if _ROUNDED.fullmatch(cell.get("id", "")):
            self._rounded_id = cell.pop("id")
        self._watch_unread(row, chosen)
        warnings = [] if parts else [EMPTY_TEXT]
        time, finished = (self._date(row, chosen, role, warnings) for role in ("date", "finish"))
        status = self._status(cell.get("status", ""))
        if status is None and "done" in cell:
            status = self._rules.answers.get(cell["done"].lower(), "open")
        if status is None and "finish" in cell:
            status = "completed" if finished else "open"
        return Record(
            text="\n\n".join(dict.fromkeys(parts)),
            id=cell.get("id") or ("" if chosen.spare_id is None else row.cells[chosen.spare_id].strip()),
            asset=cell.get("asset") or self._group_asset,
            time=time,
            status=status,
            finished=finished,
            warnings=tuple(warnings),
            work_type=self._kind_of_work(cell.get("work_type", "")),
            location=cell.get("location") or None,
            cost=self._amounts.cost(row, [chosen.roles["cost"]] if "cost" in cell else chosen.cost_parts),
            downtime_hours=self._amounts.hours(row, chosen.roles.get("downtime")),
            labour_hours=self._amounts.hours(row, chosen.roles.get("labour")),
            changed=self._change_date(row, chosen),
        )

    @property
    def are_statuses_unknown(self) -> bool:
        return bool(self._progress) and not any(is_known for _, is_known in self._progress.values())

    def notes(self) -> list[str]:
        """What the rows read so far have shown."""
        notes = []
        if self._is_asset_shown_once():
            notes.append("some rows have no asset. If it is shown once for each group, fill it down and run again.")
        if self._unread_prose:
            listed = choices("", self._unread_prose)
            how = worded(
                'list every text column in columns={"text": [...]}',
                "give --text-column for each text column",
                "choose it as more text in the preview",
            )
            notes.append(f"NOT read, though it holds prose: {listed}. To read it, {how}.")
        if unknown := self._unknown_statuses.most_common(5):
            listed = ", ".join(f'"{status}" ({count})' for status, count in unknown)
            notes.append(f"statuses not known, so not taken as completed: {listed}.")
        if self._rounded_id:
            notes.append(f"ids such as {self._rounded_id} have lost digits, so are not used. Export them as text.")
        if self._bad_dates:
            listed = ", ".join(f'{count:,} in "{column}"' for column, count in self._bad_dates.items())
            notes.append(f"dates that could not be read, so left blank: {listed}.")
        if self._amounts.unread:
            listed = ", ".join(f'{count:,} in "{column}"' for column, count in self._amounts.unread.items())
            notes.append(f"amounts that could not be read, so left blank: {listed}.")
        return notes

    def _is_group_heading(self, row: Row, has_text: bool) -> bool:
        """A lone cell over a group of rows. "Asset: P-1" gives the asset of those that have none."""
        filled = [cell.strip() for cell in row.cells if cell.strip()]
        if len(filled) != 1 or len(row.columns) < 3:
            return False
        label, _, value = filled[0].partition(":")
        if len(value.split()) == 1 and self._chooser.is_asset_heading(label):
            self._group_asset = value.strip()
            return True
        if has_text or any(map(str.isdigit, filled[0])) or not filled[0][0].isupper() or len(filled[0].split()) > 4:
            return False
        self._group_asset = None
        return True

    def _is_asset_shown_once(self) -> bool:
        """As a pivot table shows it: in the first column, on the first row of its group alone."""
        if self.chosen.roles.get("asset") != 0 or not self.sample or not self.sample[0][0].strip():
            return False
        named = [cells[0] for cells in self.sample if cells[0].strip()]
        return len(set(named)) == len(named) < len(self.sample)

    def _watch_unread(self, row: Row, chosen: Chosen) -> None:
        if (unread := self._unwatched.get(row.columns)) is None:
            unread = self._unwatched[row.columns] = sorted(set(range(len(row.columns))) - chosen.used)
        for at in [at for at in unread if is_prose(row.cells[at])]:
            name = row.columns[at]
            is_clear = name and row.columns.count(name) == 1
            self._unread_prose[name if is_clear else f"{name} (column {at + 1})".strip()] = None
            unread.remove(at)

    def _date(self, row: Row, chosen: Chosen, role: str, warnings: list[str]) -> datetime | None:
        if (at := chosen.roles.get(role)) is None or not row.cells[at]:
            return None
        for clock in dict.fromkeys((chosen.clocks.get(role), None)):  # a bad time of day does not cost the date
            try:
                return self._dates.parse(row, at, clock)
            except InputError:
                raise
            except (ValueError, OverflowError):
                continue
        warnings.append(f'"{row.cells[at][:40]}" in column "{row.columns[at]}" {NOT_A_DATE}')
        self._bad_dates[row.columns[at]] += 1
        return None

    def _change_date(self, row: Row, chosen: Chosen) -> datetime | None:
        """One that cannot be read is noted for the load. A warning on the record would make it look edited."""
        if (at := chosen.roles.get("changed")) is None:
            return None
        if not row.cells[at].strip():
            return NEVER_CHANGED
        for clock in dict.fromkeys((chosen.clocks.get("changed"), None)):
            with suppress(ValueError, OverflowError):
                return self._change_dates.parse(row, at, clock) or NEVER_CHANGED
        self._bad_dates[row.columns[at]] += 1
        return None

    def _status(self, text: str) -> Progress | None:
        """A status that is not known leaves the order open, even with a finish date."""
        if not text:
            return None
        if text not in self._progress:
            self._progress[text] = self._rules.progress(text) or "open", self._rules.is_known(text)
        progress, is_known = self._progress[text]
        if not is_known:
            self._unknown_statuses[text[:40]] += 1
        return progress
