"""Messages name what the reader would type: an argument in Python, and a flag on the command line."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_IS_COMMAND_LINE = ContextVar("is_command_line", default=False)


@contextmanager
def naming_flags() -> Iterator[None]:
    token = _IS_COMMAND_LINE.set(True)
    try:
        yield
    finally:
        _IS_COMMAND_LINE.reset(token)


def worded(in_python: str, on_command_line: str) -> str:
    return on_command_line if _IS_COMMAND_LINE.get() else in_python


def column_option(role: str) -> str:
    """How the reader names the column that fills a role."""
    return worded(f'columns={{"{role}": ...}}', f"--{role.replace('_', '-')}-column")
