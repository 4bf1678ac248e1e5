"""Margins learnt from examples of healthy, and perhaps faulty, readings.

Data has one row for each observation. Features are z-normalised on the training data. Each `fit_*` returns a
function from readings to margins, in which a row with a missing reading gives NaN.
"""

from collections.abc import Callable
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from erkb.faulttree.diagram import Floats
from erkb.margin.inputs import one_of, require

MarginOf = Callable[[ArrayLike], Floats]
_CELLS = 4_000_000  # distances held at once


def _complete_rows(data: ArrayLike, what: str) -> Floats:
    array = np.asarray(data, dtype=float)
    rows = array[:, None] if array.ndim == 1 else array
    require(rows.ndim == 2, f"the {what} data is not a table.", "give one row for each observation.")
    rows = rows[np.isfinite(rows).all(axis=1)]
    require(len(rows) >= 2, f"the {what} data has under two complete rows.", "give more.")
    return rows


def _fitted(build: Callable[..., Callable[[Floats], Floats]], **training: ArrayLike) -> MarginOf:
    populations = [_complete_rows(data, name) for name, data in training.items()]
    width = populations[0].shape[1]
    require(populations[-1].shape[1] == width, "the healthy and faulty data differ in columns.", "give both the same.")
    pooled = np.concatenate(populations)
    centre, spread = pooled.mean(axis=0), pooled.std(axis=0)
    spread[spread == 0] = 1.0
    margin_of = build(*((rows - centre) / spread for rows in populations))
    return lambda readings: _on_known_rows(lambda rows: margin_of((rows - centre) / spread), readings, width)


def _on_known_rows(margin_of: Callable[[Floats], Floats], readings: ArrayLike, width: int | None) -> Floats:
    array = np.asarray(readings, dtype=float)
    array = array[..., None] if array.ndim == 0 or (width == 1 and array.ndim == 1) else array
    require(width in (None, array.shape[-1]), f"the readings have {array.shape[-1]} features.", f"give {width}.")
    rows = array.reshape(-1, array.shape[-1])
    known, margins = np.isfinite(rows).all(axis=1), np.full(len(rows), np.nan)
    if known.any():
        margins[known] = np.clip(margin_of(rows[known]), 0, 1)
    return margins.reshape(array.shape[:-1])[()]


def _by_log_kernels(rows: Floats, data: Floats, bandwidth: float, reduce: Callable[[Floats], Floats]) -> Floats:
    """Kernels underflow far from the data, which is where a fault lies, so they are handed on as logarithms."""
    from scipy.spatial.distance import cdist

    blocks = np.array_split(rows, max(1, min(len(rows), len(rows) * len(data) // _CELLS)))
    return np.concatenate([reduce(cdist(block, data, "sqeuclidean") / (-2 * bandwidth**2)) for block in blocks])


def fit_aakr(
    healthy: ArrayLike, bandwidth: float | None = None, form: Literal["kernel", "linear"] = "kernel"
) -> MarginOf:
    """From the residual r of auto-associative kernel regression: exp(-(r/h)²), or 1 - r/h.

    The bandwidth h is in standard deviations; by default, the root of the number of features.
    """
    from scipy.special import softmax

    one_of(form, ("kernel", "linear"), "form")
    require(bandwidth is None or bandwidth > 0, "the bandwidth is not above 0.", "give it in standard deviations.")

    def build(data: Floats) -> Callable[[Floats], Floats]:
        h = bandwidth or np.sqrt(data.shape[1])

        def margin_of(rows: Floats) -> Floats:
            expected = _by_log_kernels(rows, data, h, lambda logs: softmax(logs, axis=1) @ data)
            ratio = np.linalg.norm(rows - expected, axis=1) / h
            return np.exp(-(ratio**2)) if form == "kernel" else 1 - ratio

        return margin_of

    return _fitted(build, healthy=healthy)


def fit_distance(healthy: ArrayLike, faulty: ArrayLike) -> MarginOf:
    """D_faulty / (D_faulty + D_healthy), where D is the distance to a population's nearest point."""
    from scipy.spatial import KDTree

    def build(good: Floats, bad: Floats) -> Callable[[Floats], Floats]:
        trees = KDTree(good), KDTree(bad)

        def margin_of(rows: Floats) -> Floats:
            to_good, to_bad = (tree.query(rows)[0] for tree in trees)
            return np.divide(to_bad, to_good + to_bad, out=np.full(len(rows), 0.5), where=to_good + to_bad > 0)

        return margin_of

    return _fitted(build, healthy=healthy, faulty=faulty)


def fit_density(healthy: ArrayLike, faulty: ArrayLike, bandwidth: float | None = None) -> MarginOf:
    """pdf_healthy / (pdf_healthy + pdf_faulty), by Gaussian kernels of one bandwidth (by default, Scott's)."""
    from scipy.special import expit, logsumexp

    require(bandwidth is None or bandwidth > 0, "the bandwidth is not above 0.", "give it in standard deviations.")

    def build(good: Floats, bad: Floats) -> Callable[[Floats], Floats]:
        h = bandwidth or (len(good) + len(bad)) ** (-1 / (good.shape[1] + 4))

        def log_density(rows: Floats, data: Floats) -> Floats:
            return _by_log_kernels(rows, data, h, lambda logs: logsumexp(logs, axis=1)) - np.log(len(data))

        return lambda rows: expit(log_density(rows, good) - log_density(rows, bad))

    return _fitted(build, healthy=healthy, faulty=faulty)


def fit_nearest(healthy: ArrayLike, faulty: ArrayLike, k: int = 10, envelope: bool = True) -> MarginOf:
    """The share of healthy points among the k nearest, weighted by 1/d².

    With `envelope`, a faulty point within the healthy range of every feature counts as healthy.
    """
    from sklearn.neighbors import KNeighborsRegressor

    require(k >= 1, "k is below 1.", "give a number of neighbours.")

    def build(good: Floats, bad: Floats) -> Callable[[Floats], Floats]:
        inside = ((bad >= good.min(axis=0)) & (bad <= good.max(axis=0))).all(axis=1) & envelope
        model = KNeighborsRegressor(min(k, len(good) + len(bad)), weights=lambda d: 1 / np.maximum(d, 1e-12) ** 2)
        return model.fit(np.concatenate([good, bad]), np.concatenate([np.ones(len(good)), inside])).predict

    return _fitted(build, healthy=healthy, faulty=faulty)


def classifier_margin(
    classifier: Any, readings: ArrayLike, healthy_class: Any, form: Literal["probability", "verdict"] = "probability"
) -> Floats:
    """P(healthy) from any fitted classifier with `predict_proba`; or 0.5 ± p/2, where p is that of its verdict."""
    one_of(form, ("probability", "verdict"), "form")
    classes = list(getattr(classifier, "classes_", (0, 1)))
    require(healthy_class in classes, f"the classifier has no class {healthy_class!r}.", f"name one of {classes}.")
    column = classes.index(healthy_class)

    def margin_of(rows: Floats) -> Floats:
        chances = np.asarray(classifier.predict_proba(rows))
        if form == "probability":
            return chances[:, column]
        return 0.5 + np.where(chances.argmax(axis=1) == column, 0.5, -0.5) * chances.max(axis=1)

    return _on_known_rows(margin_of, readings, getattr(classifier, "n_features_in_", None))


def fit_classifier(healthy: ArrayLike, faulty: ArrayLike) -> MarginOf:
    """P(healthy) by a seeded random forest: what a plant file gets, since it cannot hold a fitted model."""
    from sklearn.ensemble import RandomForestClassifier

    def build(good: Floats, bad: Floats) -> Callable[[Floats], Floats]:
        forest = RandomForestClassifier(min_samples_leaf=5, class_weight="balanced", random_state=0)
        forest.fit(np.concatenate([good, bad]), np.arange(len(good) + len(bad)) < len(good))
        return lambda rows: classifier_margin(forest, rows, True)

    return _fitted(build, healthy=healthy, faulty=faulty)
