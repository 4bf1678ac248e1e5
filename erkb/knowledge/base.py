"""A plant's stored records, and the questions that they answer. One object can serve many threads."""

import threading
from collections.abc import Collection, Iterable
from contextlib import nullcontext
from dataclasses import dataclass
from datetime import datetime
from itertools import islice
from math import inf
from operator import attrgetter, is_
from typing import Any

from erkb.assessment.assess import assess
from erkb.assessment.asset_state import margin_history
from erkb.assessment.diagnosed_assets import DiagnosedAssets, diagnose
from erkb.assessment.failure_history import asset_history
from erkb.assessment.outlook import Urgency
from erkb.assessment.result import Assessment, AssetState, Episode
from erkb.core.dates import future_horizon
from erkb.core.errors import Code, InputError
from erkb.core.record import Record
from erkb.evidence.collector import Collector
from erkb.history.events import Job
from erkb.history.result import AssetHistory
from erkb.knowledge.correcting import Corrector
from erkb.knowledge.forecasts import Forecasts
from erkb.knowledge.intake import with_id
from erkb.knowledge.record_cache import with_keys
from erkb.knowledge.similar import similar_records
from erkb.knowledge.upkeep import Upkeep
from erkb.opm.model import Model
from erkb.plant.fleet import Fleet
from erkb.records.given import as_record
from erkb.records.reader import Rejected, checked
from erkb.states.ledger import Change
from erkb.store import records, timeline
from erkb.store.database import Database, key
from erkb.store.doubts import count_in_doubt, in_doubt
from erkb.store.records import Stored
from erkb.store.search import RecordQuery
from erkb.triage.asset_log import KnownRecord
from erkb.triage.asset_result import AssetResult
from erkb.triage.effect import effect_of
from erkb.triage.plant_state import PlantState
from erkb.triage.priority import TriagePolicy
from erkb.triage.queue import QueueItem
from erkb.triage.record import Triage, triage
from erkb.triage.review import InDoubt, ReviewItem, ReviewList, by_stake
from erkb.triage.standing import Standing

__all__ = ["KnowledgeBase", "RecordQuery", "Stored"]

_LONG_TEXT = 2000  # characters


@dataclass(frozen=True)
class AssetView:
    """`margins` are its changes over time, `episodes` the open ones, and `events` those of its `history`."""

    state: AssetState
    margins: tuple[Change, ...]
    model: Model | None
    episodes: tuple[Episode, ...]
    history: AssetHistory
    events: tuple[Job, ...]


class KnowledgeBase(Corrector):
    """Each answer is worked out when it is first asked for, and kept until the store changes."""

    def __init__(self, database: Database, fleet: Fleet) -> None:
        super().__init__(database, fleet)
        self.policy = fleet.files.settings("triage", TriagePolicy)
        self._upkeep, self._forecasts = Upkeep(self), Forecasts()
        self._standing: Standing | None = None
        self._assessment: tuple[PlantState, Assessment] | None = None
        self._diagnoses: dict[tuple[str, ...], tuple[list[AssetResult], DiagnosedAssets]] = {}
        self._reviews: tuple[Standing, list[tuple[InDoubt, str]]] | None = None
        self._standing_lock, self._assessment_lock = threading.Lock(), threading.Lock()
        self._triage_turn = threading.Lock()  # not for safety: many threads at once are slower than each in turn

    def _written(self) -> None:
        self._upkeep.settle()

    def triage(self, record: str | Record | dict[str, Any]) -> Triage:
        """What a record says, what it would change, and how pressing it is. Nothing is stored."""
        given = checked(with_id(as_record(record, self.column_rules, "the record")), "", 1)
        if isinstance(given, Rejected):
            raise InputError(Code.LIMIT, f"{given.reason}.", "shorten it.", place="text")
        with self._triage_turn if len(given.text) < _LONG_TEXT else nullcontext():
            return self._triage(given)

    def _triage(self, given: Record) -> Triage:
        present, cache = self._upkeep.present(may_pass_a_write=True), self._upkeep.cache
        read = self.read_afresh(given, present.corrections)
        known = cache.work_out(read, present.corrections, arrived=inf, number=inf)
        effect = effect_of(known, cache.assets_of(given.id), present)
        similar = list(similar_records(self, read, present.corrections))
        return triage(read, effect, similar, self.policy.judge(effect.open_faults, known.concerns))

    def standing(self) -> Standing:
        """The systems, assets and queue. After a write it costs only what the write touched."""
        return self._standing_of(self._upkeep.present())

    def _standing_of(self, state: PlantState) -> Standing:
        with self._standing_lock:
            if self._standing is None or self._standing.state is not state:
                self._standing = Standing(state, self.policy, self.notes, self._standing)
            return self._standing

    def forecasts(self, standing: Standing) -> dict[str, Urgency]:
        """When each measured asset may reach margin 0, the soonest first. It reads no record."""
        return self._forecasts.of(standing)

    def queue(self) -> list[QueueItem]:
        """The open faults, the most pressing first."""
        return self.standing().queue

    def stored_texts(self, ids: Collection[str], most: int) -> dict[str, str]:
        """By id, for the first of them that are stored."""
        return {own.record.id: own.record.text for own in islice(records.with_ids(self.database, ids), most)}

    def records_since(self, time: datetime) -> int:
        return timeline.arrivals_since(self.database, time)

    def review_counts(self) -> ReviewList:
        return ReviewList(*count_in_doubt(self.database), items=())

    def review_list(self, limit: int, skip: int = 0) -> ReviewList:
        standing, reviews = self.standing(), self._reviews
        if reviews is None or reviews[0] is not standing:
            tags = {self._upkeep.cache.asset_key(tag): tag for tag in standing.assets}
            found = [
                InDoubt(id, time, tuple(tags[key] for key in keys if key in tags), is_unplaced, is_finished)
                for (id, time, is_unplaced, is_finished), keys in in_doubt(self.database).items()
            ]
            reviews = self._reviews = standing, by_stake(found, standing)
        ranked, corrections = reviews[1], standing.state.corrections
        shown = ranked[skip : skip + limit]
        stored = {key(own.record.id): own for own in with_keys(self.database, [record.id for record, _ in shown])}
        items = []
        for id, stake in ((record.id, stake) for record, stake in shown if record.id in stored):
            record = self.corrected(stored[id], corrections)
            known = self._upkeep.cache.work_out(record, corrections, stored[id].arrived, stored[id].number)
            items.append(ReviewItem(record, known.concerns.doubts, known.digest.tags, stake))
        return ReviewList(len(ranked), sum(record.has_unplaced_fault for record, _ in ranked), items)

    def asset_view(self, tag: str) -> AssetView:
        """From the asset's own records alone."""
        standing = self.standing()
        if tag not in standing.assets:
            raise InputError(Code.NOT_FOUND, "there is no such asset.", "choose one from the list of assets.")
        state = standing.state
        linked = state.linked([tag], abridged=False)
        evidence = self._collected(state, state.log(tag).records.values())
        history, events = asset_history(evidence, tag, timeline.record_times(self.database, future_horizon()))
        return AssetView(
            state=standing.assets[tag],
            margins=margin_history(linked.ledgers[tag], state.signals(tag), state.as_of),
            model=self.fleet.parts_of(tag).asset.model,
            episodes=tuple(episode for episode in linked.episodes if tag in episode.assets),
            history=history,
            events=tuple(events),
        )

    def assess(self) -> Assessment:
        """As `erkb.analyze` would, with the corrections applied. Only the first call reads every record."""
        with self._assessment_lock:
            if self._assessment is None or self._assessment[0] is not self._upkeep.present():
                state, known = self._upkeep.whole()
                evidence = self._collected(state, known)
                signals = {signal.sensor.tag: signal for tag in state.results for signal in state.signals(tag)}
                sensors = self.fleet.plant.sensors if self.fleet.plant else ()
                evidence.add_signals([signals[tag] for tag in sensors if tag in signals])
                states = self._standing_of(state).own_states()
                self._assessment = state, assess(evidence, self.notes(), self._diagnosed(state), states)
            return self._assessment[1]

    def _diagnosed(self, state: PlantState) -> list[DiagnosedAssets]:
        """A group is diagnosed again only if one of its results has been."""
        kept, self._diagnoses = self._diagnoses, {}
        for tags in state.groups():
            results = [state.results[tag] for tag in tags]
            known = kept.get(tuple(tags))
            if known is None or not all(map(is_, known[0], results)):
                known = results, diagnose(self.fleet, {tag: state.log(tag).ledger() for tag in tags})
            self._diagnoses[tuple(tags)] = known
        return [diagnosed for _, diagnosed in self._diagnoses.values()]

    def _collected(self, state: PlantState, known: Iterable[KnownRecord]) -> Collector:
        evidence = Collector(self.fleet, digester=self._upkeep.digester)
        evidence.corrections = state.corrections
        for record in sorted(known, key=attrgetter("number")):
            evidence.add_digest(record.digest)
        return evidence

    def graphml(self) -> bytes:
        from erkb.report.files.graphml import as_graphml

        corrections = self.corrections()
        return as_graphml(self.fleet, (self.corrected(s, corrections) for s in records.load(self.database)))
