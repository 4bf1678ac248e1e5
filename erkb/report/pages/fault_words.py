"""Open faults and forecasts in plain words, for the report and the service's pages."""

from collections.abc import Iterable
from math import inf

from erkb.assessment.outlook import Urgency
from erkb.assessment.result import OpenCondition

_NARROWEST_RANGE = 0.2  # of the median


def is_suspected(fault: OpenCondition) -> bool:
    """Whether it is only the diagnosis's guess at the cause of another fault."""
    return fault.evidence[0].rule == "state.leading_candidate"


def reported(faults: Iterable[OpenCondition]) -> list[OpenCondition]:
    return [fault for fault in faults if not is_suspected(fault)]


def suspected(faults: Iterable[OpenCondition]) -> list[OpenCondition]:
    return list(filter(is_suspected, faults))


def explained_by(guess: OpenCondition) -> str:
    return guess.condition.removeprefix("leading candidate cause of ")


def how_known(fault: OpenCondition) -> str:
    """To follow its date. A sensor's fault keeps only its first and last readings, so their count says nothing."""
    rule = fault.evidence[0].rule
    if rule.startswith("sensor.") and rule != "sensor.alarm":
        return ", from sensor readings"
    return f", {fault.reports} reports" if fault.reports > 1 else ""


def is_due(forecast: Urgency) -> bool:
    return 0 < forecast.days_to_failure < inf


def has_range(forecast: Urgency) -> bool:
    """A steady fall gives walks that all agree, which does not make the date certain."""
    spread = forecast.latest_days - forecast.earliest_days
    return forecast.earliest_days < inf and (spread == inf or spread > _NARROWEST_RANGE * forecast.days_to_failure)


def outlook(forecast: Urgency) -> str:
    """Empty if its margin is 0 already, or is not expected to reach 0 within the forecast."""
    early, median, late = forecast.earliest_days, forecast.days_to_failure, forecast.latest_days
    if not is_due(forecast):
        return (
            f"If its readings go on as they have, it could reach margin 0 in {_days(early)}, but probably later."
            if 0 < early < inf
            else ""
        )
    claim = f"If its readings go on as they have, it reaches margin 0 in about {_days(median)}"
    if not has_range(forecast):
        return f"{claim}. A change of pace would move that."
    return (
        f"{claim} (perhaps {early:.3g} to {late:.3g})."
        if late < inf
        else f"{claim} (perhaps {early:.3g}, or much later)."
    )


def _days(days: float) -> str:
    return f"{days:.3g} day" + ("" if f"{days:.3g}" == "1" else "s")
