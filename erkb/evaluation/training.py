"""Fit the learned stage to labelled records, and say what that gains on some that were held out."""

import tempfile
import zlib
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from erkb.core.errors import Code, InputError
from erkb.core.rule_files import WEIGHTS_FILE, load_rule_files
from erkb.evaluation.examples import examples_in
from erkb.evaluation.extraction import score
from erkb.evaluation.labels import Labelled, read_labelled
from erkb.evaluation.regression import fit
from erkb.text.pipeline import TextReader
from erkb.text.rules.weights import Regression, Weights

_FEWEST = 20  # records
_HELD_OUT = 5  # one in so many
_BATCH = 200
_WORDS_NAMED = 10
_Examples = dict[Regression, list[tuple[list[str], bool]]]
Figures = dict[str, dict[str, float | None]]


@dataclass(frozen=True)
class Training:
    """`before` and `after` are measured on the `held_out` records. The `weights` are then fitted to all of them."""

    weights: Weights
    records: int
    held_out: int
    before: Figures
    after: Figures
    unknown_words: list[str]  # the commonest that are labelled as a status or an action


def train(paths: Sequence[Path], rules: Sequence[Path], seed: int, from_scratch: bool) -> Training:
    cases = [case for path in paths for case in read_labelled(path) if _teaches(case)]
    held_out = [case for case in cases if _is_held_out(case, seed)]
    if len(cases) < _FEWEST or len(held_out) in (0, len(cases)):
        cause = (
            f"{len(cases)} records are labelled for findings, actions, causes or order, which is too few to learn from."
        )
        remedy = f"label at least {_FEWEST} different records, under just those keys; see docs/extraction.md."
        raise InputError(Code.VALUE, cause, remedy, paths[0])
    if not any(case.findings or case.actions or case.causes or case.order for case in cases):
        cause = "every list of labels is empty, which would teach that nothing is ever to be found."
        raise InputError(Code.VALUE, cause, "label the records; see docs/extraction.md.", paths[0])
    reader = TextReader(load_rule_files(rules))
    if not reader.rules.learning.enabled:
        raise InputError(Code.RULES, "the learned stage is turned off.", 'set "enabled: true" under "learning".')
    earlier = Weights() if from_scratch else reader.rules.weights
    taught = _examples([case for case in cases if not _is_held_out(case, seed)], reader)
    after = _figures(held_out, _reader_with(rules, {WEIGHTS_FILE: _fitted(taught, earlier).as_json()}))
    for regression, examples in _examples(held_out, reader).items():
        taught[regression] += examples
    weights = _fitted(taught, earlier)
    if from_scratch:
        weights = weights.model_copy(update={"precision": _rules_precision(cases, rules)})
    return Training(weights, len(cases), len(held_out), _figures(held_out, reader), after, _unknown(cases, reader))


def save_weights(weights: Weights, folder: Path) -> Path:
    path = folder / WEIGHTS_FILE
    try:
        folder.mkdir(parents=True, exist_ok=True)
        path.write_text(weights.as_json(), encoding="utf-8")
    except OSError as error:
        raise InputError(
            Code.OUTPUT, f"it cannot be written: {error.strerror}.", "give --out a folder of yours.", path
        ) from None
    return path


def _teaches(case: Labelled) -> bool:
    return any(labels is not None for labels in (case.findings, case.actions, case.causes, case.order))


def _unknown(cases: Sequence[Labelled], reader: TextReader) -> list[str]:
    """In a work order an unknown word is taken for part of a name, where the model cannot reach it."""
    words = Counter(
        case.text[start:end].lower()
        for case in cases
        for start, end in (*(f.status for f in case.findings or ()), *(a.action for a in case.actions or ()))
    )
    repeated = [word for word, count in words.most_common() if count > 1 and word.isalpha()]
    return [word for word in repeated if (word,) not in reader.rules.lexicon.senses][:_WORDS_NAMED]


def _is_held_out(case: Labelled, seed: int) -> bool:
    """By its text, so that a repeated record is never on both sides."""
    return zlib.crc32(f"{seed} {case.text}".encode(errors="replace")) % _HELD_OUT == 0


def _examples(cases: Sequence[Labelled], reader: TextReader) -> _Examples:
    found: _Examples = defaultdict(list)
    for start in range(0, len(cases), _BATCH):
        batch = cases[start : start + _BATCH]
        for case, reading in zip(batch, reader.readings([case.text for case in batch]), strict=True):
            for example in examples_in(case, reading):
                found[example.regression].append((example.features, example.is_so))
    return found


def _fitted(examples: _Examples, earlier: Weights) -> Weights:
    fitted = {name: fit(own, earlier.regressions.get(name, {})) for name, own in examples.items()}
    return Weights(precision=earlier.precision, regressions=earlier.regressions | fitted)


def _reader_with(rules: Sequence[Path], files: dict[str, str]) -> TextReader:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        return TextReader(load_rule_files([*rules, folder]))


def _figures(cases: Sequence[Labelled], reader: TextReader) -> Figures:
    return score(zip(cases, reader.read([case.text for case in cases]), strict=True)).summary()


def _rules_precision(cases: Sequence[Labelled], rules: Sequence[Path]) -> dict[str, float]:
    """The share of the rules' own results that the labels bear out, for each task and style of text."""
    reader = _reader_with(rules, {"off.yaml": "learning: {enabled: false}"})
    by_style = defaultdict(list)
    for case, reading in zip(cases, reader.readings([case.text for case in cases]), strict=True):
        by_style["terse" if reading.terse else "prose"].append((case, reading.statements()))
    return {
        f"{task} {style}": round(share, 2)
        for style, pairs in by_style.items()
        for task, figures in score(pairs).summary().items()
        if (share := figures.get("precision")) and (figures["labels"] or 0) >= _FEWEST
    }
