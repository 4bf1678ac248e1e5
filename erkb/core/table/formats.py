"""Telling a file's format from its content, since names mislead."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from erkb.core.errors import Code, InputError
from erkb.core.files import as_text, decoding, detect_encoding, open_binary
from erkb.core.table.delimited import choose_separator, delimited_lines
from erkb.core.table.grid import IsHeader, Line
from erkb.core.table.jsonrows import json_lines

_HEAD_CHARACTERS = 200_000


@dataclass
class Source:
    lines: Callable[[], Iterator[Line]]
    notes: list[str] = field(default_factory=list)


def source_for(path: Path, is_header: IsHeader) -> Source:
    with open_binary(path) as stream, decoding(path):
        encoding, certain = detect_encoding(stream)
        head = as_text(stream, encoding).read(_HEAD_CHARACTERS)
    if "\0" in head:
        raise InputError(Code.TABLE, "it is not a text file.", "save it as CSV or JSON Lines.", path)
    notes = [] if certain else [f"{path.name} is not UTF-8 and was read as {encoding}; check accented letters."]
    if head.lstrip().startswith("{") or path.suffix.lower() in (".jsonl", ".ndjson"):
        return Source(partial(json_lines, path, encoding), notes)
    separator = choose_separator(head.splitlines(keepends=True), is_header)
    return Source(partial(delimited_lines, path, encoding, separator), notes)
