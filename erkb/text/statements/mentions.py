"""The things that a captured stretch of chunks is about."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise, takewhile

from erkb.core.extraction import Span
from erkb.core.names import singular
from erkb.text.reading import Chunk, Mention, Reading
from erkb.text.rules.patterns import Atom, Captures
from erkb.text.rules.rulebook import Stage
from erkb.text.rules.schema import Attachment

_SEPARATOR = Atom.parse("AND|COMMA")
_LINK = Atom.parse("PREP|BREAK")
_NAMING = Atom.parse("NOUN.!LIGHT.!NUMBERED|ADJ.!QUALIFIER|POSITION|UNKNOWN")
_SHOWN_THROUGH = Atom.parse("PARTITIVE|EVIDENCE|LIGHT|ASPECT|STATUS|ACTION|ADJS")
_TRAILING = Atom.parse("TAG|NUM.TERSE|NUMBERED|ADJ.!POSITION")
_DESIGNATOR = Atom.parse("TAG.PROSE")  # "DG 1B" says more than "DG"
_LEADING = Atom.parse("QUALIFIER|NUM|TAG.TERSE|ASSET.TERSE")
_NUMBER = Atom.parse("TAG|NUM")
_NUMBERING = Atom.parse("NP.TAG.PROSE|NP.SERIAL")
_NUMBERED = Atom.parse("THING.!TAG.!SERIAL")
_BESIDE = Atom.parse("NEAR|ABOVE|BELOW|behind|in_front_of")
_MOST_ADDED_WORDS = 4


@dataclass(frozen=True, slots=True)
class Attached:
    """With no mentions, the anchor is about nothing named. If `is_refused`, the rule says that it is no statement."""

    rule: Attachment
    mentions: list[Mention]
    is_refused: bool = False


def attach(reading: Reading, stage: Stage[Attachment], anchor: int) -> Attached | None:
    """By the first rule that settles what the anchor is about."""
    chunk = reading.chunks[anchor]
    for rule, pattern in stage.at(reading.chunks, anchor):
        if (captures := pattern.match(reading.chunks, anchor)) is None:
            continue
        mentions = [] if rule.skip else list(_mentions(reading, captures))
        if "TERSE" in chunk.features:  # beside a named part, a bare tag is only its number: "position 3 and 4 tyres"
            mentions = [m for m in mentions if m.component or asset_in(reading, m.group)] or mentions
        is_about_something = bool(mentions) or "thing" not in captures or _is_unexplained_it(reading, captures)
        if is_about_something or rule.skip or rule.final:
            reading.fired(rule.id, chunk, *(mention.span for mention in mentions))
            return Attached(rule, mentions, is_refused=rule.skip or not is_about_something)
    return None


def _is_unexplained_it(reading: Reading, captures: Captures) -> bool:
    """In a work order, an "it" that stands for no earlier words is the asset that the order is raised on."""
    captured = [chunk for start, end in captures.get("thing", ()) for chunk in reading.chunks[start:end]]
    if not reading.is_short or len(captured) != 1:
        return False
    return {"PRON", "REFERRING"} <= captured[0].features and not reading.antecedents.get(captured[0])


def _mentions(reading: Reading, captures: Captures) -> Iterator[Mention]:
    setting = [chunk for a, b in captures.get("context", ()) for chunk in reading.chunks[a:b] if "NP" in chunk.features]
    for start, end in captures.get("thing", ()):
        conjuncts = split(reading.chunks[start:end], _SEPARATOR)
        for conjunct, following in pairwise([*conjuncts, []]):
            if _is_only_a_number(conjunct, following):
                continue
            if (thing := _thing_in(reading, conjunct)) is not None:
                around = [chunk for chunk in (*conjunct, *setting) if "THING" in chunk.features and chunk is not thing]
                referents = reading.antecedents.get(thing, ()) if "PRON" in thing.features else [thing]
                for referent in referents:
                    if "THING" in referent.features:
                        yield mention_of(reading, referent, around)


def _is_only_a_number(conjunct: list[Chunk], following: list[Chunk]) -> bool:
    """The "1A" of "the 1A and 1B pumps" names nothing by itself, unless the register knows it. Nor does "Unit 1"."""
    first, second = ([chunk for chunk in side if "DET" not in chunk.features] for side in (conjunct, following))
    if len(first) != 1 or not second or not _NUMBERING[first[0].features] or not _NUMBERED[second[0].features]:
        return False
    if any("ASSET" in part.features for part in first[0].parts):
        return False
    before_head = takewhile(lambda part: part is not second[0].head, second[0].parts)
    return any(_NUMBER[part.features] for part in before_head) and _NUMBER[first[0].parts[-1].features]


def split(chunks: Sequence[Chunk], separator: Atom) -> list[list[Chunk]]:
    return [list(run) for between, run in groupby(chunks, lambda chunk: separator[chunk.features]) if not between]


def _thing_in(reading: Reading, conjunct: list[Chunk]) -> Chunk | None:
    """The first thing in a chain such as "one of the seals on the pump". "The procedure for the pump" has none."""
    leaked: Chunk | None = None
    for phrase in split(conjunct, _LINK):
        nouns = [chunk for chunk in phrase if "NP" in chunk.features or "PRON" in chunk.features]
        things = [chunk for chunk in nouns if "THING" in chunk.features or "PRON" in chunk.features]
        if things and "SUBSTANCE" in things[0].features and _is_followed_by_condition(phrase, things[0]):
            leaked = leaked or things[0]  # "oil leak at the pump" is about the pump, if one is named
            things, nouns = things[1:], nouns[1:]
        if "TERSE" in phrase[0].features and len(things) > 1:
            things = [chunk for chunk in things if "TAG" not in chunk.features][:1] or things
        if things and (things[-1] is nouns[-1] or "TERSE" in phrase[0].features or _SHOWN_THROUGH[nouns[-1].features]):
            return things[-1]
        if nouns and not _SHOWN_THROUGH[nouns[-1].features]:
            break
    return leaked


def _is_followed_by_condition(phrase: list[Chunk], noun: Chunk) -> bool:
    return any({"STATUS", "NOUN"} <= chunk.features for chunk in phrase[phrase.index(noun) + 1 :])


def name_span(reading: Reading, group: Chunk) -> Span:
    """The group's name, without counts, trailing tags or more leading words than a name usefully has."""
    parts, head = list(group.parts or (group,)), group.head or group
    while parts[-1] is not head and _TRAILING[parts[-1].features] and not _DESIGNATOR[parts[-1].features]:
        parts.pop()
    while parts[0] is not head and _LEADING[parts[0].features]:
        parts.pop(0)
    longest = reading.rules.language.subject_words["terse" if "TERSE" in group.features else "prose"]
    while len(reading.span_of(*parts).text.split()) > longest and len(parts) > 1:
        trailing_position = parts[-1] is not head and "POSITION" in parts[-1].features
        parts.pop(-1 if trailing_position or parts[0] is head else 0)
    return reading.span_of(*parts)


def _subject_span(reading: Reading, group: Chunk) -> Span:
    """The group's name. "Trains" alone says little, so the name runs on through "of chilled water" if that is short."""
    name = name_span(reading, group)
    if "MEMBER" not in group.features:
        return name
    whole = next(chunk for chunk in reading.chunks if chunk.first >= group.last and "NP" in chunk.features)
    end = name_span(reading, whole).end
    longer = Span(reading.text[name.start : end], name.start, end)
    added_words = len(longer.text.split()) - len(name.text.split())
    return longer if added_words <= _MOST_ADDED_WORDS else name


def plain_name(reading: Reading, group: Chunk) -> str:
    """The group in lower case, singular and expanded, without tags and numbers, and ending in its head."""
    words = []
    parts, head = list(group.parts or (group,)), group.head or group
    at = parts.index(head)
    for part in (*(part for part in parts[at + 1 :] if "POSITION" in part.features), *parts[: at + 1]):
        if _NAMING[part.features] and "ASSET" not in part.features:
            written = " ".join((word.meaning or word.norm).lower() for word in reading.words[part.first : part.last])
            is_noun = "NOUN" in part.features and part.term is not None and "NOUN" in part.term.classes
            words.append(part.term.lemma if part.term and is_noun else singular(written))
    return " ".join(words)


def asset_in(reading: Reading, group: Chunk) -> str | None:
    named = (reading.reference_at[part.first] for part in group.parts if "ASSET" in part.features)
    return next((tag for reference in named for tag in reference.tags), None)


def _is_beside(reading: Reading, group: Chunk) -> bool:
    """The "guard" of "the gearbox under the guard" says where the gearbox is, and not what it is part of."""
    before = reading.chunk_at[max(0, group.first - 3) : group.first]
    nearest = next((chunk for chunk in reversed(before) if chunk and "DET" not in chunk.features), None)
    return nearest is not None and _BESIDE[nearest.features]


def mention_of(reading: Reading, group: Chunk, around: list[Chunk]) -> Mention:
    fuller = next((chunk for chunk in reading.antecedents.get(group, ()) if "THING" in chunk.features), group)
    context = tuple(filter(None, (plain_name(reading, chunk) for chunk in around if not _is_beside(reading, chunk))))
    component = plain_name(reading, fuller)
    named = reading.reference_at.get(fuller.last - 1)
    # "Isolation valve V-3" is V-3 itself. Only a work order puts a part before its asset, as in "seal P-1".
    if named and named.firm and ("PROSE" in fuller.features or component.rpartition(" ")[2] in named.kinds):
        component = ""
    parameter = group.term.lemma if "PARAMETER" in group.features and group.term else None
    return Mention(_subject_span(reading, group), component or None, context, parameter, group, tuple(around))
