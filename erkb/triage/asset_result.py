"""What is kept of each asset between writes, and between runs: enough for the queue without reading a record."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import cache

from pydantic import TypeAdapter

from erkb.assessment.result import AssetState
from erkb.diagnosis.policy import State
from erkb.triage.backup import Downtime
from erkb.triage.priority import Concerns, ReportedFault

_REMEMBERED = timedelta(days=2)
_ONE_CHANGE = timedelta(minutes=10)  # so that a load in many parts does not leave many steps


@dataclass(frozen=True)
class AssetMargins:
    """`assumed` are those of its `events` that have no evidence."""

    state: State
    margin: float
    events: Mapping[str, float]
    downtime: Downtime | None = field(default=None, compare=False)
    assumed: tuple[str, ...] = field(default=(), compare=False)

    def with_margin(self, margin: float) -> "AssetMargins":
        return replace(self, margin=margin, events=dict.fromkeys(self.events, margin))


@dataclass(frozen=True)
class QuotedSource:
    """A record, sensor or correction that heads an open fault. `assets` are all that it may report faults on."""

    assets: tuple[str, ...]
    concerns: Concerns


@dataclass(frozen=True)
class AssetResult:
    """`blames` are the assets that its faults were put down to, which are diagnosed with it.

    It must be worked out again when other sensors are stale, or other `settings` (set states, by number) are in force.
    `earlier` holds the margins that it had until each recent change, with the clock's time of that change.
    """

    state: AssetState
    margins: AssetMargins
    faults: tuple[ReportedFault, ...]
    quoted: Mapping[str, QuotedSource]
    blames: tuple[str, ...]
    stale_sensors: tuple[str, ...]
    settings: tuple[int, ...]
    earlier: tuple[tuple[datetime, AssetMargins], ...] = ()

    def margins_at(self, time: datetime) -> AssetMargins:
        return next((margins for until, margins in self.earlier if until > time), self.margins)

    def following(self, before: "AssetResult", now: datetime) -> "AssetResult":
        earlier = [step for step in before.earlier if now - step[0] < _REMEMBERED]
        if before.margins != self.margins and not (earlier and now - earlier[-1][0] < _ONE_CHANGE):
            earlier.append((now, before.margins))
        return replace(self, earlier=tuple(earlier))

    def to_json(self) -> str:
        return json.dumps(_codec().dump_python(self, exclude_defaults=True), default=datetime.isoformat)

    @staticmethod
    def from_json(stored: str) -> "AssetResult":
        """Raises ValueError if it was written in another form."""
        return _codec().validate_python(json.loads(stored))


@cache
def _codec() -> TypeAdapter[AssetResult]:
    return TypeAdapter(AssetResult)
