"""The headings, words and codes of tables of readings."""

from pydantic import PositiveFloat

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
    zone: tuple[str, ...]
    summer_time: dict[str, str]
    name: tuple[str, ...]
    value: tuple[str, ...]
    unit: tuple[str, ...]
    statistic: tuple[str, ...]
    levels: tuple[str, ...]
    other_quantities: tuple[str, ...]
    ignored_columns: tuple[str, ...]
    summary_rows: tuple[str, ...]
    on: frozenset[str]
    off: frozenset[str]
    faulty: frozenset[str]
    healthy: frozenset[str]
    no_data: frozenset[float]
    no_data_from: float
    plausible_spans: PositiveFloat
    quality: QualityRules
