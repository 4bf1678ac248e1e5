"""Causes and order: the events on each side of a cue."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from erkb.core.extraction import LEARNED, Relation, RelationKind, Span
from erkb.text.learned.features import Line, line_of, of_relation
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


@dataclass(frozen=True, slots=True)
class Proposed:
    """A relation that a rule offers for the cue at chunk `at`. Only the first rule to match `is_ruled`."""

    relation: Relation
    at: int
    source: Sequence[Chunk]
    target: Sequence[Chunk]
    is_ruled: bool

    def features(self, line: Line) -> list[str]:
        return of_relation(line, self.at, self.relation, (self.source, self.target), self.is_ruled)


def find_relations(reading: Reading) -> None:
    is_weighed = reading.rules.has_learned("relation")
    seen: set[tuple[str, Span, Span]] = set()
    for proposals in proposed_relations(reading, with_alternatives=is_weighed):
        is_users = reading.is_users(reading.chunks[proposals[0].at])
        for relation in (
            _weighed(reading, proposals) if is_weighed and not is_users else _as_ruled(reading, proposals, is_users)
        ):
            if (key := (relation.kind, relation.source, relation.target)) not in seen:
                seen.add(key)
                reading.relations.append(relation)


def proposed_relations(reading: Reading, with_alternatives: bool) -> Iterator[list[Proposed]]:
    """For each cue, what the first rule to match makes of it, and then what the later ones would."""
    for at, chunk in enumerate(reading.chunks):
        proposals: list[Proposed] = []
        is_settled = False
        for rule, pattern in reading.rules.relations.at(reading.chunks, at):
            if is_settled and (not with_alternatives or reading.is_users(chunk)):
                break
            if (captures := pattern.match(reading.chunks, at)) is None:
                continue
            found = (
                [] if rule.kind == "none" else _relations(reading, at, rule, rule.kind, _with_cue(captures, chunk, at))
            )
            if not is_settled and (found or rule.kind == "none"):
                _note_firing(reading, rule, chunk, found)
            proposals += [replace(proposal, is_ruled=not is_settled) for proposal in found]
            is_settled = is_settled or rule.kind == "none" or (bool(found) and not rule.more)
        if proposals:
            yield proposals


def _note_firing(reading: Reading, rule: RelationRule, cue: Chunk, found: list[Proposed]) -> None:
    if not found:
        reading.fired(rule.id, cue)
    for proposal in found:
        reading.fired(rule.id, proposal.relation.source, cue, proposal.relation.target)


def _as_ruled(reading: Reading, proposals: list[Proposed], is_users: bool) -> Iterator[Relation]:
    for relation in (proposal.relation for proposal in proposals if proposal.is_ruled):
        task = "causes" if relation.kind in ("cause", "not_cause") else "order"
        yield relation if is_users else replace(relation, confidence=reading.rules.weights.precision_of(task, "prose"))


def _weighed(reading: Reading, proposals: list[Proposed]) -> Iterator[Relation]:
    """The likely ones among the rules' choice; failing any, the likeliest other reading of the cue."""
    line, rules = line_of(reading), reading.rules
    chances = []
    for proposal in proposals:
        features, relation = proposal.features(line), proposal.relation
        chances.append(chance := rules.weights.chance("relation", features))
        if reading.tracing:
            reading.weighed((relation.source, relation.target), chance, rules.weights.strongest("relation", features))
    weighed = [(proposal, round(chance, 2)) for proposal, chance in zip(proposals, chances, strict=True)]
    ruled = [replace(p.relation, confidence=chance) for p, chance in weighed if p.is_ruled]
    best, chance = max(weighed, key=lambda pair: pair[1])
    if chance < rules.learning.added_above:
        yield from (relation for relation in ruled if relation.confidence >= rules.learning.overruled_below)
    elif likely := [relation for relation in ruled if relation.confidence >= rules.learning.added_above]:
        yield from likely
    else:
        yield replace(best.relation, rule=LEARNED, confidence=chance)


def _with_cue(captures: Captures, cue: Chunk, at: int) -> Captures:
    """Take the cue into a target that needs it: "the fan then stopped", and "(the fault) tripped the fan"."""
    targets = captures.get("target", [])
    if len(targets) == 2 and targets[0][1] == at:
        start = targets[0][0] if targets[0][0] < at else targets[1][0]
        return captures | {"target": [(start, targets[1][1])]}
    if targets and targets[0][0] == at + 1 and _NAMES_THE_EFFECT[cue.features]:
        return captures | {"target": [(at, targets[0][1]), *targets[1:]]}
    return captures


def _relations(reading: Reading, at: int, rule: RelationRule, kind: RelationKind, captures: Captures) -> list[Proposed]:
    cue = reading.chunks[at]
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
    relations = [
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
    return [Proposed(relation, at, *pair, is_ruled=True) for relation, pair in zip(relations, pairs, strict=True)]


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
