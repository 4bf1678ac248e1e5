from types import SimpleNamespace

from hypothesis import given, settings
from hypothesis import strategies as st

from erkb.text.rules.patterns import REACH, Pattern
from erkb.text.rules.sieve import Sieve, bits_of

ATOMS = st.sampled_from(["a", "b", "!a", "a.b", "b.!c", "_"])


def sides(forms):
    def grow(inner):
        return st.builds(str.format, st.sampled_from(forms), inner, inner, ATOMS)

    return st.recursive(ATOMS, grow, max_leaves=4)


PLAIN = ["{0} {1}", "({0}|{1})", "({0})?", "({2} {0})*", "({0} {2})+", "{2}*? {0}", "x:({0})", "[ {0} ]"]
LINES = st.lists(st.frozensets(st.sampled_from("abc")), min_size=1, max_size=7)


def compare(parts, line):
    """For each anchor, the patterns that match by backtracking, and those that pass the sieve."""
    patterns = [Pattern("{} @{} {}".format(*part), {}) for part in parts]
    chunks = [SimpleNamespace(features=features) for features in line]
    sieve = Sieve(patterns)
    for i, chunk in enumerate(chunks):
        matching = {n for n, p in enumerate(patterns) if p.anchor[chunk.features] and p.match(chunks, i) is not None}
        yield matching, set(bits_of(sieve.passing(chunks, i)))


@given(st.lists(st.tuples(sides(PLAIN), ATOMS, sides(PLAIN)), max_size=4), LINES)
def test_without_looks_the_sieve_is_exact(parts, line):
    for matching, passing in compare(parts, line):
        assert matching == passing


LOOKING = sides([*PLAIN, "&({0})", "!({0})", "&({0}) {1}"])


@settings(max_examples=150)
@given(st.lists(st.tuples(LOOKING, ATOMS, LOOKING), max_size=4), LINES)
def test_the_sieve_never_loses_a_match(parts, line):
    for matching, passing in compare(parts, line):
        assert matching <= passing


def test_the_sieve_reaches_as_far_as_a_pattern():
    line = [frozenset("a"), *[frozenset("b")] * (REACH + 3), frozenset("a")]
    for matching, passing in compare([("a b*", "b", ""), ("", "b", "b* a")], line):
        assert matching == passing
