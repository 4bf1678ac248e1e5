"""Writing a model as OPL text."""

import re
from collections import Counter
from collections.abc import Iterator

import networkx as nx

from erkb.opm.model import HOLDING, Link, LinkKind, Model
from erkb.opm.opl_names import is_plain

_PLAIN_NAME = re.compile(r"[^\W\d][\w-]*(?: [\w-]+)*")
_OPL_WORDS = re.compile(
    r"\b(?:and|or|of|is|are|from|to|as|by|can|many|optional|either|itself|when|others|relates?|feeds?|supports?|supplies|supply"
    r"|drives|powers|cools|requires|consumes|yields|affects|changes|handles?|invokes|triggers|initiates|exhibits?|exists)\b"
)
_VERBS = {
    LinkKind.INSTRUMENT: "{target} requires {state}{source}.",
    LinkKind.CONSUMPTION: "{target} consumes {state}{source}.",
    LinkKind.RESULT: "{source} yields {state}{target}.",
    LinkKind.EFFECT: "{source} affects {target}.",
    LinkKind.AGENT: "{state}{source} handles {target}.",
    LinkKind.TRIGGER: "{state}{source} triggers {target}.",
    LinkKind.INSTANTIATION: "{target} is an instance of {source}.",
    LinkKind.GENERALISATION: "{target} is a {source}.",
    LinkKind.TWO_WAY: "{source} and {target} are related.",
}


def as_opl(model: Model) -> bytes:
    return "".join(f"{sentence}\n" for sentence in _OplWriter(model).sentences()).encode()


class _OplWriter:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._uses = Counter(thing.name.casefold() for thing in model.things.values())
        self._holder: dict[str, str] = {}

    def sentences(self) -> Iterator[str]:
        model = self._model
        yield from (f"{self._name(t.id)} is a process." for t in model.things.values() if t.kind == "process")
        yield from self._structure()
        for thing in model.things.values():
            traits = ["environmental"] * thing.environmental + ["physical"] * thing.physical
            if thing.kind == "object" and (traits or not model.graph.degree(thing.id)):
                article = "a" if traits == ["physical"] else "an"
                yield f"{self._name(thing.id)} is {' '.join([article, *traits])} object."
            if thing.states:
                yield f"{self._name(thing.id)} can be {_listed([_quoted(state) for state in thing.states], 'or')}."
        yield from filter(None, map(self._link, model.links))

    def _structure(self) -> Iterator[str]:
        """From the top down, so that a repeated name can be told by its whole."""
        structure = self._model.structure
        held: dict[tuple[str, LinkKind], list[str]] = {}
        for link in self._model.links:
            if link.kind in HOLDING:
                held.setdefault((link.source, link.kind), []).append(link.target)
        for whole in reversed(list(nx.dfs_postorder_nodes(structure))):
            for kind, verb in ((LinkKind.AGGREGATION, "consists of"), (LinkKind.EXHIBITION, "exhibits")):
                if parts := held.get((whole, kind)):
                    names = [self._name(id, qualified=id in self._holder) for id in parts]
                    yield f"{self._name(whole)} {verb} {_listed(names, 'and')}."
                    self._holder = dict.fromkeys(parts, whole) | self._holder

    def _name(self, id: str, qualified: bool = False, quoted: bool = False) -> str:
        name = self._model.things[id].name
        if id in self._holder and (qualified or self._uses[name.casefold()] > 1):
            return f"{_quoted(name, always=True)} of {self._name(self._holder[id])}"
        return _quoted(name, quoted or name[:1].islower())  # in lower case it could be taken for a state or an aside

    def _link(self, link: Link) -> str | None:
        if link.kind in HOLDING or (link.kind == LinkKind.CONSUMPTION and self._counterpart(link, LinkKind.RESULT)):
            return None
        source, target = (
            self._name(id, quoted=bool(link.state) and link.kind != LinkKind.RESULT)
            for id in (link.source, link.target)
        )
        if link.kind == LinkKind.RESULT and link.state:
            before = self._counterpart(link, LinkKind.CONSUMPTION)
            return f"{source} changes {target}{f' from {_quoted(before)}' if before else ''} to {_quoted(link.state)}."
        if link.kind == LinkKind.CONDITION:
            return f"{target} occurs if {source} {f'is {_quoted(link.state)}' if link.state else 'exists'}."
        if link.kind == LinkKind.TAGGED:
            verb = (
                link.tag if link.tag in ("feed", "feeds", "support", "supports", "drives", "powers", "cools") else None
            )
            return f"{source} {verb or 'relates to'} {target}."
        state = f"{_quoted(link.state, always=True)} " if link.state else ""
        return _VERBS[link.kind].format(source=source, target=target, state=state)

    def _counterpart(self, link: Link, kind: LinkKind) -> str | None:
        """The other state of a change from one state to another."""
        others = (o for o in self._model.links if (o.kind, o.source, o.target) == (kind, link.target, link.source))
        return next((other.state for other in others if other.state), None) if link.state else None


def _quoted(name: str, always: bool = False) -> str:
    plain = _PLAIN_NAME.fullmatch(name) and not _OPL_WORDS.search(name) and is_plain(name)
    return name if plain and not always else '"' + re.sub('(["“”])', r"\1\1", name) + '"'


def _listed(names: list[str], word: str) -> str:
    return f" {word} ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
