"""Small inputs for tests, and brute-force answers to check against."""

import re
from itertools import combinations
from pathlib import Path

from erkb.faulttree.tree import FaultTree, Gate

ROOT = Path(__file__).parent.parent


def mef(gates, extra=""):
    """Open-PSA XML from {gate: (operator, *inputs)}. Every other input becomes a basic event."""
    events = sorted({name for _, *inputs in gates.values() for name in inputs} - gates.keys())
    body = ""
    for name, (operator, *inputs) in gates.items():
        references = "".join(f'<event name="{child}"/>' for child in inputs)
        body += f'<define-gate name="{name}"><{operator}>{references}</{operator.split()[0]}></define-gate>\n'
    body += "".join(f'<define-basic-event name="{name}"/>\n' for name in events)
    return f'<opsa-mef>\n<define-fault-tree name="T">\n{body}</define-fault-tree>{extra}</opsa-mef>'


def tree_of_cut_sets(*cut_sets):
    gates = {f"g{n}": Gate("and", tuple(events)) for n, events in enumerate(cut_sets)}
    return FaultTree("top", gates | {"top": Gate("or", tuple(gates))})


def random_tree(rng, events=7, gates=7, operators=("and", "or", "atleast")):
    """Gates draw on all earlier gates and events, so both are shared."""
    names, built = [f"e{n}" for n in range(events)], {}
    for n in range(gates):
        operator = str(rng.choice(operators))
        inputs = [str(name) for name in rng.choice(names, rng.integers(2, 4), replace=False)]
        inputs = list(dict.fromkeys([*list(built)[-1:], *inputs] if rng.random() < 0.6 else inputs))
        least = int(rng.integers(1, len(inputs) + 1))
        built[f"g{n}"] = Gate(operator, tuple(inputs[:1] if operator == "not" else inputs), least)
        names.append(f"g{n}")
    return FaultTree(names[-1], built)


def top_fails(tree, failed, name=None):
    name = name or tree.top
    if name not in tree.gates:
        return name in failed
    gate = tree.gates[name]
    count = sum(top_fails(tree, failed, child) for child in gate.inputs)
    verdicts = {"and": count == len(gate.inputs), "or": count > 0, "not": count == 0, "xor": count % 2 == 1}
    return verdicts.get(gate.operator, count >= gate.at_least)


def subsets(items):
    return (frozenset(chosen) for size in range(len(items) + 1) for chosen in combinations(items, size))


def minimal_sets(tree, paths=False):
    found = []
    for chosen in subsets(tree.events):
        holds = not top_fails(tree, set(tree.events) - chosen) if paths else top_fails(tree, chosen)
        if holds and not any(smaller < chosen for smaller in found):
            found.append(chosen)
    return found


def record(text, day=None, asset="P-1A", **more):
    """A record on a day of January 2025."""
    return {"text": text, "asset": asset, "time": f"2025-01-{day:02}" if day else None, **more}


def story(text, asset):
    """Orders on successive days, from "Seal leaking || [COMP, CM] Replaced seal". With no status, an order is open."""
    orders = []
    for day, line in enumerate(text.split(" || "), 1):
        status, work_type, words = re.fullmatch(r"(?:\[(\w*)(?:, (\w+))?\] )?(.*)", line, re.DOTALL).groups()
        orders.append(record(words, day, asset, id=f"W{day}", status=status or "open", work_type=work_type))
    return orders
