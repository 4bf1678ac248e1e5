"""The history of the collected records, and whether it is what a reader should see first."""

from collections.abc import Sequence
from datetime import datetime

from erkb.assessment.result import Lead
from erkb.evidence.collector import Collector
from erkb.evidence.jobs import settled
from erkb.history.events import DAY, Job, as_events
from erkb.history.result import AssetHistory, History
from erkb.history.summary import summarise


def failure_history(evidence: Collector) -> tuple[History, tuple[Job, ...], Lead]:
    """The history; the events and other work that it rests on; and what should lead."""
    policy = evidence.history_policy
    jobs = [settled(job, evidence.taxonomy) for job in evidence.jobs]
    events = as_events(jobs, policy)
    history = summarise(jobs, events, evidence.statistics.by_asset, policy)
    return history, (*events, *(job for job in jobs if job.kind != "failure")), _lead(evidence, history)


def asset_history(evidence: Collector, tag: str, times: Sequence[datetime]) -> tuple[AssetHistory, list[Job]]:
    """One asset's part of the history, and its events. `times` are those of every record, rising."""
    jobs = [settled(job, evidence.taxonomy) for job in evidence.jobs if job.asset == tag]
    events, policy = as_events(jobs, evidence.history_policy), evidence.history_policy
    history = summarise(jobs, events, {tag: evidence.statistics.by_asset[tag]}, policy, times)
    return history.assets[0], list(events)


def _lead(evidence: Collector, history: History) -> Lead:
    """Without statuses, what is still open is a guess, so a long export leads with its history."""
    plant, policy = evidence.fleet.plant, evidence.history_policy
    if plant is None and not history.assets:
        return "patterns"
    if (plant and plant.tree) or evidence.signals or evidence.has_statuses:
        return "open work"
    is_long = history.start and history.end and (history.end - history.start) / DAY >= policy.leads_from_days
    return "history" if is_long and history.failures >= policy.leads_from_events else "open work"
