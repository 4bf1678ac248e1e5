"""Pipes and gzipped files as unnamed temporary files, since a table is read more than once."""

import gzip
import io
import sys
import tempfile
import threading
import weakref
import zlib
from pathlib import Path
from typing import IO, Any, BinaryIO

from erkb.core.errors import Code, InputError
from erkb.core.files import is_held, open_binary, too_large

STANDARD_INPUT = Path("-")
MAX_UNPACKED_BYTES = 8_000_000_000
MAX_PACKING_RATIO = 500  # real exports pack to a tenth or a fiftieth of their size
_ANY_RATIO_BYTES = 50_000_000
_BLOCK = 1 << 20


def unpacking_limit(packed_bytes: int, most: int = MAX_UNPACKED_BYTES) -> int:
    return min(most, max(_ANY_RATIO_BYTES, packed_bytes * MAX_PACKING_RATIO))


class UnnamedFile:
    """A temporary file that the operating system removes however the process ends. Fill `stream`, then `open` it."""

    def __init__(self) -> None:
        self.stream = tempfile.TemporaryFile(prefix="erkb-")  # noqa: SIM115
        self._lock = threading.Lock()
        weakref.finalize(self, self.stream.close)

    def open(self) -> BinaryIO:
        """It has no name to open again, so its readers share one stream, and each keeps its own position."""
        return io.BufferedReader(_Reader(self), 1 << 16)

    def size(self) -> int:
        with self._lock:
            return self.stream.seek(0, io.SEEK_END)

    def read(self, position: int, count: int) -> bytes:
        with self._lock:
            self.stream.seek(position)
            return self.stream.read(count)


class _Reader(io.RawIOBase):
    def __init__(self, file: UnnamedFile) -> None:
        self._file, self._position = file, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        position = offset + {io.SEEK_SET: 0, io.SEEK_CUR: self._position, io.SEEK_END: self._file.size()}[whence]
        if position < 0:
            raise OSError("the position is before the start of the file")
        self._position = position
        return position

    def readinto(self, buffer: Any) -> int:
        data = self._file.read(self._position, len(buffer))
        buffer[: len(data)] = data
        self._position += len(data)
        return len(data)


class Spool:
    """Content that can be opened again and again. `path` is the name to report."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._copied: UnnamedFile | None = None
        if path == STANDARD_INPUT:
            self._copy(sys.stdin.buffer, MAX_UNPACKED_BYTES)
        else:
            with self.open() as stream:
                if not (is_held(path) or path.is_file()):
                    self._copy(stream, MAX_UNPACKED_BYTES)
        with self.open() as stream:
            if stream.read(2) == b"\x1f\x8b":
                stream.seek(0)
                self._copy(gzip.GzipFile(fileobj=stream), unpacking_limit(self.size()))

    def open(self) -> BinaryIO:
        return self._copied.open() if self._copied else open_binary(self.path)

    def size(self) -> int:
        with self.open() as stream:
            return stream.seek(0, io.SEEK_END)

    def read(self, limit: int) -> bytes:
        if self.size() > limit:
            raise too_large(self.path, "the file", limit)
        with self.open() as stream:
            return stream.read()

    def _copy(self, stream: IO[bytes] | gzip.GzipFile, limit: int) -> None:
        try:
            copy = UnnamedFile()
            while block := stream.read(_BLOCK):
                copy.stream.write(block)
                if copy.stream.tell() > limit:
                    raise too_large(self.path, "its unpacked content", limit)
            copy.stream.flush()
        except (OSError, EOFError, zlib.error) as error:
            remedy = "copy or save it again, and check that the temporary folder has room."
            raise InputError(Code.FILE, f"it cannot be unpacked: {error}.", remedy, self.path) from None
        self._copied = copy
