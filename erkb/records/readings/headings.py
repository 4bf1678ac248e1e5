"""What each heading of a table of readings means."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from erkb.core.names import name_key, name_words
from erkb.records.readings.rules import ReadingRules

Role = Literal[
    "time", "hour", "minute", "second", "half_day", "zone", "name", "value", "unit", "statistic",
    "quality", "status", "good_flag", "bad_flag",
]  # fmt: skip
QUALITY_ROLES = ("quality", "status", "good_flag", "bad_flag")
_BRACKETED = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]\s*$")


@dataclass(frozen=True)
class Heading:
    """`owner` is the key of the name that the column belongs to. `rank` is its word's place in the rules' list."""

    index: int
    text: str
    role: Role | None = None
    owner: str | None = None
    rank: int = 0

    @property
    def label(self) -> str:
        return f'"{self.text}"' if self.text else f"column {self.index + 1}"

    @cached_property
    def bracketed(self) -> str:
        return found[1].strip() if (found := _BRACKETED.search(self.text)) else ""


class Vocabulary:
    """Reads headings such as "Timestamp (UTC)", "TT-7 [degC]" and "TT-7.Quality"."""

    def __init__(self, rules: ReadingRules, wanted: Collection[str]) -> None:
        self.wanted = {name_key(name): name for name in wanted}
        words: dict[Role, Sequence[str]] = {
            "time": rules.time,
            "hour": rules.hour,
            "minute": rules.minute,
            "second": rules.second,
            "half_day": rules.half_day,
            "zone": rules.zone,
            "name": rules.name,
            "value": rules.value,
            "unit": rules.unit,
            "statistic": rules.statistic,
            "quality": rules.quality.columns,
            "status": rules.quality.status_columns,
            "good_flag": rules.quality.good_flags,
            "bad_flag": rules.quality.bad_flags,
        }
        self._roles = {name_key(word): (role, rank) for role in words for rank, word in enumerate(words[role])}
        self._levels = set(map(name_key, rules.levels))
        self._other_quantities = [_spaced(words) for words in rules.other_quantities]

    def is_level(self, kind: str) -> bool:
        """Whether a value of this kind, such as "Average", can be held against the sensor's limits."""
        return name_key(kind) in self._levels

    def is_other_quantity(self, kind: str) -> bool:
        return bool(kind) and any(words in _spaced(kind) for words in self._other_quantities)

    def headings(self, cells: Sequence[str]) -> list[Heading]:
        keys = {name_key(cell) for cell in cells}
        names = {name_key(_BRACKETED.sub("", cell)) for cell in cells} - self._roles.keys() - {""}
        owners = names | self.wanted.keys()
        found = [self._heading(index, cell.strip(), keys, owners) for index, cell in enumerate(cells)]
        return _with_times_unbanded(found)

    def _heading(self, index: int, text: str, keys: Collection[str], owners: Collection[str]) -> Heading:
        whole, bare = name_key(text), name_key(_BRACKETED.sub("", text))
        if whole in self.wanted:
            return Heading(index, text, "value", whole)
        if self.is_other_quantity(Heading(index, text).bracketed):
            return Heading(index, text)
        for key in (whole, bare):
            for word, (role, rank) in self._roles.items():
                if key.startswith(word) and (owner := key.removeprefix(word)) in owners:
                    return Heading(index, text, role, owner, rank)
                if key.endswith(word) and (owner := key.removesuffix(word)) in owners:
                    return Heading(index, text, role, owner, rank)
            # Programs number the repeats of a heading: "Time", "Time.1", "Time2".
            if (word := key.rstrip("0123456789")) in self._roles:
                return Heading(index, text, self._roles[word][0], None, self._roles[word][1])
        # Beside a plain "TT-7", the column "TT-7 (filtered)" is something else.
        if bare in self.wanted and bare not in keys:
            return Heading(index, text, "value", bare)
        return Heading(index, text)

    def known_headings(self, cells: Sequence[str], needs_time: bool) -> int:
        """How many of the cells have a role; 0 if the row lacks one that a header needs."""
        headings = self.headings(cells)
        has_time = any(heading.role == "time" for heading in headings)
        if needs_time and not has_time:
            return 0
        if not (is_long(headings) or self.wanted_values(headings)):
            # The names for a plain "Time, Value" may be in the row above, or under an unknown heading.
            return int(has_time and any((heading.role, heading.owner) == ("value", None) for heading in headings))
        return sum(heading.role is not None for heading in headings)

    def wanted_values(self, headings: Sequence[Heading]) -> list[Heading]:
        return [heading for heading in headings if heading.role == "value" and heading.owner in self.wanted]


def is_long(headings: Sequence[Heading]) -> bool:
    """Whether each row names its sensor."""
    return {"name", "value"} <= {heading.role for heading in headings if heading.owner is None}


def _spaced(text: str) -> str:
    return f" {' '.join(name_words(text))} "


def _with_times_unbanded(headings: list[Heading]) -> list[Heading]:
    """Undo the joining of a name that stands over its "Value" to the next sensor's "Time".

    Such a header of two rows arrives as "Time, A Value, A Time, B Value".
    """
    first = next((h for h in headings[:-1] if h.role == "time" and h.owner is None), None)
    if first is None:
        return headings
    band, _, value = headings[first.index + 1].text.rpartition(" ")
    later = zip(headings[first.index + 2 :], headings[first.index + 3 :], strict=False)
    if not any(time.text == f"{band} {first.text}" and after.text.endswith(f" {value}") for time, after in later):
        return headings
    return [replace(first, index=h.index, text=h.text) if h.text.endswith(f" {first.text}") else h for h in headings]
