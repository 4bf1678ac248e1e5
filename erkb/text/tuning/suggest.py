"""Known words that resemble an unknown one, by spelling and by the company that they keep (INL report, 3.5.6).

The default spaCy model has no word vectors, so similarity of use is measured on the user's own records.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from rapidfuzz import fuzz, process

from erkb.text.reading import Reading
from erkb.text.rules.rulebook import Rulebook

_KINDS = {"STATUS": "condition", "ACTION": "action", "PART": "part", "SUBSTANCE": "substance", "PARAMETER": "parameter"}
_ALIKE_IN_SPELLING = 84  # per cent
_ALIKE_IN_USE = 0.2  # cosine
_SHARED_NEIGHBOURS = 3  # fewer is coincidence
_SIMILAR_SHOWN = 3


@dataclass(frozen=True)
class Similar:
    word: str
    kind: str
    by: str


@dataclass(frozen=True)
class Suggestion:
    word: str
    records: int
    similar: tuple[Similar, ...]
    example: str


def suggestions(readings: Iterable[Reading], rules: Rulebook, most: int) -> list[Suggestion]:
    counts: Counter[str] = Counter()
    examples: dict[str, str] = {}
    neighbours: dict[str, Counter[str]] = defaultdict(Counter)
    kinds = {key[0]: kind for key in rules.lexicon.senses if len(key) == 1 and (kind := _kind(key[0], rules))}
    for reading in readings:
        unknown = set(reading.unknown_words)
        counts.update(unknown)
        padded = ["^", *reading.norms, "$"]
        for n, word in enumerate(reading.norms):
            if word in unknown or word in kinds:
                sides = ((padded[n], "{} _"), (padded[n + 2], "_ {}"))
                neighbours[word].update(form.format(other) for other, form in sides if other.isalpha())
            if word in unknown and word not in examples:
                start = reading.words[n].start
                examples[word] = " ".join(reading.text[max(0, start - 30) : start + 40].split())

    vectors = _weighted(neighbours)
    seen = sorted(kinds.keys() & vectors.keys())
    found = []
    for word, count in sorted(counts.items(), key=lambda item: (-item[1], item[0]))[:most]:
        spelt = process.extract(word, seen, scorer=fuzz.ratio, score_cutoff=_ALIKE_IN_SPELLING, limit=1)
        used = sorted(((_cosine(vectors[word], vectors[other]), other) for other in seen), reverse=True)
        similar = {other: "spelling" for other, _, _ in spelt}
        for closeness, other in used[:_SIMILAR_SHOWN]:
            if closeness >= _ALIKE_IN_USE and len(similar) < _SIMILAR_SHOWN:
                similar.setdefault(other, "use")
        found.append(
            Suggestion(word, count, tuple(Similar(w, kinds[w], by) for w, by in similar.items()), examples[word])
        )
    return found


def _kind(word: str, rules: Rulebook) -> str | None:
    return next((kind for name, kind in _KINDS.items() if rules.lexicon.has(word, name)), None)


def _weighted(neighbours: dict[str, Counter[str]]) -> dict[str, dict[str, float]]:
    """Unit vectors in which a neighbour that every word has counts for little."""
    spread = Counter(context for contexts in neighbours.values() for context in contexts)
    vectors = {}
    for word, contexts in neighbours.items():
        weights = {c: math.log1p(n) * math.log1p(len(neighbours) / spread[c]) for c, n in contexts.items()}
        length = math.hypot(*weights.values())
        vectors[word] = {context: weight / length for context, weight in weights.items()}
    return vectors


def _cosine(a: dict[str, float], b: dict[str, float]) -> float:
    shared = a.keys() & b.keys()
    return sum(a[context] * b[context] for context in shared) if len(shared) >= _SHARED_NEIGHBOURS else 0.0
