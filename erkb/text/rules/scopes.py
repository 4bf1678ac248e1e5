"""The scope rules, compiled, and where their cues stand in a text."""

from dataclasses import dataclass

from erkb.text.rules.lexicon import Key, key_of
from erkb.text.rules.patterns import Atom
from erkb.text.rules.schema import Scope


@dataclass(frozen=True, slots=True)
class _Compiled:
    rule: Scope
    targets: Atom
    stops: Atom
    passes: Atom | None
    stop_words: frozenset[str]
    unless: tuple[Key, ...]


@dataclass(frozen=True, slots=True)
class Cue:
    first: int
    last: int
    scope: _Compiled


def _tests(names: tuple[str, ...]) -> Atom:
    testable = [name for name in names if name[0].isalpha() or name[0] == "!"]
    return Atom.parse("|".join(name.replace(" ", "_") for name in testable)) if testable else Atom([])


class ScopeTable:
    def __init__(self, rules: list[Scope]) -> None:
        self._by_first_word: dict[str, list[tuple[Key, _Compiled]]] = {}
        for rule in rules:
            passes = _tests(rule.through) if rule.through else None
            targets, unless = Atom.parse(rule.targets), tuple(map(key_of, rule.unless))
            compiled = _Compiled(rule, targets, _tests(rule.stop_at), passes, frozenset(rule.stop_at), unless)
            for key in map(key_of, rule.cue):
                self._by_first_word.setdefault(key[0], []).append((key, compiled))

    @staticmethod
    def names_in(rule: Scope) -> set[str]:
        return _tests(rule.stop_at).names | _tests(rule.through).names | Atom.parse(rule.targets).names

    def cues_in(self, norms: list[str]) -> dict[str, list[Cue]]:
        """A text's cues by their kind, in order."""
        cues: dict[str, list[Cue]] = {}
        for i, norm in enumerate(norms):
            for key, scope in self._by_first_word.get(norm, ()):
                if tuple(norms[i : i + len(key)]) == key and not _excepted(norms, i, key, scope.unless):
                    cues.setdefault(scope.rule.kind, []).append(Cue(i, i + len(key), scope))
        return cues


def _excepted(norms: list[str], at: int, key: Key, exceptions: tuple[Key, ...]) -> bool:
    for phrase in exceptions:
        for offset, word in enumerate(phrase):
            if word == key[0] and at >= offset and tuple(norms[at - offset : at - offset + len(phrase)]) == phrase:
                return True
    return False
