"""Designators: the unit, train letter and number that tell one asset from its siblings."""

import re
from dataclasses import dataclass

from erkb.text.reading import Reading
from erkb.text.tokens import DAY_AND_MONTH

_CODE = re.compile(r"[a-z]?-?\d{1,4}(?:[-.]\d{1,4})?(?:-?[a-z]{1,2}\d?(?:-[a-z]{1,2})?)?|[a-z]")
_ATOM = re.compile(r"\d+(?:[-.]\d+)*|[a-z]+")
_JOINS = frozenset({"and", "&", "/", ",", "or", "nor", "+"})


@dataclass(frozen=True, slots=True)
class Designator:
    numbers: frozenset[str] = frozenset()
    letters: frozenset[str] = frozenset()
    units: frozenset[str] = frozenset()

    @classmethod
    def of(cls, code: str, is_unit: bool = False) -> "Designator":
        """From a code such as "1A" or "02"."""
        atoms = _ATOM.findall(code.lower())
        numbers = frozenset(re.sub(r"\b0+(?=\d)", "", atom).replace("-", ".") for atom in atoms if atom[0].isdigit())
        letters = frozenset(atom for atom in atoms if atom.isalpha())
        return cls(units=numbers, letters=letters) if is_unit else cls(numbers, letters)

    def __or__(self, other: "Designator") -> "Designator":
        return Designator(self.numbers | other.numbers, self.letters | other.letters, self.units | other.units)

    @property
    def atoms(self) -> frozenset[str]:
        return self.numbers | self.letters | self.units

    def rules_out(self, asset: "Designator") -> bool:
        """Whether an asset cannot be the one that these words designate."""
        known = asset.numbers | asset.units
        if self.units and asset.units and self.units.isdisjoint(asset.units):
            return True
        if self.units and not asset.units and asset.letters and asset.numbers and self.units.isdisjoint(known):
            return all(len(number) == 1 for number in known)  # pump 1A is in unit 1
        if self.letters and asset.letters and not self.letters <= asset.letters:
            return True
        if self.numbers and (asset.numbers or (asset.units and self.letters)) and not self.numbers <= known:
            return True
        # "Pump 2" is not known to be pump B.
        return bool(
            (self.numbers or self.letters) and (asset.numbers or asset.letters) and not self.atoms & asset.atoms
        )


@dataclass(frozen=True, slots=True)
class DesignatorList:
    """Words `first` up to `last`, which give one designator, or several as in "A and B"."""

    first: int
    last: int
    options: tuple[Designator, ...]
    is_labelled: bool


def designators_in(reading: Reading, first: int, last: int) -> list[DesignatorList]:
    found: list[DesignatorList] = []
    at = first
    while at < last:
        if (one := _designator_at(reading, at, last)) is None:
            at += 1
            continue
        previous = found[-1] if found else None
        between = reading.norms[previous.last : at] if previous else []
        if previous and between and len(between) <= 2 and _JOINS.issuperset(between) and _alike(previous, one):
            options = one.options
            if previous.options[0].units and not options[0].units:  # "Units 1 and 2"
                options = tuple(Designator(units=option.numbers) for option in options)
            found[-1] = DesignatorList(previous.first, one.last, previous.options + options, previous.is_labelled)
        else:
            found.append(one)
        at = one.last
    return found


def _alike(a: DesignatorList, b: DesignatorList) -> bool:
    return bool(a.options[-1].letters) == bool(b.options[0].letters)


def _designator_at(reading: Reading, first: int, end: int) -> DesignatorList | None:
    naming, norms = reading.rules.naming, reading.norms
    at, is_unit = first, False
    while at < end - 1 and (label := norms[at].removesuffix("s")) in naming.labels | naming.unit_labels:
        is_unit = is_unit or label in naming.unit_labels
        at += 1
    is_labelled, word = at > first, reading.words[at]
    code = naming.numerals.get(word.norm, word.norm) if is_labelled else word.norm
    code = re.sub(r"^no\.?(?=\d)", "", code)
    if re.fullmatch(r"u\d", code):
        code, is_unit = code[1:], True
    if word.text.isupper() and _is_letter_pair(
        code, is_labelled and not reading.rules.lexicon.has(code, "NOUN", "PREP", "AUX")
    ):
        return DesignatorList(first, at + 1, (Designator(letters=frozenset({code})),), is_labelled)
    codes = re.split("[/&]", code)
    if not all(map(_CODE.fullmatch, codes)) or not _is_written_as_code(reading, at, end, is_labelled):
        return None
    options = [Designator.of(code, is_unit) for code in codes]
    inherited = [option if option.numbers else option | Designator(options[0].numbers) for option in options]  # 1A/B
    return DesignatorList(first, at + 1, tuple(inherited), is_labelled)


def _is_letter_pair(code: str, is_labelled: bool) -> bool:
    """As in "diesel AB" and "channel ZF"."""
    return len(code) == 2 and code.isalpha() and (is_labelled or code in ("ab", "cd"))


def _is_in_date(reading: Reading, at: int) -> bool:
    """The day or the year of "July 9, 2009", or the "6/1" that opens a log entry."""
    months, norms = reading.rules.language.months, reading.norms
    if DAY_AND_MONTH.fullmatch(norms[at]):
        return at == 0 or norms[at - 1] in (".", "on")
    return (at > 0 and norms[at - 1] in months) or (at > 2 and norms[at - 3] in months and len(norms[at]) == 4)


def _is_written_as_code(reading: Reading, at: int, end: int, is_labelled: bool) -> bool:
    """A number before a unit is a quantity, and a small "a" before a name is an article."""
    word, lexicon = reading.words[at], reading.rules.lexicon
    following = reading.norms[at + 1] if at + 1 < end else ""
    if word.shape in ("DATE", "CLOCK") or _is_in_date(reading, at):
        return False
    if word.shape == "NUM":
        is_measure = lexicon.has(following, "UNIT") and (len(following) > 1 or following == "v")
        return is_labelled or not (is_measure or following in ("of", "x", "times"))
    if word.norm == "v" and at and reading.words[at - 1].shape == "NUM":  # volts
        return False
    if word.norm == "a" and reading.text[word.start] == "a":
        is_quoted = reading.text[word.end : word.end + 1] in ("'", '"')
        return is_labelled or is_quoted or (reading.terse and not reading.rules.lexicon.has(following, "ADJ"))
    return word.norm not in ("i", "x", "s") or is_labelled
