"""Risk and importance over time, with common-cause failure (Xu et al. 2020); see `docs/risk.md`."""

from erkb.risk.estimate import fit_weibull, update_probability, update_rate
from erkb.risk.monitor import evaluate
from erkb.risk.study import load_study

__all__ = ["evaluate", "fit_weibull", "load_study", "update_probability", "update_rate"]
