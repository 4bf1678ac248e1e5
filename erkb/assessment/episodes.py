"""Grouping faults into episodes, and explaining each: its precursor, its candidate causes, and what is at risk."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from functools import partial

import networkx as nx

from erkb.assessment.plantgraph import Node, PlantGraph
from erkb.assessment.result import Cause, Episode, Symptom
from erkb.assessment.site import Site
from erkb.assessment.standing import cite_fault, known_time
from erkb.diagnosis.causes import Candidate, Clue, candidate_causes, leaders
from erkb.diagnosis.evidence import UNDATED, Evidence, Place
from erkb.diagnosis.ledger import Fault, Ledger
from erkb.diagnosis.precursors import Anomaly, causal_order, downstream, precursors

_CLOSED_FAULTS = 30  # per asset: the latest ones, which may explain those still open
_CAUSES_SHOWN = 8


@dataclass(frozen=True)
class Suspicion:
    """The leading candidate for an open anomaly, when it has no finding of its own."""

    place: Place
    fault: Fault


class Diagnoser:
    def __init__(self, site: Site, ledgers: Mapping[str, Ledger]) -> None:
        self._site, self._ledgers, self._graph = site, ledgers, PlantGraph(site)
        self.suspicions: list[Suspicion] = []

    def episodes(self) -> list[Episode]:
        """Open episodes first, then the latest. A lone fault with nothing to explain it is not an episode."""
        faults = {self._anomaly(fault): fault for ledger in self._ledgers.values() for fault in _recent(ledger)}
        order = self._order(faults)
        position = {anomaly: n for n, anomaly in enumerate(faults)}
        found = []
        for members in nx.weakly_connected_components(order):
            ordered = sorted(members, key=lambda anomaly: (faults[anomaly].opened, position[anomaly]))
            episode = self._explain({anomaly: faults[anomaly] for anomaly in ordered}, order.subgraph(members).copy())
            places = {(symptom.asset, symptom.element) for symptom in episode.anomalies}
            if len(places) > 1 or (episode.open and any(cause.path[1:] for cause in episode.causes)):
                found.append(episode)
        return sorted(found, key=lambda episode: (episode.open, episode.start or UNDATED), reverse=True)

    def _anomaly(self, fault: Fault) -> Anomaly:
        # Damage is found some time after it begins, so its date says nothing of what came first.
        onset = None if fault.current.kind == "damage" else known_time(fault.opened)
        return Anomaly(self._graph.nodes_of(fault.place), onset)

    def _order(self, faults: dict[Anomaly, Fault]) -> nx.DiGraph:
        order = causal_order(self._graph, list(faults))
        window = timedelta(days=self._site.policy.episode_days)
        order.remove_edges_from([(a, b) for a, b in order.edges if not _near(faults[a], faults[b], window)])
        by_place: dict[Place, list[Anomaly]] = {}
        for anomaly, fault in faults.items():
            by_place.setdefault(fault.place, []).append(anomaly)
        for effect, fault in faults.items():
            for place in dict.fromkeys(place for report in fault.evidence for place in report.caused_by):
                for cause in by_place.get(place, ()):
                    if cause is not effect and _near(faults[cause], fault, window) and place != fault.place:
                        order.remove_edges_from([(effect, cause)])  # the record's word beats the model's
                        order.add_edge(cause, effect)
        return order

    def _explain(self, faults: dict[Anomaly, Fault], order: nx.DiGraph) -> Episode:
        first = set(precursors(order))
        origins = [fault for anomaly, fault in faults.items() if anomaly in first]
        nodes = frozenset(node for anomaly in first for node in anomaly.nodes)
        clues = partial(self._clues, list(faults.values()))
        candidates = candidate_causes(self._graph, nodes, clues, self._site.policy.ranking)
        open_faults = [fault for fault in faults.values() if fault.closed is None]
        self._note_suspicion(candidates, origins, list(faults.values()))
        reached = downstream(self._graph, frozenset(n for f in open_faults for n in self._graph.nodes_of(f.place)))
        assets = tuple(dict.fromkeys(fault.place.asset for fault in faults.values()))
        return Episode(
            start=known_time(min(fault.opened for fault in faults.values())),
            open=bool(open_faults),
            assets=assets,
            anomalies=tuple(self._symptom(fault, anomaly in first) for anomaly, fault in faults.items()),
            causes=tuple(map(self._cause, candidates[:_CAUSES_SHOWN])),
            more_causes=len(candidates[_CAUSES_SHOWN:]),
            at_risk=tuple(f"{node[0]} {self._graph.name(node)}" for node in reached if self._graph.is_function(node)),
        )

    def _clues(self, faults: Sequence[Fault], node: Node) -> list[Clue] | None:
        ranking, thing = self._site.policy.ranking, self._graph.thing(node)
        model = self._site.anatomy(node[0]).asset.model
        if model is None or thing is None or thing.kind != "object" or thing.id in model.attributes:
            return None
        clues = [Clue(ranking.assembly, "")] if set(model.structure[thing.id]) - model.attributes else []
        clues += {clue.factor: clue for clue in self._recorded_clues(faults, node)}.values()  # each kind counts once
        return clues

    def _recorded_clues(self, faults: Sequence[Fault], node: Node) -> Iterator[Clue]:
        ranking, nodes_of = self._site.policy.ranking, self._graph.nodes_of
        for fault in faults:
            if node in nodes_of(fault.place):
                yield Clue(ranking.own_finding, f"{fault.current.condition} reported", fault.current.source.id)
            for report in fault.evidence:
                if any(node in nodes_of(place) for place in report.caused_by):
                    yield Clue(ranking.stated_cause, "named as the cause", report.source.id)
                if any(node in nodes_of(place) for place in report.not_caused_by):
                    yield Clue(ranking.denied_cause, "ruled out", report.source.id)
        start = min(fault.opened for fault in faults)
        ledger = self._ledgers.get(node[0])
        for place, (time, news) in ledger.good_news.items() if ledger else ():
            if news.effect == "health" and time >= start and nodes_of(place) == {node}:
                yield Clue(ranking.found_healthy, "found in order", news.source.id)

    def _note_suspicion(self, candidates: list[Candidate], origins: list[Fault], faults: list[Fault]) -> None:
        """Only a clear leader is suspected: picking one of several equals would look surer than it is."""
        best, still_open = leaders(candidates), [fault for fault in origins if fault.closed is None]
        if len(best) == 1 and still_open:
            tag, id = best[0].node
            if not any((tag, id) in self._graph.nodes_of(fault.place) for fault in faults):
                self.suspicions.append(Suspicion(self._site.anatomy(tag).place_of(frozenset({id})), still_open[0]))

    def _symptom(self, fault: Fault, is_precursor: bool) -> Symptom:
        return Symptom(
            asset=fault.place.asset,
            element=fault.place.name,
            condition=fault.current.condition,
            onset=known_time(fault.opened),
            open=fault.closed is None,
            precursor=is_precursor,
            evidence=cite_fault(fault, self._site.anatomy(fault.place.asset))[:1],
        )

    def _cause(self, candidate: Candidate) -> Cause:
        told = [
            (clue.factor, f"{clue.reason} ({clue.record})" if clue.record else clue.reason) for clue in candidate.clues
        ]
        return Cause(
            asset=candidate.node[0],
            element=self._graph.name(candidate.node),
            score=candidate.score,
            path=tuple(map(self._graph.name, candidate.path)),
            evidence_for=tuple(reason for factor, reason in told if reason and factor > 1),
            evidence_against=tuple(reason for factor, reason in told if reason and factor < 1),
        )


def suspect_evidence(suspicion: Suspicion, margin: float) -> Evidence:
    """The anomaly's own words, standing as the evidence against the suspect."""
    report = suspicion.fault.current
    condition = f"leading candidate cause of {report.place.name} {report.condition}"
    suspect = replace(report, place=suspicion.place, condition=condition, rule="state.leading_candidate")
    return replace(suspect, state="suspect", margin=margin, conjecture=True, caused_by=())


def _recent(ledger: Ledger) -> list[Fault]:
    closed = [fault for fault in ledger.faults if fault.closed is not None]
    return [*closed[-_CLOSED_FAULTS:], *ledger.open_faults]


def _near(a: Fault, b: Fault, window: timedelta) -> bool:
    """Whether the two were reported within the window of each other. An undated fault is near any open one."""
    if UNDATED in (a.reported, b.reported):
        return a.closed is None and b.closed is None
    return max(a.opened - b.reported, b.opened - a.reported) <= window
