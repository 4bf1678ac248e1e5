import json
import subprocess
import sys
import time
from contextlib import ExitStack

import httpx
import pytest
from builders import ROOT


@pytest.fixture
def serve(tmp_path):
    """Start `erkb serve` on a free loopback port. Gives the process, with a `client` and the path of its `log`."""
    with ExitStack() as stack:

        def start():
            log = tmp_path / "log"
            command = [
                "serve",
                "--port",
                "0",
                "--db",
                tmp_path / "erkb.db",
                "--plant",
                ROOT / "examples/feedwater/plant.toml",
            ]
            process = subprocess.Popen(
                [sys.executable, "-m", "erkb", *command], stderr=stack.enter_context(log.open("w"))
            )
            stack.callback(process.wait)
            stack.callback(process.kill)
            while '"ready"' not in log.read_text():
                assert process.poll() is None, log.read_text()
                time.sleep(0.05)
            process.log, process.url = log, json.loads(log.read_text().splitlines()[0])["url"]
            process.client = stack.enter_context(httpx.Client(base_url=process.url, trust_env=False, timeout=60))
            return process

        yield start
