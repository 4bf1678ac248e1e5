"""What a cell or a row looks like, for telling data from headings and page furniture."""

import re
from collections.abc import Sequence
from typing import Literal

from erkb.core.dates import AmbiguousDateError, parse_date

Kind = Literal["blank", "number", "date", "words"]

_NUMBER = re.compile(r"[-+−(]?[$€£]? ?\d[\d.,' ]*[%)€-]?")
_TOTAL = re.compile(
    r"(?:\* ?)+|(?:(?:grand|sub|overall|report)[ -]?)?(?:totals?|sum|result|count)"
    r"(?: for .{1,40}| (?:cost|count|hours|records|rows|assets|(?:work )?orders))?[: =]*[\d.,]*"
    r"|\S{1,30} (?:sub)?total:?",  # as a spreadsheet labels a subtotal
    re.IGNORECASE,
)
_FOOTER = re.compile(
    r"page \d+(?: of \d+|/\d+)?|\W*end of (?:report|list)\W*|\(?[\d,]+ (?:rows?|records?)(?:\(s\))?(?: \w+)?[.)]?"
    r"|(?:number|no\.?) of (?:rows|records)[: =]*[\d,]+"
    r"|(?:report )?(?:printed|exported):? (?:on |by |at |from |\d).{0,80}|(?:report )?generated (?:on|by) .*\d{4}.*",
    re.IGNORECASE,
)
_RULE = re.compile(r"[-=_ ]{2,}|```\w*")
_SAVED_AS_NUMBER = re.compile(r"\d{3,}\.0|[1-9]\d{0,2}(?:[,\xa0\u202f]\d{3})+(?:\.0+)?")
_NULLS = frozenset({"null", "(null)", "<null>", "\\n", "#n/a", "n/a", "nan", "<na>", "nat", "-", "--", "(blank)"})
_LONGEST_VALUE = 45  # characters of a number or a date


def kind_of(cell: str) -> Kind:
    cell = cell.strip()
    if not cell:
        return "blank"
    if len(cell) > _LONGEST_VALUE or not any(map(str.isdigit, cell)):
        return "words"
    if _NUMBER.fullmatch(cell) and not re.fullmatch(r"\d\d?\.\d\d?\.\d{2,4}", cell):
        return "number"
    try:
        return "date" if parse_date(cell) else "words"
    except AmbiguousDateError:
        return "date"
    except (ValueError, OverflowError):
        return "words"


def is_null(cell: str) -> bool:
    """Whether it is what a database or a spreadsheet writes for a blank."""
    return len(cell) < 10 and cell.strip().lower() in _NULLS


def as_name(cell: str) -> str:
    """An id or a tag, without what saving it as a number has added: 10231.0 and 10,231 are 10231."""
    cell = "" if is_null(cell) else cell.strip()
    if cell.startswith('="') and cell.endswith('"'):  # written so that Excel keeps the leading zeros
        return cell[2:-1]
    if _SAVED_AS_NUMBER.fullmatch(cell):
        return re.sub(r"\D", "", cell.partition(".")[0])
    return cell


def shape_of(cells: Sequence[str]) -> dict[int, Kind]:
    """The kind of each cell that is filled, by its position."""
    return {at: kind_of(cell) for at, cell in enumerate(cells) if cell.strip()}


def furniture(cells: Sequence[str]) -> str | None:
    """What the row is, if it is a total, a footer or a ruled line. `cells` are trimmed, and not all blank."""
    first = next(filter(None, cells))
    if len(first) > 100:
        return None
    if _TOTAL.fullmatch(first):
        rest = list(filter(None, cells))[1:]
        return "total" if all(kind_of(cell) == "number" for cell in rest) else None
    if _FOOTER.fullmatch(first):
        rest = list(filter(None, cells))[1:]
        return "footer" if all(kind_of(cell) == "date" or _FOOTER.fullmatch(cell) for cell in rest) else None
    return "ruled line" if _RULE.fullmatch(first) and all(map(_RULE.fullmatch, filter(None, cells))) else None
