"""The working state of one text as it passes through the pipeline."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from erkb.core.dates import DateOrder
from erkb.core.extraction import Action, Coreference, CoreferenceMethod, Finding, Relation, Remark, Span, Statements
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

    @property
    def term(self) -> Term | None:
        return self.terms[0] if self.terms else None

    def leaves(self) -> list[Chunk]:
        return [leaf for part in self.parts for leaf in part.leaves()] if self.parts else [self]


@dataclass(slots=True, eq=False)
class Reference:
    """Words `first` up to `last` that name equipment, whose `kinds` are nouns such as "pump".

    It means each of `tags`, or else one of `candidates`. With neither, it is equipment that the register lacks.
    It is `firm` when it gives a tag, a whole name, or enough of one with a designator.
    `also_fits` are assets with fuller names, for which the same words may be short.
    It `is_guess` when it is no more than two initials, which neither the register nor the text gives.
    """

    first: int
    last: int
    tags: tuple[str, ...]
    kinds: frozenset[str]
    firm: bool
    candidates: tuple[str, ...] = ()
    words: frozenset[str] = frozenset()
    is_tag: bool = False
    also_fits: tuple[str, ...] = ()
    is_guess: bool = False


@dataclass(frozen=True, slots=True)
class Mention:
    """The thing that a statement is about, as the noun `group` and the groups `around` it name it."""

    span: Span
    component: str | None  # None when the words name only the asset
    context: tuple[str, ...]
    parameter: str | None
    group: Chunk
    around: tuple[Chunk, ...]


@dataclass(frozen=True, slots=True)
class Draft:
    """A finding or an action that has no asset yet."""

    statement: Finding | Action
    anchor: Chunk
    mention: Mention | None
    is_overruled: bool = False

    @property
    def is_fault(self) -> bool:
        return isinstance(self.statement, Finding) and self.statement.is_fault


@dataclass(frozen=True, slots=True)
class Firing:
    """A rule at work, for `erkb explain` and for the rules' own examples."""

    rule: str
    spans: tuple[Span, ...]


@dataclass(frozen=True, slots=True)
class Weighing:
    """The learned stage at work, for `erkb explain`: the features that counted most, with their weights."""

    words: tuple[Span, ...]
    confidence: float
    features: tuple[tuple[str, float], ...]


@dataclass(slots=True, eq=False)
class Reading:
    """`chunks` is the line of thought, with STOP between sentences; times and plain adverbs go to `asides`."""

    text: str
    rules: Rulebook
    tracing: bool = False
    normalized: str = ""
    terse: bool = True
    date_order: DateOrder | None = None
    words: list[Word] = field(default_factory=list)
    norms: list[str] = field(default_factory=list)
    sentences: list[Sentence] = field(default_factory=list)
    chunks: list[Chunk] = field(default_factory=list)
    asides: list[Chunk] = field(default_factory=list)
    chunk_at: list[Chunk | None] = field(default_factory=list)
    sentence_at: list[Sentence] = field(default_factory=list)
    cues: dict[str, list[Cue]] | None = None  # by kind of scope, in order; found when first needed
    references: list[Reference] = field(default_factory=list)
    reference_at: dict[int, Reference] = field(default_factory=dict)
    marks: dict[Chunk, dict[str, str]] = field(default_factory=dict)
    times: dict[Sentence, list[Chunk]] = field(default_factory=dict)
    drafts: list[Draft] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    antecedents: dict[Chunk, Sequence[Chunk]] = field(default_factory=dict)
    unknown_words: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    actions: list[Action] = field(default_factory=list)
    overruled: list[Finding | Action] = field(default_factory=list)
    relations: list[Relation] = field(default_factory=list)
    coreferences: list[Coreference] = field(default_factory=list)
    coreference_method: CoreferenceMethod | None = None
    trace: list[Firing] = field(default_factory=list)
    weighings: list[Weighing] = field(default_factory=list)
    ruled_by_user: set[Chunk] = field(default_factory=set)

    @property
    def is_short(self) -> bool:
        """Whether it is a work order or a log entry, as against a narrative."""
        return self.terse or len(self.words) <= self.rules.naming.short_record_words

    def span(self, first: int, last: int) -> Span:
        """The original text of words `first` up to `last`."""
        start, end = self.words[first].start, self.words[last - 1].end
        return Span(self.text[start:end], start, end)

    def span_of(self, *chunks: Chunk) -> Span:
        return self.span(chunks[0].first, chunks[-1].last)

    def is_users(self, chunk: Chunk) -> bool:
        """Whether a user's own word or rule decided how it is read."""
        if not (ids := self.rules.users_ids):
            return False
        leaves = (chunk, *chunk.leaves())
        return any(c in self.ruled_by_user or (c.term and c.term.entry and c.term.entry.id in ids) for c in leaves)

    def weighed(self, words: tuple[Span, ...], confidence: float, features: Sequence[tuple[str, float]]) -> None:
        self.weighings.append(Weighing(words, round(confidence, 2), tuple(features)))

    def fired(self, rule: str, *parts: Chunk | Span | None) -> None:
        if rule in self.rules.users_ids:
            self.ruled_by_user.update(part for part in parts if isinstance(part, Chunk))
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
            coreference_method=self.coreference_method,
            assets=tuple(dict.fromkeys(tag for found in self.references if found.firm for tag in found.tags)),
            unknown_words=tuple(dict.fromkeys(self.unknown_words)),
            remarks=tuple(self.remarks),
            overruled_findings=tuple(item for item in self.overruled if isinstance(item, Finding)),
            overruled_actions=tuple(item for item in self.overruled if isinstance(item, Action)),
        )
