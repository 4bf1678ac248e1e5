from datetime import datetime

import networkx as nx

from erkb.diagnosis.precursors import Anomaly, causal_order, precursors

CHAIN = nx.DiGraph([("temperature", "motor"), ("motor", "vibration"), ("vibration", "flow")])


def analyse(graph, **days):
    names = {Anomaly(frozenset({name}), day and datetime(2025, 1, day)): name for name, day in days.items()}
    order = causal_order(graph, list(names))
    return [names[anomaly] for anomaly in precursors(order)], {(names[a], names[b]) for a, b in order.edges}


def test_the_source_of_the_causal_path_is_the_precursor():
    assert analyse(CHAIN, flow=None, vibration=None, temperature=None)[0] == ["temperature"]


def test_onset_times_overrule_the_graph():
    first, order = analyse(CHAIN, vibration=1, temperature=2, flow=3)
    assert first == ["vibration"]
    assert {("vibration", "temperature"), ("vibration", "flow")} <= order


def test_members_of_a_cycle_tie():
    assert analyse(nx.DiGraph(["ab", "ba", "bc"]), a=None, b=None, c=None)[0] == ["a", "b"]


def test_unconnected_anomalies_are_each_a_precursor():
    assert analyse(nx.DiGraph(["ac", "bc"]), a=1, b=2)[0] == ["a", "b"]


def test_no_anomalies():
    assert analyse(CHAIN) == ([], set())
