"""A damaged file is read or refused, and never crashes a reader. ERKB_FUZZ_ROUNDS sets how many are tried."""

import os
import random
import re
import runpy

import pytest
from builders import ROOT

import erkb
from erkb.batch.inputs import open_fleet
from erkb.batch.job import ReadingJob
from erkb.opm.opl_writer import as_opl
from erkb.records.reader import Rejected

ROUNDS = int(os.environ.get("ERKB_FUZZ_ROUNDS", "40"))
FORMATS = runpy.run_path(ROOT / "tests/records/test_formats.py")
TOKENS = [b"", b"\n", b"\0", b"\xff", b"9" * 30, *b'" < [ { -1 1e999 nan 0 [] "" &a *a'.split()]
RULES = """words:
  - {id: site.parts, classes: [PART], nouns: [rotolock]}
conditions:
  - {id: site.gunked, kind: damage, failure_mode: PLU, adjectives: [gunked up]}
subjects:
  - {id: site.subject, pattern: "thing:NP (was|is)? @STATUS", examples: {applies: ["[a] b"], does_not_apply: ["[c] d"]}}
policy:
  margins: {degraded: 0.4}
"""


def damaged(content, rng):
    pieces = re.findall(rb"\w+|.", content, re.DOTALL)
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(pieces))
        pieces[at : at + rng.choice([0, 1, 1, 1, 5])] = [rng.choice(rng.choice([TOKENS, pieces]))]
    return b"".join(pieces)


def refusals(path, read, rounds=ROUNDS):
    content, count = path.read_bytes(), 0
    read(path)
    for seed in range(rounds):
        path.write_bytes(damaged(content, random.Random(seed)))
        try:
            read(path)
        except erkb.InputError as error:
            count += 1
            assert error.cause
            assert error.remedy
    return count


@pytest.mark.parametrize("name", FORMATS["FORMS"])
def test_tables(write, name):
    def read(path):
        assert all(row.reason if isinstance(row, Rejected) else row.id for row in FORMATS["export"](path))

    content = FORMATS["FORMS"][name]()
    is_workbook = content[:2] in (b"PK", b"\xd0\xcf")  # each costs a process, and the parser is not ours
    refusals(write(name, content), read, ROUNDS // 8 if is_workbook else ROUNDS)


def test_fault_trees(write):
    path = write("tree.xml", (ROOT / "examples/feedwater/feedwater.xml").read_bytes())
    assert refusals(path, lambda path: erkb.margin.count_sets(erkb.margin.load_tree(path)))


def test_opl(write):
    assert refusals(write("pump.opl", as_opl(erkb.load_model("motor-driven-pump"))), erkb.load_model)


def test_plant_files(write):
    for source in (ROOT / "examples/feedwater").iterdir():
        path = write(source.name, source.read_bytes())
    assert refusals(path.with_name("plant.toml"), erkb.load_plant)


def test_rule_files(write):
    def read(path):
        folder = write(f"{hash(path.read_bytes())}/site.yaml", path.read_bytes()).parent  # rules are cached by folder
        ReadingJob.for_fleet(open_fleet(None, (), [folder])).reader().read(["The rotolock was gunked up"])

    assert refusals(write("site.yaml", RULES), read, ROUNDS // 2)
