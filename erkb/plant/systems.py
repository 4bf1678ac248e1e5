"""A plant's systems as fault trees, from fault-tree files, from blocks, or from the systems that its assets name."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from rapidfuzz import fuzz, process

from erkb.core.errors import choices
from erkb.core.files import relative_to
from erkb.core.names import name_key, squashed
from erkb.faulttree.blocks import Block, block_trees
from erkb.faulttree.load import read_tree
from erkb.faulttree.tree import FaultTree, Gate
from erkb.plant.plant_file import AssetEntry, BlockRow, EntryOrigin, PlantFile, block_rows

_ALL = "All systems"


@dataclass(frozen=True)
class Systems:
    """`shared_events` gives the basic event of each asset that counts as part of its parent.

    The systems `with_proposals` may have more backup than their trees show.
    """

    trees: Mapping[str, FaultTree]
    shared_events: Mapping[str, str]
    assumptions: tuple[str, ...] = ()
    with_proposals: frozenset[str] = frozenset()

    @property
    def whole(self) -> FaultTree | None:
        """The only system, or one that fails when any of them does."""
        trees = list(self.trees.values())
        if len(trees) < 2:
            return trees[0] if trees else None
        gates = {name: tree.gates[name] for tree in trees for name in tree.bottom_up}
        return replace(trees[0], top=_ALL, gates=gates | {_ALL: Gate("or", tuple(tree.top for tree in trees))})


def read_systems(written: PlantFile, assets: Sequence[AssetEntry], path: Path, notes: list[str]) -> Systems:
    names_systems = any(asset.system for asset in assets)
    if written.fault_tree and (written.blocks or names_systems):
        cause = f"it has both {'blocks' if written.blocks else 'systems on its assets'} and a fault tree."
        raise EntryOrigin(path, 'key "blocks"').error(cause, "keep one of them.")
    tops = [written.top_event] if isinstance(written.top_event, str) else list(written.top_event or ())
    if written.fault_tree:
        return Systems(_from_files(written, tops, path), {})
    notes += _possible_slips(assets)
    if isinstance(written.blocks, str):
        return _from_assets(block_rows(relative_to(path, written.blocks), notes), assets, path)
    if names_systems:
        return _from_assets(
            [(BlockRow(**dict(block)), EntryOrigin(path, "blocks")) for block in written.blocks], assets, path
        )
    trees = block_trees(written.blocks, _events(assets, {}), path)
    if len(trees) > 1 and set(trees) != set(tops):
        cause = f"no block holds {choices('', trees)}, so the system is not one diagram."
        raise EntryOrigin(path, "blocks").error(
            cause, "add a block that holds them, or list them in top_event as systems."
        )
    return Systems(trees, {})


def _possible_slips(assets: Sequence[AssetEntry]) -> Iterator[str]:
    """A mistyped system would quietly take its asset out of the real one."""
    sizes = Counter(squashed(system) for asset in assets for system in asset.system)
    by_digits: dict[str, dict[str, str]] = {}  # "Line 1" is no slip for "Line 2"
    for system in (system for asset in assets for system in asset.system if sizes[squashed(system)] > 1):
        by_digits.setdefault(re.sub(r"\D", "", system), {})[squashed(system)] = system
    for asset in assets:
        for system in (system for system in asset.system if sizes[squashed(system)] == 1):
            others = by_digits.get(re.sub(r"\D", "", system), {})
            if near := process.extractOne(squashed(system), list(others), scorer=fuzz.ratio, score_cutoff=85):
                yield f'Only {asset.tag} is in the system "{system}". Check that you did not mean "{others[near[0]]}".'


def _from_files(written: PlantFile, tops: Sequence[str], path: Path) -> dict[str, FaultTree]:
    files = []
    for name in [written.fault_tree] if isinstance(written.fault_tree, str) else written.fault_tree:
        if not (file := relative_to(path, name)).is_file():
            remedy = "give its path relative to the plant file."
            raise EntryOrigin(path, 'key "fault_tree"').error(f'there is no file "{file}".', remedy)
        files.append(file)
    trees = [read_tree(files, top) for top in tops] or [read_tree(files, None)]
    for tree in trees:
        tree.require_coherent("a margin")
    return {tree.top: tree for tree in trees}


def _events(assets: Sequence[AssetEntry], shared: Mapping[str, str]) -> dict[str, str]:
    """The basic event for each name that a block's member may have."""
    events = {
        name: shared.get(a.tag) or a.basic_event or a.tag for a in assets for name in (a.tag, a.basic_event) if name
    }
    return events | {name: name for asset in assets for name in asset.basic_events}


def _from_assets(rows: Sequence[tuple[BlockRow, EntryOrigin]], assets: Sequence[AssetEntry], path: Path) -> Systems:
    """A system needs each of its assets, except where an accepted block holds them."""
    tags = {name_key(name): asset.tag for asset in assets for name in (*asset.aliases, asset.tag)}
    accepted = [(row.as_block(tags), origin) for row, origin in rows if row.status == "accepted"]
    blocks = {block.name: block for block, _ in accepted}
    held = {member for block in blocks.values() for member in block.members}
    shared = _shared_events(assets, tags, held)
    events, origins = _events(assets, shared), {block.name: origin for block, origin in accepted}
    roots = block_trees([block for block, _ in accepted], events, path, lambda name, *why: origins[name].error(*why))

    spelt: dict[str, str] = {}  # a system's first spelling stands for the others
    systems_of = {
        events[a.tag]: [spelt.setdefault(squashed(s), s) for s in a.system] for a in assets if a.tag not in shared
    }
    members: dict[str, list[str]] = {name: [] for name in spelt.values()}
    within: set[tuple[str, str]] = set()
    for name, tree in roots.items():
        for system in dict.fromkeys(system for event in tree.events for system in systems_of.get(event, ())):
            members[system].append(name)
            within.update((system, event) for event in tree.events)
    for event, systems in systems_of.items():
        for system in dict.fromkeys(systems):
            if (system, event) not in within:
                members[system].append(event)
    names = {system: f"{system} system" if system in blocks or system in events else system for system in members}
    series = [Block(name=names[system], kind="series", members=tuple(own)) for system, own in members.items()]
    trees = block_trees([*blocks.values(), *series], events | {event: event for event in systems_of}, path)
    proposals = [row for row, _ in rows if row.status == "proposed"]
    proposed = _events_under((member for row in proposals for member in row.members), blocks, tags, events)
    with_proposals = frozenset(names[system] for event in proposed for system in systems_of.get(event, ()))
    return Systems(trees, shared, _about_proposals([row.name for row in proposals]), with_proposals)


def _events_under(
    members: Iterable[str], blocks: Mapping[str, Block], tags: Mapping[str, str], events: Mapping[str, str]
) -> Iterator[str]:
    for member in members:
        if member in blocks:
            yield from _events_under(blocks[member].members, blocks, tags, events)
        elif event := events.get(tags.get(name_key(member), member)):
            yield event


def _shared_events(assets: Sequence[AssetEntry], tags: Mapping[str, str], held: set[str]) -> dict[str, str]:
    """An asset in the same systems as its parent is part of it, unless a block or an event sets it apart."""
    by_tag = {asset.tag: asset for asset in assets}

    def whole_of(asset: AssetEntry) -> AssetEntry | None:
        parent = by_tag.get(tags.get(name_key(asset.parent or ""), ""))
        is_apart = asset.tag in held or asset.basic_event or asset.basic_events or not asset.system
        return parent if parent and not is_apart and parent.system == asset.system else None

    shared = {}
    for asset in assets:
        line = [asset]
        while (whole := whole_of(line[-1])) and whole not in line:
            line.append(whole)
        if line[1:] and whole is None:  # parents that run in a circle have no top
            shared[asset.tag] = line[-1].basic_event or line[-1].tag
    return shared


def _about_proposals(names: Sequence[str]) -> tuple[str, ...]:
    if not names:
        return ()
    return (
        f"Until a group is accepted, each of its members counts as needed. Only proposed: {choices('', names, 6)}.",
    )
