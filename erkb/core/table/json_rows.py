"""JSON and JSON Lines."""

import json
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any

from erkb.core.errors import Code, InputError
from erkb.core.files import MAX_DOCUMENT_BYTES
from erkb.core.table.grid import IsHeader, Line, Lines, TextFile, as_cell

# Numbers stay as written, so that an id keeps its form. Exports often leave tabs and line breaks unescaped.
_parse = partial(json.loads, parse_float=str, parse_int=str, strict=False)
_DEEPEST_WRAPPER = 3


def json_source(file: TextFile, head: str, is_header: IsHeader) -> Lines:
    if _has_a_value_on_each_line(file, head):
        return partial(_json_lines, file)
    try:
        document = _parse(file.whole(MAX_DOCUMENT_BYTES))
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError(Code.TABLE, f"the JSON is malformed: {error.msg}.", "correct it.", file.path, place) from None
    except RecursionError:
        raise InputError(Code.LIMIT, "the JSON nests too deeply.", "give a list of objects.", file.path) from None
    rows = _rows_within(document, is_header) or _from_columns(document, is_header)
    rows = rows or (document if isinstance(document, list) else [document])
    return lambda: (_line(number, row) for number, row in enumerate(rows, 1))


def _has_a_value_on_each_line(file: TextFile, head: str) -> bool:
    lines = [line.rstrip() for line in head.split("\n") if line.strip()]
    by_name = file.path.suffix.lower() in (".jsonl", ".ndjson") and not head.lstrip().startswith("[")
    return by_name or (head.lstrip().startswith("{") and sum(line.startswith("{") for line in lines) > 1)


def _rows_within(value: Any, is_header: IsHeader, depth: int = 0) -> list[Any]:
    """Services wrap their rows, as in {"member": [...]} and {"d": {"results": [...]}}."""
    if isinstance(value, list):
        return value if depth and value and isinstance(value[0], dict) and is_header(list(value[0])) else []
    if not isinstance(value, dict) or depth == _DEEPEST_WRAPPER:
        return []
    lists = [rows for item in value.values() if (rows := _rows_within(item, is_header, depth + 1))]
    return [row for rows in lists for row in rows]


def _from_columns(document: Any, is_header: IsHeader) -> list[Any]:
    """A data frame saved by its columns, by its index, or as "columns" and "data"."""
    if not isinstance(document, dict) or not document:
        return []
    if isinstance(document.get("columns"), list) and isinstance(document.get("data"), list):
        return [document["columns"], *document["data"]]
    if not all(isinstance(value, dict | list) for value in document.values()):
        return []
    if not is_header(list(document)):
        rows = list(document.values())
        return rows if isinstance(rows[0], dict) and is_header(list(rows[0])) else []
    columns = {name: cells if isinstance(cells, dict) else dict(enumerate(cells)) for name, cells in document.items()}
    index = dict.fromkeys(key for cells in columns.values() for key in cells)
    return [{name: cells.get(key) for name, cells in columns.items()} for key in index]


def _json_lines(text: Iterable[str]) -> Iterator[Line]:
    for number, line in enumerate(text, 1):
        try:
            if line.strip():
                yield _line(number, _parse(line))
        except (ValueError, RecursionError) as error:
            yield Line(number, [line.strip()], (), f"it is not valid JSON: {getattr(error, 'msg', 'too deep')}")


def _line(number: int, value: Any) -> Line:
    if isinstance(value, list):
        return Line(number, list(map(as_cell, value)))
    if not isinstance(value, dict):
        return Line(number, [as_cell(value)], (), "it is not a JSON object")
    fields = dict(pair for name, item in value.items() for pair in _flattened(name, item))
    return Line(number, list(map(as_cell, fields.values())), tuple(fields))


def _flattened(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    """An object within a row gives a column for each key, and its own name to the key that identifies it."""
    if not isinstance(value, dict):
        yield name, value
        return
    keys = {key.lower(): key for key in value}
    own = next((keys[key] for key in (f"{name.lower()}num", "tag", "id", "name", "text", "value") if key in keys), None)
    yield from ((name if key == own else f"{name}.{key}", item) for key, item in value.items())
