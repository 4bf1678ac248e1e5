"""A word and a sentence, as every later step sees them."""

import re
from dataclasses import dataclass

DAY_AND_MONTH = re.compile(r"([0-3]?\d)/([0-3]?\d)")  # in either order


@dataclass(slots=True)
class Word:
    """`text` is the word as read and `norm` its lower case. The words of one expansion share their offsets."""

    text: str
    norm: str
    start: int
    end: int
    shape: str = "WORD"  # or TAG, NUM, DATE, CLOCK, MARK
    hyphenated: bool = False  # joined to the word before
    expanded: bool = False
    meaning: str | None = None  # of an acronym that the text defines


@dataclass(frozen=True, slots=True)
class Sentence:
    """Words `first` up to `last`. It is `terse` when written as a work order is, and not as prose."""

    first: int
    last: int
    terse: bool
