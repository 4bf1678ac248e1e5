"""What the history adds to the CPU of `erkb analyze`. Needs ERKB_REFERENCE_DATA.

Each run is a process of its own. Without the history no record gives a job, so nothing is added up, drawn or written.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from workload import write_orders

RUN = """
import sys, time
import erkb
from erkb.assessment import failure_history
from erkb.evidence.jobs import JobReader

orders, out, has_history = sys.argv[1:]
failure_history._lead = lambda *_: "open work"  # so that both draw the states over time
if has_history == "False":
    JobReader.jobs = lambda *_: []
erkb.analyze(orders, out=out)
print(time.process_time())
"""


def cpu(*arguments):
    return float(
        subprocess.run([sys.executable, "-c", RUN, *map(str, arguments)], check=True, capture_output=True).stdout
    )


for count in (5_000, 50_000):
    with tempfile.TemporaryDirectory() as folder:
        orders = write_orders(Path(folder, "orders.csv"), count, distinct=0.2)
        runs = [[cpu(orders, Path(folder, "out"), has_history) for has_history in (False, True)] for _ in range(3)]
    without, whole = map(min, zip(*runs, strict=True))
    print(f"{count:,} records: the history adds {whole / without - 1:.0%} ({without:.1f} s, {whole:.1f} s)", flush=True)
