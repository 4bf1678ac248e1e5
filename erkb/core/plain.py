"""Results as the values that JSON holds."""

import math
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from datetime import datetime, time
from functools import cache
from typing import Any

import numpy as np

_AS_IS = {str, int, bool, type(None)}


def iso(moment: datetime) -> str:
    """ISO 8601, as a date alone when no time of day was given."""
    return moment.date().isoformat() if moment.time() == time.min and not moment.tzinfo else moment.isoformat()


@cache
def _field_names(kind: type) -> tuple[str, ...]:
    return tuple(field.name for field in fields(kind)) if is_dataclass(kind) else ()


def plain(value: Any) -> Any:
    """Convert dataclasses, arrays and times. JSON has no NaN or infinity: they become null."""
    kind: type = type(value)
    if kind in _AS_IS:
        return value
    if names := _field_names(kind):
        return {name: plain(getattr(value, name)) for name in names}
    if isinstance(value, tuple | list):
        return [plain(item) for item in value]
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, datetime):
        return iso(value)
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, np.ndarray | np.generic):
        return plain(value.tolist())
    return value
