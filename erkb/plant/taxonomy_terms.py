"""The taxonomy's rules, and the terms that they find in a text."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import lru_cache

from pydantic import Field

from erkb.core.errors import choices
from erkb.core.names import singular
from erkb.core.rule_files import Origin, RuleFiles
from erkb.core.schema import Strict
from erkb.text.rules.schema import Words

Terms = tuple[str, ...]
_WORD = re.compile(r"[^\W_]+|[,;:.&(]")  # a phrase does not run across these marks


class SubsystemRule(Strict):
    id: str
    name: str | None = None
    words: tuple[str, ...] = ()
    parts: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    together_with: tuple[str, ...] = ()
    machine: str | None = None
    general: bool = False


class MachineRule(Strict):
    id: str
    name: str
    words: tuple[str, ...] = ()
    hints: tuple[str, ...] = ()


class ComponentWords(Strict):
    id: str
    same: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    ignored: tuple[str, ...] = ()
    wholes: tuple[str, ...] = ()


class ConditionGroup(Strict):
    id: str
    name: str
    conditions: tuple[str, ...]
    of_parts_as: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class Meaning:
    """What one rule makes of a term. The lowest `rank` wins; `part` is None for a word that only places."""

    rank: int
    subsystem: str | None
    part: str | None
    machine: str | None
    together_with: frozenset[str]

    def holds(self, terms: Terms, machines: frozenset[str]) -> bool:
        if self.machine and self.machine not in machines:
            return False
        return not self.together_with or not self.together_with.isdisjoint(terms)


class TermIndex:
    """A term is a listed phrase or a single word, in the singular and in its usual spelling."""

    def __init__(self, files: RuleFiles) -> None:
        wordings = files.entries("component_words", ComponentWords)[::-1]
        self._usual = _usual_spellings(wordings)
        self._word = lru_cache(maxsize=50_000)(self._usual_word)
        self._ignored = {self._term(words, origin) for entry, origin in wordings for words in entry.ignored}
        self.wholes = {self._term(words, origin) for entry, origin in wordings for words in entry.wholes}
        self.machines: dict[str, set[str]] = defaultdict(set)
        self.hints: set[str] = set()
        for machine, origin in files.entries("machines", MachineRule):
            self.hints |= {self._term(words, origin) for words in machine.hints}
            for words in machine.words + machine.hints:
                self.machines[self._term(words, origin)].add(machine.name)
        self.meanings: dict[str, list[Meaning]] = defaultdict(list)
        self.general: set[str | None] = {None}
        phrases = self._ignored | self.wholes | set(self.machines)
        for rank, (rule, origin) in enumerate(files.entries("subsystems", SubsystemRule)):
            phrases |= self._add(rank, rule, origin)
        self._fall_back_on_last_words()
        self._ignored -= self.meanings.keys()
        self.nouns = set(self.meanings) | {
            " ".join(self._words(noun))
            for entry, _ in files.entries("words", Words)
            if "PART" in entry.classes
            for noun in entry.nouns
        }
        self._phrases = phrases | set(self.meanings)
        self._endings = {phrase.split(" ", n)[-1] for phrase in self._phrases for n in range(phrase.count(" ") + 1)}
        self.terms = lru_cache(maxsize=20_000)(self._terms)

    def _terms(self, text: str) -> Terms:
        """Less the ignored ones. The longest phrase wins, from the right, since a name ends in what it is."""
        words, found = self._words(text), []
        end = len(words)
        while end:
            start = at = end - 1
            term = ending = words[at]
            while at and (ending := f"{words[at - 1]} {ending}") in self._endings:
                at -= 1
                if ending in self._phrases:
                    start, term = at, ending
            if term not in self._ignored and (term in self._phrases or not _is_label(term)):
                found.append(term)
            end = start
        return tuple(reversed(found))

    def _add(self, rank: int, rule: SubsystemRule, origin: Origin) -> frozenset[str]:
        """Index a rule by its terms, and return those that it needs beside them."""
        known = sorted({name for names in self.machines.values() for name in names})
        if rule.machine and rule.machine not in known:
            raise origin.error(f'there is no machine "{rule.machine}".', f"use {choices(rule.machine, known)}.")
        if not (rule.parts or (rule.name and rule.words)):
            raise origin.error("this entry files nothing.", 'give it "parts", or a "name" and "words".')
        beside = frozenset(self._term(words, origin) for words in rule.together_with)
        parts: dict[str, str | None] = {self._term(words, origin): None for words in rule.words}
        for part, others in rule.parts.items():
            parts |= {self._term(words, origin): part for words in (part, *others)}
        for term, name in parts.items():
            self.meanings[term].append(Meaning(rank, rule.name, name, rule.machine, beside))
        if rule.general:
            self.general.add(rule.name)
        return beside

    def _fall_back_on_last_words(self) -> None:
        """A "main pump" is hydraulic only on mobile plant. Elsewhere it is placed as any pump is."""
        for term, meanings in self.meanings.items():
            if " " in term and all(meaning.machine for meaning in meanings):
                others = self.meanings.get(term.split()[-1], ())
                meanings += [replace(other, part=None) for other in others if not other.machine]

    def _term(self, phrase: str, origin: Origin) -> str:
        if not any(map(str.isalnum, phrase)):
            raise origin.error(f'"{phrase}" holds no word.', "write a word or remove it.")
        return " ".join(self._words(phrase))

    def _words(self, text: str) -> list[str]:
        return list(map(self._word, _WORD.findall(text.lower())))

    def _usual_word(self, word: str) -> str:
        return self._usual.get(word) or self._usual.get(singular(word)) or singular(word)


def _is_label(word: str) -> bool:
    """A number, a tag such as "p3", or a lone letter."""
    return word.isalnum() and (len(word) == 1 or not word.isalpha())


def _usual_spellings(wordings: list[tuple[ComponentWords, Origin]]) -> dict[str, str]:
    usual = {}
    for entry, origin in wordings:
        for word, others in entry.same.items():
            for other in (word, *others):
                if not other.isalnum():
                    raise origin.error(f'"{other}" is not one word.', 'list phrases under the "parts" of a subsystem.')
                usual[other.lower()] = word.lower()
    return usual
