"""What a record adds to the history: a failure, planned work, or neither."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from erkb.core.dates import comparable, is_future
from erkb.core.extraction import Action, Extraction, Finding
from erkb.history.events import Job, JobKind
from erkb.history.policy import HistoryPolicy
from erkb.plant.fleet import Fleet
from erkb.plant.taxonomy import Filed, Taxonomy
from erkb.states.observation import is_void
from erkb.states.questions import Answers
from erkb.states.statement import Judged

_LONGEST_LIST = 300  # characters. A longer record tells one story, and is not a list of jobs


class JobReader:
    def __init__(self, fleet: Fleet) -> None:
        self._fleet, self.taxonomy = fleet, Taxonomy(fleet.files)
        self.policy = fleet.files.settings("history", HistoryPolicy)
        phrases = (re.escape(words.lower()).replace(r"\#\ ", r"\d[\d,]* ?") for words in self.policy.planned_words)
        self._planned = re.compile(rf"(?<!\d )\b(?:{'|'.join(phrases) or '(?!)'})\b")  # not the "pm" of "3 pm"

    def jobs(self, record: Extraction, answers: Answers) -> list[Job]:
        """Its main job first, and then any fault or repair that it has on another asset or subsystem."""
        faults = [fault for fault in answers.faults if not fault.is_doubtful and not _is_hedged(fault)]
        if record.work_type == "preventive":  # wear is what planned work expects to find
            faults = list(filter(_is_loss_of_function, faults))
        repairs = [s for s in answers.statements if isinstance(s.item, Action) and _is_repair(s.item)]
        kind = self._kind(record, answers, faults, repairs)
        time = record.time or record.finished
        blank = Job(
            record=record.id,
            text=record.text,
            asset=self._fleet.tag_of(record),
            time=comparable(time) if time and not is_future(time) else None,
            kind=kind,
            sides=_shared(self.policy.sides.intersection(record.normalized[:_LONGEST_LIST].lower().split())),
            finished=comparable(record.finished) if record.time and record.finished else None,
        )
        statements = sorted(faults, key=_rank) + sorted(repairs, key=_rank)
        main, *others = self._by_place(record, blank, statements or answers.statements[:1], faults)
        if kind == "failure" and record.work_type == "preventive":  # the work and its cost were still planned
            return [main, _with_amounts(replace(main, kind="planned", renewed=False), record)]
        return [_with_amounts(main, record), *(others if kind == "failure" else ())]

    def settled(self, job: Job) -> Job:
        """A bare "hose" is placed by the kind of machine that its asset's records show, once all are read."""
        filed = self.taxonomy.settled(job.asset, Filed(job.subsystem, job.component))
        if (filed.subsystem, filed.component) == (job.subsystem, job.component):
            return job
        return replace(job, subsystem=filed.subsystem, component=filed.component)

    def _kind(self, record: Extraction, answers: Answers, faults: list[Judged], repairs: list[Judged]) -> JobKind:
        if is_void(record):
            return "other"
        if faults:
            return "failure"
        if record.work_type == "preventive" or self._planned.search(record.normalized.lower(), 0, _LONGEST_LIST):
            return "planned"
        if record.status == "cancelled":
            return "other"
        is_good_news = any(s.counts and not s.is_fault and not s.is_work for s in answers.statements)
        return "failure" if repairs or (record.work_type == "corrective" and not is_good_news) else "other"

    def _by_place(
        self, record: Extraction, blank: Job, statements: Sequence[Judged], faults: Sequence[Judged]
    ) -> Iterator[Job]:
        if not statements:
            filed = self._filed(record, None, blank.asset)
            yield replace(blank, subsystem=filed.subsystem, component=filed.component)
        by_asset: dict[str | None, list[Judged]] = {}
        for statement in statements:
            by_asset.setdefault(statement.item.asset or blank.asset, []).append(statement)
        if len(by_asset) > 1:
            by_asset.pop(None, None)
        for tag, own in sorted(by_asset.items(), key=lambda pair: pair[0] != blank.asset):
            own_faults = [statement for statement in own if statement in faults]
            job = replace(blank, asset=tag, stopped=any(map(_is_loss_of_function, own_faults)))
            yield from self._on_asset(record, job, own, own_faults)

    def _on_asset(self, record: Extraction, job: Job, own: list[Judged], faults: list[Judged]) -> Iterator[Job]:
        """A fault of the asset itself takes its component from whatever else the record names."""
        main = next((statement for statement in own if _names_a_part(statement)), own[0])
        filed = self._filed(record, main, job.asset)
        is_renewed = any(isinstance(s.item, Action) and s.item.remedy == "replace" for s in own)
        yield self._described(
            replace(job, renewed=is_renewed), filed, main if main in faults else next(iter(faults), None)
        )
        is_list = len(record.text) <= _LONGEST_LIST and not record.relations and not job.stopped
        seen = {None, filed.subsystem}
        for statement in own if is_list and filed.subsystem else ():
            if statement is not main and _names_a_part(statement):
                other = self._filed(record, statement, job.asset)
                if other.subsystem not in seen:
                    seen.add(other.subsystem)
                    yield self._described(job, other, statement if statement in faults else None)

    def _filed(self, record: Extraction, statement: Judged | None, tag: str | None) -> Filed:
        model = self._fleet.parts_of(tag).asset.model if tag else None
        if (
            statement
            and statement.place
            and statement.place.is_asset
            and self._fleet.parts_of(statement.place.asset).kinds
        ):
            return Filed(None, None)
        return self.taxonomy.file(record, statement.item if statement else None, model)

    def _described(self, job: Job, filed: Filed, fault: Judged | None) -> Job:
        finding = fault.item if fault and isinstance(fault.item, Finding) else None
        return replace(
            job,
            subsystem=filed.subsystem,
            component=filed.component,
            condition=self.taxonomy.condition(finding.condition, finding) if finding else None,
            failure_mode=finding.failure_mode if finding else None,
        )


@lru_cache(maxsize=1000)
def _shared(sides: frozenset[str]) -> frozenset[str]:
    """So that a million jobs need not each have their own."""
    return sides


def _with_amounts(job: Job, record: Extraction) -> Job:
    return replace(job, cost=record.cost, downtime_hours=record.downtime_hours, labour_hours=record.labour_hours)


def _is_loss_of_function(fault: Judged) -> bool:
    return fault.state == "failed" and (fault.place is None or fault.place.counts)


def _is_hedged(statement: Judged) -> bool:
    return isinstance(statement.item, Finding) and statement.item.conjecture


def _is_repair(action: Action) -> bool:
    return action.remedy != "none" and not action.negated and action.modality in ("observed", "requested")


def _names_a_part(statement: Judged) -> bool:
    return bool(statement.item.component) and not (statement.place and statement.place.is_asset)


def _rank(statement: Judged) -> tuple[bool, bool]:
    """A cause comes before its effects, and a failure before a lesser fault."""
    return not statement.explains, statement.state != "failed"
