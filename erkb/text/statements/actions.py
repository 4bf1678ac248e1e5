"""Actions: each piece of work with its objects, and whether the words say that it was done."""

from dataclasses import replace
from typing import Any, Literal

from erkb.core.extraction import Action
from erkb.text.learned.choose import ACTIONS
from erkb.text.learned.features import line_of, of_completion
from erkb.text.reading import Chunk, Draft, Mention, Reading
from erkb.text.rules.schema import Work
from erkb.text.statements.attributes import time_of
from erkb.text.statements.measures import timing_of
from erkb.text.statements.modality import modality_of, order_of
from erkb.text.statements.review import review
from erkb.text.statements.scope import holds

Progress = Literal["done", "denied", "deferred", "unsaid"]
_HARDLY = 0.15  # a chance that overrules the rules


def find_actions(reading: Reading) -> None:
    for at, choices in review(reading, ACTIONS, reading.rules.objects, lambda chunk: False):
        chunk = reading.chunks[at]
        listed = chunk.term.entry if chunk.term and "ACTION" in chunk.features else None
        if not isinstance(work := listed or reading.rules.work.get(reading.rules.learning.work), Work):
            continue
        action = _describe(reading, at, work)
        for choice in choices:
            about = _about(choice.mention) if choice.mention else {}
            chosen = replace(action, rule=choice.rule, confidence=choice.confidence, **about)
            reading.drafts.append(Draft(chosen, chunk, choice.mention, choice.is_overruled))


def _about(mention: Mention) -> dict[str, Any]:
    return {"object": mention.span, "component": mention.component, "context": mention.context}


def progress_by_rules(reading: Reading, chunk: Chunk) -> Progress:
    if holds(reading, "negation", chunk):
        return "denied"
    if holds(reading, "pending", chunk):
        return "deferred"
    is_reported = "PAST" in chunk.features or holds(reading, "done", chunk)
    return "done" if is_reported and not holds(reading, "requested", chunk) else "unsaid"


def _is_completed(reading: Reading, at: int, work: Work, progress: Progress) -> bool:
    """In prose, where a noun such as "testing" has no tense, the model has a say."""
    chunk, rules = reading.chunks[at], reading.rules
    is_weighed = rules.has_learned("completed") and "PROSE" in chunk.features
    if not is_weighed or progress == "denied" or reading.is_users(chunk):
        return progress == "done"
    chance = rules.weights.chance("completed", of_completion(line_of(reading), at, progress))
    if work.remedy != "none":  # a repair clears faults, so the model may doubt one, but never supply one
        return progress == "done" and chance > _HARDLY
    return chance > 0.5


def _describe(reading: Reading, at: int, work: Work) -> Action:
    chunk = reading.chunks[at]
    progress, modality, time = progress_by_rules(reading, chunk), modality_of(reading, chunk), time_of(reading, chunk)
    is_completed = _is_completed(reading, at, work, progress)
    if modality == "observed" and not is_completed and progress != "denied":
        modality = "requested"
    return Action(
        action=reading.span_of(chunk),
        object=None,
        completed=is_completed,
        rule="",
        work=work.name,
        remedy=work.remedy,
        negated=progress == "denied",
        deferred=not is_completed and holds(reading, "pending", chunk),
        modality=modality,
        order=order_of(reading, chunk),
        timing=timing_of(reading, time) if time else None,
    )
