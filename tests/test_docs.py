"""The documentation's commands and examples, run on the files that `erkb examples` copies out."""

import re
import shlex
import shutil
import socket
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import psutil
import pytest
import typer
from builders import ROOT

import erkb
from erkb.cli import app
from erkb.service.routes import router

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TEXT = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)
COMMANDS = typer.main.get_command(app).commands


def blocks(language):
    pages = [page for page in PAGES if page.stem != "tutorial"]  # whose steps are run in order, by a test of its own
    found = (
        (page, re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)) for page in pages
    )
    return [pytest.param(block, id=f"{page.stem}-{n}") for page, own in found for n, block in enumerate(own)]


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch, cli):
    monkeypatch.chdir(tmp_path)
    assert cli("examples", "examples").code == 0


@pytest.mark.parametrize(
    "block", [block for block in blocks("sh") if re.search("^erkb ", block.values[0], re.MULTILINE)]
)
def test_commands(cli, block):
    for line in block.splitlines():
        outcome = cli(*shlex.split(line, comments=True)[1:])
        assert outcome.code == 0, f"{line}\n{outcome.err}"


@pytest.mark.parametrize("block", blocks("python"))
def test_python(block):
    assert "assert " in block
    exec(block, {})


@pytest.mark.parametrize("block", blocks("yaml"))
def test_rule_files(cli, write, block):
    assert cli("rules", "check", "--rules", write("site/rules.yaml", block).parent).code == 0


@pytest.mark.parametrize("block", blocks("toml"))
def test_plant_files(write, block):
    assets = "".join(f'[[assets]]\ntag = "P-1{x}"\n' for x in "ABC") * ("[[assets]]" not in block)
    assert erkb.load_plant(write("examples/feedwater/example.toml", assets + block)).tree


def end(process):
    for each in (*process.children(recursive=True), process):
        each.kill()
    process.wait()


@pytest.mark.parametrize("block", blocks("console"))
def test_servers_and_their_clients(block, lacking):
    """All but the last command keep running. Each is moved to a free port on loopback."""
    if not shutil.which("curl"):
        lacking("needs curl")
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    local = "--host 127.0.0.1 --no-dashboard --dashboard-address 127.0.0.1:0"
    block = re.sub("localhost:8000|scheduler:8786", f"127.0.0.1:{port}", block).replace(
        "$ curl", "$ curl --fail --noproxy '*'"
    )
    block = block.replace("erkb serve", f"erkb serve --port {port}").replace("dask worker", f"dask worker {local}")
    block = block.replace("dask scheduler", f"dask scheduler --port {port} {local}")
    *servers, client = (shlex.split(line)[1:] for line in block.splitlines())
    for command in (*servers, client):
        command[0] = shutil.which(command[0], path=Path(sys.executable).parent) or command[0]
    with ExitStack() as stack:
        started = [psutil.Popen(command, stderr=subprocess.DEVNULL) for command in servers]
        for process in started:
            stack.callback(end, process)
        while not any(c.laddr.port == port and c.status == "LISTEN" for c in started[0].net_connections()):
            assert started[0].poll() is None
            time.sleep(0.1)
        assert subprocess.run(client, capture_output=True, timeout=120).returncode == 0


def test_every_command_route_and_public_name_is_documented():
    names = [f"erkb {name}" for name in COMMANDS] + [route.path.replace(":path", "") for route in router.routes]
    names += [name for module in (erkb, erkb.margin, erkb.risk, erkb.planning) for name in module.__all__]
    assert [name for name in names if name not in TEXT] == []


def test_links_lead_somewhere():
    for page in PAGES:
        for path, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text(encoding="utf-8")):
            target = page.parent / path if path else page
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8", errors="replace"), re.MULTILINE)
            assert not anchor or anchor in (re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings), (
                page,
                anchor,
            )


def test_help_groups_the_commands_by_job(cli):
    assert re.search(r"Plan maintenance:\n +plan .*intervals .*budget ", cli("--help").out, re.DOTALL)
