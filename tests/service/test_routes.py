import csv
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from builders import ROOT, record
from fastapi.testclient import TestClient
from lxml import html

import erkb
from erkb.service import guards
from erkb.service.app import make_app

DEMO = ROOT / "examples/feedwater"
TOKEN = "a-long-enough-secret"


@pytest.fixture
def base(tmp_path):
    with erkb.open_knowledge_base(tmp_path / "erkb.db", DEMO / "plant.toml") as opened:
        yield opened


@pytest.fixture
def client(base):
    return TestClient(make_app(base), "http://localhost")


def test_batch_library_and_http_agree(client, cli, tmp_path):
    path, plant = DEMO / "work-orders.csv", DEMO / "plant.toml"
    lines = cli("extract", path, "--plant", plant).lines
    sent = [{key: line[key] for key in ("id", "text", "asset", "time", "status", "finished")} for line in lines]
    assert [result.to_dict() for result in erkb.extract(sent, plant=plant)] == lines
    for given, line in zip(sent, lines, strict=True):
        assert client.post("/v1/triage", json=given).json().items() >= line.items()
    with path.open(encoding="utf-8") as stream:
        assert client.post("/v1/records", json=sent).json()["added"] == len(list(csv.DictReader(stream)))
    assert client.get(f"/v1/records/{sent[0]['id']}").json().items() >= lines[0].items()
    batch = cli("analyze", path, "--plant", plant, "--out", tmp_path, "--json").json | {"notes": []}
    assert (
        client.get("/v1/assessment").json() | {"notes": []}
        == batch
        == erkb.analyze(sent, plant).to_dict() | {"notes": []}
    )


def test_corrections_and_paging(client):
    client.post("/v1/records", json=[record("Pump seized", 1, id="a/1"), record("Zork", 2, id="b")])
    assert client.get("/v1/queue").json()[0]["asset"] == "P-1A"
    client.post("/v1/corrections/reject-finding", json={"record": "a/1", "finding": 0, "reason": "drill"})
    assert (client.get("/v1/queue").json(), client.get("/v1/records/a/1").json()["rejected_findings"]) == ([], [0])
    first = client.get("/v1/records?limit=1").json()
    assert client.get(f"/v1/records?before={first['next']}").json()["records"][0]["id"] == "a/1"
    assert client.get("/v1/records?needs_review=true").json()["records"] == first["records"]
    client.post("/v1/corrections/reviewed", json={"record": "b", "reason": "noise"})
    assert client.get("/v1/records?needs_review=true").json()["records"] == []
    assert client.delete("/v1/corrections/1").json()["withdrawn"]


@pytest.mark.parametrize(
    ("path", "body", "status", "place"),
    [
        ("triage", {}, 422, "text"),
        ("triage", {"text": "x", "aset": "P"}, 422, "aset"),
        ("triage", {"text": "x" * 200_001}, 413, "text"),
        ("records", [{"text": "x"}, {"text": "x", "time": "03/04/2025"}], 422, "1.time"),
        ("records", [{"text": "x"}] * 1001, 413, "body"),
        ("corrections/set-state", {"asset": "P-9", "state": "failed", "reason": "x"}, 404, "asset"),
    ],
)
def test_bad_input_names_the_field_and_stores_nothing(client, path, body, status, place):
    answer = client.post(f"/v1/{path}", json=body)
    assert (answer.status_code, answer.json()["error"]["place"]) == (status, place)
    assert client.get("/v1/records").json()["records"] == []


def test_a_body_with_no_declared_length_is_limited_too(client):
    assert client.post("/v1/triage", content=(bytes(1_000_000) for _ in range(11))).status_code == 413


@pytest.mark.parametrize(
    "headers", [{"host": "localhost.example.test"}, {"origin": "http://example.test"}, {"origin": "null"}]
)
def test_foreign_hosts_and_origins_are_refused(client, headers):
    assert client.get("/v1/records", headers=headers).status_code == 403


def test_a_token_guards_all_but_health(base):
    client = TestClient(make_app(base, TOKEN, loopback=False))
    assert client.get("/healthz").status_code == 200
    for path in ("/", "/docs", "/openapi.json", "/metrics", "/v1/records"):
        assert client.get(path, headers={"authorization": "Bearer wrong"}).status_code == 401
        assert client.get(path, headers={"authorization": f"Bearer {TOKEN}"}).status_code == 200
        assert client.get(path, auth=("anyone", TOKEN)).status_code == 200


def test_it_will_not_face_a_network_without_a_token(cli, monkeypatch):
    monkeypatch.delenv("ERKB_TOKEN", raising=False)
    monkeypatch.delattr("socket.create_server")  # so that a broken guard still opens nothing
    assert "ERKB_TOKEN" in cli("serve", "--host", "0.0.0.0").err


def test_while_analysis_is_busy_health_answers_and_excess_is_turned_away(base, monkeypatch):
    begun, go_on, real = threading.Event(), threading.Event(), base.assess
    monkeypatch.setattr(guards, "MAX_REQUESTS", 1)
    monkeypatch.setattr(base, "assess", lambda: (begun.set(), go_on.wait(60), real())[-1])
    with TestClient(make_app(base), "http://localhost") as client, ThreadPoolExecutor() as pool:
        slow = pool.submit(client.get, "/v1/assessment")
        begun.wait(60)
        statuses = [client.get(path).status_code for path in ("/healthz", "/v1/records")]
        go_on.set()
        assert [*statuses, slow.result().status_code] == [200, 429, 200]


def test_a_record_has_one_priority_in_the_queue_and_on_its_page(client):
    faults = [
        ("P-1A", "Slight seal leak"),
        ("P-1A", "Pump seized. Nameplate missing."),
        ("P-1B", "Impeller worn"),
        ("CV-1A", "Possible leak"),
        ("MOV-2", "Label missing"),
    ]
    client.post("/v1/records", json=[record(text, n, tag, id=f"W{n}") for n, (tag, text) in enumerate(faults, 1)])
    queued = {
        (item["fault"]["evidence"][0]["record"], item["priority"]["level"]) for item in client.get("/v1/queue").json()
    }

    def on_page(id):
        page = html.fromstring(client.get("/record", params={"id": id}).text)
        return page.get_element_by_id("level").text_content()

    assert queued == {(f"W{n}", on_page(f"W{n}")) for n in range(1, 6)}
    assert len({level for _, level in queued}) >= 3


def test_a_lost_backup_is_told_over_http_and_on_the_pages(client):
    said = "Feed pumps: 1 of 2 available; P-1A is now a single point of failure"
    seized = record("Pump seized", 1, "P-1B", id="W1")
    assert client.post("/v1/triage", json=seized).json()["system"]["redundancy"][0]["summary"].startswith(said)
    client.post("/v1/records", json=[seized])
    assert client.get("/v1/assessment").json()["system"]["exposed"] == ["CHECK_A", "PUMP_A"]
    assert said in html.fromstring(client.get("/queue").text).text_content()
    for path in ("/record?id=W1", "/assets", "/asset?tag=P-1A"):
        assert html.fromstring(client.get(path).text).text_content().count(said) == 1
