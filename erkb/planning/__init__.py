"""From margins and risk to decisions; see `docs/planning.md`."""

from typing import TYPE_CHECKING

from erkb.core.lazy import lazy_names

if TYPE_CHECKING:
    from erkb.studies.budget import solve_budget
    from erkb.studies.intervals import optimise_intervals

# The calls that read files are offered here, and live in `studies`, which builds on this package.
_HOMES = {"optimise_intervals": "erkb.studies.intervals", "solve_budget": "erkb.studies.budget"}
__getattr__ = lazy_names(__name__, _HOMES)
__all__ = ["optimise_intervals", "solve_budget"]


def __dir__() -> list[str]:
    return __all__
