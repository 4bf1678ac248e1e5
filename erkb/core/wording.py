"""Messages name what the reader would use: an argument in Python, a flag on the command line, a field on a page."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar

_PLACE = ContextVar("place", default="python")


@contextmanager
def _reading_at(place: str) -> Iterator[None]:
    token = _PLACE.set(place)
    try:
        yield
    finally:
        _PLACE.reset(token)


def naming_flags() -> AbstractContextManager[None]:
    return _reading_at("command line")


def naming_fields() -> AbstractContextManager[None]:
    return _reading_at("page")


def worded(in_python: str, on_command_line: str, on_page: str | None = None) -> str:
    """Any message that an upload can raise needs `on_page`."""
    return {"command line": on_command_line, "page": on_page or in_python}.get(_PLACE.get(), in_python)


def column_option(role: str) -> str:
    """How the reader names the column that fills a role."""
    on_page = f"the preview's {role.replace('_', ' ')} drop-down"
    return worded(f'columns={{"{role}": ...}}', f"--{role.replace('_', '-')}-column", on_page)
