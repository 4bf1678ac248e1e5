"""Noticing that the clocks went back, from the order of times that have no zone."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from erkb.core.errors import choices

_HOUR = timedelta(hours=1)
_MOST_OUT_OF_ORDER = 0.05  # of a sensor's steps; with more, its rows are simply not sorted


@dataclass
class _Direction:
    """The number of steps one way, and the latest time at which one was under an hour."""

    steps: int = 0
    latest_short: datetime | None = None


@dataclass
class _History:
    last: datetime | None = None
    forward: _Direction = field(default_factory=_Direction)
    backward: _Direction = field(default_factory=_Direction)


class TimeSteps:
    """Give it each sensor's times in the order of the rows, which may run oldest first or newest first."""

    def __init__(self) -> None:
        self._histories: dict[str, _History] = defaultdict(_History)

    def add(self, name: str, time: datetime) -> None:
        if time.tzinfo:
            return
        history = self._histories[name]
        last, history.last = history.last, time
        if last is None or last == time:
            return
        direction = history.forward if time > last else history.backward
        direction.steps += 1
        if abs(time - last) < _HOUR:
            direction.latest_short = max(time, direction.latest_short or time)

    def notes(self) -> list[str]:
        found = {}
        for name, history in self._histories.items():
            odd, usual = sorted((history.backward, history.forward), key=lambda direction: direction.steps)
            if odd.latest_short and odd.steps <= max(1, _MOST_OUT_OF_ORDER * usual.steps):
                found[name] = odd.latest_short
        if not found:
            return []
        latest = f"{max(found.values()):%Y-%m-%d %H:%M}"
        return [
            f"the times of {choices('', found)} step back by under an hour (last at {latest}). "
            "If the clocks went back, that hour's readings are out of order; export times in UTC, or with an offset."
        ]
