"""Every way of running gives the same files, whatever is killed on the way."""

import json
import sqlite3
import sys
import time
from contextlib import closing, suppress

import psutil
import pytest
from distributed import LocalCluster

import erkb
from erkb.batch import pipeline, workers
from erkb.batch.inputs import RecordStream, open_fleet
from erkb.batch.workers import Workers

COUNT = 3000


@pytest.fixture(scope="module")
def orders(tmp_path_factory):
    path = tmp_path_factory.mktemp("orders") / "orders.csv"
    path.write_text("id,text\n" + "".join(f"{n},Seal leaking {n % 2500} gpm\n" for n in range(COUNT)))
    return path


@pytest.fixture(scope="module")
def expected(orders):
    results = [result.to_dict() for result in erkb.extract(orders)]
    assert [(r["id"], r["findings"][0]["quantity"]["value"]) for r in results] == [
        (str(n), n % 2500) for n in range(COUNT)
    ]
    return results


def run_with_a_kill(orders, crew, kill):
    fleet = open_fleet(None, (), ())
    results = pipeline.extract_all(RecordStream([orders], fleet.files), fleet, crew, None, [])
    first = next(results)
    kill()
    return [result.to_dict() for result in (first, *results)]


def test_a_local_worker_is_killed(orders, expected):
    before = set(psutil.Process().children())

    def kill():
        next(p for p in set(psutil.Process().children()) - before if "spawn_main" in " ".join(p.cmdline())).kill()

    assert run_with_a_kill(orders, Workers(2), kill) == expected


def test_a_dask_worker_is_killed(orders, expected):
    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster:
        victim = psutil.Process(cluster.workers[0].pid)
        assert run_with_a_kill(orders, Workers(scheduler=cluster.scheduler_address), victim.kill) == expected


def texts_in(journal):
    with suppress(sqlite3.Error), closing(sqlite3.connect(f"{journal.as_uri()}?mode=ro", uri=True)) as database:
        return database.execute("SELECT count(*) FROM texts").fetchone()[0]


def test_the_whole_run_is_killed_and_resumed(orders, expected, tmp_path, cli):
    run = psutil.Popen([sys.executable, "-m", "erkb", "extract", orders, "--out", tmp_path, "--workers", "2"])
    while not texts_in(tmp_path / ".erkb-unfinished/journal.sqlite"):
        assert run.poll() is None
        time.sleep(0.02)
    run.suspend()
    assert "another run" in cli("extract", orders, "--out", tmp_path).err
    children = run.children()
    run.kill()
    run.wait()
    _, left = psutil.wait_procs(children, timeout=5)
    assert all(child.status() == psutil.STATUS_ZOMBIE for child in left)
    assert [path.name for path in tmp_path.iterdir()] == [".erkb-unfinished"]

    assert "Resumed" in cli("extract", orders, "--out", tmp_path).err
    assert list(map(json.loads, (tmp_path / "records.jsonl").read_text().splitlines())) == expected
    assert not (tmp_path / ".erkb-unfinished").exists()


def test_a_text_is_read_once_however_far_apart_its_repeats(monkeypatch):
    read, real = [], workers.read_texts
    monkeypatch.setattr(workers, "read_texts", lambda job, texts: read.extend(texts) or real(job, texts))
    erkb.extract(["Seal worn", "Pump hot"] * 600)
    assert read == ["Seal worn", "Pump hot"]


def test_progress_under_other_rules_is_not_reused(write, tmp_path):
    def cut_short():
        yield from [erkb.Record("Seal gunked")] * 300
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        erkb.analyze(cut_short(), out=tmp_path / "out")
    rules = write("rules/a.yaml", "conditions: [{id: site.gunked, kind: damage, adjectives: [gunked]}]").parent
    result = erkb.analyze([erkb.Record("Seal gunked")], rules=rules, out=tmp_path / "out")
    assert [count.detail for count in result.patterns.conditions] == ["gunked"]
