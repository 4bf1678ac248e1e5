"""What one more record would do to the plant."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from erkb.assessment.result import Episode
from erkb.triage.asset_log import AssetLog, KnownRecord
from erkb.triage.asset_result import AssetMargins
from erkb.triage.backup import Backup
from erkb.triage.plant_state import PlantState
from erkb.triage.priority import OpenFault, PlaceInSystem, SystemShares, reported_faults
from erkb.triage.system_change import SystemChange, worst_first


@dataclass(frozen=True)
class Effect:
    """`systems` are those of the record's assets, worst first."""

    before: Mapping[str, AssetMargins]
    after: Mapping[str, AssetMargins]
    systems: tuple[SystemChange, ...]
    open_faults: Sequence[OpenFault]
    episodes: Sequence[Episode]


def effect_of(record: KnownRecord, stored_on: Sequence[str], present: PlantState) -> Effect:
    """It stands in for any stored record with its id, which bears on the assets `stored_on`."""
    digest = record.digest
    state = present.at(max(filter(None, (present.as_of, *digest.times)), default=None))
    touched = list(dict.fromkeys((*digest.tags, *stored_on)))
    names = (
        {name for tag in touched for name in state.judged_in(tag)} if state.members.has_several else state.members.trees
    )
    systems = {name: state.system(name) for name in names}

    without = {tag: _own_copy(state.log(tag)) for tag in touched}
    for log in without.values():
        log.remove(digest.id)
    logs = {tag: log.copy() for tag, log in without.items()}
    for tag in digest.tags:
        logs[tag].put(record)
    changed = state.linked(touched, abridged=True, logs=logs)
    concerned = (*changed.margins, *(tag for system in systems.values() for tag in system.tags))
    before = {tag: state.results[tag].margins for tag in concerned if tag in state.results}
    if stored_on or not before.keys() >= changed.margins.keys():
        before |= state.linked(changed.margins, abridged=True, logs=without).margins
    after = before | changed.margins
    changes = {name: system.change(before, after) for name, system in systems.items()}

    def place_in(name: str, tag: str) -> PlaceInSystem:
        change = changes[name]
        gain = systems[name].margins(after | {tag: after[tag].with_margin(1)})[0] - change.margin_after
        down = (tag, *(other for group in change.redundancy for other in group.down))
        return PlaceInSystem(
            SystemShares.of(change.margin_after, gain, change.healthy_margin),
            Backup.of(tag, change.redundancy, {other: after[other].downtime for other in down}),
            name if state.members.has_several else None,
        )

    faults: list[OpenFault] = []
    for tag in digest.tags:
        own = [fault for fault in reported_faults(changed.ledgers[tag], digest.id.__eq__) if fault.sources]
        places = [place_in(name, tag) for name in state.judged_in(tag) if own]
        faults += (
            place.weigh(fault) for place in places or [PlaceInSystem.of_none(after[tag].downtime)] for fault in own
        )
    moved = [
        *digest.tags,
        *sorted(tag for tag in changed.margins if tag not in digest.tags and after[tag] != before[tag]),
    ]
    before, after = {tag: before[tag] for tag in moved}, {tag: after[tag] for tag in moved}
    return Effect(before, after, worst_first(changes.values()), faults, changed.episodes)


def _own_copy(log: AssetLog) -> AssetLog:
    log.checkpoint()
    return log.copy()
