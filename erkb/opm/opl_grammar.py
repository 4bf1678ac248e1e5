"""The sentence forms of OPL (see `docs/models.md`), parsed into statements about names."""

import re
from dataclasses import dataclass

from erkb.opm.sentences import CLOSE, OPEN, OplSentence

_PROTECTED = re.compile(f"{OPEN}.[^{CLOSE}]*{CLOSE}")
_TRAIT = "(?:environmental|physical|informatical|informatic|systemic)"
_TRAITS = f"{_TRAIT}(?:(?:,? and|,)? {_TRAIT})*"
_AS_WELL = "(?:,? as well as (?P<c>.+))?"
_STATE_TRAIT = "(?:initial|final|default)"
# Tried in order. `a` is the subject, `b` what follows the verb, and `c` any second list or state.
_FORMS = {
    "traits": rf"(?P<a>.+?) (?:is|are) (?:an? )?(?P<b>{_TRAITS}(?: object| process)?|object|process)",
    "state traits": rf"(?P<a>.+?) is (?P<b>{_STATE_TRAIT}(?:(?:,? and|,) {_STATE_TRAIT})*)",
    "can be": r"(?P<a>.+?) can be (?P<b>.+)",
    "consists of": r"(?P<a>.+?) consists? of (?P<b>.+)",
    "exhibits": rf"(?P<a>.+?) exhibits? (?P<b>.+?){_AS_WELL}",
    "zooms into": rf"(?P<a>.+?) (?:zooms|unfolds) into (?P<b>.+?)(?:,? in (?:that|this) sequence)?{_AS_WELL}",
    "changes": r"(?P<a>.+?) changes (?P<b>.+ (?:from|to) .+)",
    "occurs if": r"(?P<a>.+?) occurs if (?P<b>.+?)(?:, (?:in which case|otherwise|else) .+)?",
    "triggers": r"(?P<a>.+?) (?:triggers|initiates) (?P<b>.+?)(?: when (?P<c>.+))?",
    **{verb: rf"(?P<a>.+?) {verb} (?P<b>.+)" for verb in ("requires", "consumes", "yields", "affects", "invokes")},
    "handles": r"(?P<a>.+?) handles? (?P<b>.+)",
    "instance": r"(?P<a>.+?) (?:is (?:an )?instance|are instances) of (?:an? )?(?P<b>.+)",
    "two-way": r"(?P<a>.+ and .+?) are (?P<b>[a-z][a-z ]*)",
    "is a": r"(?P<a>.+?) (?:is an?|are) (?P<b>.+)",
    "relates": r"(?P<a>.+?) (?P<c>relates? to|feeds?|supports?|supplies|supply|drives|powers|cools) (?P<b>[^,].*)",
    "is": r"(?P<a>.+?) is (?P<b>.+)",
    "tagged": r"(?P<a>\x04\d+\x04) (?P<c>[^\x04]+) (?P<b>\x04.+)",
}
_COMPILED = {form: re.compile(pattern) for form, pattern in _FORMS.items()}
_VERBS = re.compile(r" (?:consists of|exhibits|requires|consumes|yields|affects|changes|handles|invokes|can be|is) ")
_SEPARATOR = re.compile(r",? (?:and|or) |, ")
_COUNT = re.compile(
    r"(?:either |exactly one of |at least one of )?(?P<count>\d+ to \d+|\d+|many|optional|an optional|at least one)? ?"
)
_ELLIPSIS = re.compile(r"(?:at least one other \w+|others|\w+ more \w+)")
_LONGEST_SENTENCE = 20_000


@dataclass(frozen=True)
class Name:
    """`kind` is o, p or s where the source says so. `state` stands before it, as in "requires open Valve"."""

    text: str
    kind: str = "?"
    counted: bool = False
    state: str | None = None
    owner: "Name | None" = None
    exact: bool = False


@dataclass(frozen=True)
class Statement:
    """The parts still hold placeholders; `names` turns a part into names."""

    sentence: OplSentence
    form: str
    parts: dict[str, str]
    protected: tuple[str, ...]

    def names(self, part: str) -> list[Name]:
        """The members of the list in one part."""
        return self.listed(self.parts[part])

    def listed(self, text: str) -> list[Name]:
        items = _SEPARATOR.split(text)
        return [self.name(item) for item in items if item and not _ELLIPSIS.fullmatch(item)]

    def name(self, text: str) -> Name:
        prefix = _COUNT.match(text)
        assert prefix is not None
        counted = bool(prefix["count"]) and text[prefix.end() - 1] == " "
        text = text[prefix.end() :] if text[: prefix.end()].endswith(" ") else text
        marked = re.fullmatch(r"(?:\x04(\d+)\x04 )?\x04(\d+)\x04(?: of (.+))?", text)
        if marked is None:
            return Name(self.plain(text), counted=counted)
        state, held = marked[1] and self.protected[int(marked[1])][1:], self.protected[int(marked[2])]
        return Name(held[1:], held[0], counted, state, self.name(marked[3]) if marked[3] else None, exact=True)

    def plain(self, text: str) -> str:
        return re.sub(r"\x04(\d+)\x04", lambda found: self.protected[int(found[1])][1:], text).strip()


def parse(sentence: OplSentence) -> Statement | None:
    """None if the sentence has no known form, or runs two together."""
    protected: list[str] = []

    def hold(found: re.Match[str]) -> str:
        protected.append(found.group()[1:-1])
        return f"\x04{len(protected) - 1}\x04"

    text = _PROTECTED.sub(hold, sentence.text)
    for form, pattern in _COMPILED.items() if len(text) <= _LONGEST_SENTENCE else ():
        if form == "two-way" and " are " not in text:
            continue  # its pattern is slow to fail on a long list
        if (form != "changes" or " changes " in text) and (found := pattern.fullmatch(text)):
            parts = {key: found.groupdict().get(key) or "" for key in "abc"}
            inner = parts["a"] if form == "occurs if" else f"{parts['a']} {parts['b']}"
            return None if _VERBS.search(inner) else Statement(sentence, form, parts, tuple(protected))
    return None
