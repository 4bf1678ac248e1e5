"""An asset's open faults, indexed so that a proof looks only at those that it may clear."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from datetime import datetime

from erkb.diagnosis.evidence import Evidence, Place
from erkb.diagnosis.policy import StatePolicy

Label = tuple[Hashable, ...]


@dataclass(slots=True, eq=False)
class Fault:
    """One condition at one place, from its first report. `current` is the report that sets its state."""

    opened: datetime
    reported: datetime
    current: Evidence
    evidence: list[Evidence]
    closed: datetime | None = None
    closed_by: Evidence | None = None
    labels: set[Label] = field(default_factory=set)
    is_confirmed: bool = False  # something other than a cancelled order reports it

    @property
    def place(self) -> Place:
        return self.current.place


class OpenFaults:
    def __init__(self, policy: StatePolicy) -> None:
        self._policy = policy
        self._by_key: dict[tuple[Place, str], Fault] = {}
        self._by_label: dict[Label, dict[Fault, None]] = {}

    def __iter__(self) -> Iterator[Fault]:
        return iter(self._by_key.values())

    def get(self, report: Evidence) -> Fault | None:
        return self._by_key.get((report.place, report.condition))

    def labelled(self, *label: Hashable) -> list[Fault]:
        return list(self._by_label.get(label, ()))

    def count(self, *label: Hashable) -> int:
        return len(self._by_label.get(label, ()))

    def put(self, fault: Fault, report: Evidence | None = None) -> None:
        """Add a fault, or index it under what one more report says of it."""
        self._by_key[fault.place, fault.current.condition] = fault
        if report:
            fault.labels.update(self._labels(report))
        for label in self._labels(report) if report else fault.labels:
            self._by_label.setdefault(label, {})[fault] = None

    def unlabel(self, fault: Fault, *label: Hashable) -> None:
        fault.labels.discard(label)
        self._by_label.get(label, {}).pop(fault, None)

    def remove(self, fault: Fault) -> None:
        del self._by_key[fault.place, fault.current.condition]
        for label in fault.labels:
            del self._by_label[label][fault]
            if not self._by_label[label]:
                del self._by_label[label]
        fault.labels = set()

    def _labels(self, report: Evidence) -> Iterator[Label]:
        place, source, family = report.place, report.source, self._policy.family(report.condition)
        is_local = is_of_the_part(report, self._policy)
        yield from (("element", id) for id in place.elements)
        if place.said:
            yield "head", place.said[-1]
            modifiers = modifiers_of(place, self._policy)
            yield from (("head", place.said[-1], word) for word in modifiers or [None])
            yield from (("within", word) for word in (*place.said[:-1], *report.within))
        yield "condition", family
        yield "condition", family, place.is_whole
        yield "report", source
        yield "report", source, family
        yield "report", source, "own" if is_local and not report.explains else "effect"
        yield ("local",) if is_local else ("kind", report.kind, place.is_whole)
        if report.is_incidental:
            yield "report", source, "incidental"
        yield "state", report.state
        for cause in report.caused_by:
            yield from (("cause", name) for name in (*cause.elements, *cause.said[-1:]))


def is_of_the_part(report: Evidence, policy: StatePolicy) -> bool:
    """Damage to a part, or a leak from it, needs that part's own repair. Other faults may go with their cause."""
    needs_repair = report.kind == "damage" or policy.family(report.condition) in policy.local_symptoms
    return needs_repair and not report.place.is_whole


def modifiers_of(place: Place, policy: StatePolicy) -> frozenset[str]:
    """The words that tell this part from others with its head noun, positions aside."""
    return frozenset(place.said[:-1]).difference(policy.vague_modifiers, *policy.opposites)
