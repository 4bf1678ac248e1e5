"""What an assessment concludes. `docs/outputs.md` describes each field."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from datetime import datetime
from typing import Any, Literal

from erkb.assessment.outlook import Outlook
from erkb.core.extraction import Span
from erkb.core.plain import plain
from erkb.diagnosis.evidence import Steps
from erkb.diagnosis.policy import State
from erkb.evidence.statistics import NotUnderstood, Patterns, RecordCounts
from erkb.evidence.tally import UnplacedFault
from erkb.history.events import Job
from erkb.history.result import History
from erkb.opm.model import Model
from erkb.plant.register_table import Criticality
from erkb.states.ledger import Change, Ledger

Lead = Literal["open work", "history", "patterns"]  # what the data can support, and so what a reader sees first


@dataclass(frozen=True, slots=True, kw_only=True)
class Citation:
    """The words behind a conclusion. `excerpt` is the part of the record round them."""

    record: str
    time: datetime | None
    undated: bool
    effect: str
    element: str
    condition: str
    state: State
    rule: str
    span: Span | None
    subject: Span | None
    cue: Span | None
    excerpt: Span
    path: tuple[str, ...]
    steps: Steps | None


@dataclass(frozen=True, slots=True, kw_only=True)
class OpenCondition:
    element: str
    element_ids: tuple[str, ...]
    condition: str
    state: State
    margin: float
    lowers_margin: bool
    since: datetime | None
    last_reported: datetime | None
    stale: bool
    reports: int
    caused_by: tuple[str, ...]
    evidence: tuple[Citation, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class ElementState:
    name: str
    ids: tuple[str, ...]
    state: State
    margin: float


@dataclass(frozen=True, slots=True, kw_only=True)
class AssetState:
    tag: str
    description: str | None = None
    state: State
    margin: float
    assumed: bool
    out_of_service: bool
    needs_review: bool
    review_reasons: tuple[str, ...]
    importance: float | None = None
    gain: float | None = None
    lowest_cut_set_margin: float | None = None
    model: str | None
    criticality: Criticality | None = None
    parent: str | None = None
    systems: tuple[str, ...] = ()  # first the one that its importance, gain and lowest cut set are of
    basic_events: tuple[str, ...]
    records: int
    evidence: tuple[Citation, ...]
    open_conditions: tuple[OpenCondition, ...]
    elements: tuple[ElementState, ...]


@dataclass(frozen=True, slots=True)
class CutSet:
    events: tuple[str, ...]
    assets: tuple[str, ...]
    margin: float


@dataclass(frozen=True, slots=True)
class SetMargin:
    events: tuple[str, ...]
    margin: float


@dataclass(frozen=True, slots=True)
class ImportanceHistory:
    """For the events that mattered most at some time."""

    times: tuple[datetime, ...]
    by_event: Mapping[str, tuple[float, ...]]


GroupStatus = Literal["intact", "reduced", "no_backup", "lost"]


@dataclass(frozen=True, slots=True, kw_only=True)
class StoppedMember:
    """A member of a group that is not available. Each of `causes` is a set of down assets that is enough to stop it."""

    name: str
    causes: tuple[tuple[str, ...], ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class GroupState:
    """A redundant group, which works while `needed` of its `members` are available. A member may be a whole train."""

    name: str
    status: GroupStatus
    members: int
    needed: int
    available: int
    down: tuple[str, ...]  # the assets that keep members from being available
    exposed: tuple[str, ...]  # basic events
    single_points: tuple[str, ...]  # their assets, or the event where it has none
    ailing: tuple[str, ...]  # assets of the available members
    unknown: tuple[str, ...]  # likewise
    stopped: tuple[StoppedMember, ...] = ()
    stops_system: bool = False  # it is lost, and nothing outside it backs it up
    summary: str = ""
    detail: str = ""


@dataclass(frozen=True, slots=True)
class GroupChange:
    time: datetime
    group: str
    status: GroupStatus
    available: int
    exposed: tuple[str, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class SystemState:
    """`margin` is infinite, and null in JSON, when the tree's top event cannot happen.

    `caveats` say why a lowered margin may be too low, and are to be shown beside it.
    """

    name: str
    margin: float
    healthy_margin: float
    held_down_by: tuple[str, ...] = ()
    caveats: tuple[str, ...] = ()
    critical_cut_set: tuple[str, ...]
    lowest_cut_sets: tuple[CutSet, ...]
    assumed_events: tuple[str, ...]
    exposed: tuple[str, ...] = ()
    redundancy: tuple[GroupState, ...] = ()
    redundancy_history: tuple[GroupChange, ...] | None = None
    outlook: Outlook | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Priority:
    asset: str
    description: str | None = None
    element: str
    condition: str
    state: State
    margin: float
    gain: float | None
    system: str | None = None
    criticality: Criticality | None = None
    reason: str
    look_at: tuple[str, ...]
    stale: bool
    evidence: Citation


@dataclass(frozen=True, slots=True, kw_only=True)
class Symptom:
    asset: str
    element: str
    condition: str
    onset: datetime | None
    open: bool
    precursor: bool
    evidence: tuple[Citation, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Cause:
    asset: str
    element: str
    score: float
    share: float  # of the scores of all its episode's candidates
    path: tuple[str, ...]
    evidence_for: tuple[str, ...]
    evidence_against: tuple[str, ...]
    mechanisms: tuple[str, ...]
    inspect_for: tuple[str, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Episode:
    start: datetime | None
    open: bool
    assets: tuple[str, ...]
    anomalies: tuple[Symptom, ...]
    causes: tuple[Cause, ...]
    more_causes: int
    at_risk: tuple[str, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class SensorState:
    """`leads_to` is its edges in the sensor graph. `margin` is None with no method, or no fresh reading."""

    tag: str
    asset: str
    element: str
    in_alarm: bool
    margin: float | None
    last_reading: datetime | None
    stale: bool
    leads_to: tuple[str, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class ModelChange:
    """A part or a causal link that the records show and a model lacks. `suggestion` is OPL, or a plant file line."""

    kind: Literal["part", "link"]
    model: str
    description: str
    suggestion: str
    records: tuple[str, ...]
    count: int


@dataclass(frozen=True, slots=True)
class SystemDetail:
    """`assets` are the system's own, by tag, with their importance and gain in it."""

    assets: Mapping[str, AssetState]
    history: tuple[tuple[datetime, float], ...] = ()
    importance_history: ImportanceHistory | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Background:
    """What the report draws from, and `assessment.json` leaves out."""

    system_history: tuple[tuple[datetime, float], ...] = ()  # of the worst system, as is the next
    importance_history: ImportanceHistory | None = None
    systems: Mapping[str, SystemDetail] = field(default_factory=dict)
    asset_histories: Mapping[str, tuple[Change, ...]] = field(default_factory=dict)
    models: Mapping[str, Model] = field(default_factory=dict)
    contributions: tuple[tuple[str, str, float], ...] = ()  # asset, basic event and margin
    unknown_margin: float = 1.0
    ledgers: Mapping[str, Ledger] = field(default_factory=dict)  # for the queue
    jobs: tuple[Job, ...] = ()  # the events, and then the work that is no failure
    lead: Lead = "open work"
    # The rows of the findings and the rejected, which only `erkb.analyze` keeps in memory.
    record_tables: Mapping[str, list[tuple[Any, ...]]] = field(default_factory=dict)


@dataclass(frozen=True, slots=True, kw_only=True)
class Assessment:
    name: str | None
    as_of: datetime | None
    system: SystemState | None
    systems: tuple[SystemState, ...]
    outlook: Outlook | None
    priorities: tuple[Priority, ...]
    unplaced_faults: tuple[UnplacedFault, ...]
    assets: tuple[AssetState, ...]
    episodes: tuple[Episode, ...]
    sensors: tuple[SensorState, ...]
    model_changes: tuple[ModelChange, ...]
    history: History
    records: RecordCounts
    patterns: Patterns
    not_understood: NotUnderstood
    assumptions: tuple[str, ...]
    notes: tuple[str, ...]
    versions: Mapping[str, str]
    background: Background = field(repr=False)

    def _parts(self) -> dict[str, Any]:
        return {item.name: getattr(self, item.name) for item in fields(self) if item.name != "background"}

    def to_dict(self) -> dict[str, Any]:
        """The content of `assessment.json`."""
        return plain(self._parts())

    def json_pieces(self) -> Iterator[str]:
        """The same as text, with a list's items on a line each, so that a large result is never held twice."""
        for number, (name, part) in enumerate(self._parts().items()):
            yield f'{"," if number else "{"}\n"{name}": '
            if isinstance(part, tuple) and part:
                yield from (f"{',' if n else '['}\n {json.dumps(plain(item))}" for n, item in enumerate(part))
                yield "\n]"
            else:
                yield json.dumps(plain(part), indent=1)
        yield "\n}\n"
