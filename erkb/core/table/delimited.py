"""CSV and its relatives."""

import csv
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice

from erkb.core.table.grid import HEADER_SEARCH_ROWS, MAX_CELL_CHARACTERS, IsHeader, Line

_SEPARATORS = ",;\t|~"


def choose_separator(head: list[str], is_header: IsHeader) -> str:
    """The separator that reveals the earliest, widest header."""
    if head and head[0].lower().startswith("sep=") and len(head[0].rstrip("\r\n")) == 5 and head[0][4] not in '" ':
        return head[0][4]

    def merit(separator: str) -> tuple[bool, int, int]:
        rows: list[list[str]] = []
        with suppress(csv.Error):
            rows += islice(csv.reader(head, delimiter=separator, skipinitialspace=True), HEADER_SEARCH_ROWS)
        headers = [(len(row), -n) for n, row in enumerate(rows) if is_header(row)]
        usual = [width for width, _ in Counter(len(row) for row in rows if row).most_common(1)]  # under any title
        return bool(headers), *max(headers or [(max([*map(len, rows[:1]), *usual], default=0), 0)])

    return max(_SEPARATORS, key=merit)


class _Feed:
    """Lines for the csv module, remembering those of the present row so that they can be read again."""

    def __init__(self, lines: Iterable[str], separator: str) -> None:
        self._lines = iter(lines)
        self.taken: list[str] = []
        self.again: deque[str] = deque()
        # R and MySQL escape a quote with a backslash. The csv module's own option for that would eat all backslashes.
        ends = re.escape(separator) + r"\r\n"
        self._escaped_quote = re.compile(rf'\\"(?![{ends}]|$|"[^{ends}])')

    def __iter__(self) -> "_Feed":
        return self

    def __next__(self) -> str:
        line = self.again.popleft() if self.again else next(self._lines)
        self.taken.append(self._escaped_quote.sub('""', line) if '\\"' in line else line)
        return self.taken[-1]


def delimited_lines(text: Iterable[str], separator: str) -> Iterator[Line]:
    """A quotation mark that is never closed spoils its own row, and not those after it."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_CELL_CHARACTERS))
    feed = _Feed(text, separator)
    reader = csv.reader(feed, delimiter=separator, skipinitialspace=True, strict=True)
    number = 0
    while True:
        number += 1
        feed.taken.clear()
        try:
            yield Line(number, next(reader))
        except StopIteration:
            return
        except csv.Error as error:
            first, *rest = feed.taken
            if "field limit" in str(error) and not rest:
                yield Line(number, [first.rstrip()], problem=f"a cell has over {MAX_CELL_CHARACTERS:,} characters")
            elif (cells := _with_loose_quotes(first, separator)) is not None:
                feed.again.extendleft(reversed(rest))
                yield Line(number, cells)
            else:
                feed.again.extendleft(reversed(rest))
                yield Line(number, [first.rstrip()], problem="a quotation mark is not closed")


def _with_loose_quotes(line: str, separator: str) -> list[str] | None:
    """Cells such as `"A" pump leaking` and `"6" pipe cracked"`, from writers that do not double their quotes."""
    end = rf"(?={re.escape(separator)}|$)"
    plain = f"[^{re.escape(separator)}]"
    cell = re.compile(rf' *(?:((?!"){plain}*+|"[^"]*+"{plain}*[^"\s{re.escape(separator)}] *)|"(.*?)" *){end}')
    line, position, cells = line.rstrip("\r\n"), 0, []
    while position <= len(line):
        if (found := cell.match(line, position)) is None:
            return None
        cells.append(found[1] if found[2] is None else found[2].replace('""', '"'))
        position = found.end() + 1
    return cells
