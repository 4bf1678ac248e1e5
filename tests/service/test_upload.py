"""An upload from its preview to its result. The files are invented."""

import csv
import gzip
import html
import io
import re
import threading
import time
from contextlib import contextmanager

import openpyxl
import pytest
from builders import ROOT
from fastapi import FastAPI
from fastapi.testclient import TestClient
from lxml.html import fromstring

from erkb.batch.inputs import open_fleet
from erkb.core.errors import Code, InputError
from erkb.knowledge import intake
from erkb.knowledge.base import KnowledgeBase
from erkb.service import uploads
from erkb.service.pages import upload as pages
from erkb.service.uploads import Upload, Uploads
from erkb.service.users import User
from erkb.store.search import RecordQuery

EXAMPLE = ROOT / "examples/feedwater"
FOREIGN = (
    "Wochenliste\n"
    "Nr;Tag der Meldung;Aggregat;Befund;Nachtrag\n"
    "A7;03/04/2025;P-1A;Seal is leaking badly;Oil on the floor\n"
    "A8;05/06/2025;P-1B;Bearing runs very hot;\n"
)
CHOSEN = {"id": "Nr", "date": "Tag der Meldung", "asset": "Aggregat", "text": ["Befund", "Nachtrag"]}


@pytest.fixture(scope="module")
def fleet():
    return open_fleet(EXAMPLE / "plant.toml", [], [])


@pytest.fixture
def base(fleet, tmp_path):
    with KnowledgeBase.open(str(tmp_path / "erkb.db"), fleet) as base:
        yield base


@pytest.fixture
def client(base):
    """The upload pages alone, for whoever the header `x-name` gives."""
    app = FastAPI()
    app.state.base = base
    app.include_router(pages.router)

    @app.middleware("http")
    async def name_user(request, answer):
        request.state.user = User(request.headers.get("x-name"))
        return await answer(request)

    with TestClient(app) as client:
        yield client


def words(answer):
    """What the page says, which must name no flag, argument or path."""
    text = " ".join(html.unescape(re.sub(r"<[^>]*>", " ", answer.text.partition("</header>")[2])).split())
    assert not re.search(r"--[a-z]|\w=[\"{]|\w/\w+\.(csv|xlsx|db|pdf)|/tmp", text), text
    return text


def send(client, content, name="orders.csv", kind="records"):
    return client.post("/upload/preview", files={"export": (name, content)}, data={"kind": kind})


def settled(client, answer):
    while 'id="progress"' in answer.text:
        time.sleep(0.02)
        answer = client.get(answer.url)
    return answer


def load(client, preview, **choices):
    return settled(client, client.post(preview.url, data={"action": "load", **choices}))


def stored(base):
    return {each.record.id: each.record for each in base.find(RecordQuery(), 5000)}


def workbook(**sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


def test_unknown_headings_and_ambiguous_dates_are_settled_in_the_preview(client, base):
    preview = send(client, FOREIGN)
    assert "Seal is leaking badly" in words(preview)
    assert "There is no id column" in words(preview)

    refused = words(load(client, preview, **CHOSEN))
    assert "could be day-month or month-day" in refused
    assert "Day first: 3 April 2025 Month first: 4 March 2025" in refused
    assert "There is no id column" not in refused
    assert 'no column "Gone"' in words(load(client, preview, **CHOSEN | {"asset": "Gone"}))
    assert not stored(base)

    assert "Added 2, updated 0" in words(load(client, preview, **CHOSEN, order="day-first"))
    first = stored(base)["A7"]
    assert (first.asset, first.time.isoformat()[:10]) == ("P-1A", "2025-04-03")
    assert first.text == "Seal is leaking badly\n\nOil on the floor"


def test_confirmed_choices_are_offered_again_after_a_restart(client, base, fleet, tmp_path):
    load(client, send(client, FOREIGN), **CHOSEN, order="day-first")
    with KnowledgeBase.open(str(tmp_path / "erkb.db"), fleet) as client.app.state.base:
        preview = send(client, FOREIGN)
        assert "last confirmed for a file with these headings" in words(preview)
        offered = [(name, value) for name, value in fromstring(preview.text).forms[-1].form_values() if value]
        choices = {name: [value for other, value in offered if other == name] for name, _ in offered}
        assert "Added 0, updated 0, unchanged 2" in words(load(client, preview, **choices))
        at_once = client.post("/upload", files={"export": ("a.csv", FOREIGN)}, data={"order": "day-first"})
        assert "Added 0, updated 0, unchanged 2" in words(at_once)
        assert "last confirmed" not in words(send(client, FOREIGN.replace("Nachtrag", "Zusatz")))


def test_a_column_of_stored_ids_is_the_id_only_if_the_texts_agree(client, base):
    base.add([{"id": "1", "text": "Seal leaking"}, {"id": "2", "text": "Bearing hot"}])
    preview = send(client, "Men,Zettel,Description\n2,1,Seal leaking\n1,2,Bearing hot\n3,7,Shaft bent\n")
    assert "“Zettel” holds the ids of stored records" in words(preview)
    assert "There is no id column" in words(send(client, "Men,Description\n1,Shaft bent\n2,Casing cracked\n"))


def test_an_ambiguous_date_far_down_comes_back_with_nothing_stored(client, base):
    rows = [f"W{n},2025-01-02,Seal leaking" for n in range(1500)]
    preview = send(client, "\n".join(["Work order,Date,Description", *rows, "X,03/04/2025,Seal leaking"]))
    assert "could be day-month" not in words(preview)
    assert 'row 1502, column "Date"' in words(load(client, preview))
    assert not stored(base)


def test_a_column_that_erkb_chose_can_be_left_out(client, base):
    load(client, send(client, "Work order,Asset,Description\nW1,P-1A,Seal leaking\n"), id="(none)", asset="(none)")
    [(id, record)] = stored(base).items()
    assert id != "W1"
    assert record.asset is None


def test_another_sheet_is_shown_before_it_is_loaded(client, base):
    pumps = [["Work order", "Asset", "Description"], ["W1", "P-1A", "Seal leaking"]]
    preview = send(client, workbook(Pumps=pumps, Motors=[["Id", "Notes"], ["M1", "Winding burnt"]]), "book.xlsx")
    assert "Winding burnt" in words(load(client, preview, sheet="Motors", text="Description"))
    assert not stored(base)
    load(client, preview, sheet="Motors", text="Notes")
    assert list(stored(base)) == ["M1"]


def test_a_legacy_encoding_can_be_named(client, base):
    preview = send(client, gzip.compress("Id,Description\nW1,Seal leaking at Łódź\n".encode("cp1250")))
    assert "check accented letters" in words(preview)
    load(client, preview, encoding="cp1250")
    assert stored(base)["W1"].text == "Seal leaking at Łódź"


@pytest.mark.parametrize("kind", ["records", "readings"])
@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "is empty"), (b"%PDF-1.7 x", "not text, a workbook"), (b"PK\x03\x04 cut", "no readable workbook")],
)
def test_a_file_that_no_choice_can_mend_is_refused_at_once(client, content, cause, kind):
    answer = send(client, content, kind=kind)
    assert answer.status_code == 422
    assert cause in words(answer)


def test_rejected_rows_download_as_text_that_no_spreadsheet_runs(client):
    rows = "Weekly report\nId,Asset,Description\nW1,P-1A,Seal leaking\nW2,P-1A,Noisy\n=1+1,P-1B,Hot,and,loud\n"
    result = load(client, send(client, rows))
    assert re.search(r"Added 2 .* Passed over 1 .* Rejected 1 ", words(result))
    [row] = csv.DictReader(io.StringIO(client.get(f"{result.url}/rejected.csv").content.decode("utf-8-sig")))
    assert (row["row"], row["content"]) == ("5", "'=1+1 | P-1B | Hot | and | loud")


def test_readings_load_once_and_under_any_headings(client):
    def margins(content, **choices):
        result = load(client, send(client, content, "readings.csv", "readings"), **choices)
        return int(re.search(r"added or changed: (\d+)", words(result))[1])

    assert margins((EXAMPLE / "readings.csv").read_bytes()) > 0
    assert margins((EXAMPLE / "readings.csv").read_bytes()) == 0
    foreign = "Wann,Messstelle,Betrag\n01/02/2024,TE-12A,80\n01/03/2024,TE-12A,81\n"
    assert margins(foreign, time="Wann", name="Messstelle", value="Betrag", order="day-first") == 2


def test_a_failure_part_way_says_what_is_stored_and_can_be_tried_again(client, base, monkeypatch):
    put, calls = intake.stored_records.put, []

    def put_once(*arguments, **options):
        calls.append(1)
        if len(calls) == 2:
            raise InputError(Code.DATABASE, "the disk is full.", "free some.", "/srv/plant/erkb.db")
        return put(*arguments, **options)

    monkeypatch.setattr(intake.stored_records, "put", put_once)
    failed = load(client, send(client, "Id,Description\n" + "".join(f"W{n},Seal leaking\n" for n in range(1100))))
    assert "At least 1,000 new or changed records" in words(failed)
    assert "again is safe" in words(failed)
    assert len(stored(base)) == 1000
    assert "Added 100, updated 0, unchanged 1,000" in words(load(client, failed))


def test_loads_take_turns(client, base, monkeypatch):
    ingest, may_go = base.ingest, threading.Event()
    monkeypatch.setattr(base, "ingest", lambda *arguments: may_go.wait(30) and ingest(*arguments))
    previews = [send(client, f"Id,Description\nW1,{text}\n") for text in ("Seal leaking", "Seal replaced")]
    _, second = (client.post(preview.url, data={"action": "load"}) for preview in previews)
    assert "Waiting for an earlier upload" in words(second)
    may_go.set()
    assert "Added 0, updated 1" in words(settled(client, second))
    assert stored(base)["W1"].text == "Seal replaced"


def test_a_load_with_no_ids_says_so_and_an_older_resend_is_passed_over(client):
    assert "no id" in words(load(client, send(client, "Description\nSeal leaking\n")))
    for status, day in (("COMP", "09"), ("WAPPR", "02")):
        export = f"Id,Description,Status,Touched\nW1,Seal leaking,{status},2025-01-{day}\n"
        result = load(client, send(client, export), changed="Touched")
    assert re.search(r"Updated 0 .* Passed over 1 1 older", words(result))


def test_an_upload_is_only_its_senders(client, base):
    url, other = send(client, FOREIGN).url, {"x-name": "night-shift"}
    assert client.get(url, headers=other).status_code == 404
    assert client.post(url, data={"action": "load"}, headers=other).status_code == 404
    assert "orders.csv" not in client.get("/upload", headers=other).text
    assert "orders.csv" in client.get("/upload").text
    client.post(url, data={"action": "discard"})
    assert client.get(url).status_code == 404


def test_held_uploads_are_bounded_in_number_size_and_age(monkeypatch):
    monkeypatch.setattr(uploads, "MAX_HELD", 3)
    monkeypatch.setattr(uploads, "MAX_HELD_BYTES", 100)
    held = Uploads()
    for name in "abcd":
        held.add(Upload("day", name, "records", b"x" * 20))
    assert [upload.name for upload in held.of("day")] == ["d", "c", "b"]
    with pytest.raises(InputError, match="too many"):
        held.add(Upload("night", "e", "records", b"x"))
    held.add(Upload("day", "f", "records", b"x" * 70))
    assert [upload.name for upload in held.of("day")] == ["f", "d"]
    held.of("day")[0].stage = "loading"
    monkeypatch.setattr(uploads, "MAX_IDLE_SECONDS", -1)
    assert [upload.name for upload in held.of("day")] == ["f"]


def test_one_post_still_stores_a_file_at_once(client, base):
    files = {"export": ("orders.csv", "Id,Date,Description,Other\nW1,03/04/2025,Seal leaking,It was found wet\n")}
    with pytest.raises(InputError, match=r"orders\.csv, row 2(?s:.*)choose the date order"):
        client.post("/upload", files=files)
    assert "holds prose" in words(client.post("/upload", files=files, data={"order": "month-first"}))
    assert stored(base)["W1"].time.month == 3


@contextmanager
def watching(folder):
    """Gives every name that is seen in the folder meanwhile."""
    seen, is_over = set(), threading.Event()

    def watch():
        while not is_over.wait(0.005):
            names = {path.name for path in folder.iterdir()}
            time.sleep(0.02)  # some systems name a file for an instant, before they unlink it
            seen.update(name for name in names if (folder / name).exists())

    (watcher := threading.Thread(target=watch)).start()
    try:
        yield seen
    finally:
        is_over.set()
        watcher.join()


def test_a_kill_during_an_upload_leaves_no_file(serve, tmp_path, monkeypatch):
    (temporary := tmp_path / "temporary").mkdir()
    for name in ("TMPDIR", "SQLITE_TMPDIR", "TEMP"):
        monkeypatch.setenv(name, str(temporary))
    rows = [["Id", "Description"], *([f"W{n}", f"Seal leaking at {n} drops a minute"] for n in range(1000))]
    server = serve()
    with watching(temporary) as seen:
        large = b"Id,Description\n" + b"W1,Seal leaking\n" * 700_000  # over the limit of other routes
        for content in (large, gzip.compress(workbook(Orders=rows))):
            url = send(server.client, content).headers["location"]
        server.client.post(url, data={"action": "load"})
        while "Reading and storing" not in (text := words(server.client.get(url))):
            assert "Loading" in text
            time.sleep(0.02)
        server.kill()
        server.wait()
    assert not seen
    assert not list(temporary.iterdir())
    assert {path.name for path in tmp_path.iterdir()} <= {"temporary", "log", "erkb.db", "erkb.db-wal", "erkb.db-shm"}
