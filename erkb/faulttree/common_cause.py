"""Common-cause groups: the parametric models, and a tree with the groups written out as events."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from math import comb, isclose, prod

from erkb.core.errors import Code, InputError
from erkb.faulttree.tree import CommonCauseGroup, FaultTree, Gate

MAX_SHARED_EVENTS = 70_000  # a group of 16 has 65,535
SUM_TOLERANCE = 1e-3  # published factors are rounded
FACTOR_MODELS = ("beta-factor", "MGL", "alpha-factor", "alpha-factor-staggered", "phi-factor")


def factor_probabilities(model: str, size: int, total: float, factors: Sequence[float]) -> tuple[float, ...]:
    """For k from 1 to `size`, the probability of one given set of k members failing together (NUREG/CR-5485).

    "alpha-factor" assumes tests that are not staggered, as Open-PSA does. Raises ValueError for unsuitable factors.
    """
    if model not in FACTOR_MODELS:
        raise ValueError(f'the model "{model}" is not one of {", ".join(FACTOR_MODELS)}')
    wanted = {"beta-factor": 1, "MGL": size - 1}.get(model, size)
    if size < 2 or len(factors) != wanted:
        raise ValueError(
            f"{model} needs two or more members, and for {size} of them {wanted} factors, not {len(factors)}"
        )
    if wanted == size and not isclose(sum(factors), 1, abs_tol=SUM_TOLERANCE):
        raise ValueError(f"the factors add up to {sum(factors):g}, not to 1")
    sizes = range(1, size + 1)
    if model == "beta-factor":
        return tuple(total * (1 - factors[0] if k == 1 else factors[0] if k == size else 0) for k in sizes)
    if model == "phi-factor":
        return tuple(total * factor for factor in factors)
    if model == "MGL":
        shares = [prod(factors[: k - 1]) * (1 - [*factors, 0][k - 1]) for k in sizes]
    elif model == "alpha-factor":
        shares = [k * factors[k - 1] / sum(j * factors[j - 1] for j in sizes) for k in sizes]
    else:
        shares = list(factors)
    return tuple(total * share / comb(size - 1, k - 1) for k, share in zip(sizes, shares, strict=True))


def shared_name(members: Sequence[str]) -> str:
    return f"[{' '.join(members)}]"


def shared_sets(group: CommonCauseGroup) -> Iterator[tuple[str, ...]]:
    """The sets of members that can fail together. Single members always have an event."""
    sizes = [k for k, probability in enumerate(group.by_size, 1) if probability or k == 1]
    if sum(comb(len(group.members), k) for k in sizes) > MAX_SHARED_EVENTS:
        cause = f'the group "{group.name}" needs more than {MAX_SHARED_EVENTS:,} shared events.'
        raise InputError(Code.LIMIT, cause, "use the beta-factor model, or set the middle factors to zero.")
    return (members for k in sizes for members in combinations(group.members, k))


def with_common_causes(tree: FaultTree) -> FaultTree:
    """Each member becomes an "or" of the shared events that hold it, named like "[A B]"."""
    gates, probabilities = dict(tree.gates), dict(tree.probabilities)
    for group in tree.common_causes:
        sets = list(shared_sets(group))
        probabilities |= {shared_name(members): group.by_size[len(members) - 1] for members in sets}
        gates |= {member: Gate("or", tuple(shared_name(s) for s in sets if member in s)) for member in group.members}
    return replace(tree, gates=gates, probabilities=probabilities, common_causes=()) if tree.common_causes else tree
