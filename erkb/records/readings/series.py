"""Values through time."""

from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np
from numpy.typing import NDArray

from erkb.core.dates import comparable

EPOCH = datetime(1970, 1, 1)
Floats = NDArray[np.float64]


def seconds(moment: datetime) -> float:
    return (comparable(moment) - EPOCH).total_seconds()


def moment(time: float) -> datetime:
    return EPOCH + timedelta(seconds=round(time))


@dataclass(frozen=True)
class Series:
    """Known values at rising times, in seconds from `EPOCH`."""

    times: Floats
    values: Floats

    def at(self, times: Floats, within: float = np.inf) -> Floats:
        """The last value at or before each time; NaN if there is none, or it is older than `within` seconds."""
        last = np.searchsorted(self.times, times, side="right")
        age = times - np.append(-np.inf, self.times)[last]
        return np.where(age <= within, np.append(np.nan, self.values)[last], np.nan)

    def until(self, end: float) -> "Series":
        return Series(self.times[self.times <= end], self.values[self.times <= end])

    @property
    def usual_gap(self) -> float:
        return float(np.median(np.diff(self.times))) if len(self.times) > 1 else 0.0
