"""The morning's queue: every open fault, by the same policy as a new record."""

from dataclasses import dataclass
from math import inf

from erkb.assessment.result import Assessment, OpenCondition
from erkb.triage.priority import LEVELS, Facts, TriagePolicy, TriagePriority


@dataclass(frozen=True)
class QueueItem:
    priority: TriagePriority
    asset: str
    fault: OpenCondition


def queue(assessment: Assessment, policy: TriagePolicy) -> list[QueueItem]:
    """The drop that a fault causes is taken as its asset's gain if restored. Within a level, the fix-first order."""
    rank = {priority.asset: n for n, priority in enumerate(assessment.priorities)}
    system = assessment.system if assessment.system and 0 < assessment.system.healthy_margin < inf else None
    items = []
    for asset in assessment.assets:
        for fault in asset.open_conditions:
            gain = (asset.gain or 0.0) if fault.lowers_margin and fault is asset.open_conditions[0] else 0.0
            share = system.margin / system.healthy_margin if system else None
            drop = gain / system.healthy_margin if system else None
            facts = Facts(fault.state, fault.lowers_margin, share, drop, repeats=fault.reports - 1)
            items.append(QueueItem(policy.judge(facts), asset.tag, fault))
    return sorted(items, key=lambda item: (LEVELS.index(item.priority.level), rank.get(item.asset, inf)))
