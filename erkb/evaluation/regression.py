"""Logistic regression that starts from earlier weights. scikit-learn's cannot, so this uses scipy's optimiser."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_array
from scipy.special import expit

_PENALTY = 2.0  # on the squared change of each weight; chosen by cross-validation
_LEAST_SEEN = 2  # examples, for a feature to get a weight
_SMALLEST_WEIGHT = 0.07  # smaller ones are left out, to keep the file small


def fit(examples: Sequence[tuple[list[str], bool]], earlier: Mapping[str, float]) -> dict[str, float]:
    """The weights that fit the examples best while staying near the earlier ones."""
    seen = Counter(feature for features, _ in examples for feature in features)
    columns = {feature: n for n, feature in enumerate(sorted(f for f, count in seen.items() if count >= _LEAST_SEEN))}
    if not columns:
        return dict(earlier)
    rows = [[columns[feature] for feature in features if feature in columns] for features, _ in examples]
    ends = np.cumsum([0, *map(len, rows)])
    present = csr_array((np.ones(ends[-1]), [n for row in rows for n in row], ends), shape=(len(rows), len(columns)))
    wanted = np.array([is_so for _, is_so in examples], dtype=float)
    start = np.array([sum(earlier.get(feature, 0.0) for feature in features) for features, _ in examples])

    def loss_and_slope(change: NDArray[np.float64]) -> tuple[float, NDArray[np.float64]]:
        log_odds = start + present @ change
        loss = np.logaddexp(0, log_odds).sum() - wanted @ log_odds + _PENALTY / 2 * change @ change
        return loss, present.T @ (expit(log_odds) - wanted) + _PENALTY * change

    change = minimize(loss_and_slope, np.zeros(len(columns)), jac=True, method="L-BFGS-B").x
    weights = {**earlier, **{feature: earlier.get(feature, 0.0) + change[n] for feature, n in columns.items()}}
    return {feature: round(float(weight), 2) for feature, weight in weights.items() if abs(weight) >= _SMALLEST_WEIGHT}
