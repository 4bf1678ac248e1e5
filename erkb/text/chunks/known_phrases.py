"""The entity ruler: the longest known phrase at each word becomes a chunk, earliest first."""

from functools import lru_cache

from erkb.core.names import singular
from erkb.text.reading import Chunk, Reading, Reference
from erkb.text.rules.lexicon import Term
from erkb.text.tokens import DAY_AND_MONTH, Sentence, Word

_MOST_KEPT = 30_000
_ROLES = frozenset({"STATUS", "ACTION", "CUE", "PREP", "AND", "EVENT"})  # HPCI is a system, not an injection


@lru_cache(maxsize=20_000)
def interned(features: frozenset[str]) -> frozenset[str]:
    """One object per distinct set, so that the rule tables find it by identity."""
    return features


def match_terms(reading: Reading) -> None:
    met, is_short = reading.rules.lexicon.chunk_features, reading.is_short
    if len(met) > _MOST_KEPT:
        met.clear()
    for sentence in reading.sentences:
        i = sentence.first
        while i < sentence.last:
            reference = reading.reference_at.get(i)
            length, terms = _as_name(reading, reference) if reference else _longest(reading, i, sentence)
            word = reading.words[i]
            if reference or word.meaning:  # its senses hold in this text alone
                features = _features(reading, i, i + length, terms, sentence)
            else:
                is_capital = word.text[0].isupper() and i > sentence.first
                key = (
                    sentence.terse,
                    is_short,
                    word.shape,
                    word.hyphenated,
                    is_capital,
                    *reading.norms[i : i + length],
                )
                if key not in met:
                    met[key] = _features(reading, i, i + length, terms, sentence)
                features = met[key]
            reading.chunks.append(Chunk(i, i + length, features, terms))
            i += length


def _as_name(reading: Reading, reference: Reference) -> tuple[int, tuple[Term, ...]]:
    """A name is one noun, so that "low lift pump" reports nothing low. A doubtful one may yet prove to be a part."""
    words = reading.words[reference.first : reference.last]
    name = " ".join(singular(word.norm) for word in words if word.shape == "WORD" and len(word.norm) > 1)
    classes = {"NOUN", "ASSET" if reference.firm else "PART"}
    if len(reference.tags) > 1 or words[-1].text.endswith("s"):
        classes.add("PLURAL")
    return len(words), (Term(frozenset(classes), name),)


def _longest(reading: Reading, i: int, sentence: Sentence) -> tuple[int, tuple[Term, ...]]:
    word, lexicon = reading.words[i], reading.rules.lexicon
    for length, terms in lexicon.matches(reading.norms, i, sentence.last):
        if length == 1:
            fits = not word.meaning
        else:
            hides_name = not reading.reference_at.keys().isdisjoint(range(i + 1, i + length))
            fits = not hides_name and not lexicon.cuts_own(reading.norms, i, i + length, sentence.last)
        if fits:
            return length, terms
    if word.meaning:  # an acronym is whatever the last word of its long form is
        senses = lexicon.senses.get((word.meaning.lower().rpartition(" ")[2],), ())
        nouns = [term for term in senses if "NOUN" in term.classes and not term.classes & _ROLES]
        return 1, tuple(Term(term.classes, word.meaning.lower()) for term in nouns[:1])
    return 1, ()


def _features(reading: Reading, first: int, last: int, terms: tuple[Term, ...], sentence: Sentence) -> frozenset[str]:
    word = reading.words[first]
    features = {"TERSE" if sentence.terse else "PROSE"}
    if reading.is_short:
        features.add("SHORT")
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
    return interned(frozenset(features))


def _shape(word: Word) -> set[str]:
    if word.shape == "WORD":
        return {"TAG"} if len(word.norm) == 1 or not word.norm[1].isalnum() else {"UNKNOWN"}
    features = {word.shape}
    if DAY_AND_MONTH.fullmatch(word.norm):
        features.add("DAY_AND_MONTH")  # or a fraction
    if word.shape == "NUM":
        if len(word.norm) == 4 and word.norm.isdigit():
            features.add("YEAR")  # or a time of day, written 1257
        if len(word.norm) > 1:
            features.add("MEASURE")
    return features
