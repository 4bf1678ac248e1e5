"""Building a model from OPL statements.

A name that two wholes list as a part means two things. Elsewhere a repeated name means the latest one, unless it is
written "Bearing of Motor".
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Literal

from erkb.core.errors import Code, InputError
from erkb.core.names import singular
from erkb.opm.model import Link, LinkKind, Model, Thing
from erkb.opm.opl_grammar import Name, Statement, parse
from erkb.opm.opl_names import declared_names, doubts, swallowed_clause
from erkb.opm.sentences import OplSentence

Kind = Literal["object", "process"]
_OTHER: dict[Kind, Kind] = {"object": "process", "process": "object"}
_KINDS: dict[str, Kind] = {"o": "object", "p": "process"}
_INPUTS = {"requires": LinkKind.INSTRUMENT, "consumes": LinkKind.CONSUMPTION}
_OUTPUTS = {"yields": LinkKind.RESULT, "affects": LinkKind.EFFECT}
_PROCESS_FIRST = {*_INPUTS, *_OUTPUTS, "changes", "occurs if", "invokes"}
_LONGEST_STATE = 5  # in words, before a name: "requires out of service Pump"


def read_opl(sentences: Sequence[OplSentence], path: Path, strict: bool) -> Model:
    """A sentence that is not understood is an error if `strict`, and otherwise a warning."""
    if not sentences:
        raise InputError(Code.MODEL, "it holds no OPL sentence.", "see docs/models.md for how to write one.", path)
    known = frozenset(name.casefold() for sentence in sentences for name in sentence.quoted)
    parsed = [parse(sentence, known) for sentence in sentences]
    declared = declared_names(chain.from_iterable(parsed))
    clauses = [swallowed_clause(statements, declared) for statements in parsed]
    sound = [[] if clause else statements for statements, clause in zip(parsed, clauses, strict=True)]
    builder = _ModelBuilder(list(chain.from_iterable(sound)), path)
    unread = []
    for sentence, statements, clause in zip(sentences, sound, clauses, strict=True):
        if not (statements and all(map(builder.add, statements))):
            why = f': "{clause[:200]}" is no name' if clause else ""
            unread.append((sentence, f'"{sentence.written[:200]}" is not understood{why}'))
    if unread and (strict or not builder.things):
        first, cause = unread[0]
        others = f" Nor are lines {', '.join(str(s.line) for s, _ in unread[1:21])}." if unread[1:] else ""
        remedy = 'use a sentence of docs/models.md, such as "Pump consists of Shaft and Impeller."'
        if any(clauses):
            remedy += " Put quotes round a name that is meant as it stands."
        raise InputError(Code.MODEL, f"{cause}.{others}", remedy, path, f"line {first.line}")
    for sentence, cause in unread:
        builder.warn(sentence, cause)
    builder.warn_of_doubles()
    return Model(path.stem, builder.things, tuple(dict.fromkeys(builder.links)), path, tuple(builder.warnings))


class _ModelBuilder:
    def __init__(self, statements: Sequence[Statement], path: Path) -> None:
        self.things: dict[str, Thing] = {}
        self.links: list[Link] = []
        self.warnings: list[str] = []
        self._path = path
        self._named: dict[tuple[str, Kind], list[str]] = {}
        self._holders: dict[str, list[str]] = {}
        self._processes: set[str] = set()
        self._objects: set[str] = set()
        self._states: dict[str, set[str]] = {}  # by name, as "can be" may follow the first use of a state
        self._doubted: set[str] = set()
        self._first_named: list[OplSentence] = []  # for each thing, in order
        for statement in statements:
            self._note_kinds(statement)

    def _note_kinds(self, s: Statement) -> None:
        """Plain text shows what is a process only by how it is used, which may be in a later sentence."""
        if s.form == "passed over":
            return
        subjects, others = ({name.text.casefold() for name in names} for names in (s.subjects(), s.names("b")))
        if s.form in _PROCESS_FIRST or (s.form == "traits" and s.parts["b"].endswith("process")):
            self._processes |= subjects
        if s.form in ("handles", "triggers", "invokes"):
            self._processes |= others
        if s.form in (*_INPUTS, *_OUTPUTS):
            self._objects |= others
        if s.form in ("can be", "handles"):
            self._objects |= subjects
        for subject in subjects if s.form == "can be" else ():
            self._states.setdefault(subject, set()).update(map(s.plain, s.states()))

    def warn(self, sentence: OplSentence, message: str) -> None:
        self.warnings.append(f"{self._path.name}, line {sentence.line}: {message}.")

    def add(self, s: Statement) -> bool:
        """False if the statement makes no sense after all."""
        if s.form == "passed over":
            self.warn(s.sentence, f'"{s.plain(s.parts["c"])[:200]}" is not understood, and is left out')
            return True
        if s.form in ("traits", "state traits", "type", "can be"):
            self._describe(s)
        elif s.form in ("consists of", "exhibits", "zooms into"):
            for subject in s.subjects():
                self._compose(subject, s)
        elif s.form in (*_PROCESS_FIRST, "handles", "triggers"):
            self._connect(s)
        elif not self._relate(s):
            return False
        self._first_named += [s.sentence] * (len(self.things) - len(self._first_named))
        self._warn_of_doubts(s)
        return True

    def warn_of_doubles(self) -> None:
        """Of a thing called "Bearing of Motor", where Motor has a Bearing."""
        for thing, sentence in zip(self.things.values(), self._first_named, strict=True):
            own, _, owner = thing.name.partition(" of ")
            if owner and self._qualified(Name(own, owner=Name(owner)), thing.kind):
                doubt = f'"{thing.name}" is taken as a new thing, and not as the {own} that {owner} has'
                self.warn(
                    sentence, f'{doubt}; to mean that, write "{own}" of "{owner}" after the sentence that lists it'
                )

    def _warn_of_doubts(self, s: Statement) -> None:
        for text, is_state in doubts(s):
            is_taken = is_state or any(self._ids(text, kind) for kind in _OTHER)
            if is_taken and text not in self._doubted:
                self._doubted.add(text)
                what = "state" if is_state else "name"
                self.warn(s.sentence, f'"{text[:200]}" is taken as one {what}; put it in quotes if it is one')

    def _describe(self, s: Statement) -> None:
        words = "" if s.form == "type" else s.parts["b"]
        for name in s.names("a") if s.form != "state traits" else ():
            if name.kind != "s":
                stated: Kind | None = (
                    "process" if words.endswith("process") else "object" if words.endswith("object") else None
                )
                thing = self.things[self._find(name, "object" if s.form == "can be" else stated)]
                if s.form == "can be":
                    self._add_states(thing.id, *map(s.plain, s.states()))
                else:
                    physical = "physical" in words or (thing.physical and "informatic" not in words)
                    environmental = thing.environmental or "environmental" in words
                    self.things[thing.id] = replace(thing, physical=physical, environmental=environmental)

    def _compose(self, subject: Name, s: Statement) -> None:
        whole = self._find(subject, None, s)
        own_kind = self.things[whole].kind
        for part, names in (("b", s.names("b")), ("c", s.names("c"))):
            for name in names:
                usual = own_kind if part == "b" else _OTHER[own_kind]
                kind = _KINDS.get(name.kind) or (self._kind_of(name) if (s.form, part) == ("exhibits", "b") else usual)
                is_part = s.form != "exhibits" and kind == own_kind
                held = self._claim(name, kind, whole)
                self.links.append(Link(LinkKind.AGGREGATION if is_part else LinkKind.EXHIBITION, whole, held))

    def _connect(self, s: Statement) -> None:
        if s.form in ("handles", "triggers"):
            kind = LinkKind.AGENT if s.form == "handles" else LinkKind.TRIGGER
            sources = [self._with_state(name, s, "object" if s.form == "handles" else None) for name in s.names("a")]
            targets = [self._find(name, "process", s) for name in s.names("b")]
            self.links += [Link(kind, source, target, state) for source, state in sources for target in targets]
            return
        process = self._find(s.name(s.parts["a"]), "process", s)
        if s.form == "changes":
            self._connect_changes(s, process)
        elif s.form == "occurs if":
            for name, condition in s.conditions() or ():
                self._link_state(LinkKind.CONDITION, self._find(name, "object", s), s.plain(condition), process)
        elif s.form == "invokes":
            invoked = (process if name.text == "itself" else self._find(name, "process", s) for name in s.names("b"))
            self.links += [Link(LinkKind.TRIGGER, process, other) for other in invoked]
        for id, state in (self._with_state(name, s) for name in s.names("b") if s.form in (*_INPUTS, *_OUTPUTS)):
            ends = (id, process) if s.form in _INPUTS else (process, id)
            self.links.append(Link((_INPUTS | _OUTPUTS)[s.form], *ends, state))

    def _connect_changes(self, s: Statement, process: str) -> None:
        for name, before, after in s.changes():
            id = self._find(name, "object", s)
            for state in before if after else before or [""]:
                self._link_state(LinkKind.CONSUMPTION if after else LinkKind.EFFECT, id, s.plain(state), process)
            for state in after:
                self._link_state(LinkKind.RESULT, id, s.plain(state), process)

    def _link_state(self, kind: LinkKind, id: str, state: str, process: str) -> None:
        if state:
            self._add_states(id, state)
        ends = (process, id) if kind in (LinkKind.RESULT, LinkKind.EFFECT) else (id, process)
        self.links.append(Link(kind, *ends, state or None))

    def _relate(self, s: Statement) -> bool:
        subjects, others = s.names("a"), s.names("b")
        if s.form == "is" and s.states():
            for name in subjects:
                self._add_states(self._find(name, "object"), s.plain(s.parts["b"]))
            return True
        if s.form == "is" and not any(self._kind_of(name) == "process" for name in (*subjects, *others)):
            return False
        ids = [self._find(name, "process" if s.form == "is" else None, s) for name in subjects]
        if s.form == "two-way":
            self.links += [Link(LinkKind.TWO_WAY, ids[0], other, tag=s.parts["b"]) for other in ids[1:]]
        for name in others if s.form != "two-way" else ():
            if s.form in ("relates", "tagged"):
                tag = None if s.parts["c"].startswith("relate") else s.parts["c"]
                self.links += [Link(LinkKind.TAGGED, id, self._find(name, None, s), tag=tag) for id in ids]
            else:
                general = self._find(replace(name, counted=len(ids) > 1), self.things[ids[0]].kind, s)
                kind = LinkKind.INSTANTIATION if s.form == "instance" else LinkKind.GENERALISATION
                self.links += [Link(kind, general, id) for id in ids]
        return True

    def _add_states(self, id: str, *states: str) -> None:
        thing = self.things[id]
        self.things[id] = replace(thing, states=tuple(dict.fromkeys((*thing.states, *states))))

    def _with_state(self, name: Name, s: Statement, kind: Kind | None = "object") -> tuple[str, str | None]:
        is_new = not name.exact and not self._ids(name.text, "object")
        words = name.text.split(" ") if is_new else []
        for length in range(1, min(len(words), _LONGEST_STATE + 1)):
            state, rest = " ".join(words[:length]), " ".join(words[length:])
            so_far = (self.things[id].states for id in self._ids(rest, "object"))
            if state in chain(self._states.get(rest.casefold(), ()), *so_far):
                name = replace(name, text=rest, state=state)
                break
        id = self._find(name, kind, s)
        self._add_states(id, *filter(None, [name.state]))
        return id, name.state

    def _kind_of(self, name: Name) -> Kind:
        key = name.text.casefold()
        is_process = key in self._processes or (self._ids(key, "process") and not self._ids(key, "object"))
        return _KINDS.get(name.kind) or ("process" if is_process and key not in self._objects else "object")

    def _ids(self, text: str, kind: Kind) -> list[str]:
        return self._named.get((text.casefold(), kind), [])

    def _qualified(self, name: Name, kind: Kind) -> list[str] | None:
        """What "Bearing of Motor" can mean; None if the name is not of that form."""
        if name.owner is None and (name.exact or self._ids(name.text, kind)):
            return None
        own, _, written = (name.text, "", "") if name.owner else name.text.partition(" of ")
        owner = name.owner or Name(written)
        owners = (
            {id for k in _OTHER for id in self._qualified(owner, k) or self._ids(owner.text, k)}
            if owner.text
            else set()
        )
        return [id for id in self._ids(own, kind) if owners.intersection(self._holders.get(id, ()))] or None

    def _spelling(self, name: Name, kind: Kind) -> str:
        """OPL puts a name in the plural after a count."""
        stem, space, last = name.text.rpartition(" ")
        one = stem + space + last[: len(singular(last.lower())) - 1] + singular(last.lower())[-1:]
        is_plural = name.counted and not self._ids(name.text, kind) and singular(last.lower()) != last.lower()
        return one if is_plural else name.text

    def _find(self, name: Name, kind: Kind | None, s: Statement | None = None) -> str:
        kind = _KINDS.get(name.kind) or kind or self._kind_of(name)
        text = self._spelling(name, kind)
        ids = self._qualified(name, kind) or self._ids(text, kind)
        if len(ids) > 1 and s is not None and s.form not in ("consists of", "exhibits"):
            self.warn(s.sentence, f'"{text}" names {len(ids)} things, and the latest is taken; write "{text} of ..."')
        return ids[-1] if ids else self._create(text, kind)

    def _claim(self, name: Name, kind: Kind, whole: str) -> str:
        """The thing that a whole lists: one that no whole has yet, or else a new one of that name."""
        text = self._spelling(name, kind)
        free = self._qualified(name, kind) or [
            id for id in self._ids(text, kind) if id not in self._holders and id != whole
        ]
        id = free[0] if free else self._create(text, kind)
        self._holders.setdefault(id, []).append(whole)
        return id

    def _create(self, text: str, kind: Kind) -> str:
        id = str(len(self.things) + 1)
        self.things[id] = Thing(id, text, kind, physical=False)
        self._named.setdefault((text.casefold(), kind), []).append(id)
        return id
