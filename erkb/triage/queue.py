"""The morning's queue: every open fault, at the priority of the record that it is quoted from."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from math import inf

from erkb.assessment.result import Assessment, OpenCondition
from erkb.triage.backup import Backup, Downtime
from erkb.triage.priority import LEVELS, OpenFault, SystemShares, TriagePolicy, TriagePriority, open_faults_of

# From the open faults that each record reported, to the priority of those records that are stored.
RecordJudge = Callable[[dict[str, list[OpenFault]], Collection[str]], Iterable[tuple[str, TriagePriority]]]


@dataclass(frozen=True)
class QueueItem:
    priority: TriagePriority
    asset: str
    fault: OpenCondition


def queue(assessment: Assessment, policy: TriagePolicy, judge_records: RecordJudge) -> list[QueueItem]:
    """Within a level, in the order of what to fix first. With no fault tree, stale faults come last in their level."""
    system = assessment.system
    impaired = [group for group in system.redundancy if group.status != "intact"] if system else []
    ledgers = assessment.background.ledgers
    downtimes = {asset.tag: Downtime.of(ledgers[asset.tag], len(asset.basic_events)) for asset in assessment.assets}
    by_source: dict[str, list[OpenFault]] = {}
    for asset in assessment.assets:
        shares = SystemShares.of(system.margin, asset.gain or 0.0, system.healthy_margin) if system else None
        ledger, backup = ledgers[asset.tag], Backup.of(asset.tag, impaired, downtimes)
        for source, faults in open_faults_of(ledger, shares, backup).items():
            by_source.setdefault(source, []).extend(faults)
    quoted = {fault.evidence[0].record for asset in assessment.assets for fault in asset.open_conditions}
    of_records = dict(judge_records(by_source, quoted))
    items = []
    for asset in assessment.assets:
        for fault in asset.open_conditions:
            source = fault.evidence[0].record  # a record, a sensor or a correction
            items.append(QueueItem(of_records.get(source) or policy.judge(by_source.get(source, ())), asset.tag, fault))
    rank = {priority.asset: n for n, priority in enumerate(assessment.priorities)}

    def order(item: QueueItem) -> tuple[int, bool, float]:
        return LEVELS.index(item.priority.level), system is None and item.fault.stale, rank.get(item.asset, inf)

    return sorted(items, key=order)
