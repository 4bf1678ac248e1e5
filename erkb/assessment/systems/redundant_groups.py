"""The redundant groups of a system: the gates that take more than one failed input to fail."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from erkb.assessment.systems.group_names import GroupNamer
from erkb.diagnosis.policy import RedundancyPolicy
from erkb.faulttree.tree import FaultTree
from erkb.plant.register import Asset


@dataclass(frozen=True, eq=False)
class Group:
    """It works while `needed` of its members do. A member is a basic event, or the gate of a train."""

    gate: str
    name: str
    members: tuple[str, ...]
    member_names: tuple[str, ...]
    needed: int
    assets: tuple[str, ...]  # each member's main asset first, then the rest


def redundant_groups(
    tree: FaultTree, assets_of: Mapping[str, Sequence[Asset]], policy: RedundancyPolicy
) -> list[Group]:
    """Outer groups first. `assets_of` gives the assets of each basic event that has any."""
    fixed, namer = _fixed_gates(tree), GroupNamer(tree, policy)
    under: dict[str, dict[Asset, None]] = {event: dict.fromkeys(assets) for event, assets in assets_of.items()}
    for name in tree.bottom_up:
        inputs = () if name in fixed else tree.gates[name].inputs
        under[name] = {asset: None for child in inputs for asset in under.get(child, ())}
    found = []
    for gate, members, needed in _votes(tree, fixed):
        uses = Counter(asset for member in members for asset in under.get(member, ()))
        if uses:
            # What several members share, such as a bus, does not tell them apart.
            trains = [[asset for asset in under.get(member, ()) if uses[asset] == 1] for member in members]
            name, leaders = namer.name(gate, members, list(map(_without_parts, trains)))
            found.append((gate, name, members, needed, leaders, [asset.tag for asset in uses]))

    names = Counter(name for _, name, *_ in found)
    groups = []
    for gate, name, members, needed, leaders, tags in found:
        distinct = name if names[name] == 1 else namer.told_apart(name, gate, leaders)
        main = [leader for leader in leaders if leader in tags]
        called = tuple(map(namer.member_name, members, leaders))
        groups.append(Group(gate, distinct, members, called, needed, tuple(dict.fromkeys([*main, *tags]))))
    return groups


def _without_parts(train: Sequence[Asset]) -> list[Asset]:
    """A pump leads its train, and not the pump's motor."""
    tags = {asset.tag for asset in train}
    return [asset for asset in train if asset.parent not in tags] or list(train)


def _fixed_gates(tree: FaultTree) -> dict[str, bool]:
    """The house events, and the gates that they settle, with whether each is failed."""
    fixed: dict[str, bool] = {}
    for name in tree.bottom_up:
        gate = tree.gates[name]
        if sum(fixed.get(child, False) for child in gate.inputs) >= gate.threshold:
            fixed[name] = True
        elif sum(fixed.get(child, True) for child in gate.inputs) < gate.threshold:
            fixed[name] = False
    return fixed


def _votes(tree: FaultTree, fixed: Mapping[str, bool]) -> Iterator[tuple[str, tuple[str, ...], int]]:
    """Each redundant gate that bears on the top, with its members and how many of them must work."""
    reached = {tree.top}
    for name in reversed(tree.bottom_up):
        if name in reached and name not in fixed:
            gate = tree.gates[name]
            members = [child for child in dict.fromkeys(gate.inputs) if child not in fixed]
            to_fail = gate.threshold - sum(fixed.get(child, False) for child in gate.inputs)
            if gate.operator == "and":
                members = [member for member in dict.fromkeys(_and_inputs(tree, name)) if member not in fixed]
                to_fail = len(members)
            reached.update(members)
            if to_fail > 1:
                yield name, tuple(members), len(members) - to_fail + 1


def _and_inputs(tree: FaultTree, name: str) -> Iterator[str]:
    """An unnamed "and" within an "and" is only a way to write more members."""
    for child in tree.gates[name].inputs:
        if (
            child in tree.gates
            and child.startswith(f"{name.partition('#')[0]}#")
            and tree.gates[child].operator == "and"
        ):
            yield from _and_inputs(tree, child)
        else:
            yield child
