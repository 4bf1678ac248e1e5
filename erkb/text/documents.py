"""Showing a `Reading` on a spaCy document, whose words are either the expanded ones or those of the original text."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import accumulate

import numpy as np
from spacy.tokens import Doc, Span
from spacy.util import filter_spans

from erkb.core import extraction
from erkb.core.extraction import Finding, Statements
from erkb.text.chunks.syntax import has_prose, is_name, safe
from erkb.text.reading import Reading

SPANS_KEY = "erkb"
_POLARITIES = {"negative": "FAULT", "positive": "HEALTHY", "neutral": "NEUTRAL"}


def is_annotated(doc: Doc) -> bool:
    """Whether a trained component has done work on it, which a new document would lose."""
    return len(doc) > 0 and (doc.has_annotation("TAG") or doc.has_annotation("DEP"))


def expanded(source: Doc, reading: Reading) -> Doc:
    """A document of the reading's words, with all that the source held about the text as a whole."""
    doc = Doc(source.vocab, words=[safe(word.text) for word in reading.words])
    doc.user_data.update((key, value) for key, value in source.user_data.items() if not _is_about_a_token(key))
    doc.cats = source.cats
    doc._context = source._context  # from pipe(as_tuples=True)
    return doc


def _is_about_a_token(key: object) -> bool:
    """spaCy keeps an extension's value under ("._.", name, start, end), with no start if it is the document's."""
    return isinstance(key, tuple) and len(key) > 2 and key[0] == "._." and key[2] is not None


class Layout:
    """Where each of a reading's words is in a document. Characters stay put, whatever merges or splits its tokens."""

    def __init__(self, reading: Reading, is_original: bool) -> None:
        self.reading, self.is_original = reading, is_original
        if is_original:
            self._characters = [(word.start, word.end) for word in reading.words]
        else:
            ends = accumulate(len(word.text) + 1 for word in reading.words)
            self._characters = [(end - 1 - len(w.text), end - 1) for w, end in zip(reading.words, ends, strict=True)]

    def words(self, doc: Doc, first: int, last: int, label: str = "") -> Span:
        """The tokens that hold words `first` up to `last`."""
        span = doc.char_span(self._characters[first][0], self._characters[last - 1][1], label, alignment_mode="expand")
        assert span is not None
        return span

    def quoted(self, doc: Doc, quote: extraction.Span, label: str) -> Span:
        """The tokens that stand for this piece of the original text."""
        first = bisect_right(self.reading.words, quote.start, key=lambda word: word.end)
        last = bisect_left(self.reading.words, quote.end, key=lambda word: word.start)
        return self.words(doc, first, last, label)


def mark_sentences(doc: Doc, layout: Layout) -> None:
    """A parser's sentences stand. One that runs later keeps to these."""
    if len(doc) == 0 or doc.has_annotation("DEP"):
        return
    starts = np.full(len(doc), -1, dtype=np.int64)  # set at once, as spaCy scans the document for each token
    starts[[0, *(layout.words(doc, s.first, s.first + 1).start for s in layout.reading.sentences)]] = 1
    doc.from_array(["SENT_START"], starts.astype(np.uint64))  # type: ignore[arg-type]


def mark_entities(doc: Doc, layout: Layout) -> None:
    """Assets and parts displace the entities that they overlap. Other words are left open for a later recogniser."""
    names = filter_spans(
        layout.words(doc, chunk.first, chunk.last, "ASSET" if "ASSET" in chunk.features else "PART")
        for chunk in layout.reading.chunks
        if is_name(chunk)
    )
    taken = {i for name in names for i in range(name.start, name.end)}
    displaced = [entity for entity in doc.ents if not taken.isdisjoint(range(entity.start, entity.end))]
    doc.set_ents([], outside=displaced, default="unmodified")
    doc.set_ents(names, default="unmodified")


def merge_names(doc: Doc, layout: Layout) -> None:
    """In prose, make each name of several words one token, as the tagger sees it. A parse is left as it is."""
    if layout.is_original or doc.has_annotation("DEP") or not has_prose(layout.reading):
        return
    names = (layout.words(doc, chunk.first, chunk.last) for chunk in layout.reading.chunks if is_name(chunk))
    with doc.retokenize() as retokenizer:
        for name in filter_spans(name for name in names if len(name) > 1):
            retokenizer.merge(name, attrs={"NORM": name[-1].norm})


def mark_statements(doc: Doc, layout: Layout, statements: Statements) -> None:
    labelled = sorted(set(_labelled(statements)), key=lambda pair: (pair[0].start, -pair[0].end, pair[1]))
    doc.spans[SPANS_KEY] = [layout.quoted(doc, quote, label) for quote, label in labelled]


def _labelled(statements: Statements) -> Iterator[tuple[extraction.Span, str]]:
    for finding in statements.findings:
        yield finding.status, _label(finding)
        if finding.subject:
            yield finding.subject, "SUBJECT"
    for action in statements.actions:
        yield action.action, "DONE" if action.completed else "WORK"
        if action.object:
            yield action.object, "OBJECT"


def _label(finding: Finding) -> str:
    """Only a fault that is reported outright is shown as one."""
    if finding.modality != "observed":
        return finding.modality.upper()
    if finding.rule == extraction.LEARNED:
        return "DOUBTFUL"
    return "HEDGED" if finding.conjecture else _POLARITIES[finding.polarity]
