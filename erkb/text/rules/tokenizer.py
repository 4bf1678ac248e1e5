"""Cutting text into words, keeping tags, numbers and shorthand such as `u/s` whole."""

import re
from collections.abc import Iterator

from erkb.text.rules.lexicon import Key, Lexicon
from erkb.text.rules.numerals import numerals_in
from erkb.text.tokens import Word

_RUN = re.compile(
    r"""(?P<TAG><\w{1,12}>)
      | (?P<DATE>(?:\d{4}-\d\d-\d\d|\d\d?/\d\d?/(?:\d{4}|\d\d))(?![\w/-]))
      | (?P<CLOCK>\d\d?:\d\d(?::\d\d)?(?!\d))
      | (?P<NUM>(?:\d{1,3}(?:,\d{3})+|\d+|(?<![\w.])(?=\.\d))(?:\.\d+)?(?!\w|[-/.]\w))
      | (?P<WORD>°?[^\W_]+(?:(?:[-/'’;`.&_]|(?<=[a-z])-\r?\n[ \t]*(?=[a-z]))[^\W_]+){0,12})
      | (?P<MARK>\.{2,}|--+|[?!]+|\S)""",
    re.VERBOSE,
)
_PIECE = re.compile(r"°?[^\W_]+")
_APOSTROPHES = str.maketrans("’;`", "'''")
_NUMBER = r"\d+(?:\.\d+)?"
_MEASURE = re.compile(rf"({_NUMBER})(?:(-)({_NUMBER}))?-?([^\W\d_].*)?")
_INITIALS = re.compile(r"[a-z](?:[/&.][a-z])+")
_NUMBERED = re.compile(r"([a-z]{2,})[-.]?(\d\d?)")


class Tokenizer:
    def __init__(self, lexicon: Lexicon, abbreviations: set[str]) -> None:
        self._lexicon, self._abbreviations = lexicon, abbreviations

    def words(self, text: str) -> list[Word]:
        words: list[Word] = []
        position = 0
        for numeral in numerals_in(text, self._lexicon):
            words += [*self._between(text, position, numeral.start), numeral]
            position = numeral.end
        return words + self._between(text, position, len(text))

    def _between(self, text: str, first: int, last: int) -> list[Word]:
        words: list[Word] = []
        for run in _RUN.finditer(text, first, last):
            raw, start = run.group(), run.start()
            if run.lastgroup != "WORD" or raw.isalpha():
                words.append(Word(raw, raw.lower(), start, run.end(), run.lastgroup or "MARK"))
            elif any(map(str.isdigit, raw)):
                words += self._with_digits(raw, start, text[run.end() : run.end() + 12])
            else:
                words += self._compound(raw, start)
        return words

    def key(self, name: str) -> Key:
        """How a name looks to the lexicon."""
        return tuple(word.norm for word in self.words(name) if word.norm not in "'\"‘’“”")

    def _with_digits(self, raw: str, start: int, following: str) -> list[Word]:
        """A measure ("10psi", "5-7mm") or numbered item ("pos7") comes apart. All else is a tag, and stays whole."""
        norm = raw.lower()
        if len(norm) != len(raw) or norm in self._lexicon.words or norm in self._abbreviations:
            return [Word(raw, norm, start, start + len(raw), "TAG")]
        if (measure := _MEASURE.fullmatch(norm)) and self._is_measure(measure, following):
            return _groups(measure, raw, start, ("NUM", "MARK", "NUM", "WORD"))
        if (numbered := _NUMBERED.fullmatch(norm)) and self._lexicon.has(numbered[1], "NUMBERED"):
            return _groups(numbered, raw, start, ("WORD", "NUM"))
        if parts := self._split_at_word(raw):
            return [word for offset, part in parts for word in self._shifted(part, start + offset)]
        return [Word(raw, norm, start, start + len(raw), "TAG")]

    def _is_measure(self, measure: re.Match[str], following: str) -> bool:
        if not (unit := measure[4]):
            next_word = re.match(r" ?([^\W\d]+|%|°)", following.lower())  # "40-45 psi" is a range, "rod 14-55" a tag
            if not measure[2] or next_word is None:
                return False
            if len(letter := next_word[1]) == 1 and letter.isalpha():  # "85-90 C", but "breaker 52-1 C"
                return 10 <= float(measure[1]) < float(measure[3]) and (
                    letter == "a" or self._lexicon.has(letter, "UNIT")
                )
            return self._lexicon.has(next_word[1], "UNIT")
        if len(unit) == 1:  # "95C" is a temperature, "2C" a pump
            return float(measure[1]) >= 10 and self._lexicon.has(unit, "UNIT")
        return self._lexicon.has(unit, "UNIT")

    def _split_at_word(self, raw: str) -> list[tuple[int, str]]:
        """Free a word typed against a tag, as in "SHD24-REPLACE", and two tags with a slash or stop between."""
        for mark in re.finditer(r"[-/.&;'’]", raw):
            left, right = raw[: mark.start()], raw[mark.end() :]
            sides = (re.split(r"\W", left)[-1].lower(), re.split(r"\W", right)[0].lower())
            worded = any(len(side) > 3 and self._lexicon.has(side, "STATUS", "ACTION") for side in sides)
            whole = any(side.lower() in self._lexicon.words and len(side) > 3 for side in (left, right))
            if worded or mark.group() in "&;'’" or (whole and (mark.group() != "-" or not raw.isupper())):
                return [(0, left), (mark.start(), mark.group()), (mark.end(), right)]
        return []

    def _shifted(self, text: str, offset: int) -> Iterator[Word]:
        for word in self.words(text):
            word.start += offset
            word.end += offset
            yield word

    def _compound(self, raw: str, start: int) -> Iterator[Word]:
        """Take the longest known run of pieces each time, so "C/OUT-MECH" is "c/out" and "mech"."""
        pieces = list(_PIECE.finditer(raw))
        i = 0
        while i < len(pieces):
            begin = pieces[i].start()
            gap = raw[pieces[i - 1].end() : begin] if i else ""
            j, norm = self._longest_known(raw, pieces, i)
            if gap and gap[0] not in "-_'’`":
                yield Word(gap, gap, start + begin - 1, start + begin, "MARK")
            written = raw[begin : pieces[j].end()]
            if not (norm == "s" and gap and gap in "'’`"):  # a possessive adds nothing
                word = Word(written, norm, start + begin, start + pieces[j].end(), hyphenated=gap[:1] == "-")
                if norm != written.lower():
                    word.text, word.expanded = norm, True
                yield word
            i = j + 1

    def _longest_known(self, raw: str, pieces: list[re.Match[str]], i: int) -> tuple[int, str]:
        for j in range(len(pieces) - 1, i, -1):
            norm = raw[pieces[i].start() : pieces[j].end()].lower().translate(_APOSTROPHES)
            if norm in self._abbreviations or norm in self._lexicon.words or _INITIALS.fullmatch(norm):
                return j, norm
            joined = re.sub(r"-\s*", "", norm)
            if j == i + 1 and ("\n" in norm or self._lexicon.has(pieces[i].group().lower(), "PREFIX")):
                spaced = (pieces[i].group().lower(), pieces[j].group().lower())
                if joined in self._lexicon.words and spaced not in self._lexicon.senses:
                    return j, joined
        return i, pieces[i].group().lower()


def _groups(match: re.Match[str], raw: str, start: int, shapes: tuple[str, ...]) -> list[Word]:
    spans = [(match.span(n), shape) for n, shape in enumerate(shapes, 1) if match[n]]
    return [Word(raw[a:b], match.string[a:b], start + a, start + b, shape) for (a, b), shape in spans]
