"""Why a text was read as it was."""

from dataclasses import dataclass

from erkb.core.extraction import Span
from erkb.text.reading import Reading

_UNINFORMATIVE = frozenset({"TERSE", "PROSE", "SHORT", "AMBIGUOUS", "CAPITAL", "HYPHENATED", "BOUNDARY", "PROGRESSIVE"})


@dataclass(frozen=True)
class ReadChunk:
    """`entry` is the vocabulary entry that supplied its sense."""

    words: str
    classes: tuple[str, ...]
    entry: str | None


@dataclass(frozen=True)
class Step:
    rule: str
    words: tuple[Span, ...]
    pattern: str | None
    defined_at: str | None


def chunks_of(reading: Reading) -> list[ReadChunk]:
    chunks = sorted((c for c in (*reading.chunks, *reading.asides) if c.first < c.last), key=lambda chunk: chunk.first)
    return [
        ReadChunk(
            " ".join(reading.norms[chunk.first : chunk.last]),
            tuple(sorted(name for name in chunk.features - _UNINFORMATIVE if name.isupper() and name[:3] != "AS_")),
            chunk.term.entry.id if chunk.term and chunk.term.entry else None,
        )
        for chunk in chunks
    ]


def steps_of(reading: Reading) -> list[Step]:
    """The rules that fired, in order. The reading must have been made with tracing."""
    defined = {rule.id: (rule, origin) for rule, origin in reading.rules.rules}
    steps = []
    for firing in dict.fromkeys(reading.trace):
        rule, origin = defined.get(firing.rule, (None, None))
        place = f"{origin.file.name}, line {origin.line}" if origin else None
        steps.append(Step(firing.rule, firing.spans, getattr(rule, "pattern", None), place))
    return steps
