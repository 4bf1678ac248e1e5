"""What a write costs those who read next, at two sizes of store. Needs ERKB_REFERENCE_DATA.

Each asset has 200 orders, and each five make a system with a redundant pair. Times are by the clock.
"""

import csv
import http.client
import json
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import count
from pathlib import Path

from workload import ORDERS_PER_ASSET, write_orders

import erkb
from erkb.assessment.assess import assess
from erkb.evidence.collector import Collector

SIZES, WRITES, CALLS = (5_000, 50_000), 25, 300
LONG = "The seal was leaking because the shaft was bent. It was replaced, and the pump ran normally. " * 2150


def seconds(work, *arguments):
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def write_plant(path, assets):
    lines = [f'[[assets]]\ntag = "EX-{n}"\nsystem = "Pit {n // 5}"' for n in range(assets)]
    lines += [
        f'[[blocks]]\nname = "Pair {n}"\nkind = "parallel"\nmembers = ["EX-{n}", "EX-{n + 1}"]'
        for n in range(0, assets, 5)
    ]
    path.write_text("\n".join(lines))
    return path


def new_records(folder):
    with write_orders(folder / "new.csv", 1000, distinct=1).open() as stream:
        texts = [row["text"] for row in csv.DictReader(stream)]
    assets = min(SIZES) // ORDERS_PER_ASSET
    return lambda n: {"id": f"new {n}", "text": texts[n % 1000], "asset": f"EX-{n % assets}", "time": "2024-07-10"}


def whole_assessment(base):
    """From every stored record, as `erkb analyze --db` does."""
    evidence = Collector(base.fleet)
    for _ in base.collect(evidence):
        pass
    assess(evidence)


def in_turns(trials, times=WRITES):
    """Each store's median. They take turns, so that a slow spell of the machine falls on all alike."""
    return [statistics.median(own) for own in zip(*([trial() for trial in trials] for _ in range(times)), strict=True)]


def measure_library(stores, record):
    """The writer and the reader share only the database, as a command and a running service do."""
    with ExitStack() as stack:
        readers, writers = (
            [stack.enter_context(erkb.open_knowledge_base(*store)) for store in stores] for _ in range(2)
        )
        numbers = {writer: count() for writer in writers}

        def write(writer):
            writer.add(record(next(numbers[writer])))

        def after_a_write(work, times=WRITES):
            pairs = zip(writers, readers, strict=True)
            return in_turns([lambda w=w, r=r: write(w) or seconds(work, r) for w, r in pairs], times)

        found = {"the first queue of a new process": [seconds(reader.queue) for reader in readers]}
        found["queue, at an asset's first write"] = after_a_write(lambda base: base.queue())
        found["queue"] = after_a_write(lambda base: base.queue())
        both = [lambda w=w: seconds(lambda: write(w) or w.queue()) for w in writers]
        found["a write itself and the queue, in one process"] = in_turns(both)
        found["an asset's view"] = after_a_write(lambda base: base.asset_view("EX-0"), 5)
        for reader in readers:
            reader.assess()
        found["assessment"] = after_a_write(lambda base: base.assess(), 3)
        return [seconds(whole_assessment, writer) for writer in writers], found


@contextmanager
def serving(db, plant, log):
    command = [sys.executable, "-m", "erkb", "serve", "--port", "0", "--db", db, "--plant", plant]
    with log.open("w") as stream, subprocess.Popen(command, stderr=stream) as server:
        try:
            while '"ready"' not in log.read_text() and server.poll() is None:
                time.sleep(0.02)
            yield json.loads(log.read_text().splitlines()[0])["url"].removeprefix("http://")
        finally:
            server.terminate()


def client(address):
    connection = http.client.HTTPConnection(address, timeout=600)

    def call(path, body=None):
        connection.request(
            "POST" if body else "GET", path, body and json.dumps(body), {"content-type": "application/json"}
        )
        answer = connection.getresponse()
        assert answer.status == 200, answer.read()
        answer.read()

    return call


def measure_pages(addresses, record):
    calls, numbers = list(map(client, addresses)), count(500)

    def after_a_write(call, path):
        call("/v1/records", [record(next(numbers))])
        return seconds(call, path)

    paths = ("/v1/queue", "/queue", "/", "/assets")
    return {f"GET {path}": in_turns([partial(after_a_write, call, path) for call in calls]) for path in paths}


def measure_triage(address, record):
    """The median time of triage beside each kind of work, which goes on without a pause, over that when idle."""
    numbers = count(1000)

    def write_then(path):
        return lambda call: (call("/v1/records", [record(next(numbers))]), call(path))

    def triage_beside(work):
        done, call = threading.Event(), client(address)

        def keep_working():
            own = client(address)
            while not done.is_set():
                work(own)

        other = threading.Thread(target=keep_working)
        other.start()
        times = [time.sleep(0.02) or seconds(call, "/v1/triage", record(n) | {"id": "trial"}) for n in range(CALLS)]
        done.set()
        other.join()
        return statistics.median(times)

    idle = triage_beside(lambda _: time.sleep(0.1))
    works = {
        "writes and the queue": write_then("/v1/queue"),
        "writes and the assessment": write_then("/v1/assessment"),
        f"a record of {len(LONG):,} characters": lambda call: call(
            "/v1/triage", record(0) | {"id": "long", "text": LONG}
        ),
    }
    return idle, {name: triage_beside(work) / idle for name, work in works.items()}


def make_store(folder, size):
    db, plant = folder / f"{size}.db", write_plant(folder / f"{size}.toml", size // ORDERS_PER_ASSET)
    with erkb.open_knowledge_base(db, plant) as base:
        base.add(write_orders(folder / "orders.csv", size, distinct=0))
    return db, plant


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name, ExitStack() as servers:
        folder, addresses = Path(name), []
        record, stores = new_records(folder), [make_store(folder, size) for size in SIZES]
        wholes, found = measure_library(stores, record)
        for db, plant in stores:
            start = time.perf_counter()
            addresses.append(servers.enter_context(serving(db, plant, db.with_suffix(".log"))))
            found.setdefault("the service's start", []).append(time.perf_counter() - start)
            client(addresses[-1])("/")
        found |= measure_pages(addresses, record)
        print(f"A whole assessment of {SIZES[0]:,} and {SIZES[1]:,} records: {wholes[0]:.1f} s and {wholes[1]:.1f} s")
        for what, (small, large) in found.items():
            shares = f"{small / wholes[0]:.4f} and {large / wholes[1]:.4f} of the whole"
            print(
                f"{what}: {1000 * small:.0f} and {1000 * large:.0f} ms, {shares}; {large / small:.2f} times", flush=True
            )
        for size, address in zip(SIZES, addresses, strict=True):
            idle, ratios = measure_triage(address, record)
            for what, ratio in ratios.items():
                print(f"{size:,}: triage beside {what}: {ratio:.2f} times its idle {1000 * idle:.1f} ms", flush=True)
