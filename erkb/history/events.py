"""From the jobs that records describe to failure events."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Literal

from erkb.history.policy import HistoryPolicy

JobKind = Literal["failure", "planned", "other"]
DAY, HOUR = timedelta(days=1), timedelta(hours=1)


@dataclass(frozen=True, slots=True, kw_only=True)
class Job:
    """What one record says of one component. A failure is a reported fault or a corrective job.

    A record's first job carries its cost and hours. `stopped` if the asset lost its function, and `renewed` if the
    component was replaced. `sides` are such words as left and rear.
    `repeats` are the later records that an event has taken in.
    """

    record: str
    text: str
    asset: str | None
    time: datetime | None
    kind: JobKind
    subsystem: str | None = None
    component: str | None = None
    sides: frozenset[str] = frozenset()
    condition: str | None = None
    failure_mode: str | None = None
    cost: float | None = None
    downtime_hours: float | None = None
    labour_hours: float | None = None
    finished: datetime | None = None
    stopped: bool = False
    renewed: bool = False
    repeats: tuple[str, ...] = ()


def total(amounts: Iterable[float | None]) -> float | None:
    """None if no amount is known, which is not the same as 0."""
    known = [amount for amount in amounts if amount is not None]
    return round(sum(known), 6) if known else None


def hours_down(jobs: Sequence[Job], slack: timedelta = timedelta(0)) -> float | None:
    """One asset's downtime, with no hour counted twice. A job with no time of day may start up to `slack` later."""
    covered, reached = 0.0, 0.0
    timed = sorted((job.time, job.downtime_hours) for job in jobs if job.time and job.downtime_hours)
    for time, hours in timed:
        start = (time - timed[0][0]) / HOUR
        end = start + hours + (slack / HOUR if time.time() == datetime.min.time() else 0)
        covered, reached = covered + max(0.0, end - max(start, reached)), max(reached, end)
    claimed = total(job.downtime_hours for job in jobs)
    return None if claimed is None else min(claimed, round(covered, 6))


def as_events(jobs: Iterable[Job], policy: HistoryPolicy) -> list[Job]:
    """The failures, in the order given. Reports that closely follow the first of their component are one with it."""
    failures = [job for job in jobs if job.kind == "failure"]
    dated = sorted((job.time, job.record, at) for at, job in enumerate(failures) if job.time and job.asset)
    reach = policy.same_event_days * DAY
    opened: dict[tuple[str | None, ...], list[tuple[datetime, int]]] = {}
    later: dict[int, list[Job]] = {}
    repeats = set()
    for time, _, at in dated:
        job = failures[at]
        key = _what_failed(job)
        recent = opened[key] = [pair for pair in opened.get(key, ()) if time - pair[0] <= reach]
        same = (
            first for _, first in recent if failures[first].sides <= job.sides or job.sides <= failures[first].sides
        )
        if (first := next(same, None)) is None:
            recent.append((time, at))
        else:
            later.setdefault(first, []).append(job)
            repeats.add(at)
    return [_joined(job, later[at]) if at in later else job for at, job in enumerate(failures) if at not in repeats]


def _what_failed(job: Job) -> tuple[str | None, ...]:
    """Two jobs that name no component are the same only if their conditions, or failing that their words, are."""
    return job.asset, job.subsystem, job.component or job.condition or " ".join(job.text.lower().split())


def _joined(first: Job, later: Sequence[Job]) -> Job:
    jobs = [first, *later]
    described = next((job for job in jobs if job.condition), first)
    return replace(
        first,
        condition=described.condition,
        failure_mode=described.failure_mode,
        cost=total(job.cost for job in jobs),
        downtime_hours=hours_down(jobs),
        labour_hours=total(job.labour_hours for job in jobs),
        finished=max((job.finished for job in jobs if job.finished), default=None),
        stopped=any(job.stopped for job in jobs),
        repeats=tuple(job.record for job in later),
    )
