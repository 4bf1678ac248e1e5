"""CSV and its relatives."""

import csv
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from erkb.core.errors import Code, InputError
from erkb.core.files import as_text, decoding, open_binary
from erkb.core.table.grid import HEADER_SEARCH_ROWS, MAX_CELL_CHARACTERS, IsHeader, Line

_SEPARATORS = ",;\t|"


def choose_separator(head: list[str], is_header: IsHeader) -> str:
    """The separator that reveals the earliest, widest header."""
    if head and head[0].lower().startswith("sep=") and len(head[0].rstrip("\r\n")) == 5:
        return head[0][4]

    def merit(separator: str) -> tuple[bool, int, int]:
        rows: list[list[str]] = []
        with suppress(csv.Error):
            rows += islice(csv.reader(head, delimiter=separator, skipinitialspace=True), HEADER_SEARCH_ROWS)
        headers = [(len(row), -n) for n, row in enumerate(rows) if is_header(row)]
        return bool(headers), *max(headers or [(len(rows[0]) if rows else 0, 0)])

    return max(_SEPARATORS, key=merit)


def _with_standard_quotes(lines: Iterable[str], separator: str) -> Iterator[str]:
    """R and MySQL escape a quote with a backslash. The csv module's own option for that would eat all backslashes."""
    ends = re.escape(separator) + r"\r\n"
    escaped = re.compile(rf'\\"(?![{ends}]|$|"[^{ends}])')
    return (escaped.sub('""', line) if '\\"' in line else line for line in lines)


def delimited_lines(path: Path, encoding: str, separator: str) -> Iterator[Line]:
    csv.field_size_limit(max(csv.field_size_limit(), MAX_CELL_CHARACTERS))
    with as_text(open_binary(path), encoding) as stream, decoding(path):
        reader = csv.reader(_with_standard_quotes(stream, separator), delimiter=separator, skipinitialspace=True)
        try:
            yield from (Line(number, cells) for number, cells in enumerate(reader, 1))
        except csv.Error as error:
            remedy = "look for a quotation mark that is never closed."
            raise InputError(Code.TABLE, f"{error}.", remedy, path, f"line {reader.line_num}") from None
