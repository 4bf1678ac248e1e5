"""JSON Lines."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from erkb.core.files import as_text, decoding, open_binary
from erkb.core.table.grid import Line


def json_lines(path: Path, encoding: str) -> Iterator[Line]:
    with as_text(open_binary(path), encoding) as stream, decoding(path):
        for number, text in enumerate(stream, 1):
            if not text.strip():
                continue
            try:
                yield line_of(number, json.loads(text, parse_float=str, parse_int=str))
            except (ValueError, RecursionError) as error:
                yield Line(number, [text.strip()], (), f"it is not valid JSON: {getattr(error, 'msg', 'too deep')}")


def line_of(number: int, value: Any) -> Line:
    if not isinstance(value, dict):
        return Line(number, [_cell(value)], (), "it is not a JSON object")
    return Line(number, [_cell(item) for item in value.values()], tuple(value))


def _cell(value: Any) -> str:
    return "" if value is None else value if isinstance(value, str) else json.dumps(value)
