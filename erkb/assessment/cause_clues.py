"""The evidence for and against each candidate cause of one episode."""

from collections.abc import Iterator, Mapping, Sequence

from erkb.core.names import name_words
from erkb.diagnosis.causes import Clue
from erkb.plant.causal_graph import PlantGraph
from erkb.plant.fleet import Fleet
from erkb.plant.mechanisms import Mechanisms
from erkb.plant.register import Node
from erkb.states.ledger import Ledger
from erkb.states.open_faults import Fault


class Clues:
    """Call it with a node for that node's clues, or None if it cannot be a cause. Each kind of clue counts once."""

    def __init__(
        self,
        fleet: Fleet,
        graph: PlantGraph,
        ledgers: Mapping[str, Ledger],
        faults: Sequence[Fault],
        origins: Sequence[Fault],
    ) -> None:
        self._fleet, self._graph, self._ledgers = fleet, graph, ledgers
        self._start = min(fault.opened for fault in faults)
        self._symptoms = {fault.current.condition for fault in origins}
        self._symptoms |= {word for fault in origins for word in name_words(fault.place.name)[-1:]}
        self._recorded: dict[Node, dict[str, Clue]] = {}
        for fault in faults:
            for kind, node, clue in self._from_reports(fault):
                self._recorded.setdefault(node, {}).setdefault(kind, clue)

    def __call__(self, node: Node) -> list[Clue] | None:
        if not self._graph.is_cause(node):
            return None
        ranking = self._fleet.policy.ranking
        clues = [*self._recorded.get(node, {}).values(), *self._found_in_order(node)]
        if self._has_parts(node):
            clues.append(Clue(ranking.assembly, ""))
        elif (known := self.mechanisms(node)) and known.symptoms & self._symptoms:
            clues.append(Clue(ranking.typical_symptom, "a typical symptom of this part"))
        return clues

    def mechanisms(self, node: Node) -> Mechanisms | None:
        model = self._graph.model_of(node)
        names = self._fleet.index(model).names_of(node[1]) if model else [name_words(self._graph.name(node))]
        return self._fleet.mechanisms.of(names)

    def _has_parts(self, node: Node) -> bool:
        model = self._graph.model_of(node)
        return model is not None and model.has_parts(node[1])

    def _from_reports(self, fault: Fault) -> Iterator[tuple[str, Node, Clue]]:
        ranking, nodes_of, current = self._fleet.policy.ranking, self._graph.nodes_of, fault.current
        for node in nodes_of(fault.place):
            if current.kind == "damage" or not self._has_parts(node):  # an assembly's symptom points to its parts
                yield "own", node, Clue(ranking.own_finding, f"{current.condition} reported", current.source.id)
        for report in fault.evidence:
            for node in (node for place in report.caused_by for node in nodes_of(place)):
                yield "stated", node, Clue(ranking.stated_cause, "named as the cause", report.source.id)
            for node in (node for place in report.not_caused_by for node in nodes_of(place)):
                yield "denied", node, Clue(ranking.denied_cause, "ruled out", report.source.id)

    def _found_in_order(self, node: Node) -> list[Clue]:
        ledger = self._ledgers.get(node[0])
        if ledger is None or not ledger.good_news or not self._graph.model_of(node):
            return []
        time, news = ledger.good_news.get(self._fleet.parts_of(node[0]).place_of(frozenset({node[1]})), (None, None))
        if time is None or news is None or news.effect != "health" or time < self._start:
            return []
        return [Clue(self._fleet.policy.ranking.found_healthy, "found in order", news.source.id)]
