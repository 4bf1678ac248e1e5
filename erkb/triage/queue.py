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
    systems, has_several = {system.name: system for system in assessment.systems}, len(assessment.systems) > 1
    impaired = {name: [g for g in system.redundancy if g.status != "intact"] for name, system in systems.items()}
    ledgers = assessment.background.ledgers
    downtimes = {asset.tag: Downtime.of(ledgers[asset.tag], len(asset.basic_events)) for asset in assessment.assets}
    by_source: dict[str, list[OpenFault]] = {}
    for asset in assessment.assets:
        ledger, in_each = ledgers[asset.tag], []
        for name in sorted(asset.systems) if has_several else systems:
            gain = assessment.background.systems[name].assets.get(asset.tag, asset).gain
            shares = SystemShares.of(systems[name].margin, gain or 0.0, systems[name].healthy_margin)
            backup = Backup.of(asset.tag, impaired[name], downtimes)
            in_each.append(open_faults_of(ledger, shares, backup, name if has_several else None))
        for found in in_each or [open_faults_of(ledger, None, Backup.of(asset.tag, (), downtimes))]:
            for source, faults in found.items():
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
        return LEVELS.index(item.priority.level), not systems and item.fault.stale, rank.get(item.asset, inf)

    return sorted(items, key=order)
