"""What a record adds to the history: a failure, planned work, or neither."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from erkb.core.dates import comparable, is_future
from erkb.core.extraction import Action, Extraction, Finding
from erkb.history.events import Job, JobKind
from erkb.history.policy import HistoryPolicy
from erkb.plant.fleet import Fleet
from erkb.plant.taxonomy import Filed, Taxonomy
from erkb.states.questions import Answers
from erkb.states.statement import Judged

_LONGEST_LIST = 300  # characters. A longer record tells one story, and is not a list of jobs


class _Topic(NamedTuple):
    """One thing that a record is about."""

    asset: str | None
    filed: Filed
    fault: Judged | None = None
    is_stopped: bool = False
    is_renewed: bool = False


class JobReader:
    def __init__(self, fleet: Fleet, policy: HistoryPolicy, taxonomy: Taxonomy) -> None:
        self._fleet, self.policy, self.taxonomy = fleet, policy, taxonomy
        self._planned = _any_of(policy.planned_words)
        self._planned_outage = _any_of(policy.planned_outage_words)

    def jobs(self, record: Extraction, answers: Answers) -> list[Job]:
        """Its main job first, and then any fault or repair that it has on another asset or subsystem."""
        faults = [fault for fault in answers.faults if not fault.is_doubtful and not _is_hedged(fault)]
        faults = [fault for fault in faults if fault.condition not in self._fleet.states.outages]
        if faults and self._planned_outage.search(record.text[:_LONGEST_LIST]):
            faults = [fault for fault in faults if fault.kind != "function"]
        if record.work_type == "preventive":  # wear is what planned work expects to find
            faults = list(filter(_is_loss_of_function, faults))
        repairs = [s for s in answers.statements if isinstance(s.item, Action) and _is_repair(s.item)]
        kind = self._kind(record, answers, faults, repairs)
        ranked = sorted(faults, key=_rank) + sorted(repairs, key=_rank)
        main, *others = self._topics(record, ranked or answers.statements[:1], faults)
        if kind != "failure":
            return [self._job(record, kind, main, has_amounts=True)]
        if record.work_type == "preventive":  # the work and its cost were still planned
            planned = self._job(record, "planned", main._replace(is_renewed=False), has_amounts=True)
            return [self._job(record, kind, main, has_amounts=False), planned]
        return [self._job(record, kind, topic, has_amounts=topic is main) for topic in (main, *others)]

    def _kind(self, record: Extraction, answers: Answers, faults: list[Judged], repairs: list[Judged]) -> JobKind:
        if any(remark.kind in ("error", "duplicate") for remark in record.remarks):
            return "other"
        if faults:
            return "failure"
        if record.work_type == "preventive" or self._planned.search(record.normalized[:_LONGEST_LIST]):
            return "planned"
        if record.status == "cancelled":
            return "other"
        if record.work_type is None and all(self._is_upkeep(repair) for repair in repairs):
            return "other"
        is_good_news = any(s.counts and not s.is_fault and not s.is_work for s in answers.statements)
        return "failure" if repairs or (record.work_type == "corrective" and not is_good_news) else "other"

    def _is_upkeep(self, repair: Judged) -> bool:
        thing = (repair.item.component or "").rpartition(" ")[2]
        return repair.condition in self.policy.upkeep or thing in self.policy.consumables

    def _topics(self, record: Extraction, statements: Sequence[Judged], faults: Sequence[Judged]) -> Iterator[_Topic]:
        own_tag = self._fleet.tag_of(record)
        if not statements:
            yield _Topic(own_tag, self._filed(record, None, own_tag))
        by_asset: dict[str | None, list[Judged]] = {}
        for statement in statements:
            by_asset.setdefault(statement.item.asset or own_tag, []).append(statement)
        if len(by_asset) > 1:
            by_asset.pop(None, None)
        counted = set(faults)
        for tag, own in sorted(by_asset.items(), key=lambda pair: pair[0] != own_tag):
            yield from self._on_asset(record, tag, own, [statement for statement in own if statement in counted])

    def _on_asset(
        self, record: Extraction, tag: str | None, own: list[Judged], faults: list[Judged]
    ) -> Iterator[_Topic]:
        """A fault of the asset itself takes its component from whatever else the record names."""
        main = next((statement for statement in own if _names_a_part(statement)), own[0])
        filed, is_stopped = self._filed(record, main, tag), any(map(_is_loss_of_function, faults))
        is_renewed = any(isinstance(s.item, Action) and s.item.remedy == "replace" for s in own)
        yield _Topic(tag, filed, main if main in faults else next(iter(faults), None), is_stopped, is_renewed)
        is_list = len(record.text) <= _LONGEST_LIST and not record.relations and not is_stopped
        seen = {None, filed.subsystem}
        for statement in own if is_list and filed.subsystem else ():
            if statement is not main and _names_a_part(statement):
                other = self._filed(record, statement, tag)
                if other.subsystem not in seen:
                    seen.add(other.subsystem)
                    yield _Topic(tag, other, statement if statement in faults else None)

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

    def _job(self, record: Extraction, kind: JobKind, topic: _Topic, has_amounts: bool) -> Job:
        finding = topic.fault.item if topic.fault and isinstance(topic.fault.item, Finding) else None
        time = record.time or record.finished
        return Job(
            record=record.id,
            text=record.text,
            asset=topic.asset,
            time=comparable(time) if time and not is_future(time) else None,
            kind=kind,
            subsystem=topic.filed.subsystem,
            component=topic.filed.component,
            sides=_shared(self.policy.sides.intersection(record.normalized[:_LONGEST_LIST].lower().split())),
            condition=self.taxonomy.condition(finding.condition, finding) if finding else None,
            failure_mode=finding.failure_mode if finding else None,
            cost=record.cost if has_amounts else None,
            downtime_hours=record.downtime_hours if has_amounts else None,
            labour_hours=record.labour_hours if has_amounts else None,
            finished=comparable(record.finished) if record.time and record.finished else None,
            stopped=topic.is_stopped,
            renewed=topic.is_renewed,
        )


def settled(job: Job, taxonomy: Taxonomy) -> Job:
    """A bare "hose" is placed by the kind of machine that its asset's records show, once all are read."""
    filed = taxonomy.settled(job.asset, Filed(job.subsystem, job.component))
    if (filed.subsystem, filed.component) == (job.subsystem, job.component):
        return job
    return replace(job, subsystem=filed.subsystem, component=filed.component)


@lru_cache(maxsize=16)
def _any_of(phrases: tuple[str, ...]) -> re.Pattern[str]:
    """In a phrase, "#" stands for any number. None may follow a number, so that "3 pm" is no PM."""
    patterns = (re.escape(words).replace(r"\#\ ", r"\d[\d,]* ?") for words in phrases)
    return re.compile(rf"(?<!\d )\b(?:{'|'.join(patterns) or '(?!)'})\b", re.IGNORECASE)


@lru_cache(maxsize=1000)
def _shared(sides: frozenset[str]) -> frozenset[str]:
    """So that a million jobs need not each have their own."""
    return sides


def _is_loss_of_function(fault: Judged) -> bool:
    return fault.state == "failed" and (fault.place is None or fault.place.counts)


def _is_hedged(statement: Judged) -> bool:
    return isinstance(statement.item, Finding) and statement.item.conjecture


def _is_repair(action: Action) -> bool:
    return action.remedy != "none" and not action.negated and action.modality in ("observed", "requested")


def _names_a_part(statement: Judged) -> bool:
    return bool(statement.item.component) and not (statement.place and statement.place.is_asset)


def _rank(statement: Judged) -> tuple[bool, ...]:
    """A part comes before a reading, a cause before its effects, and a failure before a lesser fault."""
    is_reading = isinstance(statement.item, Finding) and statement.item.parameter is not None
    return is_reading, not statement.explains, bool(statement.causes), statement.state != "failed"
