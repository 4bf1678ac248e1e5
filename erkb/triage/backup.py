"""What an asset that is down has done to the system's redundancy, and what was lost before it failed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from erkb.assessment.result import GroupState, StoppedMember
from erkb.assessment.systems.redundancy_wording import members_stopped_by, with_verb
from erkb.states.ledger import Ledger


@dataclass(frozen=True)
class Downtime:
    """When an asset went down. With several basic events, each of them failed between the two times."""

    earliest: datetime
    latest: datetime

    @classmethod
    def of(cls, ledger: Ledger, basic_events: int) -> "Downtime | None":
        failures = [fault for fault in ledger.open_faults if fault.place.counts and fault.current.state == "failed"]
        if not failures:
            return None
        since = ledger.changes[-1].time
        return cls(since, max(since, *(fault.reported for fault in failures)) if basic_events > 1 else since)


@dataclass(frozen=True)
class Backup:
    """One asset's part in the redundant groups."""

    taken_from: GroupState | None = None  # the group that it leaves with a single point of failure by being down
    missing_in: GroupState | None = None  # the group in which it is a single point of failure
    down_since: datetime | None = None  # a fault that began later found the asset down already
    already_down: str = ""  # in words, the train that others had stopped before it failed
    lost: tuple[GroupState, ...] = ()  # the groups that stop the system

    @classmethod
    def of(cls, tag: str, groups: Sequence[GroupState], downtimes: Mapping[str, Downtime | None]) -> "Backup":
        own = downtimes.get(tag)

        def stopped_earlier_by(member: StoppedMember) -> list[str]:
            def is_earlier(other: str) -> bool:
                theirs = downtimes.get(other)
                return own is not None and theirs is not None and theirs.latest < own.earliest

            return sorted({other for tags in member.causes if all(map(is_earlier, tags)) for other in tags})

        blamed, dead_trains = [], []
        for group in (group for group in groups if tag in group.down):
            members = members_stopped_by(tag, group)
            if members and all(map(stopped_earlier_by, members)):
                others = with_verb(stopped_earlier_by(members[0]))
                dead_trains.append(f"{members[0].name} is already down, as {others}.")
            else:
                blamed.append(group)
        return cls(
            taken_from=next((group for group in blamed if group.exposed), None),
            missing_in=next((group for group in groups if tag in group.single_points), None),
            down_since=own.latest if own else None,
            already_down=dead_trains[0] if dead_trains else "",
            lost=tuple(group for group in groups if group.stops_system),
        )

    @property
    def remarks(self) -> list[str]:
        groups = (self.taken_from or self.missing_in, *self.lost)
        return [*filter(None, [self.already_down]), *(group.summary for group in groups if group)]
