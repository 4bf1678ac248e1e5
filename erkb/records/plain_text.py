"""Text files with no columns."""

import re
from itertools import pairwise

_WRAP_WIDTH = 55


def split_records(text: str) -> list[tuple[int, str]]:
    """Records with their line numbers: paragraphs if blank lines divide the text, else lines, unless hard-wrapped."""
    lines = text.strip("\n").split("\n")
    whole = any(not line.strip() for line in lines) or _is_wrapped(lines)
    records, number, position = [], 1, 0
    for found in re.finditer(r"\S.*(?:\n[^\S\n]*\S.*)*" if whole else r"\S.*", text):
        number += text.count("\n", position, found.start())
        position = found.start()
        records.append((number, found.group().rstrip()))
    return records


def _is_wrapped(lines: list[str]) -> bool:
    runs_on = sum(len(a) >= _WRAP_WIDTH and a.rstrip()[-1] not in ".!?" and b[0].islower() for a, b in pairwise(lines))
    return runs_on > 0.4 * (len(lines) - 1) > 0
