"""A table's rows as the entries that a settings file could have listed itself."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from erkb.core.errors import Code, InputError
from erkb.core.table.cells import is_null
from erkb.core.table.numbers import Numbers
from erkb.core.table.rows import open_named


def table_entries(
    path: Path, columns: Mapping[str, Sequence[str]], required: Sequence[str], texts: Sequence[str], notes: list[str]
) -> Iterator[tuple[dict[str, Any], str]]:
    """Each row's filled cells by key, with its place. Outside `texts`, what reads as a number becomes one.

    What the table's reader has to say is added to `notes`.
    """
    table, headings = open_named(path, columns, required)
    table.require_one_table(fewest_known=1)
    numbers = Numbers(table)
    for row in table.sound_rows():
        if not table.has_named_fields and set(row.columns) != set(table.columns):
            remedy = "keep each table in a file or sheet of its own."
            raise InputError(Code.TABLE, "a second table starts above it.", remedy, path, f"row {row.number}")
        cells = {key: row.get(heading) for key, heading in headings.items()}
        values: dict[str, Any] = {key: cell for key, cell in cells.items() if cell and not is_null(cell)}
        parsed = {key: numbers.parse(row, headings[key]) for key in values if key not in texts}
        yield values | {key: number for key, number in parsed.items() if number is not None}, f"row {row.number}"
    notes += table.notes
