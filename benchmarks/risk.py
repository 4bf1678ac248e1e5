"""A year's daily risk and importances on baobab1, against one evaluation. Needs ERKB_REFERENCE_DATA."""

import os
import tempfile
import time
from pathlib import Path

from erkb import margin, risk

TREE = Path(os.environ["ERKB_REFERENCE_DATA"], "fault-trees/baobab1.xml").resolve()


def cold_seconds(work):
    """Each call reads and compiles the tree afresh."""
    times = []
    for _ in range(5):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def write_study(folder, horizon):
    """Each event is an ageing component, and one is out for three days each month."""
    events = margin.load_tree(TREE).events
    outages = (
        f"{720 * n},{events[n]},maintenance\n{720 * n + 72},{events[n]},running\n" for n in range(1, horizon // 720)
    )
    (folder / "timeline.csv").write_text("hour,component,state\n" + "".join(outages))
    parts = "".join(
        f'[[components]]\nname = "{event}"\nstate = "running"\n'
        f'[[events]]\nname = "{event}"\ncomponent = "{event}"\nmode = "operation"\nscale = 30000\nshape = 1.5\n'
        for event in events
    )
    head = f"fault_tree = '{TREE}'\ntimeline = 'timeline.csv'\nhorizon_hours = {horizon}\nmonitored = false\n"
    (folder / "study.toml").write_text(head + parts)
    return folder / "study.toml"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        paths = (write_study(Path(name), horizon) for horizon in (0, 8760))
        single, year = (cold_seconds(lambda path=path: risk.evaluate(path)) for path in paths)
    bare = cold_seconds(lambda: margin.probability(margin.load_tree(TREE)))
    print(f"A year: {year:.2f} s, or {year / single:.1f} single evaluations, or {year / bare:.1f} bare probabilities.")
