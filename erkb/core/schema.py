"""Checking settings files against pydantic models, with errors in a user's terms."""

import re
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError

from erkb.core.errors import Code, InputError, choices
from erkb.core.files import read_text

FORMAT_VERSION = 1
MAX_SETTINGS_BYTES = 20_000_000
# Where a value may have several types, pydantic names the one that it tried among the keys.
_TYPE_TRIED = re.compile(r".*\[.*\]|constrained-\w+|str|int|float|bool|date|datetime|[A-Z]\w+")
_SHAPES = {
    **dict.fromkeys(("dict_type", "model_type"), "input should be a table of keys and values"),
    **dict.fromkeys(("list_type", "tuple_type", "set_type", "frozen_set_type"), "input should be a list"),
}


class Strict(BaseModel):
    """A misspelt key is an error, never ignored."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True)


Schema = TypeVar("Schema", bound=BaseModel)


def validate(model: type[Schema], data: Any, code: Code, file: str | Path | None, place: str | None = None) -> Schema:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        problems = [(found, _keys_to(found, data)) for found in error.errors()]
    # A misspelt key also shows as a missing one; the misspelling is the useful message.
    problem, path = min(problems, key=lambda found: found[0]["type"] != "extra_forbidden")
    # Of the types that a value may have, the one that was meant is the one that got furthest.
    within = (found for found in problems if found[1][: len(path)] == path)
    problem, path = max(within, key=lambda found: len(found[1]))
    key = " ".join(f"no. {step + 1}" if isinstance(step, int) else f'"{step}"' for step in path)
    where = ", ".join(filter(None, (place, key and f"key {key}"))) or None
    if problem["type"] == "extra_forbidden":
        valid = _keys_at(model, path[:-1])
        raise InputError(code, "this key is not known.", f"use {choices(str(path[-1]), valid, 20)}.", file, where)
    if problem["type"] == "missing":
        raise InputError(code, "this key is missing.", "add it.", file, where)
    message = _SHAPES.get(problem["type"]) or problem["msg"].removeprefix("Value error, ")
    given = "" if isinstance(problem["input"], dict | list) else f" (it is {str(problem['input'])[:60]!r})"
    raise InputError(code, f"{message[0].lower()}{message[1:]}{given}.", "correct the value.", file, where)


def _keys_to(problem: Mapping[str, Any], data: Any) -> tuple[int | str, ...]:
    """The place of a problem, as the keys and positions that the file has."""
    keys = []
    for number, step in enumerate(problem["loc"], 1):
        is_missing = problem["type"] == "missing" and number == len(problem["loc"])
        is_position = isinstance(data, list | tuple) and isinstance(step, int) and step < len(data)
        if is_position or (isinstance(data, Mapping) and step in data):
            data = data[step]
        elif _TYPE_TRIED.fullmatch(str(step)) and not is_missing:
            continue
        keys.append(step)
    return tuple(keys)


def _keys_at(model: type[BaseModel], path: tuple[int | str, ...]) -> list[str]:
    for step in path:
        field = next((f for name, f in model.model_fields.items() if step == (f.alias or name)), None)
        if field is not None:
            model = _model_within(field.annotation) or model
    return [field.alias or name for name, field in model.model_fields.items()]


def _model_within(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_within, get_args(annotation))), None)


def check_format(version: Any, code: Code, file: Path) -> None:
    if str(version) != str(FORMAT_VERSION):
        cause = f"it is in format {version}, and this erkb reads format {FORMAT_VERSION}."
        raise InputError(code, cause, "upgrade erkb.", file, 'key "format"')


def read_toml(path: Path, model: type[Schema], code: Code) -> Schema:
    """Read and check a TOML file, which may state its `format`."""
    try:
        data = tomllib.loads(read_text(path, MAX_SETTINGS_BYTES))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        message, _, rest = str(error).partition(" (at ")
        line = re.match(r"line \d+", rest)
        remedy = "correct it there. Text needs straight quotes, and a Windows path needs 'single' ones."
        raise InputError(code, f"it is not valid TOML: {message}.", remedy, path, line and line.group()) from None
    check_format(data.pop("format", FORMAT_VERSION), code, path)
    return validate(model, data, code, path)
