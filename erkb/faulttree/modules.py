"""Splitting a tree into independent modules, each of which gets a decision diagram of its own."""

from collections import Counter
from dataclasses import replace

from erkb.faulttree.tree import FaultTree, Gate, depth_first

Gates = dict[str, Gate]


def simplified(tree: FaultTree) -> Gates:
    """The same logic with like gates merged, and each gate's private events gathered under one new gate."""
    uses = Counter(name for gate in tree.bottom_up for name in set(tree.gates[gate].inputs))
    gates: Gates = {}
    for name in tree.bottom_up:
        gate = tree.gates[name]
        if gate.operator in ("and", "or"):
            inputs: list[str] = []
            for child in dict.fromkeys(gate.inputs):
                merges = child in gates and uses[child] == 1 and gates[child].operator == gate.operator
                inputs += gates.pop(child).inputs if merges else [child]
            gate = replace(gate, inputs=tuple(dict.fromkeys(inputs)))
        gates[name] = gate
    return _gather_twins(gates)


def _gather_twins(gates: Gates) -> Gates:
    """Events that feed exactly the same gates, all of one kind, act as a single event."""
    parents: dict[str, list[str]] = {}
    for name, gate in gates.items():
        for child in gate.inputs:
            if child not in gates:
                parents.setdefault(child, []).append(name)
    twins: dict[tuple[str, ...], list[str]] = {}
    for event, names in parents.items():
        twins.setdefault(tuple(names), []).append(event)
    for number, (shared, events) in enumerate(twins.items()):
        operators = {gates[name].operator for name in shared}
        if len(events) > 1 and operators in ({"and"}, {"or"}):
            group, members = f"#twins{number}", set(events)
            gates[group] = Gate(operators.pop(), tuple(events))
            for name in shared:
                rest = tuple(child for child in gates[name].inputs if child not in members)
                gates[name] = replace(gates[name], inputs=(*rest, group))
    return gates


def modules_of(gates: Gates, top: str) -> list[str]:
    """The gates whose inputs appear nowhere else, inner ones first (Dutuit and Rauzy's visit dates)."""
    first: dict[str, int] = {}
    last: dict[str, int] = {}
    finished: dict[str, int] = {}
    stack: list[tuple[str, bool]] = [(top, False)]
    clock = 0
    while stack:
        name, leaving = stack.pop()
        last[name] = clock = clock + 1
        if leaving:
            finished[name] = clock
        elif name not in first:
            first[name] = clock
            if name in gates:
                stack += [(name, True), *((child, False) for child in gates[name].inputs)]

    found = []
    earliest, latest = dict(first), dict(last)
    for name in depth_first(gates, top):
        if name in gates and (inputs := gates[name].inputs):
            low, high = min(earliest[child] for child in inputs), max(latest[child] for child in inputs)
            if first[name] < low and high < finished[name]:
                found.append(name)
            earliest[name], latest[name] = min(low, first[name]), max(high, last[name])
    return found if top in found else [*found, top]
