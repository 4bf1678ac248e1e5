"""The few sentences that a planner should read first. Each says only what the figures support."""

from collections.abc import Iterator, Sequence

from erkb.history.policy import HistoryPolicy
from erkb.history.result import AssetHistory, History

_NAMED = 3
_FEWEST_REPEATS = 2


def headlines(history: History, policy: HistoryPolicy) -> Iterator[str]:
    """An asset that has been silent for over `silent_days` at the end is taken to have left service."""
    last = history.end
    in_service = [
        a for a in history.assets if last and a.observed_to and (last - a.observed_to).days <= policy.silent_days
    ]
    bad_actor, trends = _bad_actor(history.assets, in_service), _trends(history, in_service)
    return filter(None, (_cost(history), bad_actor, _component(history), trends, _wear(history, policy.steep_shape)))


def _listed(names: Sequence[str]) -> str:
    shown = [*names[:_NAMED], *([f"{len(names) - _NAMED:,} more"] if names[_NAMED:] else [])]
    return f"{', '.join(shown[:-1])} and {shown[-1]}" if shown[1:] else shown[0]


def _span(days: float) -> str:
    return f"{days:.3g} days" if days < 730 else f"{days / 365.25:.1f} years"


def _cost(history: History) -> str | None:
    if not history.cost or history.cost < 0:
        return None
    named = [(s.cost or 0, s.name) for s in history.subsystems if s.name]
    if 2 * sum(cost for cost, _ in named) < history.cost:  # a ranking of the lesser half would mislead
        named = [(asset.cost or 0, asset.tag) for asset in history.assets]
    shares = [f"{name} ({cost / history.cost:.0%})" for cost, name in sorted(named, reverse=True)[:_NAMED] if cost > 0]
    planned = f", of which {history.planned_cost / history.cost:.0%} was planned" if history.planned_cost else ""
    return f"The work cost {history.cost:,.0f}{planned}." + (
        f" The most went on {_listed(shares)}." if shares[1:] else ""
    )


def _bad_actor(assets: Sequence[AssetHistory], in_service: Sequence[AssetHistory]) -> str | None:
    rated = [asset for asset in in_service if asset.mtbf_interval]
    if not rated:  # a short-lived asset may be all that there is to go by
        rated = [asset for asset in assets if asset.mtbf_interval]
    if not rated or not (worst := rated[0]).mtbf_days or not worst.mtbf_interval:
        return None
    claim = f"once every {_span(worst.mtbf_days)} ({worst.failures:,} events in {_span(worst.observed_days or 0)})"
    if len(assets) == 1:
        return f"{worst.tag} fails or needs repair {claim}."
    rivals = [a.tag for a in rated[1:] if a.mtbf_interval and a.mtbf_interval[0] < worst.mtbf_interval[1]]
    doubt = f" The data cannot tell it from {_listed(rivals)}." if rivals else ""
    if (first := assets[0]) is not worst and first.observed_to:
        ended = f"{first.tag} was worse until its records stop, in {first.observed_to:%B %Y}"
        return (
            f"Of the assets still reported on, {worst.tag} fails or needs repair most often: {claim}.{doubt} {ended}."
        )
    return f"{worst.tag} fails or needs repair most often: {claim}.{doubt}"


def _component(history: History) -> str | None:
    if not history.components or (first := history.components[0]).failures < _FEWEST_REPEATS:
        return None
    common = [f"{c.label} with {c.failures:,}" for c in history.components[:_NAMED] if c.failures >= _FEWEST_REPEATS]
    if len(common) == 1:
        return f"The commonest component is {first.label}, in {first.failures:,} of the {history.failures:,} events."
    return f"Of {history.failures:,} events, the commonest components are {_listed(common)}."


def _trends(history: History, in_service: Sequence[AssetHistory]) -> str | None:
    assets = [asset.tag for asset in in_service if asset.trend == "worsening"]
    subsystems = [s.name for s in history.subsystems if s.name and s.trend == "worsening"]
    places = [f"on {_listed(assets)}"] if assets else []
    places += [f"in {_listed(subsystems)}"] if subsystems else []
    return f"Over the time observed, events have come more and more often {', and '.join(places)}." if places else None


def _wear(history: History, steep_shape: float) -> str | None:
    worn = [(c, c.life) for c in history.components if c.life and c.life.shape.low >= steep_shape]
    named = [f"{component.label}, a tenth within {life.b10_days:,.0f} days" for component, life in worn[:_NAMED]]
    return f"These wear out, so replacing them on a schedule may pay: {'; '.join(named)}." if named else None
