"""From the jobs that records describe to failure events, and the time for which each asset was observed."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Literal

from erkb.history.policy import HistoryPolicy

JobKind = Literal["failure", "planned", "other"]
DAY = timedelta(days=1)


@dataclass(frozen=True, slots=True, kw_only=True)
class Job:
    """What one record says of one component. A failure is a reported fault or a corrective job.

    A record's first job carries its cost and hours. `stopped` if the asset lost its function, and `renewed` if the
    component was replaced. `repeats` are the later records that an event has taken in.
    """

    record: str
    text: str
    asset: str | None
    time: datetime | None
    kind: JobKind
    subsystem: str | None = None
    component: str | None = None
    condition: str | None = None
    failure_mode: str | None = None
    cost: float | None = None
    downtime_hours: float | None = None
    labour_hours: float | None = None
    finished: datetime | None = None
    stopped: bool = False
    renewed: bool = False
    repeats: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Window:
    """The time for which an asset was observed."""

    start: datetime
    end: datetime

    @property
    def days(self) -> float:
        return (self.end - self.start) / DAY


def total(amounts: Iterable[float | None]) -> float | None:
    """None if no amount is known, which is not the same as 0."""
    known = [amount for amount in amounts if amount is not None]
    return round(sum(known), 6) if known else None


def as_events(jobs: Iterable[Job], policy: HistoryPolicy) -> list[Job]:
    """The failures, in the order given. Reports that closely follow the first of their component are one with it."""
    events: list[Job | None] = [job for job in jobs if job.kind == "failure"]
    dated = sorted((job.time, job.record, at) for at, job in enumerate(events) if job and job.time and job.asset)
    opened: dict[tuple[str | None, ...], tuple[datetime, int]] = {}
    later: dict[int, list[Job]] = {}
    for time, _, at in dated:
        job = events[at]
        assert job is not None
        key = _what_failed(job)
        if key in opened and time - opened[key][0] <= policy.same_event_days * DAY:
            later.setdefault(opened[key][1], []).append(job)
            events[at] = None
        else:
            opened[key] = time, at
    return [_joined(job, later[at]) if at in later else job for at, job in enumerate(events) if job]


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
        downtime_hours=total(job.downtime_hours for job in jobs),
        labour_hours=total(job.labour_hours for job in jobs),
        finished=max((job.finished for job in jobs if job.finished), default=None),
        stopped=any(job.stopped for job in jobs),
        repeats=tuple(job.record for job in later),
    )


def observed(times: Sequence[datetime], export: Window, policy: HistoryPolicy) -> Window:
    """The export's whole span, less a silence at either end that is too long for the asset to have been in service.

    `times` are those of the asset's records, in order.
    """
    if len(times) < policy.fewest_for_service_dates:
        return export
    usual_gap = (times[-1] - times[0]) / (len(times) - 1)
    longest = max(policy.silent_gaps * usual_gap, policy.silent_days * DAY)
    start = times[0] if times[0] - export.start > longest else export.start
    return Window(start, times[-1] if export.end - times[-1] > longest else export.end)
