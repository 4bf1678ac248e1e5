"""Sentence boundaries, as positions in the word list.

pysbd judges only the doubtful full stops, each from a few plain words around it. Given whole texts it is slow,
hangs on some bracketed numbers, and reports offsets that drift.
"""

import re
from functools import lru_cache

from erkb.text.reading import Reading
from erkb.text.tokens import Sentence, Word
from erkb.text.words.shorthand import is_terse

_WRAPPED_LINE = 60  # a line this long was probably broken by the page width
_ANSWERED = re.compile(r"[:?=-] *(?:yes|no|none|nil|y|n)$", re.IGNORECASE)  # a line of a checklist
_CARRIES_ON = ("CUE", "SUB", "WH", "INF", "JOIN", "DET", "ADV", "WELL", "BADLY", "SUBSTANCE", "VERB", "STATUS")


@lru_cache(maxsize=20_000)
def _pysbd_splits(before: str, after: str) -> bool:
    import pysbd

    segmenter = pysbd.Segmenter(language="en", clean=False)  # it holds the text, so threads cannot share one
    return len(segmenter.segment(f"See the {before}. {after} there")) > 1


def _stand_in(word: Word) -> str:
    """A short, harmless word that pysbd treats like this one."""
    if word.shape == "WORD" and word.text.isascii() and word.text.isalpha() and len(word.text) <= 5:
        return word.text
    return "7" if word.text[0].isdigit() else "Valve" if word.text[0].isupper() else "valve"


def split_sentences(reading: Reading) -> None:
    """Fill in the reading's sentences, dropping the full stops that end none."""
    words: list[Word] = []
    starts = [0]
    typed = reading.words
    headline = _headline_length(reading)
    for i, word in enumerate(typed):
        if words and len(words) > starts[-1] and (i == headline or _breaks_line(reading, words[-1], word)):
            starts.append(len(words))
        following = typed[i + 1] if i + 1 < len(typed) else None
        if (
            word.norm == "."
            and following
            and not _ends_sentence(reading, words[max(starts[-1], len(words) - 30) :], following)
        ):
            continue
        words.append(word)
        if word.shape == "MARK" and word.norm[0] in ".?!" and following and following.norm[0] not in ".?!)":
            starts.append(len(words))

    reading.words, reading.norms = words, [word.norm for word in words]
    for first, last in zip(starts, [*starts[1:], len(words)], strict=True):
        if first < last:
            norms = [word.norm for word in words[first:last] if word.shape != "MARK"]
            sentence = Sentence(first, last, is_terse(norms, reading.rules.language, not reading.terse))
            reading.sentences.append(sentence)
            reading.sentence_at += [sentence] * (last - first)


def _headline_length(reading: Reading) -> int:
    """How many words make a title in capitals that runs on, with no full stop, into prose. 0 if there is none."""
    written = (reading.text[word.start : word.end] for word in reading.words)
    length = next((n for n, text in enumerate(written) if text != text.upper()), 0)
    opening = reading.words[length] if length else None
    plain = sum(len(word.norm) > 3 and reading.rules.speller.knows(word.norm) for word in reading.words[:length])
    if reading.terse or opening is None or plain < 2:
        return 0
    quoted = (n for n in range(2, length) if reading.text[reading.words[n].start - 2 : reading.words[n].start] == ' "')
    if (start := next(quoted, None)) is not None:  # the prose is in quotes, and opens with an acronym
        return start
    if reading.text[opening.start].isupper():
        return length
    return length - 1 if reading.words[length - 1].norm == "a" else 0


def _ends_sentence(reading: Reading, before: list[Word], following: Word) -> bool:
    if not before:
        return True
    last, lexicon = before[-1], reading.rules.lexicon
    if last.expanded and last.end - last.start < len(last.norm):
        # The stop of an abbreviation also ends the sentence only if that sentence has said something.
        said = any(lexicon.has(word.norm, "STATUS", "ACTION") for word in before)
        opens = reading.text[following.start].isupper() and not lexicon.has(following.norm, "AUX")
        is_verdict = lexicon.has(last.norm, "STATUS") and not lexicon.has(last.norm, "SCALAR")  # "u/s", but not "hi"
        return said and opens and (is_verdict or not lexicon.has(last.norm, "ADJ", "POSITION", "NUMBERED"))
    if last.shape != "WORD" or len(last.norm) > 4 or lexicon.has(last.norm, "NOUN", "STATUS", "ACTION"):
        return True
    return _pysbd_splits(_stand_in(last), _stand_in(following))


def _breaks_line(reading: Reading, previous: Word, word: Word) -> bool:
    """Whether a line break here starts a new statement, as against a hard wrap."""
    text, lexicon = reading.text, reading.rules.lexicon
    breaks = text.count("\n", previous.end, word.start)
    if breaks != 1:
        return breaks > 1
    line = text[max(0, previous.end - _WRAPPED_LINE) : previous.end].rpartition("\n")[2]
    if text[word.start] in "-*•" or _ANSWERED.search(line):
        return True
    if previous.norm == "," or lexicon.has(previous.norm, "DET", "PREP", "AND", "AUX", "NOT"):
        return False
    if lexicon.has(word.norm, "AND", "AUX") or (lexicon.has(word.norm, "PREP") and not word.text.istitle()):
        return False
    if _is_whole_statement(reading, line) and not (text[word.start].islower() and lexicon.has(word.norm, *_CARRIES_ON)):
        return True
    if len(line) >= _WRAPPED_LINE:
        return False
    said = any(lexicon.has(norm, "STATUS", "ACTION") for norm in line.lower().split())
    return said and (not text[word.start].islower() or lexicon.has(word.norm, "ACTION"))


def _is_whole_statement(reading: Reading, line: str) -> bool:
    """Whether the line ends as "ran well", "not running" or "seal is worn" does, and so needs nothing more."""
    has, words = reading.rules.lexicon.has, line.lower().split()
    if len(words) < 2:
        return False
    before, last = words[-2:]
    if has(before, "FUNCTION") and has(last, "WELL", "BADLY", "GOOD"):
        return True
    if len(line) >= _WRAPPED_LINE:  # the other endings are too often cut from a longer phrase
        return False
    if has(last, "FUNCTION"):
        return has(before, "NOT")
    return has(last, "STATUS") and not has(last, "SCALAR", "NOUN") and has(before, "PART", "BE", "NOT")
