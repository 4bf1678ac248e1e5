import json
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager

import httpx
import pytest
from builders import ROOT


@contextmanager
def _serving(folder):
    log, plant = folder / "log", ROOT / "examples/feedwater/plant.toml"
    command = [sys.executable, "-m", "erkb", "serve", "--port", "0", "--db", folder / "erkb.db", "--plant", plant]
    with ExitStack() as stack:
        process = subprocess.Popen(command, stderr=stack.enter_context(log.open("w")))
        stack.callback(process.wait)
        stack.callback(process.kill)
        while '"ready"' not in log.read_text():
            assert process.poll() is None, log.read_text()
            time.sleep(0.05)
        process.log, process.url = log, json.loads(log.read_text().splitlines()[0])["url"]
        process.client = stack.enter_context(httpx.Client(base_url=process.url, trust_env=False, timeout=60))
        yield process


@pytest.fixture(scope="session")
def serving():
    """As `serve`, for a wider fixture: a context manager that takes the folder for the store and the log."""
    return _serving


@pytest.fixture
def serve(tmp_path):
    """Start `erkb serve` on a free loopback port. Gives the process, with a `client` and the path of its `log`."""
    with ExitStack() as stack:
        yield lambda: stack.enter_context(_serving(tmp_path))
