"""The entity ruler: the longest known phrase at each word becomes a chunk, earliest first."""

from functools import lru_cache

from erkb.text.reading import Chunk, Reading
from erkb.text.rules.lexicon import Term
from erkb.text.rules.spelling import english
from erkb.text.tokens import Sentence, Word

_ROLES = frozenset({"STATUS", "ACTION", "CUE", "PREP", "AND", "EVENT"})  # HPCI is a system, not an injection


@lru_cache(maxsize=20_000)
def interned(features: frozenset[str]) -> frozenset[str]:
    """One object per distinct set, so that the rule tables find it by identity."""
    return features


def match_terms(reading: Reading) -> None:
    for sentence in reading.sentences:
        i = sentence.first
        while i < sentence.last:
            length, terms = _longest(reading, i, sentence)
            reading.chunks.append(_chunk(reading, i, i + length, terms, sentence))
            if terms and "ASSET" in terms[0].classes and terms[0].value:
                reading.assets.append((i, terms[0].value))
            i += length


def _longest(reading: Reading, i: int, sentence: Sentence) -> tuple[int, tuple[Term, ...]]:
    word, lexicon = reading.words[i], reading.rules.lexicon
    for length, terms in lexicon.matches(reading.norms, i, sentence.last):
        if "ASSET" in terms[0].classes:
            if _is_written_as_name(reading, i, length, terms[0]):
                return length, terms
        elif not (length == 1 and word.meaning) and not _hides_asset(reading, i, length, sentence):
            return length, terms
    if word.meaning:  # an acronym is whatever the last word of its long form is
        senses = lexicon.senses.get((word.meaning.lower().rpartition(" ")[2],), ())
        nouns = [term for term in senses if "NOUN" in term.classes and not term.classes & _ROLES]
        return 1, tuple(Term(term.classes, word.meaning.lower()) for term in nouns[:1])
    return 1, ()


def _is_written_as_name(reading: Reading, i: int, length: int, term: Term) -> bool:
    """The alias "A feed pump" is not "a feed pump", and the tag "CAT" is no animal."""
    word = reading.words[i]
    looks_ordinary = word.norm == "a" or (length == 1 and term.lemma.isupper() and word.norm in english())
    return not looks_ordinary or reading.text[word.start : word.end].isupper()


def _hides_asset(reading: Reading, i: int, length: int, sentence: Sentence) -> bool:
    lexicon = reading.rules.lexicon
    return length > 1 and any(
        "ASSET" in terms[0].classes and _is_written_as_name(reading, at, size, terms[0])
        for at in range(i + 1, i + length)
        for size, terms in lexicon.matches(reading.norms, at, sentence.last)
    )


def _chunk(reading: Reading, first: int, last: int, terms: tuple[Term, ...], sentence: Sentence) -> Chunk:
    word = reading.words[first]
    features = {"TERSE" if sentence.terse else "PROSE"}
    for term in terms:
        features |= term.classes
    spellings = {"_".join(reading.norms[first:last]), *(term.lemma.replace(" ", "_") for term in terms)}
    features |= spellings & reading.rules.literals
    if len(terms) > 1:
        features.add("AMBIGUOUS")
    if word.hyphenated:
        features.add("HYPHENATED")
    if word.text[0].isupper() and first > sentence.first:
        features.add("CAPITAL")
    if word.norm.endswith("ing"):
        features.add("PROGRESSIVE")
    if not terms:
        features |= _shape(word)
    return Chunk(first, last, interned(frozenset(features)), terms, token=first)


def _shape(word: Word) -> set[str]:
    if word.shape == "WORD":
        return {"TAG"} if len(word.norm) == 1 or not word.norm[1].isalnum() else {"UNKNOWN"}
    features = {word.shape}
    if word.shape == "NUM":
        if len(word.norm) == 4 and word.norm.isdigit():
            features.add("YEAR")  # or a time of day, written 1257
        if len(word.norm) > 1:
            features.add("MEASURE")
    return features
