"""What to fix first, and why."""

from collections.abc import Sequence

import numpy as np

from erkb.assessment.result import AssetState, Episode, Priority, SystemState

_LEADERS_NAMED = 3


def priorities(
    assets: Sequence[AssetState], system: SystemState | None, episodes: Sequence[Episode]
) -> tuple[Priority, ...]:
    """By gain, then by the lowest cut set, then by the asset's own margin and its number of open faults."""

    def rank(asset: AssetState) -> tuple[float, float, float, int, str]:
        known = asset.lowest_cut_set_margin
        lowest = np.inf if known is None or np.isnan(known) else known
        return -round(asset.gain or 0, 9), round(lowest, 9), asset.margin, -len(asset.open_conditions), asset.tag

    leading = _leading_causes(episodes)
    ailing = [asset for asset in assets if asset.open_conditions and asset.open_conditions[0].lowers_margin]
    return tuple(
        Priority(
            asset=asset.tag,
            element=asset.open_conditions[0].element,
            condition=asset.open_conditions[0].condition,
            state=asset.state,
            margin=asset.margin,
            gain=asset.gain,
            reason=_reason(asset, system),
            look_at=() if _is_only_out(asset) else leading.get((asset.tag, asset.open_conditions[0].element), ()),
        )
        for asset in sorted(ailing, key=rank)
    )


def _is_only_out(asset: AssetState) -> bool:
    """An asset that is tagged out, with nothing else wrong, has no cause to look for."""
    return asset.out_of_service and len(asset.open_conditions) == 1


def _reason(asset: AssetState, system: SystemState | None) -> str:
    if system is None:
        count = sum(condition.lowers_margin for condition in asset.open_conditions)
        return f"Its margin is {asset.margin:.2f}, with {count} open fault{'' if count == 1 else 's'}."
    lowest = asset.lowest_cut_set_margin
    if lowest is None or np.isinf(lowest):
        return "It is in no cut set, so it does not bear on the system margin."
    if np.isnan(lowest):
        return "It is in no critical cut set. The tree is too large to say how low its own cut sets are."
    if asset.gain and asset.gain > 1e-9:
        return f"Restoring it raises the system margin from {system.margin:.2f} to {system.margin + asset.gain:.2f}."
    if np.isclose(lowest, system.margin):
        return "It is in a critical cut set, but another is as low: restoring it alone does not raise the margin."
    return (
        f"Its lowest cut set stands at {lowest:.2f}, so restoring it adds reserve but leaves today's margin as it is."
    )


def _leading_causes(episodes: Sequence[Episode]) -> dict[tuple[str, str], tuple[str, ...]]:
    """For each open anomaly, the few candidates that lead its episode. Many equals point nowhere."""
    leading = {}
    for episode in episodes:
        best = [cause for cause in episode.causes if np.isclose(cause.score, episode.causes[0].score)]
        for symptom in episode.anomalies:
            others = [cause for cause in best if (cause.asset, cause.element) != (symptom.asset, symptom.element)]
            if symptom.open and len(others) == len(best) <= _LEADERS_NAMED:
                names = (c.element if c.asset in (symptom.asset, c.element) else f"{c.asset} {c.element}" for c in best)
                leading[symptom.asset, symptom.element] = tuple(names)
    return leading
