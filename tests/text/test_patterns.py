import re
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from erkb.text.rules.patterns import Pattern, PatternError


def chunks(letters):
    return [SimpleNamespace(features=frozenset({letter})) for letter in letters]


@pytest.mark.parametrize("side", ["a+ b?", "(a|b c)* c", "a*? b", "(a b)+ !(c)", "!a* &(a)"])
@given(letters=st.text("abc", max_size=8))
def test_matching_agrees_with_regular_expressions(side, letters):
    expression = side.replace("!(", "(?!").replace("&(", "(?=").replace("!a", "[^a]").replace(" ", "")
    expected = re.match(expression, letters)
    captures = Pattern(f"@x all:({side})", {}).match(chunks("x" + letters), 0)
    assert captures == (expected and {"all": [(1, 1 + expected.end())]})


def test_the_left_side_is_matched_outwards():
    assert Pattern("near:a _*? @x", {}).match(chunks("abacx"), 4) == {"near": [(2, 3)]}


def test_runaway_backtracking_gives_up():
    assert Pattern("@x (a+)+ b", {}).match(chunks("x" + "a" * 55), 0) is None


@pytest.mark.parametrize("text", ["a b", "@a @b", "(@a b)?", "@a (b", "@a b)", "@a <none>", "@a (b?)*", "@a $", "@"])
def test_a_wrong_pattern_is_refused(text):
    with pytest.raises(PatternError):
        Pattern(text, {})
