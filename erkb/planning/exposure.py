"""What a schedule leaves without a backup, and for how long."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from erkb.planning.schedule import Booking, Workshop


@dataclass(frozen=True, kw_only=True)
class Period:
    """A time in which some asset is `out` for repair or has `failed`.

    `stands_on` has each asset that is left with no backup, and its lowest margin in that time.
    `system_name` is set if the plant has several systems.
    """

    start_day: float
    end_day: float
    system: Literal["running", "shut down", "lost"]
    out: tuple[str, ...]
    failed: tuple[str, ...]
    stands_on: dict[str, float]
    system_name: str | None = None


def periods(workshop: Workshop, bookings: Sequence[Booking], system_name: str | None = None) -> Iterator[Period]:
    condition = workshop.condition
    for start, end, done, out, shut_down in workshop.stages(bookings):
        steps = [n for n in range(condition.step(start), len(condition.days)) if condition.days[n] < end]
        failures = [(n, condition.failed(done, n)) for n in steps]
        for failed, group in groupby(failures, key=lambda item: item[1]):
            own = [n for n, _ in group]
            if not out and not failed:
                continue
            first = max(start, float(condition.days[own[0]]))
            system: Literal["running", "shut down", "lost"] = "shut down" if shut_down else "running"
            if condition.lost_on(done) <= first:
                system = "lost"
            alone = condition.without_backup(done, out, own[-1]) if system == "running" else ()
            yield Period(
                start_day=first,
                end_day=end if own[-1] == steps[-1] else float(condition.days[own[-1] + 1]),
                system=system,
                out=tuple(sorted(out)),
                failed=tuple(asset for asset in failed if asset not in out),
                stands_on=condition.lowest_margins(alone, done, own[-1]),
                system_name=system_name,
            )
