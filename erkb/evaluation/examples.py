"""From a labelled record and its reading to the examples that each regression learns from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from erkb.evaluation.labels import ActionLabel, FindingLabel, Labelled, Offsets
from erkb.evaluation.matching import is_same_event, is_same_relation, is_same_thing, joins
from erkb.text.learned import features
from erkb.text.learned.choose import ACTIONS, FINDINGS, Proposal, Task, candidates, may_state
from erkb.text.learned.features import Line
from erkb.text.reading import Reading
from erkb.text.rules.weights import Regression
from erkb.text.statements.actions import progress_by_rules
from erkb.text.statements.mentions import name_span
from erkb.text.statements.relations import proposed_relations
from erkb.text.statements.review import proposals

Label = FindingLabel | ActionLabel


@dataclass(frozen=True)
class Example:
    regression: Regression
    features: list[str]
    is_so: bool


def examples_in(case: Labelled, reading: Reading) -> Iterator[Example]:
    line, rules = Line(reading), reading.rules
    for task, labels, stage in ((FINDINGS, case.findings, rules.subjects), (ACTIONS, case.actions, rules.objects)):
        if labels is not None:
            ruled = {proposal.at: proposal for proposal, _ in proposals(line, task, stage)}
            others = {at: Proposal(at) for at in range(len(line.chunks)) if may_state(line, at)}
            yield from _of_statements(line, task, others | ruled, labels)
    yield from _of_relations(case, line)


def _spans(label: Label) -> tuple[Offsets, Offsets | None]:
    return (label.status, label.subject) if isinstance(label, FindingLabel) else (label.action, label.object)


def _is_unobserved(label: Label) -> bool:
    """Modality is not learnt. Teaching such words as a finding would strengthen a fault that the label denies."""
    return isinstance(label, FindingLabel) and label.modality not in (None, "observed")


def _of_statements(line: Line, task: Task, proposed: dict[int, Proposal], labels: Sequence[Label]) -> Iterator[Example]:
    reading = line.reading
    spans = {at: reading.span_of(line.chunks[at]) for at in proposed}
    labelled: dict[int, list[Label]] = {}
    within_a_label: set[int] = set()
    for label in labels:
        within = [at for at, span in spans.items() if is_same_event(reading.text, span, _spans(label)[0])]
        within_a_label.update(within)
        if within and not _is_unobserved(label):
            labelled.setdefault(max(within, key=lambda at: _tells_most(line, task, at)), []).append(label)
    for at, proposal in proposed.items():
        if at in labelled or at not in within_a_label:  # the other words of a long label are neither right nor wrong
            yield Example(task.anchor, features.of_anchor(line, at, proposal.rule, proposal.things), at in labelled)
    for at, own in labelled.items():
        yield from _of_things(line, task, proposed[at], own)
        yield from _of_attributes(line, at, own[0])


def _tells_most(line: Line, task: Task, at: int) -> tuple[bool, bool, bool, int]:
    """Of a label's chunks, the one that stands for it: a listed word, else its first verb or adjective."""
    is_listed = task.listed in line.chunks[at].features
    return is_listed, line.forms[at] not in ("NP", ""), line.kinds[at] not in ("LINK", "CUE"), -at


def _of_things(line: Line, task: Task, proposal: Proposal, labels: Sequence[Label]) -> Iterator[Example]:
    reading = line.reading
    subjects = [subject for label in labels if (subject := _spans(label)[1])]
    # A label with no subject says only that the rules' choice is wrong: another thing may be the asset's own name.
    for thing in candidates(line, proposal) if subjects else proposal.things:
        span = name_span(reading, line.chunks[thing])
        is_so = any(is_same_thing(reading.text, span, subject) for subject in subjects)
        yield Example(task.pair, features.of_pair(line, proposal.at, thing, proposal.rule, proposal.things), is_so)


def _of_attributes(line: Line, at: int, label: Label) -> Iterator[Example]:
    if isinstance(label, ActionLabel):
        if label.completed is not None:
            verdict = progress_by_rules(line.reading, line.chunks[at])
            yield Example("completed", features.of_completion(line, at, verdict), label.completed)
        return
    if label.polarity is not None:
        yield Example("healthy", features.of_state(line, at), label.polarity == "positive")
    if label.state in ("failed", "degraded"):
        yield Example("failed", features.of_state(line, at), label.state == "failed")


def _of_relations(case: Labelled, line: Line) -> Iterator[Example]:
    for proposals_of_cue in proposed_relations(line.reading, with_alternatives=True):
        for proposal in proposals_of_cue:
            relation = proposal.relation
            labels = case.causes if relation.kind in ("cause", "not_cause") else case.order
            pair = case.only_between
            is_judged = pair is None or joins(relation, *pair) or joins(relation, *reversed(pair))
            if labels is not None and is_judged:
                is_so = any(is_same_relation(label, relation) for label in labels)
                yield Example("relation", proposal.features(line), is_so)
