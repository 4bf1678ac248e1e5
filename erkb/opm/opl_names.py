"""Telling a name from a clause that the grammar took for one.

A sentence form fits any words, so "Pumping requires Motor when hot" would make a thing called "Motor when hot". Words
that only a clause has refuse the sentence. Words that names have too, as in "Time to trip", give a warning. What
stands in quotes is a placeholder here, and is never doubted.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from erkb.opm.opl_grammar import MEASURE, Name, Statement

_NAME = r"(?:[A-Z][a-z]|\x04)"  # how a name starts
_JOINING = (
    "if|when|whenever|unless|while|until|because|although|whereas|where|whether|which|that|who|whose|then|otherwise"
    "|else|but|either|neither|nor|except|provided"
)
_AUXILIARY = "is|are|was|were|has|have|does|do|cannot|may|might|must|shall|should|will|would|could|never|also"
_VERB = (
    "consists|exhibits|requires|consumes|yields|affects|handles|invokes|triggers|initiates|zooms|unfolds|relates"
    "|feeds|supports|supplies|drives|powers|cools|changes"
)
_PREPOSITION = (
    "in|on|at|to|from|by|with|without|within|for|as|into|onto|via|through|during|after|before|between|under|over"
    "|above|below|per|than|upon|using|following"
)
_CLAUSE_IN_STATE = re.compile(rf"(?:^| )(?:{_JOINING})(?: |$)| (?:{_VERB}) {_NAME}|; ")
_CLAUSE = re.compile(
    "|".join(
        (
            _CLAUSE_IN_STATE.pattern,
            rf"(?:^| )(?:{_AUXILIARY}|respectively|etc)(?: |$)",
            rf"(?:^| )(?:{_VERB}|no|not) {_NAME}",
            r"^(?:If|When|Whenever|Unless|While|Until|Because|Otherwise|Then|Either|Neither) ",
            r"^(?:and|or) | (?:and|or|not)$|[,:](?: |$)",
            r"(?:^| )(?:[Ff]ollowing paths?|(?:ordered|sorted) by|with probability|in (?:this|any) |exceeds )",
            r"^in (?:sequence|parallel|order)$",
        )
    )
)
_DOUBTFUL_STATE = re.compile(rf" (?:{_PREPOSITION}) |[a-z] {_NAME}")
_DOUBTFUL = re.compile(
    "|".join(
        (
            rf"(?:^| )(?:{_PREPOSITION}|and/or|can|no|not|all|any|each|every|some|both|the|an?) ",
            r"(?:^| )(?:only|always|often|sometimes|still|again|too|first|instead)(?: |$)(?<!first )",
            r"(?:^| )(?!anomaly|family)[a-z]{3,}(?<![bfp])ly(?: |$)",  # an adverb, but not "supply" or "assembly"
            r"^(?:The|No|Each|Every|All|Only|At|In|On|For|With|Without|During|After|Before|Upon|Following) ",
            r"^(?:Normally|Usually|Sometimes|Optionally|Initially|Finally) ",
            rf"(?:^| )(?!of |and )[a-z]+ {_NAME}",  # a verb or a state before a second name: "heats Water"
        )
    )
)
_PLACEHOLDER = re.compile(r"\x04\d+\x04")


def is_plain(text: str) -> bool:
    """Whether it can stand without quotes, and draw no error or warning."""
    return not (_CLAUSE.search(text) or _DOUBTFUL.search(text))


def declared_names(statements: Iterable[Statement]) -> set[str]:
    """The subjects of "X is a process" and "X is a physical object", which are meant as names however they look."""
    declaring = (s for s in statements if s.form == "traits" and s.parts["b"].endswith(("object", "process")))
    return {s.parts["a"] for s in declaring if "," not in s.parts["a"]}


def swallowed_clause(statements: Sequence[Statement], declared: set[str]) -> str | None:
    """The first words of a sentence that stand in the place of a name or a state, and cannot be one."""
    for s in statements:
        if s.form == "passed over":
            continue
        subject = s.parts["a"]
        if ", " in subject and not re.search(r"(?:^| )(?:and|or) ", subject.rpartition(", ")[2]):
            return s.plain(subject)  # an opening phrase, as in "At night, Operator handles Draining"
        if s.form == "two-way" and (_CLAUSE.search(s.parts["b"]) or s.parts["b"].startswith("not ")):
            return s.parts["b"]
        names, states = s.mentions()
        is_coloured = any(held[0] != "?" for held in s.protected)  # then OPCAT has marked every name
        for name in _unquoted(names):
            if is_coloured or (_CLAUSE.search(name.written) and name.written not in declared):
                return name.text
        for name in names if s.form not in ("traits", "state traits") else ():
            if name.kind == "s":
                return name.text  # a state apart from its object, as in "requires either open or shut Valve"
        for state in states:
            if _CLAUSE_IN_STATE.search(state):
                return s.plain(state)
    return None


def doubts(s: Statement) -> Iterator[tuple[str, bool]]:
    """The words that may be more than a name, each with whether it stands for a state."""
    names, states = s.mentions()
    for name in _unquoted(names):
        is_partly_quoted = _PLACEHOLDER.search(name.written) and " of " not in name.written
        is_cut = name.written.count("(") != name.written.count(")")
        is_number_settled = MEASURE.match(name.written) or name.text.casefold() in s.known
        may_be_counted = re.match(r"\d+ ", name.written) and not is_number_settled  # "2 Pump"
        words = MEASURE.sub("", name.written)  # the unit in "6 mm Pipe" is no verb
        if is_partly_quoted or is_cut or may_be_counted or not is_plain(words):
            yield name.text, False
    # "Following path a, b, Cook and Maid handle Mixing"
    subjects = s.subjects()
    if any(name.text[:1].isupper() for name in subjects):
        yield from ((name.text, False) for name in subjects if re.fullmatch("[a-z ]+", name.written))
    # "Pump consists of Shaft and Seal, bolted together"
    listed = s.names("b") if s.form != "changes" else [name for name, _, _ in s.changes()]
    if any(name.text[:1].isupper() for name in listed) and not (states and s.form != "changes"):
        yield from ((name.text, False) for name in listed if re.fullmatch("[a-z ]+", name.written))
    yield from ((s.plain(state), True) for state in states if _DOUBTFUL_STATE.search(state))


def _unquoted(names: Iterable[Name]) -> Iterator[Name]:
    """The names that are not in quotes, looking through '"Bearing" of Motor' to its owner."""
    for name in names:
        while name.owner:
            name = name.owner
        if not name.exact:
            yield name
