"""One engine for everything that a cue says about the words near it: denial, doubt, severity, work still to do."""

from bisect import bisect_left
from dataclasses import dataclass
from operator import attrgetter

from erkb.core.extraction import Span
from erkb.text.reading import Chunk, Reading
from erkb.text.rules.patterns import Atom
from erkb.text.rules.schema import ScopeKind
from erkb.text.rules.scopes import Cue

_NO_CUE = Atom.parse("TIME")  # the "May" of a date
_FURTHEST = 100  # words from a cue, whatever its reach
_FIRST = attrgetter("first")


@dataclass(frozen=True, slots=True)
class Verdict:
    rule: str
    cue: Span


def holds(reading: Reading, kind: ScopeKind, target: Chunk) -> bool:
    """Whether a mark or a scope of this kind applies to the target."""
    return kind in reading.marks.get(target, ()) or judge(reading, kind, target) is not None


def judge(reading: Reading, kind: ScopeKind, target: Chunk) -> Verdict | None:
    """The nearest cue of this kind whose scope covers the target."""
    if reading.cues is None:
        reading.cues = reading.rules.scopes.cues_in(reading.norms)
    if (cues := reading.cues.get(kind)) is None:
        return None
    sentence = reading.sentence_at[target.first]
    start = bisect_left(cues, max(sentence.first, target.first - _FURTHEST), key=_FIRST)
    end = bisect_left(cues, min(sentence.last, target.last + _FURTHEST), key=_FIRST)
    covering = [cue for cue in cues[start:end] if _covers(reading, cue, target)]
    if not covering:
        return None
    cue = min(covering, key=lambda cue: (max(target.first - cue.last, cue.first - target.last), cue.first))
    verdict = Verdict(cue.scope.rule.id, reading.span(cue.first, cue.last))
    reading.fired(verdict.rule, target, verdict.cue)
    return verdict


def _covers(reading: Reading, cue: Cue, target: Chunk) -> bool:
    scope, rule = cue.scope, cue.scope.rule
    own = reading.chunk_at[cue.first]
    if cue.first in reading.reference_at:  # the "No." of "pump No. 3"
        return False
    if not scope.targets[target.features] or (rule.kind == "conjecture" and own is not None and _NO_CUE[own.features]):
        return False
    if cue.last <= target.first and rule.direction != "backward":
        between = range(cue.last, target.first)
    elif cue.first >= target.last and rule.direction != "forward":
        between = range(target.last, cue.first)
    else:
        # A cue inside the target counts ("severe leak" as one phrase), unless it is part of the target's own denial.
        is_own_denial = rule.kind == "negation" or ("NEGATED" in target.features and cue.first == target.first)
        return not is_own_denial and cue.first < target.last and target.first < cue.last
    if len(between) > rule.reach:
        return False
    if rule.kind == "negation" and own is not None and "STATUS" in own.features and cue.last <= target.first:
        return False  # the "not" of "will not start" is spent
    for i in between:
        chunk = reading.chunk_at[i]
        if reading.norms[i] in scope.stop_words:
            return False
        if chunk is None or chunk is own or "ADV" in chunk.features:
            continue
        if scope.stops[chunk.features] or (scope.passes is not None and not scope.passes[chunk.features]):
            return False
    return True
