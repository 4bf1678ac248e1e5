"""A good order for the many jobs of several systems: the most gain first, and then one change at a time."""

from collections.abc import Callable, Collection, Iterator
from functools import cache

from erkb.planning.plant_workshop import PlantWorkshop
from erkb.planning.restart import restart
from erkb.planning.schedule import Merit, Repair

Order = tuple[int, ...]
_EFFORT = 200_000  # orders tried, times jobs: a count, so that the plan does not depend on the machine
_LARGE_JOBS_TRIED = 3


def local_search(workshop: PlantWorkshop) -> dict[Order, Merit]:
    """Every order that was tried, in turn."""
    search, every = _Search(workshop), range(len(workshop.jobs))
    # Either money or the crews' time may be what runs out. Whatever is chosen, the most gain per day goes first.
    thrifty = search.greedy(every, lambda job: job.cost)
    search.greedy(thrifty, lambda job: job.days)
    search.greedy(every, lambda job: job.days)
    # A large repair may be worth more than the many small ones that it would displace, which no single change shows.
    for large in search.most_missed():
        search.greedy(search.greedy(every, lambda job: job.cost, start=(large,)), lambda job: job.days)
    search.improve()
    return search.tried


class _Search:
    def __init__(self, workshop: PlantWorkshop) -> None:
        self._workshop, self._jobs = workshop, workshop.jobs
        self._numbers = {job.asset: number for number, job in enumerate(self._jobs)}
        self._merit_of = cache(lambda order: workshop.merit(workshop.book(order)))
        self._best: Order = ()
        self.tried: dict[Order, Merit] = {(): self._merit_of(())}
        # A lost system gains no day until the last of several repairs, so those are also weighed together.
        restarts = (restart(system, ()) for system in workshop.systems.values())
        together = [tuple(map(self._numbers.__getitem__, r.assets)) for r in restarts if r and r.cost is not None]
        self._packages = list(dict.fromkeys([*((number,) for number in self._numbers.values()), *together]))

    def _try(self, wanted: Order) -> Merit:
        order = self._workshop.affordable(wanted)
        if order not in self.tried:
            self.tried[order] = self._merit_of(order)
            if self.tried[order] < self.tried[self._best]:
                booked = {self._numbers[booking.asset] for booking in self._workshop.book(order)}
                self._best = tuple(job for job in order if job in booked)
                self.tried[self._best] = self.tried[order]
        return self.tried[order]

    def most_missed(self) -> list[int]:
        """The jobs that the best order lacks and would gain most from, whatever they cost."""
        missed = (n for n in self._numbers.values() if n not in self._best and self._workshop.affordable([n]))
        gains = {job: self._rate(self._best, (job,), lambda _: 1) for job in missed}
        helpful = [job for job in gains if gains[job] > (0, 0)]
        return sorted(helpful, key=gains.__getitem__, reverse=True)[:_LARGE_JOBS_TRIED]

    def greedy(self, among: Collection[int], price: Callable[[Repair], float], start: Order = ()) -> Order:
        order = start
        packages = [package for package in self._packages if all(job in among for job in package)]
        while packages:
            packages = list(filter(None, (tuple(job for job in own if job not in order) for own in packages)))
            rates = {package: self._rate(order, package, price) for package in packages}
            package = max(rates, key=rates.__getitem__, default=())
            if not package or rates[package] <= (0, 0):
                break
            packages.remove(package)
            longer = (*order, *package)
            if self._workshop.affordable(longer) == longer and self._try(longer) < self._try(order):
                order = longer
        return order

    def _rate(self, order: Order, package: Order, price: Callable[[Repair], float]) -> tuple[float, float]:
        """The days and exposure saved for the price. Only work on the same systems counts, which seldom changes."""
        systems_of = self._workshop.systems_of
        systems = {name for job in package for name in systems_of[self._jobs[job].asset]}
        related = tuple(job for job in order if not systems.isdisjoint(systems_of[self._jobs[job].asset]))
        before, after = self._merit_of(related), self._merit_of((*related, *package))
        paid = sum(price(self._jobs[job]) for job in package) or 1e-9
        return (before.days_lost - after.days_lost) / paid, (before.exposure - after.exposure) / paid

    def improve(self) -> None:
        most, start = len(self.tried) + _EFFORT // len(self._jobs), None
        while start != self._best:
            start = self._best
            for job in sorted(range(len(self._jobs)), key=start.__contains__):
                has_effort_left = len(self.tried) < most
                if job not in self._best:
                    self._try((*self._best, job))
                for order in _changes(self._best, job) if has_effort_left else ():
                    self._try(order)


def _changes(order: Order, job: int) -> Iterator[Order]:
    """With the job dropped, put at each place, or put in the place of each other."""
    others = tuple(other for other in order if other != job)
    yield others
    for at in range(len(others) + 1):
        yield (*others[:at], job, *others[at:])
        yield (*others[:at], job, *others[at + 1 :])
