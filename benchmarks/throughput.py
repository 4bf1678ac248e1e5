"""Extraction against bare spaCy, two workers against one, and start-up. Needs ERKB_REFERENCE_DATA."""

import csv
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import spacy
from workload import write_orders

import erkb
from erkb.text.pipeline import default_model_path

EXPORTS = Path(os.environ["ERKB_REFERENCE_DATA"], "exports")
ORDERS = 60_000


def seconds(work, clock=time.perf_counter):
    start = clock()
    work()
    return clock() - start


def python(*arguments):
    return seconds(lambda: subprocess.run([sys.executable, *map(str, arguments)], check=True, capture_output=True))


def against_spacy():
    with (EXPORTS / "nrc-notifications.jsonl").open() as lines, (EXPORTS / "excavators.csv").open() as rows:
        reports = [json.loads(line)["text"] for line in lines]
        orders = [row["OriginalShorttext"] for row in csv.DictReader(rows)]
    nlp = spacy.load(default_model_path(), exclude=["ner"])
    erkb.extract("The pump tripped at 80 psi because it had a worn baering. It was replaced.")  # loads everything
    for name, all_texts in (("NRC notifications", reports), ("work orders", orders)):
        texts = list(dict.fromkeys(all_texts))
        bare = seconds(lambda texts=texts: sum(1 for _ in nlp.pipe(texts, batch_size=64)), time.process_time)
        ours = seconds(lambda texts=texts: erkb.extract(texts), time.process_time)
        print(f"{len(texts):,} distinct {name}: {ours / bare:.2f} times bare spaCy's CPU ({ours:.1f} s)", flush=True)


def two_workers():
    with tempfile.TemporaryDirectory() as folder:
        orders = write_orders(Path(folder, "orders.csv"), ORDERS, distinct=1)
        one, two = (python("-m", "erkb", "extract", orders, "--out", folder, "--workers", n) for n in (1, 2))
    print(f"{ORDERS:,} distinct orders: two workers give {one / two:.2f} times one ({one:.0f} s, {two:.0f} s)")


def start_up():
    ours, theirs = (min(python(*a) for _ in range(3)) for a in (("-m", "erkb", "--help"), ("-c", "import spacy")))
    print(f"erkb --help: {ours / theirs:.2f} of import spacy ({ours:.2f} s)")


if __name__ == "__main__":
    for part in (against_spacy, two_workers, start_up):
        if part.__name__ in (sys.argv[1:] or [part.__name__]):
            part()
