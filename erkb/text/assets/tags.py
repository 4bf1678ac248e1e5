"""Tags in a text: "P-1A", "p1a", "P 01A", and lists such as "P-1A/B"."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from erkb.core.names import tag_key, tag_pieces
from erkb.text.assets.register import Register
from erkb.text.reading import Reading, Reference

_PIECE = re.compile(r"\d+|[^\W\d_]+")
_GAP = re.compile(r"[-_./#]?| | ?[-#] ?")
_GOES_ON = re.compile(r"[^\W_]|[-.]\d")
_WITHIN_A_TAG = re.compile(r"(?:[^\W_]|[^\W\d_][-.]|\d\d\d[-.])$")
_SIBLING = re.compile(
    r"(?:\s*(?:[/&,+]|\band\b|\bor\b|\bnor\b)\s*){1,2}-?(\d{1,4}[a-z]?|[a-z])(?![\w'-])", re.IGNORECASE
)
_MOST_PIECES = 12


def find_tags(reading: Reading, register: Register) -> Iterator[Reference]:
    text, pieces = reading.text, list(_PIECE.finditer(reading.text))
    starts, ends = [word.start for word in reading.words], [word.end for word in reading.words]
    done = 0
    for n, piece in enumerate(pieces):
        if piece.start() >= done and (end := _end_of_tag(reading, register, pieces[n : n + _MOST_PIECES])):
            written = text[piece.start() : end]
            tags = [register.tags[tag_key(written)]]
            while (more := _SIBLING.match(text, end)) and (tag := _sibling(register, written, more[1])):
                tags.append(tag)
                end = more.end()
            done, known = end, tuple(dict.fromkeys(filter(None, tags)))
            first, last = bisect_right(ends, piece.start()), bisect_left(starts, end)
            if known and first < last:
                yield Reference(first, last, known, register.kinds[known[0]], firm=True, is_tag=True)


def _end_of_tag(reading: Reading, register: Register, pieces: list[re.Match[str]]) -> int | None:
    """Where the longest tag that starts with the first piece ends."""
    text, start, found = reading.text, pieces[0].start(), None
    if (pieces[0][0].lower().lstrip("0") or "0") not in register.tag_starts:
        return None
    if _WITHIN_A_TAG.search(text[max(0, start - 4) : start]):
        joined = re.search(r"([^\W\d_]+)[-.]$", text[max(0, start - 12) : start])
        if not joined or not (len(joined[1]) > 3 and reading.rules.speller.knows(joined[1].lower())):
            return None
    for before, piece in zip([None, *pieces], pieces, strict=False):
        gap = text[before.end() : piece.start()] if before else ""
        key = tag_key(text[start : piece.end()])
        if key not in register.tag_starts or not _GAP.fullmatch(gap) or (gap == " " and piece[0] == "a"):
            break
        if key in register.tags and not _GOES_ON.match(text, piece.end()):
            found = piece.end()
    return found


def _sibling(register: Register, written: str, ending: str) -> str | None:
    """The tag that has another ending: the B of "P-1A & B"."""
    pieces, new = tag_pieces(written), tag_pieces(ending)
    if ending == "a" or pieces[-1].isdigit() != new[-1].isdigit():
        return None
    return register.tags.get(tag_key("-".join([*pieces[: -len(new)], *new])))
