"""One asset's evidence, with its ledger kept at a recent point so that a new record replays only what follows."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from heapq import nlargest
from operator import attrgetter

from erkb.assessment.anatomy import AssetAnatomy
from erkb.assessment.visits import Visit
from erkb.diagnosis.evidence import UNDATED, Entry
from erkb.diagnosis.ledger import Ledger
from erkb.diagnosis.policy import Policy

_REPLAYED = 8  # the latest visits, among which a new record may fall at no extra cost
_APPENDS_BEFORE_RENEWAL = 32
_MEANING = attrgetter(
    "effect", "place", "condition", "kind", "state", "margin", "conjecture", "caused_by", "not_caused_by"
)


@dataclass(frozen=True)
class Trial:
    """A record that is not stored. It stands in for any stored one with its id."""

    id: str
    visit: Visit | None = None
    time: datetime | None = None


@dataclass
class _Checkpoint:
    time: datetime
    later: dict[str, Visit]  # those that may have an entry from `time` on
    ledgers: dict[str | None, Ledger] = field(default_factory=dict)  # by function
    appended: int = 0


class AssetLog:
    """`other_entries` are from sensors and engineers. Call `forget` when they or the lapse change."""

    def __init__(self, anatomy: AssetAnatomy, policy: Policy) -> None:
        self._anatomy, self._policy = anatomy, policy
        self._visits: dict[str, Visit] = {}
        self._times: dict[str, datetime] = {}
        self._latest = datetime.min
        self._checkpoint: _Checkpoint | None = None

    def put(self, id: str, visit: Visit | None, time: datetime | None) -> None:
        if time:
            self._times[id], self._latest = time, max(time, self._latest)
        if visit:
            self._visits[id] = visit
            if (point := self._checkpoint) and visit.time >= point.time and point.appended < _APPENDS_BEFORE_RENEWAL:
                point.later[id] = visit
                point.appended += 1
            else:
                self.forget()

    def remove(self, id: str) -> None:
        self._visits.pop(id, None)
        if self._times.pop(id, None) == self._latest:
            self._latest = max(self._times.values(), default=datetime.min)
        self.forget()

    def forget(self) -> None:
        self._checkpoint = None

    def ledger(
        self, function: str | None, other_entries: Sequence[Entry], lapse: timedelta | None, trial: Trial | None
    ) -> Ledger:
        """A ledger of the caller's own, in which only `function`'s faults count if one is named."""
        trial = trial or Trial("")
        latest = max(self._latest, trial.time or datetime.min)
        counts: Callable = self._anatomy.bears_on(function) if function else attrgetter("counts")

        def entries(visits: Iterable[Visit]) -> list[Entry]:
            return [*(entry for visit in visits for entry in visit.entries(UNDATED, latest, lapse)), *other_entries]

        def with_trial(visits: dict[str, Visit]) -> list[Visit]:
            return [visit for visit in (visits | {trial.id: trial.visit}).values() if visit]

        point = self._checkpoint = self._checkpoint or self._new_checkpoint(lapse)
        replaced = self._visits.get(trial.id)
        is_early = any(visit and visit.time < point.time for visit in (trial.visit, replaced))
        if is_early or (replaced and replaced.time == UNDATED):
            return Ledger.of(entries(with_trial(self._visits)), self._anatomy, self._policy, counts)
        if function not in point.ledgers:
            settled = (entry for entry in entries(self._visits.values()) if entry.time < point.time)
            point.ledgers[function] = Ledger.of(settled, self._anatomy, self._policy, counts).abridged()
        ledger = point.ledgers[function].copy()
        ledger.extend(entry for entry in entries(with_trial(point.later)) if entry.time >= point.time)
        return ledger

    def _new_checkpoint(self, lapse: timedelta | None) -> _Checkpoint:
        times = nlargest(_REPLAYED, (visit.time for visit in self._visits.values() if visit.time != UNDATED))
        time = min(times[-1], self._latest) if len(times) == _REPLAYED else datetime.min

        def reaches(visit: Visit) -> bool:
            return visit.done_at >= time or (lapse is not None and visit.may_be_done and time - visit.time <= lapse)

        dated = {id: visit for id, visit in self._visits.items() if visit.time != UNDATED and reaches(visit)}
        return _Checkpoint(time, dated | _distinct_undated(self._visits))


def _distinct_undated(visits: dict[str, Visit]) -> dict[str, Visit]:
    """Undated visits never settle into the past. Of those that say the same, the first and last replayed will do."""
    alike: dict[object, list[tuple[str, str]]] = {}
    for id, visit in visits.items():
        if visit.time == UNDATED and (evidence := (*visit.found, *visit.after)):
            alike.setdefault((len(visit.found), *map(_MEANING, evidence)), []).append((evidence[0].source.text, id))
    return {id: visits[id] for same in alike.values() for _, id in (min(same), max(same))}
