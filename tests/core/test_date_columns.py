import pytest

from erkb import InputError
from erkb.core.table import open_table
from erkb.core.table.date_columns import DateColumns


@pytest.fixture
def read(write):
    def read_years(dates, heading="when", order=None):
        path = write("t.csv", "\n".join([f"{heading},n", *(f"{date},1" for date in dates.split())]))
        table = open_table(path, lambda cells: "n" in cells)
        columns = DateColumns(table, [heading], order)
        return [columns.parse(row, 0).year for row in table], table.notes

    return read_years


@pytest.mark.parametrize("dates", ["23/11/04 23/11/05", "23.12.30 24.01.02", "21-02-27 22-08-03 23-05-19"])
def test_dates_that_fit_far_better_with_the_year_first_stop_the_reading(read, dates):
    with pytest.raises(InputError, match="if the year is first"):
        read(dates)


@pytest.mark.parametrize(
    ("dates", "years"),
    [
        ("23/11/04 24/11/04", [2004, 2004]),
        ("23/12/21 23/01/22", [2021, 2022]),
        ("14/03/19 22/07/23", [2019, 2023]),
        ("23/11/2004 23/11/2005", [2004, 2005]),
    ],
)
def test_other_dates_keep_their_year_last(read, dates, years):
    assert read(dates) == (years, [])


def test_the_heading_or_a_given_order_settles_it(read):
    dates = "23/11/04 23/11/05"
    assert read(dates, "when (yy/mm/dd)") == ([2023, 2023], [])
    assert read(dates, "when (dd/mm/yy)") == ([2004, 2005], [])
    years, (note,) = read(dates, order="day-first")
    assert years == [2004, 2005]
    assert "if the year is first" in note
