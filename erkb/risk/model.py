"""The risk of one configuration, at many times at once."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from erkb.core.errors import Code, InputError
from erkb.faulttree.common_cause import shared_name, shared_sets, with_common_causes
from erkb.faulttree.compiler import compiled
from erkb.faulttree.diagram import Floats
from erkb.faulttree.tree import CommonCauseGroup, FaultTree, Gate
from erkb.risk import lives
from erkb.risk.groups import GroupState
from erkb.risk.schema import Group
from erkb.risk.study import Study
from erkb.risk.timeline import Configuration

_TINY = 1e-60


class RiskModel:
    """A study's fault tree in each form that a configuration gives it. Each is compiled once."""

    def __init__(self, study: Study, common_causes: bool = True) -> None:
        self.study, self.groups = study, study.groups if common_causes else ()
        self.is_exact = study.file.quantification == "exact"
        self.members = {member for group in self.groups for member in group.members}
        self._trees: dict[object, FaultTree] = {}

    def tree(self, fixed: Mapping[str, bool], groups: tuple[CommonCauseGroup, ...]) -> FaultTree:
        if (key := (frozenset(fixed.items()), groups)) not in self._trees:
            base = self.study.tree
            changed = replace(base, common_causes=groups) if groups or base.common_causes else base
            houses = {name: Gate("and" if value else "or", ()) for name, value in fixed.items()}
            tree = with_common_causes(changed)
            self._trees[key] = replace(tree, gates={**tree.gates, **houses}) if houses else tree
        return self._trees[key]


@dataclass(frozen=True)
class Case:
    """One configuration at some hours."""

    model: RiskModel
    configuration: Configuration
    hours: Floats

    @cached_property
    def as_if_possible(self) -> dict[str, Floats]:
        """Each event's probability or frequency, whether or not its component's state allows it."""
        study = self.model.study
        values = {name: np.full(len(self.hours), value) for name, value in study.constants.items()}
        for event in study.file.events:
            if event.component is None:
                values[event.name] = np.full(len(self.hours), event.frequency)
            else:
                status = self.configuration[event.component]
                monitored = study.is_monitored(event.component, status.duty)
                values[event.name] = lives.probability(event, status, monitored, self.hours, study.file.mission_hours)
        return values

    @cached_property
    def fixed(self) -> dict[str, bool]:
        """Events that the states make true or false. With no event of its own, maintenance counts as failure."""
        fixed = {}
        for name, status in self.configuration.items():
            events = self.model.study.events_of[name]
            has_own = status.out == "maintenance" and any(event.mode == "maintenance" for event in events)
            for event in events:
                if status.out:
                    fixed[event.name] = has_own == (event.mode == "maintenance")
                elif not lives.can_occur(event, status.duty):
                    fixed[event.name] = False
        return fixed

    @cached_property
    def _owners(self) -> dict[str, str]:
        return {event.name: event.component for event in self.model.study.file.events if event.component}

    @cached_property
    def group_states(self) -> dict[str, GroupState]:
        """A member's whole probability is the largest of any member's (Eq. 35)."""
        idle = {
            event.name
            for event in self.model.study.file.events
            if event.component and not lives.can_occur(event, self.configuration[event.component].duty)
        }
        states = {}
        for group in self.model.groups:
            total = np.max([self.as_if_possible[member] * (member not in idle) for member in group.members], axis=0)
            states[group.name] = GroupState.of(group, total, self.hours, self._clock(group, idle))
        return states

    def _clock(self, group: Group, idle: Collection[str]) -> Floats:
        """What the group's causes go by. A member with no component is as old as the study."""
        if group.causes_by == "hour" or not self._owners.keys() >= set(group.members):
            return self.hours
        ages = [
            lives.age_at(event, self.configuration[self._owners[event.name]], self.hours)
            for event in self.model.study.file.events
            if event.name in group.members and event.name not in idle
        ]
        return np.max([np.zeros(len(self.hours)), *ages], axis=0)

    def reasons(self, members: Collection[str]) -> dict[str, str]:
        """Why each of these that is out is out."""
        statuses = ((member, self.configuration[self._owners[member]]) for member in members if member in self._owners)
        return {member: status.cause for member, status in statuses if status.out}

    @cached_property
    def _expanded(self) -> tuple[FaultTree, dict[str, Floats], dict[str, tuple[str, ...]]]:
        values, holders, groups = dict(self.as_if_possible), dict[str, tuple[str, ...]](), []
        for state in self.group_states.values():
            reasons = self.reasons(state.group.members)
            left = tuple(member for member in state.group.members if member not in reasons)
            by_size = state.remaining(list(reasons.values()))
            groups.append(CommonCauseGroup(state.group.name, left, tuple(by_size.any(axis=1).astype(float).tolist())))
            holders |= {shared_name(members): members for members in shared_sets(groups[-1])}
            values |= {shared_name(members): by_size[len(members) - 1] for members in shared_sets(groups[-1])}
        values |= {name: np.full(len(self.hours), float(value)) for name, value in self.fixed.items()}
        # A sum over cut sets has to be made minimal again once an event is true; an exact probability does not.
        houses = {n: v for n, v in self.fixed.items() if n in self.model.members or (v and not self.model.is_exact)}
        return self.model.tree(houses, tuple(groups)), values, holders

    @property
    def tree(self) -> FaultTree:
        return self._expanded[0]

    @cached_property
    def values(self) -> Floats:
        """A row for each hour, and a column for each of the tree's events."""
        return np.array([self._expanded[1][name] for name in self.tree.events]).reshape(-1, len(self.hours)).T

    @cached_property
    def _columns(self) -> dict[str, list[tuple[int, int]]]:
        found: dict[str, list[tuple[int, int]]] = {}
        for column, name in enumerate(self.tree.events):
            members = self._expanded[2].get(name, (name,))
            for member in members:
                found.setdefault(member, []).append((column, len(members)))
        return found

    def columns(self, events: Collection[str], own: bool = True, shared: bool = True) -> list[int]:
        """Where these events are, alone or with others of their group. Those that are fixed have no place."""
        places = (place for event in events if event not in self.fixed for place in self._columns.get(event, ()))
        return sorted({column for column, size in places if (shared if size > 1 else own)})

    @cached_property
    def _initiators(self) -> list[int]:
        return self.columns([event.name for event in self.model.study.events_of[None]])

    @cached_property
    def risk(self) -> Floats:
        return self.risk_of(self.values)

    def risk_with(self, columns: list[int], value: float | Floats) -> Floats:
        values = self.values.copy()
        values[:, columns] = value
        return self.risk_of(values)

    def risk_of(self, values: Floats) -> Floats:
        """With initiating events, the sum of each one's frequency times the chance of the top event after it."""
        if not self.model.study.events_of[None]:
            return self._total(values)
        quiet, risk = values.copy(), np.zeros(len(values))
        quiet[:, self._initiators] = 0
        if (self._total(quiet) > 0).any():
            cause = (
                "the top event can happen with no initiating event, so a frequency and a probability would be added."
            )
            raise InputError(Code.STUDY, cause, "put an initiating event in every cut set.", place="events")
        for column in self._initiators:
            quiet[:, column] = 1
            risk += values[:, column] * self._total(quiet)
            quiet[:, column] = 0
        return risk

    def _total(self, values: Floats) -> Floats:
        if self.model.is_exact:
            return compiled(self.tree).function.total(values, binary=True)
        if not self.model.study.file.one_common_cause_per_cut_set:
            return compiled(self.tree).cut_sets.total(values)
        # With the shared events made imaginary and tiny, the sets that hold two of them vanish from the sum.
        marked = values.astype(complex)
        marked[:, self.columns(self.model.members, own=False)] *= _TINY * 1j
        total = compiled(self.tree).cut_sets.total(marked)
        return total.real + total.imag / _TINY

    @cached_property
    def slopes(self) -> Floats | None:
        """The risk's derivative by every event, where one sweep can give them all."""
        if self.model.study.events_of[None] or self.model.study.file.one_common_cause_per_cut_set:
            return None
        diagram = compiled(self.tree).function if self.model.is_exact else compiled(self.tree).cut_sets
        return diagram.gradient(self.values, binary=self.model.is_exact)[1]

    def changed(self, component: str, **status: object) -> "Case":
        new = replace(self.configuration[component], **status)  # type: ignore[arg-type]
        return Case(self.model, {**self.configuration, component: new}, self.hours)
