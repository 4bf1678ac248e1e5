"""Running the examples that rules carry. Square brackets mark the words that the rule must, or must not, act on."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from erkb.core.extraction import Span
from erkb.core.rule_files import Origin
from erkb.text.pipeline import TextReader
from erkb.text.rules.rulebook import Rulebook

_MARKED = re.compile(r"\[([^\[\]]+)\]")


@dataclass(frozen=True)
class Example:
    rule: str
    marked: str
    applies: bool
    origin: Origin


def examples_of(rules: Rulebook) -> Iterator[Example]:
    for rule, origin in rules.rules:
        yield from (Example(rule.id, text, True, origin) for text in rule.examples.applies)
        yield from (Example(rule.id, text, False, origin) for text in rule.examples.does_not_apply)


def problem_with(example: Example, reader: TextReader) -> str | None:
    """Why the example does not hold, or None if it does."""
    found = enumerate(_MARKED.finditer(example.marked))
    marks = [Span(mark[1], mark.start() - 2 * n, mark.end() - 2 * n - 2) for n, mark in found]
    if not marks:
        return "no words are marked with [square brackets]"
    (reading,) = reader.readings([_MARKED.sub(r"\1", example.marked)], tracing=True)
    acting = [f.rule for f in reading.trace if all(any(map(mark.overlaps, f.spans)) for mark in marks)]
    if (example.rule in acting) == example.applies:
        return None
    if not example.applies:
        return "the rule acts on the marked words, and should not"
    return f"the rule does not act on the marked words (rules that do: {', '.join(dict.fromkeys(acting)) or 'none'})"
