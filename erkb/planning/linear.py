"""Building a mixed-integer programme term by term, for HiGHS."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

Terms = Iterable[tuple[int, float]]


def scaled(terms: Terms, factor: float) -> list[tuple[int, float]]:
    return [(variable, factor * weight) for variable, weight in terms]


class LinearProgramme:
    def __init__(self) -> None:
        self._variables: list[tuple[float, float, bool]] = []
        self._entries: list[tuple[float, int, int]] = []
        self._limits: list[tuple[float, float]] = []

    def variable(self, least: float = 0, most: float = np.inf, whole: bool = False) -> int:
        self._variables.append((least, most, whole))
        return len(self._variables) - 1

    def require(self, terms: Terms, least: float = -np.inf, most: float = np.inf) -> None:
        self._entries += [(weight, len(self._limits), variable) for variable, weight in terms]
        self._limits.append((least, most))

    def maximise(self, terms: Terms, seconds: float, fixed: Sequence[float] | None = None) -> Any:
        """scipy's result, which is for the negated objective. `fixed` is a solution whose whole numbers are kept."""
        from scipy.optimize import Bounds, LinearConstraint, milp
        from scipy.sparse import csr_matrix

        objective = np.zeros(len(self._variables))
        for variable, weight in terms:
            objective[variable] -= weight
        weights, rows, columns = zip(*self._entries, strict=True)
        matrix = csr_matrix((weights, (rows, columns)), (len(self._limits), len(objective)))
        least, most, whole = np.array(self._variables).T
        if fixed is not None:
            least, most = (np.where(whole, np.round(fixed), bound) for bound in (least, most))
        return milp(
            objective,
            constraints=LinearConstraint(matrix, *np.array(self._limits).T),
            bounds=Bounds(least, most),
            integrality=whole,
            options={"time_limit": seconds, "mip_rel_gap": 0},
        )
