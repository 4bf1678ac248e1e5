"""A table's rows under their header. Each that is not blank is data, has a problem, or is reported as passed over."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, islice
from pathlib import Path

from erkb.core.errors import Code, InputError, choices
from erkb.core.names import squashed
from erkb.core.table.cells import furniture, shape_of
from erkb.core.table.formats import source_for
from erkb.core.table.grid import HEADER_SEARCH_ROWS, IsHeader, Line, TableSource
from erkb.core.table.header import Header, find_header, headings

_DIGIT = re.compile(r"\d")
_ROWS_NAMED = 5
_CHARACTERS_QUOTED = 40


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


class Table:
    """Iterating reads the file again, so a table of any length costs no memory."""

    def __init__(self, path: Path, source: TableSource, is_header: IsHeader, has_totals: bool) -> None:
        self.path, self.text, self.serial_days = path, source.text, source.serial_days
        self.separator, self.sheet, self.sheets = source.separator, source.sheet, source.sheets
        self._source, self._is_header, self._has_totals = source, is_header, has_totals
        self._passed_over: dict[int, str] = {}
        self._examples: dict[str, str] = {}
        lines = islice(source.lines(), HEADER_SEARCH_ROWS)
        head = [line for line in lines if line.names or (any(map(str.strip, line.cells)) and not line.furniture)]
        self.has_named_fields = source.columns is not None or (bool(head) and head[0].names is not None)  # as in JSON
        if self.has_named_fields:
            names = source.columns or tuple(dict.fromkeys(name for line in head for name in line.names or ()))
            self._header = Header(names, 0, 0, bool(is_header(names)))
        else:
            self._header = find_header(head, is_header)
        self.columns, self.has_header = self._header.columns, self._header.is_known
        body = [line for line in head if line.number > self._header.last]
        self._shapes = [shape_of(line.cells) for line in body]
        usual = [length for length, _ in Counter(len(line.cells) for line in body).most_common(1)]
        headed = max((len(line.cells) for line in head if line.number == self._header.last), default=0)
        self._most_cells = max([*usual, headed])
        unheaded = [at for at in range(headed) if 2 * sum(at in shape for shape in self._shapes) > len(body)]
        self.columns += ("",) * (max(unheaded, default=-1) + 1 - len(self.columns))

    @property
    def notes(self) -> list[str]:
        """Complete only once the rows have been read."""
        by_reason: dict[str, list[int]] = {}
        for number, reason in sorted(self._passed_over.items()):
            by_reason.setdefault(reason, []).append(number)
        parts = [f'{reason} ({_listed(rows)}: "{self._examples[reason]}")' for reason, rows in by_reason.items()]
        count = f"{len(self._passed_over):,} row{'s' if len(self._passed_over) > 1 else ''}"
        return [
            *self._source.notes,
            *([f"{self.path.name}: {count} passed over: {'; '.join(parts)}."] if parts else []),
        ]

    @property
    def rows_passed_over(self) -> int:
        return len(self._passed_over)

    def note(self, text: str) -> None:
        if (note := f"{self.path.name}: {text}") not in self._source.notes:
            self._source.notes.append(note)

    def pass_over(self, row: Row | Line, reason: str) -> None:
        self._passed_over[row.number] = reason
        if reason not in self._examples:
            words = " | ".join(" ".join(cell.split()) for cell in row.cells if cell.strip())
            self._examples[reason] = words if len(words) <= _CHARACTERS_QUOTED else f"{words[:_CHARACTERS_QUOTED]}…"

    def __iter__(self) -> Iterator[Row]:
        header, columns = self._header, self.columns
        lowered = set(map(str.lower, filter(None, columns)))
        for line in self._source.lines():
            if line.names is not None:
                yield Row(line.number, line.names, line.cells, line.problem)
                continue
            cells = [cell.strip() for cell in line.cells]
            if not any(cells) or header.first <= line.number <= header.last:
                continue
            if line.number < header.first and self._looks_like_data(line):
                yield Row(line.number, columns, line.cells, "it looks like data, but stands above the header")
            elif line.furniture or line.number < header.first:
                self.pass_over(line, line.furniture or "title")
            elif self._is_another_header(cells, lowered):
                if headings(cells) != headings(columns):
                    columns = headings(cells)  # joined exports may differ in their columns
                self.pass_over(line, "repeated header")
            elif self._has_totals and len(columns) > 1 and (reason := furniture(cells)):
                self.pass_over(line, reason)
            else:
                yield self._row(line, columns)

    def _looks_like_data(self, line: Line) -> bool:
        shape = shape_of(line.cells)
        is_full = len(shape) > 1 and 2 * len(shape) > len(self.columns)
        return (
            is_full and set(shape.values()) != {"words"} and shape in self._shapes and not line.cells[0].endswith(":")
        )

    def _is_another_header(self, cells: list[str], lowered: set[str]) -> bool:
        shared = len(lowered.intersection(map(str.lower, cells)))
        if shared == len(lowered):
            return shared > 1 or sum(map(bool, cells)) == 1
        if shared < 2 and _DIGIT.search("".join(cells)):
            return False
        known = self._is_header(cells)
        is_mostly_known = shared > 1 or 2 * known >= sum(map(bool, cells))
        return known > 1 and is_mostly_known and set(shape_of(cells).values()) == {"words"}

    def _has_swallowed_rows(self, line: Line, width: int) -> bool:
        """Whether the lines within a quoted cell are rows of the table, between two stray quotation marks."""
        if self.separator is None or width < 2 or "\n" not in (whole := self.separator.join(line.cells)):
            return False
        lines = whole.replace(f"{self.separator} ", " ").split("\n")  # a comma in prose has a space after it
        return 5 * sum(text.count(self.separator) == width - 1 for text in lines) >= 4 * len(lines)

    def require_one_table(self, fewest_known: int) -> None:
        """Refuse tables that stand side by side, each with so many known headings."""
        half = len(self.columns) // 2
        parts = [list(run) for is_headed, run in groupby(self.columns, bool) if is_headed]
        is_doubled = half > 1 and self.columns[:half] == self.columns[half:]
        if is_doubled or sum(self._is_header(part) >= fewest_known for part in parts) > 1:
            remedy = "put one under the other, or on sheets of their own."
            raise InputError(Code.TABLE, "it has two tables side by side.", remedy, self.path, "the header")

    def _row(self, line: Line, columns: tuple[str, ...]) -> Row:
        width, problem = len(columns), line.problem
        # A stray separator pushes cells to the right, and the one pushed out may be a blank.
        is_shifted = self.text is not None and len(line.cells) > max(self._most_cells, width)
        if is_shifted or any(cell.strip() for cell in line.cells[width:]):
            cause = "a separator may be unquoted" if self.text else "a column has no heading"
            problem = f"it has {len(line.cells)} cells under {width} headings; {cause}"
        elif self._has_swallowed_rows(line, width):
            problem = "a stray quotation mark has joined several rows into one"
        elif line.cells[0].strip() == columns[0] != "" and self._is_header(line.cells):
            problem = "it looks like the header of another table"
        cells = line.cells if problem else [*line.cells[:width], *[""] * (width - len(line.cells))]
        return Row(line.number, columns, cells, problem)

    def sound_rows(self, ragged: bool = False) -> Iterator[Row]:
        """For a table that must be whole: an unreadable row is an error. `ragged` rows may outrun the header."""
        for row in self:
            if row.problem and not (ragged and len(row.cells) > len(row.columns) > 0):
                raise InputError(Code.TABLE, f"{row.problem}.", "correct the row.", self.path, f"row {row.number}")
            yield row

    def error(self, row: Row, column: str, cause: str, remedy: str) -> InputError:
        return InputError(Code.VALUE, cause, remedy, self.path, f'row {row.number}, column "{column}"')


def _listed(rows: list[int]) -> str:
    more = f" and {len(rows) - _ROWS_NAMED:,} more" if len(rows) > _ROWS_NAMED else ""
    return f"row{'s' if len(rows) > 1 else ''} {', '.join(map(str, rows[:_ROWS_NAMED]))}{more}"


def open_table(
    path: Path, is_header: IsHeader, sheet: str | None = None, encoding: str | None = None, has_totals: bool = True
) -> Table:
    """Without `has_totals`, a row that reads "Total" is data like any other."""
    return Table(path, source_for(path, is_header, sheet, encoding), is_header, has_totals)


def open_named(path: Path, roles: Mapping[str, Sequence[str]], required: Sequence[str]) -> tuple[Table, dict[str, str]]:
    """Open a table, and find the heading of each role's column among the names that it may have."""

    def find(cells: Sequence[str]) -> dict[str, str]:
        by_key = {squashed(cell): cell.strip() for cell in reversed(cells)}
        found = {role: [by_key[key] for key in map(squashed, names) if key in by_key] for role, names in roles.items()}
        return {role: names[0] for role, names in found.items() if names}

    def known_headings(cells: Sequence[str]) -> int:
        return len(found) if (found := find(cells)).keys() >= set(required) else 0

    table = open_table(path, known_headings)
    found = find(table.columns)
    for role in required:
        if role not in found:
            remedy = f'head a column "{roles[role][0]}"; the headings are {choices(role, table.columns)}.'
            raise InputError(Code.COLUMN, f"there is no column for the {role}.", remedy, path, "the header")
    return table, found
