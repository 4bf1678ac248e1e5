"""From the collected evidence to the assessment."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import timedelta
from operator import attrgetter

from erkb import __version__
from erkb.assessment.asset_state import asset_state, margin_history
from erkb.assessment.diagnosed_assets import DiagnosedAssets, diagnose
from erkb.assessment.episodes import Suspicion, latest_first, suspect_evidence
from erkb.assessment.failure_history import failure_history
from erkb.assessment.model_changes import model_changes
from erkb.assessment.priorities import priorities
from erkb.assessment.result import Assessment, AssetState, Background, SensorState, SystemState
from erkb.assessment.sensor_state import sensor_states
from erkb.assessment.systems.assessor import PlantSystems, SystemsAssessor
from erkb.assessment.systems.margin import Contribution
from erkb.core.errors import choices
from erkb.core.wording import worded
from erkb.diagnosis.evidence import UNDATED, Place
from erkb.diagnosis.policy import WORST_FIRST
from erkb.evidence.collector import Collector
from erkb.evidence.readings import Signal, signal_entries
from erkb.plant.causal_graph import PlantGraph
from erkb.states.ledger import Change, Ledger

_Counts = Callable[[Place], bool]


def assess(
    evidence: Collector,
    notes: Iterable[str] = (),
    diagnosed: Sequence[DiagnosedAssets] | None = None,
    states: Mapping[str, AssetState] | None = None,
) -> Assessment:
    """A knowledge base passes in what it has kept: every asset `diagnosed`, and their own `states`."""
    return _Assessor(evidence, list(notes)).assessment(diagnosed, states or {})


class _Assessor:
    def __init__(self, evidence: Collector, notes: list[str]) -> None:
        self._evidence, self._fleet, self._as_of, self._notes = evidence, evidence.fleet, evidence.as_of, notes
        self._suspicions: dict[str, list[Suspicion]] = defaultdict(list)
        self._signals: dict[str, list[Signal]] = defaultdict(list)
        for signal in evidence.signals:
            self._signals[signal.place.asset].append(signal)

    def assessment(self, diagnosed: Sequence[DiagnosedAssets] | None, states: Mapping[str, AssetState]) -> Assessment:
        fleet, plant, statistics = self._fleet, self._fleet.plant, self._evidence.statistics
        places = plant.places if plant else {tag: n for n, tag in enumerate(sorted(statistics.by_asset))}
        if diagnosed is None:
            diagnosed = [diagnose(fleet, {tag: self._ledger(tag) for tag in places})]
        part_of = {tag: part for part in diagnosed for tag in part.ledgers}
        ledgers = {tag: part_of[tag].ledgers[tag] for tag in places}
        changes = model_changes(part_of[tag].lacking[tag] for tag in places)
        found = (episode for part in diagnosed for episode in part.episodes)
        episodes = latest_first(sorted(found, key=lambda episode: min(places.get(tag, 0) for tag in episode.assets)))
        for suspicion in (suspicion for part in diagnosed for suspicion in part.suspicions):
            self._suspicions[suspicion.place.asset].append(suspicion)
        for tag in self._suspicions:
            ledgers[tag] = self._add_suspicions(ledgers[tag].copy(), tag)

        histories = {tag: self._history(tag, ledger) for tag, ledger in ledgers.items()}
        assets = [states.get(tag) or self._asset_state(tag, ledger, histories[tag]) for tag, ledger in ledgers.items()]
        models = {tag: model for tag in ledgers if (model := fleet.parts_of(tag).asset.model)}
        background = Background(asset_histories=histories, models=models, ledgers=ledgers)
        systems = PlantSystems(assets)
        if plant:
            contributions = list(self._contributions(ledgers))
            assessor = SystemsAssessor(plant, fleet.policy, self._as_of, self._evidence.signals, self._notes)
            systems = assessor.assess(contributions, assets)
            if systems.states:
                worst = systems.details[systems.states[0].name]
                background = replace(
                    background,
                    system_history=worst.history,
                    importance_history=worst.importance_history,
                    systems=systems.details,
                    contributions=tuple((c.tag, c.event, c.margin) for c in contributions),
                    unknown_margin=fleet.policy.margin("unknown"),
                )
        assets = sorted(systems.assets, key=lambda asset: (asset.margin, WORST_FIRST.index(asset.state)))
        sensors = sensor_states(fleet, PlantGraph(fleet), ledgers, self._evidence.signals, self._as_of or UNDATED)
        history, jobs, lead = failure_history(self._evidence)
        background = replace(background, jobs=jobs, lead=lead)
        return Assessment(
            name=plant.name if plant else None,
            as_of=self._as_of,
            system=systems.states[0] if systems.states else None,
            systems=systems.states,
            outlook=systems.outlook,
            priorities=priorities(assets, systems.states, episodes, fleet.policy.redundancy),
            unplaced_faults=statistics.unplaced_faults(),
            assets=tuple(assets),
            episodes=tuple(episodes),
            sensors=sensors,
            model_changes=changes,
            history=history,
            records=statistics.record_counts(),
            patterns=statistics.patterns(),
            not_understood=statistics.not_understood(),
            assumptions=(
                *(plant.assumptions if plant else ()),
                *_about_records(self._evidence),
                *self._about_silence(assets, systems.states, sensors),
            ),
            notes=(*self._notes, *(plant.notes if plant else fleet.model.warnings if fleet.model else ())),
            versions={
                "erkb": __version__,
                "rules": fleet.files.version,
                "language_model": self._evidence.language_model,
            },
            background=background,
        )

    def _ledger(self, tag: str, counts: _Counts = attrgetter("counts"), with_signals: bool = True) -> Ledger:
        entries = list(self._evidence.entries(tag))
        for signal in self._signals.get(tag, ()) if with_signals and self._as_of else ():
            entries += signal_entries(signal, self._as_of or UNDATED, self._fleet.policy)
        return Ledger(self._fleet, tag, entries, counts)

    def _add_suspicions(self, ledger: Ledger, tag: str) -> Ledger:
        for suspicion in self._suspicions.get(tag, ()):
            evidence = suspect_evidence(suspicion, self._fleet.policy.margin("suspect"))
            ledger.suspect(evidence, suspicion.fault.opened, self._as_of or UNDATED)
        return ledger

    def _counted_signals(self, tag: str, ledger: Ledger) -> list[Signal]:
        return [signal for signal in self._signals.get(tag, ()) if ledger.counts(signal.place)]

    def _history(self, tag: str, ledger: Ledger) -> tuple[Change, ...]:
        return margin_history(ledger, self._signals.get(tag, ()), self._as_of)

    def _asset_state(self, tag: str, ledger: Ledger, history: Sequence[Change]) -> AssetState:
        standing = asset_state(ledger, self._fleet.parts_of(tag), self._as_of, self._evidence.statistics.by_asset[tag])
        if not history:
            return standing
        return replace(
            standing, state=history[-1].state, margin=history[-1].margin, assumed=history[-1].state == "unknown"
        )

    def _contributions(self, ledgers: dict[str, Ledger]) -> Iterator[Contribution]:
        """An event that stands for one function gets a ledger in which only that function's faults count."""
        for tag, whole in ledgers.items():
            parts = self._fleet.parts_of(tag)
            for event, function in parts.asset.basic_events.items():
                ledger = self._add_suspicions(self._ledger(tag, parts.bears_on(function)), tag) if function else whole
                history, signals = self._history(tag, ledger), self._counted_signals(tag, ledger)
                state, margin = (history[-1].state, history[-1].margin) if history else ledger.standing
                if signals:
                    ledger = self._add_suspicions(self._ledger(tag, ledger.counts, with_signals=False), tag)
                _, margin_from_text = ledger.standing
                yield Contribution(tag, event, margin, state == "unknown", history, margin_from_text, signals)

    def _about_silence(
        self, assets: Sequence[AssetState], systems: Sequence[SystemState], sensors: Sequence[SensorState]
    ) -> Iterator[str]:
        unknown = self._fleet.policy.margin("unknown")
        if silent := [asset.tag for asset in assets if asset.assumed and not asset.needs_review]:
            yield f"No evidence either way, so margin {unknown:g} is assumed: {choices('', silent)}."
        if doubted := [asset.tag for asset in assets if asset.assumed and asset.needs_review]:
            yield f"Their records leave a doubt, so margin {unknown:g} is assumed until review: {choices('', doubted)}."
        covered = {event for asset in assets for event in asset.basic_events}
        assumed = dict.fromkeys(event for system in systems for event in system.assumed_events)
        if bare := [event for event in assumed if event not in covered]:
            yield f"Basic events with no asset, so margin {unknown:g} is assumed: {choices('', bare)}."
        if stale := [sensor.tag for sensor in sensors if sensor.stale]:
            yield f"With no recent reading to use, these show no health; a low margin counts: {choices('', stale)}."


def _about_records(evidence: Collector) -> Iterator[str]:
    totals = evidence.statistics.totals
    if (lapse := evidence.lapse()) is not None:
        taken = evidence.orders_assumed_done()
        if taken or evidence.closed_after is not None:
            yield (
                f"An order with no status is taken as done once it is {lapse / timedelta(days=1):g} days older "
                f"than its asset's latest record ({worded('closed_after', '--closed-after')}); "
                f"this applies to {taken:,} of them."
            )
    if corrected := sum(map(len, (*evidence.corrections.by_asset.values(), *evidence.corrections.by_record.values()))):
        yield f"Engineers' corrections in force: {corrected:,}."
    if totals["undated"]:
        yield f"Records with no date count as current ({totals['undated']:,})."
    if totals["future"]:
        yield f"Records dated in the future clear nothing, and their faults count as current ({totals['future']:,})."
    if totals["without_asset"]:
        yield f"Records that could not be tied to an asset bear on no margin ({totals['without_asset']:,})."
    if totals["after_as_of"]:
        yield f"Records after the as-of date are left out of every state and count ({totals['after_as_of']:,})."
    if evidence.fleet.only_asset in evidence.statistics.by_asset:
        yield f'A record that names no asset is taken to be about "{evidence.fleet.only_asset}".'
