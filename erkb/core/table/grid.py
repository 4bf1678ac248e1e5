"""What each file format's reader yields, before any header is known."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

MAX_CELL_CHARACTERS = 2_000_000
HEADER_SEARCH_ROWS = 50

IsHeader = Callable[[Sequence[str]], bool]


@dataclass(frozen=True, slots=True)
class Line:
    """`names` is set by formats whose rows name their own fields. `problem` says why the row is unreadable."""

    number: int
    cells: Sequence[str]
    names: tuple[str, ...] | None = None
    problem: str | None = None
