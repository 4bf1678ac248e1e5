"""Noun groups: a run of nouns with their adjectives, numbers and tags becomes one NP chunk."""

from erkb.text.chunks.known_phrases import interned
from erkb.text.reading import Chunk, Reading
from erkb.text.rules.patterns import Atom

_MEMBER = Atom.parse("|".join(f"{name}.!STATUS.!ACTION.!CUE" for name in ("NOUN", "ADJ", "TAG", "NUM", "POSITION")))
_HEAD = Atom.parse("NOUN.!POSITION.!NUMBERED.!LIGHT")
_PHYSICAL = Atom.parse("PART|ASSET|SUBSTANCE|PARAMETER")
_NOT_PHYSICAL = Atom.parse("PERSON|ABSTRACT|EVENT|OUTCOME|PARTITIVE|EVIDENCE|LIGHT|UNIT")
_NAMES = Atom.parse("NOUN.!NUMBERED.!POSITION|TAG")
_SHED = frozenset({"NOUN", "ADJ", "TAG", "NUM", "POSITION"})


def group_nouns(reading: Reading, chunks: list[Chunk]) -> list[Chunk]:
    grouped: list[Chunk] = []
    run: list[Chunk] = []
    for chunk in chunks:
        if _MEMBER[chunk.features]:
            run.append(chunk)
            continue
        if run:
            grouped.append(_group(reading, run))
            run = []
        grouped.append(chunk)
    return grouped  # the line ends in STOP, so no run is left


def _group(reading: Reading, run: list[Chunk]) -> Chunk:
    head = _head(run)
    features = set(head.features - _SHED)
    if not _NAMES[head.features] or ("TAG" in head.features and any("NUMBERED" in part.features for part in run)):
        features |= {"ADJS"} | (head.features & {"NUM", "POSITION"})
    else:
        features |= {"NP", "THING"} if _is_thing(reading, head) else {"NP"}
        features |= {"TAG"} & head.features
        if any("ASSET" in part.features or "PART" in part.features for part in run):
            features.add("NAMED")
    reading.unknown_words += [
        reading.norms[part.first]
        for part in run
        if "UNKNOWN" in part.features and not reading.words[part.first].meaning and len(reading.norms[part.first]) > 2
    ]
    return Chunk(run[0].first, run[-1].last, interned(frozenset(features)), head.terms, tuple(run), head)


def _head(run: list[Chunk]) -> Chunk:
    """The last noun. Work orders trail off into notes and names, so there the last known thing is trusted more."""
    nouns = [part for part in run if _HEAD[part.features]]
    if nouns and "TERSE" in run[0].features:
        known = [part for part in nouns if _PHYSICAL[part.features]]
        trailing = nouns[nouns.index(known[-1]) + 1 :] if known else []
        if known and not any("EVENT" in part.features for part in trailing):
            return known[-1]
    fallback = [part for part in run if "NOUN" in part.features and "POSITION" not in part.features]
    tags = [part for part in run if "TAG" in part.features]
    return (nouns or [part for part in fallback if "NUMBERED" not in part.features] or tags or run)[-1]


def _is_thing(reading: Reading, head: Chunk) -> bool:
    """The vocabulary is open: an unlisted noun is a thing unless its ending says that it is an abstraction."""
    if _PHYSICAL[head.features]:
        return True
    if _NOT_PHYSICAL[head.features]:
        return False
    name = reading.norms[head.last - 1].removesuffix("s")
    return "TERSE" in head.features or not name.endswith(reading.rules.language.abstract_suffixes)
