"""The time for which an asset was observed. Records do not say, so it is judged from their silences."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import cached_property
from itertools import pairwise

from erkb.history.events import DAY
from erkb.history.policy import HistoryPolicy


@dataclass(frozen=True)
class Window:
    """From `start` to `end`, less the `gaps` that the export does not cover."""

    start: datetime
    end: datetime
    gaps: tuple[tuple[datetime, datetime], ...] = ()

    def __contains__(self, time: datetime | None) -> bool:
        return time is not None and self.start <= time <= self.end

    def day_of(self, time: datetime) -> float:
        """The days observed up to this time."""
        days = (time - self.start) / DAY
        return days - sum((last - first) / DAY for first, last in self.gaps if self.start <= first and last <= time)

    @cached_property
    def days(self) -> float:
        return self.day_of(self.end)


def _longest_silence(times: Sequence[datetime], policy: HistoryPolicy) -> timedelta:
    usual_gap = (times[-1] - times[0]) / (len(times) - 1)
    return max(policy.silent_gaps * usual_gap, policy.silent_days * DAY)


def _without_stragglers(times: Sequence[datetime], policy: HistoryPolicy) -> Sequence[datetime]:
    """Without the odd record that a long silence parts from the rest, such as a late invoice."""
    longest, odd = _longest_silence(times, policy), int(len(times) * policy.stragglers)
    silences = [at for at in range(1, len(times)) if times[at] - times[at - 1] > longest]
    first = max((at for at in silences if at <= odd), default=0)
    return times[first : min((at for at in silences if at >= len(times) - odd), default=len(times))]


def covered(times: Sequence[datetime], policy: HistoryPolicy) -> Window:
    """What an export covers, from the rising times of all its records."""
    if len(times) < policy.fewest_for_export_gaps:
        return Window(times[0], times[-1])
    times = _without_stragglers(times, policy)
    longest = _longest_silence(times, policy)
    return Window(times[0], times[-1], tuple((a, b) for a, b in pairwise(times) if b - a > longest))


def observed(times: Sequence[datetime], export: Window, policy: HistoryPolicy) -> Window:
    """All that the export covers, less a silence at either end too long for the asset to have been in service."""
    times = [time for time in times if time in export]
    if len(times) < policy.fewest_for_service_dates:
        return export
    times = _without_stragglers(times, policy)
    longest = _longest_silence(times, policy)
    start = times[0] if times[0] - export.start > longest else export.start
    return replace(export, start=start, end=times[-1] if export.end - times[-1] > longest else export.end)
