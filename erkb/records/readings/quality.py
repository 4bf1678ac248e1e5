"""Whether a historian vouches for a reading."""

import re
from collections import Counter
from collections.abc import Collection
from typing import Literal
from unicodedata import normalize

from erkb.core.names import name_key, name_words
from erkb.records.readings.headings import Role
from erkb.records.readings.rules import ReadingRules

# "unclear" is a mark in a quality column that says neither; "other" is a status that is not about quality.
Verdict = Literal["good", "bad", "unclear", "other"]
_CODE = re.compile(r"(-?\d{1,12}(?:[.,]\d+)?(?:e\+?\d\d?)?)|0x([0-9a-f]{1,8})", re.IGNORECASE)
_OPC_UA_UNCERTAIN = 0x4000_0000  # OPC UA's codes from here up are uncertain or bad
_OPC_DA_GOOD = 192  # its other codes also fit in a byte
_MOST_STATUS_CODES = 16  # a status column with more numbers than this holds something else


def verdicts(marks: Collection[str], role: Role | None, rules: ReadingRules) -> dict[str, Verdict]:
    """The meaning of each of a column's marks. They are judged together, since a code's meaning depends on the rest."""
    codes = {mark: code for mark in marks if (code := _code(mark)) is not None}
    if role in ("good_flag", "bad_flag"):
        found = {mark: _flag(mark, codes.get(mark), role == "good_flag", rules) for mark in marks}
    else:
        found = {mark: _word(mark, role == "status", rules) for mark in marks}
        if role == "quality" or len(codes) <= _MOST_STATUS_CODES:
            meanings = _codes(set(codes.values()), rules)
            found |= {mark: meanings.get(code) for mark, code in codes.items()}
    unknown: Verdict = "other" if role == "status" else "unclear"
    return {mark: verdict or unknown for mark, verdict in found.items()} | {"": "good"}


def looks_like_quality(marks: Counter[str], rules: ReadingRules, may_be_codes: bool) -> bool:
    """Whether a column with an unknown heading marks some readings as bad. Remarks such as "bad noise" do not."""
    codes = {mark: code for mark in marks if (code := _code(mark)) is not None}
    if codes and len(codes) == len(marks):
        is_mostly_good = 2 * sum(marks[mark] for mark in codes if codes[mark] == _OPC_DA_GOOD) >= marks.total()
        is_opc = is_mostly_good and all(0 <= code <= 255 for code in codes.values())
        return may_be_codes and is_opc and "bad" in verdicts(marks, "status", rules).values()
    listed = set(map(name_key, (*rules.quality.good, *rules.quality.bad)))
    plain = [_word(mark, True, rules) for mark in marks if name_key(mark) in listed or " " not in mark]
    return "bad" in plain and 2 * sum(map(bool, plain)) >= len(marks)


def _code(mark: str) -> int | None:
    if (found := _CODE.fullmatch(mark)) is None:
        return None
    number = float(found[1].replace(",", ".") if found[1] else int(found[2], 16))
    return int(number) if number.is_integer() else None


def _flag(mark: str, code: int | None, set_is_good: bool, rules: ReadingRules) -> Verdict | None:
    if code is None and mark.lower() not in rules.on | rules.off:
        return _word(mark, False, rules)
    if mark.lower() in rules.healthy | rules.faulty:
        return "good" if mark.lower() in rules.healthy else None
    is_set = code != 0 if code is not None else mark.lower() in rules.on
    return "good" if is_set == set_is_good else "bad"


def _word(mark: str, is_status: bool, rules: ReadingRules) -> Verdict | None:
    def spaced(text: str) -> str:
        return f" {' '.join(word for word in name_words(normalize('NFKC', text)) if not word.isdigit())} "

    text = spaced(mark)
    is_good = any(text.startswith(spaced(word)) for word in rules.quality.good)
    if is_status and not is_good and mark.lower() in rules.on | rules.off:  # the machine's status
        return None
    if any(spaced(word) in text for word in rules.quality.bad):
        return "bad"
    return "good" if is_good else None


def _codes(codes: set[int], rules: ReadingRules) -> dict[int, Verdict]:
    """0 is bad in OPC DA, and good in OPC UA and PI. It stays unknown unless the rules or the other codes settle it."""
    good, bad = codes & rules.quality.good_codes, codes & rules.quality.bad_codes
    if not good and any(code < -1 or code >= _OPC_UA_UNCERTAIN for code in codes):
        good = {code for code in codes - bad if code == 0}
        bad = codes - good
    elif good:
        bad = codes - good
    return {code: "bad" if code in bad else "good" for code in good | bad}
