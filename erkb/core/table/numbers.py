"""Numbers in a table, whichever decimal mark it uses."""

import math
import re
from functools import cached_property
from itertools import islice

from erkb.core.table.rows import Row, Table

_ROWS_SURVEYED = 10_000
_TYPOGRAPHIC = str.maketrans("０１２３４５６７８９．，＋－−", "0123456789.,+--")
_GROUPING = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", re.ASCII)
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}(?:[{other}]\d{{2,3}})*[{other}]\d{{3}}(?:[{mark}]\d*)?")
    for mark, other in (".,", ",.")
}
_PLAIN = {mark: re.compile(rf"[-+]?\d*[{mark}]\d+(?:[eE][-+]?\d+)?") for mark in ".,"}


def _bare(text: str) -> str:
    """Without spaces between thousands, a currency or a per cent sign, and with SAP's trailing minus in front."""
    if not text.isascii():
        text = text.translate(_TYPOGRAPHIC)
    text = _GROUPING.sub("", text.strip()).removesuffix("%").strip().lstrip("$€£")
    return f"-{text[:-1]}" if text.endswith("-") and text[-2:-1].isdigit() else text


def _mark_shown_by(text: str) -> str | None:
    if _EITHER.fullmatch(text):
        return None
    return next((mark for mark in ".," if _PLAIN[mark].fullmatch(text) or _GROUPED[mark].fullmatch(text)), None)


class Numbers:
    """Reads "1,234" and "1.234" by the decimal mark that their column shows, or failing that the rest of the table."""

    def __init__(self, table: Table) -> None:
        self._table = table

    def parse(self, row: Row, column: str, text: str | None = None) -> float | None:
        """None for a cell that is no number. A percentage becomes a fraction."""
        written = row.get(column) if text is None else text
        text, mark = _bare(written), "."
        if _EITHER.fullmatch(text):
            mark = self._mark_of(row, column, text)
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

    def _mark_of(self, row: Row, column: str, text: str) -> str:
        shown = self._marks.get(column) or set[str]().union(*self._marks.values())
        if len(shown) == 1:
            return next(iter(shown))
        if "," in text:
            cause = f'"{text}" could have a decimal comma or a thousands separator.'
            raise self._table.error(row, column, cause, "write numbers with a decimal point and no separators.")
        # Semicolons part the cells where the comma is the decimal mark, and there a point parts the thousands.
        if self._table.separator == ";" or (shown and self._table.separator):
            cause = f'"{text}" could have a decimal point or a thousands separator.'
            remedy = f"write it as {text}0 or as {text.replace('.', '')}, and the others in the same way."
            raise self._table.error(row, column, cause, remedy)
        if self._table.separator not in (None, ","):
            self._table.note("no number shows its decimal mark, so one such as 1.250 was read as 1.25.")
        return "."

    @cached_property
    def _marks(self) -> dict[str, set[str]]:
        """The decimal marks that each column's numbers show."""
        marks: dict[str, set[str]] = {}
        for row in islice(self._table, _ROWS_SURVEYED):
            for column, cell in zip(row.columns, row.cells, strict=False):
                if not row.problem and len(cell) < 40 and (mark := _mark_shown_by(_bare(cell))):
                    marks.setdefault(column, set()).add(mark)
        return marks
