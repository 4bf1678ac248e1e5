"""Web pages saved as `.xls`, SAP's web archives, and Excel 2003's XML."""

import email
import re
from collections.abc import Iterator
from typing import Any

from lxml import etree

from erkb.core.errors import Code, InputError
from erkb.core.files import MAX_DOCUMENT_BYTES, decode
from erkb.core.rich_text import plain_text
from erkb.core.safe_xml import Element, parse_xml
from erkb.core.table.grid import Line, TextFile

Sheets = dict[str, list[Line]]
_MAX_COLUMNS = 1000  # that a span or an index may reach


def _count(element: Element, name: str, default: int) -> int:
    """An attribute that counts cells, in whatever namespace."""
    value = next((value for key, value in element.items() if key.rpartition("}")[2] == name), "")
    return min(int(value), _MAX_COLUMNS) if re.fullmatch(r"[0-9]{1,9}", value) else default


def markup_sheets(file: TextFile, head: str) -> Sheets:
    if "<Workbook" in head:
        root = parse_xml(file.spool.read(MAX_DOCUMENT_BYTES), file.path)
        names = ((next(iter(sheet.values()), "Sheet"), sheet) for sheet in root.iter("Worksheet"))
        return {name: list(_worksheet_lines(sheet)) for name, sheet in names}
    page = file.whole(MAX_DOCUMENT_BYTES)
    if head.lstrip().startswith("MIME-Version"):
        parts: Iterator[Any] = email.message_from_bytes(file.spool.read(MAX_DOCUMENT_BYTES)).walk()
        pages = (part.get_payload(decode=True) for part in parts if part.get_content_type() == "text/html")
        page = "".join(decode(content, file.path) for content in pages)
    parser = etree.HTMLParser(encoding="utf-8", no_network=True, huge_tree=True)
    root = etree.fromstring(page.encode(), parser) if page.strip() else None
    tables = [] if root is None else list(root.iter("table"))
    if not tables or any(entry.level_name == "FATAL" for entry in parser.error_log):
        raise InputError(Code.TABLE, "it is markup with no readable table.", "save it as CSV or .xlsx.", file.path)
    sheets: Sheets = {}
    by_first_row: dict[tuple[str, ...], list[Line]] = {}
    for rows in filter(None, (list(_html_rows(table)) for table in tables)):
        # A long list comes as one table for each page, all under the same heading.
        if (lines := by_first_row.get(tuple(rows[0]))) is None:
            lines = by_first_row[tuple(rows[0])] = sheets[f"table {len(sheets) + 1}"] = []
        lines += [Line(number, cells) for number, cells in enumerate(rows, len(lines) + 1)]
    return sheets


def _html_rows(table: Element) -> Iterator[list[str]]:
    above: dict[int, tuple[str, int]] = {}  # by column: a cell that spans rows, and how many are left
    for row in table.xpath("tr | */tr"):
        cells: list[str] = []
        for cell in (*row.iterchildren("td", "th"), None):
            while len(cells) in above:
                text, left = above.pop(len(cells))
                above |= {len(cells): (text, left - 1)} if left > 1 else {}
                cells.append(text)
            if cell is not None:
                text = plain_text(etree.tostring(cell, encoding=str, method="html", with_tail=False))
                if (rows := _count(cell, "rowspan", 1)) > 1:
                    above[len(cells)] = (text, rows - 1)
                cells += [text, *[""] * min(_count(cell, "colspan", 1) - 1, _MAX_COLUMNS - len(cells))]
        yield cells


def _worksheet_lines(sheet: Element) -> Iterator[Line]:
    above: dict[int, tuple[str, int]] = {}  # by column: a cell that is merged down, and its last row
    for number, row in enumerate(sheet.iter("Row"), 1):
        cells: list[str] = []
        for cell in row.iterchildren("Cell"):
            cells += [""] * (_count(cell, "Index", 0) - 1 - len(cells))
            cells.append("".join(text for data in cell.iterchildren("Data") for text in data.itertext()))
            if down := _count(cell, "MergeDown", 0):
                above[len(cells) - 1] = (cells[-1], number + down)
            cells += [""] * min(_count(cell, "MergeAcross", 0), _MAX_COLUMNS - len(cells))
        for column, (text, last) in above.items() if any(cells) else ():
            if number <= last:
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
        yield Line(number, cells)
