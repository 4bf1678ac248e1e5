"""A user's patterns in the format of spaCy's EntityRuler, read as vocabulary.

Each is spelt out into the phrases that it matches, so that spelling, shorthand and grammar treat it as any noun.
"""

import json
import re
from collections.abc import Iterator
from itertools import product
from typing import Any

from pydantic import RootModel

from erkb.core.errors import choices
from erkb.core.rule_files import Origin, RuleFiles
from erkb.text.rules.schema import Class, Words

_KEYS = ("label", "pattern", "id")
_WORDING = ("LOWER", "TEXT", "ORTH", "NORM", "LEMMA")
_MOST_PHRASES = 1000  # from one pattern
_REPEATS = re.compile(r"\{(\d?)(,?)(\d?)\}")
_WORD = re.compile(r"[^\W_]+([-/.&'][^\W_]+)*")
_EXAMPLE = '{"label": "PART", "pattern": "snifter valve"}'


class _Labels(RootModel[dict[str, tuple[Class, ...]]]):
    """The classes that each label stands for."""


def entity_words(files: RuleFiles) -> Iterator[tuple[Words, Origin]]:
    labels = files.settings("entity_labels", _Labels).root
    seen: set[tuple[str, tuple[str, ...]]] = set()
    for line, origin in files.entity_patterns:
        entry = _entry(line, origin)
        if entry["label"] not in labels:
            remedy = f'use {choices(entry["label"], labels)}, or give its classes under "entity_labels" in a rule file.'
            raise origin.error(f'the label "{entry["label"]}" stands for no class.', remedy)
        if classes := labels[entry["label"]]:
            nouns = [phrase for phrase in _phrases(entry["pattern"], origin) if (phrase, classes) not in seen]
            seen.update((phrase, classes) for phrase in nouns)
            yield Words(id=f"{origin.file.stem}.{origin.line}", classes=classes, nouns=tuple(nouns)), origin


def _entry(line: str, origin: Origin) -> dict[str, Any]:
    remedy = f"write one pattern on each line, such as {_EXAMPLE}."
    try:
        entry = json.loads(line)
    except (ValueError, RecursionError) as error:
        raise origin.error(f"it is not valid JSON: {getattr(error, 'msg', error)}.", remedy) from None
    if not isinstance(entry, dict):
        raise origin.error("it is not a JSON object.", remedy)
    if unknown := [key for key in entry if key not in _KEYS]:
        raise origin.error(f'"{unknown[0]}" is not a key of a pattern.', f"use {choices(unknown[0], _KEYS)}.")
    if not isinstance(entry.get("label"), str):
        raise origin.error('it needs a "label" that is text.', remedy)
    if not isinstance(entry.get("pattern"), str | list):
        raise origin.error('it needs a "pattern" that is a phrase or a list of tokens.', remedy)
    return entry


def _phrases(pattern: str | list[Any], origin: Origin) -> list[str]:
    slots = [[pattern]] if isinstance(pattern, str) else [o for token in pattern for o in _slots(token, origin)]
    count = 1
    for options in slots:
        if (count := count * len(options)) > _MOST_PHRASES:
            raise origin.error(f"the pattern allows over {_MOST_PHRASES:,} phrases.", "split it into several.")
    # spaCy makes a token of the hyphen in "o-ring".
    joined = (re.sub(r" ?([-/]) ?", r"\1", " ".join(" ".join(words).lower().split())) for words in product(*slots))
    phrases = [phrase for phrase in dict.fromkeys(joined) if phrase]
    if not phrases:
        raise origin.error("the pattern has no words.", f"give it some, as in {_EXAMPLE}.")
    for word in (word for phrase in phrases for word in phrase.split() if not _WORD.fullmatch(word)):
        remedy = "leave it out; only - / . & and ' can be used, and only inside a word."
        raise origin.error(f'"{word}" has punctuation that cannot be part of a name.', remedy)
    return phrases


def _slots(token: Any, origin: Origin) -> list[list[str]]:
    """For each time that the token may stand, the words that it allows, with "" if it may be left out."""
    if not isinstance(token, dict):
        raise origin.error(f"the token {json.dumps(token)} is not an object.", 'write it as {"LOWER": "valve"}.')
    tests = {key.upper(): value for key, value in token.items()}
    least, most = _repeats(tests.pop("OP", "1"), origin)
    remedy = f'give each token its words with one of {", ".join(_WORDING)}, such as {{"LOWER": "valve"}}.'
    if unsupported := [key for key in tests if key not in _WORDING]:
        raise origin.error(f'the token attribute "{unsupported[0]}" is not supported.', remedy)
    if len(tests) != 1:
        raise origin.error(f"the token {json.dumps(token)} does not give its words once.", remedy)
    (value,) = tests.values()
    words = value["IN"] if isinstance(value, dict) and list(value) == ["IN"] else [value]
    if not isinstance(words, list) or not words or not all(isinstance(word, str) and word.strip() for word in words):
        raise origin.error(f"the value {json.dumps(value)} is not supported.", 'give a word, or {"IN": [words]}.')
    return [words] * least + [[*words, ""]] * (most - least)


def _repeats(operator: Any, origin: Origin) -> tuple[int, int]:
    if operator in ("1", "?"):
        return int(operator == "1"), 1
    if isinstance(operator, str) and (match := _REPEATS.fullmatch(operator)):
        least, comma, most = match.groups()
        if least and not comma and not most:
            return int(least), int(least)
        if comma and most and int(least or 0) <= int(most):
            return int(least or 0), int(most)
    remedy = 'use "?", or a count of up to 9 such as "{2}" or "{1,3}".'
    raise origin.error(f"the operator {json.dumps(operator)} is not supported.", remedy)
