"""The best order of jobs within a budget. Gains do not add, so each order is tried on the system model."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any, Literal

import numpy as np

from erkb.core.errors import Code, InputError
from erkb.planning.schedule import Schedule, Workshop

MOST_ENUMERATED = 20_000
_POPULATION, _GENERATIONS, _GENERATIONS_PER_JOB = 80, 20, 3


@dataclass(frozen=True)
class Found:
    """`front` is by rising cost, and ends with the best. `progress` is the best mean margin by the orders tried."""

    method: Literal["enumeration", "genetic"]
    front: tuple[Schedule, ...]
    progress: tuple[tuple[int, float], ...]


def _summary(method: Literal["enumeration", "genetic"], tried: Iterable[Schedule]) -> Found:
    best_at: dict[float, Schedule] = {}
    progress: list[tuple[int, float]] = []
    for count, schedule in enumerate(tried, 1):
        best_at[schedule.cost] = max(best_at.get(schedule.cost, schedule), schedule, key=lambda s: s.merit)
        if not progress or schedule.mean_margin > progress[-1][1]:
            progress.append((count, schedule.mean_margin))
    front: list[Schedule] = []
    for _, schedule in sorted(best_at.items()):
        if not front or schedule.merit > front[-1].merit:
            front.append(schedule)
    return Found(method, tuple(front), (*progress, (count, progress[-1][1])))


def orders(workshop: Workshop, start: tuple[int, ...] = ()) -> Iterator[tuple[int, ...]]:
    yield start
    for job in range(len(workshop.jobs)):
        if job not in start and workshop.affordable(longer := (*start, job)) == longer:
            yield from orders(workshop, longer)


def search(workshop: Workshop, seed: int = 0) -> Found:
    every = list(islice(orders(workshop), MOST_ENUMERATED + 1))
    return evolve(workshop, seed) if every[MOST_ENUMERATED:] else _summary("enumeration", map(workshop.schedule, every))


def evolve(workshop: Workshop, seed: int = 0) -> Found:
    """NSGA-II on cost and margin. Each job has one gene: under a half it is wanted, and lower genes go first."""
    try:
        from pymoo.algorithms.moo.nsga2 import NSGA2
        from pymoo.config import Config
        from pymoo.optimize import minimize
        from pymoo.problems.functional import FunctionalProblem
    except ImportError:
        cause = "there are too many jobs to try every order, and pymoo is not installed."
        raise InputError(Code.LIMIT, cause, 'install erkb with its "planning" extra.') from None
    Config.warnings["not_compiled"] = False  # it would print to standard output
    tried: dict[tuple[int, ...], Schedule] = {(): workshop.schedule(())}

    def schedule(genes: Any) -> Schedule:
        order = workshop.affordable(np.argsort(genes)[: (genes < 0.5).sum()].tolist())
        if order not in tried:
            tried[order] = workshop.schedule(order)
        return tried[order]

    size = len(workshop.jobs)
    objectives = [lambda genes: schedule(genes).cost, lambda genes: -schedule(genes).mean_margin]
    problem = FunctionalProblem(size, objectives, xl=np.zeros(size), xu=np.ones(size))
    minimize(problem, NSGA2(pop_size=_POPULATION), ("n_gen", _GENERATIONS + _GENERATIONS_PER_JOB * size), seed=seed)

    # Evolution finds the region; trying each neighbour of the best settles the order within it.
    best = None
    while best != (best := max(tried, key=lambda order: tried[order].merit)):
        for order in map(workshop.affordable, _neighbours(best, size)):
            tried[order] = tried.get(order) or workshop.schedule(order)
    return _summary("genetic", tried.values())


def _neighbours(order: tuple[int, ...], size: int) -> Iterator[tuple[int, ...]]:
    """With one job dropped, and one moved or added."""
    for dropped in (None, *order):
        yield (rest := tuple(job for job in order if job != dropped))
        for job in range(size):
            others = tuple(other for other in rest if other != job)
            places = range(len(others) + 1) if dropped is None else [min(order.index(dropped), len(others))]
            yield from ((*others[:at], job, *others[at:]) for at in places)
