"""The rule files, checked and compiled for use."""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from functools import lru_cache
from typing import Generic, TypeVar

from erkb.core.errors import choices
from erkb.core.rule_files import Origin, RuleFiles
from erkb.text.rules import schema
from erkb.text.rules.entity_patterns import entity_words
from erkb.text.rules.lexicon import Key, Lexicon, Term, key_of, plural, terms_of
from erkb.text.rules.patterns import Atom, Featured, Pattern, PatternError
from erkb.text.rules.scopes import ScopeTable
from erkb.text.rules.sieve import Sieve, bits_of
from erkb.text.rules.spelling import Speller, english
from erkb.text.rules.tokenizer import Tokenizer
from erkb.text.rules.weights import Regression, parse_weights

# Classes that the engine gives, beside those that the vocabulary and the rules declare.
BUILT_IN_CLASSES = frozenset({
    "STOP", "TERSE", "PROSE", "SHORT", "NOUN", "PLURAL", "ADJ", "VERB", "BASE", "PRESENT", "PAST", "ING", "STATUS",
    "GOOD", "BAD", "NEUTRAL", "ACTION", "TAG", "NUM", "DATE", "CLOCK", "MARK", "YEAR", "MEASURE", "DAY_AND_MONTH",
    "CAPITAL", "HYPHENATED", "UNKNOWN", "ASSET", "UNIT", "NP", "THING", "NEGATED", "MONTH", "WEEKDAY", "DAY",
    "AMBIGUOUS", "AS_NOUN", "AS_VERB", "AS_ADJ", "AS_ADV", "AS_PARTICIPLE", "ADJS", "NAMED", "PROGRESSIVE",
    "OF_FUNCTION", "OF_DAMAGE", "OF_SYMPTOM",
})  # fmt: skip

R = TypeVar("R", bound=schema.PatternRule)


class Stage(dict[frozenset[str], list[tuple[R, Pattern]]], Generic[R]):
    """Rules in order of precedence. Index it with a chunk's features for those anchored on such a chunk."""

    def __init__(self, rules: list[tuple[R, Pattern]]) -> None:
        self.rules = rules
        self._sieve = Sieve([pattern for _, pattern in rules])
        self._chosen = lru_cache(maxsize=5000)(lambda mask: [rules[n] for n in sorted(bits_of(mask))])

    def __missing__(self, features: frozenset[str]) -> list[tuple[R, Pattern]]:
        return self.setdefault(features, self._chosen(self._sieve.anchored[features]))

    def at(self, chunks: Sequence[Featured], anchor: int) -> list[tuple[R, Pattern]]:
        """The rules that may match here: far fewer than are anchored on such a chunk."""
        return self._chosen(self._sieve.passing(chunks, anchor))


@dataclass(frozen=True)
class Names:
    """What a plant calls its things. `assets` pairs each tag, alias and description with its asset's tag."""

    assets: tuple[tuple[str, str], ...] = ()
    parts: tuple[str, ...] = ()
    models: tuple[tuple[str, str], ...] = ()  # each model's name, which says what kind of thing the asset is, and tag


class Rulebook:
    def __init__(self, files: RuleFiles) -> None:
        self.language = files.settings("language", schema.Language)
        self.naming, self.names = files.settings("names", schema.NameRules), Names()
        self.failure_modes = files.settings("failure_modes", schema.Texts).root
        self.learning, self.weights = files.settings("learning", schema.Learning), parse_weights(*files.weights)
        self.rules: list[tuple[schema.Rule, Origin]] = []
        self._files, self._macros = files, files.settings("macros", schema.Texts).root
        self._tested: list[tuple[set[str], Origin]] = []

        self.conditions = {entry.id: entry for entry, _ in files.entries("conditions", schema.Condition)}
        self.work = {entry.id: entry for entry, _ in files.entries("actions", schema.Work)}
        self.units = files.entries("units", schema.Units)
        self.lexicon = self._build_lexicon()
        self.abbreviations: dict[Key, list[tuple[schema.Abbreviations, str]]] = {}
        for group, origin in files.entries("abbreviations", schema.Abbreviations):
            for short, long in group.expand.items():
                if not (origin.shipped and tuple(short.split()) in self.lexicon.own):  # a user's word is no shorthand
                    self.abbreviations.setdefault(tuple(short.split()), []).append((group, long))
        self.lexicon.add_expanded(lambda key: [long for _, long in self.abbreviations.get(key, ())])

        self.phrases = self._stage("phrases", schema.Rewrite)
        self.senses = self._stage("senses", schema.Rewrite)
        self.statuses = self._stage("statuses", schema.Rewrite)
        self.clauses = self._stage("clauses", schema.Rewrite)
        self.marks = self._stage("marks", schema.Mark)
        self.subjects = self._stage("subjects", schema.Attachment)
        self.objects = self._stage("objects", schema.Attachment)
        self.attributes = self._stage("attributes", schema.PatternRule)
        self.relations = self._stage("relations", schema.RelationRule)
        scopes = files.entries("scopes", schema.Scope)
        self.rules += scopes
        self.scopes = ScopeTable([scope for scope, _ in scopes])
        self._tested += [(self.scopes.names_in(scope), origin) for scope, origin in scopes]
        self._check_references()
        self.users_ids = {entry.id for entry, origin in self._vocabulary() if not origin.shipped}
        self.users_ids |= {rule.id for rule, origin in self.rules if not origin.shipped}

        # A word becomes a feature only if some rule tests for it, which keeps the feature sets few.
        self.literals = {name for names, _ in self._tested for name in names if not name.isupper()}
        self._index_words()

    def has_learned(self, regression: Regression) -> bool:
        return self.learning.enabled and regression in self.weights.regressions

    def with_names(self, names: Names) -> "Rulebook":
        """A copy that also knows a plant's assets and parts."""
        book = copy(self)
        book.names, book.lexicon = names, self.lexicon.copy()
        for name in names.parts:
            key = self.tokenizer.key(name)
            forms = [key, (*key[:-1], plural(key[-1]))] if key else []
            noun = self.literals.intersection(key[-1:])  # a rule that tests for "oil" still finds "insulating oil"
            part = Term(frozenset({"NOUN", "PART", *noun}), name.lower())
            book.lexicon.add((form, part) for form in forms if form not in book.lexicon.senses)
        written = (word for name, _ in names.assets for word in name.lower().split())
        book.lexicon.words.update(word for word in written if word.isalpha() or word[0].isalpha())  # not misspellings
        book._index_words()
        return book

    def _index_words(self) -> None:
        long_forms = {word for senses in self.abbreviations.values() for _, long in senses for word in key_of(long)}
        self.speller = Speller(self.lexicon, long_forms, english())
        self.tokenizer = Tokenizer(self.lexicon, {word for key in self.abbreviations for word in key})
        self.abbreviation_starts = {key[0] for key in self.abbreviations}

    def _vocabulary(self) -> list[tuple[schema.Vocabulary, Origin]]:
        return [
            *self._files.entries("conditions", schema.Condition),
            *self._files.entries("words", schema.Words),
            *self._files.entries("actions", schema.Work),
            *entity_words(self._files),
        ]

    def _build_lexicon(self) -> Lexicon:
        entries = self._vocabulary()
        for entry, origin in entries:
            if (mode := getattr(entry, "failure_mode", None)) and mode not in self.failure_modes:
                raise origin.error(f'"{mode}" is not a failure mode.', f"use {choices(mode, self.failure_modes, 30)}.")
        lexicon = Lexicon()
        for is_shipped in (True, False):  # a user's senses of a phrase replace the shipped ones
            chosen = [entry for entry, origin in entries if origin.shipped == is_shipped]
            lexicon.add((pair for entry in chosen for pair in terms_of(entry, self.language)), replace=not is_shipped)
        lexicon.add(self._calendar_and_unit_terms())
        own = (entry for entry, origin in entries if not (origin.shipped or origin.replaces))
        lexicon.own = frozenset(key for entry in own for key, _ in terms_of(entry, self.language))
        return lexicon

    def _calendar_and_unit_terms(self) -> Iterator[tuple[Key, Term]]:
        language = self.language
        for group, _ in self.units:
            for unit, spellings in group.spellings.items():
                yield from ((key_of(s), Term(frozenset({"UNIT", *group.classes}), s, value=unit)) for s in spellings)
        tables: dict[str, Iterable[str]] = {
            "NUM": language.numbers, "DAY": language.days, "WEEKDAY": language.weekdays, "MONTH": language.months,
        }  # fmt: skip
        for name, words in tables.items():
            yield from ((key_of(word), Term(frozenset({name}), word)) for word in words)

    def _stage(self, section: str, model: type[R]) -> Stage[R]:
        compiled = []
        for rule, origin in self._files.entries(section, model):
            try:
                pattern = Pattern(rule.pattern, self._macros)
            except (PatternError, RecursionError) as error:
                raise origin.error(f'the pattern of "{rule.id}" is wrong: {error}.', "see docs/rules.md.") from None
            if self._is_orphaned(rule, origin):
                continue
            sense = getattr(rule, "sense", None)
            self._tested.append((pattern.names | (Atom.parse(sense).names if sense else set()), origin))
            self.rules.append((rule, origin))
            compiled.append((rule, pattern))
        return Stage(compiled)

    def _is_orphaned(self, rule: schema.PatternRule, origin: Origin) -> bool:
        """A shipped rule for a condition that the user has disabled has nothing left to do."""
        condition = getattr(rule, "condition", None)
        return bool(condition and origin.shipped and self._files.folders) and condition not in self.conditions

    def _check_references(self) -> None:
        rewrites = [(rule, origin) for rule, origin in self.rules if isinstance(rule, schema.Rewrite)]
        known = set(BUILT_IN_CLASSES).union(
            *(term.classes for senses in self.lexicon.senses.values() for term in senses),
            *(rule.becomes + rule.add for rule, _ in rewrites),
            *self.language.tags.values(),
        )
        for names, origin in self._tested:
            if origin.shipped and self._files.folders:
                continue  # a user's files may have replaced the only words of some class
            for name in sorted(name for name in names - known if name != name.lower()):
                raise origin.error(f'"{name}" is not a class.', f"use {choices(name, known)}; words go in lower case.")
        for rule, origin in rewrites:
            if rule.condition and rule.condition not in self.conditions:
                remedy = f"use {choices(rule.condition, self.conditions)}."
                raise origin.error(f'there is no condition "{rule.condition}".', remedy)


@lru_cache(maxsize=4)
def compile_rules(files: RuleFiles) -> Rulebook:
    return Rulebook(files)
