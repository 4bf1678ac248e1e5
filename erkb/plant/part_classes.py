"""What a part does for its asset, by its name alone."""

import re
from typing import Literal

from erkb.core.names import name_words
from erkb.core.rule_files import RuleFiles
from erkb.core.schema import Strict
from erkb.plant.elements import Synonyms, Words
from erkb.text.assets.descriptions import noun_in
from erkb.text.rules.schema import Abbreviations, NameRules

PartClass = Literal["needed", "auxiliary", "supporting", "cosmetic"]


class Parts(Strict):
    """With `with_its_parts`, what is named as part of one is of its class too: a guard's bolt is as the guard."""

    id: str
    role: PartClass
    names: tuple[str, ...]
    with_its_parts: bool = False


class PartClasses:
    def __init__(self, files: RuleFiles) -> None:
        entries = [entry for entry, _ in reversed(files.entries("parts", Parts))]
        self._by_name = {name_words(name): entry for entry in entries for name in entry.names}
        synonyms = [list(map(name_words, entry.names)) for entry, _ in reversed(files.entries("synonyms", Synonyms))]
        self._usual = {words: names[0] for names in synonyms for words in names}
        self.naming = files.settings("names", NameRules)
        self._long_forms: dict[str, list[str]] = {}
        for group, _ in files.entries("abbreviations", Abbreviations):
            for short, long in group.expand.items() if not (group.before or group.after) else ():
                self._long_forms.setdefault(short, list(name_words(long)))

    def of(self, words: Words, wholes: Words = ()) -> PartClass | None:
        """By the longest listed ending of its name. `wholes` are the words for what it is part of."""
        own = next(filter(None, (self._by_name.get(words[start:]) for start in range(len(words)))), None)
        owners = (self._by_name.get((word,)) for word in wholes)
        roles = {owner.role for owner in owners if owner and owner.with_its_parts}
        if "cosmetic" in roles:
            return "cosmetic"
        if own and own.role == "needed" and roles:
            return "auxiliary"
        return own.role if own else None

    def usual_name(self, words: Words) -> Words:
        return self._usual.get(words, words)

    def spelt_out(self, name: str) -> Words:
        """A register's name in plain words, without its designators."""
        words = [long for word in name_words(name) for long in self._long_forms.get(word, [word])]
        labels = self.naming.labels - {"line", "cell", "channel", "loop", "bank"} | self.naming.numerals.keys()
        return tuple(word for word in words if word.isalpha() and len(word) > 1 and word not in labels)

    def noun_of(self, name: str) -> Words:
        """The noun of a register's name, wherever it stands: "chiller" for "CHILLER 2 ACME XR 500T"."""
        words: list[str] = []
        for piece in re.findall(r"[^\W_]+(?:[-.]\d\w*)*|,", name):
            plain = name_words(piece) if piece.isalpha() else (piece.lower(),)
            words += (long for word in plain for long in self._long_forms.get(word, [word]))
        at = noun_in(words, self.naming, lambda word: (word,) in self._by_name)
        return () if at is None else (words[at],)

    def kinds_of(self, words: Words) -> set[str]:
        """The nouns for an asset with this name: "diesel generator set" is a set, a generator and a diesel."""
        kinds = set(words[-1:])
        if len(words) > 1 and words[-1] in self.naming.endings:
            kinds |= self.kinds_of(words[:-1])
        kinds.update(short.split()[-1] for long, short in self.naming.shorter.items() if " ".join(words).endswith(long))
        return kinds
