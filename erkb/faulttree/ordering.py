"""Variable orders for one module's decision diagram."""

from collections.abc import Callable
from dataclasses import replace

from erkb.faulttree.modules import Gates
from erkb.faulttree.tree import depth_first


def module_parts(gates: Gates, name: str, modules: set[str]) -> Gates:
    """The module's own gates, inputs first. Inner modules are left out, and so stand as variables."""
    own: Gates = {}
    pending = [name]
    while pending:
        if (gate := pending.pop()) not in own:
            own[gate] = gates[gate]
            pending += [child for child in gates[gate].inputs if child in gates and child not in modules]
    return {gate: own[gate] for gate in depth_first(own, name) if gate in own}


def variable_orders(gates: Gates, top: str) -> list[list[str]]:
    """Distinct depth-first orders, the usually best first."""
    weight: dict[str, float] = {}
    for name, gate in gates.items():
        weight[name] = sum(weight.get(child, 1.0) for child in gate.inputs)
    keys: list[Callable[[str], float]] = [
        lambda child: child not in gates,
        lambda child: -weight.get(child, 1.0),
        lambda child: weight.get(child, 1.0),
    ]
    orders = []
    for key in keys:
        arranged = {name: replace(gate, inputs=tuple(sorted(gate.inputs, key=key))) for name, gate in gates.items()}
        order = [name for name in depth_first(arranged, top) if name not in gates]
        if order not in orders:
            orders.append(order)
    return orders
