"""What the studies' answers and tables have in common."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from erkb.report.pages.markup import number

Table = tuple[str, list[tuple[Any, ...]]]


@dataclass(frozen=True)
class Answer:
    """What to do, in one sentence, and the sentences that support it."""

    verdict: str
    reasons: Sequence[str] = ()

    def __str__(self) -> str:
        return "\n".join([self.verdict, *(f"  {reason}" for reason in self.reasons)])


def in_hours(hours: float) -> str:
    return "1 hour" if hours == 1 else f"{number(hours, 3)} hours"


def percent(share: float) -> str:
    return f"{number(100 * share, 3 if share > 0.995 else 2)}%"
