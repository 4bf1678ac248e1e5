"""Migration, backup, restore and readiness, on both databases."""

import logging
import shutil
import sqlite3
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path

import psycopg
import pytest
from alembic import command
from alembic.config import Config
from builders import ROOT, record
from fastapi.testclient import TestClient
from sqlalchemy import MetaData, create_engine, event, select
from surface import STORED

import erkb
from erkb.service.app import make_app
from erkb.store import schema
from erkb.store.accounts import Accounts
from erkb.store.backup import back_up, restore
from erkb.store.database import Database

on_sqlite = pytest.mark.parametrize("db", ["sqlite"], indirect=True)
on_postgresql = pytest.mark.parametrize("db", ["postgresql"], indirect=True)


def is_postgresql(db):
    return db.startswith("postgresql")


def run(program, *arguments):
    found = shutil.which(program) or max(Path("/usr/lib/postgresql").glob(f"*/bin/{program}"))
    subprocess.run([found, *arguments], check=True)


def copy_file(source, target):
    """In another process, since closing a file drops all of this one's locks on it."""
    subprocess.run(
        [sys.executable, "-S", "-c", "import shutil, sys; shutil.copy(*sys.argv[1:])", source, target], check=True
    )
    return target


def take_backup(db, out):
    if is_postgresql(db):
        run("pg_dump", "--format", "custom", "--file", out, db)
    else:
        back_up(db, out)
    return out


def put_back(backup, db):
    if is_postgresql(db):
        run("pg_restore", "--clean", "--if-exists", "--single-transaction", "--dbname", db, backup)
    else:
        restore(backup, db, replace=True)


@contextmanager
def serving(db, plant):
    with TestClient(make_app(erkb.open_knowledge_base(db, plant)), "http://localhost") as client:
        while "loading" in client.get("/readyz").text:
            time.sleep(0.02)
        yield client


@pytest.fixture
def logged(caplog):
    caplog.set_level(logging.INFO, "erkb")
    return lambda name: [line.fields for line in caplog.records if line.getMessage() == name]


def send(client, id, text="Seal leaking"):
    return client.post("/v1/records", json=[record(text, 1, id=id)])


def ids(client):
    return sorted(found["id"] for found in client.get("/v1/records").json()["records"])


def rows(engine, tables):
    with engine.connect() as connection:
        return {table.name: sorted(connection.execute(select(table)), key=repr) for table in tables}


def test_the_released_database_migrates_whole(db, tmp_path):
    copy = shutil.copy(STORED / "knowledge.sqlite", tmp_path / "released.db")
    released, found = create_engine(f"sqlite:///{copy}"), MetaData()
    found.reflect(released)
    tables = [table for table in found.sorted_tables if table.name != "alembic_version"]
    before = rows(released, tables)
    released.dispose()
    if is_postgresql(db):
        engine, config = create_engine(db.replace("postgresql", "postgresql+psycopg", 1)), Config()
        config.set_main_option("script_location", str(ROOT / "erkb/store/migrations"))
        with engine.begin() as connection:
            config.attributes["connection"] = connection
            command.upgrade(config, "0001")
            connection.execute(found.tables["revision"].delete())
            for table in (table for table in tables if before[table.name]):
                connection.execute(table.insert(), [row._asdict() for row in before[table.name]])
            for name in ("records", "corrections"):
                connection.exec_driver_sql(f"SELECT setval('{name}_number_seq', max(number)) FROM {name}")
        engine.dispose()
    else:
        shutil.copy(copy, db)
    with closing(Database(db)) as database:
        assert rows(database.engine, tables) == before
        with database.reading() as connection:
            finished = dict(connection.execute(select(schema.records.c.id, schema.records.c.finished)).all())
    assert finished == {f"A{n}": None for n in range(1, 10)} | {"A2": datetime(2025, 1, 9)}  # as in orders.csv
    with erkb.open_knowledge_base(db, STORED / "plant.toml", rules=[STORED / "rules"]) as base:
        states = {asset.tag: asset.state for asset in base.assess().assets}
        assert states == {"P-1": "degraded", "P-2": "degraded", "V-3": "healthy", "F-4": "failed"}
        assert base.add([record("Seal leaking", 1, "P-1")]).added == 1


def test_a_backup_taken_during_writes_restores_whole(db, two_pumps, tmp_path):
    stop, written, acknowledged = threading.Event(), threading.Semaphore(0), []

    def write():
        while not stop.is_set():
            batch = [f"{len(acknowledged)}-{k}" for k in range(3)]
            base.add([record("Seal leaking", 1, id=id) for id in batch])
            acknowledged.extend(batch)
            written.release()

    with erkb.open_knowledge_base(db, two_pumps) as base, ThreadPoolExecutor() as pool:
        writer, backups = pool.submit(write), []
        try:
            for n in range(3):
                assert written.acquire(timeout=60)
                backups.append((len(acknowledged), take_backup(db, tmp_path / f"backup{n}")))
        finally:
            stop.set()
        writer.result()
        for known, backup in backups:
            put_back(backup, db)
            kept = rows(base.database.engine, [schema.records, schema.findings])
            count = len(kept["records"])
            assert (count >= known, count % 3, len(kept["findings"])) == (True, 0, count)
            assert {row.id for row in kept["records"]} == set(acknowledged[:count])
            assert base.assess().records.read == count


def test_a_restore_is_served_at_once_and_logged(db, two_pumps, tmp_path, logged):
    def state():
        return client.get("/v1/assessment").json()["assets"][0]["state"]

    with serving(db, two_pumps) as client:
        send(client, "kept")
        backup = take_backup(db, tmp_path / "backup")
        send(client, "undone", "Pump seized")
        assert state() == "failed"
        put_back(backup, db)
        assert send(client, "later").is_success  # which brings the revision back to where it was
        assert (ids(client), state()) == (["kept", "later"], "degraded")
        assert [client.get("/readyz").status_code for _ in range(2)] == [200, 200]
    assert len(logged("store restored")) == 1


@on_sqlite
@pytest.mark.parametrize("made_by", [take_backup, copy_file])
@pytest.mark.parametrize("put_by", [shutil.move, copy_file])
def test_a_file_put_in_place_stops_the_service_and_is_whole_after_a_restart(
    db, two_pumps, tmp_path, logged, made_by, put_by
):
    with serving(db, two_pumps) as client:
        send(client, "kept")
        backup = made_by(db, tmp_path / "backup")
        send(client, "undone")
        put_by(backup, db)
        answers = [send(client, "refused"), client.get("/v1/queue"), client.get("/readyz"), client.get("/readyz")]
        assert {(answer.status_code, "while erkb had it open" in answer.text) for answer in answers} == {(503, True)}
    assert len(logged("store unusable")) == 1
    with serving(db, two_pumps) as client:
        assert ids(client) == ["kept"]


@on_sqlite
@pytest.mark.parametrize("put_by", [shutil.move, copy_file])
def test_a_write_during_which_the_file_is_replaced_is_not_acknowledged(db, tmp_path, put_by):
    with closing(Database(db)) as database:
        backup = take_backup(db, tmp_path / "backup")
        with database.writing():
            pass
        with pytest.raises(erkb.InputError, match="while erkb had it open"), database.writing():
            put_by(backup, db)
    with closing(Database(db)) as database:
        assert database.version().revision == 0


@on_sqlite
@pytest.mark.parametrize("put_by", [shutil.move, copy_file])
def test_a_replaced_file_is_noticed_though_another_program_has_left_writes_in_the_log(db, tmp_path, put_by):
    with closing(Database(db)) as database, closing(sqlite3.connect(db, isolation_level=None)) as other:
        backup = take_backup(db, tmp_path / "backup")
        with database.writing():
            pass
        other.execute("INSERT INTO asset_records VALUES ('P-1A', '1')")
        Path(db).touch()
        database.version()
        put_by(backup, db)
        with pytest.raises(erkb.InputError, match="while erkb had it open"):
            database.version()


@on_sqlite
def test_other_writers_and_a_touch_are_not_taken_for_a_replaced_file(db):
    def write(database):
        for _ in range(40):
            with database.writing():
                pass
            Path(db).touch()
            database.check_writable()

    with closing(Database(db)) as one, closing(Database(db)) as other, ThreadPoolExecutor() as pool:
        list(pool.map(write, [one, one, other]))
        assert one.version() == other.version()
        assert one.version().revision == 120


@on_postgresql
def test_a_half_done_pg_restore_takes_no_writes(db, two_pumps, tmp_path):
    with serving(db, two_pumps) as client:
        send(client, "kept")
        backup = take_backup(db, tmp_path / "backup")
        with psycopg.connect(db, autocommit=True) as connection:
            connection.execute("DROP SCHEMA public CASCADE; CREATE SCHEMA public")
        for section in ("pre-data", "data", "post-data"):
            assert (send(client, "refused").status_code, client.get("/readyz").status_code) == (503, 503)
            run("pg_restore", "--section", section, "--dbname", db, backup)
        assert (send(client, "later").status_code, client.get("/readyz").status_code) == (200, 200)
        assert ids(client) == ["kept", "later"]


def test_a_read_only_store_fails_readiness_logs_once_and_recovers(db, two_pumps, logged):
    def forbid_writes(connection, _):
        connection.execute("SET default_transaction_read_only = on" if is_postgresql(db) else "PRAGMA query_only = 1")
        connection.commit()

    with serving(db, two_pumps) as client:
        send(client, "kept")
        engine = client.app.state.base.database.engine
        event.listen(engine, "connect", forbid_writes)
        engine.dispose()
        answers = [client.get("/readyz"), client.get("/readyz"), send(client, "refused")]
        assert {(a.status_code, "readonly" in a.text.replace("-", "")) for a in answers} == {(503, True)}
        assert (ids(client), client.get("/v1/queue").status_code) == (["kept"], 200)
        event.remove(engine, "connect", forbid_writes)
        client.get("/readyz")  # which may still meet a read-only connection
        assert (client.get("/readyz").status_code, send(client, "taken").status_code) == (200, 200)
    assert [len(logged(name)) for name in ("store unusable", "store usable again")] == [1, 1]
    assert "readonly" in logged("write failed")[0]["cause"].replace("-", "")


@on_sqlite
def test_a_full_disk_fails_readiness_and_a_write_logs_it(db, two_pumps, logged, monkeypatch):
    def no_room(*_, **__):
        raise OSError(28, "No space left on device")

    def cannot_grow(connection, _):
        connection.execute("PRAGMA max_page_count = 1")  # which SQLite raises to the present size

    with serving(db, two_pumps) as client:
        with monkeypatch.context() as patch:
            patch.setattr("tempfile.TemporaryFile", no_room)
            assert "No space left" in client.get("/readyz").json()["error"]["cause"]
        assert client.get("/readyz").status_code == 200
        engine = client.app.state.base.database.engine
        event.listen(engine, "connect", cannot_grow)
        engine.dispose()
        assert send(client, "long", "Seal leaking. " * 400).status_code == 503
        assert "disk is full" in client.get("/readyz").json()["error"]["cause"]
        assert "disk is full" in logged("write failed")[0]["cause"]
        event.remove(engine, "connect", cannot_grow)
        engine.dispose()
        assert (send(client, "taken").status_code, client.get("/readyz").status_code) == (200, 200)


def test_the_probe_changes_nothing_and_does_not_wait_for_a_load(db):
    with closing(Database(db)) as database, closing(Database(db)) as loader, ThreadPoolExecutor() as pool:
        before = database.version()
        database.check_writable()
        with loader.writing():
            pool.submit(database.check_writable).result(timeout=20)  # a writer would wait for 30
            assert database.version() == before


def test_backup_leaves_its_source_alone_and_overwrites_nothing_unasked(cli, tmp_path, write):
    db, out = Path(shutil.copy(STORED / "knowledge.sqlite", tmp_path)), tmp_path / "backups/monday.db"
    assert "Records: 9" in cli("backup", "--db", db, "--out", out).out
    assert "exists already" in cli("backup", "--db", db, "--out", out).err
    assert cli("backup", "--db", db, "--out", out, "--replace").code == 0
    (tmp_path / "link").hardlink_to(db)
    for own in (db, f"{db}-wal", tmp_path / "link"):
        assert "database itself" in cli("backup", "--db", db, "--out", own, "--replace").err
    good = out.read_bytes()
    for bad in (
        write("text", "Not a database"),
        write("empty", b""),
        write("torn", good[:8192] + bytes(len(good) - 8192)),
    ):
        assert "no sound copy" in cli("backup", "--db", bad, "--out", out, "--replace").err
        assert "no sound copy" in cli("restore", bad, "--db", db, "--replace").err
    assert "exists already" in cli("restore", out, "--db", db).err
    assert "pg_dump" in cli("backup", "--db", "postgresql:///erkb", "--out", out).err
    assert (db.read_bytes(), out.read_bytes()) == ((STORED / "knowledge.sqlite").read_bytes(), good)
    assert (list(out.parent.iterdir()), list(tmp_path.glob("knowledge*"))) == ([out], [db])


def test_a_restore_migrates_its_backup_and_keeps_the_present_accounts(tmp_path):
    db, fresh = str(tmp_path / "erkb.db"), str(tmp_path / "fresh.db")
    with closing(Database(db)) as database:
        accounts = Accounts(database)
        accounts.add("leaver", "editor")
        backup = take_backup(db, tmp_path / "backup")
        accounts.remove("leaver")
        accounts.add("joiner", "reader")
        present = accounts.all()
        for source, count in ((backup, 0), (Path(shutil.copy(STORED / "knowledge.sqlite", tmp_path)), 9)):
            assert restore(source, db, replace=True) == count
            database.check_writable()
            assert accounts.all() == present
    restore(backup, fresh)
    with closing(sqlite3.connect(fresh)) as connection:
        assert connection.execute("SELECT name FROM accounts").fetchall() == [("leaver",)]
