from datetime import UTC, datetime

import pytest

from erkb.core.dates import AmbiguousDateError, comparable, parse_date


@pytest.mark.parametrize(
    "text",
    [
        "2024-03-15",
        "15/03/2024",
        "3/15/24",
        "15.03.2024",
        "20240315",
        "15-Mar-24",
        "March 15, 2024",
        "45366",
        "2024/3/15",
    ],
)
def test_ways_to_write_one_day(text):
    assert parse_date(text) == datetime(2024, 3, 15)


@pytest.mark.parametrize("text", ["2024-03-15T14:30:00", "3/15/2024 2:30 PM", "15.03.2024 14:30", "45366.6041666667"])
def test_times_of_day(text):
    assert parse_date(text) == datetime(2024, 3, 15, 14, 30)


def test_zones_are_compared_in_utc():
    assert parse_date("2024-03-15T14:30:00Z").tzinfo == UTC
    assert comparable(parse_date("2024-03-15 23:30-05:00")) == datetime(2024, 3, 16, 4, 30)


@pytest.mark.parametrize("text", ["", "0/1/00", "00.00.0000", "1900-01-01", "31.12.9999", "N/A", "00000000"])
def test_placeholders_are_no_date(text):
    assert parse_date(text) is None


@pytest.mark.parametrize("text", ["2024-02-30", "soon", "31/31/2024", "12"])
def test_nonsense_is_refused(text):
    with pytest.raises(ValueError):
        parse_date(text, "day-first")


def test_an_unclear_order_is_never_guessed():
    with pytest.raises(AmbiguousDateError):
        parse_date("03/04/2024")
    assert parse_date("03/04/2024", "day-first").month == 4
    assert parse_date("03/04/2024", "month-first").month == 3
