"""Candidate causes of an anomaly: the form elements that support its function (INL report, section 2.2.2)."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic

from erkb.diagnosis.policy import Ranking
from erkb.diagnosis.precursors import Causal, Node, upstream


@dataclass(frozen=True)
class Clue:
    """A reason to think more or less of a candidate: its score is multiplied by `factor`."""

    factor: float
    reason: str
    record: str | None = None


@dataclass(frozen=True)
class Candidate(Generic[Node]):
    node: Node
    path: tuple[Node, ...]
    score: float
    clues: tuple[Clue, ...]


def candidate_causes(
    graph: Causal[Node],
    origins: Sequence[frozenset[Node]],
    clues_for: Callable[[Node], Sequence[Clue] | None],
    ranking: Ranking,
    limit: int | None = None,
) -> list[Candidate[Node]]:
    """The causes of the precursors at `origins`, best first.

    `clues_for` gives None for a node that cannot be a cause, such as a process or an attribute.
    """
    paths: dict[Node, list[tuple[Node, ...]]] = {}
    for nodes in origins:
        for node, path in upstream(graph, nodes, limit).items():
            paths.setdefault(node, []).append(path)
    candidates = []
    for node, found in paths.items():
        if (clues := clues_for(node)) is not None:
            path = min(found, key=len)
            score = ranking.nearness ** (len(path) - 1) * len(found) / len(origins)
            for clue in clues:
                score *= clue.factor
            candidates.append(Candidate(node, path, score, tuple(clues)))
    return sorted(candidates, key=lambda candidate: (-round(candidate.score, 12), len(candidate.path)))


def shares(candidates: Sequence[Candidate[Node]]) -> list[float]:
    """Each score as a share of them all."""
    total = sum(candidate.score for candidate in candidates)
    return [candidate.score / total if total else 1 / len(candidates) for candidate in candidates]


def leaders(candidates: Sequence[Candidate[Node]]) -> list[Candidate[Node]]:
    """Those that tie for first place."""
    return [candidate for candidate in candidates if candidate.score >= candidates[0].score * (1 - 1e-9)]
