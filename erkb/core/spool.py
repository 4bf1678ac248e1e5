"""Pipes and gzipped files as plain temporary files, since a table is read more than once."""

import gzip
import sys
import tempfile
import weakref
import zlib
from pathlib import Path
from typing import IO

from erkb.core.errors import Code, InputError
from erkb.core.files import open_binary, too_large

STANDARD_INPUT = Path("-")
MAX_UNPACKED_BYTES = 8_000_000_000
MAX_PACKING_RATIO = 500  # real exports pack to a tenth or a fiftieth of their size
_ANY_RATIO_BYTES = 50_000_000
_BLOCK = 1 << 20


def unpacking_limit(packed_bytes: int, most: int = MAX_UNPACKED_BYTES) -> int:
    return min(most, max(_ANY_RATIO_BYTES, packed_bytes * MAX_PACKING_RATIO))


class Spool:
    """`path` is the name to report; `content` is a file that can be opened again and again."""

    def __init__(self, path: Path) -> None:
        self.path = self.content = path
        if path == STANDARD_INPUT:
            self._copy(sys.stdin.buffer, MAX_UNPACKED_BYTES)
        with open_binary(self.content) as stream:
            if not self.content.is_file():
                self._copy(stream, MAX_UNPACKED_BYTES)
        with open_binary(self.content) as stream:
            if stream.read(2) == b"\x1f\x8b":
                stream.seek(0)
                self._copy(gzip.GzipFile(fileobj=stream), unpacking_limit(self.content.stat().st_size))

    def _copy(self, stream: IO[bytes] | gzip.GzipFile, limit: int) -> None:
        try:
            with tempfile.NamedTemporaryFile(prefix="erkb-", delete=False) as copy:
                self.content = Path(copy.name)
                weakref.finalize(self, self.content.unlink, missing_ok=True)
                while block := stream.read(_BLOCK):
                    copy.write(block)
                    if copy.tell() > limit:
                        raise too_large(self.path, "its unpacked content", limit)
        except (OSError, EOFError, zlib.error) as error:
            remedy = "copy or save it again, and check that the temporary folder has room."
            raise InputError(Code.FILE, f"it cannot be unpacked: {error}.", remedy, self.path) from None
