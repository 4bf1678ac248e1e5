"""Printing. Results go to standard output; progress and notes go to standard error."""

import json
import os
import re
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

SOME_REJECTED = 3
_LOG_EVERY_SECONDS = 10
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def say(text: str = "") -> None:
    """Print text that may hold a user's words, which must not steer the terminal."""
    print(_CONTROLS.sub(" ", text))


def note(text: str) -> None:
    print(_CONTROLS.sub(" ", text), file=sys.stderr)


def print_json(value: Any) -> None:
    from erkb.core.plain import plain

    print(json.dumps(plain(value), indent=1))


def print_table(headings: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """Plain aligned columns, with numbers to the right."""
    values = list(rows)
    cells = [list(headings), *([_shown(value) for value in row] for row in values)]
    numeric = [any(type(row[n]) in (int, float) for row in values) for n in range(len(headings))]
    widths = [max(len(row[n]) for row in cells) for n in range(len(headings))]
    for row in cells:
        aligned = (c.rjust(w) if right else c.ljust(w) for c, w, right in zip(row, widths, numeric, strict=True))
        say("  " + "  ".join(aligned).rstrip())


def print_rows(title: str, rows: Sequence[Sequence[Any]]) -> None:
    """A table under its title, if it has more than its headings."""
    if rows[1:]:
        say(title)
        print_table(rows[0], rows[1:])
        say()


def _shown(value: Any) -> str:
    if value is None or value != value:
        return "-"
    if isinstance(value, float):
        return f"{value:,.0f}" if 1000 <= abs(value) < 1e12 else f"{value:.4g}"
    return {True: "yes", False: "no"}[value] if isinstance(value, bool) else " ".join(str(value).split())


@contextmanager
def native_output_diverted() -> Iterator[None]:
    """HiGHS now and then prints a line of its own, which would corrupt JSON on standard output."""
    import ctypes

    sys.stdout.flush()
    original = os.dup(1)
    os.dup2(2, 1)
    try:
        yield
    finally:
        with suppress(OSError, TypeError):  # Windows has no one C library to ask
            ctypes.CDLL(None).fflush(None)
        os.dup2(original, 1)
        os.close(original)


@contextmanager
def progress(what: str, live: bool = True) -> Iterator[Callable[[], None]]:
    """Count things as they are done: on one line at a terminal, and now and then in a log."""
    if live and sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

        columns = SpinnerColumn(), TextColumn(f"{{task.completed:,}} {what}"), TimeElapsedColumn()
        with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as display:
            task = display.add_task("", total=None)
            yield lambda: display.advance(task)
        return
    done, due = 0, time.monotonic() + _LOG_EVERY_SECONDS

    def advance() -> None:
        nonlocal done, due
        done += 1
        if time.monotonic() >= due:
            due += _LOG_EVERY_SECONDS
            note(f"{what.capitalize()} so far: {done:,}")

    yield advance
