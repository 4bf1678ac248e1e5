import pytest

from erkb import InputError
from erkb.core.table import open_named
from erkb.core.table.numbers import Numbers


@pytest.fixture
def first(write):
    def read(text):
        table, _ = open_named(write("t.csv", text), {"x": ["x"]}, ["x"])
        return Numbers(table).parse(next(iter(table)), "x"), table.notes

    return read


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("x,y\n1.250,3", 1.25),
        ("x;y\n1.250;0,5", 1250),
        ("x;y\n1.250;0.5", 1.25),
        ("x;y\n1.250;2.1\n7,5;2.2", 1250),
        ("x;y\n1,250;12,5%", 1.25),
        ("x;y\n4,5-;1", -4.5),
        ("x,y\n－４２．５,1", -42.5),
        ("x,y\n-,1", None),
        ("x,y\n10²,1", None),
    ],
)
def test_a_number_is_read_by_the_marks_round_it(first, text, value):
    assert first(text) == (value, [])


@pytest.mark.parametrize("text", ["x;y\n1.250;3", 'x,y\n"1,250",3', "x\ty\n1.250\t1\n0,5\t1\n0.5\t1"])
def test_a_mark_that_nothing_settles_is_refused(first, text):
    with pytest.raises(InputError, match="thousands separator"):
        first(text)


def test_a_point_between_tabs_is_decimal_and_says_so(first):
    value, (note,) = first("x\ty\n1.250\t3")
    assert (value, "read as 1.25" in note) == (1.25, True)
