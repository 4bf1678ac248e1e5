"""One name for each component, however it is written, and the subsystem that it belongs to."""

from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass
from functools import lru_cache
from itertools import dropwhile, takewhile

from erkb.core.extraction import Extraction, Finding, Statement
from erkb.core.names import squashed
from erkb.core.rule_files import RuleFiles
from erkb.opm.model import Model
from erkb.plant.taxonomy_terms import ConditionGroup, Meaning, TermIndex, Terms

Machines = frozenset[str]
_LONGEST_ORDER = 300  # characters. In a longer record, the other words are about other things
_CACHED = 20_000


@dataclass(frozen=True, slots=True)
class Filed:
    """Where something is filed. Either is None if the words do not say."""

    subsystem: str | None
    component: str | None


class Taxonomy:
    """It remembers what kind of machine each asset's records show it to be, so use one for each set of records."""

    def __init__(self, files: RuleFiles) -> None:
        self._index = TermIndex(files)
        groups = reversed(files.entries("condition_groups", ConditionGroup))
        self._groups = {condition: group for group, _ in groups for condition in group.conditions}
        self._machines: dict[str, Machines] = {}
        self._key = lru_cache(_CACHED)(squashed)
        self._by_words = lru_cache(_CACHED)(self._file_words)
        self._by_model = lru_cache(_CACHED)(self._file_element)
        self._on_machine = lru_cache(_CACHED)(self._file_on_machine)

    def afresh(self) -> "Taxonomy":
        """One that remembers nothing yet, and shares this one's caches."""
        twin = copy(self)
        twin._machines = {}
        return twin

    @property
    def machines(self) -> tuple[tuple[str, Machines], ...]:
        """What it remembers, for another to `learn`."""
        return tuple(self._machines.items())

    def learn(self, machines: Iterable[tuple[str, Machines]]) -> None:
        for key, kinds in machines:
            self._machines[key] = kinds.union(self._machines.get(key, ()))

    def file(self, record: Extraction, item: Statement | None, model: Model | None) -> Filed:
        """Where a finding or an action belongs; with no `item`, where the record's words point."""
        if model and item and item.element and (filed := self._by_model(model, item.element)):
            return filed
        order = record.normalized if len(record.normalized) <= _LONGEST_ORDER else ""
        if item and item.component:
            is_alone = all(other.component in (None, item.component) for other in record.findings + record.actions)
            filed, machines = self._by_words(_thing(item), item.context, order, is_alone)
        else:
            filed, machines = self._by_words("", item.context if item else (), order, True)
        asset = (item and item.asset) or record.asset
        if asset and machines and order:
            self.learn([(self._key(asset), machines)])
        return self.settled(asset, filed)

    def settled(self, asset: str | None, filed: Filed) -> Filed:
        """Place a bare "hose" or "tip" by what the asset's records have shown it to be.

        `file` does this with the records so far. Repeated after the last, it gives the same result in any order.
        """
        if asset and filed.subsystem in self._index.general and (machines := self._machines.get(self._key(asset))):
            return self._on_machine(filed, machines)
        return filed

    def condition(self, name: str, finding: Finding | None = None) -> str:
        """The one name for conditions that a planner counts together: lost is missing.

        Given the `finding`, a loss of power or of pressure is told from a lost part.
        """
        group = self._groups.get(name)
        if group is None:
            return name
        if finding and group.of_parts_as:
            is_part = not (finding.parameter or finding.substance)
            if not is_part or group.of_parts_as.isdisjoint(finding.status.text.lower().split()):
                return name
        return group.name

    def _file_words(self, thing: str, context: tuple[str, ...], order: str, is_alone: bool) -> tuple[Filed, Machines]:
        """The whole order places the only thing that it is about. One of several goes first by its own words.

        Also returns the kinds of machine that the words show beyond doubt.
        """
        terms = self._index.terms
        everything = terms(order)
        name = _completed(terms(thing), everything)
        wholes = [_completed(found, everything) for found in map(terms, context) if found]
        own = sum(wholes, name)
        signs = [term for term in own + everything if term in self._index.machines]
        machines = frozenset(machine for sign in signs for machine in self._index.machines[sign])
        certain = frozenset(
            machine for sign in signs if sign not in self._index.hints for machine in self._index.machines[sign]
        )
        said = own + everything if is_alone else own
        place = self._place(said, machines)
        if place is None and not is_alone:
            said = own + everything
            place = self._place(said, machines)
        subsystem = place.subsystem if place else None
        name, *wholes = [name, *wholes] if name else wholes or [self._first_name(everything)]
        return Filed(subsystem, self._component(name, wholes, subsystem, said, machines)), certain

    def _file_on_machine(self, filed: Filed, machines: Machines) -> Filed:
        name = self._index.terms(filed.component or "")
        place = self._place(name + self._index.terms(filed.subsystem or ""), machines)
        if place is None or place.machine is None:
            return filed
        return Filed(place.subsystem, self._component(name, [], place.subsystem, name, machines))

    def _place(self, terms: Terms, machines: Machines) -> Meaning | None:
        best = None
        for term in terms:
            for meaning in self._index.meanings.get(term, ()):
                if meaning.subsystem and (best is None or meaning.rank < best.rank) and meaning.holds(terms, machines):
                    best = meaning
        return best

    def _first_name(self, terms: Terms) -> Terms:
        """The first run of words for equipment, in a text that has not been parsed."""
        nouns = self._index.nouns
        return tuple(takewhile(nouns.__contains__, dropwhile(lambda term: term not in nouns, terms)))

    def _component(
        self, name: Terms, wholes: list[Terms], subsystem: str | None, said: Terms, machines: Machines
    ) -> str | None:
        """A listed part goes by its listed name. Any other is its last word, after what it is nearest to or on."""

        def listed(term: str) -> str | None:
            for meaning in self._index.meanings.get(term, ()):
                is_conditional = meaning.machine or meaning.together_with
                if meaning.part and (
                    not is_conditional or (meaning.subsystem in (None, subsystem) and meaning.holds(said, machines))
                ):
                    return meaning.part
            return None

        words = [term for term in name if term[0].isalnum()]
        if not words:
            return None
        if len(words) > 1 and words[-1] in self._index.wholes and words[-2] in self._index.nouns:
            words[-2:] = words[-1], words[-2]  # "hose boom" is shorthand for the hose on the boom
        head = words[-1]
        if part := listed(head):
            return part
        owners = words[-2:-1] or [whole[-1] for whole in wholes[:1] if whole[-1] in self._index.nouns]
        if not owners or " " in head:
            return head
        owner = listed(owners[0]) or owners[0]
        if owner.startswith(owners[0]):  # "grease block", not "grease system block"
            owner = owners[0]
        return owner if owner.split()[-1] == head else listed(f"{owner} {head}") or f"{owner} {head}"

    def _file_element(self, model: Model, element: str) -> Filed | None:
        """None for what is no part of the equipment, such as a function or the fluid's flow."""
        ids = model.named(element)
        if not ids:
            return None
        chain = [ids[0]]
        while whole := next((id for id in model.structure.predecessors(chain[-1]) if id not in chain), None):
            chain.append(whole)
        parts = [id for id in chain if model.is_form(id)]
        if not parts or (parts[0] != chain[0] and model.things[parts[-1]].environmental):
            return None
        component = model.label(parts[0]).lower()
        if len(parts) > 1:
            return Filed(_title(model.things[parts[-2]].name), component)
        if model.has_parts(parts[0]):  # the whole asset
            return Filed(None, None)
        return Filed(self._by_words(component, (), "", True)[0].subsystem, component)


def _completed(name: Terms, order: Terms) -> Terms:
    """The parser may stop short of a noun that only the taxonomy knows: "bucket" for "bucket elevator"."""
    if not name or name[-1] in order:
        return name
    return (*name[:-1], next((term for term in order if term.startswith(f"{name[-1]} ")), name[-1]))


def _title(name: str) -> str:
    """In the style of the shipped subsystems, so that a model's "Cooling system" is counted with theirs."""
    return " ".join(word if word in ("and", "of") else word[0].upper() + word[1:] for word in name.split())


def _thing(item: Statement) -> str:
    """A reading is filed under what it is read from: "engine oil pressure" under the engine oil."""
    name = item.component or ""
    return name.removesuffix(item.parameter) if isinstance(item, Finding) and item.parameter else name
