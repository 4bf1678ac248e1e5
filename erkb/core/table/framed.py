"""SAP's "unconverted" list, and other tables framed with pipes and dashes."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from erkb.core.table.grid import IsHeader, Line

_RULE = re.compile(r"[-|+=: ]*-{3}[-|+=: ]*")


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
