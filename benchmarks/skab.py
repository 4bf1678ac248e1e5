"""ROC AUC of the learnt margins on SKAB's pump loop, each run left out in turn. Needs ERKB_REFERENCE_DATA."""

import os
from pathlib import Path

import numpy as np
from sklearn.metrics import roc_auc_score

from erkb import margin
from erkb.margin.learned import fit_classifier

METHODS = {
    "aakr": lambda healthy, _: margin.fit_aakr(healthy),
    "distance": margin.fit_distance,
    "density": margin.fit_density,
    "nearest": margin.fit_nearest,
    "classifier": fit_classifier,
}


def read_runs(folder):
    """Each labelled run's eight readings, and whether each row lies in a fault."""
    tables = {
        path.stem: np.loadtxt(path, delimiter=";", skiprows=1, usecols=range(1, 10))
        for path in sorted(folder.glob("*-[0-9]*.csv"))
    }
    return {name: (table[:, :8], table[:, 8] > 0) for name, table in tables.items()}


def left_out_margins(fit, runs):
    for name, (rows, faulty) in runs.items():
        others, labels = map(np.concatenate, zip(*(run for other, run in runs.items() if other != name), strict=True))
        yield fit(others[~labels], others[labels])(rows), faulty


if __name__ == "__main__":
    runs = read_runs(Path(os.environ["ERKB_REFERENCE_DATA"], "sensors/skab"))
    print(f"Runs: {' '.join(runs)}")
    for method, fit in METHODS.items():
        results = list(left_out_margins(fit, runs))
        areas = [roc_auc_score(faulty, -margins) for margins, faulty in results]
        margins, faulty = map(np.concatenate, zip(*results, strict=True))
        means = f"margin {margins[~faulty].mean():.2f} healthy, {margins[faulty].mean():.2f} faulty"
        print(f"{method:10} AUC {np.mean(areas):.2f} ({' '.join(f'{a:.2f}' for a in areas)}); {means}")
