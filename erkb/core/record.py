"""One work order, condition report or incident report."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

Progress = Literal["open", "completed", "cancelled"]
WorkType = Literal["corrective", "preventive"]

NEVER_CHANGED = datetime.min  # the change date of a row that leaves it blank, as SAP does until the first change


@dataclass(frozen=True, slots=True)
class Record:
    """`status` is None when the source does not say; `finished` is when the work was completed.

    `location` stands in for a blank `asset`. `changed` is when the source last changed the record.
    """

    text: str
    id: str = ""
    asset: str | None = None
    time: datetime | None = None
    status: Progress | None = None
    finished: datetime | None = None
    warnings: tuple[str, ...] = ()
    work_type: WorkType | None = None
    location: str | None = None
    cost: float | None = None
    downtime_hours: float | None = None
    labour_hours: float | None = None
    changed: datetime | None = None
