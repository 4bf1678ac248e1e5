"""Which word of a register's description says what the asset is. A make, a size or a place may follow it."""

from collections.abc import Callable, Sequence

from erkb.text.rules.schema import NameRules
from erkb.text.rules.spelling import english

_LONGEST_CODE = 4  # letters, as in a maker's "CVHF"
_COMMON_WORDS = 10_000  # by rank; none of these is a code
_BREAKS = (",", "for", "on", "at", "in", "to", "from")


def noun_in(words: Sequence[str], naming: NameRules, is_part: Callable[[str], bool]) -> int | None:
    """Where the noun stands, if it can be told. `words` are singular and spelt out, with designators and commas."""

    def is_noun(at: int) -> bool:
        word = words[at]
        if word in naming.makes and at > 1 and words[at - 1].isdigit() and words[at - 2] in naming.equipment:
            return False
        is_listed = word in naming.equipment or word in naming.other_assets or word in naming.instruments
        return is_listed or is_part(word)

    end = next((at for at, word in enumerate(words) if word in _BREAKS and any(map(is_noun, range(at)))), len(words))
    plain = [at for at in range(end) if words[at].isalpha() and len(words[at]) > 1]
    plain = [at for at in plain if words[at] not in naming.labels | naming.unit_labels or _is_last(words, at)]
    if len(plain) > 2 and words[plain[-1]] in naming.places:  # "MCC 1 pump house"
        del plain[-2:]
    while len(plain) > 1 and words[plain[-1]] in naming.trailing:
        plain.pop()
    if not plain:
        return None
    last = plain[-1]
    for at in plain if words[last] != "valve" else ():  # an instrument is followed by what it is fitted to
        if words[at] in naming.instruments and not naming.measured.isdisjoint(words[max(0, at - 1) : at + 2]):
            return at
    for at in plain[:2] if words[last] in naming.served else ():
        if words[at] in naming.fittings | naming.instruments:
            return at
    nouns = list(filter(is_noun, plain))
    if not nouns or nouns[-1] == last:
        return last
    # An unknown last word may be the noun ("turbine pedestal"), unless a code or a number shows it to be an addition.
    has_number = any(not word.isalpha() for word in words[nouns[-1] : last]) or any(map(_is_size, words[last:end]))
    return nouns[-1] if has_number or _is_code(words[last], naming) else last


def _is_code(word: str, naming: NameRules) -> bool:
    if len(word) > _LONGEST_CODE or any(word in short for short in naming.same_words.values()):
        return False
    return len(word) == 2 or english().get(word, _COMMON_WORDS) >= _COMMON_WORDS


def _is_last(words: Sequence[str], at: int) -> bool:
    """A "cell" or a "unit" with no designator after it is a noun."""
    return at + 1 == len(words) or (words[at + 1].isalpha() and len(words[at + 1]) > 1)


def _is_size(word: str) -> bool:
    return len(word) > 3 and word[0].isdigit() and word[-1].isalpha()
