"""Names for assets that engineers have taught.

A text is read with each such name replaced by its asset's tag. So a name bears only on the texts that hold it,
and teaching one leaves the reading of all others as it was.
"""

import hashlib
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import lru_cache
from typing import Any

from erkb.core.extraction import Span, Statements
from erkb.core.names import name_key
from erkb.core.record import Record

_GAP = r"[^\w.,;\r\n]{1,3}"


@dataclass(frozen=True)
class _Swap:
    """`written` is the name's place in the record, and `read` the tag's place in the text that is read."""

    written: tuple[int, int]
    read: tuple[int, int]


@dataclass(frozen=True)
class Retagged:
    """A record's text as it is to be read."""

    original: str
    text: str
    swaps: tuple[_Swap, ...] = ()

    @property
    def mark(self) -> str:
        """Stored with a reading, to show later whether the same names still hold. Empty if none is in the text."""
        return "+" + hashlib.sha256(ascii(self.text).encode()).hexdigest()[:16] if self.swaps else ""

    def restored(self, statements: Statements) -> Statements:
        """With each span back on the record's own words."""
        if not self.swaps:
            return statements
        starts = [swap.read[0] for swap in self.swaps]

        def back(offset: int, is_end: bool) -> int:
            n = bisect_left(starts, offset) if is_end else bisect_right(starts, offset)
            if n == 0:
                return offset
            swap = self.swaps[n - 1]
            if offset < swap.read[1]:
                return swap.written[1] if is_end else swap.written[0]
            return offset - swap.read[1] + swap.written[1]

        def moved(value: Any) -> Any:
            if isinstance(value, Span):
                start, end = back(value.start, False), back(value.end, True)
                return Span(self.original[start:end].encode(errors="replace").decode(), start, end)
            if is_dataclass(value) and not isinstance(value, type):
                return replace(value, **{item.name: moved(getattr(value, item.name)) for item in fields(value)})
            return tuple(map(moved, value)) if isinstance(value, tuple) else value

        return moved(statements)


@lru_cache(maxsize=10_000)
def pattern_of(name: str) -> re.Pattern[str]:
    """The name as whole words, in any case and spacing, but not as a piece of a longer code."""
    pieces = re.split(r"(\W+)", re.sub(r"^\W+|\W+$", "", name))
    words = (f"(?:{re.escape(piece)}|{_GAP})" if n % 2 else re.escape(piece) for n, piece in enumerate(pieces))
    return re.compile(rf"(?<!\w)(?<!\w-){''.join(words)}(?!\w|[-.]\d|-\w\b)", re.IGNORECASE)


class Aliases:
    """`tags` is by name. All hold for a record's columns, and those `in_texts` for its text too."""

    def __init__(self, tags: Mapping[str, str], in_texts: Iterable[str]) -> None:
        self._by_key = {name_key(name): tag for name, tag in tags.items()}
        self._by_first_word: dict[str, list[tuple[re.Pattern[str], str]]] = {}
        for name in in_texts:
            first_word = re.findall(r"\w+", name.lower())[0]
            self._by_first_word.setdefault(first_word, []).append((pattern_of(name), tags[name]))

    def tag_for(self, name: str | None) -> str | None:
        return self._by_key.get(name_key(name)) if name and self._by_key else None

    def in_columns(self, record: Record) -> Record:
        asset, location = self.tag_for(record.asset), self.tag_for(record.location)
        if not (asset or location):
            return record
        return replace(record, asset=asset or record.asset, location=location or record.location)

    def in_text(self, text: str) -> Retagged:
        """Where two names overlap, the earlier holds, and then the longer."""
        words = self._by_first_word.keys() & re.findall(r"\w+", text.lower()) if self._by_first_word else ()
        names = (name for word in words for name in self._by_first_word[word])
        found = [(*match.span(), tag) for pattern, tag in names for match in pattern.finditer(text)]
        pieces, swaps, done, length = [], [], 0, 0
        for start, end, tag in sorted(found, key=lambda hit: (hit[0], -hit[1], hit[2])):
            if start >= done:
                at = length + start - done
                pieces += [text[done:start], tag]
                done, length = end, at + len(tag)
                swaps.append(_Swap((start, end), (at, length)))
        return Retagged(text, "".join([*pieces, text[done:]]), tuple(swaps))
