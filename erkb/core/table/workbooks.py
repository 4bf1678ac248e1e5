"""Excel and OpenDocument workbooks.

They are read in a process of their own, because calamine aborts when a damaged file, or one stray value in a far
corner, makes it ask for more memory than there is.
"""

import json
import subprocess
import sys
import weakref
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import takewhile
from pathlib import Path

from erkb.core.errors import Code, InputError
from erkb.core.files import is_held, too_large
from erkb.core.spool import Spool, UnnamedFile, unpacking_limit
from erkb.core.table.grid import DAYS_TO_1904, Line, Lines, as_cell

MAX_UNPACKED_BYTES = 2_000_000_000
MAX_MEMORY_BYTES = 4_000_000_000
_SCRIPT = Path(__file__).with_name("workbook_dump.py")
_SECONDS, _SECONDS_PER_MEGABYTE = 30, 10


class _Dump:
    """What `workbook_dump.py` wrote. `starts` gives the position of each sheet's rows, by its name."""

    def __init__(self, file: UnnamedFile) -> None:
        self._file = file
        self.starts: dict[str, int] = {}
        with file.open() as stream:
            self.is_from_1904: bool = json.loads(stream.readline())
            for line in stream:
                if not _is_row(line):
                    self.starts[json.loads(line)] = stream.tell()

    def lines(self, sheet: str) -> Iterator[Line]:
        with self._file.open() as stream:
            stream.seek(self.starts[sheet])
            for number, row in map(json.loads, takewhile(_is_row, stream)):
                yield Line(number, list(map(as_cell, row)))


# Data held in memory cannot change, so tables that are open on it at once share one reading.
_dumps_of_held: weakref.WeakValueDictionary[Path, _Dump] = weakref.WeakValueDictionary()


def _is_row(line: bytes) -> bool:
    return line.startswith(b"[")


def workbook_sheets(spool: Spool) -> tuple[dict[str, Lines], int]:
    """The sheets by name, and the days to add to a date that is given as a number."""
    dump = _dumps_of_held.get(spool.path) or _Dump(_dumped(spool))
    if is_held(spool.path):
        _dumps_of_held[spool.path] = dump
    return {name: partial(dump.lines, name) for name in dump.starts}, DAYS_TO_1904 if dump.is_from_1904 else 0


def _dumped(spool: Spool) -> UnnamedFile:
    size, file = spool.size(), UnnamedFile()
    limit = unpacking_limit(size, MAX_UNPACKED_BYTES)
    damage = suppress(zipfile.BadZipFile, NotImplementedError, UnicodeError)
    with damage, spool.open() as stream, zipfile.ZipFile(stream) as archive:
        size_unpacked = sum(member.file_size for member in archive.infolist())
        if size_unpacked > limit:
            raise too_large(spool.path, "its unpacked content", limit)
    try:
        done = subprocess.run(
            [sys.executable, "-P", str(_SCRIPT), str(MAX_MEMORY_BYTES)],
            input=spool.read(MAX_UNPACKED_BYTES),
            stdout=file.stream,
            stderr=subprocess.PIPE,
            timeout=_SECONDS + _SECONDS_PER_MEGABYTE * size / 1e6,
        )
    except subprocess.TimeoutExpired:
        done = None
    if done is None or b"memory allocation" in done.stderr or b"MemoryError" in done.stderr:
        cause = "it takes too long or too much memory to read: it is damaged, or a value lies far from the rest."
        raise InputError(Code.LIMIT, cause, "clear any stray cell, or save the sheet as CSV.", spool.path)
    if done.returncode:
        reason = done.stderr.decode(errors="replace").strip().rpartition("\n")[2].partition(": ")[2]
        remedy = "open it, remove any password, and save it again as .xlsx or CSV."
        raise InputError(Code.TABLE, f"it is no readable workbook ({reason[:200]}).", remedy, spool.path)
    return file
