"""Comparing names as people vary them."""

import re


def squashed(name: str) -> str:
    """A name without case, spaces or punctuation."""
    return re.sub(r"[\W_]+", "", name.lower())


def name_key(name: str) -> str:
    """As `squashed`, but a separator between digits stays: 1.12 is not 11.2."""
    return re.sub(r"(?<!\d)\.|\.(?!\d)", "", re.sub(r"[\W_]+", ".", name.lower()))


def singular(word: str) -> str:
    """A guess from the ending."""
    if len(word) < 4 or not word.isalpha() or word[-1] != "s" or word.endswith(("ss", "us", "is")):
        return word
    if word.endswith("ies"):
        return word[:-3] + "y"
    return word[:-2] if word.endswith(("sses", "xes", "ches", "shes")) else word[:-1]


def name_words(name: str) -> tuple[str, ...]:
    """The singular, lower-case words of a name, which may be written in camelCase."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", name)
    return tuple(singular(word) for word in re.findall(r"[^\W_]+", spaced.lower()))


def tag_pieces(tag: str) -> list[str]:
    """A tag's runs of letters and of digits, in lower case and without leading zeros."""
    return [piece.lstrip("0") or "0" for piece in re.findall(r"\d+|[^\W\d_]+", tag.lower())]


def tag_key(tag: str) -> str:
    """As `name_key`, and without leading zeros: P-01A is p1a."""
    return name_key(".".join(tag_pieces(tag)))
