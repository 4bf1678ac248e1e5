"""From text as typed to plain words that still know their place in the original."""

import re
from collections.abc import Sequence

from erkb.core.dates import order_shown_by
from erkb.core.extraction import Span
from erkb.text.reading import Reading
from erkb.text.rules.schema import Abbreviations, Language
from erkb.text.tokens import DAY_AND_MONTH, Word
from erkb.text.words.acronyms import define_acronyms
from erkb.text.words.amperes import read_amperes

_QUOTES = frozenset("'\"‘’“”`")
_LONGEST_ABBREVIATION = 3
_LONGEST_PREFIX = 5  # letters
_FIELD_WIDTHS = (39, 40)  # SAP cuts its short text at 40 characters


def is_terse(norms: Sequence[str], language: Language, amid_prose: bool = False) -> bool:
    """Work-order style: short, and without the little words that hold prose together."""
    if len(norms) <= language.terse_words and not amid_prose:
        return language.clause_markers.isdisjoint(norms)
    return len(norms) <= language.fragment_words and language.prose_markers.isdisjoint(norms)


def normalize(reading: Reading, as_name: bool = False) -> None:
    """Fill in the reading's words and its normalised text. A name from the register is always terse."""
    rules = reading.rules
    typed = rules.tokenizer.words(reading.text)
    define_acronyms(typed)
    norms = [word.norm for word in typed]
    if not rules.language.current_words.isdisjoint(norms):
        typed = read_amperes(typed, rules)
        norms = [word.norm for word in typed]
    prose_share = sum(norm in rules.language.prose_markers for norm in norms) / max(len(norms), 1)
    terse = reading.terse = as_name or prose_share < 0.05 or is_terse(norms, rules.language)

    words: list[Word] = []
    i = 0
    while i < len(typed):
        word = typed[i]
        length, long, rule = _abbreviation(reading, typed, i, terse) or _correction(reading, typed, i, terse)
        if long and long != word.norm:
            end = typed[i + length - 1].end
            reading.fired(rule, Span(reading.text[word.start : end], word.start, end))
            for n, piece in enumerate(rules.tokenizer.words(long)):
                piece.hyphenated = piece.hyphenated or (n == 0 and word.hyphenated)
                piece.start, piece.end, piece.expanded = word.start, end, True
                words.append(piece)
        else:
            words.append(word)
        i += length

    _lower_shouting(reading, words)
    reading.normalized = _spliced(reading.text, words)
    reading.words = [word for word in words if word.norm not in _QUOTES]
    reading.norms = [word.norm for word in reading.words]
    dates = [word.norm for word in words if word.shape == "DATE"]
    dates = dates or [f"{word.norm}/2000" for word in words if DAY_AND_MONTH.fullmatch(word.norm)]
    reading.date_order = next(filter(None, map(order_shown_by, dates)), None)


def _abbreviation(reading: Reading, words: list[Word], i: int, terse: bool) -> tuple[int, str, str] | None:
    rules = reading.rules
    if words[i].norm not in rules.abbreviation_starts or words[i].meaning:
        return None
    for length in range(min(_LONGEST_ABBREVIATION, len(words) - i), 0, -1):
        for group, long in rules.abbreviations.get(tuple(word.norm for word in words[i : i + length]), ()):
            if (terse or not group.terse_only) and _fits(reading, group, words, i, i + length):
                return length, long, group.id
    return None


def _fits(reading: Reading, group: Abbreviations, words: list[Word], first: int, last: int) -> bool:
    def is_one_of(at: int, wanted: frozenset[str]) -> bool:
        if not 0 <= at < len(words):
            return "STOP" in wanted
        word = words[at]
        return word.norm in wanted or word.shape in wanted or reading.rules.lexicon.has(word.norm, *wanted)

    has_stop = last < len(words) and words[last].norm == "."  # its own, or the sentence's
    fits_next = not group.before or is_one_of(last + has_stop, group.before) or (has_stop and "STOP" in group.before)
    return fits_next and (not group.after or is_one_of(first - 1, group.after))


def _correction(reading: Reading, words: list[Word], i: int, terse: bool) -> tuple[int, str | None, str]:
    word, speller = words[i], reading.rules.speller
    if word.shape != "WORD" or word.meaning or speller.knows(word.norm) or not word.norm.isalpha():
        return 1, None, ""
    if not terse and not word.text.islower():  # in prose, capitals mark names and acronyms
        return 1, None, ""
    cut_short = terse and i == len(words) - 1 and len(reading.text) in _FIELD_WIDTHS
    corrected = speller.correct(word.norm, cut_short)
    return 1, corrected or (_run_together(reading, word.norm) if terse else None), "spelling"


def _run_together(reading: Reading, word: str) -> str | None:
    """An abbreviation typed against a part's name, as in "hydtank"."""
    rules = reading.rules
    for at in range(2, min(len(word) - 3, _LONGEST_PREFIX + 1)):
        for group, long in rules.abbreviations.get((word[:at],), ()):
            if not group.before and not group.after and rules.lexicon.has(word[at:], "PART", "POSITION"):
                return f"{long} {word[at:]}"
    return None


def _lower_shouting(reading: Reading, words: list[Word]) -> None:
    """Lower the case of capitalised words, which mislead the tagger. Lone short ones are acronyms."""
    upper = [word.shape == "WORD" and word.text.isupper() and len(word.text) > 1 for word in words]
    if not any(upper):
        return
    speller, lexicon = reading.rules.speller, reading.rules.lexicon
    all_capitals = not any(word.text.islower() and not word.expanded and word.shape == "WORD" for word in words)
    plain = [up and len(word.norm) > 3 and speller.knows(word.norm) for word, up in zip(words, upper, strict=True)]
    for i, word in enumerate(words):
        if upper[i] and not word.meaning and not lexicon.has(word.norm, "ACRONYM"):
            in_company = all_capitals or any(plain[max(0, i - 2) : i + 3])
            if plain[i] or (in_company and speller.knows(word.norm)):
                word.text = word.norm


def _spliced(text: str, words: list[Word]) -> str:
    pieces: list[str] = []
    position = 0
    for word in words:
        if word.start < position:  # a further word of one expansion
            gap = "-" if word.hyphenated else " "
        else:
            gap = text[position : word.start]
            if not gap and pieces and word.shape != "MARK" and pieces[-1][-1:].isalnum():
                gap = " "
        pieces += [gap, word.meaning or word.text]
        position = word.end
    return re.sub(r"\s+", " ", "".join(pieces) + text[position:]).strip()
