"""Reading a file as the last one like it was read, so that sending it again does not store it twice."""

from dataclasses import replace
from itertools import islice
from pathlib import Path

from erkb.core.errors import InputError
from erkb.core.table import open_table
from erkb.knowledge.base import KnowledgeBase
from erkb.knowledge.operations import keep_choices, last_choices
from erkb.records.choice import ColumnChooser
from erkb.records.columns import ColumnRules
from erkb.service.upload_preview import Kind, Preview, preview_of

_ROWS_SEARCHED = 2000
_RECORDS_COMPARED = 20


def remember(base: KnowledgeBase, kind: Kind, confirmed: Preview) -> None:
    """The sheet and the encoding belong to the file, not to its headings, so they are not kept."""
    choices = confirmed.choices
    if confirmed.columns:
        kept = {"text": choices.text, "columns": dict(choices.columns), "order": choices.order}
        keep_choices(base.database, kind, confirmed.columns, kept)


def with_earlier_choices(base: KnowledgeBase, path: Path, kind: Kind, preview: Preview) -> Preview:
    """For a preview in which no column has been chosen yet."""
    last = last_choices(base.database, kind, preview.columns) if preview.columns else None
    if last and any(last.values()):
        order = preview.choices.order or last["order"]
        choices = replace(preview.choices, text=tuple(last["text"]), columns=last["columns"], order=order)
        preview = replace(preview_of(path, kind, choices, base.fleet), is_remembered=True)
    lacks_id = kind == "records" and "id" not in preview.used and "id" not in preview.choices.columns
    if lacks_id and preview.columns and (column := _column_of_stored_ids(base, path, preview)):
        choices = replace(preview.choices, columns={**preview.choices.columns, "id": column})
        preview = replace(
            preview_of(path, kind, choices, base.fleet),
            is_remembered=preview.is_remembered,
            is_text_guessed=preview.is_text_guessed,
            is_id_recognised=True,
        )
    return preview


def _column_of_stored_ids(base: KnowledgeBase, path: Path, preview: Preview) -> str | None:
    """The texts must agree too: a column of small numbers may equal stored ids by chance, and would replace them."""
    choices = preview.choices
    chooser = ColumnChooser(base.fleet.files.settings("columns", ColumnRules), choices.layout())
    try:
        table = open_table(path, chooser.known_headings, choices.sheet, choices.encoding)
        rows = [row for row in islice(table, _ROWS_SEARCHED) if not row.problem]
    except InputError:  # the preview or the load reports it
        return None
    for column in preview.columns:
        if column and column not in (*preview.text, *preview.used.values()):
            cells = {row.get(column).strip(): [cell.strip() for cell in row.cells] for row in reversed(rows)}
            stored = base.stored_texts(cells.keys() - {""}, _RECORDS_COMPARED)
            agreeing = [id for id, text in stored.items() if text.partition("\n\n")[0].strip() in cells.get(id, ())]
            if 2 * len(agreeing) > len(stored):
                return column
    return None
