"""A text's statements to and from JSON, which is quick to send and safe to keep."""

from functools import cache

from pydantic import ConfigDict, TypeAdapter

from erkb.core.extraction import Statements


@cache
def _codec() -> TypeAdapter[tuple[Statements]]:
    # Only a container can be given a configuration from outside.
    return TypeAdapter(tuple[Statements], config=ConfigDict(ser_json_inf_nan="constants"))


def encode(statements: Statements) -> bytes:
    return _codec().dump_json((statements,), exclude_defaults=True)


def decode(stored: bytes | str) -> Statements:
    return _codec().validate_json(stored)[0]
