"""The `erkb_*` spaCy components. Each hands the document's `Reading` to one plain function."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

import numpy as np
from spacy.language import Language
from spacy.tokens import Doc, Span
from spacy.util import minibatch

from erkb.core.rule_files import load_rule_files
from erkb.text.assets.references import find_references
from erkb.text.chunks import syntax
from erkb.text.chunks.known_phrases import match_terms
from erkb.text.chunks.rewrites import build_chunks
from erkb.text.owners.assign import find_owners
from erkb.text.reading import Reading
from erkb.text.rules.rulebook import Rulebook, compile_rules
from erkb.text.statements.actions import find_actions
from erkb.text.statements.coreference import resolve
from erkb.text.statements.findings import find_findings
from erkb.text.statements.relations import find_relations
from erkb.text.words.sentences import split_sentences
from erkb.text.words.shorthand import normalize

COMPONENTS = (
    *("erkb_shorthand", "erkb_sentences", "erkb_entities", "erkb_merge", "erkb_tagger", "erkb_chunks"),
    *("erkb_coreference", "erkb_findings", "erkb_actions", "erkb_relations"),
)
_READING = "erkb_reading"
_ENTITIES = ("ASSET", "PART")


def reading_of(doc: Doc) -> Reading:
    if _READING not in doc.user_data:
        raise ValueError('Add "erkb_shorthand" to the pipeline before the other erkb components.')
    return doc.user_data[_READING]


Doc.set_extension("erkb", getter=lambda doc: reading_of(doc).statements(), force=True)


class Shorthand:
    """Replaces the document with one of plain words. It can also stand in as the pipeline's tokenizer."""

    def __init__(self, nlp: Language, rules: Rulebook) -> None:
        self.vocab, self.rules, self.tracing = nlp.vocab, rules, False

    def __call__(self, source: Doc | str) -> Doc:
        if isinstance(source, Doc) and _READING in source.user_data:
            return source
        reading = Reading(source if isinstance(source, str) else source.text, self.rules, self.tracing)
        normalize(reading)
        return _document(self.vocab, reading)


def _document(vocab: object, reading: Reading) -> Doc:
    words = [syntax.safe(word.text) for word in reading.words]
    return Doc(vocab, words=words, user_data={_READING: reading})  # type: ignore[arg-type]


@Language.factory("erkb_shorthand", default_config={"rules": []}, assigns=["doc._.erkb"], retokenizes=True)
def make_shorthand(nlp: Language, name: str, rules: Sequence[str]) -> Shorthand:
    return Shorthand(nlp, compile_rules(load_rule_files(rules)))


@Language.component("erkb_sentences", requires=["doc._.erkb"], assigns=["token.is_sent_start"], retokenizes=True)
def sentences(doc: Doc) -> Doc:
    reading = reading_of(doc)
    split_sentences(reading)
    if len(reading.words) != len(doc):
        doc = _document(doc.vocab, reading)
    if len(reading.sentences) > 1:
        starts = np.zeros((len(doc), 1), dtype=np.uint64)  # set at once, as spaCy scans the document for each token
        starts[[sentence.first for sentence in reading.sentences]] = 1
        doc.from_array(["SENT_START"], starts)  # type: ignore[arg-type]
    return doc


@Language.component("erkb_entities", requires=["token.is_sent_start"], assigns=["doc.ents"])
def entities(doc: Doc) -> Doc:
    reading = reading_of(doc)
    find_references(reading)
    match_terms(reading)
    labelled = ((chunk, label) for chunk in reading.chunks for label in _ENTITIES if label in chunk.features)
    doc.set_ents([Span(doc, chunk.first, chunk.last, label) for chunk, label in labelled])
    return doc


def _has_prose(doc: Doc) -> bool:
    return not all(sentence.terse for sentence in reading_of(doc).sentences)


@Language.component("erkb_merge", requires=["doc.ents"], retokenizes=True)
def merge(doc: Doc) -> Doc:
    """Make each name of several words one token, or the tagger finds verbs in "pump pressure gauge"."""
    reading = reading_of(doc)
    if not _has_prose(doc):
        return doc
    removed = 0
    with doc.retokenize() as retokenizer:
        for chunk in reading.chunks:
            chunk.token = chunk.first - removed
            if chunk.last - chunk.first > 1 and not chunk.features.isdisjoint(_ENTITIES):
                retokenizer.merge(doc[chunk.first : chunk.last], attrs={"NORM": doc[chunk.last - 1].norm})
                removed += chunk.last - chunk.first - 1
    return doc


class Tagger:
    """Runs the model's tagger on documents with prose. Work orders are better served without it."""

    def __init__(self, nlp: Language) -> None:
        self._nlp = nlp

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]))

    def pipe(self, docs: Iterable[Doc], *, batch_size: int = 64) -> Iterator[Doc]:
        for batch in minibatch(docs, batch_size):
            syntax.tag(self._nlp, filter(_has_prose, batch))
            yield from batch


@Language.factory("erkb_tagger", requires=["doc._.erkb"], assigns=["token.tag"])
def make_tagger(nlp: Language, name: str) -> Tagger:
    return Tagger(nlp)


@Language.component("erkb_chunks", requires=["doc.ents", "token.tag"], assigns=["doc._.erkb"])
def chunks(doc: Doc) -> Doc:
    reading = reading_of(doc)
    build_chunks(reading, [doc[chunk.token].tag_ if "PROSE" in chunk.features else "" for chunk in reading.chunks])
    return doc


class CoreferenceResolver:
    def __init__(self, nlp: Language) -> None:
        self._candidates = syntax.PronounCandidates(nlp)

    def __call__(self, doc: Doc) -> Doc:
        reading = reading_of(doc)
        resolve(reading, partial(self._candidates, reading))
        return doc


@Language.factory("erkb_coreference", requires=["doc._.erkb"], assigns=["doc._.erkb"])
def make_coreference(nlp: Language, name: str) -> CoreferenceResolver:
    return CoreferenceResolver(nlp)


@Language.component("erkb_findings", requires=["doc._.erkb"], assigns=["doc._.erkb"])
def findings(doc: Doc) -> Doc:
    find_findings(reading_of(doc))
    return doc


@Language.component("erkb_actions", requires=["doc._.erkb"], assigns=["doc._.erkb"])
def actions(doc: Doc) -> Doc:
    reading = reading_of(doc)
    find_actions(reading)
    find_owners(reading)
    return doc


@Language.component("erkb_relations", requires=["doc._.erkb"], assigns=["doc._.erkb"])
def relations(doc: Doc) -> Doc:
    find_relations(reading_of(doc))
    return doc
