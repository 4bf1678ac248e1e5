"""Opening input files and settling their encoding."""

import codecs
import gzip
import io
import re
import secrets
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, TextIO

from erkb.core.errors import Code, InputError

MAX_DOCUMENT_BYTES = 200_000_000
MIXED = "UTF-8 with some cp1252"  # as when files are joined, or one line is edited in an old program
_BLOCK = 1 << 20
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "cp949", "cp950", "gb18030"]
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


_held: dict[Path, bytes] = {}


@contextmanager
def holding(name: str, data: bytes) -> Iterator[Path]:
    """A path by which the readers can open data that is only in memory, so that a kill leaves no file behind."""
    path = Path(secrets.token_hex(16), name)
    _held[path] = data
    try:
        yield path
    finally:
        del _held[path]


def is_held(path: Path) -> bool:
    return path in _held


def open_binary(path: Path) -> BinaryIO:
    if path in _held:
        return io.BytesIO(_held[path])
    try:
        return path.open("rb")
    except FileNotFoundError:
        raise InputError(Code.FILE, "there is no such file.", "check the name and the folder.", path) from None
    except (OSError, ValueError) as error:
        cause = f"it cannot be opened: {getattr(error, 'strerror', None) or error}."
        raise InputError(Code.FILE, cause, "name a file that you may read, and close it elsewhere.", path) from None


def relative_to(file: Path, name: str) -> Path:
    """A path as a settings file gives it, with either kind of slash."""
    return file.parent / name.replace("\\", "/")


def too_large(path: Path, what: str, limit: int) -> InputError:
    return InputError(Code.LIMIT, f"{what} is over {limit // 1_000_000} MB.", "split it into smaller files.", path)


def read_bytes(path: Path, limit: int = MAX_DOCUMENT_BYTES) -> bytes:
    """The whole of a file that has to be held in memory."""
    with open_binary(path) as stream:
        blocks = []
        while block := stream.read(_BLOCK):
            blocks.append(block)
            if len(blocks) * _BLOCK > limit + _BLOCK:
                raise too_large(path, "the file", limit)
    return b"".join(blocks)


def unpacked(data: bytes, path: Path, limit: int = MAX_DOCUMENT_BYTES) -> bytes:
    """The content of gzipped data; other data as it is."""
    if not data.startswith(b"\x1f\x8b"):
        return data
    try:
        content = gzip.GzipFile(fileobj=io.BytesIO(data)).read(limit + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(Code.FILE, f"it cannot be unpacked: {error}.", "copy or save it again.", path) from None
    if len(content) > limit:
        raise too_large(path, "its unpacked content", limit)
    return content


def detect_encoding(stream: BinaryIO) -> tuple[str, bool]:
    """The stream's encoding, and whether that is certain. Leaves the stream at its start."""
    head = stream.read(4096)
    stream.seek(0)
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding, True
    for encoding, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) > len(high_bytes) / 2:
            return encoding, True
    foreign = _first_block_not_utf8(stream)
    stream.seek(0)
    return ("utf-8", True) if foreign is None else (_guess_code_page(foreign), False)


def _first_block_not_utf8(stream: BinaryIO) -> bytes | None:
    decoder = codecs.getincrementaldecoder("utf-8")()
    last = b""
    try:
        while block := stream.read(_BLOCK):
            last = block
            decoder.decode(block)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return last
    return None


def _guess_code_page(sample: bytes) -> str:
    """Western text has its accents scattered, which says too little for a detector to beat the usual code page."""
    sound = sum(not character.isascii() for character in sample.decode(errors="ignore"))
    if sound >= sample.decode(errors="replace").count("\ufffd") / 2:
        return MIXED
    if _is_other_script(sample):
        from charset_normalizer import from_bytes

        foreign_lines = b"\n".join(line for line in sample.splitlines() if not line.isascii())
        if (best := from_bytes(foreign_lines, cp_isolation=_OTHER_SCRIPTS).best()) is not None:
            return best.encoding
    return "cp1252"


def _is_other_script(sample: bytes) -> bool:
    return sum(map(len, re.findall(rb"[\x80-\xff]{3,}", sample))) > sum(byte > 127 for byte in sample) / 2


def _as_western(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    byte = error.object[error.start : error.start + 1]
    return byte.decode("cp1252", errors="ignore") or byte.decode("latin-1"), error.start + 1


codecs.register_error("erkb.western", _as_western)


def _codec(encoding: str) -> tuple[str, str]:
    """A codec and its error handler. A file marked as UTF-8 can still hold a stray byte."""
    codec = "utf-8" if encoding == MIXED else encoding
    return codec, "erkb.western" if encoding in (MIXED, "cp1252", "utf-8-sig") else "strict"


def checked_encoding(name: str) -> str:
    try:
        b"\0\0\0\0".decode(name)
    except (LookupError, ValueError):
        raise InputError(
            Code.ARGUMENT, f'"{name}" is not known.', "name one such as cp1250.", place="encoding"
        ) from None
    return "utf-8-sig" if codecs.lookup(name).name == "utf-8" else name


@contextmanager
def decoding(path: Path) -> Iterator[None]:
    """Turn a failure to decode into an input error."""
    try:
        yield
    except UnicodeError as error:
        cause = f"it is not valid {getattr(error, 'encoding', '')} text."
        raise InputError(Code.ENCODING, cause, "save it again as UTF-8.", path) from None


def as_text(stream: BinaryIO, encoding: str) -> TextIO:
    return io.TextIOWrapper(stream, *_codec(encoding), newline="")


def decode(data: bytes, path: Path) -> str:
    encoding, certain = detect_encoding(io.BytesIO(data))
    if not certain and encoding != MIXED and _is_other_script(data):
        raise InputError(Code.ENCODING, "it is in a code page that could only be guessed.", "save it as UTF-8.", path)
    with decoding(path):
        text = data.decode(*_codec(encoding))
    return text.removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path, limit: int = MAX_DOCUMENT_BYTES) -> str:
    """A whole text file in any usual encoding, with its line ends made uniform."""
    return decode(read_bytes(path, limit), path)
