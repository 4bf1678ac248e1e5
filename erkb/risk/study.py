"""A risk study, checked before any arithmetic."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from math import comb
from pathlib import Path

from erkb.core.errors import Code, InputError, choices
from erkb.faulttree.common_cause import factor_probabilities
from erkb.faulttree.tree import CommonCauseGroup, FaultTree
from erkb.risk.schema import INDEPENDENT, UNCONFIRMED, Component, Event, Group, StudyFile
from erkb.risk.timeline import FAMILIES, TimelineChange, configurations

_MOST_TIMES = 100_000


@dataclass(frozen=True)
class Study:
    path: Path
    file: StudyFile
    tree: FaultTree
    changes: Sequence[TimelineChange]

    @cached_property
    def components(self) -> dict[str, Component]:
        return {component.name: component for component in self.file.components}

    @cached_property
    def events_of(self) -> dict[str | None, list[Event]]:
        """By component; the initiating events are under None."""
        found: dict[str | None, list[Event]] = {name: [] for name in (None, *self.components)}
        for event in self.file.events:
            found[event.component].append(event)
        return found

    @cached_property
    def constants(self) -> dict[str, float]:
        """Events that only the fault tree gives a probability."""
        totals = {member: _total(g.by_size) for g in self.tree.common_causes for member in g.members}
        return {**self.tree.probabilities, **totals}

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        """The study's, and the fault tree's."""
        return (*self.file.groups, *map(_as_alpha_factors, self.tree.common_causes))

    def is_monitored(self, name: str, duty: str) -> bool:
        own = self.components[name].monitored
        setting = self.file.monitored if own is None else own
        return duty in setting if isinstance(setting, tuple) else bool(setting)

    def error(self, place: str, cause: str, remedy: str) -> InputError:
        return InputError(Code.STUDY, cause, remedy, self.path, place)

    @contextmanager
    def blamed(self, place: str | None = None) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise error if error.file else self.error(error.place or place or "", error.cause, error.remedy) from None

    def with_changes(self, changes: Sequence[TimelineChange]) -> "Study":
        return replace(self, changes=changes)


def _total(by_size: Sequence[float]) -> float:
    return sum(comb(len(by_size) - 1, k) * q for k, q in enumerate(by_size))


def _as_alpha_factors(group: CommonCauseGroup) -> Group:
    """Staggered alpha factors are plain shares of a member's probability, which is then free to vary with time."""
    parts = [comb(len(group.by_size) - 1, k) * q for k, q in enumerate(group.by_size)]
    shares = tuple(part / sum(parts) if sum(parts) else 1 / len(parts) for part in parts)
    return Group(name=group.name, members=group.members, model="alpha-factor-staggered", factors=shares)


def checked(study: Study) -> Study:
    """The study, once its parts are seen to agree. Raises InputError for the first thing that does not."""
    for check in (_check_settings, _check_events, _check_components, _check_groups):
        for place, cause, remedy in check(study):
            raise study.error(place, cause, remedy)
    _check_timeline(study)
    return study


Problems = Iterator[tuple[str, str, str]]


def _check_settings(study: Study) -> Problems:
    file = study.file
    if file.quantification == "rare-event":
        study.tree.require_coherent("a sum over cut sets")
    elif file.one_common_cause_per_cut_set:
        yield (
            'key "one_common_cause_per_cut_set"',
            "an exact result has no cut sets.",
            'set quantification = "rare-event".',
        )
    if file.horizon_hours / file.step_hours > _MOST_TIMES:
        yield 'key "step_hours"', f"it gives over {_MOST_TIMES:,} times.", "make it longer."
    if any(hour > file.horizon_hours for hour in file.detail_hours):
        yield 'key "detail_hours"', "one is beyond the horizon.", "remove it, or raise horizon_hours."
    if file.limits and file.limits[0] >= file.limits[1]:
        yield 'key "limits"', "they are not in rising order.", "give the yellow limit, then the red."
    for kind, items in (("component", file.components), ("event", file.events), ("group", study.groups)):
        for name in (name for name, count in Counter(item.name for item in items).items() if count > 1):
            yield f'{kind} "{name}"', "it is listed twice.", "remove one."


def _check_events(study: Study) -> Problems:
    for event in study.file.events:
        place = f'event "{event.name}"'
        if event.name not in study.tree.events:
            yield place, "the fault tree has no such basic event.", f"use {choices(event.name, study.tree.events)}."
        if event.component is None:
            continue
        if (component := study.components.get(event.component)) is None:
            yield place, "there is no such component.", f"use {choices(event.component, study.components)}."
        elif (state := "standby" if event.mode == "standby" else event.state) and not any(
            {state, component.state} <= set(family) for family in FAMILIES
        ):
            yield place, f"{component.name} can never be {state}.", "correct its mode or state."
    if bare := set(study.tree.events) - study.constants.keys() - {event.name for event in study.file.events}:
        yield "events", f"there is no probability for {choices('', bare)}.", "add them to events, or to the tree."


def _check_components(study: Study) -> Problems:
    for name, component in study.components.items():
        if not study.events_of[name]:
            yield f'component "{name}"', "no event belongs to it.", "give it one, or remove it."
        if component.monitored is None is study.file.monitored:
            yield f'component "{name}"', "it is not said whether its failure is seen at once.", "set monitored."


def _check_groups(study: Study) -> Problems:
    uses = Counter(member for group in study.groups for member in group.members)
    allowed = set(study.tree.events) - {e.name for e in study.file.events if e.mode in ("initiating", "maintenance")}
    for group in study.file.groups:
        place, size = f'group "{group.name}"', len(group.members)
        for member in (member for member in group.members if member not in allowed or uses[member] > 1):
            yield (
                place,
                f'"{member}" is no failure event, or is in a group already.',
                f"use {choices(member, allowed)}.",
            )
        is_coupling = group.model == "coupling"
        if is_coupling != bool(group.causes) or (group.factors if is_coupling else group.treatment == "options"):
            yield place, "its keys do not suit its model.", "give coupling its causes; any other model, its factors."
        for cause in group.causes:
            hours = [] if isinstance(cause.probability, float) else [hour for hour, _ in cause.probability]
            if len(cause.coupling) != size or any(a >= b for a, b in pairwise(hours)):
                yield (
                    f'{place}, cause "{cause.name}"',
                    "its lists are unsound.",
                    f"give {size} couplings, and rising hours.",
                )
        try:
            if not is_coupling:
                factor_probabilities(group.model, size, 1, group.factors)
        except ValueError as error:
            yield place, f"{error}.", "correct its factors."


def _check_timeline(study: Study) -> None:
    list(configurations(study.file.components, study.changes))
    for change in study.changes:
        own = {event.name for event in study.events_of[change.component]}
        named = (cause.name for group in study.groups if own.intersection(group.members) for cause in group.causes)
        if change.cause not in (None, *(causes := (INDEPENDENT, UNCONFIRMED, *named))):
            raise change.error(
                f'"{change.cause}" is no cause of its groups.', f"use {choices(change.cause or '', causes)}."
            )
        if change.hour > study.file.horizon_hours:
            raise change.error(f"hour {change.hour:g} is beyond the horizon.", "correct it, or raise horizon_hours.")
