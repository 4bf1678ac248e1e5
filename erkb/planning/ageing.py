"""Unavailability under ageing and imperfect maintenance (Martorell et al. 2020). Times are hours."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray
from pydantic import Field, model_validator

from erkb.core.schema import Strict
from erkb.faulttree.diagram import Floats

Share = Annotated[float, Field(ge=0, le=1)]
Amount = Annotated[float, Field(ge=0, le=1e6)]
Hours = Annotated[int, Field(ge=1, le=1_000_000)]


class Equipment(Strict):
    """PAR maintenance takes back a share of the age gained since the last one; PAS, a share of all age."""

    name: str
    standby_rate: Share
    ageing_rate: Share
    standby_effectiveness: Share
    standby_model: Literal["PAR", "PAS"] = "PAR"
    test_coverage: Share = 1
    refuelling_coverage: Share = 1
    demand_probability: Share
    wear_per_test: Amount
    demand_effectiveness: Share
    demand_model: Literal["PAR", "PAS"] = "PAS"
    test_hours: Amount
    maintenance_hours: Amount
    repair_hours: Amount
    test_interval: Hours
    maintenance_interval: Hours
    birnbaum: Amount | None = None
    basic_event: str | None = None
    baseline: Share | None = None

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.maintenance_interval % self.test_interval:
            raise ValueError("maintenance_interval is no multiple of test_interval")
        if (self.birnbaum is None) == (self.basic_event is None):
            raise ValueError("it needs either birnbaum or basic_event")
        return self


@dataclass(frozen=True)
class Unavailability:
    """The paper's lambda*, rho*, uMT, uRT and u. uMT and uRT both hold the test's downtime, so u is not their sum."""

    worst_rate: Floats
    worst_demand: Floats
    downtime: Floats
    unreliability_and_tests: Floats
    total: Floats


def _cycles_kept(model: str, effectiveness: float, done: NDArray[Any]) -> Floats:
    """How many maintenance cycles' worth of age is left after `done` of them."""
    kept = 1 - effectiveness
    return kept * (done if model == "PAR" or effectiveness == 0 else (1 - kept**done) / effectiveness)


def unavailability(
    item: Equipment, test: ArrayLike, maintenance: ArrayLike, horizon: int, refuelling: int, aged: bool = True
) -> Unavailability:
    """At the worst test interval within the horizon (Eqs 1 to 25), or at age zero. Maintenance falls on a test."""
    test, maintenance = np.broadcast_arrays(test, maintenance)
    tests_in_cycle, last = maintenance // test, (horizon - 1) // test
    # Age rises within and between cycles, so the worst is the last interval, or the last of the cycle before.
    done, tested = np.divmod([last, np.maximum(last - last % tests_in_cycle - 1, 0)], tests_in_cycle)
    age = maintenance * _cycles_kept(item.standby_model, item.standby_effectiveness, done) + (tested + 0.5) * test
    wear = tests_in_cycle * _cycles_kept(item.demand_model, item.demand_effectiveness, done) + tested
    rate = item.standby_rate + aged * item.ageing_rate * age.max(axis=0)
    demand = item.demand_probability * (1 + aged * item.wear_per_test * wear.max(axis=0))

    found, missed = item.test_coverage * rate, (1 - item.test_coverage) * rate
    hidden_for = item.refuelling_coverage * refuelling + (1 - item.refuelling_coverage) * horizon
    unreliability, testing = demand + (found * test + missed * hidden_for) / 2, item.test_hours / test
    downtime = testing + item.maintenance_hours / maintenance + (demand / test + found) * item.repair_hours
    return Unavailability(rate, demand, downtime, unreliability + testing, unreliability + downtime)
