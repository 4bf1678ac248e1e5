"""Risk and importance over time, with common-cause failure (Xu et al. 2020); see `docs/risk.md`."""

from typing import TYPE_CHECKING

from erkb.core.lazy import lazy_names
from erkb.risk.estimate import fit_weibull, update_probability, update_rate

if TYPE_CHECKING:
    from erkb.studies.risk import evaluate, load_study

# The calls that read files are offered here, and live in `studies`, which builds on this package.
__getattr__ = lazy_names(__name__, {"evaluate": "erkb.studies.risk", "load_study": "erkb.studies.risk"})
__all__ = ["evaluate", "fit_weibull", "load_study", "update_probability", "update_rate"]


def __dir__() -> list[str]:
    return __all__
