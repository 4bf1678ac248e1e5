import itertools
import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import httpx
from builders import record


def test_every_acknowledged_record_outlives_a_kill(serve):
    server, acknowledged, numbers = serve(), [], itertools.count()

    def write():
        with suppress(httpx.TransportError):
            for n in numbers:
                batch = [record(f"Seal leaking {n} gpm", 1, id=f"{n}-{k}") for k in range(3)]
                acknowledged.extend(server.client.post("/v1/records", json=batch).json()["ids"])
                if len(acknowledged) > 150:
                    server.kill()

    with ThreadPoolExecutor(6) as pool:
        for writer in [pool.submit(write) for _ in range(6)]:
            writer.result()
    kept = [found["id"] for found in serve().client.get("/v1/records?limit=500").json()["records"]]
    assert set(acknowledged) <= set(kept)
    assert len(kept) % 3 == 0  # and no batch is there in part


def test_schemathesis_finds_no_server_error_and_the_log_holds_no_text(serve, tmp_path):
    server = serve()
    server.client.post("/v1/records", json=[record("Confidential seal leaking", 1, id="CR-1042")])
    server.client.get("/v1/records?words=Confidential")
    options = ["--checks", "not_a_server_error,response_schema_conformance", "--max-examples", "15", "--seed", "1"]
    command = [Path(sys.executable).with_name("schemathesis"), "run", f"{server.url}/openapi.json", *options]
    run = subprocess.run(
        [*command, "--phases", "examples,coverage,fuzzing"], capture_output=True, text=True, cwd=tmp_path
    )
    assert run.returncode == 0, run.stdout[-6000:]
    assert 'erkb_requests_total{method="POST",route="/v1/triage",status="200"}' in server.client.get("/metrics").text
    server.terminate()
    server.wait()
    assert "Confidential" not in server.log.read_text()
    assert [json.loads(line)["event"] for line in server.log.read_text().splitlines()][-1] == "stopped"
