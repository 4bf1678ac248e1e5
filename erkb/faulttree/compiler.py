"""Compiling a tree to decision diagrams with oxidd: one per module, flattened once and joined."""

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import and_, or_, xor
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from erkb.core.errors import Code, InputError
from erkb.faulttree.diagram import FIRST_EVENT, Diagram, Slots
from erkb.faulttree.modules import Gates, modules_of, simplified
from erkb.faulttree.ordering import module_parts, variable_orders
from erkb.faulttree.tree import FaultTree, Gate

# oxidd reserves a gigabyte of stack for each manager, and aborts the process where address space is limited.
os.environ.setdefault("OXIDD_STACK_SIZE", str(64 << 20))

from oxidd.bdd import BDDManager
from oxidd.util import DDMemoryError
from oxidd.zbdd import ZBDDManager

NODE_BUDGET = 1 << 23
_BUDGET_SETTING = "ERKB_NODE_BUDGET"
_FIRST_BUDGET = 1 << 14
_QUICK_BUDGET = 1 << 17  # a few hundredths of a second


@dataclass(frozen=True)
class _Flat:
    """One module's diagram, deepest level first. Node n is number n + 2; 0 and 1 are the terminals."""

    level: Slots
    high: Slots
    low: Slots
    root: int


@dataclass(frozen=True)
class _Module:
    name: str
    variables: list[str]
    function: _Flat
    plain: str | None = None  # "and" or "or" when it is one such gate, which needs no manager


class Compiled:
    """A tree's diagrams. Each is built when first asked for."""

    def __init__(self, tree: FaultTree) -> None:
        self._events, self._path = tree.events, tree.path
        self._gates, self._top = simplified(tree), tree.top
        self._built: dict[str, _Module] = {}
        self._failure: InputError | None = None

    @cached_property
    def function(self) -> Diagram:
        """The binary decision diagram of the top event."""
        return self._joined([module.function for module in self._modules])

    @cached_property
    def cut_sets(self) -> Diagram:
        """The minimal cut sets of a coherent tree."""
        return self._joined([self._minimal(module, dual=False) for module in self._modules])

    @cached_property
    def path_sets(self) -> Diagram:
        return self._joined([self._minimal(module, dual=True) for module in self._modules])

    @property
    def is_at_hand(self) -> bool:
        """Whether the diagrams are built, or cost next to nothing."""
        return "_modules" in self.__dict__ or self._is_small

    @cached_property
    def _is_small(self) -> bool:
        return self._build_modules(min(_QUICK_BUDGET, _node_budget()))

    @cached_property
    def _modules(self) -> list[_Module]:
        if self._failure is not None or not self._build_modules(_node_budget()):  # never spend the budget twice
            raise self._too_large()
        return list(self._built.values())

    def _build_modules(self, most: int) -> bool:
        names = modules_of(self._gates, self._top)
        boundaries = set(names)
        constants: dict[str, bool] = {}
        for name in names:
            module = self._built.get(name) or self._module(
                name, module_parts(self._gates, name, boundaries), constants, most
            )
            if module is None:
                return False
            self._built[name] = module
            if module.function.root < 2:
                constants[name] = bool(module.function.root)
        return True

    def _module(self, name: str, gates: Gates, constants: dict[str, bool], most: int) -> _Module | None:
        """No variable order always wins, so each is tried under a small budget before any gets a large one."""
        gate = gates[name]
        if (
            len(gates) == 1
            and gate.operator in ("and", "or")
            and gate.inputs
            and constants.keys().isdisjoint(gate.inputs)
        ):
            return _Module(name, list(gate.inputs), _chain(len(gate.inputs), gate.operator == "or"), gate.operator)
        orders = variable_orders(gates, name)
        for budget in _budgets(most):
            for variables in orders:
                try:
                    return _Module(name, variables, _build(gates, variables, constants, budget))
                except DDMemoryError:
                    continue
        return None

    def _minimal(self, module: _Module, dual: bool) -> _Flat:
        if module.plain:
            return _chain(len(module.variables), (module.plain == "or") != dual)
        for budget in _budgets(_node_budget()):
            if budget >= min(8 * len(module.function.high), _node_budget()):
                try:
                    return _minimal_solutions(module.function, len(module.variables), dual, budget)
                except DDMemoryError:
                    continue
        raise self._too_large()

    def _too_large(self) -> InputError:
        cause = f"its decision diagram needs more than {_node_budget():,} nodes."
        remedy = f"ask for single cut-set margins, which need none; simplify the tree; or raise {_BUDGET_SETTING}."
        self._failure = InputError(Code.TREE_TOO_LARGE, cause, remedy, self._path)
        return self._failure

    def _joined(self, flats: list[_Flat]) -> Diagram:
        slots = {name: FIRST_EVENT + n for n, name in enumerate(self._events)}
        start = first = FIRST_EVENT + len(self._events)
        tested, high, low, bounds = [], [], [], []
        for module, flat in zip(self._modules, flats, strict=True):
            renumbered = np.concatenate([[0, 1], start + np.arange(len(flat.high))])
            tested.append(np.array([slots[name] for name in module.variables], np.int64)[flat.level])
            high.append(renumbered[flat.high])
            low.append(renumbered[flat.low])
            bounds.append(start - first + np.flatnonzero(np.diff(flat.level, prepend=-1)))
            slots[module.name] = int(renumbered[flat.root])
            start += len(flat.high)
        join = np.concatenate
        edges = np.append(join(bounds), start - first)
        return Diagram(len(self._events), join(tested), join(high), join(low), edges, slots[self._top])


_compiled: WeakKeyDictionary[FaultTree, Compiled] = WeakKeyDictionary()


def compiled(tree: FaultTree) -> Compiled:
    """The tree's diagrams, kept for as long as the tree is."""
    if tree not in _compiled:
        _compiled[tree] = Compiled(tree)
    return _compiled[tree]


def _node_budget() -> int:
    setting = os.environ.get(_BUDGET_SETTING, str(NODE_BUDGET))
    if not setting.isdecimal() or not 100 <= int(setting) < 1 << 31:
        raise InputError(Code.ARGUMENT, f'it is "{setting}".', "give a count from 100 to 2 billion.", _BUDGET_SETTING)
    return int(setting)


def _budgets(most: int) -> Iterator[int]:
    budget = _FIRST_BUDGET
    while budget < most:
        yield budget
        budget *= 8
    yield most


def _chain(variables: int, any_one: bool) -> _Flat:
    """One "or" or "and" of the variables. Read as sets, the same nodes are each variable alone, or all together."""
    onward = np.append(int(not any_one), np.arange(2, variables + 1))
    settled = np.full(variables, int(any_one))
    high, low = (settled, onward) if any_one else (onward, settled)
    return _Flat(np.arange(variables)[::-1], high, low, variables + 1)


def _build(gates: Gates, variables: list[str], constants: dict[str, bool], budget: int) -> _Flat:
    manager = BDDManager(budget, max(budget // 4, 64), 1)
    manager.add_vars(len(variables))
    true, false = manager.true(), manager.false()
    built = {name: manager.var(level) for level, name in enumerate(variables)}
    built |= {name: true if constants[name] else false for name in variables if name in constants}
    for name, gate in gates.items():
        # Joining from the deepest variable up adds nodes on top, and leaves those below untouched.
        inputs = sorted((built[child] for child in gate.inputs), key=lambda function: -(function.node_level() or 0))
        built[name] = _apply(gate, inputs, true, false)
    return _flatten(manager, built[name])


def _apply(gate: Gate, inputs: list[Any], true: Any, false: Any) -> Any:
    if gate.operator == "not":
        return ~inputs[0]
    if gate.operator != "atleast":
        operation: Callable[[Any, Any], Any] = {"and": and_, "or": or_, "xor": xor}[gate.operator]
        return reduce(operation, inputs, true if gate.operator == "and" else false)
    reached = [true] + [false] * gate.at_least  # reached[k]: at least k of the inputs so far
    for function in inputs:
        reached[1:] = [function.ite(reached[k - 1], reached[k]) for k in range(1, len(reached))]
    return reached[-1]


def _minimal_solutions(flat: _Flat, variables: int, dual: bool, budget: int) -> _Flat:
    """For a monotone function, a node's minimal sets are its low side's, and those of its high side that are new."""
    manager = ZBDDManager(budget + variables, max(budget // 4, 64), 1)
    manager.add_vars(variables)
    singletons = [manager.singleton(level) for level in range(variables)]
    sets = [manager.base(), manager.empty()] if dual else [manager.empty(), manager.base()]
    taken, left = (flat.low, flat.high) if dual else (flat.high, flat.low)
    for level, with_it, without in zip(flat.level.tolist(), taken.tolist(), left.tolist(), strict=True):
        rest = sets[without]
        sets.append(singletons[level].make_node(sets[with_it] - rest, rest))
    return _flatten(manager, sets[flat.root])


def _flatten(manager: Any, root: Any) -> _Flat:
    """Walking the nodes from Python costs more than building them, so have oxidd write them out instead."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "diagram.dddmp")
        manager.export_dddmp(str(path), [root], ascii=True)
        header, _, nodes = path.read_text().partition(".nodes\n")
    fields = {line.split()[0]: line.split()[1:] for line in header.splitlines()}
    for letter, marker in (("F", "-2"), ("E", "-2"), ("T", "-1"), ("B", "-1")):
        nodes = nodes.replace(letter, marker, 1)
    table = np.fromstring(nodes.rpartition(".end")[0], np.int64, sep=" ").reshape(-1, 4)
    inner = table[:, 1] >= 0
    numbers = np.concatenate([[0], np.where(inner, np.cumsum(inner) + 1, table[:, 1] + 2)])
    _, support, high, low = table[inner].T
    levels = np.array(fields[".ids"], np.int64)
    return _Flat(levels[support], numbers[high], numbers[low], int(numbers[int(fields[".rootids"][0])]))
