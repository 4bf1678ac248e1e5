"""Rebuild rules/learned/weights.json from the reference data, less every fifth record. Needs ERKB_REFERENCE_DATA."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

LABELLED = Path(os.environ["ERKB_REFERENCE_DATA"], "labelled")
SETS = ("nrc-passages", "nrc-narratives", "maintie", "excavator-orders", "semeval-causes")
OUT = Path(__file__).parents[1] / "rules" / "learned"

with tempfile.TemporaryDirectory() as folder:
    files = [Path(folder, f"{name}.jsonl") for name in SETS]
    for file in files:
        lines = (LABELLED / file.name).read_text(encoding="utf-8").strip().split("\n")
        del lines[4::5]  # kept for the published figures
        file.write_text("\n".join(lines), encoding="utf-8")
    command = ["train", *files, "--from-scratch", "--seed", "0", "--out", OUT]
    subprocess.run([sys.executable, "-m", "erkb", *command], check=True)
