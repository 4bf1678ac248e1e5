"""Each system assessed as if the plant held it alone, and then the systems side by side."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import partial
from math import inf

import numpy as np

from erkb.assessment.membership import Membership
from erkb.assessment.outlook import Outlook, Trend, by_urgency, outlook_for
from erkb.assessment.priorities import Ranking, by_criticality
from erkb.assessment.redundancy import Redundancy
from erkb.assessment.result import AssetState, SystemDetail, SystemState
from erkb.assessment.system_margin import Contribution, SystemView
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
        states, details = [], {}
        for name, given in members.by_system((c.event, c) for c in contributions).items():
            own = [by_tag[asset.tag] for asset in members.assets[name]]
            state, details[name] = self._system(name, given, own)
            states.append(state)
        states.sort(key=lambda state: _worst_first(state, details[state.name].assets.values()))
        rankings = {state.name: Ranking(state, self._policy.redundancy) for state in states}
        places = {state.name: place for place, state in enumerate(states)}

        def where_it_ranks_highest(asset: AssetState) -> AssetState:
            names = sorted(members.systems_of(asset.tag), key=places.__getitem__)
            names.sort(key=lambda name: rankings[name].rank(details[name].assets[asset.tag]))
            if not names:
                return replace(asset, importance=0.0, gain=0.0)
            return replace(details[names[0]].assets[asset.tag], systems=tuple(names))

        weighed = [where_it_ranks_highest(asset) for asset in assets]
        outlook = self._joint_outlook(states, weighed) if members.has_several else states[0].outlook
        return PlantSystems(weighed, tuple(states), details, outlook)

    def _system(
        self, name: str, given: Sequence[Contribution], assets: Sequence[AssetState]
    ) -> tuple[SystemState, SystemDetail]:
        tree = self._members.trees[name]
        view = SystemView(tree, given, self._policy.margin("unknown"))
        state, weighed = view.state(name), view.weigh(assets)
        redundancy = Redundancy(tree, self._members.assets[name], self._policy)
        failures = redundancy.failures((c.tag, c.event, c.margin) for c in given)
        now = redundancy.exposure(failures, {asset.tag: asset.state for asset in assets})
        if (changes := redundancy.history(given)) is None:
            self._note(name, "Redundancy has no history, as the fault tree is too large for so many failures.")
        detail = SystemDetail({asset.tag: asset for asset in weighed})
        try:
            margins, slopes = view.history()
            detail = replace(detail, history=tuple(margins), importance_history=slopes)
        except InputError as error:
            self._note_too_large(name, error, "history")

        # A plant's only system is forecast with every sensor, so that there is one forecast.
        live = self._live_in.get(name, []) if self._members.has_several else self._live
        importance = {asset.tag: asset.importance or 0.0 for asset in weighed}
        try:
            outlook = self._outlook(live, view, importance)
        except InputError as error:
            self._note_too_large(name, error, "forecast")
            outlook = self._outlook(live, None, importance)
        is_lowered = state.margin < state.healthy_margin
        state = replace(
            state,
            held_down_by=view.holding_down(weighed) if is_lowered else (),
            caveats=self._members.caveats(name) if is_lowered else (),
            exposed=now.events,
            redundancy=now.groups,
            redundancy_history=changes,
            outlook=outlook,
        )
        return state, detail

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


def system_order(margin: float, healthy: float, is_exposed: bool) -> tuple[float, bool, float]:
    """Worst first. Margins above 1 count as 1, or a healthy lone valve would look worse than a pair with one ailing."""
    return round(min(margin, 1.0), 9), not is_exposed, round(margin / healthy, 9) if 0 < healthy < inf else 1.0


def _worst_first(system: SystemState, assets: Iterable[AssetState]) -> tuple[float, bool, float, bool, int, float, str]:
    ailing = [asset for asset in assets if asset.margin < 1 and not asset.assumed]
    return (
        *system_order(system.margin, system.healthy_margin, bool(system.exposed)),
        not ailing,
        min(map(by_criticality, ailing), default=0),
        min((asset.margin for asset in ailing), default=1.0),
        system.name,
    )
