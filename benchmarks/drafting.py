"""The CPU of `erkb init`, and of loading its draft, for invented registers of 2,000 and 20,000 assets."""

import csv
import tempfile
import time
from pathlib import Path

import erkb
from erkb.core.rule_files import load_rule_files
from erkb.drafting.assets import draft_plant
from erkb.drafting.files import write_draft
from erkb.records.columns import Layout

KINDS = {"P": "pump", "CV": "pump check valve", "FN": "fan", "HX": "cooler", "PT": "pressure transmitter"}


def write_tables(folder, count):
    """Systems of 20 assets, in pairs, with five orders on each."""
    with (
        (folder / "register.csv").open("w", newline="") as assets,
        (folder / "orders.csv").open("w", newline="") as work,
    ):
        register, orders = csv.writer(assets), csv.writer(work)
        register.writerow(["ASSETNUM", "DESCRIPTION", "PARENT"])
        orders.writerow(["ASSETNUM", "DESCRIPTION", "COST"])
        for loop in range(count // 10):
            if loop % 2 == 0:
                register.writerow([f"S-{loop // 2}", f"Area {loop // 2} system", ""])
            for tag, description in (
                (f"{p}-{loop}{x}", f"Loop {loop} {k} {x}") for p, k in KINDS.items() for x in "AB"
            ):
                register.writerow([tag, description, f"S-{loop // 2}"])
                orders.writerows([tag, "Seal leaking", 100 + n] for n in range(5))


def seconds(count):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_tables(folder, count)
        start = time.process_time()
        draft = draft_plant(folder / "orders.csv", folder / "register.csv", load_rule_files(), Layout(), "Plant")
        write_draft(draft, folder)
        drafted = time.process_time()
        assert len(erkb.load_plant(folder / "plant.toml").assets) == count
        return drafted - start, time.process_time() - drafted


seconds(100)  # loads the rules and the libraries
small, large = seconds(2_000), seconds(20_000)
for step, few, many in zip(("init", "loading the draft"), small, large, strict=True):
    print(f"{step}: ten times the assets take {many / few:.1f} times the CPU ({few:.1f} s, {many:.1f} s)")
