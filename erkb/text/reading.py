"""The working state of one text as it passes through the pipeline."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from erkb.core.extraction import Action, Coreference, Finding, Relation, Span, Statements
from erkb.text.rules.lexicon import Term
from erkb.text.rules.rulebook import Rulebook
from erkb.text.rules.scopes import Cue
from erkb.text.tokens import Sentence, Word


@dataclass(slots=True, eq=False)
class Chunk:
    """Words `first` up to `last`, read as one unit. `terms` holds the senses still possible."""

    first: int
    last: int
    features: frozenset[str]
    terms: tuple[Term, ...] = ()
    parts: tuple[Chunk, ...] = ()
    head: Chunk | None = None
    token: int = 0  # where the tagger's verdict is, in the spaCy document

    @property
    def term(self) -> Term | None:
        return self.terms[0] if self.terms else None

    def leaves(self) -> list[Chunk]:
        return [leaf for part in self.parts for leaf in part.leaves()] if self.parts else [self]


@dataclass(frozen=True, slots=True)
class Firing:
    """A rule at work, for `erkb explain` and for the rules' own examples."""

    rule: str
    spans: tuple[Span, ...]


@dataclass(slots=True, eq=False)
class Reading:
    """`chunks` is the line of thought, with STOP between sentences; times and plain adverbs go to `asides`."""

    text: str
    rules: Rulebook
    tracing: bool = False
    normalized: str = ""
    terse: bool = True
    words: list[Word] = field(default_factory=list)
    norms: list[str] = field(default_factory=list)
    sentences: list[Sentence] = field(default_factory=list)
    chunks: list[Chunk] = field(default_factory=list)
    asides: list[Chunk] = field(default_factory=list)
    chunk_at: list[Chunk | None] = field(default_factory=list)
    sentence_at: list[Sentence] = field(default_factory=list)
    cues: dict[Sentence, list[Cue]] = field(default_factory=dict)
    assets: list[tuple[int, str]] = field(default_factory=list)
    antecedents: dict[Chunk, Sequence[Chunk]] = field(default_factory=dict)
    unknown_words: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    actions: list[Action] = field(default_factory=list)
    relations: list[Relation] = field(default_factory=list)
    coreferences: list[Coreference] = field(default_factory=list)
    trace: list[Firing] = field(default_factory=list)

    def span(self, first: int, last: int) -> Span:
        """The original text of words `first` up to `last`."""
        start, end = self.words[first].start, self.words[last - 1].end
        return Span(self.text[start:end], start, end)

    def span_of(self, *chunks: Chunk) -> Span:
        return self.span(chunks[0].first, chunks[-1].last)

    def fired(self, rule: str, *parts: Chunk | Span | None) -> None:
        if self.tracing:
            spans = (self.span_of(part) if isinstance(part, Chunk) else part for part in parts if part)
            self.trace.append(Firing(rule, tuple(spans)))

    def statements(self) -> Statements:
        return Statements(
            normalized=self.normalized,
            findings=tuple(sorted(self.findings, key=lambda finding: finding.status.start)),
            actions=tuple(sorted(self.actions, key=lambda action: action.action.start)),
            relations=tuple(sorted(self.relations, key=lambda relation: relation.cue.start)),
            coreferences=tuple(self.coreferences),
            assets=tuple(dict.fromkeys(tag for _, tag in self.assets)),
            unknown_words=tuple(dict.fromkeys(self.unknown_words)),
        )
