"""Running counts over all records: what recurs, and what was not understood."""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from datetime import datetime
from heapq import nsmallest

from erkb.core.dates import comparable, is_future
from erkb.core.extraction import Extraction, Finding, Span
from erkb.core.names import name_words
from erkb.diagnosis.evidence import UNDATED
from erkb.diagnosis.policy import WORST_FIRST, State
from erkb.plant.fleet import Fleet
from erkb.plant.taxonomy import Taxonomy
from erkb.states.questions import Answers
from erkb.states.statement import Judged
from erkb.states.understanding import unplaced_faults, why_not_understood

_SHOWN = 25
_KEPT = 100_000  # distinct items; beyond this the rarest are forgotten, so memory stays bounded
_EXAMPLE_CHARACTERS = 120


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
class UnplacedFault:
    """A reported fault that is on no asset. `candidates` are the assets that its words fit.

    `unknown_asset` is what the record's asset column holds, if the plant has no such asset.
    """

    record: str
    time: datetime | None
    condition: str
    state: State
    candidates: tuple[str, ...]
    unknown_asset: str | None
    span: Span
    excerpt: Span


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
            self._examples[key] = example[:_EXAMPLE_CHARACTERS]
        self._counts[key] = self._counts.get(key, 0) + 1

    def _commonest(self, most: int) -> list[tuple[str, str]]:
        return nsmallest(most, self._counts, key=lambda key: (-self._counts[key], key))

    def top(self, least: int = 1) -> tuple[Count, ...]:
        keys = (key for key in self._commonest(_SHOWN) if self._counts[key] >= least)
        return tuple(Count(*key, self._counts[key], self._examples[key]) for key in keys)


@dataclass
class RecordStatistics:
    fleet: Fleet
    taxonomy: Taxonomy
    vague_words: frozenset[str]
    totals: Counter[str] = field(default_factory=Counter)
    by_asset: Counter[str] = field(default_factory=Counter)
    _unplaced: list[UnplacedFault] = field(default_factory=list)
    _months: Counter[str] = field(default_factory=Counter)
    _seen: dict[str, _Frequencies] = field(default_factory=lambda: defaultdict(_Frequencies))

    def add(self, record: Extraction, answers: Answers, counts: bool, is_reviewed: bool) -> None:
        """`counts` is false for a record after the as-of date, which is read but bears on nothing."""
        is_unread = record.work_type == "corrective" and why_not_understood(record, answers) is not None
        understood = bool(record.findings or record.actions) and not is_unread
        tags = {statement.item.asset for statement in answers.statements}
        self.totals.update(
            read=1,
            understood=understood,
            after_as_of=not counts,
            undated=record.time is None,
            with_warnings=bool(record.warnings),
            without_asset=None in tags,
            future=any(time and is_future(time) for time in (record.time, record.finished)),
        )
        own, written = self.fleet.tag_of(record), record.asset or record.location
        if written and own is None:
            self._seen["assets"].add(written, "", record.text)
        if counts and not is_reviewed and (faults := unplaced_faults(answers)):
            self._add_unplaced(record, faults)
        for warning in record.warnings:
            self._seen["warnings"].add(warning, "", record.id)
        for word in record.unknown_words:
            self._seen["words"].add(word, "", record.text)
        if not understood:
            self._seen["records"].add(" ".join(record.text.lower().split())[:_EXAMPLE_CHARACTERS], "", record.id)
        if counts:
            self.by_asset.update(filter(None, tags | {own}))
            self._add_patterns(record, answers)

    def _add_unplaced(self, record: Extraction, faults: list[Judged]) -> None:
        """A record's worst. Only the worst and latest of all are kept, since an export may have no assets at all."""
        findings = [fault.item for fault in faults if isinstance(fault.item, Finding)]
        worst = min(
            findings, key=lambda finding: (finding.conjecture, finding.state != "failed", not finding.candidates)
        )
        start = max(0, worst.status.start - _EXAMPLE_CHARACTERS)
        text = record.text[start : worst.status.end + _EXAMPLE_CHARACTERS]
        self.totals["unplaced"] += 1
        self._unplaced.append(
            UnplacedFault(
                record=record.id,
                time=record.time,
                condition=worst.condition,
                state="suspect" if worst.conjecture else worst.state or "suspect",
                candidates=worst.candidates[:_SHOWN],
                unknown_asset=None if worst.tie == "other" else record.asset or record.location,
                span=worst.status,
                excerpt=Span(text, start, start + len(text)),
            )
        )
        if len(self._unplaced) > 4 * _SHOWN:
            self._unplaced = list(self.unplaced_faults())

    def unplaced_faults(self) -> tuple[UnplacedFault, ...]:
        latest_first = sorted(self._unplaced, key=lambda f: (comparable(f.time or UNDATED), f.record), reverse=True)
        return tuple(sorted(latest_first, key=lambda fault: WORST_FIRST.index(fault.state))[:_SHOWN])

    def _add_patterns(self, record: Extraction, answers: Answers) -> None:
        observed = (fault.item for fault in answers.faults)
        faults = [finding for finding in observed if isinstance(finding, Finding) and not finding.conjecture]
        for part, condition in dict.fromkeys(
            (self._name_of(record, f), self.taxonomy.condition(f.condition, f)) for f in faults
        ):
            self._seen["conditions"].add(part or "(no part named)", condition, record.text)
        for mode in dict.fromkeys(filter(None, (finding.failure_mode for finding in faults))):
            self._seen["modes"].add(mode, "", record.text)
        remedies = [action for action in record.actions if action.remedy != "none"]
        for part, work in dict.fromkeys((action.element or action.component, action.work) for action in remedies):
            if part:
                self._seen["work"].add(part, work, record.text)
        troubles = [(f.asset, _part(f)) for f in faults] + [(a.asset, a.element or a.component) for a in remedies]
        for asset, part in dict.fromkeys(troubles):
            if asset and part:
                self._seen["repeats"].add(part, asset, record.text)
        self._add_causes(record, faults)
        if faults and record.time and not is_future(record.time):
            self._months[f"{record.time:%Y-%m}"] += 1

    def _add_causes(self, record: Extraction, faults: list[Finding]) -> None:
        """A cause that holds a fault goes by that fault, so that different wordings count together."""
        starts = [fault.status.start for fault in faults]
        pairs: dict[tuple[str, str], None] = {}
        causes: dict[str, str] = {}
        for relation in record.relations:
            cause, effect = self._telling(relation.source), self._telling(relation.target)
            if relation.kind == "cause" and cause:
                pairs[cause, effect] = None
                within = faults[bisect_left(starts, relation.source.start) : bisect_left(starts, relation.source.end)]
                named = next((fault for fault in within if fault.component), None)
                if not relation.conjecture:
                    causes[f"{self._name_of(record, named)}: {named.condition}" if named else cause] = (
                        relation.source.text
                    )
        for cause, effect in pairs:
            self._seen["causes"].add(cause, effect, record.id)
        for cause, words in causes.items():
            self._seen["roots"].add(cause, "", f"{record.id}: {words}")

    def _name_of(self, record: Extraction, finding: Finding) -> str | None:
        if finding.element or finding.parameter:  # a tank's low level is not a low tank
            return _part(finding)
        return self.taxonomy.file(record, finding, None).component or finding.component

    def _telling(self, span: Span) -> str:
        """The words in lower case; "" if they are such as "this event"."""
        is_vague = self.vague_words.issuperset(name_words(re.sub(r"\d", " ", span.text)))
        return "" if is_vague else " ".join(span.text.lower().split())[:80]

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


def _part(finding: Finding) -> str | None:
    return finding.element or finding.component
