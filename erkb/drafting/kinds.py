"""What kind of equipment an asset is, from its description, its type or its tag."""

import re
from functools import lru_cache

from erkb.core.names import name_words, tag_pieces
from erkb.drafting.draft import DraftingRules
from erkb.plant.part_classes import PartClasses

Words = tuple[str, ...]
_AFTERTHOUGHT = re.compile(r"\s(?:for|of|on|to|at|in|from|with|c/w)\s|\(|\s[-–]\s", re.IGNORECASE)
_RATING = re.compile(r"\d[\d.,/]*\s?(?:kw|hp|kva|mva|kv|v|vdc|vac|mm|in|inch|bar|psi|rpm|ton|t)\b", re.IGNORECASE)


class Kinds:
    def __init__(self, rules: DraftingRules, classes: PartClasses) -> None:
        self._rules, self._classes = rules, classes
        self._by_name: dict[Words, list[str]] = {}
        for kind, own in rules.kinds.items():
            for name in own.names:
                self._by_name.setdefault(self._spelt_out(name), []).append(kind)
        self._with = {kind: [" ".join(self._spelt_out(w)) for w in own.with_words] for kind, own in rules.kinds.items()}
        self._by_prefix = {prefix: kind for kind, own in rules.kinds.items() for prefix in own.prefixes}
        self._spelt_out_once = lru_cache(maxsize=50_000)(self._spelt_out)

    def _spelt_out(self, text: str) -> Words:
        return tuple(word for word in self._classes.spelt_out(text) if word not in self._rules.sibling_words)

    def _readings(self, description: str) -> list[Words]:
        """Its words with the noun last. A register may write "Motor for feed pump", or "VALVE, CHECK, DISCHARGE"."""
        main, *parts = _RATING.sub(" ", description).split(",")
        noun = _AFTERTHOUGHT.split(main)[0]
        return [
            self._spelt_out_once(" ".join([*reversed(parts), noun])),
            self._spelt_out_once(f"{main} {' '.join(parts)}"),
        ]

    def of(self, tag: str, description: str, type: str) -> str | None:
        prefix = next((piece for piece in tag_pieces(tag) if piece in self._by_prefix), "")
        described, typed = self._readings(description), self._readings(type)
        hints = f" {' '.join((*described[1], *typed[1], *tag_pieces(tag)))} "
        found = [kind for words in (*typed, *described) if (kind := self._ending(words, hints))]
        if found:  # a type of "VALVE" says less than a description of "check valve"
            return next((kind for kind in found if self._rules.kinds[kind].model), found[0])
        return None if described[1] and self.is_place(description) else self._by_prefix.get(prefix)

    def _ending(self, words: Words, hints: str) -> str | None:
        fitting = [kind for start in range(len(words)) for kind in self._by_name.get(words[start:], ())]
        plain = [kind for kind in fitting if not self._with[kind]]
        qualified = [kind for kind in fitting if any(f" {phrase} " in hints for phrase in self._with[kind])]
        is_named_in_full = bool(plain) and plain[0] not in self._by_name.get(words[-1:], ())
        return next(iter(plain if is_named_in_full else (*qualified, *plain)), None)

    def is_place(self, description: str) -> bool:
        words = [word for word in name_words(description) if word.isalpha() and len(word) > 1]
        return bool(words) and words[-1] in self._rules.places
