"""A fault tree, checked once so that the solvers can trust it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal

from erkb.core.errors import Code, InputError

Operator = Literal["and", "or", "atleast", "not", "xor"]


@dataclass(frozen=True, slots=True)
class Gate:
    """An "and" of nothing is always true, and an "or" of nothing never is: that is how house events are held."""

    operator: Operator
    inputs: tuple[str, ...]
    at_least: int = 0
    standby: bool = False  # an "and" whose inputs serve in turn, so that their margins add

    @property
    def threshold(self) -> int:
        """How many failed inputs fail a coherent gate."""
        return {"and": len(self.inputs), "or": 1}.get(self.operator, self.at_least)


@dataclass(frozen=True)
class CommonCauseGroup:
    """`by_size[k - 1]` is the probability that one given set of k members fails from a shared cause."""

    name: str
    members: tuple[str, ...]
    by_size: tuple[float, ...]


@dataclass(frozen=True, eq=False)
class FaultTree:
    """Any input that is not a gate is a basic event. `probabilities` holds those that the model gives."""

    top: str
    gates: Mapping[str, Gate]
    probabilities: Mapping[str, float] = field(default_factory=dict)
    path: Path | None = None
    common_causes: tuple[CommonCauseGroup, ...] = ()
    notes: tuple[str, ...] = ()  # what was assumed in reading the model
    labels: Mapping[str, str] = field(default_factory=dict)  # of the gates that have one

    @cached_property
    def bottom_up(self) -> tuple[str, ...]:
        """The gates under the top, each after its inputs."""
        return tuple(name for name in depth_first(self.gates, self.top, self.path) if name in self.gates)

    @cached_property
    def events(self) -> tuple[str, ...]:
        """The basic events under the top, by name. Arrays of margins and probabilities follow this order."""
        return tuple(sorted({name for gate in self.bottom_up for name in self.gates[gate].inputs} - self.gates.keys()))

    @cached_property
    def is_coherent(self) -> bool:
        return all(self.gates[name].operator not in ("not", "xor") for name in self.bottom_up)

    @cached_property
    def has_standby(self) -> bool:
        return any(self.gates[name].standby for name in self.bottom_up)

    def require_coherent(self, what: str) -> None:
        for name in () if self.is_coherent else self.bottom_up:
            if (operator := self.gates[name].operator) in ("not", "xor"):
                cause = f"{what} is not defined: with this {operator.upper()} gate, a repair could fail the system."
                remedy = "model the system with AND, OR and ATLEAST gates only."
                raise InputError(Code.NOT_COHERENT, cause, remedy, self.path, f'gate "{name.partition("#")[0]}"')


def depth_first(gates: Mapping[str, Gate], top: str, path: Path | None = None) -> Iterator[str]:
    """Every gate and event under `top` once, inputs first. Refuses a cycle."""
    stack = [(top, iter(gates[top].inputs))]
    on_stack, seen = {top}, {top}
    while stack:
        name, rest = stack[-1]
        for child in rest:
            if child in on_stack:
                trail = [gate for gate, _ in stack if "#" not in gate or gate == child]
                cycle = " → ".join([*trail[trail.index(child) :][:20], child])
                remedy = "remove one of these references."
                raise InputError(Code.FAULT_TREE, f"the gates form a cycle: {cycle}.", remedy, path, f'gate "{child}"')
            if child not in seen:
                seen.add(child)
                if child in gates:
                    on_stack.add(child)
                    stack.append((child, iter(gates[child].inputs)))
                    break
                yield child
        else:
            on_stack.remove(stack.pop()[0])
            yield name
