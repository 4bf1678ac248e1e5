"""The history of the collected records, and whether it is what a reader should see first."""

from erkb.assessment.result import Lead
from erkb.evidence.collector import Collector
from erkb.history.events import DAY, Job, as_events
from erkb.history.result import History
from erkb.history.summary import summarise


def failure_history(evidence: Collector) -> tuple[History, tuple[Job, ...], Lead]:
    """The history; the events and other work that it rests on; and what should lead."""
    policy = evidence.job_reader.policy
    jobs = list(map(evidence.job_reader.settled, evidence.jobs))
    events = as_events(jobs, policy)
    history = summarise(jobs, events, evidence.statistics.by_asset, policy)
    return history, (*events, *(job for job in jobs if job.kind != "failure")), _lead(evidence, history)


def _lead(evidence: Collector, history: History) -> Lead:
    """Without statuses, what is still open is a guess, so a long export leads with its history."""
    plant, policy = evidence.fleet.plant, evidence.job_reader.policy
    if plant is None and not history.assets:
        return "patterns"
    if (plant and plant.tree) or evidence.signals or evidence.has_statuses:
        return "open work"
    is_long = history.start and history.end and (history.end - history.start) / DAY >= policy.leads_from_days
    return "history" if is_long and history.failures >= policy.leads_from_events else "open work"
