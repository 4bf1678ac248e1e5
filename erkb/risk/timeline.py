"""Component states and their clocks through a timeline of changes (Xu et al., Tables A1 and A2)."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from math import inf
from pathlib import Path
from typing import Any

from erkb.core.errors import Code, InputError, choices
from erkb.risk.schema import INDEPENDENT, UNCONFIRMED, Component

CONFIRMED = "confirmed"  # seen to be available, with no work done
FAMILIES = (("running", "standby"), ("open", "closed"), ("on", "off"))
_OUT = ("maintenance", "failed")


@dataclass(frozen=True)
class TimelineChange:
    """A `state` of None is a return to the last available one."""

    hour: float
    component: str
    state: str | None
    cause: str | None = None
    file: Path | None = None
    place: str | None = None

    def error(self, cause: str, remedy: str) -> InputError:
        return InputError(Code.STUDY, cause, remedy, self.file, self.place)


@dataclass(frozen=True)
class Status:
    """`clocks` are the hours in each state, as at `since`. While it is out, `duty` is its last available state."""

    duty: str
    since: Any = 0.0  # an hour, or one for each hour evaluated
    clocks: Mapping[str, float] = field(default_factory=dict)
    out: str | None = None
    cause: str = INDEPENDENT
    stopped: float = inf  # when an outage stopped its clocks

    def at(self, hour: float) -> "Status":
        run = {} if self.out else {self.duty: self.clocks.get(self.duty, 0.0) + hour - self.since}
        return replace(self, since=hour, clocks={**self.clocks, **run})

    def after(self, change: TimelineChange) -> "Status":
        now, state = self.at(change.hour), change.state or self.duty
        if change.cause and state != "failed":
            raise change.error("only a failure has a cause.", "clear the cause, or correct the state.")
        if state in _OUT:  # a repair does not unsay why it failed
            cause = (change.cause or UNCONFIRMED) if state == "failed" else self.cause
            return replace(self, out=state, cause=cause, stopped=min(self.stopped, change.hour))
        if state == CONFIRMED:
            if self.out:
                raise change.error(f"{change.component} is out then, so it cannot be confirmed.", "return it first.")
            return now
        family = next(family for family in FAMILIES if self.duty in family)
        if state not in family:
            raise change.error(f"{change.component} cannot be {state}.", f"use {choices(state, (*family, *_OUT))}.")
        return Status(state, change.hour, {} if self.out else now.clocks)


Configuration = Mapping[str, Status]


def configurations(
    components: Sequence[Component], changes: Iterable[TimelineChange]
) -> Iterator[tuple[float, Configuration]]:
    """The plant from hour 0, and from each change. Work leaves a component as good as new."""
    now = {c.name: Status(c.state, 0.0, {c.state: c.age}) for c in components}
    start = 0.0
    for hour, together in groupby(sorted(changes, key=lambda change: change.hour), key=lambda change: change.hour):
        if hour > start:
            yield start, dict(now)
        start = hour
        seen: dict[str, TimelineChange] = {}
        for change in together:
            if change.component not in now:
                raise change.error(
                    f'there is no component "{change.component}".', f"use {choices(change.component, now)}."
                )
            first = seen.setdefault(change.component, change)
            if first.file == change.file is not None and (first.state, first.cause) != (change.state, change.cause):
                raise change.error(f"{first.place} gives {change.component} another state then.", "remove one of them.")
            now[change.component] = now[change.component].after(change)
    yield start, now


def with_outage(
    changes: Sequence[TimelineChange], start: float, end: float, out: TimelineChange, duty: str
) -> list[TimelineChange]:
    """The timeline with one component out from `start`, and back at `end` in the state that it would have had."""
    own = sorted((c for c in changes if c.component == out.component and c.state != CONFIRMED), key=lambda c: c.hour)
    due = next((c for c in reversed(own) if c.hour <= end), None)
    duty = next((c.state for c in reversed(own) if c.hour <= end and c.state not in (*_OUT, None)), None) or duty
    kept = [c for c in changes if c.component != out.component or not start <= c.hour <= end]
    back = replace(due, hour=end) if due and due.state in _OUT else replace(out, hour=end, state=duty, cause=None)
    return [*kept, replace(out, hour=start), back]
