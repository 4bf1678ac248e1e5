"""What is kept of each asset between writes, and between runs: enough for the queue without reading a record."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import cache, cached_property
from typing import Any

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
class AssetDetail:
    state: AssetState
    faults: tuple[ReportedFault, ...]
    quoted: Mapping[str, QuotedSource]


@dataclass(frozen=True)
class AssetResult:
    """`blames` are the assets that its faults were put down to, which are diagnosed with it.

    It must be worked out again when other sensors are stale, or other `settings` (set states, by number) are in force.
    `earlier` holds the margins that it had until each recent change, with the clock's time of that change.
    `body` stays as JSON in a result that was loaded, until its `detail` is needed: triage never needs it.
    """

    tag: str
    records: int
    margins: AssetMargins
    blames: tuple[str, ...]
    stale_sensors: tuple[str, ...]
    settings: tuple[int, ...]
    body: AssetDetail | str = ""
    earlier: tuple[tuple[datetime, AssetMargins], ...] = ()

    @cached_property
    def detail(self) -> AssetDetail:
        return _decode(AssetDetail, self.body) if isinstance(self.body, str) else self.body

    def margins_at(self, time: datetime) -> AssetMargins:
        return next((margins for until, margins in self.earlier if until > time), self.margins)

    def following(self, before: "AssetResult", now: datetime) -> "AssetResult":
        earlier = [step for step in before.earlier if now - step[0] < _REMEMBERED]
        if before.margins != self.margins and not (earlier and now - earlier[-1][0] < _ONE_CHANGE):
            earlier.append((now, before.margins))
        return replace(self, earlier=tuple(earlier))

    def to_text(self) -> str:
        body = self.body if isinstance(self.body, str) else _encode(self.body)
        return f"{_encode(replace(self, body=''))}\n{body}"

    @staticmethod
    def from_text(stored: str) -> "AssetResult":
        """Raises ValueError if it was written in another form."""
        head, _, body = stored.partition("\n")
        return replace(_decode(AssetResult, head), body=body)


@cache
def _codec(kind: type) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def _encode(value: object) -> str:
    """By way of `json`, which unlike pydantic can write any text that a record may hold."""
    kind: type = type(value)
    return json.dumps(_codec(kind).dump_python(value, exclude_defaults=True), default=datetime.isoformat)


def _decode(kind: Any, text: str) -> Any:
    return _codec(kind).validate_python(json.loads(text))
