"""The failures that records show, as changes on a risk study's timeline."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime

from erkb.assessment.failure_history import failure_history
from erkb.core.dates import comparable
from erkb.core.extraction import Extraction, Relation, Span
from erkb.core.names import name_words
from erkb.diagnosis.evidence import UNDATED, Evidence
from erkb.evidence.collector import Collector
from erkb.plant.fleet import Fleet
from erkb.risk.schema import INDEPENDENT, UNCONFIRMED, Component, Observed
from erkb.risk.study import Study
from erkb.risk.timeline import TimelineChange, with_outage
from erkb.states.ledger import Ledger
from erkb.states.observation import is_doubtful

_Downtime = tuple[float, float, str, str]  # from, to, cause, record
_NEVER = 1e12


class _Failures:
    def __init__(self, study: Study, start: datetime, fleet: Fleet, records: Iterable[Extraction]) -> None:
        self._study, self._start, self._fleet = study, comparable(start), fleet
        self.evidence = Collector(fleet)
        self._stated: dict[str, list[Relation]] = {}
        self._failures: set[tuple[str, int]] = set()  # hedged ones too, which the ledger holds only as suspicions
        for record in records:
            self.evidence.add(record)
            self._stated[record.id] = [r for r in record.relations if r.kind == "cause" and not r.conjecture]
            failed = (f for f in record.findings if f.state == "failed" and not is_doubtful(f, fleet.states))
            self._failures |= {(record.id, f.status.start) for f in failed}

    def _hour(self, time: datetime) -> float:
        return self._study.file.horizon_hours if time == UNDATED else (time - self._start).total_seconds() / 3600

    def outages(self, component: Component, tag: str) -> Iterator[_Downtime]:
        for fault in Ledger(self._fleet, tag, self.evidence.entries(tag)).faults:
            reports = [e for e in fault.evidence if e.status and (e.source.id, e.status[0]) in self._failures]
            if fault.place.counts and reports:
                began = self._hour(comparable(reports[0].source.time or UNDATED))
                cause = next((c for report in reports if (c := self._cause(report, component))), UNCONFIRMED)
                yield began, self._hour(fault.closed) if fault.closed else _NEVER, cause, reports[0].source.id

    def _cause(self, report: Evidence, component: Component) -> str | None:
        """A cause that a group names; or one of the asset's own parts, which is independent."""
        own = {event.name for event in self._study.events_of[component.name]}
        causes = [c.name for group in self._study.groups if own.intersection(group.members) for c in group.causes]
        is_own = any(place.asset == report.place.asset and place.elements for place in report.caused_by)
        for relation in () if report.conjecture else self._stated[report.source.id]:
            if report.status and relation.target.overlaps(Span("", *report.status)):
                words = set(name_words(relation.source.text))
                return next((c for c in causes if set(name_words(c)) <= words), INDEPENDENT if is_own else None)
        return None


def with_recorded_failures(study: Study, fleet: Fleet, records: Iterable[Extraction]) -> tuple[Study, list[str]]:
    """A failure lasts until the records close it. One with no date begins at the horizon."""
    if study.file.start is None:
        raise study.error('key "start"', "records have dates, and the study has no start.", "add start = 2025-01-01.")
    failures, changes, notes = _Failures(study, study.file.start, fleet, records), list(study.changes), []
    for component in study.file.components:
        tag = fleet.tag_for(component.asset or component.name)
        if tag is None or tag not in failures.evidence.statistics.by_asset:
            notes.append(f"No record is about {component.name}.")
            continue
        for began, ended, cause, id in _merged(failures.outages(component, tag)):
            if max(began, 0) < ended and began <= study.file.horizon_hours:
                out = TimelineChange(0, component.name, "failed", cause, place=f'record "{id}"')
                changes = with_outage(changes, max(began, 0), ended, out, component.state)
                notes.append(f"From record {id}: {component.name} fails at hour {max(began, 0):g}, cause {cause}.")
            elif 0 <= began == ended <= study.file.horizon_hours:
                notes.append(f"From record {id}: {component.name} failed and was restored at one time, so is left out.")
    return _with_history(study.with_changes(changes), fleet, failures.evidence, notes), notes


def _with_history(study: Study, fleet: Fleet, evidence: Collector, notes: list[str]) -> Study:
    """An event that is `observed = "history"` gets its asset's losses of function over all the time observed."""
    if all(event.observed != "history" for event in study.file.events):
        return study
    histories = {asset.tag: asset for asset in failure_history(evidence)[0].assets}
    tags = {component.name: fleet.tag_for(component.asset or component.name) for component in study.file.components}
    events = []
    for event in study.file.events:
        if event.observed == "history":
            asset = histories.get(tags.get(event.component or "") or "")
            if asset is None or not asset.observed_days or event.mode not in ("standby", "operation") or event.shape:
                cause = "a history gives only a constant rate, and only for an asset with dated records."
                raise study.error(f'event "{event.name}"', cause, "give its own number.")
            seen = Observed(failures=asset.stoppages, hours=24 * asset.observed_days)
            notes.append(
                f"{event.name} takes all {seen.failures} losses of function of {asset.tag} in {seen.hours:,.0f} "
                "calendar hours, whatever their mode."
            )
            event = event.model_copy(update={"observed": seen})
        events.append(event)
    return replace(study, file=study.file.model_copy(update={"events": tuple(events)}))


def _merged(outages: Iterable[_Downtime]) -> list[_Downtime]:
    """Overlapping failures are one outage, whose cause is unconfirmed unless they agree."""
    merged: list[_Downtime] = []
    for began, ended, cause, id in sorted(outages):
        if merged and began <= merged[-1][1]:
            began, earlier_end, earlier_cause, id = merged.pop()
            ended, cause = max(ended, earlier_end), cause if cause == earlier_cause else UNCONFIRMED
        merged.append((began, ended, cause, id))
    return merged
