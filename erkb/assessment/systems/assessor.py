"""Each system assessed as if the plant held it alone, and then the systems side by side."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import partial
from operator import attrgetter

import numpy as np

from erkb.assessment.outlook import Outlook, Trend, by_urgency, outlook_for
from erkb.assessment.result import AssetState, SystemDetail, SystemState
from erkb.assessment.systems.margin import Contribution, SystemView
from erkb.assessment.systems.membership import Membership
from erkb.assessment.systems.redundancy import Redundancy
from erkb.assessment.systems.weighed_system import WeighedSystem, in_its_systems, weigh_system
from erkb.core.errors import Code, InputError
from erkb.diagnosis.policy import Policy
from erkb.evidence.readings import Signal
from erkb.margin.system import system_margin
from erkb.plant.register import Plant
from erkb.records.readings import seconds


@dataclass(frozen=True)
class PlantSystems:
    """`states` are worst first. `assets` have their figures in the system where they rank highest."""

    assets: Sequence[AssetState]
    states: tuple[SystemState, ...] = ()
    details: Mapping[str, SystemDetail] = field(default_factory=dict)
    outlook: Outlook | None = None


class SystemsAssessor:
    """Whatever a tree is too large for is added to `notes`."""

    def __init__(
        self, plant: Plant, policy: Policy, as_of: datetime | None, signals: Sequence[Signal], notes: list[str]
    ) -> None:
        self._plant, self._policy, self._as_of, self._notes = plant, policy, as_of, notes
        self._members = Membership(plant)
        # Only sensor margins are forecast: a record is a step, and says nothing of a rate.
        self._live = [s for s in signals if as_of and s.place.counts and s.latest(as_of, policy) is not None]
        self._live_in: dict[str | None, list[Signal]] = {}
        for signal in self._live:
            for name in self._members.systems_of(signal.place.asset) or [None]:
                self._live_in.setdefault(name, []).append(signal)

    def assess(self, contributions: Sequence[Contribution], assets: Sequence[AssetState]) -> PlantSystems:
        members, by_tag = self._members, {asset.tag: asset for asset in assets}
        if not members.trees:
            return PlantSystems(assets, outlook=self._outlook(self._live, None, {}))
        systems, details = {}, {}
        for name, given in members.by_system((c.event, c) for c in contributions).items():
            own = [by_tag[asset.tag] for asset in members.assets[name]]
            systems[name], details[name] = self._system(name, given, own)
        states = [system.state for system in sorted(systems.values(), key=attrgetter("order"))]
        weighed = [in_its_systems(a, [systems[name] for name in members.systems_of(a.tag)]) for a in assets]
        outlook = self._joint_outlook(states, weighed) if members.has_several else states[0].outlook
        return PlantSystems(weighed, tuple(states), details, outlook)

    def _system(
        self, name: str, given: Sequence[Contribution], assets: Sequence[AssetState]
    ) -> tuple[WeighedSystem, SystemDetail]:
        tree = self._members.trees[name]
        view = SystemView(tree, given, self._policy.margin("unknown"))
        redundancy = Redundancy(tree, self._members.assets[name], self._policy)
        failures = redundancy.failures((c.tag, c.event, c.margin) for c in given)
        now = redundancy.exposure(failures, {asset.tag: asset.state for asset in assets})
        system = weigh_system(name, view, now, assets, self._members.caveats(name), self._policy)
        if (changes := redundancy.history(given)) is None:
            self._note(name, "Redundancy has no history, as the fault tree is too large for so many failures.")
        detail = SystemDetail(system.assets)
        try:
            margins, slopes = view.history()
            detail = replace(detail, history=tuple(margins), importance_history=slopes)
        except InputError as error:
            self._note_too_large(name, error, "history")

        # A plant's only system is forecast with every sensor, so that there is one forecast.
        live = self._live_in.get(name, []) if self._members.has_several else self._live
        importance = {tag: asset.importance or 0.0 for tag, asset in system.assets.items()}
        try:
            outlook = self._outlook(live, view, importance)
        except InputError as error:
            self._note_too_large(name, error, "forecast")
            outlook = self._outlook(live, None, importance)
        return replace(system, state=replace(system.state, redundancy_history=changes, outlook=outlook)), detail

    def _outlook(
        self, live: Sequence[Signal], view: SystemView | None, importance: Mapping[str, float]
    ) -> Outlook | None:
        if self._as_of is None or not live:
            return None
        days = {signal.place.asset: self._plant.assets[signal.place.asset].restoration_days for signal in live}
        return outlook_for(
            [Trend(s.place.asset, view.columns_of(s) if view else (), s.margins) for s in live],
            seconds(self._as_of),
            view.held_margins() if view else np.empty(0),
            partial(system_margin, view.tree) if view else None,
            importance,
            {tag: own for tag, own in days.items() if own is not None},
            self._policy.forecast,
        )

    def _joint_outlook(self, states: Sequence[SystemState], assets: Sequence[AssetState]) -> Outlook | None:
        """The worst system's forecast, with every asset's urgency. Its horizon is one that all the forecasts reach."""
        leading = {asset.tag: asset.systems[0] if asset.systems else None for asset in assets}
        outside = self._outlook(self._live_in.get(None, []), None, {})
        found = {None: outside} | {state.name: state.outlook for state in states}
        outlooks = {name: outlook for name, outlook in found.items() if outlook}
        if not outlooks:
            return None
        urgencies = (u for name, outlook in outlooks.items() for u in outlook.urgencies if leading[u.name] == name)
        worst = states[0].outlook or Outlook(horizon_days=0, times=(), low=(), median=(), high=(), urgencies=())
        horizon = min(outlook.horizon_days for outlook in outlooks.values())
        return replace(worst, horizon_days=horizon, urgencies=by_urgency(urgencies))

    def _note(self, name: str, text: str) -> None:
        self._notes.append(f"In {name}: {text}" if self._members.has_several else text)

    def _note_too_large(self, name: str, error: InputError, what: str) -> None:
        if error.code != Code.TREE_TOO_LARGE:
            raise error
        self._note(name, f"The system margin has no {what}, as the fault tree is too large: {error.cause}")
