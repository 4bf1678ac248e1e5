"""Keeping the plant's state up with the store, whichever process wrote to it."""

import threading
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import chain

from sqlalchemy import or_

from erkb.core.dates import future_horizon, utc_now
from erkb.core.errors import InputError
from erkb.evidence.corrections import Corrections
from erkb.evidence.digest import Digester
from erkb.knowledge.basis import basis_of
from erkb.knowledge.record_cache import RecordCache, with_keys
from erkb.knowledge.record_store import RecordStore
from erkb.store import records, results, sensors, timeline
from erkb.store.database import Version, key
from erkb.store.deletions import deleted_since
from erkb.store.records import Stored
from erkb.store.results import Basis
from erkb.store.schema import records as table
from erkb.triage.asset_log import KnownRecord
from erkb.triage.asset_result import AssetMargins, AssetResult
from erkb.triage.linked_assets import settings_of
from erkb.triage.plant_state import PlantState

_CLOCK_STEP = timedelta(minutes=5)  # how often to look for dates that are no longer in the future


class Upkeep:
    """It starts from the results that were saved, and works out only what has been written since."""

    def __init__(self, store: RecordStore) -> None:
        self._store, self._database, self._fleet = store, store.database, store.fleet
        self.digester, self._lock = Digester(store.fleet), threading.RLock()
        self.cache = RecordCache(store, self.digester, self._lock)
        self._state: PlantState | None = None
        self._version: Version | None = None  # that `_state` is of
        self._is_settling = False
        if self._fleet.plant is None:  # tags are then spelt as they were first met, which the saved results remember
            for tag in self._load()[1]:
                self._fleet.tag_for(tag)

    def present(self, may_pass_a_write: bool = False) -> PlantState:
        """One that may pass a write does not wait for this process's own, which has not been answered yet."""
        state, version = self._state, self._version
        if state and version and ((may_pass_a_write and self._is_settling) or self._is_current(version)):
            return state
        with self._lock:
            is_first = self._version is None
            state = self._catch_up()
            if is_first:
                self._save(state)
            return state

    def settle(self) -> None:
        """After a write. That is on disk already, so it stands even if the store is lost before this is done."""
        with self._lock, suppress(InputError):
            self._is_settling = True
            try:
                self._save(self._catch_up())
            finally:
                self._is_settling = False

    def whole(self) -> tuple[PlantState, list[KnownRecord]]:
        """The present state, and every record."""
        while True:
            self.present()
            self.cache.fetch_all()
            with self._lock:
                state = self._catch_up()
                if self.cache.has_all:  # it has not, if a backup was restored meanwhile
                    return state, list(self.cache.known.values())

    def _is_current(self, version: Version) -> bool:
        return self._database.version() == version and future_horizon() - self._reached.horizon < _CLOCK_STEP

    def _load(self, after: int = -1) -> tuple[Basis | None, dict[str, AssetResult]]:
        saved, contents = results.load_results(self._database, after)
        try:
            return saved, {result.tag: result for result in map(AssetResult.from_text, contents)}
        except ValueError:  # another release wrote them
            return None, {}

    def _fits(self, basis: str, saved: Basis | None, loaded: Mapping[str, AssetResult]) -> bool:
        return saved is not None and saved.basis == basis and all(self._fleet.tag_for(tag) == tag for tag in loaded)

    def _worked_out_elsewhere(self, version: Version) -> tuple[Basis, dict[str, AssetResult]] | None:
        """The results that the writing process saved, which spare this one from reading those assets' histories."""
        reached = self._reached
        if 0 <= reached.revision < version.revision:
            saved, loaded = self._load(reached.revision)
            if saved and saved.revision == version.revision and self._fits(reached.basis, saved, loaded):
                return saved, loaded
        return None

    def _start(self) -> PlantState:
        basis, (saved, loaded) = basis_of(self._fleet), self._load()
        fits = self._fits(basis, saved, loaded)
        self.cache = RecordCache(self._store, self.digester, self._lock)
        self._saved = saved if fits else None
        self._reached = self._saved or Basis(basis, -1, future_horizon())
        self._replaced = {} if fits else loaded  # of another plant or rules, but they show what has changed
        self._changed: dict[str, AssetResult] = {}  # not yet saved
        self._last_readings: Mapping[str, datetime] | None = None
        return PlantState(self._fleet, self.cache).with_results(loaded if fits else {})

    def _catch_up(self) -> PlantState:
        state, version = self._state, self._version
        if state and version and self._is_current(version):
            return state
        try:
            if state is None or version is None or not self._database.has_passed(version):
                self._state = self._version = None
                state = self._start()
            version, horizon = self._database.version(), future_horizon()
            worked_out = None
            if found := self._worked_out_elsewhere(version):
                self._saved, worked_out = found
                horizon = self._saved.horizon
            self._state = self._next(state, horizon, worked_out)
        except BaseException:
            self._state = self._version = None  # the cache is part-way between two states
            raise
        self._version, self._reached = version, Basis(self._reached.basis, version.revision, horizon)
        return self._state

    def _next(self, state: PlantState, horizon: datetime, elsewhere: Mapping[str, AssetResult] | None) -> PlantState:
        plant, corrections = self._fleet.plant, self._store.corrections()
        is_from_scratch = self._reached.revision < 0
        reset = self._with_other_settings(state, corrections)
        gone, come, touched = self._take_changes(state, corrections, reset, horizon)
        measured = self._with_new_readings()
        last_readings = self._last_readings or {}
        as_of = max(
            filter(None, (timeline.latest_record(self._database, horizon), *last_readings.values())), default=None
        )
        if is_from_scratch:
            self.cache.has_all = True
            touched.update(plant.assets if plant else ())
        if elsewhere is not None:
            # What was worked out here and never saved may rest on a record that the other process never saw.
            touched, self._changed = self._changed.keys() - elsewhere.keys(), {}
        new, worked_out = state.updated(
            corrections=corrections,
            as_of=as_of,
            last_readings=last_readings,
            gone=gone,
            come=come,
            touched=touched,
            with_new_entries=reset | measured,
            worked_out=elsewhere,
        )
        earlier, self._replaced = self._replaced or state.results, {}
        if earlier or not is_from_scratch or timeline.knows_its_past(self._database):
            now = utc_now()
            worked_out = {tag: r.following(earlier.get(tag) or self._unknown(r), now) for tag, r in worked_out.items()}
        self._changed |= worked_out
        return new.with_results(worked_out)

    def _unknown(self, result: AssetResult) -> AssetResult:
        margin = self._fleet.policy.margin("unknown")
        return replace(result, margins=AssetMargins("unknown", margin, dict.fromkeys(result.margins.events, margin)))

    def _with_other_settings(self, state: PlantState, corrections: Corrections) -> set[str]:
        """The assets on which a state has been set or withdrawn. That moves their undated records too."""
        if self._version and corrections.by_asset == state.corrections.by_asset:
            return set()
        return {tag for tag, result in state.results.items() if result.settings != settings_of(tag, corrections)}

    def _with_new_readings(self) -> set[str]:
        if self._fleet.plant is None or not self._fleet.plant.sensors:
            return set()
        registered = self._fleet.plant.sensors
        changed = sensors.changed_since(self._database, self._reached.revision)
        if changed or self._last_readings is None:
            self._last_readings = sensors.last_readings(self._database, registered)
        tags = {sensor.node[0] for sensor in registered.values() if changed and key(sensor.tag) in changed}
        self.cache.forget_signals(tags)
        return tags

    def _take_changes(
        self, state: PlantState, corrections: Corrections, reset: set[str], horizon: datetime
    ) -> tuple[list[KnownRecord], list[KnownRecord], set[str]]:
        """The records as they were and as they are, and the assets that the store lists for them.

        The cache cannot say which those were: it may lack a record, or have fetched it since it was changed.
        """
        cache, deleted = self.cache, deleted_since(self._database, self._reached.revision)
        gone = [cache.known.pop(id) for id in deleted if id in cache.known]
        come, ids = [], set(deleted)
        for stored in self._changed_records(reset, horizon):
            ids.add(id := key(stored.record.id))
            if old := cache.known.get(id):
                gone.append(old)
            come.append(cache.put(stored, corrections))
            for tag in come[-1].assets:
                cache.unsaved.setdefault(cache.asset_key(tag), set()).add(id)
        keys = {tag for tag, _ in results.links_of(self._database, ids)} if ids and state.results else set()
        if keys <= state.results.keys():
            return gone, come, keys
        return gone, come, {tag for tag in state.results if cache.asset_key(tag) in keys}

    def _changed_records(self, reset: set[str], horizon: datetime) -> Iterator[Stored]:
        reached = self._reached
        is_due = (column.between(reached.horizon, horizon) for column in (table.c.time, table.c.finished))
        changed = records.load(self._database, or_(table.c.revision > reached.revision, *is_due))
        return chain(changed, with_keys(self._database, {id for tag in reset for id in self.cache.ids_on(tag)}))

    def _save(self, state: PlantState) -> None:
        """A store that cannot be written can still be read, so a failure here only leaves the work for later."""
        cache, version = self.cache, self._version
        if version is None or (self._saved and self._saved.revision == version.revision and not self._changed):
            return

        def contents(only_changed: bool) -> dict[str, str]:
            # With no plant file, one that has lost its last record is saved too, so that other processes drop it.
            saved = self._changed if only_changed else {**self._changed, **state.results}
            return {cache.asset_key(tag): result.to_text() for tag, result in saved.items()}

        links = {(tag, id) for tag, ids in cache.unsaved.items() for id in ids}
        with suppress(InputError):
            results.save_results(self._database, version, self._saved, self._reached, links, contents)
            self._saved, self._changed, cache.unsaved = self._reached, {}, {}
