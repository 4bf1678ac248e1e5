"""Numbers in a table, whichever decimal mark it uses."""

import math
import re
from functools import cached_property
from itertools import islice

from erkb.core.table.rows import Row, Table

_ROWS_SURVEYED = 10_000
_GROUPING = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", re.ASCII)
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}(?:[{other}]\d{{2,3}})*[{other}]\d{{3}}(?:[{mark}]\d*)?")
    for mark, other in (".,", ",.")
}
_PLAIN = {mark: re.compile(rf"[-+]?\d*[{mark}]\d+(?:[eE][-+]?\d+)?") for mark in ".,"}


def _mark_shown_by(text: str) -> str | None:
    if _EITHER.fullmatch(text):
        return None
    return next((mark for mark in ".," if _PLAIN[mark].fullmatch(text) or _GROUPED[mark].fullmatch(text)), None)


class Numbers:
    """Reads "1,234" and "1.234" by the decimal mark that the table's other numbers show."""

    def __init__(self, table: Table) -> None:
        self._table = table

    def parse(self, row: Row, column: str, text: str | None = None) -> float | None:
        """None for a cell that is no number. A percentage becomes a fraction."""
        written = row.get(column) if text is None else text
        text = _GROUPING.sub("", written.strip().replace("−", "-")).removesuffix("%").strip().lstrip("$€£")
        mark = "."
        if _EITHER.fullmatch(text):
            if "," in text and len(self._marks) != 1:
                cause = f'"{text}" could have a decimal comma or a thousands separator.'
                raise self._table.error(row, column, cause, "write numbers with a decimal point and no separators.")
            mark = "," if self._marks == {","} else "."
        elif "," in text or text.count(".") > 1:
            if (shown := _mark_shown_by(text)) is None:
                return None
            mark = shown
        text = text.replace("," if mark == "." else ".", "").replace(",", ".")
        value = float(text) if _NUMBER.fullmatch(text) else math.nan
        return (value / 100 if written.rstrip().endswith("%") else value) if math.isfinite(value) else None

    def require(self, row: Row, column: str, least: float = -math.inf, most: float = math.inf) -> float:
        if (value := self.parse(row, column)) is None or not least <= value <= most:
            limits = f" from {least:g}" * (least > -math.inf) + f" up to {most:g}" * (most < math.inf)
            raise self._table.error(row, column, f'"{row.get(column)[:40]}" is not a number{limits}.', "enter one.")
        return value

    @cached_property
    def _marks(self) -> set[str]:
        cells = (cell for row in islice(self._table, _ROWS_SURVEYED) for cell in row.cells)
        return set(filter(None, (_mark_shown_by(_GROUPING.sub("", cell.strip())) for cell in cells if len(cell) < 40)))
