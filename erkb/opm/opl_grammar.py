"""The sentence forms of OPL (see `docs/models.md`), parsed into statements about names."""

import re
from dataclasses import dataclass, field

from erkb.core.names import singular
from erkb.opm.sentences import CLOSE, OPEN, OplSentence

_PROTECTED = re.compile(f"{OPEN}.[^{CLOSE}]*{CLOSE}")
_TRAIT = "(?:environmental|physical|informatical|informatic|systemic)"
_TRAITS = f"{_TRAIT}(?:(?:,? and|,)? {_TRAIT})*"
_AS_WELL = "(?:,? as well as (?P<c>.+))?"
_STATE_TRAIT = "(?:initial|final|default)"
_TAG = "(?:relates? to|feeds?|supports?|supplies|supply|drives|powers|cools)"
_NOT_A_VERB_HERE = f"(?![a-z].* {_TAG} [^a-z])"  # "Boiler feed pump feeds Heater"
_ZOOMS = r"(?: from SD[\d.]*)? (?:zooms|(?:part-)?unfolds)(?: in SD[\d.]*)? into"
# Tried in order. `a` is the subject, `b` what follows the verb, and `c` any second list or state.
_FORMS = {
    "traits": rf"(?P<a>.+?) (?:is|are) (?:an? )?(?P<b>{_TRAITS}(?: object| process)?|object|process)",
    "state traits": rf"(?P<a>.+?) is (?P<b>{_STATE_TRAIT}(?:(?:,? and|,) {_STATE_TRAIT})*)",
    "type": r"(?P<a>.+?) is of type (?P<b>.+)",
    "can be": r"(?P<a>.+?) can be (?P<b>.+)",
    "consists of": r"(?P<a>.+?) consists? of (?P<b>.+)",
    "exhibits": rf"(?P<a>.+?) exhibits? (?P<b>.+?){_AS_WELL}",
    "zooms into": rf"(?P<a>.+?){_ZOOMS} (?P<b>.+?){_AS_WELL}",
    "occurs if": r"(?P<a>.+?) occurs if (?P<b>.+?)(?:,? (?P<c>(?:in which case|otherwise|else) .+))?",
    "changes": r"(?P<a>.+?) changes (?P<b>.+ (?:from|to) .+)",
    "triggers": r"(?P<a>.+?) (?:triggers|initiates) (?P<b>.+?)(?: when (?P<c>.+))?",
    **{verb: rf"(?P<a>.+?) {verb} (?P<b>.+)" for verb in ("requires", "consumes", "yields", "affects", "invokes")},
    "handles": r"(?P<a>.+?) handles? (?P<b>.+)",
    "instance": r"(?P<a>.+?) (?:is (?:an )?instance|are instances) of (?:an? )?(?P<b>.+)",
    "two-way": r"(?P<a>.+ and .+?) are (?P<b>[a-z][a-z ]*)",
    "is a": r"(?P<a>.+?) (?:is an?|are) (?P<b>.+)",
    "relates": rf"(?P<a>.+?) (?P<c>{_TAG}) {_NOT_A_VERB_HERE}(?P<b>[^,].*)",
    "is": r"(?P<a>.+?) is (?P<b>.+)",
    "tagged": r"(?P<a>\x04\d+\x04) (?P<c>[^\x04]+) (?P<b>\x04.+)",
}
_COMPILED = {form: re.compile(pattern) for form, pattern in _FORMS.items()}
_VERBS = re.compile(r" (?:consists of|exhibits|requires|consumes|yields|affects|changes|handles|invokes|can be|is) ")
_SEPARATOR = re.compile(r",? (?:and|or|as well as) |, ")
_COUNT = re.compile(
    r"(?:either |(?:exactly|at least) one of )?"
    r"(?:(?P<count>\d+(?: to |\.\.)(?:\d+|many|\*)|\d+|many|(?:an )?optional|at least one) |(?:an?|the) (?![a-z]))?"
)
# After a number, these make a rating or a size: "480 V Loads", "3 Way Valves".
MEASURE = re.compile(
    r"\d[\d.]*(?: to \d+)? (?:[kmµ]?(?:[vawgl]|va|var|hz|pa|wh)|v?[ad]c|volt|amp|watt|hp|rpm|gpm|cfm|barg?|psi[ag]?"
    r"|[ckm]?m|micron|in|inch|ft|foot|lb|ton|tonne|gallon|litre|liter|deg|degree|°[cf]?|%|percent|second"
    r"|minute|hour|day|week|month|year|way|phase|pole|pin|port|wire|stage|speed|stroke)\.?[ -]",
    re.IGNORECASE,
)
_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_KEPT_SPACE = "\x05"  # stands for a space at which a list must not be split
# A path label groups links, and an order ranks parts. Neither changes what depends on what.
_PATH = re.compile(r"\A[Ff]ollowing paths? ([^,]+), ")
_ORDER = re.compile(
    r",? (?:which occurs? )?in (?:(?:that|this) (?:\w+ )?(?:sequence|order)|parallel)(?=,? as well as |$)"
)
_ORDERED_FORMS = ("zooms into", "consists of", "exhibits")
# What may follow a condition or a trigger, and adds no link.
_NO_LINK = re.compile(r"(?:otherwise|else) (?:bypass .+|.+ is (?:skipped|bypassed))|its? .+")
_EXISTS = re.compile(r" (?:exists?|is (?:in )?existent)$")
_PLURAL_VERB = re.compile(r" (?:consist of|exhibit) ")
_ONE_SUBJECT = ("requires", "consumes", "yields", "affects", "invokes", "changes", "occurs if", *_ORDERED_FORMS)
_STATES_FOLLOW = ("can be", "is")
_NO_NAME_FOLLOWS = ("traits", "state traits", "type", "two-way", "can be")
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
    written: str = field(default="", compare=False)  # with placeholders for what is quoted


@dataclass(frozen=True)
class Statement:
    """The parts still hold placeholders; `names` turns a part into names.

    `known` are the names that stand in quotes anywhere in the text, in lower case.
    """

    sentence: OplSentence
    form: str
    parts: dict[str, str]
    protected: tuple[str, ...]
    known: frozenset[str] = frozenset()

    def subjects(self) -> list[Name]:
        """Before a singular verb, "Heating and cooling" is one name."""
        if self.form in _ONE_SUBJECT and not _PLURAL_VERB.match(self.parts["verb"]):
            return [self.name(self.parts["a"])]
        return self.names("a")

    def names(self, part: str) -> list[Name]:
        """The members of the list in one part."""
        return self.listed(self.parts[part])

    def listed(self, text: str) -> list[Name]:
        items = _SEPARATOR.split(text)
        return [self.name(item) for item in items if item and not _ELLIPSIS.fullmatch(item)]

    def name(self, text: str) -> Name:
        if self.form == "zooms into":
            text = re.sub("^parallel (?![a-z])", "", text)
        prefix = _COUNT.match(text)
        assert prefix is not None
        counted = bool(prefix["count"]) and self._is_count(prefix["count"], text[prefix.end() :])
        text = text[prefix.start("count") if prefix["count"] and not counted else prefix.end() :]
        marked = re.fullmatch(r"(?:\x04(\d+)\x04 )?\x04(\d+)\x04(?: of (.+))?", text)
        if marked is None:
            return Name(self.plain(text), counted=counted, written=text)
        state, held = marked[1] and self.protected[int(marked[1])][1:], self.protected[int(marked[2])]
        owner = self.name(marked[3]) if marked[3] else None
        return Name(held[1:], held[0], counted, state, owner, exact=True, written=text)

    def _is_count(self, count: str, rest: str) -> bool:
        """Whether what leads a name counts the thing, as in "4 Bolts", or is part of the name, as in "480 V Bus"."""
        if not count[0].isdigit() or rest.startswith("\x04"):
            return True
        whole = f"{count} {rest}"
        if self.form == "can be" or self.plain(whole).casefold() in self.known or MEASURE.match(whole):
            return False
        noun = _BRACKETS.sub("", rest).partition(" of ")[0].strip().rpartition(" ")[2].lower()
        return count == "1" or not count.isdigit() or singular(noun) != noun

    def states(self) -> list[str]:
        """Those that "can be" or "is" gives to the subject, as written."""
        if self.form == "is":
            first = self.names("b")[:1]
            is_state = first[0].kind == "s" if first and first[0].exact else self.parts["b"].islower()
            return [self.parts["b"]] if is_state else []
        parts = (part.strip(" ,").removeprefix("or ") for part in self.parts["b"].split(" by default"))
        return [name.written for part in parts for name in self.listed(part)]

    def changes(self) -> list[tuple[Name, list[str], list[str]]]:
        """Each object that "changes" lists, with the states that it may leave and those that it may enter."""
        found = []
        for clause in re.split(r",? and |, (?!or )", self.parts["b"]):
            subject, _, before = clause.partition(" from ")
            if before:
                before, _, after = before.partition(" to ")
            else:
                subject, _, after = clause.partition(" to ")
            found.append((self.name(subject), _alternatives(before), _alternatives(after)))
        return found

    def conditions(self) -> list[tuple[Name, str]] | None:
        """Each object of "occurs if", and the state that it must be in, if any. None for another kind of condition."""
        found: list[tuple[Name, str]] = []
        clauses = _SEPARATOR.split(self.parts["b"])
        for clause in clauses:
            subject, _, state = _EXISTS.sub("", clause).partition(" is ")
            name = self.name(subject)
            is_bare = subject == clause
            if is_bare and found and found[-1][1] and (name.kind == "s" or clause.islower()):
                found.append((found[-1][0], clause))  # "Valve is open or ajar"
            elif is_bare and " " in name.written and not _EXISTS.search(clauses[-1]):
                return None
            else:
                found.append((name, state.removeprefix("either ")))
        return found

    def mentions(self) -> tuple[list[Name], list[str]]:
        """Every name of a thing, and every state as written."""
        names, states = self.subjects(), self.states() if self.form in _STATES_FOLLOW else []
        if self.form == "changes":
            for name, before, after in self.changes():
                names.append(name)
                states += before + after
        elif self.form == "occurs if":
            for name, state in self.conditions() or ():
                names.append(name)
                states.append(state)
        elif self.form not in _NO_NAME_FOLLOWS and not states:
            names += self.names("b") + (self.names("c") if self.form in _ORDERED_FORMS else [])
        return [name for name in names if (self.form, name.text) != ("invokes", "itself")], states

    def plain(self, text: str) -> str:
        text = text.replace(_KEPT_SPACE, " ")
        return re.sub(r"\x04(\d+)\x04", lambda found: self.protected[int(found[1])][1:], text).strip()


def _alternatives(states: str) -> list[str]:
    return re.split(",? or ", states.removeprefix("either ")) if states else []


def parse(sentence: OplSentence, known: frozenset[str]) -> list[Statement]:
    """What the sentence states. Nothing if it has no known form, or runs two together."""
    protected: list[str] = []

    def hold(found: re.Match[str]) -> str:
        protected.append(found.group()[1:-1])
        return f"\x04{len(protected) - 1}\x04"

    def keep_whole(brackets: re.Match[str]) -> str:
        return _SEPARATOR.sub(lambda found: found[0].replace(" ", _KEPT_SPACE), brackets[0])

    text = _BRACKETS.sub(keep_whole, _PROTECTED.sub(hold, sentence.text))
    statement = _statement(_without_path(text, sentence), sentence, tuple(protected), known)
    if statement is None:
        return []
    if statement.form not in ("occurs if", "triggers"):
        return [statement]
    # "P occurs if A exists, in which case P consumes A, otherwise P is skipped"
    found = [statement]
    for clause in filter(None, re.split(",? (?=otherwise |else )", statement.parts["c"])):
        outcome = clause.removeprefix("in which case ")
        if outcome.endswith(" is consumed"):
            outcome = f"{statement.parts['a']} consumes {outcome.removesuffix(' is consumed')}"
        more = _statement(outcome, sentence, statement.protected, known)
        if clause.startswith("in which case ") and more and more.form in _ONE_SUBJECT:
            found.append(more)
        elif not _NO_LINK.fullmatch(clause):
            found.append(Statement(sentence, "passed over", {"a": "", "b": "", "c": clause}, statement.protected))
    return found


def _without_path(text: str, sentence: OplSentence) -> str:
    """Labels that read as a sentence stay, so that it is refused and not lost."""
    if (path := _PATH.match(text)) is None:
        return text
    labels, rest = path[1], text[path.end() :]
    if statement := _statement(rest, sentence):
        # "Following path a, b, Cooling requires Fan", as against "Following path a, Cook, Maid and Boy handle Mixing"
        more, _, subject = statement.parts["a"].rpartition(", ")
        has_name = re.search("[A-Z][a-z]", more) or ("\x04" in more and "\x04" not in labels)
        if more and not has_name and not re.search("(?:^| )(?:and|or) ", subject):
            labels, rest = f"{labels}, {more}", rest.removeprefix(f"{more}, ")
    clause = _statement(labels, sentence)
    is_clause = clause and (clause.form in _ONE_SUBJECT or re.search(" [A-Z\x04]", labels))
    return text if is_clause else rest


def _statement(
    text: str, sentence: OplSentence, protected: tuple[str, ...] = (), known: frozenset[str] = frozenset()
) -> Statement | None:
    for form, pattern in _COMPILED.items() if len(text) <= _LONGEST_SENTENCE else ():
        if form == "two-way" and " are " not in text:
            continue  # its pattern is slow to fail on a long list
        if form == "changes" and " changes " not in text:
            continue
        if found := pattern.fullmatch(_ORDER.sub("", text) if form in _ORDERED_FORMS else text):
            parts = {key: found.groupdict().get(key) or "" for key in "abc"}
            parts["verb"] = found.string[found.end("a") : found.start("b")]
            statement = Statement(sentence, form, parts, protected, known)
            if form == "occurs if":
                return None if _VERBS.search(parts["a"]) or statement.conditions() is None else statement
            return None if _VERBS.search(f"{parts['a']} {parts['b']}") else statement
    return None
