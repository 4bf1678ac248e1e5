"""Findings: each status with its subjects, once negation and doubt are applied."""

from dataclasses import replace
from typing import Any

from erkb.core.extraction import Finding, Polarity, Severity
from erkb.text.learned.choose import FINDINGS
from erkb.text.learned.features import line_of, of_state
from erkb.text.reading import Chunk, Draft, Mention, Reading
from erkb.text.rules.schema import Condition, Words
from erkb.text.statements.attributes import attributes_of
from erkb.text.statements.mentions import plain_name
from erkb.text.statements.modality import modality_of, order_of
from erkb.text.statements.review import review
from erkb.text.statements.scope import holds, judge


def find_findings(reading: Reading) -> None:
    unlabelled = reading.rules.learning.unlabelled

    def is_unlabelled(chunk: Chunk) -> bool:
        condition = chunk.term.entry if chunk.term else None
        if not isinstance(condition, Condition) or condition.id in unlabelled or condition.state == "neutral":
            return True
        return holds(reading, "requested", chunk)

    for at, choices in review(reading, FINDINGS, reading.rules.subjects, is_unlabelled):
        chunk = reading.chunks[at]
        if (condition := _condition_at(reading, at)) is None:
            continue
        if _names_a_sound_reading(reading, at):
            continue
        finding = _describe(reading, at, condition)
        for choice in choices:
            about = _about(choice.mention) if choice.mention else {}
            chosen = replace(finding, rule=choice.rule, confidence=choice.confidence, **about)
            reading.drafts.append(Draft(chosen, chunk, choice.mention, choice.is_overruled))


def _names_a_sound_reading(reading: Reading, at: int) -> bool:
    """In "runout 0.02 mm, max 0.05 mm", the first word says what was measured, and the reading gives the verdict."""
    chunk, following = reading.chunks[at : at + 2]
    if "NOUN" not in chunk.features or not {"QUANTITY", "STATUS"} <= following.features:
        return False
    is_measure = "TREND" in chunk.features or reading.norms[chunk.last - 1] in reading.rules.language.limited_above
    return is_measure and attributes_of(reading, at + 1).beyond_limit is False


def _about(mention: Mention) -> dict[str, Any]:
    names = {"component": mention.component, "parameter": mention.parameter, "context": mention.context}
    return {"subject": mention.span, **names}


def _condition_at(reading: Reading, at: int) -> Condition | None:
    """The vocabulary's. For a word that only the model knows, a general one of the state that the model gives."""
    chunk, rules = reading.chunks[at], reading.rules
    if "STATUS" in chunk.features:
        return chunk.term.entry if chunk.term and isinstance(chunk.term.entry, Condition) else None
    features = of_state(line_of(reading), at)
    is_healthy, is_failed = (rules.weights.chance(state, features) > 0.5 for state in ("healthy", "failed"))
    general = rules.learning.conditions
    return rules.conditions.get(general["healthy" if is_healthy else "failed" if is_failed else "degraded"])


def _describe(reading: Reading, index: int, condition: Condition) -> Finding:
    chunk = reading.chunks[index]
    denial = judge(reading, "negation", chunk)
    doubt = judge(reading, "conjecture", chunk)
    attributes = attributes_of(reading, index)
    if attributes.beyond_limit is not None and condition.state == "neutral":
        condition = reading.rules.conditions.get(_LIMIT_CONDITIONS[attributes.beyond_limit], condition)
    denied = denial is not None
    if "negation" in reading.marks.get(chunk, ()):  # a checklist's "no", which reverses "free of leaks"
        denied = denial is None or denial.cue.start > reading.span_of(chunk).start
    state = _state(condition, denied)
    polarity: Polarity = "neutral" if state is None else "positive" if state == "healthy" else "negative"
    return Finding(
        subject=None,
        status=reading.span_of(chunk),
        polarity=polarity,
        negated=denied or "NEGATED" in chunk.features,
        conjecture=holds(reading, "conjecture", chunk) and not holds(reading, "answered", chunk),
        quantity=attributes.quantity,
        when=attributes.when,
        where=attributes.where,
        rule="",
        substance=_substance(reading, index),
        condition=f"not {condition.name}" if denied and polarity == "negative" else condition.name,
        kind=condition.kind,
        state=state,  # type: ignore[arg-type]
        failure_mode=_failure_mode(reading, chunk, condition) if polarity == "negative" else None,
        severity=_severity(reading, chunk, condition) if polarity == "negative" else None,
        cue=next((verdict.cue for verdict in (denial, doubt) if verdict), None),
        timing=attributes.timing,
        location=attributes.location,
        persists=holds(reading, "persistence", chunk),
        as_found=holds(reading, "as_found", chunk),
        modality=modality_of(reading, chunk),
        order=order_of(reading, chunk),
        demanded=holds(reading, "demanded", chunk),
        one_of_several=holds(reading, "several", chunk),
    )


_LIMIT_CONDITIONS = {True: "condition.out_of_limits", False: "condition.within_limits"}


def _substance(reading: Reading, index: int) -> str | None:
    """What leaks or gathers: the "oil" of "oil puddle", "puddle of oil" and "leaking oil"."""
    before, after = reading.chunks[index - 1], reading.chunks[index + 1 : index + 3]
    beside = (before, after[-1] if "of" in after[0].features else after[0])
    return next((plain_name(reading, chunk) for chunk in beside if "SUBSTANCE" in chunk.features), None)


def _state(condition: Condition, denied: bool) -> str | None:
    if condition.state == "neutral":
        return None
    if not denied:
        return condition.state
    if condition.state != "healthy":
        return "healthy"
    return "failed" if condition.kind == "function" else "degraded"


def _failure_mode(reading: Reading, chunk: Chunk, condition: Condition) -> str | None:
    """In "failed to start" the verb tells the mode; otherwise the condition does."""
    entries = (part.term.entry for part in chunk.leaves() if part.term and "FUNCTION" in part.term.classes)
    of_verbs = (entry.failure_mode for entry in entries if isinstance(entry, Words))
    denied = condition.state == "failed" and chunk.parts and "FUNCTION" not in chunk.leaves()[0].features
    code = (next(filter(None, of_verbs), None) if denied else None) or condition.failure_mode
    return reading.rules.failure_modes.get(code or "")


def _severity(reading: Reading, chunk: Chunk, condition: Condition) -> Severity | None:
    if judge(reading, "severe", chunk):
        return "severe"
    return "slight" if judge(reading, "slight", chunk) else condition.severity
