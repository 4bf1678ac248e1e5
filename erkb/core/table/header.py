"""Finding a table's header, and the rows under it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from erkb.core.errors import Code, InputError, choices
from erkb.core.names import squashed
from erkb.core.table.formats import source_for
from erkb.core.table.grid import HEADER_SEARCH_ROWS, IsHeader, Line, TableSource, TextFile


@dataclass(frozen=True, slots=True)
class Row:
    """`cells` lines up with `columns`, unless `problem` says why the row cannot be read."""

    number: int
    columns: tuple[str, ...]
    cells: Sequence[str]
    problem: str | None = None

    def get(self, column: str | None) -> str:
        """The trimmed cell under a heading; "" if there is none."""
        return self.cells[self.columns.index(column)].strip() if column in self.columns else ""


@dataclass
class Table:
    """Iterating reads the file again, so a table of any length costs no memory."""

    path: Path
    columns: tuple[str, ...]
    has_header: bool
    _lines: Callable[[], Iterator[Line]]
    _header_number: int = 0
    notes: list[str] = field(default_factory=list)
    text: TextFile | None = None

    def __iter__(self) -> Iterator[Row]:
        width = len(self.columns)
        for line in self._lines():
            if line.names is not None:
                yield Row(line.number, line.names, line.cells, line.problem)
            elif line.number > self._header_number and self._holds_data(line.cells):
                problem = line.problem
                if any(cell.strip() for cell in line.cells[width:]):
                    problem = f"it has {len(line.cells)} cells under {width} headings; a separator may be unquoted"
                cells = line.cells if problem else [*line.cells[:width], *[""] * (width - len(line.cells))]
                yield Row(line.number, self.columns, cells, problem)

    def sound_rows(self, ragged: bool = False) -> Iterator[Row]:
        """For a table that must be whole: an unreadable row is an error. `ragged` rows may outrun the header."""
        for row in self:
            if row.problem and not (ragged and len(row.cells) > len(row.columns) > 0):
                raise InputError(Code.TABLE, f"{row.problem}.", "correct the row.", self.path, f"row {row.number}")
            yield row

    def _holds_data(self, cells: Sequence[str]) -> bool:
        """Blank rows and repeats of the header are layout."""
        trimmed = [cell.strip() for cell in cells]
        return any(trimmed) and tuple(trimmed[: len(self.columns)]) != self.columns

    def error(self, row: Row, column: str, cause: str, remedy: str) -> InputError:
        return InputError(Code.VALUE, cause, remedy, self.path, f'row {row.number}, column "{column}"')


def open_table(path: Path, is_header: IsHeader, sheet: str | None = None, encoding: str | None = None) -> Table:
    """Open a table whose header is the first row that `is_header` accepts, or failing that its first row."""
    return _find_header(path, source_for(path, is_header, sheet, encoding), is_header)


def open_named(path: Path, roles: Mapping[str, Sequence[str]], required: Sequence[str]) -> tuple[Table, dict[str, str]]:
    """Open a table, and find the heading of each role's column among the names that it may have."""

    def find(cells: Sequence[str]) -> dict[str, str]:
        headings = {squashed(cell): cell.strip() for cell in reversed(cells)}
        found = {
            role: [headings[key] for key in map(squashed, names) if key in headings] for role, names in roles.items()
        }
        return {role: names[0] for role, names in found.items() if names}

    table = open_table(path, lambda cells: find(cells).keys() >= set(required))
    found = find(table.columns)
    for role in required:
        if role not in found:
            remedy = f'head a column "{roles[role][0]}"; the headings are {choices(role, table.columns)}.'
            raise InputError(Code.COLUMN, f"there is no column for the {role}.", remedy, path, "the header")
    return table, found


def _find_header(path: Path, source: TableSource, is_header: IsHeader) -> Table:
    head = [
        line for line in islice(source.lines(), HEADER_SEARCH_ROWS) if any(map(str.strip, line.cells)) or line.names
    ]
    if head and head[0].names is not None:
        names = tuple(dict.fromkeys(name for line in head for name in line.names or ()))
        return Table(path, names, is_header(names), source.lines, notes=source.notes)
    headers = [line for line in head if is_header(line.cells)]
    # A title such as "Description" can stand alone above the real header.
    header = next((line for line in headers if sum(map(bool, line.cells)) > 1), None) or next(
        iter(headers or head), None
    )
    columns = [cell.strip() for cell in header.cells] if header else []
    while columns and not columns[-1]:
        columns.pop()
    number = header.number if header else 0
    return Table(path, tuple(columns), bool(headers), source.lines, number, source.notes, source.text)
