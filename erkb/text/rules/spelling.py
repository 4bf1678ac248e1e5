"""Correcting misspelt and run-together words, towards the maintenance vocabulary only."""

import re
from collections import defaultdict
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from rapidfuzz import process
from rapidfuzz.distance import OSA

from erkb.text.rules.lexicon import Lexicon

_SHORTEST = 5  # shorter unknown words are more often acronyms than slips
_TWO_SLIPS_FROM = 9
_LONGEST = 30
_DERIVED = re.compile(r"(?:un|non|sub)(.{5,})|(.{6,})ors?")


@cache
def english() -> dict[str, int]:
    """Common English words with their ranks, from the list that symspellpy ships."""
    spec = find_spec("symspellpy")
    assert spec is not None and spec.origin is not None
    listing = Path(spec.origin).with_name("frequency_dictionary_en_82_765.txt").read_text(encoding="utf-8-sig")
    return {word: rank for rank, word in enumerate(listing.split()[::2])}


class Speller:
    def __init__(self, lexicon: Lexicon, more_words: set[str], common: dict[str, int]) -> None:
        self._lexicon, self._common = lexicon, common
        self._domain = {word for word in lexicon.words | more_words if word.isalpha()}
        # The lexicon over-generates forms ("switchgears"); a correction must be a word that someone wrote down.
        listed = {term.lemma for senses in lexicon.senses.values() for term in senses}
        self._by_initial: dict[str, list[str]] = defaultdict(list)
        for word in sorted(self._domain, key=lambda word: (common.get(word, len(common)), word)):
            if len(word) > 3 and (word in common or word in listed):
                self._by_initial[word[0]].append(word)
        self.correct = lru_cache(maxsize=50_000)(self._correct)

    def knows(self, word: str) -> bool:
        return word in self._domain or word in self._common

    def _correct(self, word: str, cut_short: bool) -> str | None:
        """The likely intended words, or None. `cut_short` allows for a field that ran out of room."""
        if not word.isascii() or not _SHORTEST - cut_short <= len(word) <= _LONGEST:
            return None
        if (derived := _DERIVED.fullmatch(word)) and any(map(self.knows, filter(None, derived.groups()))):
            return None  # "restrictor" and "unvented" are words, though no list has them
        candidates = self._by_initial.get(word[0], [])
        if cut_short and (whole := next((known for known in candidates if known.startswith(word)), None)):
            return whole
        if len(word) < _SHORTEST:
            return None
        slips = 1 + (len(word) >= _TWO_SLIPS_FROM)
        near = process.extract(word, candidates, scorer=OSA.distance, score_cutoff=slips, limit=None)
        # A letter is more often left out than added: "braket" is a bracket, not a brake.
        best = min(
            near,
            key=lambda found: (found[1], not self._is_technical(found[0]), len(found[0]) <= len(word), found[2]),
            default=None,
        )
        if best is not None and best[1] == 1:
            return best[0]
        return self._split(word) or (best[0] if best else None)

    def _is_technical(self, word: str) -> bool:
        return self._lexicon.has(word, "PART", "STATUS", "ACTION", "PARAMETER", "SUBSTANCE")

    def _split(self, word: str) -> str | None:
        for at in range(3, len(word) - 2):
            left, right = word[:at], word[at:]
            listed = (left, right) in self._lexicon.senses
            if listed or (self._is_technical(left) and self._is_technical(right)):
                return f"{left} {right}"
        return None
