"""The names of columns and the values of statuses, by the rules and by what a user says."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from erkb.core.dates import DateOrder
from erkb.core.names import squashed
from erkb.core.record import Progress, WorkType
from erkb.core.schema import Strict

ROLES = ("id", "asset", "date", "status", "finish", "work_type", "location", "cost", "downtime", "labour", "changed")
RECORD_FIELDS = {"date": "time", "finish": "finished", "downtime": "downtime_hours", "labour": "labour_hours"}
AMOUNTS = ("cost", "downtime", "labour")


class ColumnRules(Strict):
    """Names in order of preference. A record's text joins every column found, in the order of `text`'s groups."""

    id: tuple[str, ...]
    notification_id: tuple[str, ...]
    notification_signs: tuple[str, ...]
    text: dict[str, tuple[str, ...]]
    asset: tuple[str, ...]
    date: tuple[str, ...]
    times_of_day: dict[str, str]
    status: tuple[str, ...]
    finish: tuple[str, ...]
    work_type: tuple[str, ...]
    location: tuple[str, ...]
    cost: tuple[str, ...]
    cost_parts: tuple[str, ...]
    downtime: tuple[str, ...]
    labour: tuple[str, ...]
    changed: tuple[str, ...]
    statuses: dict[Progress, tuple[str, ...]]
    answers: dict[str, Progress]
    status_flags: tuple[str, ...]
    deletion_flags: tuple[str, ...]
    work_types: dict[WorkType, tuple[str, ...]]

    def progress(self, status: str) -> Progress | None:
        """What a status means, or None if no word of it is known. It is done only if the whole of it says so."""
        meanings = {squashed(name): progress for progress, names in self.statuses.items() for name in names}
        if whole := meanings.get(squashed(status)):
            return whole
        # SAP lists several codes in one cell, as in "TECO CNF PRC".
        codes = set(filter(None, map(squashed, re.split(r"[\s,;/:-]+", status))))
        flags = set(map(squashed, self.status_flags))
        said = {meanings.get(code) for code in codes - flags}
        if said == {"completed"} or said == {"cancelled"}:
            return said.pop()
        is_deleted = "completed" not in said and not codes.isdisjoint(map(squashed, self.deletion_flags))
        if is_deleted or said == {"completed", "cancelled"}:
            return "cancelled"
        return "open" if any(said) or (codes and not said) else None

    def is_known(self, status: str) -> bool:
        known = {squashed(name) for names in (self.status_flags, *self.statuses.values()) for name in names}
        return squashed(status) in known or known.issuperset(map(squashed, re.findall(r"\w+", status)))

    def kind_of_work(self, work_type: str) -> WorkType | None:
        """By the whole cell, or else by its first word, as in "PM01 Corrective"."""
        meanings = {squashed(name): kind for kind, names in self.work_types.items() for name in names}
        words = re.findall(r"\w+", work_type)
        return meanings.get(squashed(work_type)) or meanings.get(squashed("".join(words[:1])))


@dataclass(frozen=True)
class Layout:
    """What a user says of an export, in place of what erkb would find by itself."""

    id: str | None = None
    text: Sequence[str] = ()
    asset: str | None = None
    date: str | None = None
    status: str | None = None
    finish: str | None = None
    date_order: DateOrder | None = None
    sheet: str | None = None
    encoding: str | None = None
    numbered: bool = True  # whether a record with no id gets its position for one
    work_type: str | None = None
    location: str | None = None
    cost: str | None = None
    downtime: str | None = None
    labour: str | None = None
    changed: str | None = None
    unused: frozenset[str] = frozenset()  # roles that no column fills, whatever the headings
