"""Running counts over all records: what recurs, and what was not understood."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from heapq import nsmallest

from erkb.core.dates import comparable
from erkb.diagnosis.evidence import UNDATED
from erkb.diagnosis.policy import WORST_FIRST
from erkb.evidence.tally import EXAMPLE_CHARACTERS, PartName, RecordTally, UnplacedFault
from erkb.plant.taxonomy import Taxonomy

_SHOWN = 25
_KEPT = 100_000  # distinct items; beyond this the rarest are forgotten, so memory stays bounded


@dataclass(frozen=True, slots=True)
class Count:
    """How often something was seen, with one record that shows it."""

    name: str
    detail: str
    count: int
    example: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class RecordCounts:
    read: int
    rejected: int
    understood: int
    after_as_of: int
    undated: int
    with_warnings: int
    without_asset: int
    unplaced: int
    future: int


@dataclass(frozen=True, slots=True, kw_only=True)
class Patterns:
    conditions: tuple[Count, ...]
    repeat_offenders: tuple[Count, ...]
    failure_modes: tuple[Count, ...]
    work: tuple[Count, ...]
    stated_causes: tuple[Count, ...]
    causes: tuple[Count, ...]
    faults_by_month: Mapping[str, int]


@dataclass(frozen=True, slots=True, kw_only=True)
class NotUnderstood:
    unmatched_assets: tuple[Count, ...]
    unknown_words: tuple[Count, ...]
    records: tuple[Count, ...]
    warnings: tuple[Count, ...]


class _Frequencies:
    def __init__(self) -> None:
        self._counts: dict[tuple[str, str], int] = {}
        self._examples: dict[tuple[str, str], str] = {}

    def add(self, name: str, detail: str, example: str) -> None:
        key = (name, detail)
        if key not in self._counts:
            if len(self._counts) >= _KEPT:
                self._counts = {key: self._counts[key] for key in self._commonest(_KEPT // 2)}
                self._examples = {key: self._examples[key] for key in self._counts}
            self._examples[key] = example[:EXAMPLE_CHARACTERS]
        self._counts[key] = self._counts.get(key, 0) + 1

    def _commonest(self, most: int) -> list[tuple[str, str]]:
        return nsmallest(most, self._counts, key=lambda key: (-self._counts[key], key))

    def top(self, least: int = 1) -> tuple[Count, ...]:
        keys = (key for key in self._commonest(_SHOWN) if self._counts[key] >= least)
        return tuple(Count(*key, self._counts[key], self._examples[key]) for key in keys)


@dataclass
class RecordStatistics:
    taxonomy: Taxonomy
    totals: Counter[str] = field(default_factory=Counter)
    by_asset: Counter[str] = field(default_factory=Counter)
    _unplaced: list[UnplacedFault] = field(default_factory=list)
    _months: Counter[str] = field(default_factory=Counter)
    _seen: dict[str, _Frequencies] = field(default_factory=lambda: defaultdict(_Frequencies))

    def add(self, tally: RecordTally) -> None:
        for name in tally.totals:
            self.totals[name] += 1
        for tag in tally.assets:
            self.by_asset[tag] += 1
        for kind, name, detail, example in tally.sightings:
            self._seen[kind].add(name, detail, example)
        if tally.conditions:
            named = ((self._part_name(part), condition) for part, condition in tally.conditions)
            for name, condition in dict.fromkeys(named):
                self._seen["conditions"].add(name, condition, tally.text)
        if tally.month:
            self._months[tally.month] += 1
        if tally.unplaced:
            self._unplaced.append(tally.unplaced)
            if len(self._unplaced) > 4 * _SHOWN:  # an export may have no assets at all
                self._unplaced = list(self.unplaced_faults())

    def _part_name(self, part: PartName) -> str:
        filed = part.filed and self.taxonomy.settled(part.asset, part.filed)
        return (filed and filed.component) or part.written or "(no part named)"

    def unplaced_faults(self) -> tuple[UnplacedFault, ...]:
        """The worst and latest."""
        latest_first = sorted(self._unplaced, key=lambda f: (comparable(f.time or UNDATED), f.record), reverse=True)
        return tuple(sorted(latest_first, key=lambda fault: WORST_FIRST.index(fault.state))[:_SHOWN])

    def record_counts(self) -> RecordCounts:
        return RecordCounts(**{item.name: int(self.totals[item.name]) for item in fields(RecordCounts)})

    def patterns(self) -> Patterns:
        seen = self._seen
        return Patterns(
            conditions=seen["conditions"].top(),
            repeat_offenders=seen["repeats"].top(least=2),
            failure_modes=seen["modes"].top(),
            work=seen["work"].top(),
            stated_causes=seen["causes"].top(),
            causes=seen["roots"].top(),
            faults_by_month=dict(sorted(self._months.items())),
        )

    def not_understood(self) -> NotUnderstood:
        seen = self._seen
        return NotUnderstood(
            unmatched_assets=seen["assets"].top(),
            unknown_words=seen["words"].top(),
            records=seen["records"].top(),
            warnings=seen["warnings"].top(),
        )
