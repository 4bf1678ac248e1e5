"""The headings, words and codes of tables of readings."""

from erkb.core.schema import Strict


class QualityRules(Strict):
    columns: tuple[str, ...]
    status_columns: tuple[str, ...]
    good_flags: tuple[str, ...]
    bad_flags: tuple[str, ...]
    good: tuple[str, ...]
    bad: tuple[str, ...]
    good_codes: frozenset[int]
    bad_codes: frozenset[int]


class ReadingRules(Strict):
    """`rules/readings.yaml` explains each key."""

    time: tuple[str, ...]
    hour: tuple[str, ...]
    minute: tuple[str, ...]
    second: tuple[str, ...]
    half_day: tuple[str, ...]
    name: tuple[str, ...]
    value: tuple[str, ...]
    summary_rows: tuple[str, ...]
    on: frozenset[str]
    off: frozenset[str]
    faulty: frozenset[str]
    healthy: frozenset[str]
    no_data: frozenset[float]
    no_data_from: float
    quality: QualityRules
