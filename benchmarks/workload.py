"""Large exports, made up from the texts of the public excavator orders."""

import csv
import os
import random
from datetime import datetime, timedelta
from pathlib import Path

ORDERS_PER_ASSET = 200


def write_orders(path, count, distinct):
    """A share `distinct` of the texts end in a number that no other has. The fleet grows with the count."""
    with Path(os.environ["ERKB_REFERENCE_DATA"], "exports/excavators.csv").open() as stream:
        texts = [row["OriginalShorttext"] for row in csv.DictReader(stream)]
    rng = random.Random(0)
    with path.open("w", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(["id", "date", "asset", "text"])
        for number in range(count):
            time = datetime(2015, 1, 1) + timedelta(minutes=rng.randrange(5_000_000))
            text = rng.choice(texts) + (f" (ref R{number})" if rng.random() < distinct else "")
            writer.writerow([number, time, f"EX-{rng.randrange(count // ORDERS_PER_ASSET)}", text])
    return path
