"""What kind of equipment an asset is, from its description, its type or its tag."""

import re
from functools import lru_cache

from erkb.core.names import name_words, tag_pieces
from erkb.drafting.draft import DraftingRules
from erkb.plant.part_classes import PartClasses

Words = tuple[str, ...]
_AFTERTHOUGHT = re.compile(r"\s(?:for|of|on|to|at|in|from|with|c/w)\s|\(|\s[-–]\s", re.IGNORECASE)
RATING = re.compile(r"\d[\d.,/]*\s?(?:kw|hp|kva|mva|kv|v|vdc|vac|mm|in|inch|bar|psi|rpm|ton|t)\b", re.IGNORECASE)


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
        main, *parts = RATING.sub(" ", description).split(",")
        noun = _AFTERTHOUGHT.split(main)[0]
        return [
            self._spelt_out_once(" ".join([*reversed(parts), noun])),
            self._spelt_out_once(f"{main} {' '.join(parts)}"),
        ]

    def of(self, tag: str, description: str, type: str, is_equipment: bool = False) -> str | None:
        """`is_equipment` says that it is no place, however its description ends."""
        described, typed = self._readings(self._up_to_leading_noun(description)), self._readings(type)
        hints = f" {' '.join((*described[0], *described[1], *typed[1], *tag_pieces(tag)))} "
        found = [kind for words in (*typed, *described) if (kind := self._ending(words, hints))]
        if found:  # a type of "VALVE" says less than a description of "check valve"
            return next((kind for kind in found if self._rules.kinds[kind].model), found[0])
        words = described[1]
        if self.is_place(description):
            if not is_equipment:
                return None
            words = words[:-2]  # where it stands, as in "exhaust fan boiler room"
        prefix = next((piece for piece in tag_pieces(tag) if piece in self._by_prefix), "")
        return self._first(words, hints) or self._by_prefix.get(prefix)

    def ends_in_a_kind(self, description: str) -> bool:
        return any(self._ending(words, "") for words in self._readings(description))

    def _up_to_leading_noun(self, description: str) -> str:
        """Without what the asset serves, if that follows its noun."""
        words = re.findall(r"[\w/]+", description.lower())
        for at, word in enumerate(words[:2]):
            is_leading = word in self._rules.leading_nouns
            if is_leading and self._rules.not_leading_before.isdisjoint(words[at + 1 : at + 2]):
                # A valve's sort may follow its noun, as in "VLV CHECK".
                return " ".join([*words[1:2], word] if at == 0 else words[:2])
        return description

    def _first(self, words: Words, hints: str) -> str | None:
        """The kind that ends the first run of kinds: a "tower fan cell" is a fan."""
        found = None
        for end in range(1, len(words) + 1):
            if kind := self._ending(words[:end], hints):
                found = kind
            elif found:
                break
        return found

    def _ending(self, words: Words, hints: str) -> str | None:
        fitting = [kind for start in range(len(words)) for kind in self._by_name.get(words[start:], ())]
        plain = [kind for kind in fitting if not self._with[kind]]
        qualified = [kind for kind in fitting if any(f" {phrase} " in hints for phrase in self._with[kind])]
        is_named_in_full = bool(plain) and plain[0] not in self._by_name.get(words[-1:], ())
        return next(iter(plain if is_named_in_full else (*qualified, *plain)), None)

    def is_place(self, description: str) -> bool:
        words = [word for word in name_words(description) if word.isalpha() and len(word) > 1]
        return bool(words) and words[-1] in self._rules.places
