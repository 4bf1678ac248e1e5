"""Counting the values that were left out, by reason."""

from collections import Counter, defaultdict

from erkb.core.errors import choices
from erkb.records.readings.table import Cell

_NAMES_LISTED = 20
_SPELLINGS_LISTED = 5


class Gaps:
    """A reason finishes the sentence "Readings left out because ..."."""

    def __init__(self) -> None:
        self.counts: dict[str, Counter[str]] = defaultdict(Counter)
        self._spellings: dict[str, set[str]] = defaultdict(set)

    def add(self, reason: str, name: str, written: str = "", count: int = 1) -> None:
        if count:
            self.counts[reason][name] += count
        if written and written not in (spellings := self._spellings[reason]):
            spellings.add(written[:30])
            if len(spellings) > _SPELLINGS_LISTED:  # the same few are kept, whatever the order of the rows
                spellings.remove(max(spellings))

    def add_if_doubted(self, name: str, cell: Cell) -> bool:
        if cell.doubt is None:
            return False
        verdict, mark = cell.doubt
        unclear = "the rules' readings.quality does not say whether their quality is good"
        self.add("their quality is bad or uncertain" if verdict == "bad" else unclear, name, mark)
        return True

    def notes(self, subject: str = "Readings") -> list[str]:
        notes = []
        for reason, counts in sorted(self.counts.items()):
            ranked = sorted(counts.items(), key=lambda item: (-item[1], item[0]))
            listed = ", ".join(f"{name} ({count:,})" for name, count in ranked[:_NAMES_LISTED])
            if rest := ranked[_NAMES_LISTED:]:
                listed += f" and {len(rest):,} others ({sum(count for _, count in rest):,})"
            such_as = f", such as {choices('', self._spellings[reason])}" if self._spellings[reason] else ""
            notes.append(f"{subject} left out because {reason}{such_as}: {listed}.")
        return notes
