import ipaddress
import logging
import re
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from builders import record
from fastapi.testclient import TestClient

import erkb
from erkb.knowledge.operations import Accounts
from erkb.service import access, guards, server
from erkb.service.access import COOKIE, Proxy
from erkb.service.app import make_app
from erkb.store.schema import metadata

SHARED = "a-long-enough-secret"
BROWSER = {"accept": "text/html"}


@pytest.fixture
def base(tmp_path, two_pumps, monkeypatch):
    monkeypatch.setenv("ERKB_DB", str(tmp_path / "erkb.db"))
    monkeypatch.delenv("ERKB_TOKEN", raising=False)
    with erkb.open_knowledge_base(tmp_path / "erkb.db", two_pumps) as opened:
        yield opened


@pytest.fixture
def accounts(base):
    return Accounts(base.database)


def client_of(app, url="http://localhost", **options):
    return TestClient(app, url, follow_redirects=False, **options)


def bearer(token):
    return {"authorization": f"Bearer {token}"}


def can(client, **options):
    """Whether it may read, and whether it may write."""
    read, write = client.get("/v1/records", **options), client.post("/v1/records", json=[], **options)
    assert {read.status_code, write.status_code} <= {200, 401, 403}
    return read.is_success, write.is_success


def test_the_commands_take_effect_at_once_and_no_token_is_kept(base, cli, tmp_path, caplog):
    caplog.set_level(logging.INFO, "erkb")
    client = client_of(make_app(base))
    assert can(client) == (True, True)
    first = cli("accounts", "add", "Planner").out.strip()
    assert can(client) == can(client, headers=bearer("wrong")) == (False, False)
    assert can(client, headers=bearer(first)) == can(client, auth=("", first)) == (True, False)
    cli("accounts", "role", "planner", "editor")
    assert can(client, headers=bearer(first)) == (True, True)
    assert [(a["name"], a["role"]) for a in cli("accounts", "list", "--json").json] == [("planner", "editor")]
    second = cli("accounts", "token", "PLANNER").out.strip()
    assert (can(client, headers=bearer(first)), can(client, headers=bearer(second))) == ((False, False), (True, True))
    client.post("/sign-in", data={"name": second, "token": first})
    kept = b"".join(path.read_bytes() for path in tmp_path.glob("erkb.db*")).decode("latin-1")
    told = client.get("/metrics", headers=bearer(second)).text + str([vars(line) for line in caplog.records])
    assert [token in kept + told for token in (first, second)] == [False, False]
    cli("accounts", "remove", "planner")
    assert can(client) == can(client, headers=bearer(second)) == (False, False)
    assert can(client_of(make_app(base))) == (True, True)
    assert can(client_of(make_app(base, loopback=False))) == (False, False)


def test_bad_account_commands_say_why(accounts, cli):
    accounts.add("planner", "reader")
    assert "exists already" in cli("accounts", "add", "Planner").err
    assert "cannot have that name" in cli("accounts", "add", "a\nb").err
    assert "no such account" in cli("accounts", "remove", "nobody").err
    assert "no such database" in cli("accounts", "list", "--db", "missing.db").err


def test_an_account_allows_another_host(base, accounts, monkeypatch, tmp_path):
    def refuse(*_, **__):
        raise OSError(0, "the test opens nothing")

    monkeypatch.setattr("socket.create_server", refuse)
    with pytest.raises(erkb.InputError, match="no account or token"):
        server.listen("0.0.0.0", 0, None, str(tmp_path / "erkb.db"))
    accounts.add("planner", "reader")
    with pytest.raises(erkb.InputError, match="the test opens nothing"):
        server.listen("0.0.0.0", 0, None, str(tmp_path / "erkb.db"))


def every_path(routes):
    for route in routes:
        if inner := getattr(route, "original_router", None):
            yield from every_path(inner.routes)
        else:
            yield re.sub(r"{[^}]*}", "1", route.path)


def test_a_reader_can_change_nothing_on_any_route(base, accounts):
    def stored():
        saves_work = ("asset_records", "asset_results", "results_basis")
        with base.database.reading() as connection:
            tables = [table for name, table in metadata.tables.items() if name not in saves_work]
            return base.database.version(), [connection.execute(table.select()).all() for table in tables]

    base.add([record("Pump seized", 1, id="1")])
    base.set_state("P-1B", "degraded", "Seen on rounds")
    app = make_app(base)
    app.add_api_route("/added-later", lambda: base.add(["Seal leaking"]).added, methods=["POST", "PUT"])
    reader, before = client_of(app, headers=bearer(accounts.add("visitor", "reader"))), stored()
    paths = set(every_path(app.routes))
    assert paths >= {"/", "/v1/records/1", "/upload", "/sign-out", "/static", "/added-later"}
    fields = {"id": "1", "record": "1", "tag": "P-1A", "asset": "P-1A", "text": "Seal leaking", "reason": "None"}
    fields |= {"state": "failed", "finding": "0", "number": "1", "store": "1", "action": "store"}
    let_in = set()
    for path in paths:
        for method in ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"):
            for body in ({"data": fields}, {"json": record("Seal leaking", 2)}) if method == "POST" else ({},):
                if "can change nothing" not in reader.request(method, path, params=fields, **body).text:
                    let_in.add((method, path))
    assert stored() == before
    posts = {path for method, path in let_in if method == "POST"}
    assert posts == paths & {"/v1/triage", "/triage", "/sign-in", "/sign-out"}
    assert {method for method, _ in let_in} == {"GET", "HEAD", "POST"}
    assert {path for method, path in let_in if method == "GET"} == paths
    assert "can change nothing" in reader.post("/v1/records", json=[]).json()["error"]["cause"]
    assert "<html" in reader.post("/upload", headers=BROWSER).text
    stranger = client_of(app)
    assert {path for path in paths if stranger.get(path).status_code != 401} == {
        "/healthz",
        "/readyz",
        "/sign-in",
        "/sign-out",
    }


@pytest.mark.parametrize("end", ["sign-out", "new token", "removal", "time"])
def test_a_session_and_its_end(base, accounts, monkeypatch, end):
    token, client = accounts.add("planner", "editor"), client_of(make_app(base))
    accounts.add("other", "reader")
    form = client.get(client.get("/records?words=seal", headers=BROWSER).headers["location"], headers=BROWSER).text
    assert 'value="/records?words=seal"' in form
    assert "Two pumps" not in form
    assert client.get(re.search(r'href="(/static/[^"]*)"', form)[1]).status_code == 200
    assert client.post("/sign-in", data={"name": "other", "token": token}).status_code == 403
    answer = client.post("/sign-in", data={"name": "Planner", "token": token, "next": "/records?words=seal"})
    assert answer.headers["location"] == "/records?words=seal"
    cookie = answer.headers["set-cookie"]
    assert [part in cookie for part in ("HttpOnly", "SameSite=lax", "Secure", token)] == [True, True, False, False]
    kept = {"cookie": f"{COOKIE}={client.cookies[COOKIE]}"}
    assert can(client, headers=kept) == (True, True)
    assert can(client, headers={"origin": "http://other.example"}) == (False, False)
    later = time.time() + access.SESSION_SECONDS
    {
        "sign-out": lambda: client.post("/sign-out"),
        "new token": lambda: accounts.renew_token("planner"),
        "removal": lambda: (accounts.remove("planner"), accounts.add("planner", "editor")),
        "time": lambda: monkeypatch.setattr(time, "time", lambda: later),
    }[end]()
    assert can(client, headers=kept) == (False, False)
    assert 'href="/sign-in"' in client.post("/upload", headers=kept | BROWSER).text


def test_signing_in_stays_within_the_site_and_is_secure_behind_tls(base, accounts):
    form = {"name": "planner", "token": accounts.add("planner", "reader")}
    client = client_of(make_app(base, public_names=["erkb.example"]), "http://erkb.example")
    for away in ("//a.example", "https://a.example", "/\\a.example", "/\t/a.example", "javascript:1", "", "/\n"):
        assert client.post("/sign-in", data=form | {"next": away}).headers["location"] == "/"
    assert "Secure" in client.post("/sign-in", data=form, headers={"x-forwarded-proto": "https"}).headers["set-cookie"]
    assert client.get("/healthz", headers={"host": "other.example"}).status_code == 403


def test_the_shared_token_works_with_and_without_accounts(base, accounts):
    client = client_of(make_app(base, SHARED))
    asked = client.get("/records", headers=BROWSER)
    assert (asked.status_code, asked.headers["www-authenticate"]) == (401, 'Basic realm="erkb"')
    accounts.add("planner", "reader")
    assert can(client, auth=("anyone", SHARED)) == (True, True)
    assert client.get("/v1/records").headers["www-authenticate"] == 'Basic realm="erkb"'
    client.post("/sign-in", data={"name": "anyone", "token": SHARED})
    assert can(client) == (True, True)


def test_a_proxys_header_counts_only_when_asked_for_from_its_address_and_for_an_account(base, accounts):
    accounts.add("planner", "editor")
    accounts.add("visitor", "reader")
    app = make_app(base, proxy=Proxy("X-Remote-User", (ipaddress.ip_network("192.0.2.0/30"),)))
    proxy, other = (client_of(app, client=(address, 1)) for address in ("192.0.2.1", "192.0.2.9"))
    rights = [can(proxy, headers={"x-remote-user": name}) for name in ("Planner", "visitor", "nobody", "")]
    assert rights == [(True, True), (True, False), (False, False), (False, False)]
    claim = [("x-remote-user", "planner"), ("x-forwarded-for", "192.0.2.1")]
    assert can(other, headers=claim) == can(proxy, headers=[*claim, ("x-remote-user", "visitor")]) == (False, False)
    assert can(client_of(make_app(base), client=("192.0.2.1", 1)), headers=claim) == (False, False)


def test_the_server_does_not_take_the_clients_address_from_a_header(base, accounts, monkeypatch):
    accounts.add("planner", "editor")
    served = []
    monkeypatch.setattr(server, "set_up_logging", lambda: None)
    monkeypatch.setattr("uvicorn.Server.run", lambda self, _: served.append(self.config))
    with server.listen("127.0.0.1", 0, None, "unused") as listener:
        server.run(base, listener, None, server.trusted_proxy("X-Remote-User", ["192.0.2.1"]), ())
    served[0].load()
    claim = {"x-remote-user": "planner", "x-forwarded-for": "192.0.2.1"}
    local, proxy = (client_of(served[0].loaded_app, client=(address, 1)) for address in ("127.0.0.1", "192.0.2.1"))
    assert (can(local, headers=claim), can(proxy, headers=claim)) == ((False, False), (True, True))


@pytest.mark.parametrize(
    "options", [("X-User", []), (None, ["192.0.2.1"]), ("X-User", ["proxy"]), ("X-User", ["::/0"])]
)
def test_a_proxy_must_be_named_in_full(options):
    with pytest.raises(erkb.InputError, match="--proxy-address"):
        server.trusted_proxy(*options)


def test_waiting_readers_leave_room_and_threads_for_triage(base):
    app, go_on = make_app(base), threading.Event()
    waiting = {"/wait": threading.Semaphore(0), "/v1/triage": threading.Semaphore(0)}
    real = base.triage

    def wait(path):
        waiting[path].release()
        assert go_on.wait(60)

    app.add_api_route("/wait", lambda: wait("/wait"))
    base.triage = lambda given: (isinstance(given, str) or wait("/v1/triage"), real(given))[1]
    with client_of(app) as client, ThreadPoolExecutor(2 * guards.MAX_REQUESTS) as pool:
        try:
            held = []
            for method, path in (("GET", "/wait"), ("POST", "/v1/triage")):
                for _ in range(guards.MAX_REQUESTS):
                    held.append(pool.submit(client.request, method, path, json={"text": "Seal leaking"}))
                    assert waiting[path].acquire(timeout=30)
                assert client.request(method, path).status_code == 429
            assert client.get("/static/service.css").status_code == 200
        finally:
            go_on.set()
        assert {answer.result().status_code for answer in held} == {200}


def test_every_path_under_upload_takes_the_larger_body(base, monkeypatch):
    monkeypatch.setattr(guards, "MAX_BODY_BYTES", 10)
    monkeypatch.setattr(guards, "MAX_UPLOAD_BYTES", 20)
    client = client_of(make_app(base))
    sent = [("/upload", 20), ("/upload/a/b", 20), ("/upload/a/b", 21), ("/uploads", 20)]
    assert [client.post(path, content=bytes(n)).status_code == 413 for path, n in sent] == [False, False, True, True]
