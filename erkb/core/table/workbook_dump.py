"""Writes a workbook's sheets to a folder, as lines of JSON. Run as a script: see `workbooks.py` for why."""

import json
import sys
from contextlib import suppress
from pathlib import Path

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum


def dump(workbook: Path, folder: Path) -> list[str]:
    """Returns the sheets' names, with the hidden ones last. A sheet's file is named by its place among them."""
    with workbook.open("rb") as stream:
        book = CalamineWorkbook.from_filelike(stream)
    sheets = sorted(book.sheets_metadata, key=lambda sheet: sheet.visible != SheetVisibleEnum.Visible)
    names = [sheet.name for sheet in sheets if sheet.typ == SheetTypeEnum.WorkSheet]
    for place, name in enumerate(names):
        sheet = book.get_sheet_by_name(name)
        with (folder / str(place)).open("w") as lines:
            for number, row in enumerate(sheet.iter_rows() if sheet.height else (), 1):
                if row.count("") < len(row):
                    print(json.dumps([number, row], default=str), file=lines)
    return names


if __name__ == "__main__":
    with suppress(ImportError, ValueError, OSError):  # Windows has no such limit, and a lower one may be in force
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (int(sys.argv[3]), int(sys.argv[3])))
    print(json.dumps(dump(Path(sys.argv[1]), Path(sys.argv[2]))))
