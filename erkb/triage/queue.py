"""The morning's queue: every open fault, at the priority of the record that it is quoted from."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from math import inf

from erkb.assessment.result import Assessment, OpenCondition
from erkb.triage.priority import LEVELS, OpenFault, SystemShares, TriagePolicy, TriagePriority, open_faults_of

# From the open faults that each record reported, to the priority of those records that are stored.
RecordJudge = Callable[[dict[str, list[OpenFault]], Collection[str]], Iterable[tuple[str, TriagePriority]]]


@dataclass(frozen=True)
class QueueItem:
    priority: TriagePriority
    asset: str
    fault: OpenCondition


def queue(assessment: Assessment, policy: TriagePolicy, judge_records: RecordJudge) -> list[QueueItem]:
    """Within a level, in the order of what to fix first."""
    system = assessment.system
    by_source: dict[str, list[OpenFault]] = {}
    for asset in assessment.assets:
        shares = SystemShares.of(system.margin, asset.gain or 0.0, system.healthy_margin) if system else None
        for source, faults in open_faults_of(assessment.background.ledgers[asset.tag], shares).items():
            by_source.setdefault(source, []).extend(faults)
    quoted = {fault.evidence[0].record for asset in assessment.assets for fault in asset.open_conditions}
    of_records = dict(judge_records(by_source, quoted))
    items = []
    for asset in assessment.assets:
        for fault in asset.open_conditions:
            source = fault.evidence[0].record  # a record, a sensor or a correction
            items.append(QueueItem(of_records.get(source) or policy.judge(by_source.get(source, ())), asset.tag, fault))
    rank = {priority.asset: n for n, priority in enumerate(assessment.priorities)}
    return sorted(items, key=lambda item: (LEVELS.index(item.priority.level), rank.get(item.asset, inf)))
