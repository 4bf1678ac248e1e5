"""Causes and order: the events on each side of a cue."""

from collections.abc import Sequence

from erkb.core.extraction import Relation, RelationKind, Span
from erkb.text.reading import Chunk, Reading
from erkb.text.rules.patterns import Atom, Captures
from erkb.text.rules.schema import RelationRule
from erkb.text.statements.measures import seconds_of
from erkb.text.statements.mentions import asset_in, plain_name, split
from erkb.text.statements.scope import judge

_LOOSE_START = Atom.parse("DET.!PRON|AND|ALSO|COMMA|BREAK|AUX|WH|ADV|PREP|SUB|CUE")
_LOOSE_END = Atom.parse("DET|AND|ALSO|COMMA|BREAK|AUX|WH|ADV|PREP|INF|SUB|NOT|CUE.!EFFECT_NOUN|LINK.PAST")
_PREDICATE = Atom.parse("VERB.PAST.!ATTR|VERB.PRESENT|AUX")
_EQUIPMENT = Atom.parse("NAMED|PARAMETER")
_EVENT = Atom.parse("STATUS|EVENT|ACTION|OUTCOME|VERB")
_NAME = Atom.parse("NAMED|PART|PARAMETER|TAG|NUM|QUANTITY|PERSON")
_NAMES_THE_EFFECT = Atom.parse("VERB.!CUE.!INFLUENCES|HINDERS")
_SEPARATOR = Atom.parse("AND|COMMA")


def find_relations(reading: Reading) -> None:
    seen: set[tuple[str, Span, Span]] = set()
    for i, chunk in enumerate(reading.chunks):
        for rule, pattern in reading.rules.relations[chunk.features]:
            if (captures := pattern.match(reading.chunks, i)) is None:
                continue
            if rule.kind == "none":
                reading.fired(rule.id, chunk)
                break
            relations = _relations(reading, chunk, rule, rule.kind, _with_cue(captures, chunk, i))
            for relation in relations:
                reading.fired(rule.id, relation.source, relation.cue, relation.target)
                if (key := (relation.kind, relation.source, relation.target)) not in seen:
                    seen.add(key)
                    reading.relations.append(relation)
            if relations and not rule.more:
                break


def _with_cue(captures: Captures, cue: Chunk, at: int) -> Captures:
    """Take the cue into a target that needs it: "the fan then stopped", and "(the fault) tripped the fan"."""
    targets = captures.get("target", [])
    if len(targets) == 2 and targets[0][1] == at:
        start = targets[0][0] if targets[0][0] < at else targets[1][0]
        return captures | {"target": [(start, targets[1][1])]}
    if targets and targets[0][0] == at + 1 and _NAMES_THE_EFFECT[cue.features]:
        return captures | {"target": [(at, targets[0][1]), *targets[1:]]}
    return captures


def _relations(
    reading: Reading, cue: Chunk, rule: RelationRule, kind: RelationKind, captures: Captures
) -> list[Relation]:
    is_causal = kind in ("cause", "not_cause")
    pairs = [
        (source, target)
        for source in _events(reading, captures.get("source", ()), is_causal)
        for target in _events(reading, captures.get("target", ()), is_causal)
        if source[-1].last <= target[0].first or target[-1].last <= source[0].first
    ]
    if not pairs:
        return []
    if kind == "cause" and judge(reading, "negation", cue):
        kind = "not_cause"
    conjecture = rule.conjecture or judge(reading, "conjecture", cue) is not None
    times = reading.times.get(reading.sentence_at[cue.first], ())
    lag = next((c for c in times if "LAG" in c.features and c.last == cue.first), None)
    return [
        Relation(
            kind=kind,
            source=reading.span_of(*source),
            target=reading.span_of(*target),
            cue=reading.span_of(cue),
            conjecture=conjecture,
            rule=rule.id,
            lag_seconds=seconds_of(reading, lag) if lag else None,
            source_component=next((plain_name(reading, c) for c in source if "THING" in c.features), None) or None,
            source_asset=next(filter(None, (asset_in(reading, chunk) for chunk in source)), None),
        )
        for source, target in pairs
    ]


def _events(reading: Reading, ranges: Sequence[tuple[int, int]], split_lists: bool) -> list[Sequence[Chunk]]:
    """One event for a clause, one for each member of a list of nouns, and the antecedent for "this"."""
    events: list[Sequence[Chunk]] = []
    for start, end in ranges:
        chunks = _trimmed(reading.chunks[start:end])
        if len(chunks) == 1 and not chunks[0].features.isdisjoint(("PRON", "ANAPHOR")):
            events.append(reading.antecedents.get(chunks[0], chunks))
        elif chunks:
            events += filter(None, map(_trimmed, _members(chunks) if split_lists else [chunks]))
    return events


def _members(chunks: list[Chunk]) -> list[list[Chunk]]:
    if any(_PREDICATE[chunk.features] for chunk in chunks):
        return [chunks]
    members = split(chunks, _SEPARATOR)
    # "Damage to the seal and shaft" is one event, and so is "seal and shaft damage".
    has_status = [any("STATUS" in chunk.features for chunk in member) for member in members]
    ends_in_thing = [_EQUIPMENT[member[-1].features] and len(_trimmed(member)) == 1 for member in members]
    shared = any(has_status) and any(thing and not own for thing, own in zip(ends_in_thing, has_status, strict=True))
    if shared:
        return [chunks]
    # A mere name belongs with its neighbour: "loss of buses 1 and 2, and a scram" is two events.
    events: list[list[Chunk]] = []
    for member in members:
        if events and (_is_name(member) or _is_name(events[-1])):
            events[-1] = chunks[chunks.index(events[-1][0]) : chunks.index(member[-1]) + 1]
        else:
            events.append(member)
    return events


def _is_name(chunks: list[Chunk]) -> bool:
    return any(_NAME[c.features] for c in chunks) and not any(_EVENT[c.features] for c in chunks)


def _trimmed(chunks: list[Chunk]) -> list[Chunk]:
    chunks = [chunk for chunk in chunks if "STOP" not in chunk.features]
    while chunks and _LOOSE_START[chunks[0].features]:
        chunks = chunks[1:]
    while chunks and _LOOSE_END[chunks[-1].features]:
        chunks = chunks[:-1]
    return chunks
