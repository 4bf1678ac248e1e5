"""Reliability block diagrams, as fault trees."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Literal

from pydantic import Field

from erkb.core.errors import Code, InputError, choices
from erkb.core.schema import Strict
from erkb.faulttree.tree import FaultTree, Gate, depth_first

BlockKind = Literal["series", "parallel", "standby", "k_of_n"]


class Block(Strict):
    """A "k_of_n" block works while `k` of its members do."""

    name: str
    kind: BlockKind
    members: tuple[str, ...] = Field(min_length=1)
    k: int | None = None


def block_trees(
    blocks: Sequence[Block], events: Mapping[str, str], path: Path, blame: Callable[..., InputError] | None = None
) -> dict[str, FaultTree]:
    """A tree for each block that no other holds.

    `events` gives the basic event for each name that a member may have besides a block's. `blame` makes the error for
    a block's name, a cause and a remedy.
    """
    error = blame or (lambda name, cause, remedy: InputError(Code.PLANT, cause, remedy, path, f'block "{name}"'))
    names = Counter(block.name for block in blocks)
    gates = {}
    for block in blocks:
        inputs = tuple(member if member in names else events.get(member, member) for member in block.members)
        if problem := _problem(block, inputs, names, events):
            raise error(block.name, *problem)
        size = len(inputs)
        needed = {"series": 1, "k_of_n": size - (block.k or 0) + 1}.get(block.kind, size)
        gates[block.name] = Gate(
            "or" if needed == 1 else "and" if needed == size else "atleast", inputs, needed, block.kind == "standby"
        )
    list(depth_first(gates | {"#": Gate("or", tuple(gates))}, "#", path))  # refuses any cycle
    uses = Counter(member for gate in gates.values() for member in gate.inputs)
    for name in (name for name, gate in gates.items() if gate.standby):
        if shared := [member for member in depth_first(gates, name) if member != name and uses[member] > 1]:
            cause = f'"{shared[0]}" is in this standby block and also elsewhere, so its margin would count twice.'
            raise error(name, cause, "put it in series with the block instead.")
    roots = (name for name in gates if not uses[name])
    return {
        root: FaultTree(root, {n: gates[n] for n in depth_first(gates, root) if n in gates}, path=path)
        for root in roots
    }


def _problem(
    block: Block, inputs: tuple[str, ...], names: Counter[str], events: Mapping[str, str]
) -> tuple[str, str] | None:
    if names[block.name] > 1 or block.name in events:
        return "another block or an asset has this name.", "rename it."
    if unknown := [member for member in block.members if member not in names and member not in events]:
        return f'"{unknown[0]}" is no asset or block.', f"use {choices(unknown[0], [*names, *events])}."
    if len(set(inputs)) < len(inputs):
        return "it lists one member twice.", "list each once."
    if (block.kind == "k_of_n") != (block.k is not None) or not 1 <= (1 if block.k is None else block.k) <= len(inputs):
        return f"k is {block.k} for this {block.kind} block of {len(inputs)}.", "give k only to k_of_n, from 1 to n."
    return None
