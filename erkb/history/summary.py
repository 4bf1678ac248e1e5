"""From jobs to the history: totals, rates, trends and lives, by asset, subsystem, component and failure mode."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from heapq import nlargest
from operator import attrgetter
from typing import TypeVar

from erkb.core.errors import choices
from erkb.history import rates
from erkb.history.events import DAY, HOUR, Job, hours_down, total
from erkb.history.headlines import headlines
from erkb.history.lives import Life, life, lives_of
from erkb.history.observed import Window, covered, observed
from erkb.history.policy import HistoryPolicy
from erkb.history.result import (
    AssetHistory,
    ComponentHistory,
    Example,
    History,
    ModeHistory,
    Rates,
    SubsystemHistory,
    Tally,
)
from erkb.history.trend import Run, trend
from erkb.risk.estimate import Estimate

_Key = TypeVar("_Key", bound=Hashable)
_YEAR = 365.25
_COMPONENTS_KEPT = 25  # by count, and as many by cost
_EXAMPLES, _EXAMPLE_CHARACTERS = 3, 160


def summarise(
    jobs: Sequence[Job],
    events: Sequence[Job],
    records: Mapping[str, int],
    policy: HistoryPolicy,
    times: Sequence[datetime] = (),
) -> History:
    """`events` are the failures among the `jobs`, once merged. `records` counts those of each asset.

    If the jobs are only part of an export, give the rising `times` of all its records.
    """
    return _Summary(jobs, events, records, policy, times or sorted(job.time for job in jobs if job.time)).history()


def grouped(jobs: Iterable[Job], key: Callable[[Job], _Key]) -> dict[_Key, list[Job]]:
    groups: dict[_Key, list[Job]] = {}
    for job in jobs:
        groups.setdefault(key(job), []).append(job)
    return groups


def _failures(jobs: Iterable[Job]) -> list[Job]:
    return [job for job in jobs if job.kind == "failure"]


def _commonest(names: Iterable[str | None], most: int) -> dict[str, int]:
    counts = Counter(filter(None, names))
    return dict(sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))[:most])


def _tally(jobs: Sequence[Job]) -> Tally:
    failures, cost = _failures(jobs), total(job.cost for job in jobs)
    shown = nlargest(
        _EXAMPLES, jobs if cost else failures, key=lambda j: (j.cost or 0, j.time or datetime.min, j.record)
    )
    return Tally(
        failures=len(failures),
        cost=cost,
        planned_cost=None if cost is None else total(job.cost for job in jobs if job.kind == "planned") or 0.0,
        downtime_hours=total(job.downtime_hours for job in jobs),
        labour_hours=total(job.labour_hours for job in jobs),
        examples=tuple(Example(j.record, j.asset, j.time, j.text[:_EXAMPLE_CHARACTERS], j.cost) for j in shown),
    )


class _Summary:
    def __init__(
        self,
        jobs: Sequence[Job],
        events: Sequence[Job],
        records: Mapping[str, int],
        policy: HistoryPolicy,
        times: Sequence[datetime],
    ) -> None:
        self._records, self._policy = records, policy
        self._jobs = [*events, *(job for job in jobs if job.kind != "failure")]
        self._span = covered(times, policy) if times else None
        self._windows: dict[str | None, Window] = {}
        for tag, own in grouped(jobs, attrgetter("asset")).items():
            if tag and self._span and (dated := sorted(job.time for job in own if job.time)):
                self._windows[tag] = observed(dated, self._span, policy)

    def history(self) -> History:
        by_asset, failures = grouped(self._jobs, attrgetter("asset")), _failures(self._jobs)
        assets = [self._asset(tag, by_asset.get(tag, [])) for tag in self._records]
        subsystems = [self._subsystem(name, own) for name, own in grouped(self._jobs, attrgetter("subsystem")).items()]
        by_mode = grouped(failures, attrgetter("failure_mode"))
        modes = [ModeHistory(name=name, **vars(_tally(own))) for name, own in by_mode.items()]
        history = History(
            **vars(_tally(self._jobs)),
            start=self._span.start if self._span else None,
            end=self._span.end if self._span else None,
            headlines=(),
            assets=tuple(sorted(assets, key=lambda a: (-(a.failures_per_year or 0), -a.failures, a.tag))),
            subsystems=tuple(sorted(subsystems, key=lambda s: (s.name is None, -s.failures, s.name))),
            components=tuple(self._components()),
            failure_modes=tuple(sorted(modes, key=lambda mode: (mode.name is None, -mode.failures, mode.name))),
            conditions=_commonest((job.condition for job in failures), _COMPONENTS_KEPT),
            assumptions=tuple(self._assumptions(failures)),
        )
        return replace(history, headlines=tuple(headlines(history, self._policy)))

    def _asset(self, tag: str, jobs: list[Job]) -> AssetHistory:
        window, failures = self._windows.get(tag), _failures(jobs)
        return AssetHistory(
            **vars(_tally(jobs)),
            **vars(self._rates(jobs)),
            tag=tag,
            records=self._records[tag],
            stoppages=sum(job.stopped for job in failures),
            observed_from=window.start if window else None,
            observed_to=window.end if window else None,
            worst_subsystem=next(iter(_commonest((job.subsystem for job in failures), 1)), None),
        )

    def _subsystem(self, name: str | None, jobs: list[Job]) -> SubsystemHistory:
        figures = self._rates(jobs) if name else Rates()
        return SubsystemHistory(
            **vars(_tally(jobs)), **vars(figures), name=name, life=self._life(jobs) if name else None
        )

    def _components(self) -> Iterator[ComponentHistory]:
        groups = grouped(self._jobs, lambda job: (job.component or "", job.subsystem or ""))
        counts = {key: len(_failures(own)) for key, own in sorted(groups.items()) if key[0]}
        costs = {key: cost for key in counts if (cost := total(job.cost for job in groups[key]))}
        commonest = nlargest(_COMPONENTS_KEPT, filter(counts.__getitem__, counts), key=counts.__getitem__)
        for key in dict.fromkeys([*commonest, *nlargest(_COMPONENTS_KEPT, costs, key=costs.__getitem__)]):
            own = groups[key]
            yield ComponentHistory(
                **vars(_tally(own)),
                name=key[0],
                subsystem=key[1] or None,
                assets=len({job.asset for job in own} - {None}),
                conditions=_commonest((job.condition for job in own), _EXAMPLES),
                life=self._life(own),
            )

    def _is_observed(self, job: Job) -> bool:
        return job.asset in self._windows and job.time in self._windows[job.asset]

    def _on_assets(self, jobs: Iterable[Job]) -> list[tuple[Window, list[Job]]]:
        """The jobs that fell in each asset's time observed."""
        by_asset = grouped(filter(self._is_observed, jobs), attrgetter("asset"))
        return [(self._windows[tag], own) for tag, own in sorted(by_asset.items()) if self._windows[tag].days >= 1]

    def _rates(self, jobs: Sequence[Job]) -> Rates:
        on_assets = [(window, _failures(own)) for window, own in self._on_assets(jobs)]
        days, failures = sum(window.days for window, _ in on_assets), [job for _, own in on_assets for job in own]
        if len(failures) < self._policy.fewest_for_rate:
            return Rates(observed_days=days or None)
        rate = rates.rate(len(failures), days)
        runs = [Run(sorted(w.day_of(job.time) for job in own if job.time), w.days) for w, own in on_assets]
        test = trend(runs, self._policy.fewest_for_trend)
        repair, availability = self._repair_times(failures, days)
        return Rates(
            observed_days=days,
            failures_per_year=rate.value * _YEAR,
            mtbf_days=1 / rate.value,
            mtbf_interval=(1 / rate.high, 1 / rate.low),
            mttr_hours=repair,
            availability=availability,
            trend=test.direction if test else None,
            trend_test=test,
        )

    def _repair_times(self, failures: Sequence[Job], days: float) -> tuple[Estimate | None, Estimate | None]:
        """MTTR and availability. Dates give the first alone: an asset may well run while its order is open."""
        hours = [job.downtime_hours for job in failures if job.downtime_hours is not None]
        is_from_downtime = bool(hours)
        repairs = list(filter(None, hours or map(_hours_open, failures)))
        if len(repairs) < self._policy.fewest_for_rate:
            return None, None
        mttr = rates.mean_time(sum(repairs), len(repairs))
        by_asset = grouped(failures, attrgetter("asset")).values()
        known = sum(hours_down(own, slack=DAY) or 0 for own in by_asset)  # a date alone may be any hour of its day
        down = known * len(failures) / max(1, len(hours))
        if not is_from_downtime or 2 * len(hours) < len(failures) or down >= 24 * days:
            return mttr, None
        return mttr, rates.availability(down, 24 * days, len(failures), len(repairs))

    def _life(self, jobs: Sequence[Job]) -> Life | None:
        renewals = [job for job in jobs if job.kind == "failure" or (job.kind == "planned" and job.renewed)]
        lives = [one for window, own in self._on_assets(renewals) for one in lives_of(own, window)]
        return life(lives, self._policy.fewest_for_life, self._policy.same_event_days)

    def _assumptions(self, failures: Sequence[Job]) -> Iterator[str]:
        if repeats := sum(len(job.repeats) for job in failures):
            days = self._policy.same_event_days
            yield f"Further reports of a component within {days:g} days are part of the same event ({repeats:,})."
        if self._span and self._span.gaps and self._windows:
            gaps = ", ".join(f"{first:%Y-%m-%d} to {last:%Y-%m-%d}" for first, last in self._span.gaps[:_EXAMPLES])
            yield f"Long silences of the whole export are not counted as time observed: {gaps}."
        if shortened := [tag for tag, window in self._windows.items() if tag and window != self._span]:
            yield f"Taken as out of service before their first record, or after their last: {choices('', shortened)}."
        if self._windows and (left_out := sum(not self._is_observed(job) for job in failures)):
            yield f"Events with no asset, or no date in its time observed, are in no rate or life ({left_out:,})."
        priced = [job.cost for job in failures if job.cost]
        if priced and len(priced) < len(failures):
            yield f"Events with no cost, or a cost of 0, add nothing to the totals ({len(failures) - len(priced):,})."
        timed = sum(job.downtime_hours is not None for job in failures)
        if 0 < timed < len(failures):
            yield f"Events with no downtime given are taken to have the average ({len(failures) - timed:,})."
        if not timed and sum(bool(_hours_open(job)) for job in failures) >= self._policy.fewest_for_rate:
            yield "With no downtime column, MTTR runs from an order's raising to its finish, waiting included."


def _hours_open(job: Job) -> float:
    return max(0.0, (job.finished - job.time) / HOUR) if job.finished and job.time else 0.0
