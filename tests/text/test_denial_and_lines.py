"""What is ruled out, and what a line break parts. The records are invented."""

import pytest

import erkb

DENIED, DOUBTED, FIRM = (True, False), (False, True), (False, False)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Bent stem ruled out", [DENIED]),
        ("Worn or cracked gears were ruled out.", [DENIED, DENIED]),
        ("Gear wear can be ruled out.", [DENIED]),
        ("The inspection ruled out a bent stem.", [DENIED]),
        ("Gearbox noisy, bent shaft ruled out", [FIRM, DENIED]),
        ("A bent stem has not yet been ruled out.", [DOUBTED]),
        ("Gear wear needs to be ruled out.", [DOUBTED]),
        ("Gear wear cannot be completely ruled out.", [DOUBTED]),
        ("Cannot rule out a bent stem", [DOUBTED]),
        ("We could not exclude gear wear.", [DOUBTED]),
        ("The seal leak was excluded from the work scope.", [FIRM]),
    ],
)
def test_ruling_out(text, expected):
    assert [(f.negated, f.conjecture) for f in erkb.extract(text)[0].findings] == expected


def said(text):
    return [(f.subject.text, f.condition, f.polarity) for f in erkb.extract(text)[0].findings]


@pytest.mark.parametrize("line", ["Fan ran fine", "Fan runs smoothly", "Fan not running", "Drive belt is worn"])
@pytest.mark.parametrize("next_line", ["spare belts in store", "night shift", "Guard fitted"])
def test_another_line_leaves_a_finding_as_it_was(line, next_line):
    assert said(f"{line}\n{next_line}") == said(line) != []


@pytest.mark.parametrize("text", ["Replace the damaged\nbearing", "The fan tripped\nbecause the belt broke."])
def test_a_wrapped_line_reads_as_one(text):
    assert said(text) == said(text.replace("\n", " ")) != []
