"""How often diagnosis names the part that failed, on the shipped models.

Each part with no parts of its own fails in turn. All that lies downstream of it is observed as anomalous, except for a
random fifth; the part itself is never observed. Ties are shared fairly, so the order of a list earns nothing.
"""

import random

import networkx as nx

from erkb.batch.inputs import open_fleet
from erkb.opm.load import shipped_models
from erkb.studies.named_anomalies import diagnose_named

TRIALS, MISSING, SEED = 10, 0.2, 1


def chance_in_top(scores, true_score, places):
    above = sum(score > true_score + 1e-12 for score in scores)
    tied = sum(abs(score - true_score) <= 1e-12 for score in scores)
    return min(max((places - above) / tied, 0), 1)


def trials(name, rng):
    fleet = open_fleet(None, name, ())
    model = fleet.model
    parts = [id for id in model.things if model.is_form(id) and not model.has_parts(id) and model.graph.out_degree(id)]
    for part in parts:
        effects = sorted(nx.descendants(model.graph, part))
        for _ in range(TRIALS):
            observed = [model.label(id) for id in effects if rng.random() >= MISSING]
            scores = (
                {cause.element: cause.score for cause in diagnose_named(fleet, observed).causes} if observed else {}
            )
            true_score = scores.get(model.label(part))
            hits = [0 if true_score is None else chance_in_top(scores.values(), true_score, top) for top in (1, 3)]
            yield *hits, 1 / len(parts), 3 / len(parts)


def main():
    rng = random.Random(SEED)
    results = {name: list(trials(name, rng)) for name in shipped_models()}
    results["all"] = [row for rows in results.values() for row in rows]
    print(f"{'model':26} {'trials':>6} {'top 1':>6} {'top 3':>6} {'chance 1':>9} {'chance 3':>9}")
    for name, rows in results.items():
        means = [sum(column) / len(rows) for column in zip(*rows, strict=True)]
        print(f"{name:26} {len(rows):6} {means[0]:6.2f} {means[1]:6.2f} {means[2]:9.2f} {means[3]:9.2f}")


if __name__ == "__main__":
    main()
