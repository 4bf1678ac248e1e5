"""The triage section of the rule files: from the facts of a fault to how pressing it is."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from erkb.core.schema import Strict
from erkb.diagnosis.policy import State

Level = Literal["urgent", "high", "review", "medium", "low"]
LEVELS: tuple[Level, ...] = get_args(Level)


@dataclass(frozen=True)
class Facts:
    state: State | None
    lowers_margin: bool
    system_share: float | None = None
    system_drop: float | None = None
    repeats: int = 0
    requests_work: bool = False


class PriorityRule(Strict):
    level: Literal["urgent", "high", "medium", "low"]
    reason: str
    state: tuple[State, ...] | None = None
    lowers_margin: bool | None = None
    system_share_at_most: float | None = None
    system_drop_at_least: float | None = None
    repeats_at_least: int = 0
    requests_work: bool | None = None

    def holds(self, facts: Facts) -> bool:
        share, drop = self.system_share_at_most, self.system_drop_at_least
        return (
            (self.state is None or facts.state in self.state)
            and self.lowers_margin in (None, facts.lowers_margin)
            and self.requests_work in (None, facts.requests_work)
            and (share is None or (facts.system_share is not None and facts.system_share <= share))
            and (drop is None or (facts.system_drop is not None and facts.system_drop >= drop))
            and facts.repeats >= self.repeats_at_least
        )


@dataclass(frozen=True)
class TriagePriority:
    level: Level
    reasons: tuple[str, ...]
    needs_review: bool


class TriagePolicy(Strict):
    priorities: tuple[PriorityRule, ...]

    def judge(self, facts: Facts, doubts: Sequence[str] = ()) -> TriagePriority:
        """Where there is doubt, a record is never low."""
        held = [rule for rule in self.priorities if rule.holds(facts) and not (doubts and rule.level == "low")]
        level: Level = min((rule.level for rule in held), key=LEVELS.index, default="review" if doubts else "low")
        reasons = (*(rule.reason for rule in held if rule.level == level), *doubts)
        return TriagePriority(level, reasons or ("It leaves no fault open.",), bool(doubts))
