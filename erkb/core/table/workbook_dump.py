"""Turns a workbook on standard input into lines of JSON. Run as a script: see `workbooks.py` for why.

The first line says whether its dates count from 1904. Then comes each sheet's name, followed by its rows.
"""

import json
import re
import sys
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

Range = tuple[tuple[int, int], tuple[int, int]]  # the row and column of its first cell, and of its last
_ODS = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_XML_1904 = re.compile(rb"""date1904=["'](?:1|true)|null-date [^>]*1904-01-01""")
_XLS_1904 = bytes.fromhex("2200 0200 0100 0e00 0200")  # a DATEMODE record of 1, and the record that always follows


def dump(workbook: bytes) -> Iterator[Any]:
    """Hidden sheets come last."""
    book = CalamineWorkbook.from_filelike(BytesIO(workbook))
    yield is_from_1904(workbook)
    sheets = sorted(book.sheets_metadata, key=lambda sheet: sheet.visible != SheetVisibleEnum.Visible)
    names = [sheet.name for sheet in sheets if sheet.typ == SheetTypeEnum.WorkSheet]
    for name in names:
        sheet = book.get_sheet_by_name(name)
        merged = sheet.merged_cell_ranges
        if merged is None:
            merged = list(_merged_in_ods(workbook, name))
        yield name
        yield from _filled_rows(sheet, merged)


def _filled_rows(sheet: CalamineSheet, merged: list[Range]) -> Iterator[tuple[int, list[Any]]]:
    """The rows that are not blank. A cell merged over several rows gives its value to each."""
    left = sheet.start[1] if sheet.start else 0
    starting: dict[int, list[tuple[int, int]]] = {}
    for (top, column), (bottom, _) in merged:
        starting.setdefault(top, []).append((column - left, bottom))
    held: dict[int, tuple[Any, int]] = {}
    for at, row in enumerate(sheet.iter_rows() if sheet.height else ()):
        held |= {column: (row[column], bottom) for column, bottom in starting.get(at, ()) if 0 <= column < len(row)}
        if row.count("") < len(row):
            for column, (value, bottom) in held.items():
                if at <= bottom:
                    row[column] = value
            yield at + 1, row


def _merged_in_ods(workbook: bytes, name: str) -> Iterator[Range]:
    """calamine does not give these."""
    with zipfile.ZipFile(BytesIO(workbook)) as archive:
        if "content.xml" not in archive.namelist():
            return
        row, is_wanted = 0, False
        for event, element in ElementTree.iterparse(archive.open("content.xml"), ("start", "end")):
            if (event, element.tag) == ("start", f"{_ODS}table"):
                row, is_wanted = 0, element.get(f"{_ODS}name") == name
            elif (event, element.tag) == ("end", f"{_ODS}table-row"):
                column = 0
                for cell in element if is_wanted else ():
                    if (span := int(cell.get(f"{_ODS}number-rows-spanned", 1))) > 1:
                        yield (row, column), (row + span - 1, column)
                    column += int(cell.get(f"{_ODS}number-columns-repeated", 1))
                row += int(element.get(f"{_ODS}number-rows-repeated", 1))
                element.clear()


def is_from_1904(workbook: bytes) -> bool:
    """calamine allows for it only in cells that are formatted as dates."""
    if not zipfile.is_zipfile(BytesIO(workbook)):
        return _XLS_1904 in workbook
    with zipfile.ZipFile(BytesIO(workbook)) as archive:
        parts = (archive.open(part) for part in ("xl/workbook.xml", "content.xml") if part in archive.namelist())
        return any(_XML_1904.search(part.read(1_000_000)) for part in parts)


if __name__ == "__main__":
    with suppress(ImportError, ValueError, OSError):  # Windows has no such limit, and a lower one may be in force
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (int(sys.argv[1]), int(sys.argv[1])))
    for item in dump(sys.stdin.buffer.read()):
        print(json.dumps(item, default=str))
