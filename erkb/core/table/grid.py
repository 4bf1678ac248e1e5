"""What each file format's reader takes and yields, before any header is known."""

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, time
from pathlib import Path
from typing import Any, TextIO

from erkb.core.errors import Code, InputError
from erkb.core.files import as_text, decoding
from erkb.core.spool import Spool

MAX_CELL_CHARACTERS = 2_000_000
MAX_LINE_CHARACTERS = 10_000_000
HEADER_SEARCH_ROWS = 50
DAYS_TO_1904 = 1462  # some workbooks count their days from 1904, and not from 1900

IsHeader = Callable[[Sequence[str]], int]  # how many of the cells are known headings; 0 if the row cannot be the header


@dataclass(frozen=True, slots=True)
class Line:
    """`names` is set by formats whose rows name their own fields. `problem` says why the row is unreadable.

    `furniture` says what it is, if the format shows that it is no part of the table.
    """

    number: int
    cells: Sequence[str]
    names: tuple[str, ...] | None = None
    problem: str | None = None
    furniture: str | None = None


Lines = Callable[[], Iterator[Line]]


@dataclass
class TableSource:
    """`text` is the whole as plain text, for a file that may turn out to have no columns.

    `serial_days` is added to a date that is given as a number. `columns` are those of a table in memory, which has
    them even with no rows. `sheet` is the one read, among `sheets`.
    """

    lines: Lines
    notes: list[str] = field(default_factory=list)
    text: "TextFile | None" = None
    serial_days: int = 0
    separator: str | None = None
    columns: tuple[str, ...] | None = None
    sheet: str | None = None
    sheets: tuple[str, ...] = ()


@dataclass(frozen=True)
class TextFile:
    spool: Spool
    encoding: str

    @property
    def path(self) -> Path:
        return self.spool.path

    def _open(self) -> TextIO:
        return as_text(self.spool.open(), self.encoding)

    def head(self, characters: int) -> str:
        with self._open() as stream, decoding(self.path):
            return stream.read(characters)

    def whole(self, limit: int) -> str:
        if self.spool.size() > limit:
            cause = f"it is over {limit // 1_000_000} MB, and this format has to be held in memory."
            raise InputError(Code.LIMIT, cause, "save it as CSV or JSON Lines, or split it.", self.path)
        return self.head(limit)

    def __iter__(self) -> Iterator[str]:
        with self._open() as stream, decoding(self.path):
            for number, line in enumerate(iter(lambda: stream.readline(MAX_LINE_CHARACTERS), ""), 1):
                if len(line) == MAX_LINE_CHARACTERS:
                    cause = f"the line has over {MAX_LINE_CHARACTERS:,} characters."
                    raise InputError(Code.LIMIT, cause, "check that this is a table.", self.path, f"line {number}")
                yield line.replace("\0", "").lstrip("\ufeff") if line != "\x1a" else ""  # from joined or DOS files


def as_cell(value: Any) -> str:
    """A typed value as a person would have written it. A spreadsheet keeps the id 1042 as 1042.0."""
    if isinstance(value, str):
        return value
    if value is None or value != value:
        return ""
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e17:
        return str(int(value))
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, bytes):
        return value.decode(errors="replace")
    return json.dumps(value, default=str, ensure_ascii=False) if isinstance(value, bool | list | dict) else str(value)
