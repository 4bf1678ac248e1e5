"""Collecting extracted records, and concluding from them."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import datetime, timedelta

from erkb import __version__
from erkb.assessment.alarms import Alarm, alarm_entries, sensor_standings
from erkb.assessment.episodes import Diagnoser, Suspicion, suspect_evidence
from erkb.assessment.modelchanges import model_changes
from erkb.assessment.priorities import priorities
from erkb.assessment.result import Assessment, AssetStanding, Background, SystemStanding
from erkb.assessment.site import Site
from erkb.assessment.standing import standing_of
from erkb.assessment.system import Contribution, SystemView
from erkb.assessment.tally import Tally
from erkb.assessment.visits import Visit, visits_of
from erkb.core.dates import comparable
from erkb.core.errors import choices
from erkb.core.extraction import Extraction
from erkb.diagnosis.evidence import UNDATED, Entry, Place
from erkb.diagnosis.ledger import Change, Ledger
from erkb.diagnosis.policy import WORST_FIRST


class Assessor:
    """Add the records in any order, then conclude. Only their evidence is kept."""

    def __init__(self, site: Site, as_of: datetime | None = None, closed_after: float | None = None) -> None:
        self._site, self._closed_after = site, closed_after
        self._as_of = comparable(as_of) if as_of else None
        self._tally = Tally(site)
        self._visits: dict[str, list[Visit]] = defaultdict(list)
        self._signals: dict[str, list[Entry]] = defaultdict(list)
        self._suspicions: dict[str, list[Suspicion]] = defaultdict(list)
        self._latest: dict[str | None, datetime] = {}  # by asset, and under None for all records
        self._progress_is_recorded = False
        self._language_model = ""

    def add(self, record: Extraction) -> None:
        times = [comparable(time) for time in (record.time, record.finished) if time]
        counts = not (times and self._as_of and times[0] > self._as_of)
        self._tally.add(record, counts)
        self._progress_is_recorded |= record.status is not None or record.finished is not None
        self._language_model = record.language_model
        if not counts:
            return
        visits = visits_of(record, self._site)
        for tag, visit in visits.items():
            self._visits[tag].append(visit)
        if times:
            self._latest[None] = max(*times, self._latest.get(None, times[0]))
            for name in filter(None, {*visits, self._site.tag_for(record.asset) if record.asset else None}):
                self._latest[name] = max(times[0], self._latest.get(name, times[0]))

    def reject(self) -> None:
        self._tally.totals["rejected"] += 1

    def add_alarm(self, alarm: Alarm) -> None:
        for entry in alarm_entries(alarm, self._site):
            if entry.time == UNDATED or self._as_of is None or entry.time <= self._as_of:
                self._signals[alarm.sensor.node[0]].append(entry)
                if entry.time != UNDATED:
                    self._latest[None] = max(entry.time, self._latest.get(None, entry.time))

    def conclude(self, notes: Iterable[str] = ()) -> Assessment:
        site, plant = self._site, self._site.plant
        as_of = self._as_of or self._latest.get(None)
        ledgers = {tag: self._ledger(tag, as_of) for tag in (plant.assets if plant else sorted(self._tally.by_asset))}
        diagnoser = Diagnoser(site, ledgers)
        episodes = diagnoser.episodes()
        changes = model_changes(site, diagnoser.graph, ledgers)
        for suspicion in diagnoser.suspicions:
            self._suspicions[suspicion.place.asset].append(suspicion)
        for tag in self._suspicions:
            self._suspect(ledgers[tag], tag, as_of)

        counts = self._tally.by_asset
        assets = [standing_of(ledger, site.anatomy(tag), as_of, counts[tag]) for tag, ledger in ledgers.items()]
        system, system_history = None, []
        if plant and plant.tree:
            view = SystemView(plant.tree, list(self._contributions(ledgers, as_of)), site.policy.margin("unknown"))
            system, assets, system_history = view.standing(), view.weigh(assets), view.history()
        assets.sort(key=lambda asset: (asset.margin, WORST_FIRST.index(asset.state)))
        return Assessment(
            name=plant.name if plant else None,
            as_of=as_of,
            system=system,
            priorities=priorities(assets, system, episodes),
            assets=tuple(assets),
            episodes=tuple(episodes),
            sensors=sensor_standings(site, diagnoser.graph, ledgers),
            model_changes=changes,
            records=self._tally.record_counts(),
            patterns=self._tally.patterns(),
            not_understood=self._tally.not_understood(),
            assumptions=tuple(self._assumptions(assets, system)),
            notes=(*notes, *(plant.notes if plant else site.model.warnings if site.model else ())),
            versions={"erkb": __version__, "rules": site.files.version, "language_model": self._language_model},
            background=Background(
                system_history=tuple(system_history),
                asset_histories={tag: _dated(ledger.changes, as_of) for tag, ledger in ledgers.items()},
                models={tag: model for tag in ledgers if (model := site.anatomy(tag).asset.model)},
            ),
        )

    def _suspect(self, ledger: Ledger, tag: str, as_of: datetime | None) -> None:
        for suspicion in self._suspicions.get(tag, ()):
            evidence = suspect_evidence(suspicion, self._site.policy.margin("suspect"))
            ledger.suspect(evidence, suspicion.fault.opened, as_of or UNDATED)

    def _contributions(self, ledgers: dict[str, Ledger], as_of: datetime | None) -> Iterator[Contribution]:
        """An event that stands for one function gets a ledger in which only that function's faults count."""
        for tag, whole in ledgers.items():
            anatomy = self._site.anatomy(tag)
            for event, function in anatomy.asset.basic_events.items():
                ledger = whole
                if function is not None:
                    ledger = self._ledger(tag, as_of, anatomy.bears_on(function))
                    self._suspect(ledger, tag, as_of)
                state, margin = ledger.standing
                yield Contribution(tag, event, margin, state == "unknown", _dated(ledger.changes, as_of))

    @property
    def _lapse(self) -> timedelta | None:
        days = self._closed_after
        if days is None and self._site.plant is None and not self._progress_is_recorded:
            days = self._site.policy.closed_after_days
        return None if days is None else timedelta(days=days)

    def _ledger(self, tag: str, as_of: datetime | None, counts: Callable[[Place], bool] | None = None) -> Ledger:
        latest, lapse = self._latest.get(tag, datetime.min), self._lapse
        entries = (e for visit in self._visits.get(tag, ()) for e in visit.entries(as_of or UNDATED, latest, lapse))
        return Ledger.of([*entries, *self._signals.get(tag, ())], self._site.anatomy(tag), self._site.policy, counts)

    def _assumptions(self, assets: Sequence[AssetStanding], system: SystemStanding | None) -> Iterator[str]:
        totals, unknown = self._tally.totals, self._site.policy.margin("unknown")
        if (lapse := self._lapse) is not None:
            latest = self._latest
            taken = sum(
                v.is_assumed_done(latest.get(t, datetime.min), lapse) for t, vs in self._visits.items() for v in vs
            )
            if taken or self._closed_after is not None:
                yield (
                    f"An order with no status is taken as done once it is {lapse / timedelta(days=1):g} days older "
                    f"than its asset's latest record (--closed-after); this applies to {taken:,} of them."
                )
        if silent := [asset.tag for asset in assets if asset.assumed]:
            yield f"No evidence either way, so margin {unknown:g} is assumed: {choices('', silent)}."
        covered = {event for asset in assets for event in asset.basic_events}
        if bare := [event for event in (system.assumed_events if system else ()) if event not in covered]:
            yield f"Basic events with no asset, so margin {unknown:g} is assumed: {choices('', bare)}."
        if totals["undated"]:
            yield f"Records with no date count as current ({totals['undated']:,})."
        if totals["without_asset"]:
            yield f"Records that could not be tied to an asset bear on no margin ({totals['without_asset']:,})."
        if totals["after_as_of"]:
            yield f"Records after the as-of date are left out of every state and count ({totals['after_as_of']:,})."
        if self._site.only_asset in self._visits:
            yield f'A record that names no asset is taken to be about "{self._site.only_asset}".'


def _dated(changes: Sequence[Change], as_of: datetime | None) -> tuple[Change, ...]:
    """Undated evidence takes effect on the as-of date. With no dates at all there is no history."""
    if as_of is None:
        return ()
    by_time = {min(change.time, as_of): change for change in changes}
    return tuple(Change(time, change.state, change.margin) for time, change in by_time.items())
