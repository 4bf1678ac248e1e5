"""Fault trees against SCRAM and two simpler methods, on the Aralia benchmark. Needs ERKB_REFERENCE_DATA and `scram`."""

import csv
import os
import resource
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

from erkb import InputError, margin

FOLDER = Path(os.environ["ERKB_REFERENCE_DATA"], "fault-trees")
SCRAM_SECONDS, SCRAM_BYTES = 30, 8 << 30
VECTORS, SAMPLE = 10_000, 5


def cpu_seconds(work):
    start = time.process_time()
    result = work()
    return time.process_time() - start, result


def solve(path):
    tree = margin.load_tree(path)
    try:
        return margin.count_sets(tree), margin.probability(tree)
    except InputError:
        return None


def scram_seconds(path):
    """SCRAM's CPU time up to where it starts to write out the cut sets, or None if it fails within the limits."""

    def limit():
        resource.setrlimit(resource.RLIMIT_CPU, (SCRAM_SECONDS, SCRAM_SECONDS))
        resource.setrlimit(resource.RLIMIT_AS, (SCRAM_BYTES, SCRAM_BYTES))

    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    options = ["--bdd", "--probability", "1", "--limit-order", "1000", "--verbosity", "3", "-o", os.devnull]
    with subprocess.Popen(["scram", *options, path], stderr=subprocess.PIPE, text=True, preexec_fn=limit) as scram:
        solved = any("Reporting analysis results" in line for line in scram.stderr)
        scram.kill()
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime if solved else None


def against_scram():
    with (FOLDER / "reference.csv").open() as stream:
        names = [row["tree"] for row in csv.DictReader(stream) if row["coherent"] == "true"]
    both = []
    for name in names:
        ours, solved = cpu_seconds(lambda name=name: solve(FOLDER / f"{name}.xml"))
        theirs = scram_seconds(FOLDER / f"{name}.xml")
        print(
            f"{name:10} erkb {ours:6.2f} s {'' if solved else '(refused)':10} scram {theirs or float('nan'):6.2f} s",
            flush=True,
        )
        if solved and theirs is not None:
            both.append((ours, theirs))
    ours, theirs = np.sum(both, axis=0)
    print(
        f"On the {len(both)} trees that both solve: erkb {ours:.1f} s, scram {theirs:.1f} s, ratio {ours / theirs:.2f}"
    )


def many_vectors():
    tree = margin.load_tree(FOLDER / "baobab1.xml")
    margins = np.random.default_rng(0).random((VECTORS, len(tree.events)))
    ours, result = cpu_seconds(lambda: margin.system_margin(tree, margins))  # compiling included
    sets = [[tree.events.index(event) for event in events] for events in margin.list_sets(tree)]
    looped, sample = cpu_seconds(
        lambda: [min(np.linalg.norm(row[events]) for events in sets) for row in margins[:SAMPLE]]
    )
    matrix = np.zeros((len(tree.events), len(sets)))
    for column, events in enumerate(sets):
        matrix[events, column] = 1
    dense, product = cpu_seconds(lambda: [np.sqrt((block**2 @ matrix).min(axis=1)) for block in np.split(margins, 100)])
    assert np.allclose(result[:SAMPLE], sample)
    assert np.allclose(result, np.concatenate(product))
    print(f"{VECTORS:,} vectors on baobab1: {ours:.2f} s")
    print(f"A norm per cut set takes {looped * VECTORS / SAMPLE / ours:,.0f} times that.")
    print(f"A dense product takes {dense / ours:.1f} times that.")


if __name__ == "__main__":
    many_vectors()
    if "--vectors-only" not in sys.argv:
        against_scram()
