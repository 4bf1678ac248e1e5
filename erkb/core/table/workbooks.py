"""Excel and OpenDocument workbooks.

They are read in a process of their own, because calamine aborts when a damaged file, or one stray value in a far
corner, makes it ask for more memory than there is.
"""

import json
import shutil
import subprocess
import sys
import tempfile
import weakref
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

from erkb.core.errors import Code, InputError
from erkb.core.files import too_large
from erkb.core.spool import Spool, unpacking_limit
from erkb.core.table.grid import DAYS_TO_1904, Line, Lines, as_cell

MAX_UNPACKED_BYTES = 2_000_000_000
MAX_MEMORY_BYTES = 4_000_000_000
_SCRIPT = Path(__file__).with_name("workbook_dump.py")
_SECONDS, _SECONDS_PER_MEGABYTE = 30, 10


class _Dump:
    def __init__(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="erkb-"))
        weakref.finalize(self, shutil.rmtree, self.folder, ignore_errors=True)

    def lines(self, place: int) -> Iterator[Line]:
        with (self.folder / str(place)).open() as stream:
            yield from (Line(number, list(map(as_cell, row))) for number, row in map(json.loads, stream))


def workbook_sheets(spool: Spool) -> tuple[dict[str, Lines], int]:
    """The sheets by name, and the days to add to a date that is given as a number."""
    size, dump = spool.content.stat().st_size, _Dump()
    with suppress(zipfile.BadZipFile, NotImplementedError, UnicodeError), zipfile.ZipFile(spool.content) as archive:
        if sum(member.file_size for member in archive.infolist()) > (
            limit := unpacking_limit(size, MAX_UNPACKED_BYTES)
        ):
            raise too_large(spool.path, "its unpacked content", limit)
    command = [sys.executable, "-P", *map(str, (_SCRIPT, spool.content, dump.folder, MAX_MEMORY_BYTES))]
    try:
        done = subprocess.run(command, capture_output=True, timeout=_SECONDS + _SECONDS_PER_MEGABYTE * size / 1e6)
    except subprocess.TimeoutExpired:
        done = None
    if done is None or b"memory allocation" in done.stderr or b"MemoryError" in done.stderr:
        cause = "it takes too long or too much memory to read: it is damaged, or a value lies far from the rest."
        raise InputError(Code.LIMIT, cause, "clear any stray cell, or save the sheet as CSV.", spool.path)
    if done.returncode:
        reason = done.stderr.decode(errors="replace").strip().rpartition("\n")[2].partition(": ")[2]
        remedy = "open it, remove any password, and save it again as .xlsx or CSV."
        raise InputError(Code.TABLE, f"it is no readable workbook ({reason[:200]}).", remedy, spool.path)
    names, is_from_1904 = json.loads(done.stdout)
    return {name: partial(dump.lines, place) for place, name in enumerate(names)}, DAYS_TO_1904 if is_from_1904 else 0
