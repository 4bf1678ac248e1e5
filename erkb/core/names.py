"""Comparing names as people vary them."""

import re


def squashed(name: str) -> str:
    """A name without case, spaces or punctuation."""
    return re.sub(r"[\W_]+", "", name.lower())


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
