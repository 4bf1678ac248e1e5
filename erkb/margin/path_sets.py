"""Path-set margins: the norm, over the minimal path sets, of each one's lowest margin. No set is listed for them."""

from itertools import islice

import numpy as np

from erkb.faulttree.compiler import compiled
from erkb.faulttree.diagram import Floats
from erkb.faulttree.tree import FaultTree
from erkb.margin.inputs import ByEvent, one_case
from erkb.margin.norms import POWERS, trajectory_length


def path_margin(tree: FaultTree, margins: Floats, metric: str, rates: Floats) -> float:
    """Only the number of path sets that survive as each event drops out, weakest first, is needed."""
    ranks = np.argsort(np.lexsort((rates, margins)))
    surviving = compiled(tree).path_sets.total((ranks >= np.arange(len(ranks) + 1)[:, None]).astype(float))
    if surviving[-1]:  # the empty path set: the top event cannot happen
        return np.inf
    weakest_in = -np.diff(surviving)[ranks]
    if metric == "trajectory":
        return trajectory_length(margins, rates, weakest_in)
    return float((weakest_in @ margins ** POWERS[metric]) ** (1 / POWERS[metric]))


def path_importance(tree: FaultTree, margins: Floats, metric: str) -> Floats:
    """A falling margin drags down every path set in which it is the lowest, or tied for that."""
    levels, level_of = np.unique(margins, return_inverse=True)
    _, holding = compiled(tree).path_sets.gradient((margins >= levels[:, None]).astype(float))
    dragged = holding[level_of, np.arange(len(margins))]
    if metric == "manhattan":
        return dragged
    total = path_margin(tree, margins, metric, np.zeros_like(margins))
    return dragged * margins / total if total else np.zeros_like(margins)


def healthiest_path_sets(tree: FaultTree, margins: ByEvent, count: int = 10) -> list[tuple[float, tuple[str, ...]]]:
    """For one vector of margins, the minimal path sets whose lowest margin is highest; among equals, the shortest."""
    values, diagram = one_case(tree, margins), compiled(tree).path_sets
    levels = np.unique(values)[::-1]
    surviving = diagram.total((values >= levels[:, None]).astype(float))
    found: dict[tuple[int, ...], float] = {}
    for level in levels[np.diff(surviving, prepend=0) > 0]:
        sets = (events for _, events in diagram.sets_by_weight(np.where(values >= level, 1.0, np.inf)))
        found |= dict.fromkeys(list(islice((s for s in sets if s not in found), count - len(found))), float(level))
        if len(found) >= count:
            break
    return [(level, tuple(tree.events[n] for n in events)) for events, level in found.items()]
