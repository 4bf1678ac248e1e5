"""What "it", "the valve" and "this condition" refer to."""

from collections.abc import Sequence

from erkb.core.extraction import Coreference
from erkb.text.chunks.pronouns import PronounCandidates
from erkb.text.reading import Chunk, Reading
from erkb.text.rules.patterns import Atom
from erkb.text.statements.mentions import name_span, plain_name

_LOOK_BACK = 80  # chunks
_REFERABLE = Atom.parse("NP|STATUS.NOUN")
_STATES_SOMETHING = Atom.parse("BAD|FINITE|VERB.PAST|VERB.PRESENT")
_AUXILIARY = Atom.parse("AUX|NOT|LINK|REPORT|to")


def resolve(reading: Reading, candidates: PronounCandidates) -> None:
    reading.coreference_method = candidates.method
    for i, chunk in enumerate(reading.chunks):
        features = chunk.features
        if "ANAPHOR" in features:
            antecedent, rule = _earlier_event(reading, i), "coreference.event"
        elif "PRON" in features and "REFERRING" in features:
            antecedent, rule = _pronoun_antecedent(reading, i, candidates), "coreference.pronoun"
        elif "PART" in features and "NP" in features and "DEFINITE" in reading.chunks[i - 1].features:
            antecedent, rule = _fuller_name(reading, i), "coreference.definite"
        else:
            continue
        if antecedent:
            reading.antecedents[chunk] = antecedent
            alone = len(antecedent) == 1 and "NP" in antecedent[0].features
            span = name_span(reading, antecedent[0]) if alone else reading.span_of(*antecedent)
            reading.coreferences.append(Coreference(reading.span_of(chunk), span, rule))
            reading.fired(rule, chunk, span)


def _before(reading: Reading, index: int) -> list[tuple[int, Chunk]]:
    """The chunks that precede this one in the text, nearest first."""
    window = range(index - 1, max(0, index - _LOOK_BACK), -1)
    return [(i, reading.chunks[i]) for i in window if reading.chunks[i].last <= reading.chunks[index].first]


def _fuller_name(reading: Reading, index: int) -> Sequence[Chunk]:
    """The latest longer name that ends in these words: "the valve" after "the inlet isolation valve"."""
    mention = reading.chunks[index]
    if any(not part.features.isdisjoint(("TAG", "NUM", "ASSET")) for part in mention.parts):
        return ()
    name = plain_name(reading, mention)
    for _, chunk in _before(reading, index):
        if "PART" in chunk.features and chunk.terms and f" {plain_name(reading, chunk)}".endswith(f" {name}"):
            if len(chunk.parts) > len(mention.parts) or plain_name(reading, chunk) != name:
                return [chunk]
            return reading.antecedents.get(chunk, ())
    return ()


def _earlier_event(reading: Reading, index: int) -> Sequence[Chunk]:
    """The last clause before this one that reports a fault, or else the whole statement before."""
    earlier = _before(reading, index)
    start = next((n for n, (_, chunk) in enumerate(earlier) if "BOUNDARY" in chunk.features), len(earlier))
    statement: list[Chunk] = []
    for _, chunk in earlier[start + 1 :]:
        if "STOP" not in chunk.features:
            statement.insert(0, chunk)
        elif any(_STATES_SOMETHING[part.features] for part in statement):
            break
        else:  # only an opening such as "As a result,"
            statement = []
    faults = [n for n, chunk in enumerate(statement) if "BAD" in chunk.features]
    if not faults:
        return statement if "PRON" in reading.chunks[index].features else ()
    edges = [n for n, chunk in enumerate(statement) if "BOUNDARY" in chunk.features]
    # A stated cause explains the event; it is not the event that "this" then refers to.
    explained = next((n for n in edges if n > faults[0] and "DUE_TO" in statement[n].features), len(statement))
    fault = max(n for n in faults if n < explained)
    first = max((n + 1 for n in edges if n < fault), default=0)
    clause = statement[first : min((n for n in edges if n > fault), default=len(statement))]
    return clause[1:] if "DET" in clause[0].features else clause


def _pronoun_antecedent(reading: Reading, index: int, candidates: PronounCandidates) -> Sequence[Chunk]:
    """The grammatical candidate that best fits what is said of the pronoun: things leak, people do not."""
    pronoun = reading.chunks[index]
    earlier = [(i, chunk) for i, chunk in _before(reading, index) if _REFERABLE[chunk.features]]
    if not earlier:
        return ()
    allowed = candidates(reading, pronoun)
    verb = next((c for c in reading.chunks[index + 1 : index + 6] if not _AUXILIARY[c.features]), pronoun)
    worked_on = "ACTION" in reading.chunks[index - 1].features or {"ACTION", "PAST"} <= verb.features
    passive = any("BE" in chunk.features for chunk in reading.chunks[index + 1 : index + 4])
    wants_thing = (
        "STATUS" in verb.features or "FUNCTION" in verb.features or (worked_on and (passive or verb is pronoun))
    )
    wants_thing = wants_thing or "ACTION" in reading.chunks[index - 1].features

    def fit(rank: int, i: int, chunk: Chunk) -> float:
        features = chunk.features
        grammar = max((weight for word, weight in allowed.items() if chunk.first <= word < chunk.last), default=0.0)
        agrees = ("PLURAL" in features) == ("PLURAL" in pronoun.features)
        if (not grammar and not agrees) or (wants_thing and "THING" not in features):
            return 0.0
        in_modifier = any("PREP" in chunk.features for chunk in reading.chunks[i - 2 : i]) and "NP" in features
        modifies = "NOUN" in reading.chunks[i + 1].features or "NP" in reading.chunks[i + 1].features
        score = 3 + 2 * grammar + ("NAMED" in features or "BAD" in features) - 0.4 * rank
        return score - 1.5 * in_modifier - 1.5 * (modifies and not wants_thing)

    scores = [fit(rank, i, chunk) for rank, (i, chunk) in enumerate(earlier[:8])]
    best = max(scores)
    return [earlier[scores.index(best)][1]] if best > 0 else ()
