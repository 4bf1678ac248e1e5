"""What the regressions see. Each feature is a short text, so that weights and explanations can be read."""

from collections.abc import Sequence
from functools import lru_cache

from erkb.core.extraction import Relation
from erkb.text.reading import Chunk, Reading

# A chunk's kind is the first of these classes that it has.
_KINDS = (
    "STOP", "PRON", "PERSON", "ASSET", "PART", "PARAMETER", "SUBSTANCE", "TAG", "THING", "EVENT", "ABSTRACT", "NP",
    "GOOD", "BAD", "STATUS", "ACTION", "QUANTITY", "ADJS", "BE", "HAVE", "MODAL", "AUX", "NOT", "INF", "DET", "PREP",
    "CUE", "COMMA", "BOUNDARY", "AND", "ALSO", "LINK", "REPORT", "FUNCTION", "VERB",
)  # fmt: skip
_FORMS = ("ATTR", "NP", "NOUN", "ADJ", "ING", "PAST", "BASE", "PRESENT")
_LITTLE_WORDS = frozenset(
    {"BE", "HAVE", "MODAL", "AUX", "NOT", "INF", "PREP", "CUE", "COMMA", "BOUNDARY", "AND", "LINK"}
)
_LONGEST_PATH = 5  # chunks between two, for the whole path to be a feature
_LONGEST_EVENT = 10  # chunks of a cause or an effect that are looked at
_EDGE = "STOP"


@lru_cache(maxsize=20_000)
def _kind_and_form(classes: frozenset[str]) -> tuple[str, str]:
    kind = next((name for name in _KINDS if name in classes), "OTHER")
    return ("PART" if kind == "ASSET" else kind), next((name for name in _FORMS if name in classes), "")


class Line:
    """A reading's chunks as the features name them: by `words`, `kinds` and `forms`."""

    def __init__(self, reading: Reading) -> None:
        self.reading, self.chunks = reading, reading.chunks
        described = [_kind_and_form(chunk.features) for chunk in reading.chunks]
        self.kinds = [*(kind for kind, _ in described), _EDGE, _EDGE]  # so that one may look two past either end
        self.forms = [form for _, form in described]
        self.position = {chunk: at for at, chunk in enumerate(reading.chunks)}
        self.words = [*(self._word(chunk) for chunk in reading.chunks), _EDGE, _EDGE]
        self.steps = [
            word if kind in _LITTLE_WORDS else kind for word, kind in zip(self.words, self.kinds, strict=True)
        ]

    def _word(self, chunk: Chunk) -> str:
        """A noun group goes by its head, and a name or a number by its kind alone."""
        if chunk.first == chunk.last:
            return _EDGE
        if not chunk.features.isdisjoint(("ASSET", "TAG", "QUANTITY")):
            return "#"
        head = chunk.head or chunk
        return " ".join(self.reading.norms[max(head.first, head.last - 3) : head.last])

    def style(self, at: int) -> str:
        return "terse" if "TERSE" in self.chunks[at].features else "prose"

    def around(self, at: int) -> list[str]:
        """A chunk and its neighbours."""
        words, kinds, steps = self.words, self.kinds, self.steps
        word, form, style = words[at], self.forms[at], self.style(at)
        own = f"{kinds[at]}.{form}"
        return [
            f"word={word}",
            f"word={word}|style={style}",
            f"kind={own}|style={style}",
            f"before={words[at - 1]}|kind={own}",
            f"after={words[at + 1]}|kind={own}",
            f"before={steps[at - 2]} {steps[at - 1]}|kind={own}",
            f"after={steps[at + 1]} {steps[at + 2]}|kind={own}",
            f"between={steps[at - 1]} {steps[at + 1]}|kind={own}|style={style}",
            f"word={word}|before={words[at - 1]}",
            f"word={word}|after={words[at + 1]}",
            f"word={word}|before={steps[at - 1]}",
            f"word={word}|after={steps[at + 1]}",
            f"two before={words[at - 2]}",
            f"two after={words[at + 2]}",
        ]

    def sentence(self, at: int, reach: int) -> range:
        """The chunks of the same sentence, up to so many each way."""
        first, last = at, at + 1
        while at - first < reach and self.kinds[first - 1] != _EDGE:
            first -= 1
        while last - at <= reach and self.kinds[last] != _EDGE:
            last += 1
        return range(first, last)


@lru_cache(maxsize=1)
def line_of(reading: Reading) -> Line:
    """Findings, actions and relations are read one after another, from the same line."""
    return Line(reading)


def of_anchor(line: Line, at: int, rule: str, things: Sequence[int]) -> list[str]:
    """Is a condition, or a piece of work, stated here? `rule` fired on it, and chose the chunks `things`."""
    chunk, word, style = line.chunks[at], line.words[at], line.style(at)
    entry = chunk.term.entry.id if chunk.term and chunk.term.entry else "none"
    features = ["bias", *line.around(at), f"rule={rule}", f"rule={rule}|style={style}", f"entry={entry}"]
    features += [f"rule={rule}|entry={entry}", f"rule={rule}|word={word}"]
    features += [f"mark={mark}" for mark in line.reading.marks.get(chunk, {}).values()]
    if chunk.last - chunk.first > 1:
        features += [f"holds={norm}" for norm in line.reading.norms[chunk.first : chunk.last][-4:]]
    for thing in things[:1]:
        head, kind, group = line.words[thing], line.kinds[thing], line.chunks[thing]
        modifier = line.reading.norms[group.last - 2] if group.last - group.first > 1 else ""
        features += [f"thing={head}", f"thing={kind}|style={style}", f"thing={head}|entry={entry}"]
        features += [f"thing={kind}|entry={entry}", f"thing={modifier} {head}", f"thing={kind}|rule={rule}"]
    if style == "prose":
        near = line.sentence(at, 8)
        features += {f"earlier={line.words[n]}": None for n in range(near.start, at) if line.kinds[n] != "DET"}
        features += {f"later={line.words[n]}": None for n in range(at + 1, min(near.stop, at + 5))}
    return features


def of_pair(line: Line, at: int, thing: int, rule: str, chosen: Sequence[int]) -> list[str]:
    """Is it said of this noun group?"""
    steps, form, style = line.steps, line.forms[at], line.style(at)
    side, between = ("left", steps[thing + 1 : at]) if thing < at else ("right", steps[at + 1 : thing])
    head, kind = line.words[thing], line.kinds[thing]
    verdict = "chosen" if thing in chosen else "passed over" if chosen else "none chosen"
    others = sum(line.forms[n] == "NP" for n in range(min(at, thing) + 1, max(at, thing)))
    features = [
        "bias",
        f"{verdict}|style={style}",
        f"{verdict}|rule={rule}",
        f"{verdict}|thing={kind}",
        f"{verdict}|{side}|groups between={min(others, 3)}",
        f"{side}|distance={min(len(between), 8)}|form={form}",
        f"{side}|groups between={min(others, 3)}|form={form}|style={style}",
        f"thing={kind}|style={style}",
        f"thing={head}",
        f"thing={kind}|word={line.words[at]}",
        f"thing={head}|word={line.words[at]}",
        f"{side}|thing after={steps[thing - 1]}|form={form}",
        f"{side}|thing before={steps[thing + 1]}|form={form}",
        f"{side}|thing between={steps[thing - 1]} {steps[thing + 1]}|{verdict}",
        f"{side}|word={line.words[at]}|groups between={min(others, 2)}",
    ]
    if len(between) <= _LONGEST_PATH:
        path = " ".join(step for step in between if step != "DET")
        features += [f"{side}|path={path}|form={form}", f"{side}|path={path}|thing={kind}"]
    features += {f"{side}|crosses={step}": None for step in between}
    if chosen and thing not in chosen:
        nearest = min(chosen, key=lambda n: abs(n - thing))
        link = " ".join(steps[min(nearest, thing) + 1 : max(nearest, thing)][:3]) if abs(nearest - thing) < 5 else "far"
        features += [
            f"from the chosen={link}|{'left' if thing < nearest else 'right'}",
            f"chosen={line.words[nearest]}",
        ]
    return features


def of_state(line: Line, at: int) -> list[str]:
    """Is it good news, and if not, is it a failure?"""
    chunk = line.chunks[at]
    return [
        "bias",
        *line.around(at)[:5],
        *(f"holds={norm}" for norm in line.reading.norms[chunk.first : chunk.last][-4:]),
    ]


def of_completion(line: Line, at: int, verdict: str) -> list[str]:
    """Was the work done? `verdict` is the rules'."""
    form, style, near = line.forms[at], line.style(at), line.sentence(at, 25)
    features = [
        "bias",
        *line.around(at),
        f"rules={verdict}|style={style}",
        f"rules={verdict}|form={form}|style={style}",
    ]
    if style == "prose":
        features += {f"earlier={line.words[n]}|form={form == 'PAST'}": None for n in range(near.start, at)}
        features += {
            f"later={line.words[n]}|form={form == 'PAST'}": None for n in range(at + 1, min(near.stop, at + 9))
        }
        helpers = [n for n in near if line.kinds[n] in ("BE", "HAVE", "MODAL")]
        nearest = min(helpers, key=lambda n: abs(n - at), default=None)
        features.append(f"helper={'none' if nearest is None else line.words[nearest]}|rules={verdict}")
    return features


def of_relation(line: Line, at: int, relation: Relation, sides: Sequence[Sequence[Chunk]], is_ruled: bool) -> list[str]:
    """Does the cue at this chunk join these two events?"""
    cue, kind, steps = line.words[at], relation.kind, line.steps
    verdict = "chosen" if is_ruled else "passed over"
    features = ["bias", f"{verdict}|kind={kind}", f"{verdict}|rule={relation.rule}", f"{verdict}|cue={cue}|kind={kind}"]
    features += [f"before={steps[at - 1]}|cue={cue}", f"after={steps[at + 1]}|cue={cue}"]
    features += [f"supposed={relation.conjecture}|kind={kind}"]
    for name, side in zip(("source", "target"), sides, strict=True):
        places = [line.position[chunk] for chunk in side[:_LONGEST_EVENT]]
        first, last = places[0], line.position[side[-1]]
        features += [
            f"{name} opens={line.words[first]}",
            f"{name} opens={line.kinds[first]}|kind={kind}",
            f"{name} ends={line.kinds[last]}|kind={kind}",
            f"{name} length={min(len(side), 6)}|kind={kind}",
            f"{name} follows={steps[first - 1]}|rule={relation.rule}",
            f"{name} precedes={steps[last + 1]}|kind={kind}",
        ]
        features += {f"{name} holds={line.kinds[n]}.{line.forms[n]}|kind={kind}": None for n in places}
        features += {f"{name} holds={line.words[n]}": None for n in places if line.kinds[n] != "DET"}
    helpers = (line.words[n] for n in line.sentence(at, 15) if line.kinds[n] in ("BE", "MODAL"))
    return features + [f"helper={word}|kind={kind}" for word in dict.fromkeys(helpers)]
