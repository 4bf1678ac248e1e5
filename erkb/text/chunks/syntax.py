"""Running the statistical model only where it helps. It is given documents of its own, never a caller's."""

from collections.abc import Sequence

from spacy.language import Language
from spacy.tokens import Doc

from erkb.text.reading import Chunk, Reading

_TAGGING = ("tok2vec", "transformer", "tagger")
_PARSING = (*_TAGGING, "parser", "attribute_ruler", "lemmatizer")


def safe(word: str) -> str:
    """spaCy stores words as UTF-8, which has no room for a lone surrogate."""
    return word if word.isascii() else word.encode(errors="replace").decode()


def is_name(chunk: Chunk) -> bool:
    return "ASSET" in chunk.features or "PART" in chunk.features


def has_prose(reading: Reading) -> bool:
    return not all(sentence.terse for sentence in reading.sentences)


def _run(nlp: Language, names: tuple[str, ...], docs: list[Doc]) -> None:
    """Run these components, even if the pipeline has them switched off."""
    for name, component in nlp.components:
        if name in names and docs:
            for _ in component.pipe(docs):  # type: ignore[attr-defined]
                pass


def parse(nlp: Language, reading: Reading, first: int, last: int) -> Doc:
    """Words `first` up to `last`, parsed."""
    doc = Doc(nlp.vocab, words=[safe(word.text) for word in reading.words[first:last]])
    _run(nlp, _PARSING, [doc])
    return doc


def tag(nlp: Language, readings: Sequence[Reading]) -> list[list[str]]:
    """For each reading, a Penn Treebank tag for each word. Work orders are better served without, and get ""."""
    prepared = {reading: _for_tagger(nlp, reading) for reading in readings if has_prose(reading)}
    _run(nlp, _TAGGING, [doc for doc, _ in prepared.values()])
    tagged = {}
    for reading, (doc, token_at) in prepared.items():
        tags = [token.tag_ for token in doc]
        tagged[reading] = [tags[i] for i in token_at]
    return [tagged.get(reading) or [""] * len(reading.words) for reading in readings]


def _for_tagger(nlp: Language, reading: Reading) -> tuple[Doc, list[int]]:
    """A document, and each word's token. A name is one token, or the tagger finds verbs in "pump pressure gauge"."""
    words = [safe(word.text) for word in reading.words]
    tokens: list[str] = []
    token_at: list[int] = []
    last_words = {}
    for chunk in reading.chunks:
        length = chunk.last - chunk.first
        if length > 1 and is_name(chunk):
            token_at += [len(tokens)] * length
            last_words[len(tokens)] = words[chunk.last - 1]
            tokens.append(" ".join(words[chunk.first : chunk.last]))
        else:
            token_at += range(len(tokens), len(tokens) + length)
            tokens += words[chunk.first : chunk.last]
    doc = Doc(nlp.vocab, words=tokens)
    for i, word in last_words.items():
        doc[i].norm_ = nlp.vocab[word].norm_
    return doc, token_at
