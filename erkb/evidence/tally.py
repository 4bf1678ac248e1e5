"""What one record adds to the counts of what recurs and what was not understood."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from erkb.core.dates import is_future
from erkb.core.extraction import Extraction, Finding, Span
from erkb.core.names import name_words
from erkb.diagnosis.policy import State
from erkb.plant.taxonomy import Filed, Taxonomy
from erkb.states.questions import Answers
from erkb.states.understanding import unplaced_faults, why_not_understood

EXAMPLE_CHARACTERS = 120
_MOST_CANDIDATES = 25
Sighting = tuple[str, str, str, str]  # the kind of thing counted, its name, a detail, and an example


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


class PartName(NamedTuple):
    """Its name is settled once the kind of machine is known. `filed` is None if it goes as `written`."""

    asset: str | None
    filed: Filed | None
    written: str | None


@dataclass(frozen=True, slots=True)
class RecordTally:
    """`totals` names the counts that it is one of, and `month` is set if it reports a fault."""

    text: str
    totals: tuple[str, ...]
    assets: tuple[str, ...]
    sightings: tuple[Sighting, ...]
    conditions: tuple[tuple[PartName, str], ...]
    month: str | None
    unplaced: UnplacedFault | None


class Tallier:
    """For one record. `own` is the asset that its columns give."""

    def __init__(
        self, record: Extraction, answers: Answers, own: str | None, taxonomy: Taxonomy, vague_words: frozenset[str]
    ) -> None:
        self._record, self._answers, self._own = record, answers, own
        self._taxonomy, self._vague_words = taxonomy, vague_words

    def tally(self, counts: bool, is_reviewed: bool) -> RecordTally:
        """`counts` is false for a record after the as-of date, which is read but bears on nothing."""
        record, answers = self._record, self._answers
        is_unread = record.work_type == "corrective" and why_not_understood(record, answers) is not None
        understood = bool(record.findings or record.actions or answers.is_routine) and not is_unread
        tags = dict.fromkeys(statement.item.asset for statement in answers.statements)
        unplaced = self._worst_unplaced() if counts and not is_reviewed else None
        totals = {
            "read": True,
            "understood": understood,
            "after_as_of": not counts,
            "undated": record.time is None,
            "with_warnings": record.warnings,
            "without_asset": None in tags,
            "future": any(time and is_future(time) for time in (record.time, record.finished)),
            "unplaced": unplaced,
        }
        observed = (fault.item for fault in answers.faults if counts)
        faults = [finding for finding in observed if isinstance(finding, Finding) and not finding.conjecture]
        return RecordTally(
            text=record.text,
            totals=tuple(name for name, is_one in totals.items() if is_one),
            assets=tuple(filter(None, tags | {self._own: None})) if counts else (),
            sightings=(*self._gaps(understood), *(self._patterns(faults) if counts else ())),
            conditions=tuple((self._part_name(f), self._taxonomy.condition(f.condition, f)) for f in faults),
            month=f"{record.time:%Y-%m}" if faults and record.time and not is_future(record.time) else None,
            unplaced=unplaced,
        )

    def _gaps(self, understood: bool) -> Iterator[Sighting]:
        record = self._record
        if self._own is None and (written := record.asset or record.location):
            yield "assets", written, "", record.text
        yield from (("warnings", warning, "", record.id) for warning in record.warnings)
        yield from (("words", word, "", record.text) for word in record.unknown_words)
        if not understood:
            yield "records", " ".join(record.text.lower().split())[:EXAMPLE_CHARACTERS], "", record.id

    def _worst_unplaced(self) -> UnplacedFault | None:
        record = self._record
        findings = [fault.item for fault in unplaced_faults(self._answers) if isinstance(fault.item, Finding)]
        if not findings:
            return None
        worst = min(findings, key=lambda f: (f.conjecture, f.state != "failed", not f.candidates))
        start = max(0, worst.status.start - EXAMPLE_CHARACTERS)
        text = record.text[start : worst.status.end + EXAMPLE_CHARACTERS]
        return UnplacedFault(
            record=record.id,
            time=record.time,
            condition=worst.condition,
            state="suspect" if worst.conjecture else worst.state or "suspect",
            candidates=worst.candidates[:_MOST_CANDIDATES],
            unknown_asset=None if worst.tie == "other" else record.asset or record.location,
            span=worst.status,
            excerpt=Span(text, start, start + len(text)),
        )

    def _patterns(self, faults: Sequence[Finding]) -> Iterator[Sighting]:
        record = self._record
        for mode in dict.fromkeys(filter(None, (finding.failure_mode for finding in faults))):
            yield "modes", mode, "", record.text
        remedies = [action for action in record.actions if action.remedy != "none"]
        for part, work in dict.fromkeys((action.element or action.component, action.work) for action in remedies):
            if part:
                yield "work", part, work, record.text
        troubles = [(f.asset, f.element or f.component) for f in faults]
        for asset, part in dict.fromkeys(troubles + [(a.asset, a.element or a.component) for a in remedies]):
            if asset and part:
                yield "repeats", part, asset, record.text
        yield from self._causes(faults)

    def _causes(self, faults: Sequence[Finding]) -> Iterator[Sighting]:
        """A cause that holds a fault goes by that fault, so that different wordings count together."""
        record, starts = self._record, [fault.status.start for fault in faults]
        pairs: dict[tuple[str, str], None] = {}
        causes: dict[str, str] = {}
        for relation in record.relations:
            cause, effect = self._telling(relation.source), self._telling(relation.target)
            if relation.kind == "cause" and cause:
                pairs[cause, effect] = None
                within = faults[bisect_left(starts, relation.source.start) : bisect_left(starts, relation.source.end)]
                if named := next((fault for fault in within if fault.component), None):
                    part = self._part_name(named)
                    cause = f"{(part.filed and part.filed.component) or part.written}: {named.condition}"
                if not relation.conjecture:
                    causes[cause] = relation.source.text
        yield from (("causes", cause, effect, record.id) for cause, effect in pairs)
        yield from (("roots", cause, "", f"{record.id}: {words}") for cause, words in causes.items())

    def _part_name(self, finding: Finding) -> PartName:
        if finding.element or finding.parameter:  # a tank's low level is not a low tank
            return PartName(None, None, finding.element or finding.component)
        filed = self._taxonomy.file(self._record, finding, None)
        return PartName(finding.asset or self._record.asset, filed, finding.component)

    def _telling(self, span: Span) -> str:
        """The words in lower case; "" if they are such as "this event"."""
        is_vague = self._vague_words.issuperset(name_words(re.sub(r"\d", " ", span.text)))
        return "" if is_vague else " ".join(span.text.lower().split())[:80]
