"""The same order, sent more than once. All the records are invented."""

import pytest
from builders import record

import erkb


@pytest.fixture
def base(tmp_path, two_pumps):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as opened:
        yield opened


def order(status, changed=None, finished=None):
    dates = {"changed": changed and f"2025-01-{changed}", "finished": finished and f"2025-01-{finished}"}
    return record("Seal leaking", 1, id="1", status=status, **dates)


@pytest.mark.parametrize(
    ("versions", "status"),
    [
        ([order("COMP", "09"), order("APPR", "03")], "completed"),
        ([order("COMP", "09"), order("APPR", "10")], "open"),
        ([order("COMP", "09T10:00"), order("APPR", "09T08:00")], "completed"),
        ([order("COMP", "09T10:00"), order("APPR", "09")], "open"),
        ([order("COMP", finished="09"), order("APPR")], "open"),
        ([order("COMP", finished="09"), order("APPR", "03")], "completed"),
        ([order("COMP", finished="09"), order("APPR", "12")], "open"),
        ([order("COMP"), order("APPR", "03")], "open"),
        ([order("COMP", "05"), order("COMP", "09"), order("APPR", "07")], "completed"),
        ([order("APPR", "05"), order("COMP"), order("APPR", "03")], "completed"),
        ([order("APPR") | {"changed": "2095-01-01"}, order("COMP", "09")], "completed"),
    ],
)
def test_the_later_version_stands(base, versions, status):
    last = [base.add(version) for version in versions][-1]
    assert base.stored("1").record.status == status
    is_applied = (status == "open") == (versions[-1]["status"] == "APPR")
    assert (last.updated, last.older, len(last.notes)) == ((1, 0, 0) if is_applied else (0, 1, 1))


@pytest.mark.parametrize(
    ("heading", "newer", "older"),
    [
        ("CHANGEDATE", "2025-01-09 10:00", "2025-01-09 08:00"),
        ("Changed on", "19.01.2025", ""),
        ("Changed on,Changed at", "19.01.2025,10:00:00", "19.01.2025,08:00:00"),
    ],
)
def test_an_old_export_does_not_reopen_an_order(cli, write, tmp_path, heading, newer, older):
    def load(status, changed):
        export = write("orders.csv", f"Order,Description,Status,{heading}\n7,Seal leaking,{status},{changed}\n")
        return cli("ingest", export, "--db", tmp_path / "erkb.db")

    load("COMP", newer)
    outcome = load("APPR", older)
    assert "Older than those stored: 1" in outcome.out
    assert "Not applied" in outcome.err


def test_a_change_date_alone_makes_no_edit_and_no_new_id(base, write):
    assert "no id: 1" in base.add(write("a.csv", "id,text\n7,Seal worn\n,Pump hot\n")).notes[-1]
    arrived = base.stored("7").arrived
    for changed in ("2025-01-02", "2025-01-05", "03/04/2025"):
        again = base.add(write("a.csv", f"id,text,changedate\n7,Seal worn,{changed}\n,Pump hot,{changed}\n"))
        assert (again.added, again.updated, again.unchanged) == (0, 0, 2)
    assert base.stored("7").arrived == arrived
