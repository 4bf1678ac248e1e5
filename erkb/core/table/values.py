"""Values as pandas and NumPy hold them, made into Python's own."""

import math
import sys
from decimal import Decimal
from typing import Any

import numpy as np


def native(value: Any) -> Any:
    """None for every kind of blank: NaN, NaT and pandas' NA."""
    if value is None or type(value) is str:
        return value
    if pandas := sys.modules.get("pandas"):  # nothing can be of its types until the caller has imported it
        if value is pandas.NA or value is pandas.NaT:
            return None
        if isinstance(value, pandas.Timestamp):
            return value.to_pydatetime(warn=False)
    if isinstance(value, np.datetime64 | np.timedelta64):  # in nanoseconds, it would become an integer
        return value.astype(f"{value.dtype.char}8[us]").item()
    if isinstance(value, np.generic | np.ndarray):
        value = value.tolist()
    is_nan = (isinstance(value, float) and math.isnan(value)) or (isinstance(value, Decimal) and value.is_nan())
    return None if is_nan else value
