from datetime import UTC, datetime, time

import pytest

from erkb.core.dates import AmbiguousDateError, comparable, parse_clock, parse_date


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


@pytest.mark.parametrize(
    "text",
    ["2024-03-15T14:30:00", "3/15/2024 2:30 PM", "15.03.2024 14:30", "45366.6041666667",
     "15-MAR-24 02.30.00.000000000 PM", "2024-03-15-14.30.00.000000", "20240315T1430", "20240315143000",
     "Fri 15/03/2024 14:30", "Friday, March 15, 2024 at 2:30pm", "2024-03-15 14:30:00:997", "15/03/24 14:30 AEDT",
     "Fri Mar 15 14:30:00 CET 2024", "15MAR2024:14:30:00", "15.03.2024 14.30", "15/03/2024 14h30",
     "Mar 15 2024  2:30PM", "1710513000", "1710513000000", "/Date(1710513000000)/", "2024-03-15 15:30:00 +01:00",
     "Fri, 15 Mar 2024 14:30:00 GMT", "2024-03-15T15:30+01:00[Europe/Paris]"],
)  # fmt: skip
def test_times_of_day(text):
    assert comparable(parse_date(text)) == datetime(2024, 3, 15, 14, 30)


def test_the_end_of_a_day_is_on_that_day():
    assert parse_date("15.03.2024 24:00:00") == datetime(2024, 3, 15, 23, 59, 59)


@pytest.mark.parametrize("text", ["09:00", "9:00:00", "9 am", "900", "090000", "90000", "0.375", "1899-12-30 09:00:00"])
def test_a_time_of_day_alone(text):
    assert parse_clock(text) == time(9)


@pytest.mark.parametrize("text", ["25:00", "2024-03-15", "noonish", "7"])
def test_what_is_no_time_of_day(text):
    with pytest.raises(ValueError):
        parse_clock(text)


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
