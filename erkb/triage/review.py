"""The order in which to read the records that erkb is in doubt about: first what could move a margin most."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from typing import NamedTuple

from erkb.assessment.asset_state import is_stale
from erkb.assessment.priorities import by_criticality
from erkb.core.extraction import Extraction
from erkb.triage.standing import Standing

# A fault on no asset could be anywhere, so it goes after the assets that could stop a system, and before their spares.
_UNPLACED_MOVE, _BACKUP_MOVE = 0.5, 0.01


@dataclass(frozen=True)
class ReviewItem:
    record: Extraction
    reasons: tuple[str, ...]
    assets: tuple[str, ...]
    stake: str


@dataclass(frozen=True)
class ReviewList:
    """`unplaced` counts the records, of the `total`, that hold a fault on no asset."""

    total: int
    unplaced: int
    items: Sequence[ReviewItem]


class InDoubt(NamedTuple):
    id: str
    time: datetime | None
    assets: tuple[str, ...]
    has_unplaced_fault: bool
    is_finished: bool


class Stake(NamedTuple):
    """How far a margin could move, as a share of its healthy value, and the same in words."""

    move: float
    words: str
    criticality: int = 0


def by_stake(records: Sequence[InDoubt], standing: Standing) -> list[tuple[InDoubt, str]]:
    """Each with what it could move. Finished and old ones come last, unless an asset is still in doubt by them."""
    stake_of = cache(lambda tag: _stake(tag, standing))
    policy = standing.state.fleet.policy

    def ranked(record: InDoubt) -> tuple[tuple[int, float, int], InDoubt, str]:
        assets = [standing.assets[tag] for tag in record.assets if tag in standing.assets]
        stakes = [stake_of(asset.tag) for asset in assets]
        if record.has_unplaced_fault:
            stakes.append(Stake(_UNPLACED_MOVE, "Its fault moves no margin until it is tied to an asset."))
        stake = min(stakes, key=lambda s: (-s.move, s.criticality), default=Stake(0, "It is on no asset."))
        is_named = any(reason.endswith(f"({record.id})") for asset in assets for reason in asset.review_reasons)
        stage, words = 0, stake.words
        if not is_named and is_stale(record.time, standing.as_of, policy):
            stage, words = 2, "It is old, so later work may have settled it."
        elif not is_named and record.is_finished and not record.has_unplaced_fault:
            stage, words = 1, "Its work is finished, so it is unlikely to move a margin."
        return (stage, -stake.move, stake.criticality), record, words

    latest_first = sorted(records, key=lambda record: (record.time or datetime.max, record.id), reverse=True)
    return [(record, words) for _, record, words in sorted(map(ranked, latest_first), key=lambda row: row[0])]


def _stake(tag: str, standing: Standing) -> Stake:
    """The most that its failure, or its being sound after all, would change."""
    state, asset = standing.state, standing.assets[tag]
    if not state.members.trees:
        other = 0.0 if asset.margin >= 0.5 else 1.0
        words = f"It could take {tag}'s margin from {asset.margin:.2f} to {other:.2f}."
        return Stake(abs(other - asset.margin), words, by_criticality(asset))
    stakes = [Stake(0, f"{tag} is in no system.", by_criticality(asset))]
    for name in state.members.systems_of(tag):
        system = state.system(name)
        case = {other: state.results[other].margins for other in system.tags}
        now, *others, healthy = system.margins(case, *(case | {tag: case[tag].with_margin(m)} for m in (0, 1)))
        other = max(others, key=lambda margin: abs(margin - now))
        whose = f"the margin of {name}" if state.members.has_several else "the system margin"
        move = abs(other - now) / healthy if healthy else 0
        if move > _BACKUP_MOVE:
            stakes.append(Stake(move, f"It could take {whose} from {now:.2f} to {other:.2f}.", by_criticality(asset)))
        else:
            stakes.append(
                Stake(_BACKUP_MOVE, f"It could change what backup there is behind {whose}.", by_criticality(asset))
            )
    return max(stakes)
