"""Time and peak memory for ten times the records. Needs ERKB_REFERENCE_DATA, Linux, and 4 GB of disk."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from workload import write_orders

SIZES = (100_000, 1_000_000)
DISTINCT = 0.2


def measured(*arguments):
    """CPU seconds and peak megabytes of one command."""
    process = subprocess.Popen([sys.executable, "-m", "erkb", *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        exports = [write_orders(Path(folder, f"{size}.csv"), size, DISTINCT) for size in SIZES]
        for command in sys.argv[1:] or ("analyze", "extract"):
            (short, small), (long, large) = (measured(command, path, "--out", folder) for path in exports)
            times = f"{short:.0f} s and {long:.0f} s, ratio {long / short:.1f}"
            print(f"{command}: {times}; {small:,.0f} MB and {large:,.0f} MB", flush=True)
