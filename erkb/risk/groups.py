"""Common-cause probabilities, and what they become while members are out (Eqs 6 to 15).

Arrays have a row for each size of set, from 1, and a column for each time.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import comb

import numpy as np

from erkb.core.errors import Code, InputError
from erkb.faulttree.common_cause import factor_probabilities
from erkb.faulttree.diagram import Floats
from erkb.risk.schema import INDEPENDENT, UNCONFIRMED, CommonCause, Group

TREATMENT_1 = "treatment-1"


def per_member(by_size: Floats) -> Floats:
    """Eq. 7."""
    return np.array([comb(len(by_size) - 1, k) for k in range(len(by_size))], dtype=float) @ by_size


def without(by_size: Floats, out: int) -> Floats:
    """Eq. 8: a set's event takes in those that also held members which are out."""
    size = len(by_size) - out
    return np.sum([comb(out, m) * by_size[m : m + size] for m in range(out + 1)], axis=0)


def cause_probability(cause: CommonCause, hours: Floats) -> Floats:
    """NaN outside the hours, or hours of age, that it is given for."""
    if isinstance(cause.probability, float):
        return np.full(len(hours), cause.probability)
    given, chances = np.array(cause.probability).T
    return np.interp(hours, given, chances, left=np.nan, right=np.nan)


@dataclass(frozen=True)
class GroupState:
    """`base` is the part of Qk that is from no named cause; each cause has its probability and its coupling."""

    group: Group
    total: Floats
    base: Floats
    causes: dict[str, tuple[Floats, Floats]]
    independent: Floats | None = None

    @classmethod
    def of(cls, group: Group, total: Floats, hours: Floats, clock: Floats) -> "GroupState":
        """`clock` is where the causes' tables are read at each of the `hours`."""
        size = len(group.members)
        if group.model != "coupling":
            return cls(group, total, np.outer(factor_probabilities(group.model, size, 1.0, group.factors), total), {})
        causes = {c.name: (cause_probability(c, clock), np.array(c.coupling)[:, None]) for c in group.causes}
        for name, (chance, _) in causes.items():
            if group.causes_by == "age" and (ages := clock[np.isnan(chance)]).size:
                place = f'group "{group.name}", cause "{name}"'
                cause = f"it has no probability for an age of {ages[0]:g} hours."
                raise InputError(Code.STUDY, cause, "give pairs from age 0 to the greatest age reached.", place=place)
        alone = total - per_member(np.sum([chance * coupling for chance, coupling in causes.values()], axis=0))
        if (alone < 0).any():
            cause = f"at hour {hours[alone < 0][0]:g} its causes alone exceed a member's whole probability."
            raise InputError(Code.STUDY, cause, "lower their probabilities then.", place=f'group "{group.name}"')
        k = np.arange(1, size + 1)[:, None]
        return cls(group, total, alone**k * (1 - alone) ** (size - k), causes, alone)

    def by_size(self, certain: Sequence[str] = ()) -> Floats:
        """Eq. 6, with the causes that are known to be present."""
        parts = (coupling * (1.0 if name in certain else chance) for name, (chance, coupling) in self.causes.items())
        return sum(parts, self.base)

    def remaining(self, reasons: Sequence[str]) -> Floats:
        """Qk among the members still available, given why each of the others is out."""
        out, suspect = len(reasons), [reason for reason in reasons if reason != INDEPENDENT]
        known = [reason for reason in suspect if reason in self.causes]
        if not suspect or out == len(self.base):
            return without(self.by_size(), out)
        if not self.causes or self.group.treatment == "engineering" or TREATMENT_1 in suspect:
            # Treatment 1: each event that holds a failed member is divided by that member's probability.
            others = without(self.by_size(), out - len(suspect))
            own = others[: -len(suspect)]
            return np.minimum(own + (without(others, len(suspect)) - own) / np.maximum(self.total, 1e-300), 1)
        if UNCONFIRMED not in suspect:
            return without(self.by_size(known), out)
        # Option 3: each explanation is weighted by its chance of failing just these members.
        shares = {INDEPENDENT: self.base} | {
            name: coupling * (np.ones_like(chance) if name in known else chance)
            for name, (chance, coupling) in self.causes.items()
        }
        weights = {name: without(share, out - len(suspect))[len(suspect) - 1] for name, share in shares.items()}
        mixed = np.sum([w * without(self.by_size([*known, name]), out) for name, w in weights.items()], axis=0)
        return mixed / np.maximum(sum(weights.values()), 1e-300)
