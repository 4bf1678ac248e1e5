"""Finding a table's header, and testing it against the rows round it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from erkb.core.table.cells import shape_of
from erkb.core.table.grid import IsHeader, Line


@dataclass(frozen=True)
class Header:
    """`first` and `last` are row numbers, which differ for a header of two rows. `is_known` if `is_header` took it."""

    columns: tuple[str, ...]
    first: int
    last: int
    is_known: bool


def headings(cells: Sequence[str]) -> tuple[str, ...]:
    trimmed = [" ".join(cell.split()) for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    return tuple(trimmed)


def find_header(head: Sequence[Line], is_header: IsHeader) -> Header:
    """`head` is the first rows that are not blank. With no header among them, the first of the widest stands in."""
    scores = [_score(head, at, is_header) for at in range(len(head))]
    best = None
    for at in (at for at, score in enumerate(scores) if score):
        if best is None or _is_only_a_title(head, scores, best, at):
            best = at
    if best is None:
        widest = max(head, key=_width, default=Line(0, ()))
        return Header(headings(widest.cells), widest.number, widest.number, is_known=False)
    line = head[best]
    readings = [Header(headings(line.cells), line.number, line.number, is_known=True)]
    if best + 1 < len(head):
        below = _stacked(line, head[best + 1])
        readings = below + readings if _continues(line, head[best + 1]) else readings + below
    if best:
        readings += _stacked(head[best - 1], line)
    return max(readings, key=lambda each: is_header(each.columns))  # the first of equals


def _continues(upper: Line, lower: Line) -> bool:
    """Whether the lower row heads columns that the upper leaves blank, and has nothing of its own in the first."""
    pairs = [(a.strip(), b.strip()) for a, b in zip_longest(upper.cells, lower.cells, fillvalue="")]
    return pairs[0][1] in ("", pairs[0][0]) and any(b and not a for a, b in pairs)


def _width(line: Line) -> int:
    return sum(bool(cell.strip()) for cell in line.cells)


def _score(head: Sequence[Line], at: int, is_header: IsHeader) -> int:
    """How many of the row's cells are known headings; 0 if it is data in which such a word happens to stand."""
    line = head[at]
    known = int(is_header(line.cells))
    if known == 0 or "date" in (shape := shape_of(line.cells)).values():
        return 0
    if known == 1 and "number" in shape.values() and any(shape == shape_of(row.cells) for row in head[at + 1 : at + 2]):
        return 0
    is_under_a_table = any(_width(above) >= _width(line) > 1 for above in head[:at] if not _is_comment(above))
    if known == 1 and is_under_a_table and not _stands_over_values(head, at):
        return 0
    return known


def _is_comment(line: Line) -> bool:
    return line.cells[0].lstrip().startswith("#")


def _stands_over_values(head: Sequence[Line], at: int) -> bool:
    """Whether it is all words, and a column under it is all numbers or dates. A row of data would not be."""
    own, below = shape_of(head[at].cells), [shape_of(line.cells) for line in head[at + 1 : at + 12]]
    if set(own.values()) != {"words"} or not below:
        return False
    return any(2 * sum(shape.get(column) in ("number", "date") for shape in below) > len(below) for column in own)


def _is_only_a_title(head: Sequence[Line], scores: Sequence[int], earlier: int, later: int) -> bool:
    """A title or a band of group names knows fewer headings than the header, and has no table of its own."""
    width = _width(head[later])
    is_better = scores[later] > scores[earlier] or (
        scores[later] == scores[earlier] and _width(head[earlier]) == 1 < width
    )
    between = head[earlier + 1 : later]
    return is_better and all(_width(line) < width - 1 or _width(line) == 1 or _is_comment(line) for line in between)


def _stacked(upper: Line, lower: Line) -> list[Header]:
    """The two ways to read two rows as one header: "Actual" over "finish", and "Dates" over "Reported"."""
    if lower.number != upper.number + 1 or {*shape_of(upper.cells).values(), *shape_of(lower.cells).values()} != {
        "words"
    }:
        return []
    pairs = [(a.strip(), b.strip()) for a, b in zip_longest(upper.cells, lower.cells, fillvalue="")]
    tops = [a for a, _ in pairs]
    bands = [next(filter(None, tops[at::-1]), "") for at in range(len(tops))]  # a band runs on over blank cells
    joined = [f"{band} {b}" if b and a != b else a for band, (a, b) in zip(bands, pairs, strict=True)]
    readings = (joined, [b or a for a, b in pairs])
    return [Header(headings(cells), upper.number, lower.number, is_known=True) for cells in readings]
