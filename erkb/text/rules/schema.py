"""The sections of the rule files that concern text (see `docs/rules.md`)."""

from typing import Annotated, Literal

from pydantic import Field, RootModel, StringConstraints

from erkb.core.extraction import ConditionKind, RelationKind, Remedy, Severity
from erkb.core.schema import Strict

Class = Annotated[str, StringConstraints(pattern=r"^[A-Z][A-Z_]*$")]
Phrase = Annotated[str, StringConstraints(strip_whitespace=True, to_lower=True, min_length=1)]
Test = Annotated[str, StringConstraints(pattern=r"^!?[\w']+([.|]!?[\w']+)*$")]
ScopeKind = Literal[
    "negation", "conjecture", "pending", "done", "persistence", "as_found", "slight", "severe",
    "requested", "hypothetical", "history", "earlier", "then", "now", "demanded", "several", "elsewhere", "answered",
]  # fmt: skip


class Language(Strict):
    prose_markers: frozenset[Phrase]
    current_words: frozenset[Phrase]
    difference_words: frozenset[Phrase]
    limited_above: frozenset[Phrase]
    clause_markers: frozenset[Phrase]
    terse_words: int
    fragment_words: int
    subject_words: dict[Literal["terse", "prose"], int]
    abstract_suffixes: tuple[Phrase, ...]
    irregular_plurals: dict[Phrase, Phrase]
    irregular_verbs: dict[Phrase, tuple[Phrase, ...]]
    tags: dict[str, tuple[Class, ...]]
    endings: dict[Phrase, tuple[Class, ...]]
    numbers: dict[Phrase, float]
    days: dict[Phrase, int]
    weekdays: tuple[Phrase, ...]
    months: tuple[Phrase, ...]


class NameRules(Strict):
    """How assets' names are written. `rules/names.yaml` explains each key."""

    labels: frozenset[Phrase]
    unit_labels: frozenset[Phrase]
    numerals: dict[Phrase, str]
    endings: frozenset[Phrase]
    shorter: dict[Phrase, Phrase]
    same_words: dict[Phrase, tuple[Phrase, ...]]
    initials: dict[Phrase, tuple[Phrase, ...]]
    harmless: frozenset[Phrase]
    distinguishing: frozenset[Phrase]
    must_be_said: frozenset[Phrase]
    rivals: tuple[frozenset[Phrase], ...]
    whole_plant: frozenset[Phrase]
    process_readings: frozenset[Phrase]
    swinging_readings: frozenset[Phrase]
    swings: frozenset[str]
    plant_events: frozenset[str]
    renewals: frozenset[str]
    vague_machines: frozenset[str]
    tools: frozenset[Phrase]
    counts: dict[Phrase, int]
    responses: frozenset[str]
    followers: frozenset[str]
    involving: frozenset[Phrase]
    others: frozenset[Phrase]
    each: frozenset[Phrase]
    places: frozenset[Phrase]
    equipment: frozenset[Phrase]
    other_assets: frozenset[Phrase] = frozenset()
    trailing: frozenset[Phrase] = frozenset()
    instruments: frozenset[Phrase] = frozenset()
    measured: frozenset[Phrase] = frozenset()
    fittings: frozenset[Phrase] = frozenset()
    served: frozenset[Phrase] = frozenset()
    makes: frozenset[Phrase] = frozenset()
    also_parts: frozenset[Phrase] = frozenset()
    gauges: frozenset[Phrase] = frozenset()
    drives: frozenset[Phrase] = frozenset()
    principal: frozenset[Phrase] = frozenset()
    several: frozenset[Phrase] = frozenset()
    short_record_words: int


class Learning(Strict):
    """`rules/learned/learning.yaml` explains each key."""

    enabled: bool
    added_above: float = Field(gt=0, le=1)
    overruled_below: float = Field(ge=0, le=1)
    unlabelled: frozenset[str]
    conditions: dict[Literal["healthy", "degraded", "failed"], str]
    work: str


class Texts(RootModel[dict[str, str]]):
    """Named texts: the macros, and the failure modes."""


class Abbreviations(Strict):
    id: str
    expand: dict[Phrase, Annotated[str, StringConstraints(min_length=1)]]
    terse_only: bool = False
    before: frozenset[str] = frozenset()
    after: frozenset[str] = frozenset()


class Vocabulary(Strict):
    """Nouns and verbs are inflected; adjectives and terms stand as written."""

    id: str
    classes: tuple[Class, ...] = ()
    nouns: tuple[Phrase, ...] = ()
    verbs: tuple[Phrase, ...] = ()
    adjectives: tuple[Phrase, ...] = ()
    terms: tuple[Phrase, ...] = ()

    @property
    def name(self) -> str:
        return self.id.rpartition(".")[2].replace("_", " ")


class Words(Vocabulary):
    failure_mode: str | None = None


class Condition(Words):
    state: Literal["healthy", "degraded", "failed", "neutral"] = "degraded"
    kind: ConditionKind = "symptom"
    severity: Severity | None = None


class Work(Vocabulary):
    remedy: Remedy = "none"


class Units(Strict):
    id: str
    classes: tuple[Class, ...] = ()
    spellings: dict[str, tuple[Phrase, ...]]


class Examples(Strict):
    applies: tuple[str, ...] = Field(min_length=1)
    does_not_apply: tuple[str, ...] = Field(min_length=1)


class Rule(Strict):
    id: str
    examples: Examples


class PatternRule(Rule):
    pattern: str


class Rewrite(PatternRule):
    """Settles what a chunk is, or joins the chunks between `[` and `]` into one."""

    sense: Test | None = None
    becomes: tuple[Class, ...] = ()
    add: tuple[Class, ...] = ()
    condition: str | None = None
    negated: bool = False


class Mark(PatternRule):
    """Says of a status or an action what a scope of this kind would."""

    kind: ScopeKind


class Attachment(PatternRule):
    """Ties a status or an action to the things captured as `thing`."""

    final: bool = False
    skip: bool = False


class RelationRule(PatternRule):
    kind: RelationKind | Literal["none"]
    conjecture: bool = False
    more: bool = False


class Scope(Rule):
    kind: ScopeKind
    cue: tuple[Phrase, ...] = Field(min_length=1)
    direction: Literal["forward", "backward", "both"] = "forward"
    reach: int = Field(default=40, ge=0)
    stop_at: tuple[str, ...] = ()
    through: tuple[str, ...] = ()
    targets: Test = "_"
    unless: tuple[Phrase, ...] = ()
