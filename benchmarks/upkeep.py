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
from contextlib import contextmanager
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


def measure_library(db, plant, record):
    """The writer and the reader share only the database, as a command and a running service do."""
    plant, numbers, found = erkb.load_plant(plant), count(), {}
    start = time.perf_counter()
    with erkb.open_knowledge_base(db, plant) as reader:
        reader.queue()
        found["opening and the first queue"] = time.perf_counter() - start
        with erkb.open_knowledge_base(db, plant) as writer:

            def after_a_write(work, times=WRITES):
                return statistics.median(writer.add(record(next(numbers))) and seconds(work) for _ in range(times))

            found["queue, at an asset's first write"] = after_a_write(reader.queue)
            found["queue"] = after_a_write(reader.queue)
            both = [seconds(lambda: (writer.add(record(next(numbers))), writer.queue())) for _ in range(WRITES)]
            found["a write itself and the queue, in one process"] = statistics.median(both)
            found["an asset's view"] = after_a_write(lambda: reader.asset_view("EX-0"), 5)
            reader.assess()
            found["assessment"] = after_a_write(reader.assess, 3)
            whole = seconds(whole_assessment, writer)
    return whole, found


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


def measure_pages(address, record):
    call, numbers = client(address), count(500)

    def after_a_write(path):
        call(path)
        return statistics.median(
            call("/v1/records", [record(next(numbers))]) or seconds(call, path) for _ in range(WRITES)
        )

    return {f"GET {path}": after_a_write(path) for path in ("/v1/queue", "/queue", "/", "/assets")}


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


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        folder, smallest = Path(name), None
        record = new_records(folder)
        for size in SIZES:
            db, plant = folder / f"{size}.db", write_plant(folder / "plant.toml", size // ORDERS_PER_ASSET)
            with erkb.open_knowledge_base(db, plant) as base:
                base.add(write_orders(folder / "orders.csv", size, distinct=0))
            del base
            whole, found = measure_library(db, plant, record)
            print(f"{size:,} records; a whole assessment takes {whole:.1f} s")
            start = time.perf_counter()
            with serving(db, plant, folder / "log") as address:
                found["the service's start"] = time.perf_counter() - start
                found |= measure_pages(address, record)
                smallest = smallest or found
                for what, own in found.items():
                    growth = f"{own / smallest[what]:.2f} times that at {SIZES[0]:,}"
                    print(f"  {what}: {1000 * own:.1f} ms, {own / whole:.4f} of the whole, {growth}")
                idle, ratios = measure_triage(address, record)
            for what, ratio in ratios.items():
                print(f"  triage beside {what}: {ratio:.2f} times its idle {1000 * idle:.1f} ms", flush=True)
