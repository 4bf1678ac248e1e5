"""Running the statistical model only where it helps: the tagger on prose, the parser round a pronoun."""

from collections.abc import Iterable
from importlib.util import find_spec
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc

from erkb.text.reading import Chunk, Reading

_TAGGING = ("tok2vec", "transformer", "tagger")
_PARSING = (*_TAGGING, "parser", "attribute_ruler", "lemmatizer")
_WINDOW = 120  # words before a pronoun; coreferee's cost grows faster than the text


def _run(nlp: Language, names: tuple[str, ...], docs: list[Doc]) -> None:
    for name, component in nlp.components:
        if name in names:
            for _ in component.pipe(docs):  # type: ignore[attr-defined]
                pass


def tag(nlp: Language, docs: Iterable[Doc]) -> None:
    """Tag the documents in place, even if the pipeline has its tagger switched off."""
    if untagged := [doc for doc in docs if not doc.has_annotation("TAG")]:
        _run(nlp, _TAGGING, untagged)


class PronounCandidates:
    """coreferee's view of a pronoun: the words that grammar allows, and its neural model's choice if installed."""

    def __init__(self, nlp: Language) -> None:
        self._nlp = nlp
        self._rules: Any = None
        self._neural: Any = None

    def __call__(self, reading: Reading, pronoun: Chunk) -> dict[int, float]:
        if "parser" not in self._nlp.component_names:
            return {}
        sentence = reading.sentence_at[pronoun.first]
        first = max(reading.sentence_at[max(0, sentence.first - 1)].first, pronoun.first - _WINDOW)
        last = min(sentence.last, pronoun.last + 20)
        doc = Doc(self._nlp.vocab, words=[safe(word.text) for word in reading.words[first:last]])
        _run(self._nlp, _PARSING, [doc])
        self._load()
        token = doc[pronoun.first - first]
        self._rules.initialize(doc)
        mentions = getattr(token._.coref_chains, "temp_potential_referreds", None) or ()
        weights = {first + i: 1.0 for mention in mentions for i in mention.token_indexes}
        if self._neural is not None:
            self._neural.annotate(doc)
            weights |= {first + chosen.i: 2.0 for chosen in doc._.coref_chains.resolve(token) or ()}
        return weights

    def _load(self) -> None:
        if self._rules is None:
            from coreferee.rules import RulesAnalyzerFactory

            self._rules = RulesAnalyzerFactory.get_rules_analyzer(self._nlp)
            self._neural = neural_annotator(self._nlp)


def neural_annotator(nlp: Language) -> Any:
    """coreferee's trained model, when it is installed and was made for this spaCy model."""
    if find_spec(f"coreferee_model_{nlp.meta['lang']}") is None:
        return None
    import io
    from contextlib import redirect_stdout

    from coreferee.errors import CorefereeError
    from coreferee.manager import CorefereeManager

    try:
        with redirect_stdout(io.StringIO()):  # it prints its refusal, which would corrupt JSON output
            return CorefereeManager.get_annotator(nlp)
    except CorefereeError:
        return None


def safe(word: str) -> str:
    """spaCy stores words as UTF-8, which has no room for a lone surrogate."""
    return word if word.isascii() else word.encode(errors="replace").decode()
