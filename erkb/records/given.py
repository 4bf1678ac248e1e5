"""Records that a caller gives one by one: texts, mappings and `Record`s."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import fields
from datetime import datetime
from typing import Any, get_args

from erkb.core.dates import DateOrder, as_moment, parse_date
from erkb.core.errors import Code, InputError, choices
from erkb.core.record import Progress, Record
from erkb.core.table.grid import as_cell
from erkb.core.table.values import native
from erkb.records.columns import RECORD_FIELDS, ROLES, ColumnRules, Layout
from erkb.records.table_rows import EMPTY_TEXT

_FIELDS = tuple(item.name for item in fields(Record))


def as_record(source: Any, rules: ColumnRules, place: str, layout: Layout | None = None) -> Record:
    """A blank is a record with no text, so that results stay in step with what was given."""
    if isinstance(source, str):
        return Record(str(source))
    layout = layout or Layout()
    values = _values(source, layout, place)
    if "text" not in values or not isinstance(values["text"], str | None):
        raise InputError(Code.ARGUMENT, "it has no text.", 'give a string, or a mapping with a "text".', place=place)
    status = as_cell(values.get("status"))
    progress = rules.progress(status) if status else None
    if status and progress is None:
        remedy = f"use {choices(status, get_args(Progress))}, or a status listed in the column rules."
        raise InputError(Code.ARGUMENT, f'the status "{status}" is not known.', remedy, place=place)
    warnings = tuple(values.get("warnings") or ())
    return Record(
        text=values["text"] or "",
        id=as_cell(values.get("id")),
        asset=as_cell(values.get("asset")) or None,
        time=_moment(values.get("time") or values.get("date"), layout.date_order, place),
        status=progress,
        finished=_moment(values.get("finished"), layout.date_order, place),
        warnings=(*warnings, EMPTY_TEXT) if values["text"] is None else warnings,
        work_type=rules.kind_of_work(as_cell(values.get("work_type"))),
        location=as_cell(values.get("location")) or None,
        cost=_amount(values, "cost", place),
        downtime_hours=_amount(values, "downtime_hours", place),
        labour_hours=_amount(values, "labour_hours", place),
        changed=_moment(values.get("changed"), layout.date_order, place),
    )


def _values(source: Any, layout: Layout, place: str) -> dict[str, Any]:
    """By the names of a record's fields, with None for each blank."""
    if isinstance(source, Record):
        return {name: native(getattr(source, name)) for name in _FIELDS}
    if not isinstance(source, Mapping):
        return {"text": None} if native(source) is None else {}
    given = {str(key): native(value) for key, value in source.items()}

    def under(key: str) -> Any:
        if key not in given:
            remedy = f"in columns, name one of {choices(key, given)}."
            raise InputError(Code.COLUMN, f'it has no key "{key}".', remedy, place=place)
        return given[key]

    named = {RECORD_FIELDS.get(role, role): under(key) for role in ROLES if (key := getattr(layout, role))}
    if layout.text:
        parts = (as_cell(under(key)) for key in layout.text)
        named["text"] = "\n\n".join(dict.fromkeys(filter(str.strip, parts))) or None
    if layout.date:
        named["date"] = None  # or it would stand in where the named one is blank
    return given | named


def _moment(value: Any, order: DateOrder | None, place: str) -> datetime | None:
    if order and isinstance(value, str):
        with suppress(ValueError):
            value = parse_date(value, order) or value
    return as_moment(value, place) if value else None


def _amount(values: Mapping[str, Any], key: str, place: str) -> float | None:
    if values.get(key) in (None, ""):
        return None
    try:
        amount = float(values[key])
    except (TypeError, ValueError):
        raise InputError(Code.ARGUMENT, f'its {key} "{values[key]}" is no number.', "give one.", place=place) from None
    return amount if math.isfinite(amount) else None
