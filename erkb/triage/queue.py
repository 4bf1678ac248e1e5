"""The morning's queue: every open fault, at the priority of the record that it is quoted from."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from erkb.assessment.result import OpenCondition
from erkb.triage.priority import TriagePriority


@dataclass(frozen=True)
class QueueItem:
    priority: TriagePriority
    asset: str
    fault: OpenCondition


@dataclass(frozen=True)
class QueueEntry:
    """An asset's faults of one episode. The first is the most pressing, and gives the priority."""

    priority: TriagePriority
    asset: str
    faults: tuple[OpenCondition, ...]


def as_entries(items: Sequence[QueueItem], window: timedelta) -> dict[int, QueueEntry]:
    """One asset's items, most pressing first, joined where their reports come within the window of each other.

    An undated fault counts as current, and so joins the latest. Each entry is keyed by the place of its first item.
    """
    spans = [_span(item.fault) for item in items]
    runs: list[list[int]] = []
    end = datetime.min
    for place in sorted(range(len(items)), key=spans.__getitem__):
        first, last = spans[place]
        if not runs or (first != datetime.max and first - end > window):
            runs.append([])
        runs[-1].append(place)
        end = max(end, last)
    return {
        run[0]: QueueEntry(items[run[0]].priority, items[run[0]].asset, tuple(items[place].fault for place in run))
        for run in map(sorted, runs)
    }


def _span(fault: OpenCondition) -> tuple[datetime, datetime]:
    return fault.since or datetime.max, fault.last_reported or datetime.max
