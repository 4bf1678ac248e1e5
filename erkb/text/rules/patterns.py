"""The pattern language of the grammar rules: regular expressions over chunks (see `docs/rules.md`).

A pattern is matched outwards from its anchor, `@`, so the nearest words are always tried first.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Protocol

REACH = 60  # chunks on each side of the anchor
STEP_BUDGET = 4000  # bounds backtracking, whatever the text and the pattern
_TOKEN = re.compile(r"\s*(\w+:|<\w+>|[&!]\(|[*+?]\??|[()|@\[\]]|!?[\w']+(?:\.!?[\w']+)*)")

Captures = dict[str, list[tuple[int, int]]]


class Featured(Protocol):
    features: frozenset[str]


class PatternError(ValueError):
    pass


class Atom(dict[frozenset[str], bool]):
    """A test on one chunk, such as `NOUN.!PERSON|ADJ`. Index it with the chunk's features; answers are kept."""

    def __init__(self, options: list[tuple[frozenset[str], frozenset[str]]]) -> None:
        self.options = options

    @classmethod
    def parse(cls, text: str) -> "Atom":
        options = []
        for option in text.split("|"):
            names = [name for name in option.split(".") if name != "_"]
            wanted = frozenset(name for name in names if name[0] != "!")
            options.append((wanted, frozenset(name[1:] for name in names if name[0] == "!")))
        return cls(options)

    def __missing__(self, features: frozenset[str]) -> bool:
        for wanted, barred in self.options:  # a plain loop, as this is the engine's busiest test
            if wanted <= features and barred.isdisjoint(features):
                return self.setdefault(features, True)
        return self.setdefault(features, False)

    @property
    def names(self) -> set[str]:
        return {name for option in self.options for side in option for name in side}


@dataclass(frozen=True)
class Node:
    kind: str  # sequence, either, repeat, capture, look, mark or anchor
    children: tuple["Node | Atom", ...] = ()
    detail: str = ""


class _Parser:
    def __init__(self, text: str, macros: Mapping[str, str], names: set[str], within: tuple[str, ...] = ()) -> None:
        if rest := _TOKEN.sub("", text).strip():
            raise PatternError(f'"{rest[0]}" has no meaning in a pattern')
        self.tokens = _TOKEN.findall(text)[::-1]
        self.macros, self.names, self.within = macros, names, within

    def whole(self) -> Node | Atom:
        node = self.either()
        if self.tokens:
            raise PatternError('a ")" has no "("')
        return node

    def either(self) -> Node | Atom:
        options = [self.sequence()]
        while self.take("|"):
            options.append(self.sequence())
        return _any_of(options)

    def sequence(self) -> Node | Atom:
        items = []
        while self.tokens and self.tokens[-1] not in ")|":
            items.append(self.item())
        return items[0] if len(items) == 1 else Node("sequence", tuple(items))

    def item(self) -> Node | Atom:
        if not self.tokens:
            raise PatternError("it ends too early")
        token = self.tokens.pop()
        if token.endswith(":"):
            return Node("capture", (self.item(),), token[:-1])
        if token == "@":
            options = [self.item()]
            while self.take("|"):  # the anchor is one chunk, so here "|" needs no brackets
                options.append(self.item())
            return Node("anchor", (_any_of(options),))
        if token in "[]":
            return Node("mark", detail=token)
        node = self.primary(token)
        if self.tokens and self.tokens[-1][0] in "*+?":
            repeat = self.tokens.pop()
            if repeat[0] != "?" and _can_be_empty(node):
                raise PatternError(f'what stands before "{repeat}" can match nothing, so it would repeat for ever')
            return Node("repeat", (node,), repeat)
        return node

    def primary(self, token: str) -> Node | Atom:
        if token.endswith("("):
            node = self.either()
            if not self.take(")"):
                raise PatternError('a "(" is not closed')
            return node if token == "(" else Node("look", (node,), token[0])
        if token.startswith("<"):
            name = token[1:-1]
            if name not in self.macros or name in self.within:
                raise PatternError(f"the macro {token} is not defined, or uses itself")
            return _Parser(self.macros[name], self.macros, self.names, (*self.within, name)).whole()
        if token[0] in "*+?)|":
            raise PatternError(f'"{token}" follows nothing')
        atom = Atom.parse(token)
        self.names |= atom.names
        return atom

    def take(self, token: str) -> bool:
        return bool(self.tokens) and self.tokens[-1] == token and bool(self.tokens.pop())


def _any_of(options: list[Node | Atom]) -> Node | Atom:
    atoms = [option for option in options if isinstance(option, Atom)]
    if len(atoms) == len(options):
        return Atom([option for atom in atoms for option in atom.options])
    return options[0] if len(options) == 1 else Node("either", tuple(options))


def _can_be_empty(node: Node | Atom) -> bool:
    if isinstance(node, Atom):
        return False
    if node.kind in ("look", "mark") or (node.kind == "repeat" and node.detail[0] != "+"):
        return True
    return (any if node.kind == "either" else all)(map(_can_be_empty, node.children))


class _Attempt:
    __slots__ = ("budget", "captured", "chunks", "high", "low", "opened")

    def __init__(self, chunks: Sequence[Featured], anchor: int) -> None:
        self.chunks, self.budget = chunks, STEP_BUDGET
        self.low, self.high = max(0, anchor - REACH), min(len(chunks), anchor + REACH)
        self.captured: list[tuple[str, int, int]] = []
        self.opened: list[int] = []


# A step tries the rest of the pattern from a position between two chunks.
_Step = Callable[[_Attempt, int], bool]


def _done(attempt: _Attempt, at: int) -> bool:
    return True


def _compile(node: Node | Atom, then: _Step, forward: bool) -> _Step:
    if isinstance(node, Atom):
        if forward:
            return lambda a, at: at < a.high and node[a.chunks[at].features] and then(a, at + 1)
        return lambda a, at: at > a.low and node[a.chunks[at - 1].features] and then(a, at - 1)
    if node.kind == "sequence":
        for child in reversed(node.children) if forward else node.children:
            then = _compile(child, then, forward)
        return then
    if node.kind == "either":
        return reduce(_or_else, [_compile(child, then, forward) for child in node.children])
    if node.kind == "look":
        inner, wanted = _compile(node.children[0], _done, forward), node.detail == "&"
        return lambda a, at: inner(a, at) == wanted and then(a, at)
    if node.kind == "repeat":
        return _repeat(node, then, forward)
    if node.kind == "anchor":
        raise PatternError('"@" must stand once, outside any brackets')
    return _capture(node, then, forward)


def _or_else(first: _Step, second: _Step) -> _Step:
    return lambda a, at: first(a, at) or second(a, at)


def _repeat(node: Node, then: _Step, forward: bool) -> _Step:
    lazy = len(node.detail) == 2

    def choose(a: _Attempt, at: int) -> bool:
        a.budget -= 1
        return a.budget > 0 and ((then(a, at) or body(a, at)) if lazy else (body(a, at) or then(a, at)))

    body = _compile(node.children[0], then if node.detail[0] == "?" else choose, forward)
    return body if node.detail[0] == "+" else choose


def _capture(node: Node, then: _Step, forward: bool) -> _Step:
    def close(a: _Attempt, at: int) -> bool:
        start = a.opened.pop()
        a.captured.append((node.detail, min(start, at), max(start, at)))
        if then(a, at):
            return True
        a.captured.pop()
        a.opened.append(start)
        return False

    body = _compile(Node("sequence", node.children), close, forward)

    def begin(a: _Attempt, at: int) -> bool:
        a.opened.append(at)
        if body(a, at):
            return True
        a.opened.pop()
        return False

    return begin


class Pattern:
    """A compiled pattern. `names` holds every class and word that it tests for."""

    def __init__(self, text: str, macros: Mapping[str, str]) -> None:
        self.names: set[str] = set()
        root = _Parser(text, macros, self.names).whole()
        items = root.children if isinstance(root, Node) and root.kind == "sequence" else (root,)
        at = next((i for i, item in enumerate(items) if isinstance(item, Node) and item.kind == "anchor"), None)
        anchor = None if at is None else items[at]
        if at is None or not isinstance(anchor, Node) or not isinstance(anchor.children[0], Atom):
            raise PatternError('it needs one "@", outside any brackets, before a test on a single chunk')
        self.anchor = anchor.children[0]
        self.before, self.after = Node("sequence", items[:at]), Node("sequence", items[at + 1 :])
        self._left = _compile(self.before, _done, forward=False)
        self._right = _compile(self.after, _done, forward=True)

    def match(self, chunks: Sequence[Featured], anchor: int) -> Captures | None:
        """The chunk ranges captured under each name, with the anchor at this index; None if it does not match."""
        attempt = _Attempt(chunks, anchor)
        if not (self._right(attempt, anchor + 1) and self._left(attempt, anchor)):
            return None
        captures: Captures = {}
        for name, start, end in sorted(attempt.captured):
            captures.setdefault(name, []).append((start, end))
        return captures
