"""Evidence: what one record says about one place on one asset, kept small since there may be millions."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal

from erkb.core.extraction import ConditionKind, Severity
from erkb.diagnosis.policy import State

Offsets = tuple[int, int]
UNDATED = datetime.max  # undated evidence counts as current


# What a place is to its asset. An output is what the asset delivers, such as flow; any other reading is a quantity.
Role = Literal["itself", "needed", "supporting", "cosmetic", "unknown", "output", "quantity"]
# What good news shows. A run is of the whole asset; `continuing` is "remains operable", said beside a fault.
Proof = Literal["denial", "sound", "run", "restoration", "continuing", "temporary"]


@dataclass(frozen=True, slots=True)
class Place:
    """A model element (one of several, if the words do not say which), a part with no element, or the asset itself.

    `counts` says whether a fault here lowers the asset's margin. `said` is the words that named it.
    """

    asset: str
    name: str
    elements: frozenset[str] = frozenset()
    counts: bool = True
    role: Role = field(default="unknown", compare=False)
    said: tuple[str, ...] = field(default=(), compare=False)

    @property
    def is_asset(self) -> bool:
        return self.role == "itself"

    @property
    def is_whole(self) -> bool:
        """Whether it is the asset or one of its readings, and so no part that could be repaired."""
        return self.role in ("itself", "output", "quantity")


@dataclass(frozen=True, slots=True)
class Steps:
    """The answer to each of the five questions between a statement and a state (see `docs/states.md`)."""

    asset: str = ""
    observation: str = ""
    reach: str = ""
    order: str = ""
    clearing: str = ""

    def answered(self) -> list[tuple[str, str]]:
        """Each question that it reached, with the answer."""
        answers = {
            "Which asset?": self.asset,
            "Is it an observation?": self.observation,
            "How far does it reach?": self.reach,
            "What came last?": self.order,
            "What clears it?": self.clearing,
        }
        return [(question, answer[0].upper() + answer[1:]) for question, answer in answers.items() if answer]


@dataclass(frozen=True, slots=True)
class Source:
    """The record that evidence comes from."""

    id: str
    text: str
    time: datetime | None


@dataclass(frozen=True, slots=True, eq=False)
class Evidence:
    """`effect` is what it does to the place's history. A closure is a fault's own order being completed.

    `doubt` is a reason for a person to look; evidence whose effect is "doubt" carries nothing else.
    Good news that is `dated` in its own words says nothing of what other records reported later.
    """

    source: Source
    effect: Literal["fault", "health", "repair", "replacement", "closure", "doubt"]
    place: Place
    condition: str
    kind: ConditionKind
    state: State
    margin: float
    rule: str
    status: Offsets | None = None
    subject: Offsets | None = None
    cue: Offsets | None = None
    within: tuple[str, ...] = ()  # the nouns for what its part is said to be on or in
    conjecture: bool = False
    caused_by: tuple[Place, ...] = ()
    not_caused_by: tuple[Place, ...] = ()
    severity: Severity | None = None
    proof: Proof | None = None
    after_repair: bool = False  # good news that follows a repair in its own record
    explains: bool = False  # a fault that is told as the reason for another
    is_incidental: bool = False  # a narrative's detail, which ends with the event
    own_report_only: bool = False  # a closure that leaves the same fault open on other orders
    is_routine: bool = False  # planned work, which was aimed at no fault
    dated: datetime | None = None
    doubt: str | None = None
    steps: Steps | None = None


@dataclass(frozen=True, slots=True)
class Entry:
    """Evidence that takes effect together. It leaves alone any fault reported after `covers`."""

    time: datetime
    evidence: tuple[Evidence, ...]
    covers: datetime = UNDATED

    @property
    def order(self) -> tuple[datetime, int, float, str]:
        """At one time, bad news follows good and repairs come last, so that the order of rows never matters."""
        first = self.evidence[0]
        if first.effect in ("repair", "replacement", "closure") or first.proof in ("restoration", "temporary"):
            stage = 2
        else:
            stage = 0 if all(item.effect == "health" for item in self.evidence) else 1
        return self.time, stage, -min(item.margin for item in self.evidence), first.source.text
