"""SAP's "unconverted" list, other tables framed with pipes and dashes, and the columns that SQL tools underline."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from erkb.core.table.grid import IsHeader, Line

_RULE = re.compile(r"[-|+=: ]*-{3}[-|+=: ]*")
_UNDERLINES = re.compile(r"-+(?: +-+)+")


def _split(line: str) -> list[str]:
    return [cell.strip() for cell in line.strip().removeprefix("|").removesuffix("|").split("|")]


def framed_header(head: Sequence[str], is_header: IsHeader) -> str | None:
    if not any(_RULE.fullmatch(line.strip()[:500]) for line in head):
        return None
    framed = [line.strip() for line in head if line.strip()[:1] == "|" == line.strip()[-1:]]
    return next((line for line in framed if is_header(_split(line))), None)


def framed_lines(text: Iterable[str], header: str) -> Iterator[Line]:
    """The columns have fixed widths, so a pipe within a text is no separator. Unframed lines are page headings."""
    edges = [position for position, character in enumerate(header) if character == "|"]
    for number, line in enumerate(map(str.strip, text), 1):
        if not line.strip("-|+=: "):
            continue
        if not line.startswith("|"):
            yield Line(number, [line], furniture="outside the frame")
        elif len(line) == len(header) and all(line[edge] == "|" for edge in edges):
            yield Line(number, [line[left + 1 : right].strip() for left, right in pairwise(edges)])
        else:
            yield Line(number, _split(line))


def underlined_columns(head: Sequence[str], is_header: IsHeader) -> list[int]:
    """Where each column starts, if the header has a run of dashes under each heading."""
    for header, line in pairwise(head):
        if _UNDERLINES.fullmatch(line.strip()):
            starts = [run.start() for run in re.finditer("-+", line)]
            return starts if is_header(_cut(header, starts)) else []
    return []


def fixed_width_lines(text: Iterable[str], starts: Sequence[int]) -> Iterator[Line]:
    for number, line in enumerate(text, 1):
        if line.strip("- \r\n"):
            is_in_columns = all(line[start - 1 : start].strip() == "" for start in starts[1:])
            yield Line(number, _cut(line, starts) if is_in_columns else [line.strip()])


def _cut(line: str, starts: Sequence[int]) -> list[str]:
    return [line[left:right].strip() for left, right in pairwise([0, *starts[1:], len(line)])]
