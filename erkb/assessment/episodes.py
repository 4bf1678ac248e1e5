"""Grouping faults into episodes, and explaining each: its precursor, its candidate causes, and what is at risk."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

import networkx as nx

from erkb.assessment.asset_state import cite_fault, known_time
from erkb.assessment.cause_clues import Clues
from erkb.assessment.result import Cause, Episode, Symptom
from erkb.diagnosis.causes import Candidate, candidate_causes, leaders, shares
from erkb.diagnosis.evidence import UNDATED, Evidence, Place
from erkb.diagnosis.precursors import Anomaly, causal_order, downstream, precursors
from erkb.plant.causal_graph import PlantGraph
from erkb.plant.fleet import Fleet
from erkb.plant.register import Node
from erkb.states.ledger import Ledger
from erkb.states.open_faults import Fault

_CAUSES_KEPT = 12
_FUNCTIONS_KEPT = 50


@dataclass(frozen=True)
class Suspicion:
    """The leading candidate for an open anomaly, when it has no finding of its own."""

    place: Place
    fault: Fault


class Diagnoser:
    def __init__(self, fleet: Fleet, ledgers: Mapping[str, Ledger]) -> None:
        self._fleet, self._ledgers, self.graph = fleet, ledgers, PlantGraph(fleet)
        self._limit = fleet.policy.longest_path
        self.suspicions: list[Suspicion] = []

    def episodes(self, only_open: bool = False) -> list[Episode]:
        """Open episodes first, then the latest. A lone fault with nothing to explain it is not an episode."""
        window = timedelta(days=self._fleet.policy.episode_days)
        recent = [fault for ledger in self._ledgers.values() for fault in ledger.recent_faults]
        faults = self._anomalies(recent)  # all of them, as this gives the graph the parts that no model has
        if only_open:
            kept = _near_open_ones(recent, window)
            faults = {anomaly: fault for anomaly, fault in faults.items() if fault in kept}
        order = self._order(faults, window)
        position = {anomaly: n for n, anomaly in enumerate(faults)}
        found = []
        for members in nx.weakly_connected_components(order):
            is_open = not all(faults[anomaly].closed for anomaly in members)
            is_lone = len({(faults[anomaly].place.asset, faults[anomaly].place.name) for anomaly in members}) == 1
            if (only_open and not is_open) or (is_lone and not (is_open and any(map(self._may_have_cause, members)))):
                continue
            ordered = sorted(members, key=lambda anomaly: (faults[anomaly].opened, position[anomaly]))
            own_order = nx.DiGraph(order.out_edges(ordered))
            own_order.add_nodes_from(ordered)
            episode = self._explain({anomaly: faults[anomaly] for anomaly in ordered}, own_order, _CAUSES_KEPT)
            if not is_lone or any(len(cause.path) > 1 for cause in episode.causes):
                found.append(episode)
        return latest_first(found)

    def _may_have_cause(self, anomaly: Anomaly) -> bool:
        return any(self.graph.model_of(node) or any(self.graph.predecessors(node)) for node in anomaly.nodes)

    def as_one_episode(self, faults: Sequence[Fault]) -> Episode:
        """Explain faults that are known to belong together, with every candidate cause."""
        anomalies = self._anomalies(faults)
        return self._explain(anomalies, self._order(anomalies, None), None)

    def _anomalies(self, faults: Sequence[Fault]) -> dict[Anomaly, Fault]:
        def anomaly(fault: Fault) -> Anomaly:
            # Damage is found some time after it begins, so its date says nothing of what came first.
            onset = None if fault.current.kind == "damage" else known_time(fault.opened)
            return Anomaly(self.graph.anomaly_nodes(fault.place, fault.current.condition), onset)

        return {anomaly(fault): fault for fault in faults}

    def _order(self, faults: dict[Anomaly, Fault], window: timedelta | None) -> nx.DiGraph:
        def together(a: Anomaly, b: Anomaly) -> bool:
            return window is None or _near(faults[a], faults[b], window)

        order = causal_order(self.graph, list(faults), self._limit, together)
        by_place: dict[Place, list[Anomaly]] = {}
        for anomaly, fault in faults.items():
            by_place.setdefault(fault.place, []).append(anomaly)
        for effect, fault in faults.items():
            for place in dict.fromkeys(place for report in fault.evidence for place in report.caused_by):
                for cause in by_place.get(place, ()):
                    if place != fault.place and together(cause, effect):
                        order.remove_edges_from([(effect, cause)])  # the record's word beats the model's
                        order.add_edge(cause, effect)
        return order

    def _explain(self, faults: dict[Anomaly, Fault], order: nx.DiGraph, most: int | None) -> Episode:
        first = set(precursors(order))
        origins = {anomaly: fault for anomaly, fault in faults.items() if anomaly in first}
        clues = Clues(self._fleet, self.graph, self._ledgers, list(faults.values()), list(origins.values()))
        starts = list(dict.fromkeys(anomaly.nodes for anomaly in origins))
        candidates = candidate_causes(self.graph, starts, clues, self._fleet.policy.ranking, self._limit)
        self._note_suspicion(candidates, list(origins.values()), list(faults.values()))
        still_open = frozenset(node for anomaly, fault in faults.items() if not fault.closed for node in anomaly.nodes)
        at_risk = [node for node in downstream(self.graph, still_open, self._limit) if self.graph.is_function(node)]
        kept = list(zip(candidates, shares(candidates), strict=True))[:most]
        return Episode(
            start=known_time(min(fault.opened for fault in faults.values())),
            open=bool(still_open),
            assets=tuple(dict.fromkeys(fault.place.asset for fault in faults.values())),
            anomalies=tuple(self._symptom(fault, anomaly in first) for anomaly, fault in faults.items()),
            causes=tuple(self._cause(candidate, share, clues) for candidate, share in kept),
            more_causes=len(candidates) - len(kept),
            at_risk=tuple(
                self._steps(at_risk[:_FUNCTIONS_KEPT], None if self._fleet.plant or not at_risk else at_risk[0][0])
            ),
        )

    def _steps(self, nodes: Sequence[Node], home: str | None) -> list[str]:
        """The nodes' names, with the asset's tag before any that is not on the home asset."""
        named = ((node[0], self.graph.name(node)) for node in nodes)
        return [name if tag in (name, home) else f"{tag} {name}" for tag, name in named]

    def _note_suspicion(self, candidates: list[Candidate[Node]], origins: list[Fault], faults: list[Fault]) -> None:
        """Only a clear leader is suspected: picking one of several equals would look surer than it is."""
        # A state that an engineer set names no symptom, so it points to no part.
        still_open = [fault for fault in origins if fault.closed is None and fault.current.rule != "state.set"]
        best = leaders(candidates)
        if len(best) == 1 and still_open and self.graph.model_of(best[0].node):
            tag, id = best[0].node
            if not any((tag, id) in self.graph.nodes_of(fault.place) for fault in faults):
                self.suspicions.append(Suspicion(self._fleet.parts_of(tag).place_of(frozenset({id})), still_open[0]))

    def _symptom(self, fault: Fault, is_precursor: bool) -> Symptom:
        return Symptom(
            asset=fault.place.asset,
            element=fault.place.name,
            condition=fault.current.condition,
            onset=known_time(fault.opened),
            open=fault.closed is None,
            precursor=is_precursor,
            evidence=cite_fault(fault, self._fleet.parts_of(fault.place.asset))[:1],
        )

    def _cause(self, candidate: Candidate[Node], share: float, clues: Clues) -> Cause:
        told = [(c.factor, f"{c.reason} ({c.record})" if c.record else c.reason) for c in candidate.clues if c.reason]
        known = clues.mechanisms(candidate.node)
        return Cause(
            asset=candidate.node[0],
            element=self.graph.name(candidate.node),
            score=candidate.score,
            share=share,
            path=tuple(self._steps(candidate.path, candidate.node[0])),
            evidence_for=tuple(reason for factor, reason in told if factor > 1),
            evidence_against=tuple(reason for factor, reason in told if factor < 1),
            mechanisms=known.mechanisms if known else (),
            inspect_for=known.inspect_for if known else (),
        )


def latest_first(episodes: Iterable[Episode]) -> list[Episode]:
    """And the open ones before the rest."""
    return sorted(episodes, key=lambda episode: (episode.open, episode.start or UNDATED), reverse=True)


def suspect_evidence(suspicion: Suspicion, margin: float) -> Evidence:
    """The anomaly's own words, standing as the evidence against the suspect."""
    report = suspicion.fault.current
    condition = f"leading candidate cause of {report.place.name} {report.condition}"
    suspect = replace(report, place=suspicion.place, condition=condition, rule="state.leading_candidate")
    return replace(suspect, state="suspect", margin=margin, conjecture=True, caused_by=())


def _near_open_ones(faults: list[Fault], window: timedelta) -> set[Fault]:
    """The faults that a chain of others, each within the window of the next, could join to an open one."""
    if any(fault.closed is None and fault.reported == UNDATED for fault in faults):
        return set(faults)
    runs: list[list[Fault]] = []
    end = datetime.min
    for fault in sorted(faults, key=lambda fault: fault.opened):
        if not runs or fault.opened - end > window:
            runs.append([])
        runs[-1].append(fault)
        end = max(end, fault.reported)
    return {fault for run in runs if any(fault.closed is None for fault in run) for fault in run}


def _near(a: Fault, b: Fault, window: timedelta) -> bool:
    """Whether the two were reported within the window of each other. An undated fault is near any open one."""
    if UNDATED in (a.reported, b.reported):
        return a.closed is None and b.closed is None
    return max(a.opened - b.reported, b.opened - a.reported) <= window
