"""Triage over HTTP against library calls, and against the size of the store. Needs ERKB_REFERENCE_DATA."""

import csv
import http.client
import json
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from workload import ORDERS_PER_ASSET, write_orders

import erkb

SIZES, CALLS, CLIENTS = (1000, 100_000), 1000, 16


def rate(work, items):
    start = time.perf_counter()
    work(items)
    return len(items) / (time.perf_counter() - start)


def library_rate(db, records):
    with erkb.open_knowledge_base(db) as base:
        rate(lambda items: list(map(base.triage, items)), records[:200])  # loads the records and the model
        return rate(lambda items: list(map(base.triage, items)), records)


def http_rate(db, records, log):
    def client(share):
        connection = http.client.HTTPConnection(address, timeout=60)
        for record in share:
            connection.request("POST", "/v1/triage", json.dumps(record), {"content-type": "application/json"})
            answer = connection.getresponse()
            assert (answer.status, json.load(answer)["text"]) == (200, record["text"])

    def all_clients(items):
        with ThreadPoolExecutor(CLIENTS) as pool:
            list(pool.map(client, (items[n::CLIENTS] for n in range(CLIENTS))))

    command = [sys.executable, "-m", "erkb", "serve", "--port", "0", "--db", db]
    with log.open("w") as stream, subprocess.Popen(command, stderr=stream) as server:
        try:
            while '"ready"' not in log.read_text() and server.poll() is None:
                time.sleep(0.1)
            address = json.loads(log.read_text().splitlines()[0])["url"].removeprefix("http://")
            all_clients(records[:200])
            return rate(all_clients, records)
        finally:
            server.terminate()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for size in SIZES:
            with erkb.open_knowledge_base(folder / f"{size}.db") as base:
                base.add(write_orders(folder / "orders.csv", size, distinct=0))
        with write_orders(folder / "new.csv", CALLS, distinct=1).open() as stream:
            assets = min(SIZES) // ORDERS_PER_ASSET
            new = [
                {"text": row["text"], "asset": f"EX-{n % assets}", "time": "2024-07-10"}
                for n, row in enumerate(csv.DictReader(stream))
            ]
        small, large = (library_rate(folder / f"{size}.db", new) for size in SIZES)
        print(
            f"Library: {small:.0f} a second. With {SIZES[1]:,} stored, {small / large:.2f} times as long.", flush=True
        )
        served = http_rate(folder / f"{SIZES[0]}.db", new, folder / "log")
        print(f"HTTP with {CLIENTS} clients and no errors: {served / small:.2f} of the library's rate.")
