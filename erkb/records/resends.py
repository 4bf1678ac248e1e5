"""Which of two versions of a record is the later, by the source's change date."""

from datetime import datetime, time

from erkb.core.dates import comparable, is_future
from erkb.core.record import Record


def is_older(resent: Record, stored: Record) -> bool:
    """A resend with no change date is never older.

    Against a stored record that has none, it is older only if it would reopen an order that was finished after it.
    """
    if (changed := _trusted(resent.changed)) is None:
        return False
    if known := _trusted(stored.changed):
        return _is_before(changed, known)
    finished = _trusted(stored.finished) if _is_finished(stored) and not _is_finished(resent) else None
    return finished is not None and _is_before(changed, finished)


def change_date(resent: Record, stored: Record) -> datetime | None:
    """The later of the two, so that a load with no change dates does not let older ones in after it."""
    dates = [moment for moment in (stored.changed, resent.changed) if moment and _trusted(moment)]
    return max(dates, key=comparable, default=resent.changed)


def _is_finished(record: Record) -> bool:
    return record.status == "completed" or (record.status is None and record.finished is not None)


def _trusted(moment: datetime | None) -> datetime | None:
    """A mistyped year must not shut out every later version."""
    return None if moment is None or is_future(moment) else comparable(moment)


def _is_before(one: datetime, other: datetime) -> bool:
    """A date with no time of day may stand for any moment of that day."""
    return one.date() < other.date() if one.time() == time.min else one < other
