"""Every known phrase with its possible senses."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice

from erkb.text.rules.schema import Condition, Language, Vocabulary, Work

Key = tuple[str, ...]
_VOWELS = "aeiou"
_MOST_EXPANSIONS = 64  # of one phrase


@dataclass(frozen=True, slots=True)
class Term:
    """One sense of a phrase. `value` is a unit's name for pint."""

    classes: frozenset[str]
    lemma: str
    entry: Vocabulary | None = None
    value: str | None = None


def key_of(phrase: str) -> Key:
    """Hyphens count as spaces, so that "o-ring" and "o ring" are one phrase."""
    return tuple(re.sub(r"(?<=[^\W\d])-(?=[^\W\d])", " ", phrase.lower()).split())


def plural(word: str) -> str:
    if word.endswith(("s", "x", "z", "ch", "sh")):
        return word + "es"
    return word[:-1] + "ies" if len(word) > 1 and word[-1] == "y" and word[-2] not in _VOWELS else word + "s"


def _stems(verb: str) -> list[str]:
    """What -ed and -ing attach to. Only stress tells whether a longer verb doubles its last letter: allow both."""
    if verb.endswith("e"):
        return [verb[:-1]]
    if not re.search(r"(^|[^aeiou]|qu)[aeiou][bdglmnprt]$", verb) or verb.endswith(("ten", "pen", "ter", "ver")):
        return [verb]
    return [verb + verb[-1]] if len(re.findall("[aeiou]+", verb)) == 1 else [verb, verb + verb[-1]]


def _verb_forms(verb: str, language: Language) -> Iterator[tuple[str, str]]:
    yield verb, "BASE"
    yield (verb + "es" if verb.endswith("o") else plural(verb)), "PRESENT"
    stems = _stems(verb)
    yield from ((stem + "ing", "ING") for stem in ([verb] if verb.endswith("ee") else stems))
    regular = [plural(verb)[:-1] + "d"] if plural(verb).endswith("ies") else [stem + "ed" for stem in stems]
    yield from ((past, "PAST") for past in language.irregular_verbs.get(verb, regular))


def role_classes(entry: Vocabulary) -> set[str]:
    """The classes that follow from the kind of entry, such as STATUS, BAD and OF_DAMAGE for a crack."""
    if isinstance(entry, Condition):
        return {"STATUS", {"healthy": "GOOD", "neutral": "NEUTRAL"}.get(entry.state, "BAD"), f"OF_{entry.kind.upper()}"}
    return {"ACTION"} if isinstance(entry, Work) else set()


def terms_of(entry: Vocabulary, language: Language) -> Iterator[tuple[Key, Term]]:
    """An entry's phrases in all their forms. A noun inflects its last word, or the one before "of"."""
    shared = frozenset({*entry.classes, *role_classes(entry)})
    for phrase in entry.terms:
        yield key_of(phrase), Term(shared, phrase, entry)
    for phrase in entry.nouns:
        key = key_of(phrase)
        at = key.index("of") - 1 if "of" in key[1:] else len(key) - 1
        several = (*key[:at], language.irregular_plurals.get(key[at]) or plural(key[at]), *key[at + 1 :])
        yield key, Term(shared | {"NOUN"}, phrase, entry)
        yield several, Term(shared | {"NOUN", "PLURAL"}, phrase, entry)
    for phrase in entry.adjectives:
        yield key_of(phrase), Term(shared | {"ADJ"}, phrase, entry)
    for phrase in entry.verbs:
        verb, _, rest = phrase.partition(" ")
        for form, form_class in _verb_forms(verb, language):
            yield key_of(f"{form} {rest}"), Term(shared | {"VERB", form_class}, phrase, entry)


def _expansions(key: Key, long_forms: Callable[[Key], list[str]]) -> Iterator[Key]:
    """Each way of reading the phrase, with its abbreviations expanded or not."""
    if not key:
        yield ()
    for length in range(1, len(key) + 1):
        for start in [*map(key_of, long_forms(key[:length])), *([key[:1]] if length == 1 else [])]:
            yield from (start + rest for rest in _expansions(key[length:], long_forms))


@dataclass
class Lexicon:
    senses: dict[Key, tuple[Term, ...]] = field(default_factory=dict)
    words: set[str] = field(default_factory=set)
    listed_words: set[str] = field(default_factory=set)  # without those of a plant's asset names
    _longest: dict[str, int] = field(default_factory=dict)
    own: frozenset[Key] = frozenset()  # the phrases that a user added
    chunk_features: dict[Hashable, frozenset[str]] = field(default_factory=dict)  # kept for phrases met before

    def add(self, terms: Iterable[tuple[Key, Term]], replace: bool = False) -> None:
        """Add senses after those already known, or in their place."""
        replaced: set[Key] = set()
        for key, term in terms:
            earlier = () if replace and key not in replaced else self.senses.get(key, ())
            replaced.add(key)
            self.senses[key] = (*earlier, term)
            self.words.update(key)
            self.listed_words.update(key)
            self._longest[key[0]] = max(len(key), self._longest.get(key[0], 0))

    def add_expanded(self, long_forms: Callable[[Key], list[str]]) -> None:
        """Shorthand is expanded before phrases are matched, so a user's "brg cap" must be known as "bearing cap"."""
        forms = {
            form: self.senses[key]
            for key in sorted(self.own)
            for form in islice(_expansions(key, long_forms), _MOST_EXPANSIONS)
            if len(key) > 1 and form not in self.own
        }
        self.add(((form, term) for form, terms in forms.items() for term in terms), replace=True)
        self.own |= frozenset(forms)

    def cuts_own(self, words: Sequence[str], start: int, stop: int, end: int) -> bool:
        """Whether a shipped phrase from `start` up to `stop` would take only the first words of one of the user's."""
        if not self.own or tuple(words[start:stop]) in self.own:
            return False
        return any(
            at + length > stop and tuple(words[at : at + length]) in self.own
            for at in range(start + 1, stop)
            for length, _ in self.matches(words, at, end)
        )

    def copy(self) -> "Lexicon":
        return Lexicon(dict(self.senses), set(self.words), set(self.listed_words), dict(self._longest), self.own)

    def matches(self, words: Sequence[str], start: int, end: int) -> Iterator[tuple[int, tuple[Term, ...]]]:
        """The length and senses of each phrase at `start`, longest first."""
        for length in range(min(self._longest.get(words[start], 0), end - start), 0, -1):
            if senses := self.senses.get(tuple(words[start : start + length])):
                yield length, senses

    def has(self, word: str, *classes: str) -> bool:
        """Whether some sense of this word is in one of the classes."""
        return any(not term.classes.isdisjoint(classes) for term in self.senses.get((word,), ()))
