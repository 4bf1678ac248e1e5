"""The `erkb_*` spaCy components. Each hands the document's `Reading` to plain functions and shows the result.

A document holds only text, so that it can be stored and sent. Its working state is kept here while it lives.
"""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import minibatch

from erkb.core.extraction import Statements
from erkb.core.rule_files import RuleFiles, load_rule_files
from erkb.core.statements_codec import decode, encode
from erkb.text import COREFERENCE_SETTING, documents
from erkb.text.assets.references import find_references
from erkb.text.chunks import syntax
from erkb.text.chunks.known_phrases import match_terms
from erkb.text.chunks.pronouns import PronounCandidates
from erkb.text.chunks.rewrites import build_chunks
from erkb.text.documents import Layout
from erkb.text.owners.assign import find_owners
from erkb.text.reading import Reading
from erkb.text.rules.rulebook import compile_rules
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
_TEXT, _STATEMENTS = "erkb_text", "erkb_statements"  # keys of doc.user_data


@dataclass
class _State:
    reading: Reading
    layout: Layout
    tags: list[str]  # one for each word


_STATES: WeakKeyDictionary[Doc, _State] = WeakKeyDictionary()


def _state_of(doc: Doc) -> _State:
    if doc not in _STATES:
        raise ValueError('Add "erkb_shorthand" to the pipeline before the other erkb components.')
    return _STATES[doc]


def _statements_of(doc: Doc) -> Statements:
    if _STATEMENTS not in doc.user_data:
        raise ValueError("The erkb components have not read this document, or it was stored without its user data.")
    return decode(doc.user_data[_STATEMENTS])


Doc.set_extension("erkb", getter=_statements_of, force=True)


def _publish(doc: Doc) -> Doc:
    """Put on the document all that has been found so far."""
    state = _state_of(doc)
    statements = state.reading.statements()
    doc.user_data[_STATEMENTS] = encode(statements).decode()
    documents.mark_statements(doc, state.layout, statements)
    return doc


class Shorthand:
    """Replaces the document with one of plain words, unless that would lose a tagger's or a parser's work."""

    def __init__(self, files: RuleFiles) -> None:
        self._files = files  # compiled rules cannot be pickled for another process
        compile_rules(files)  # so that a bad rule is reported at once

    def __call__(self, source: Doc) -> Doc:
        written = source.text
        reading = Reading(source.user_data.get(_TEXT, written), compile_rules(self._files))
        normalize(reading)
        split_sentences(reading)  # here, because it drops the full stops that end none
        keep = documents.is_annotated(source) and written == reading.text
        doc = source if keep else documents.expanded(source, reading)
        doc.user_data[_TEXT] = reading.text
        _STATES[doc] = _State(reading, Layout(reading, is_original=keep), [""] * len(reading.words))
        return _publish(doc)


@Language.factory("erkb_shorthand", default_config={"rules": []}, assigns=["doc._.erkb"], retokenizes=True)
def make_shorthand(nlp: Language, name: str, rules: Sequence[str]) -> Shorthand:
    return Shorthand(load_rule_files(rules))


@Language.component("erkb_sentences", requires=["doc._.erkb"], assigns=["token.is_sent_start"])
def sentences(doc: Doc) -> Doc:
    documents.mark_sentences(doc, _state_of(doc).layout)
    return doc


@Language.component("erkb_entities", requires=["token.is_sent_start"], assigns=["doc.ents"])
def entities(doc: Doc) -> Doc:
    state = _state_of(doc)
    find_references(state.reading)
    match_terms(state.reading)
    documents.mark_entities(doc, state.layout)
    return doc


@Language.component("erkb_merge", requires=["doc.ents"], retokenizes=True)
def merge(doc: Doc) -> Doc:
    documents.merge_names(doc, _state_of(doc).layout)
    return doc


class Tagger:
    """Runs the pipeline's tagger on prose. Tags that the document already has are left as they are."""

    def __init__(self, nlp: Language) -> None:
        self._nlp = nlp

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]))

    def pipe(self, docs: Iterable[Doc], *, batch_size: int = 64) -> Iterator[Doc]:
        for batch in minibatch(docs, batch_size):
            found = syntax.tag(self._nlp, [_state_of(doc).reading for doc in batch])
            for doc, tags in zip(batch, found, strict=True):
                _share_tags(doc, tags)
                yield doc


def _share_tags(doc: Doc, tags: list[str]) -> None:
    """Where the pipeline has no component called "tagger", the document's own tags serve."""
    state = _state_of(doc)
    if syntax.has_prose(state.reading):
        tokens = [state.layout.words(doc, i, i + 1)[0] for i in range(len(tags))]
        state.tags = [tag or token.tag_ for tag, token in zip(tags, tokens, strict=True)]
        for tag, token in zip(tags, tokens, strict=True):
            token.tag_ = token.tag_ or tag


@Language.factory("erkb_tagger", requires=["doc._.erkb"], assigns=["token.tag"])
def make_tagger(nlp: Language, name: str) -> Tagger:
    return Tagger(nlp)


@Language.component("erkb_chunks", requires=["doc.ents", "token.tag"], assigns=["doc._.erkb"])
def chunks(doc: Doc) -> Doc:
    state = _state_of(doc)
    build_chunks(state.reading, state.tags)
    return _publish(doc)


class CoreferenceResolver:
    def __init__(self, nlp: Language) -> None:
        self._candidates = PronounCandidates(nlp, os.environ.get(COREFERENCE_SETTING))

    def __call__(self, doc: Doc) -> Doc:
        resolve(_state_of(doc).reading, self._candidates)
        return _publish(doc)


@Language.factory("erkb_coreference", requires=["doc._.erkb"], assigns=["doc._.erkb"])
def make_coreference(nlp: Language, name: str) -> CoreferenceResolver:
    return CoreferenceResolver(nlp)


@Language.component("erkb_findings", requires=["doc._.erkb"], assigns=["doc._.erkb"])
def findings(doc: Doc) -> Doc:
    find_findings(_state_of(doc).reading)  # drafts, until the next component gives them their assets
    return doc


@Language.component("erkb_actions", requires=["doc._.erkb"], assigns=["doc._.erkb", "doc.spans"])
def actions(doc: Doc) -> Doc:
    reading = _state_of(doc).reading
    find_actions(reading)
    find_owners(reading)
    return _publish(doc)


@Language.component("erkb_relations", requires=["doc._.erkb"], assigns=["doc._.erkb"])
def relations(doc: Doc) -> Doc:
    find_relations(_state_of(doc).reading)
    return _publish(doc)
