"""One record's way through the five questions, for `erkb explain`."""

from collections.abc import Iterator
from dataclasses import dataclass

from erkb.assessment.assess import assess
from erkb.core.extraction import Extraction
from erkb.diagnosis.evidence import Steps
from erkb.diagnosis.policy import State
from erkb.evidence.collector import Collector
from erkb.plant.fleet import Fleet
from erkb.states.questions import ask
from erkb.states.statement import Judged
from erkb.states.understanding import doubts_about


@dataclass(frozen=True)
class ExplainedStatement:
    words: str
    asset: str | None
    part: str | None
    counts: bool
    state: State | None
    steps: Steps


@dataclass(frozen=True)
class ExplainedStates:
    """`assets` are the states that this record alone would give."""

    statements: tuple[ExplainedStatement, ...]
    assets: dict[str, State]
    doubts: tuple[str, ...]

    def lines(self) -> Iterator[str]:
        for statement in self.statements:
            where = ", ".join(filter(None, (statement.asset or "no asset", statement.part)))
            effect = "moves no state" if not statement.counts else statement.state or "work done"
            yield f'\n"{statement.words}" ({where}): {effect}'
            yield from (f"  {question:<23} {answer}." for question, answer in statement.steps.answered())
        states = "; ".join(f"{tag} {state}" for tag, state in self.assets.items())
        yield f"\nBy this record alone: {states or 'no asset has a state'}."
        yield from (f"To review: {doubt}" for doubt in self.doubts)


def explain_states(record: Extraction, fleet: Fleet) -> ExplainedStates:
    answers, evidence = ask(record, fleet), Collector(fleet, None, None)
    evidence.add(record)
    assets = {asset.tag: asset.state for asset in assess(evidence, []).assets if asset.records}
    return ExplainedStates(tuple(map(_explained, answers.statements)), assets, tuple(doubts_about(record, answers)))


def _explained(statement: Judged) -> ExplainedStatement:
    place = statement.place
    part = place.name if place and not place.is_asset else None
    counts = statement.counts and place is not None and place.counts
    return ExplainedStatement(statement.span.text, statement.item.asset, part, counts, statement.state, statement.steps)
