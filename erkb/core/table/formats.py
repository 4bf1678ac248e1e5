"""Telling a file's format from its content, since names mislead."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path

from erkb.core.errors import Code, InputError, choices
from erkb.core.files import checked_encoding, detect_encoding
from erkb.core.spool import Spool
from erkb.core.table.columnar import parquet_lines
from erkb.core.table.delimited import choose_separator, delimited_lines
from erkb.core.table.framed import fixed_width_lines, framed_header, framed_lines, underlined_columns
from erkb.core.table.grid import DAYS_TO_1904, HEADER_SEARCH_ROWS, IsHeader, Lines, TableSource, TextFile
from erkb.core.table.json_rows import json_source
from erkb.core.table.markup import markup_sheets
from erkb.core.table.workbooks import workbook_sheets
from erkb.core.wording import worded

_HEAD_CHARACTERS = 200_000
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MARKUP = re.compile(r"\s*(?:<[?!]|<(?:html|head|meta|body|table|style|div|Workbook)\b|MIME-Version:)", re.IGNORECASE)
_JSON = re.compile(r'\s*(?:\{\s*["}]|\[\s*(?:[{\]]|\[\s*"))')
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x19]")


def split_sheet(path: Path) -> tuple[Path, str | None]:
    """`book.xlsx#Pumps` names a sheet, wherever a table's path is taken."""
    name, mark, sheet = path.name.rpartition("#")
    return (path.with_name(name), sheet) if mark and Path(name).suffix and not path.exists() else (path, None)


def source_for(path: Path, is_header: IsHeader, sheet: str | None = None, encoding: str | None = None) -> TableSource:
    path, named_sheet = split_sheet(path)
    spool, sheet = Spool(path), named_sheet or sheet
    with spool.open() as stream:
        start = stream.read(5)
        if start.startswith(_WORKBOOKS):
            worksheets, serial_days = workbook_sheets(spool)
            return replace(_choose_sheet(path, worksheets, is_header, sheet), serial_days=serial_days)
        if start.startswith(b"PAR1"):
            return TableSource(partial(parquet_lines, spool))
        stream.seek(0)
        encoding, certain = (checked_encoding(encoding), True) if encoding else detect_encoding(stream)
    file = TextFile(spool, encoding)
    head = file.head(_HEAD_CHARACTERS)
    if start == b"%PDF-" or len(_CONTROLS.findall(head)) > 2 + len(head) / 50:
        raise InputError(Code.TABLE, "it is not text, a workbook or Parquet.", "save it as CSV or .xlsx.", path)
    if _MARKUP.match(head):
        sheets: dict[str, Lines] = {name: lines.__iter__ for name, lines in markup_sheets(file, head).items()}
        source = _choose_sheet(path, sheets, is_header, sheet)
        source.serial_days = DAYS_TO_1904 if "<Date1904" in head else 0
    else:
        source = _text_source(file, head, is_header)
    if not certain:
        source.notes.append(f"{path.name} is not plain UTF-8 and was read as {encoding}; check accented letters.")
    return source


def _text_source(file: TextFile, head: str, is_header: IsHeader) -> TableSource:
    if _JSON.match(head) or file.path.suffix.lower() in (".json", ".jsonl", ".ndjson"):
        return TableSource(json_source(file, head, is_header))
    lines = head.replace("\0", "").splitlines(keepends=True)
    if header := framed_header(lines[:HEADER_SEARCH_ROWS], is_header):
        return TableSource(partial(framed_lines, file, header))
    if edges := underlined_columns(lines[:HEADER_SEARCH_ROWS], is_header):
        return TableSource(partial(fixed_width_lines, file, edges))
    separator = choose_separator(lines, is_header)
    return TableSource(partial(delimited_lines, file, separator), text=file, separator=separator)


def _choose_sheet(path: Path, sheets: Mapping[str, Lines], is_header: IsHeader, wanted: str | None) -> TableSource:
    """The sheet that was asked for, or else the one with the widest header; others that hold anything are named."""
    if wanted is not None:
        names = {str(n): name for n, name in enumerate(sheets, 1)} | {name.lower().strip(): name for name in sheets}
        if (name := names.get(wanted.lower().strip())) is None:
            raise InputError(Code.TABLE, f'there is no sheet "{wanted}".', f"use {choices(wanted, sheets)}.", path)
        return TableSource(sheets[name], sheet=name, sheets=tuple(sheets))

    def header_width(name: str) -> int:
        head = islice(sheets[name](), HEADER_SEARCH_ROWS)
        return max((sum(map(bool, line.cells)) for line in head if is_header(line.cells)), default=0)

    if not sheets:
        raise InputError(Code.TABLE, "it has no sheet with cells.", "export it again.", path)
    widths = {name: header_width(name) for name in sheets}
    name = max(widths, key=widths.__getitem__)
    notes = [f'{path.name}: read the sheet "{name}".'] * (len(sheets) > 1)
    if others := [other for other in sheets if other != name and next(sheets[other](), None)]:
        how = f'Name a sheet as "{path.name}#{others[0]}".'
        how = worded(how, how, "Upload the file once for each sheet.")
        notes.append(f"{path.name}: NOT read: {choices('', others)}. {how}")
    return TableSource(sheets[name], notes, sheet=name, sheets=tuple(sheets))
