"""Numbers that are more than digits and a point: "95,5", "1 250", "½" and "1 1/2".

Each could also be a list, a name or a date ("pumps 1,2", "pump 1 250 kPa", "3/4"), so the words beside it decide.
"""

import re
import unicodedata
from collections.abc import Iterator

from erkb.text.rules.lexicon import Lexicon
from erkb.text.tokens import Word

_SIGNS = "¼½¾⅓⅔⅛⅜⅝⅞"
_HINT = re.compile(rf"[\d{_SIGNS}](?:[, \u00a0\u2009\u202f/⁄]\d|(?<=[{_SIGNS}]))")
_NUMERAL = re.compile(
    rf"""(?<![\w./⁄:#])(?<!\d,)(?<![^\W\d]-)
      (?: (?:(?P<whole>\d{{1,3}})(?:[ -]|(?=[{_SIGNS}])))?(?P<fraction>[{_SIGNS}]|\d\d?[/⁄](?:16|32|64|[2348]))
        | (?P<grouped>[1-9]\d{{0,2}}(?:[ \u00a0\u2009\u202f]\d{{3}}){{1,3}}(?:[.,]\d{{1,2}})?)
        | (?P<comma>0,\d{{1,6}}|(?:\d{{1,3}}(?:\.\d{{3}}){{1,3}}|\d{{1,9}}),\d{{1,2}})
      )(?![.,/]?\d)""",
    re.VERBOSE,
)
_RANGE_START = re.compile(r"(?<![\w./-])\d+(?:\.\d+)?-$")
_NEXT_WORD = re.compile(r"(?:(?:[-–]| to | and )\d[\d.,/]*)?[ -]?(°|%|[^\W\d_]+)(\d?/[^\W\d_]+| / ?[^\W\d_]+)?")
_LAST_WORD = re.compile(r"([^\W\d_]+)\.?( (?:of|is|was|at)| ?[:=,-])? *$")
_CONTEXT = 30  # characters


def numerals_in(text: str, lexicon: Lexicon) -> Iterator[Word]:
    """Each such number as one word, whose `norm` is its value in plain digits."""
    position = 0 if _HINT.search(text) else len(text)
    while found := _NUMERAL.search(text, position):
        before = text[max(0, found.start() - _CONTEXT) : found.start()].lower()
        after = text[found.end() : found.end() + _CONTEXT].lower()
        value = _value(found, before, after, lexicon)
        if value is None:
            position = found.start() + 1
            continue
        if low := _RANGE_START.search(before):  # the "3-" of "3-4,5 mm/s"
            start = found.start() - len(low.group())
            if start >= position:
                yield Word(low.group()[:-1], low.group()[:-1], start, found.start() - 1, "NUM")
        yield Word(found.group(), value, found.start(), found.end(), "NUM")
        position = found.end()


def _value(found: re.Match[str], before: str, after: str, lexicon: Lexicon) -> str | None:
    last, following = _LAST_WORD.search(before), _NEXT_WORD.match(after)
    previous = last[1] if last else ""
    has_unit = following is not None and _is_unit(following, lexicon)
    is_reading = previous in ("max", "min") or lexicon.has(previous, "LIMIT", "PARAMETER", "MEASURABLE")
    if found["comma"]:
        return found["comma"].replace(".", "").replace(",", ".") if has_unit or is_reading else None

    # Straight after a noun, a whole number says which one it is: "pump 2 150 psi".
    after_noun = last is not None and not last[2] and not is_reading and _takes_number(previous, lexicon)
    if found["grouped"]:
        is_sure = " " not in found["grouped"] or (not after_noun and (has_unit or lexicon.has(previous, "LIMIT")))
        return re.sub(r"\s", "", found["grouped"]).replace(",", ".") if is_sure else None

    if found["fraction"] in _SIGNS:
        part = unicodedata.numeric(found["fraction"])
    else:
        above, below = map(int, re.split("[/⁄]", found["fraction"]))
        if not 0 < above < below or not has_unit or following is None or lexicon.has(following[1], "LETTER"):
            return None
        if after_noun and lexicon.has(following[1], "TIME_UNIT"):  # "unit 1/2 day tank"
            return None
        part = above / below
    if found["whole"] and after_noun and " " in found.group():
        return None
    return str(int(found["whole"] or 0) + part)


def _takes_number(word: str, lexicon: Lexicon) -> bool:
    """An unknown word may well be a name."""
    return (word,) not in lexicon.senses or lexicon.has(word, "PART", "NUMBERED")


def _is_unit(following: re.Match[str], lexicon: Lexicon) -> bool:
    whole = following[1] + (following[2] or "").replace(" ", "")
    keys = ((following[1],), (whole,), tuple(whole.partition("/")))
    return any("UNIT" in term.classes for key in keys for term in lexicon.senses.get(key, ()))
