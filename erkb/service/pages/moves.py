"""What a correction moved, kept for the page that follows it."""

import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass

from erkb.evidence.corrections import Correction, Deletion
from erkb.knowledge.base import KnowledgeBase
from erkb.triage.standing import Standing

_KEPT = 200


@dataclass(frozen=True)
class Move:
    """An asset's, or with no states a system's."""

    name: str
    margin_before: float | None
    margin_after: float | None
    state_before: str | None = None
    state_after: str | None = None


@dataclass(frozen=True)
class Outcome:
    done: Correction | Deletion
    assets: list[Move]
    systems: list[Move]


_outcomes: dict[str, Outcome] = {}
_lock = threading.Lock()


def watched(base: KnowledgeBase, act: Callable[[], Correction | Deletion]) -> str:
    """Do it, and return the token under which its outcome is kept."""
    before = base.standing()
    done = act()
    after, token = base.standing(), secrets.token_urlsafe(9)
    outcome = Outcome(done, _asset_moves(before, after), _system_moves(before, after))
    with _lock:
        _outcomes[token] = outcome
        if len(_outcomes) > _KEPT:
            del _outcomes[next(iter(_outcomes))]
    return token


def outcome_of(token: str | None) -> Outcome | None:
    return _outcomes.get(token or "")


def _asset_moves(before: Standing, after: Standing) -> list[Move]:
    def standing_of(tag: str, standing: Standing) -> tuple[str, float | None]:
        asset = standing.assets.get(tag)
        return (asset.state, asset.margin) if asset else ("unknown", None)

    pairs = ((tag, standing_of(tag, before), standing_of(tag, after)) for tag in before.assets | after.assets)
    return [Move(tag, old[1], new[1], old[0], new[0]) for tag, old, new in pairs if old != new]


def _system_moves(before: Standing, after: Standing) -> list[Move]:
    margins = {system.name: system.margin for system in before.systems}
    moves = (Move(system.name, margins.get(system.name), system.margin) for system in after.systems)
    return [move for move in moves if move.margin_before != move.margin_after]
