"""Reading an Open-PSA common-cause group."""

from math import fsum, isclose

from erkb.core.safe_xml import Element
from erkb.faulttree.common_cause import SUM_TOLERANCE, factor_probabilities
from erkb.faulttree.mef.definitions import Definition, Namespace
from erkb.faulttree.mef.expressions import Evaluator
from erkb.faulttree.tree import CommonCauseGroup


def read_group(group: Definition, events: Namespace, evaluator: Evaluator, notes: list[str]) -> CommonCauseGroup:
    listed, distribution, written = _parts(group)
    members = tuple(events.find(member, group).name for member in listed)
    if len(members) < 2:
        raise group.error("it has fewer than two members.", "list two or more, or remove the group.")
    model = group.element.get("model")
    levels = range({"beta-factor": len(members), "MGL": 2}.get(model, 1), len(members) + 1)
    given = {
        level: evaluator.probability(list(factor), group) for level, factor in _by_level(written, levels, group).items()
    }
    if len(given) < len(levels):
        notes.append(f'Group "{group.name}" has no factor above level {max(given)}; those are taken as 0.')
    factors = [given.get(level, 0.0) for level in levels]
    if model == "alpha-factor" and (whole := fsum(factors)):  # only their ratios enter the model
        if not isclose(whole, 1, abs_tol=SUM_TOLERANCE):
            notes.append(f'The alpha factors of group "{group.name}" add up to {whole:g}; they are scaled to 1.')
        factors = [factor / whole for factor in factors]
    total = evaluator.probability(list(distribution), group)
    try:
        return CommonCauseGroup(group.name, members, factor_probabilities(model, len(members), total, factors))
    except ValueError as error:
        raise group.error(f"{error}.", "correct the group's model, members or factors.") from None


def _parts(group: Definition) -> tuple[Element, Element, list[Element]]:
    """The group's <members>, its <distribution>, and each <factor>."""
    parts: dict[str, list[Element]] = {"members": [], "distribution": [], "factor": []}
    for element in group.body:
        for part in element if element.tag == "factors" else [element]:
            if part.tag not in parts:
                raise group.unsupported(part)
            parts[part.tag].append(part)
    for tag, found in parts.items():
        if not found or (len(found) > 1 and tag != "factor"):
            raise group.error(f"it has {len(found)} <{tag}>.", "give it one <members>, one <distribution> and factors.")
    for member in parts["members"][0]:
        if member.tag != "basic-event":
            raise group.error(f"a member is a <{member.tag}>.", "list each as a <basic-event>.", member)
    return parts["members"][0], parts["distribution"][0], parts["factor"]


def _by_level(factors: list[Element], levels: range, group: Definition) -> dict[int, Element]:
    """A factor with no level follows the one before it; if it is the first, it has the model's lowest level."""
    found: dict[int, Element] = {}
    level = levels[0] - 1
    for factor in factors:
        level = int(factor.get("level", level + 1))
        if level not in levels:
            span = f"levels {levels[0]} to {levels[-1]}" if len(levels) > 1 else f"only level {levels[0]}"
            cause = f"a factor has level {level}, but with {levels[-1]} members this model has {span}."
            raise group.error(cause, "correct the level, or remove the factor.", factor)
        if level in found:
            raise group.error(f"two factors have level {level}.", "give each its own level.", factor)
        found[level] = factor
    if missing := [level for level in levels if level < max(found) and level not in found]:
        raise group.error(f"it has no factor for level {missing[0]}.", "add one, even if it is 0.")
    return found
