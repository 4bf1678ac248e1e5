"""One statement on its way through the five questions."""

from dataclasses import dataclass, replace
from datetime import datetime

from erkb.core.extraction import Action, Finding, Span, Statement, span_of
from erkb.diagnosis.evidence import Place, Proof, Steps
from erkb.diagnosis.policy import State


@dataclass(slots=True, eq=False)
class Judged:
    """`counts` turns false at the step that sets it aside. `state` is what a finding makes of the asset."""

    item: Statement
    place: Place | None
    steps: Steps
    counts: bool = True
    is_doubtful: bool = False  # its words may well have been misread
    state: State | None = None
    doubt: str | None = None
    time: datetime | None = None
    causes: tuple["Judged | Place", ...] = ()
    ruled_out: tuple[Place, ...] = ()
    explains: bool = False
    is_incidental: bool = False
    proof: Proof | None = None
    after_repair: bool = False

    @property
    def span(self) -> Span:
        return span_of(self.item)

    @property
    def is_fault(self) -> bool:
        return isinstance(self.item, Finding) and self.item.polarity == "negative"

    @property
    def is_work(self) -> bool:
        return isinstance(self.item, Action)

    @property
    def condition(self) -> str:
        return self.item.condition if isinstance(self.item, Finding) else self.item.work

    @property
    def kind(self) -> str | None:
        return self.item.kind if isinstance(self.item, Finding) else None

    def note(self, **answers: str) -> None:
        self.steps = replace(self.steps, **answers)

    def set_aside(self, **answers: str) -> None:
        self.counts = False
        self.note(**answers)
