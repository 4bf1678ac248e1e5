"""Acronyms that a text defines, as in "High Pressure Coolant Injection (HPCI)" or "HPCI [High Pressure ...]"."""

from erkb.text.tokens import Word

_CLOSERS = {"(": ")", "[": "]"}
_MAX_LETTERS = 8


def define_acronyms(words: list[Word]) -> None:
    """Give each use of a defined acronym its meaning, except in the definition itself."""
    meanings: dict[str, str] = {}
    defining: set[int] = set()
    for i, word in enumerate(words):
        if word.norm in _CLOSERS and (definition := _definition_at(words, i)):
            at, long = definition
            meanings.setdefault(_letters(words[at]), " ".join(part.text for part in long))
            defining.add(at)
    if meanings:
        for i, word in enumerate(words):
            if i not in defining:
                word.meaning = meanings.get(_letters(word))


def _letters(word: Word) -> str:
    letters = word.text.removesuffix("s")
    return letters if letters.isalpha() and letters.isupper() and 2 <= len(letters) <= _MAX_LETTERS else ""


def _definition_at(words: list[Word], bracket: int) -> tuple[int, list[Word]] | None:
    window = words[bracket + 1 : bracket + 2 + 2 * _MAX_LETTERS]
    close = next((n for n, word in enumerate(window) if word.norm == _CLOSERS[words[bracket].norm]), 0)
    if close == 1 and (letters := _letters(window[0])):
        long = _spelling_out(letters, words[max(0, bracket - len(letters) - 2) : bracket])
        return (bracket + 1, long) if long else None
    if close > 1 and bracket and (letters := _letters(words[bracket - 1])):
        return (bracket - 1, window[:close]) if _spelling_out(letters, window[:close]) else None
    return None


def _spelling_out(letters: str, before: list[Word]) -> list[Word]:
    """The shortest run of final words that holds the letters in order and starts with the first one."""
    for start in range(len(before) - 2, -1, -1):
        run = before[start:]
        if run[0].shape != "WORD":
            break
        initials, rest = iter(letters.lower()), iter("".join(word.norm for word in run))
        long_words_counted = all(word.norm[0] in initials for word in run if len(word.norm) > 3)
        if run[0].norm[0] == letters[0].lower() and long_words_counted and all(c in rest for c in letters.lower()):
            return run
    return []
