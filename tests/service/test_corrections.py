"""Correcting records over HTTP and on the pages. All the records are invented."""

import json
import shutil

import pytest
from builders import record
from fastapi.testclient import TestClient
from lxml import html
from playwright.sync_api import expect, sync_playwright

import erkb
from erkb.service.app import make_app
from erkb.service.users import User, _user


@pytest.fixture
def base(tmp_path, two_pumps):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as opened:
        yield opened


@pytest.fixture
def client(base):
    return TestClient(make_app(base), "http://localhost")


def signed_in(client, user):
    client.app.dependency_overrides[_user] = lambda: user


def words_of(answer, id=None):
    page = html.fromstring(answer.text)
    return " ".join((page.get_element_by_id(id) if id else page.find(".//main")).text_content().split())


def test_each_route_moves_the_state_and_an_account_signs_it(client, base):
    signed_in(client, User("kim"))
    stored = client.post("/v1/records", json=[record("Seal gunked", 1, "OLD-7", id="a/1"), record("Noted")]).json()
    assert "no id: 1" in stored["notes"][0]
    steps = [
        ("tie-asset", {"asset": "P-1B", "alias": "OLD-7"}, "unknown"),
        ("add-finding", {"words": "seal gunked", "part": "seal", "state": "degraded"}, "degraded"),
        ("change-finding", {"finding": 0, "part": "", "state": "failed"}, "failed"),
    ]
    for route, body, state in steps:
        made = client.post(f"/v1/corrections/{route}", json={"record": "a/1", "reason": "Seen", "author": "x"} | body)
        assert (made.json()["author"], base.standing().assets["P-1B"].state) == ("kim", state)
    assert json.loads(client.get("/v1/labels").text)["findings"][0]["status"] == [5, 11]
    withdrawn = client.delete("/v1/corrections/2", params={"reason": "Misread"}).json()
    assert (withdrawn["withdrawn_by"], withdrawn["withdrawal_reason"]) == ("kim", "Misread")
    assert client.get("/v1/records/a/1").json()["lapsed_corrections"] == [3]
    assert "no longer applies" in words_of(client.get("/record?id=a/1"), "corrections")
    assert [client.delete("/v1/records/a/1?reason=Test").status_code for _ in range(2)] == [200, 404]
    assert [(item["author"], item["reason"]) for item in client.get("/v1/deletions").json()] == [("kim", "Test")]
    log = words_of(client.get("/corrections"))
    assert all(part in log for part in ("Deleted the record Test", "Withdrew correction 2 Misread", "Taught “OLD-7”"))
    assert "deleted on" in client.get("/record?id=a/1").text


def test_the_route_counts_an_older_resend(client):
    for status, changed in (("COMP", "2025-01-09"), ("APPR", "2025-01-02")):
        answer = client.post("/v1/records", json=[record("Seal worn", 1, id="1", status=status, changed=changed)])
    assert (answer.json()["older"], client.get("/v1/records/1").json()["status"]) == (1, "completed")


def test_the_forms_work_without_script(client, base):
    base.add(record("Floor gunked. Seal gunked. Pump noisy.", 1, id="1"))
    seen = html.fromstring(client.get("/record?id=1").text).xpath("//input[@name='seen']/@value")[0]
    adding = {"action": "add", "words": "gunked", "state": "degraded", "reason": "Our <b>word", "seen": seen}
    refused = client.post("/record?id=1", data=adding)
    assert (refused.status_code, "2 times" in refused.text, "Our &lt;b&gt;word" in refused.text) == (422, True, True)
    client.post("/record?id=1", data=adding | {"occurrence": 2})
    assert base.correction_log()[0].status.start == 19
    change = {"action": "change", "finding": 0, "state": "failed", "asset": "P-1B", "reason": "It stopped"}
    assert "has changed since" in client.post("/record?id=1", data=change | {"seen": seen}).text
    moved = words_of(client.post("/record?id=1", data=change), "moved")
    assert "P-1B went from unknown to failed 0.00" in moved
    assert "Deleted record 1" in words_of(client.post("/record?id=1", data={"action": "delete", "reason": "Test"}))


def test_records_are_filtered_and_a_reader_is_offered_no_change(client, base):
    base.add(
        [record("Seal worn", 1, id="W1"), record("Seal gunked", 5, id="W2"), record("Seal hot", 9, "P-1B", id="W3")]
    )
    base.mark_reviewed("W1", "Right")
    filters = {"asset=B feed pump": ["W3"], "needs_review=true": ["W2"], "since=2025-01-02&until=2025-01-05": ["W2"]}
    for query, ids in (filters | {"words=seal&asset=&since=&until=": ["W3", "W2", "W1"]}).items():
        assert html.fromstring(client.get(f"/records?{query}").text).xpath("//tbody/tr/th/a/text()") == ids
    signed_in(client, User("lee", can_edit=False))
    for path in ("/record?id=W1", "/review", "/corrections"):
        assert html.fromstring(client.get(path).text).xpath("//main//form") == []


def test_the_review_list_and_a_selection_by_keyboard_alone(serve, lacking):
    if (chromium := shutil.which("chromium") or shutil.which("chromium-browser")) is None:
        lacking("needs Chromium")
    server, awkward = serve(), "🔧🔧🔧🔧🔧🔧🔧🔧\r\n" * 4 + "gunk gunk gunk"
    given = [record("Pump seized", 3, "OLD-7", id="A"), record("Gunked", 2, "OLD-8", id="B")]
    server.client.post("/v1/records", json=[*given, record(awkward, 1, "OLD-9", id="C")])
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium, args=["--no-proxy-server"]).new_page()

        def press(*keys, loading=None):
            for key in keys:
                page.keyboard.press(key)
            if loading:
                with page.expect_navigation():
                    page.keyboard.press(loading)

        def is_on(id):
            expect(page.locator(f"article[data-id={id}]")).to_be_focused()

        page.goto(f"{server.url}/review")
        is_on("A")
        press("j", "j", "k", loading="r")
        is_on("C")
        press(loading="u")
        is_on("B")
        press("k", "t", *"P-1B", loading="Enter")
        expect(page.get_by_role("status")).to_contain_text("to failed 0.00")
        is_on("B")
        press("j", loading="o")
        page.get_by_role("textbox", name="The record's text").focus()
        press("Control+End", "x", *["ArrowLeft"] * 6, *["Shift+ArrowLeft"] * 2, "Enter", *"seal")
        page.locator("#add").get_by_label("On asset").fill("P-1A")
        page.locator("#add").get_by_label("Reason").fill("Fouled")
        press(loading="Enter")
        expect(page.get_by_role("status")).to_contain_text("to degraded")
    assert server.client.get("/v1/corrections").json()[-1]["status"]["start"] == awkward.index(" gunk") + 1
