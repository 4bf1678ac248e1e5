"""Slips and shorthand whose reading depends on more than the word. The records are invented."""

import pytest

import erkb


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("fan braket bent", "fan bracket bent"),
        ("hydhose chafed", "hydraulic hose chafed"),
        ("lube press sw faulty", "lube pressure switch faulty"),
        ("press frame cracked", "press frame cracked"),
        ("steer oil low", "steering oil low"),
        ("hard to steer", "hard to steer"),
        ("flow 20 gpm, min 30", "flow 20 gpm, minimum 30"),
        ("ran 5 min 30 sec", "ran 5 min 30 sec"),
    ],
)
def test_reading(typed, read):
    assert erkb.extract(typed)[0].normalized == read
