"""Everything that a program or a rule file can rely on, as one line for each thing.

At a release, run this file and keep what it prints as `<version>/surface.txt`.
"""

import inspect
import io
import json
import shutil
import tempfile
from contextlib import redirect_stderr, redirect_stdout, suppress
from pathlib import Path

import spacy
import typer
import yaml
from fastapi.testclient import TestClient

import erkb
from erkb.cli import app, main
from erkb.core.resources import shipped
from erkb.service.app import make_app

STORED = Path(__file__).parent / "0.1.0"
EXAMPLES = Path(__file__).parents[2] / "examples"
BASE_METHODS = ("add", "triage", "assess", "reanalyze", "reject_finding", "set_state", "withdraw", "graphml", "close")
BASE_METHODS += ("tie_to_asset", "add_finding", "change_finding", "mark_reviewed", "delete", "labelled_records")
TEXT = "The P-1A seal was replaced after it leaked oil near the pump yesterday due to wear. Bearing temperature 95 C."


def parameters(name, function):
    """A parameter's position counts too, unless it can only be passed by name."""
    yield f"call {name}"
    for position, parameter in enumerate(inspect.signature(function).parameters.values()):
        place = "by name" if parameter.kind == parameter.KEYWORD_ONLY else f"at {position}"
        yield f"call {name} takes {parameter.name} {place}"
        if parameter.default is parameter.empty:
            yield f"call {name} requires {parameter.name}"


def library(base):
    for module in (erkb, erkb.margin, erkb.risk, erkb.planning):
        for name in module.__all__:
            if callable(value := getattr(module, name)):
                yield from parameters(f"{module.__name__}.{name}", value)
    for name in BASE_METHODS:
        yield from parameters(f"base.{name}", getattr(base, name))
    yield from (f"component {name}" for name in spacy.registry.factories.get_all() if name.startswith("erkb_"))


def commands(group, name="erkb"):
    for option in group.params:
        is_flag = option.opts[0].startswith("-")
        yield from (f"command {name} takes {flag}" for flag in (option.opts if is_flag else [option.name]))
        if option.required:
            yield f"command {name} requires {option.name}"
    for child, command in getattr(group, "commands", {}).items():
        yield from commands(command, f"{name} {child}")


def routes(client):
    schema = client.app.openapi()
    for path, methods in schema["paths"].items():
        for method, route in methods.items():
            yield f"route {method} {path}"
            yield from (f"route {method} {path} takes {item['name']}" for item in route.get("parameters", ()))
    for name in ("RecordIn", "Rejection", "Review", "StateSetting"):
        body = schema["components"]["schemas"][name]
        yield from (f"body {name} takes {key}" for key in body["properties"])
        yield from (f"body {name} requires {key}" for key in body["required"])


def keys(name, value):
    """The path of every key in a JSON value. Keys that are the user's own names are left out."""
    if isinstance(value, list):
        for item in value:
            yield from keys(f"{name}[]", item)
    elif isinstance(value, dict):
        for key, item in value.items():
            if key.isidentifier() and key.islower():
                yield f"json {name}.{key}"
                yield from keys(f"{name}.{key}", item)


def printed(*arguments):
    out = io.StringIO()
    with redirect_stdout(out), redirect_stderr(io.StringIO()), suppress(SystemExit):
        main([*map(str, arguments), "--json"])
    return json.loads(out.getvalue())


def results(client, folder):
    demo, out = EXAMPLES / "feedwater", folder / "out"
    plant = ("--plant", demo / "plant.toml")
    records = (demo / "work-orders.csv", *plant, "--sensors", demo / "readings.csv", "--alarms", demo / "alarms.csv")
    yield from keys("analyze", printed("analyze", *records, "--out", out))
    for table in ("findings.csv", "margins.csv"):
        header = (out / table).read_text(encoding="utf-8-sig").splitlines()[0]
        yield from (f"table {table} has {name} at {n}" for n, name in enumerate(header.split(",")))
    yield from keys("plan", printed("plan", *records, "--budget", 60_000))
    yield from keys("extract", erkb.extract(TEXT, plant=demo / "plant.toml")[0].to_dict())
    yield from keys("explain", printed("explain", TEXT))
    yield from keys("tree", printed("tree", demo / "feedwater.xml"))
    yield from keys("risk", printed("risk", EXAMPLES / "three-train-risk.toml", "--outage", "P2:100:160"))
    yield from keys("intervals", printed("intervals", EXAMPLES / "valve-intervals.toml"))
    yield from keys("budget", printed("budget", EXAMPLES / "capital-budget.toml"))
    for path in ("records", "queue", "corrections", "records/none"):
        yield from keys(f"/v1/{path}", client.get(f"/v1/{path}").json())
    report = {"text": "Seal leaking", "asset": "P-1", "time": "2025-04-01"}
    yield from keys("/v1/triage", client.post("/v1/triage", json=report).json())
    yield from keys("/v1/records stored", client.post("/v1/records", json=[report]).json())


def rule_names():
    """A user's rule file may replace or disable any shipped entry, set any key, and use any macro."""
    for path in shipped("rules").rglob("*.yaml"):
        for section, content in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader).items():
            names = content if isinstance(content, dict) else (entry["id"] for entry in content)
            yield from (f"rule {section} {name}" for name in names)


def surface():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        db = shutil.copy(STORED / "knowledge.sqlite", folder)
        with erkb.open_knowledge_base(db, STORED / "plant.toml", rules=[STORED / "rules"]) as base:
            client = TestClient(make_app(base), base_url="http://localhost")
            served = {*routes(client), *results(client, folder)}
            return {*served, *library(base), *commands(typer.main.get_command(app)), *rule_names()}


if __name__ == "__main__":
    print("\n".join(sorted(surface())))
