"""From known phrases to a line of chunks that the grammar rules can match.

In order: brackets are set apart; `phrases` finds times and quantities; `senses` settles each word; `statuses`
joins conditions of several words; nouns are grouped; `clauses` finds lists and clause boundaries; and `marks` says
what kind of statement each is.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import get_args

from erkb.core.extraction import Remark, RemarkKind
from erkb.text.chunks.known_phrases import interned
from erkb.text.chunks.noun_groups import group_nouns
from erkb.text.reading import Chunk, Reading
from erkb.text.rules.lexicon import Term, role_classes
from erkb.text.rules.patterns import Atom, Captures
from erkb.text.rules.rulebook import Stage
from erkb.text.rules.schema import Rewrite

_BRACKETS = {"(": ")", "[": "]", "{": "}"}
_STOP = frozenset({"STOP", "BOUNDARY"})
# Facts about the written word, which hold whatever its sense.
_WRITTEN = frozenset({"TERSE", "PROSE", "SHORT", "CAPITAL", "HYPHENATED", "UNKNOWN", "AS_PARTICIPLE"})
_PARTS_OF_SPEECH = ("NOUN", "VERB", "ADJ", "ADV")
_OF_A_CONDITION = frozenset({"GOOD", "BAD", "NEUTRAL", "AMBIGUOUS", "OF_FUNCTION", "OF_DAMAGE", "OF_SYMPTOM"})
_CARRIED = frozenset({"OUTAGE", "RESTORATION"})  # a condition's classes that hold however it is worded
_ASIDE = Atom.parse("ASIDE")
_test = lru_cache(maxsize=None)(Atom.parse)


def build_chunks(reading: Reading, tags: Sequence[str]) -> None:
    """`tags` holds a Penn Treebank tag for each word, or "" where no tagger ran."""
    rules = reading.rules
    for chunk in reading.chunks:
        tag = tags[chunk.first] if "PROSE" in chunk.features else ""
        if tag or "UNKNOWN" in chunk.features:
            _take_tag(reading, chunk, tag)
    chunks = _line_up(reading)
    chunks = _set_aside(reading, _rewrite(reading, chunks, rules.phrases))
    _note_remarks(reading, chunks)
    chunks = _set_aside(reading, _rewrite(reading, chunks, rules.senses, settle=True))
    chunks = _set_aside(reading, _rewrite(reading, chunks, rules.statuses))
    chunks = [chunk for chunk in chunks if not _is_plain_adverb(reading, chunk)]
    reading.chunks = _rewrite(reading, group_nouns(reading, chunks), rules.clauses)
    reading.chunk_at = [None] * len(reading.words)
    for chunk in (*reading.chunks, *reading.asides):
        if "STOP" not in chunk.features:
            reading.chunk_at[chunk.first : chunk.last] = [chunk] * (chunk.last - chunk.first)
    for chunk in reading.asides:
        if "TIME" in chunk.features:
            reading.times.setdefault(reading.sentence_at[chunk.first], []).append(chunk)
    _mark(reading)


def _mark(reading: Reading) -> None:
    """Unlike the other stages, every rule that matches a chunk has its say."""
    stage = reading.rules.marks
    for i, chunk in enumerate(reading.chunks):
        for rule, pattern in stage[chunk.features] and stage.at(reading.chunks, i):
            if pattern.match(reading.chunks, i) is not None:
                reading.marks.setdefault(chunk, {}).setdefault(rule.kind, rule.id)
                reading.fired(rule.id, chunk)


def _note_remarks(reading: Reading, chunks: list[Chunk]) -> None:
    for chunk in chunks:
        for kind in get_args(RemarkKind) if "REMARK" in chunk.features else ():
            if kind.upper() in chunk.features:
                reading.remarks.append(Remark(kind, reading.span_of(chunk)))


def _is_plain_adverb(reading: Reading, chunk: Chunk) -> bool:
    if "ADV" in chunk.features and chunk.features.isdisjoint(("CUE", "STATUS", "NOT")):
        reading.asides.append(chunk)
        return True
    return False


def _take_tag(reading: Reading, chunk: Chunk, tag: str) -> None:
    """The tagger decides for unknown words, and only advises on known ones."""
    language = reading.rules.language
    tagged = language.tags.get(tag, ())
    if "UNKNOWN" in chunk.features:
        classes = set(tagged)
        word = reading.words[chunk.first]
        if word.text.isupper() or "-" in word.norm:
            classes = {"NOUN"}
        elif not classes:
            endings = (found for ending, found in language.endings.items() if word.norm[2:].endswith(ending))
            classes = set(next(endings, ("NOUN",)))
        chunk.features = interned(chunk.features | classes)
    if tagged:
        chunk.features = _advised(chunk.features, tagged)


@lru_cache(maxsize=20_000)
def _advised(features: frozenset[str], tagged: tuple[str, ...]) -> frozenset[str]:
    return interned(features | {f"AS_{name}" for name in (*_PARTS_OF_SPEECH, "PARTICIPLE") if name in tagged})


def _line_up(reading: Reading) -> list[Chunk]:
    """Put STOP round each sentence, and move what is in brackets to the end as sentences of its own."""
    main: list[Chunk] = [Chunk(0, 0, _STOP)]
    bracketed: list[Chunk] = []
    for sentence in _by_sentence(reading):
        i = 0
        while i < len(sentence):
            closer = _BRACKETS.get(reading.norms[sentence[i].first])
            ahead = range(i + 1, min(len(sentence), i + 40)) if closer else ()
            end = next((j for j in ahead if reading.norms[sentence[j].first] == closer), None)
            if end is None:
                if reading.norms[sentence[i].first][0] not in ".?!" or reading.words[sentence[i].first].shape != "MARK":
                    main.append(sentence[i])
                i += 1
            else:
                bracketed += [*sentence[i + 1 : end], Chunk(sentence[end].first, sentence[end].first, _STOP)]
                i = end + 1
        main.append(Chunk(sentence[-1].last, sentence[-1].last, _STOP))
    return [*main, Chunk(0, 0, _STOP), *bracketed] if bracketed else main


def _by_sentence(reading: Reading) -> Iterator[list[Chunk]]:
    start = 0
    for i, chunk in enumerate(reading.chunks):
        if chunk.last == reading.sentence_at[chunk.first].last:
            yield reading.chunks[start : i + 1]
            start = i + 1


def _set_aside(reading: Reading, chunks: list[Chunk]) -> list[Chunk]:
    """Take out what would only interrupt the patterns, with any comma that it leaves stranded."""
    kept: list[Chunk] = []
    for chunk in chunks:
        if _ASIDE[chunk.features]:
            reading.asides.append(chunk)
        elif "COMMA" not in chunk.features or kept[-1].features.isdisjoint(("COMMA", "STOP")):
            kept.append(chunk)
    return kept


def _rewrite(reading: Reading, chunks: list[Chunk], stage: Stage[Rewrite], settle: bool = False) -> list[Chunk]:
    """Apply the first rule that matches at each chunk, from left to right."""
    i = 0
    while i < len(chunks):
        for rule, pattern in stage[chunks[i].features] and stage.at(chunks, i):
            if (captures := pattern.match(chunks, i)) is not None:
                i = _apply(reading, chunks, i, rule, captures)
                break
        if settle and "AMBIGUOUS" in chunks[i].features:
            _keep(chunks[i], _likeliest(chunks[i]))
        i += 1
    return chunks


def _apply(reading: Reading, chunks: list[Chunk], anchor: int, rule: Rewrite, captures: Captures) -> int:
    chunk = chunks[anchor]
    if rule.sense:
        test, written = _test(rule.sense), _written(chunk.features)
        _keep(chunk, next((term for term in chunk.terms if test[term.classes | written]), chunk.term))
    start = captures["["][0][0] if "[" in captures else anchor
    end = captures["]"][0][0] if "]" in captures else anchor + 1
    if parts := tuple(part for part in chunks[start:end] if end - start > 1 and part.first < part.last):
        for part in parts:
            if "AMBIGUOUS" in part.features:
                _keep(part, _likeliest(part))
        chunk = Chunk(parts[0].first, parts[-1].last, chunk.features, chunk.terms, parts)
        chunks[start:end] = [chunk]
    if rule.becomes:
        chunk.features = _written(chunk.features) | set(rule.becomes)
        chunk.terms = () if chunk.parts else chunk.terms[:1]
    if rule.condition:
        condition = reading.rules.conditions[rule.condition]
        chunk.terms = (Term(frozenset(), condition.name, condition),)
        chunk.features = (
            (chunk.features - _OF_A_CONDITION) | role_classes(condition) | _CARRIED.intersection(condition.classes)
        )
    chunk.features = interned(chunk.features | set(rule.add) | ({"NEGATED"} if rule.negated else set()))
    if chunk.first < chunk.last:
        reading.fired(rule.id, chunk)
    return start


@lru_cache(maxsize=20_000)
def _written(features: frozenset[str]) -> frozenset[str]:
    return frozenset(name for name in features if name in _WRITTEN or not name.isupper())


def _likeliest(chunk: Chunk) -> Term | None:
    """The first sense that agrees with the tagger; failing that, the first."""
    wanted = [name for name in _PARTS_OF_SPEECH if f"AS_{name}" in chunk.features]
    return next((term for term in chunk.terms if not term.classes.isdisjoint(wanted)), chunk.term)


def _keep(chunk: Chunk, term: Term | None) -> None:
    if term is not None:
        advice = {name for name in chunk.features if name.startswith("AS_")}
        chunk.features, chunk.terms = interned(_written(chunk.features) | advice | term.classes), (term,)
