import json
import os
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from erkb.cli import main

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def reference():
    """The folder of public data sets that `docs/development.md` lists."""
    folder = os.environ.get("ERKB_REFERENCE_DATA")
    if not folder:
        pytest.skip("needs public reference data: set ERKB_REFERENCE_DATA")
    return Path(folder)


@pytest.fixture
def write(tmp_path):
    def write_file(name, content, encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return write_file


@dataclass
class Outcome:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def lines(self):
        return [json.loads(line) for line in self.out.splitlines()]


@pytest.fixture
def cli(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Outcome(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def two_pumps(write):
    """A plant that fails only when both pumps do."""
    from builders import mef

    write("tree.xml", mef({"TOP": ("and", "PUMP_A", "PUMP_B")}))
    assets = "".join(
        f'[[assets]]\ntag = "P-1{x}"\naliases = ["{x} feed pump"]\n'
        f'model = "motor-driven-pump"\nbasic_event = "PUMP_{x}"\n'
        for x in "AB"
    )
    return write("plant.toml", f'name = "Two pumps"\nfault_tree = "tree.xml"\n{assets}')


@pytest.fixture(scope="session")
def lacking():
    """Skip for want of a program, unless this run has promised to have them all."""
    return pytest.fail if os.environ.get("ERKB_REQUIRE_SERVICES") else pytest.skip
