"""An engineer's judgements, and how they change the evidence."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Literal

from erkb.assessment.site import Site
from erkb.assessment.visits import Visit, visits_of
from erkb.core.extraction import Extraction, Finding, Span
from erkb.diagnosis.evidence import UNDATED, Entry, Evidence, Source

SetState = Literal["healthy", "suspect", "degraded", "failed"]
_MOMENT = timedelta(microseconds=1)


@dataclass(frozen=True, kw_only=True)
class Correction:
    """A rejected finding is named by its words, so that it is still found after the record is read again.

    A state `takes_effect` after all that was known when it was set. `arrived` is the store's revision then.
    """

    number: int = 0
    kind: Literal["reject_finding", "set_state", "reviewed"]
    reason: str
    author: str | None = None
    made: datetime
    record: str | None = None
    status: Span | None = None
    subject: str | None = None
    asset: str | None = None
    state: SetState | None = None
    takes_effect: datetime | None = None
    withdrawn: bool = False
    arrived: int = 0

    def rejects(self, record: Extraction) -> list[Finding]:
        if (status := self.status) is None:
            return []
        same_subject = [f for f in record.findings if (f.subject and f.subject.text) == self.subject]
        if record.text[status.start : status.end] != status.text:  # an edit has moved the words
            return [finding for finding in same_subject if finding.status.text == status.text]
        there = [finding for finding in record.findings if finding.status.overlaps(status)]
        return [finding for finding in there if finding in same_subject] or there


class Corrections:
    """Those in force."""

    def __init__(self, corrections: Iterable[Correction] = ()) -> None:
        self.by_record: dict[str, list[Correction]] = {}
        self.by_asset: dict[str, list[Correction]] = {}
        for item in corrections:
            if not item.withdrawn:
                among, name = (self.by_asset, item.asset) if item.asset else (self.by_record, item.record)
                among.setdefault(name or "", []).append(item)

    def rejected(self, record: Extraction) -> list[Finding]:
        return [finding for item in self.by_record.get(record.id, ()) for finding in item.rejects(record)]

    def applied(self, record: Extraction) -> Extraction:
        rejected = self.rejected(record)
        return replace(record, findings=tuple(f for f in record.findings if f not in rejected)) if rejected else record

    def visits(self, record: Extraction, site: Site, arrived: float) -> dict[str, Visit]:
        """Where its date cannot tell, a record's arrival says whether it comes before a set state or after."""
        visits = visits_of(record, site)
        for tag in visits.keys() & self.by_asset.keys():
            for item in self.by_asset[tag]:
                visit, when = visits[tag], _moment_of(item)
                if arrived < item.arrived and visit.time == UNDATED:
                    visits[tag] = replace(visit, time=when - _MOMENT, done_at=when - _MOMENT)
                elif arrived > item.arrived and visit.time.date() == when.date() and visit.time <= when:
                    visits[tag] = replace(visit, time=when + _MOMENT, done_at=max(visit.done_at, when + _MOMENT))
        return visits

    def entries(self, tag: str, site: Site) -> Iterator[Entry]:
        """A set state closes every open fault, and then opens its own unless it is healthy."""
        for item in self.by_asset.get(tag, ()):
            state = item.state or "healthy"
            text = f"Set to {state}{f' by {item.author}' if item.author else ''}: {item.reason}"
            clearing = Evidence(
                source=Source(f"correction {item.number}", text, item.made),
                effect="replacement",
                place=site.anatomy(tag).itself,
                condition="state set by an engineer",
                kind="damage",
                state="healthy",
                margin=site.policy.margin("healthy"),
                rule="state.set",
                status=(text.index(state), text.index(state) + len(state)),
            )
            fault = replace(clearing, effect="fault", state=state, margin=site.policy.margin(state))
            yield Entry(_moment_of(item), (clearing,) if state == "healthy" else (clearing, fault))


def _moment_of(item: Correction) -> datetime:
    """Each has a moment of its own, with room round it, since several may be set on the same evidence."""
    return (item.takes_effect or item.made) + 3 * item.number * _MOMENT
