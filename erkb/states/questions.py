"""One record's statements through the five questions, in order."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

from erkb.core.extraction import Extraction, Finding, Relation, Span, Statement
from erkb.diagnosis.evidence import Place, Steps
from erkb.plant.fleet import Fleet
from erkb.states import which_asset
from erkb.states.observation import keep_observations
from erkb.states.proof import Outcome, weigh_proof
from erkb.states.reach import judge_reach
from erkb.states.sequence import in_order
from erkb.states.statement import Judged


@dataclass(frozen=True)
class Answers:
    """`statements` are all of them, as told. `by_asset` has the observations in the order of their events.

    `is_routine` is for a preventive order that says no more than that.
    """

    statements: Sequence[Judged]
    by_asset: dict[str, tuple[list[Judged], Outcome]]
    is_routine: bool

    @property
    def faults(self) -> list[Judged]:
        """The faults observed, whether or not they have an asset."""
        return [statement for statement in self.statements if statement.counts and statement.is_fault]


def ask(record: Extraction, fleet: Fleet) -> Answers:
    """The record has been tied, which was the first question."""
    items: list[Statement] = [*record.findings, *record.actions]
    statements = [Judged(item, fleet.place(item), Steps(asset=which_asset.answer(item))) for item in items]
    statements.sort(key=lambda statement: statement.span.start)
    _link_causes(statements, record.relations, fleet)
    keep_observations(statements, record, fleet.states)
    judge_reach(statements, record.text, fleet)
    on_asset: dict[str, list[Judged]] = {}
    for statement in statements:
        if statement.counts and statement.place:
            on_asset.setdefault(statement.place.asset, []).append(statement)
    if any(remark.kind == "temporary" for remark in record.remarks) and (
        tag := fleet.tag_of(record) or next(iter(record.assets), None)
    ):
        on_asset.setdefault(tag, [])  # the work may be in words that are not known
    by_asset = {}
    for tag, own in on_asset.items():
        ordered = in_order(own, record, fleet)
        by_asset[tag] = ordered, weigh_proof(tag, ordered, record, fleet)
    words = (match[0].lower() for match in re.finditer(r"[^\W\d_]+", record.text))
    is_routine = record.work_type == "preventive" and all(word in fleet.states.routine_words for word in words)
    return Answers(statements, by_asset, is_routine and bool(record.text.strip()))


def _link_causes(statements: Sequence[Judged], relations: Sequence[Relation], fleet: Fleet) -> None:
    starts = [statement.span.start for statement in statements]

    def within(span: Span) -> list[Judged]:
        return list(statements[bisect_left(starts, span.start) : bisect_left(starts, span.end)])

    for relation in relations:
        if relation.kind not in ("cause", "not_cause"):
            continue
        causes = [statement for statement in within(relation.source) if isinstance(statement.item, Finding)]
        for cause in causes:
            cause.explains = cause.explains or relation.kind == "cause"
            if relation.kind == "not_cause" and cause.place:
                cause.ruled_out = (cause.place,)
        for effect in within(relation.target):
            named: Sequence[Judged | Place] = causes or _part_named(relation, effect, fleet)
            if relation.kind == "cause":
                effect.causes += tuple(named)
            else:
                effect.ruled_out += places_of(named)


def _part_named(relation: Relation, effect: Judged, fleet: Fleet) -> list[Place]:
    """For "caused by the relay", which says nothing of the relay's own condition."""
    tag = relation.source_asset or effect.item.asset
    if tag is None or not (relation.source_component or relation.source_asset):
        return []
    return [fleet.parts_of(tag).locate(relation.source_component)[0]]


def places_of(causes: Sequence[Judged | Place]) -> tuple[Place, ...]:
    places = (cause.place if isinstance(cause, Judged) else cause for cause in causes)
    return tuple(dict.fromkeys(place for place in places if place))
