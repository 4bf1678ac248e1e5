"""The best order of jobs within a budget. Gains do not add, so each order is tried on the system model."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any, Literal

import numpy as np

from erkb.core.errors import Code, InputError
from erkb.planning.local_search import local_search
from erkb.planning.plant_workshop import PlantWorkshop
from erkb.planning.schedule import Merit, Schedule, Scheduler

Method = Literal["enumeration", "genetic", "local search"]
MOST_ENUMERATED = 20_000
_POPULATION, _GENERATIONS, _GENERATIONS_PER_JOB = 80, 20, 3


@dataclass(frozen=True)
class Found:
    """`front` is by rising cost, and ends with the best, whose jobs are `order`.

    By the orders tried, `progress` is the highest mean margin so far, and `best_plan_progress` is the mean margin of
    the best plan so far, which may fall.
    """

    method: Method
    order: tuple[int, ...]
    front: tuple[Schedule, ...]
    progress: tuple[tuple[int, float], ...]
    best_plan_progress: tuple[tuple[int, float], ...]


def _summary(method: Method, workshop: Scheduler, tried: Mapping[tuple[int, ...], Merit]) -> Found:
    highest: list[tuple[int, float]] = []
    of_leader: list[tuple[int, float]] = []
    leader = None
    for count, (order, merit) in enumerate(tried.items(), 1):
        margin = workshop.mean_margin(workshop.book(order))
        if not highest or margin > highest[-1][1]:
            highest.append((count, margin))
        if leader is None or merit < leader:
            leader = merit
            of_leader.append((count, margin))
    front: list[tuple[int, ...]] = []
    for order in sorted(tried, key=lambda order: (tried[order].cost, tried[order], len(order))):
        if not front or tried[order] < tried[front[-1]]:
            front.append(order)
    booked = {booking.asset for booking in workshop.book(front[-1])}
    best = tuple(job for job in front[-1] if workshop.jobs[job].asset in booked)
    for steps in (highest, of_leader):
        steps.append((len(tried), steps[-1][1]))
    return Found(method, best, tuple(map(workshop.schedule, front)), tuple(highest), tuple(of_leader))


def orders(workshop: Scheduler, start: tuple[int, ...] = ()) -> Iterator[tuple[int, ...]]:
    yield start
    for job in range(len(workshop.jobs)):
        if job not in start and workshop.affordable(longer := (*start, job)) == longer:
            yield from orders(workshop, longer)


def search(workshop: Scheduler, seed: int = 0) -> Found:
    every = list(islice(orders(workshop), MOST_ENUMERATED + 1))
    if len(every) > MOST_ENUMERATED:
        if isinstance(workshop, PlantWorkshop):
            return _summary("local search", workshop, local_search(workshop))
        return evolve(workshop, seed)
    return _summary("enumeration", workshop, {order: workshop.merit(workshop.book(order)) for order in every})


def evolve(workshop: Scheduler, seed: int = 0) -> Found:
    """NSGA-II on cost and harm. Each job has one gene: under a half it is wanted, and lower genes go first."""
    try:
        from pymoo.algorithms.moo.nsga2 import NSGA2
        from pymoo.config import Config
        from pymoo.optimize import minimize
        from pymoo.problems.functional import FunctionalProblem
    except ImportError:
        cause = "there are too many jobs to try every order, and pymoo is not installed."
        raise InputError(Code.LIMIT, cause, 'install erkb with its "planning" extra.') from None
    Config.warnings["not_compiled"] = False  # it would print to standard output
    tried: dict[tuple[int, ...], Merit] = {}

    def merit(wanted: Sequence[int]) -> Merit:
        order = workshop.affordable(wanted)
        if order not in tried:
            tried[order] = workshop.merit(workshop.book(order))
        return tried[order]

    idle = merit(())
    candidates = np.array([job for job in range(len(workshop.jobs)) if workshop.affordable([job])])

    def merit_of(genes: Any) -> Merit:
        return merit(candidates[np.argsort(genes)[: (genes < 0.5).sum()]].tolist())

    def harm(genes: Any) -> float:
        """Days lost come first: exposure counts for less than one day."""
        own = merit_of(genes)
        return own.days_lost + own.exposure / (own.exposure + idle.exposure)

    size = len(candidates)
    problem = FunctionalProblem(size, [lambda genes: merit_of(genes).cost, harm], xl=np.zeros(size), xu=np.ones(size))
    minimize(problem, NSGA2(pop_size=_POPULATION), ("n_gen", _GENERATIONS + _GENERATIONS_PER_JOB * size), seed=seed)

    # Evolution finds the region; trying each neighbour of the best settles the order within it.
    best = None
    while best != (best := min(tried, key=lambda order: (tried[order], len(order)))):
        for order in _neighbours(best, len(workshop.jobs)):
            merit(order)
    return _summary("genetic", workshop, tried)


def _neighbours(order: tuple[int, ...], size: int) -> Iterator[tuple[int, ...]]:
    """With one job dropped, and one moved or added."""
    for dropped in (None, *order):
        yield (rest := tuple(job for job in order if job != dropped))
        for job in range(size):
            others = tuple(other for other in rest if other != job)
            places = range(len(others) + 1) if dropped is None else [min(order.index(dropped), len(others))]
            yield from ((*others[:at], job, *others[at:]) for at in places)
