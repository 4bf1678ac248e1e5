"""Ruling out most of a stage's patterns in one pass, before any is matched by backtracking.

Each test in each pattern is one bit of an integer, so all the patterns advance together, a chunk at a time (a Glushkov
automaton). Most looks are ignored: a pattern that passes may still fail, but one that matches always passes.
"""

from collections.abc import Iterator, Sequence

from erkb.text.rules.patterns import REACH, Atom, Featured, Node, Pattern

_MOST_KEPT = 20_000  # answers in one table, so that memory stays flat


def bits_of(mask: int) -> Iterator[int]:
    while mask:
        bit = mask.bit_length() - 1
        yield bit
        mask ^= 1 << bit


class _Unions(dict[int, int]):
    """Index it with a mask for the union of those rows."""

    def __init__(self, rows: list[int]) -> None:
        self._rows = rows

    def __missing__(self, mask: int) -> int:
        if len(self) > _MOST_KEPT:
            self.clear()
        union = 0
        for bit in bits_of(mask):
            union |= self._rows[bit]
        self[mask] = union
        return union


class _Tests(dict[frozenset[str], int]):
    """Index it with a chunk's features for the mask of the tests that it passes."""

    def __init__(self, atoms: dict[int, Atom]) -> None:
        masks: dict[tuple[frozenset[str], frozenset[str]], int] = {}
        for bit, atom in atoms.items():
            for option in atom.options:
                masks[option] = masks.get(option, 0) | 1 << bit
        # Each option is filed under one name that it wants. Words sort after classes, and are the rarer.
        self._by_name: dict[str, list[tuple[frozenset[str], frozenset[str], int]]] = {"": []}
        for (wanted, barred), mask in masks.items():
            self._by_name.setdefault(max(wanted, default=""), []).append((wanted, barred, mask))

    def __missing__(self, features: frozenset[str]) -> int:
        if len(self) > _MOST_KEPT:
            self.clear()
        passed = 0
        for name in ("", *features):
            for wanted, barred, mask in self._by_name.get(name, ()):
                if wanted <= features and barred.isdisjoint(features):
                    passed |= mask
        self[features] = passed
        return passed


class _Side:
    """What the patterns want on one side of the anchor. Bit n says that pattern n is content; higher bits are tests."""

    def __init__(self, sides: Sequence[Node], forward: bool) -> None:
        self._forward = forward
        self._content = (1 << len(sides)) - 1
        self._follows = [0] * len(sides)
        self._atoms: dict[int, Atom] = {}
        self._starts = _Unions([self._add(side, 1 << n) for n, side in enumerate(sides)])
        self._next, self._tests = _Unions(self._follows), _Tests(self._atoms)

    def _add(self, node: Node | Atom, then: int) -> int:
        """Give bits to the node's tests, which `then` follows. Returns the bits that can come first."""
        if isinstance(node, Atom):
            self._atoms[len(self._follows)] = node
            self._follows.append(then)
            return 1 << (len(self._follows) - 1)
        if node.kind == "look":  # either the look or what follows it can be tested here, but not both
            ending = then & self._content
            return self._add(node.children[0], ending) if ending and node.detail == "&" else then
        if node.kind == "repeat":
            return self._add_repeat(node, then)
        if node.kind == "either":
            first = 0
            for child in node.children:
                first |= self._add(child, then)
            return first
        for child in reversed(node.children) if self._forward else node.children:
            then = self._add(child, then)
        return then

    def _add_repeat(self, node: Node, then: int) -> int:
        if node.detail[0] == "?":
            return self._add(node.children[0], then) | then
        start = len(self._follows)
        again = 1 << start  # stands for the body's first bits until they are known
        self._follows.append(0)
        first = self._add(node.children[0], then | again)
        for bit in range(start, len(self._follows)):
            if self._follows[bit] & again:
                self._follows[bit] = (self._follows[bit] ^ again) | first
        return first if node.detail[0] == "+" else first | then

    def passing(self, patterns: int, chunks: Sequence[Featured], places: range) -> int:
        tests, following = self._tests, self._next
        state = reached = self._starts[patterns]
        for at in places:
            if not (passed := state & tests[chunks[at].features]):
                break
            state = following[passed]
            reached |= state
        return reached & patterns


class Sieve:
    """Sets of patterns are masks, in which bit n is pattern n."""

    def __init__(self, patterns: Sequence[Pattern]) -> None:
        self.anchored = _Tests({n: pattern.anchor for n, pattern in enumerate(patterns)})
        self._left = _Side([pattern.before for pattern in patterns], forward=False)
        self._right = _Side([pattern.after for pattern in patterns], forward=True)

    def passing(self, chunks: Sequence[Featured], anchor: int) -> int:
        """The patterns that may match with their anchor at this index."""
        patterns = self.anchored[chunks[anchor].features]
        if patterns:
            patterns = self._right.passing(patterns, chunks, range(anchor + 1, min(len(chunks), anchor + REACH)))
        if patterns:
            patterns = self._left.passing(patterns, chunks, range(anchor - 1, max(0, anchor - REACH) - 1, -1))
        return patterns
