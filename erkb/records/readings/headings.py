"""What each heading of a table of readings means."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Literal

from erkb.core.names import name_key
from erkb.records.readings.rules import ReadingRules

Role = Literal[
    "time", "hour", "minute", "second", "half_day", "name", "value", "quality", "status", "good_flag", "bad_flag"
]  # fmt: skip
QUALITY_ROLES = ("quality", "status", "good_flag", "bad_flag")
_BRACKETED = re.compile(r"\s*[(\[][^()\[\]]*[)\]]\s*$")


@dataclass(frozen=True)
class Heading:
    """`owner` is the key of the name that the column belongs to. `rank` is its word's place in the rules' list."""

    index: int
    text: str
    role: Role | None = None
    owner: str | None = None
    rank: int = 0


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
            "name": rules.name,
            "value": rules.value,
            "quality": rules.quality.columns,
            "status": rules.quality.status_columns,
            "good_flag": rules.quality.good_flags,
            "bad_flag": rules.quality.bad_flags,
        }
        self._roles = {name_key(word): (role, rank) for role in words for rank, word in enumerate(words[role])}

    def headings(self, cells: Sequence[str]) -> list[Heading]:
        keys = {name_key(cell) for cell in cells}
        names = {name_key(_BRACKETED.sub("", cell)) for cell in cells} - self._roles.keys() - {""}
        owners = names | self.wanted.keys()
        return [self._heading(index, cell.strip(), keys, owners) for index, cell in enumerate(cells)]

    def _heading(self, index: int, text: str, keys: Collection[str], owners: Collection[str]) -> Heading:
        whole, bare = name_key(text), name_key(_BRACKETED.sub("", text))
        if whole in self.wanted:
            return Heading(index, text, "value", whole)
        for key in (whole, bare):
            for word, (role, rank) in self._roles.items():
                if key.startswith(word) and (owner := key.removeprefix(word)) in owners:
                    return Heading(index, text, role, owner, rank)
                if key.endswith(word) and (owner := key.removesuffix(word)) in owners:
                    return Heading(index, text, role, owner, rank)
            # Programs number the repeats of a heading: "Time", "Time.1", "Time2".
            if (word := key.rstrip("0123456789")) in self._roles:
                return Heading(index, text, self._roles[word][0], None, self._roles[word][1])
        # Beside a plain "TT-7", the column "TT-7 (setpoint)" is something else.
        if bare in self.wanted and bare not in keys:
            return Heading(index, text, "value", bare)
        return Heading(index, text)

    def known_headings(self, cells: Sequence[str], needs_time: bool) -> int:
        """How many of the cells have a role; 0 if the row lacks one that a header needs."""
        headings = self.headings(cells)
        has_time = any(heading.role == "time" for heading in headings)
        if (needs_time and not has_time) or not (is_long(headings) or self.wanted_values(headings)):
            return 0
        return sum(heading.role is not None for heading in headings)

    def wanted_values(self, headings: Sequence[Heading]) -> list[Heading]:
        return [heading for heading in headings if heading.role == "value" and heading.owner in self.wanted]


def is_long(headings: Sequence[Heading]) -> bool:
    """Whether each row names its sensor."""
    return {"name", "value"} <= {heading.role for heading in headings if heading.owner is None}
