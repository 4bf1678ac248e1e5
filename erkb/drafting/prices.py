"""What each asset's repair may cost, and how long it may take, from the export."""

from collections.abc import Mapping, Sequence
from statistics import median

from erkb.drafting.draft import DraftAsset
from erkb.drafting.export import Repairs


def price(assets: Sequence[DraftAsset], repairs: Mapping[str, Repairs], days_if_unknown: float) -> list[str]:
    """Fill in what the register did not give, and return notes on how.

    An open order's estimate comes first, then the median of the asset's own repairs, of its model's, and of all.
    """
    pooled: dict[str | None, Repairs] = {}
    for asset in assets:
        for key in (asset.model or asset.tag, None):
            pooled.setdefault(key, Repairs()).add(repairs.get(asset.tag, Repairs()))
    usual = {key: _medians(pool) for key, pool in pooled.items()}
    known = [asset.repair_cost or repairs.get(asset.tag, Repairs()).estimate for asset in assets]
    has_costs = any(known) or any(cost for cost, _ in usual.values())
    for asset in assets:
        own = repairs.get(asset.tag, Repairs())
        sources = {
            "the estimate on its open orders": (own.estimate, 0.0),
            "the median of its own repairs": _medians(own),
            "the median of its kind": usual[asset.model or asset.tag],
            "the median of all repairs": usual[None],
            "not known: 1 stands for one repair": (0.0 if has_costs else 1.0, 0.0),
        }
        if asset.repair_cost is None and (source := next((name for name in sources if sources[name][0]), None)):
            asset.repair_cost = round(sources[source][0])
            asset.remarks.append(f"Cost is {source}.")
        if asset.restoration_days is None and asset.repair_cost is not None:
            days = next((days for _, days in sources.values() if days), None)
            asset.restoration_days = max(0.1, round(days, 1)) if days else days_if_unknown
            asset.remarks.append("Days are from the export's hours." if days else "Days are a guess.")
    if has_costs and not any(own.estimate for own in repairs.values()):
        return ['No open order has an "Estimated cost", so each repair_cost is a median of past repairs: check them.']
    if has_costs:
        return ["Each repair_cost is an open order's estimate, or else a median of past repairs: check them."]
    return ["The export gives no costs, so each repair_cost is 1: a budget is a number of repairs."]


def _medians(repairs: Repairs) -> tuple[float, float]:
    return median(repairs.costs or [0]), median(repairs.days or [0])
