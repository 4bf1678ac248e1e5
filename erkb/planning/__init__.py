"""From margins and risk to decisions; see `docs/planning.md`."""

from erkb.planning.budget import solve_budget
from erkb.planning.intervals import optimise_intervals

__all__ = ["optimise_intervals", "solve_budget"]
