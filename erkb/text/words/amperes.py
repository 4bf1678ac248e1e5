"""The letter A after a number: amperes in "current 62 A", but a name in "pump 11A"."""

import re

from erkb.text.rules.rulebook import Rulebook
from erkb.text.tokens import Word

_REACH = 16  # words after the one that speaks of current
_JOINED = re.compile(r"(?:(\d+(?:\.\d+)?)-)?(\d+(?:\.\d+)?)a")


def read_amperes(words: list[Word], rules: Rulebook) -> list[Word]:
    """The same words, with each A that is a unit read as "amps"."""
    result: list[Word] = []
    reach = 0
    for i, word in enumerate(words):
        following = words[i + 1].norm if i + 1 < len(words) else ""
        if word.norm in rules.language.current_words:
            is_adjective = rules.lexicon.has(following, "ABSTRACT") and not rules.lexicon.has(following, "LIMIT")
            reach = reach if is_adjective else i + _REACH  # "current status"
        elif i < reach and (joined := _JOINED.fullmatch(word.norm)):
            if _is_amount(words[i - 1].norm, following, rules):
                result += _taken_apart(word, joined)
                continue
        elif i < reach and word.norm == "a" and words[i - 1].shape == "NUM":
            is_article = word.text == "a" and following.isalpha()
            if not is_article and _is_amount(words[i - 2].norm, following, rules):
                word.norm = "amps"
        result.append(word)
    return result


def _is_amount(before: str, after: str, rules: Rulebook) -> bool:
    has = rules.lexicon.has
    if before in rules.language.current_words or has(before, "LIMIT"):
        return not has(after, "PART") or has(after, "NUMBERED", "LIMIT")
    names_it = before in ("on", "in", "for") or has(before, "PART", "NUMBERED")
    return not names_it and not has(after, "PART", "AUX", "STATUS")


def _taken_apart(word: Word, joined: re.Match[str]) -> list[Word]:
    numbers = [
        Word(joined[n], joined[n], word.start + joined.start(n), word.start + joined.end(n), "NUM")
        for n in (1, 2)
        if joined[n]
    ]
    if joined[1]:
        numbers.insert(1, Word("-", "-", numbers[0].end, numbers[1].start, "MARK"))
    return [*numbers, Word(word.text[-1], "amps", word.end - 1, word.end)]
