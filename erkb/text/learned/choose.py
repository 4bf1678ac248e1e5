"""Which of the rules' findings and actions stand, what they are said of, and which the rules missed.

One regression gives the chance that a chunk states a condition or a piece of work. A second gives, for each noun
group near it, the chance that it is said of that group. Their product is the confidence.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from erkb.text.learned import features
from erkb.text.learned.features import Line
from erkb.text.rules.patterns import Atom
from erkb.text.rules.weights import Regression

_REACH = 14  # chunks each way
_TELLING_WEIGHT = 0.3  # of a word that the vocabulary does not list as a condition or as work, for it to be weighed
_NO_STATEMENT = Atom.parse("STOP|DET|PREP|AUX|NOT|INF|AND|ALSO|COMMA|BREAK|PRON|PERSON|QUANTITY|ASSET|TAG")


@dataclass(frozen=True)
class Task:
    """`listed` is the class of the words that the vocabulary has for it."""

    name: str
    listed: str
    anchor: Regression
    pair: Regression


FINDINGS, ACTIONS = Task("findings", "STATUS", "status", "subject"), Task("actions", "ACTION", "action", "object")


@dataclass(frozen=True, slots=True)
class Proposal:
    """The rules' verdict on one chunk: the `rule` that settled it, and the chunks of the `things` that it chose."""

    at: int
    rule: str = "none"
    things: tuple[int, ...] = ()
    is_accepted: bool = False


def may_state(line: Line, at: int) -> bool:
    return not _NO_STATEMENT[line.chunks[at].features]


def unlisted(line: Line, task: Task) -> Iterator[Proposal]:
    """Chunks that no rule reads as a statement, but whose word often was one in training."""
    table = line.reading.rules.weights.regressions.get(task.anchor, {})
    for at, chunk in enumerate(line.chunks):
        is_telling = table.get(f"word={line.words[at]}", 0.0) > _TELLING_WEIGHT
        if is_telling and task.listed not in chunk.features and may_state(line, at):
            yield Proposal(at)


def candidates(line: Line, proposal: Proposal) -> list[int]:
    near = (n for n in line.sentence(proposal.at, _REACH) if line.forms[n] == "NP" and n != proposal.at)
    return sorted({*near, *proposal.things})


def weigh(line: Line, task: Task, proposal: Proposal) -> dict[int, float]:
    """The confidence for each thing that it may be said of. Those with no chance of being kept are left out."""
    reading, at = line.reading, proposal.at
    weights, least = reading.rules.weights, reading.rules.learning.added_above
    of_anchor = features.of_anchor(line, at, proposal.rule, proposal.things)
    stated, confidences = weights.chance(task.anchor, of_anchor), {}
    for thing in candidates(line, proposal) if stated >= least else proposal.things:
        of_pair = features.of_pair(line, at, thing, proposal.rule, proposal.things)
        confidence = stated * weights.chance(task.pair, of_pair)
        if confidence >= least or thing in proposal.things:
            confidences[thing] = round(confidence, 2)
            if reading.tracing:
                reasons = [*weights.strongest(task.anchor, of_anchor), *weights.strongest(task.pair, of_pair)]
                _note(line, (at, thing), confidence, reasons)
    return confidences


def _note(line: Line, chunks: Sequence[int], confidence: float, reasons: list[tuple[str, float]]) -> None:
    spans = tuple(line.reading.span_of(line.chunks[at]) for at in chunks)
    line.reading.weighed(spans, confidence, reasons)
