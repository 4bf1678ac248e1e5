"""What a text states. Offsets are characters into the record's original text."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal

from erkb.core.plain import plain
from erkb.core.record import Progress, WorkType

Polarity = Literal["negative", "positive", "neutral"]
ConditionKind = Literal["damage", "symptom", "function"]
RelationKind = Literal["cause", "not_cause", "before", "concurrent"]
Severity = Literal["slight", "severe"]
Remedy = Literal["replace", "repair", "none"]
Location = Literal["near", "above", "below"]
Modality = Literal["observed", "requested", "hypothetical", "history"]
# How a statement came by its asset, or why it has none. `docs/states.md` explains each.
Tie = Literal["named", "sentence", "kind", "passage", "column", "ambiguous", "other"]
Order = Literal["earlier", "then", "now"]
LEARNED = "learned"  # the `rule` of a result that only the learned stage found
BY_ENGINEER = "correction."  # starts the `rule` of a corrected finding, as in "correction.3+7.state"
CoreferenceMethod = Literal["neural", "rules", "nearness"]
RemarkKind = Literal["duplicate", "error", "not_done", "no_help", "temporary"]


@dataclass(frozen=True, slots=True)
class Span:
    text: str
    start: int
    end: int

    def overlaps(self, other: "Span") -> bool:
        return self.start < other.end and other.start < self.end


@dataclass(frozen=True, slots=True)
class Quantity:
    """A reading, or a change when `delta`. A range runs from `value` to `upper`; `limit` is in `unit`."""

    value: float
    unit: str | None
    delta: bool = False
    upper: float | None = None
    bound: Literal["at_least", "at_most"] | None = None
    limit: float | None = None
    approximate: bool = False


@dataclass(frozen=True, slots=True)
class Timing:
    """What a finding's `when` means. `seconds` is a duration, or the offset from the record's date.

    `partial` is an instant with no year ("05-30T00:00"), no date ("T04:10") or only a sure year ("2025").
    """

    kind: Literal["instant", "duration", "relative"]
    approximate: bool = False
    time: datetime | None = None
    seconds: float | None = None
    weekday: int | None = None
    partial: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """The health of one thing.

    `component` is the subject in plain words, ending in `parameter` if it is a quantity; `context` names what it is on.
    """

    subject: Span | None
    status: Span
    polarity: Polarity
    negated: bool
    conjecture: bool
    element: str | None = None
    quantity: Quantity | None = None
    when: Span | None = None
    where: Span | None = None
    rule: str
    asset: str | None = None
    component: str | None = None
    parameter: str | None = None
    substance: str | None = None
    context: tuple[str, ...] = ()
    condition: str
    kind: ConditionKind
    state: Literal["healthy", "degraded", "failed"] | None
    failure_mode: str | None = None
    severity: Severity | None = None
    cue: Span | None = None
    timing: Timing | None = None
    location: Location | None = None
    persists: bool = False
    as_found: bool = False
    modality: Modality = "observed"
    tie: Tie | None = None
    candidates: tuple[str, ...] = ()
    order: Order | None = None
    demanded: bool = False
    one_of_several: bool = False
    confidence: float = 1.0

    @property
    def is_fault(self) -> bool:
        """Whether the text reports a fault, as against asking about one, supposing it or recalling it."""
        return self.polarity == "negative" and self.modality == "observed"

    def is_set(self, what: Literal["state", "modality"]) -> bool:
        """Whether an engineer set it, so that no rule may overturn it."""
        return self.rule.startswith(BY_ENGINEER) and what in self.rule


@dataclass(frozen=True, slots=True, kw_only=True)
class Action:
    """Maintenance on one thing. `remedy` says what completing it restores."""

    action: Span
    object: Span | None
    completed: bool
    rule: str
    asset: str | None = None
    element: str | None = None
    component: str | None = None
    context: tuple[str, ...] = ()
    work: str
    remedy: Remedy
    negated: bool = False
    deferred: bool = False
    modality: Modality = "observed"
    tie: Tie | None = None
    candidates: tuple[str, ...] = ()
    order: Order | None = None
    timing: Timing | None = None
    confidence: float = 1.0


Statement = Finding | Action


def span_of(statement: Statement) -> Span:
    """The words that state the condition or the work."""
    return statement.status if isinstance(statement, Finding) else statement.action


@dataclass(frozen=True, slots=True, kw_only=True)
class Relation:
    """`source` is the cause, or the earlier event; `source_component` is the first thing that it names."""

    kind: RelationKind
    source: Span
    target: Span
    cue: Span
    conjecture: bool
    rule: str
    lag_seconds: float | None = None
    source_component: str | None = None
    source_asset: str | None = None
    confidence: float = 1.0


@dataclass(frozen=True, slots=True)
class Coreference:
    mention: Span
    antecedent: Span
    rule: str


@dataclass(frozen=True, slots=True)
class Remark:
    """Words about the order itself, such as "duplicate of WO 12" or "did not help"."""

    kind: RemarkKind
    words: Span


@dataclass(frozen=True, slots=True, kw_only=True)
class Statements:
    """All that follows from a text alone. `assets` are the tags that it names.

    The `overruled` ones are those that the rules found and the learned stage dropped.
    """

    normalized: str
    findings: tuple[Finding, ...] = ()
    actions: tuple[Action, ...] = ()
    relations: tuple[Relation, ...] = ()
    coreferences: tuple[Coreference, ...] = ()
    coreference_method: CoreferenceMethod | None = None
    assets: tuple[str, ...] = ()
    unknown_words: tuple[str, ...] = ()
    remarks: tuple[Remark, ...] = ()
    overruled_findings: tuple[Finding, ...] = ()
    overruled_actions: tuple[Action, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Extraction(Statements):
    """A record with its statements, tied to assets and model elements."""

    id: str
    text: str
    asset: str | None = None
    time: datetime | None = None
    status: Progress | None = None
    finished: datetime | None = None
    work_type: WorkType | None = None
    location: str | None = None
    cost: float | None = None
    downtime_hours: float | None = None
    labour_hours: float | None = None
    warnings: tuple[str, ...] = ()
    language_model: str = ""

    def to_dict(self) -> dict[str, Any]:
        """The record as `erkb extract` prints it."""
        values = plain(self)
        return {key: values[key] for key in ("id", "text", "asset", "time")} | values
