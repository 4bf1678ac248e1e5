"""A redundant group's state in plain words."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from erkb.assessment.result import GroupState, StoppedMember
from erkb.diagnosis.policy import State

_NAMED = 3


def listed(names: Sequence[str]) -> str:
    """As "A", "A and B" or "A, B, C and 4 more"."""
    if len(names) > _NAMED + 1:
        names = [*names[:_NAMED], f"{len(names) - _NAMED:,} more"]
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))


def with_verb(names: Sequence[str]) -> str:
    return f"{listed(names)} {'are' if names[1:] else 'is'}"


def still_needed(member: StoppedMember, repaired: Collection[str]) -> str:
    """What else must be repaired for a member to work, as "P-1 is" or "P-1 and either F-1 or F-2 are". May be empty."""
    left = [tags for tags in member.causes if set(tags).isdisjoint(repaired)]
    names = [f"either {' or '.join(tags)}" if tags[1:] else tags[0] for tags in sorted(left, key=len)]
    return with_verb(names) if names else ""


def members_stopped_by(tag: str, group: GroupState) -> list[StoppedMember]:
    return [member for member in group.stopped if any(tag in tags for tags in member.causes)]


def describe(group: GroupState, states: Mapping[str, State], labels: Mapping[str, str]) -> GroupState:
    """The group with its `summary` and `detail`. `labels` are what to call the assets that do not go by their tags."""
    needed = f", {group.needed} needed" if group.needed > 1 else ""
    summary = f"{group.name}: {group.available} of {group.members} available{needed}{_consequence(group, labels)}."
    return replace(group, summary=summary, detail=" ".join(_details(group, states, labels)))


def _consequence(group: GroupState, labels: Mapping[str, str]) -> str:
    if group.single_points:
        first, *rest = (labels.get(tag, tag) for tag in group.single_points)
        others = f", as {'are' if rest[1:] else 'is'} {listed(rest)}" if rest else ""
        return f"; {first} is now a single point of failure{others}"
    if group.status == "lost":
        return "; the group is lost"
    if group.status == "no_backup":
        return "; the group has no spare left"
    if group.status == "reduced":
        return f"; the group can still lose {group.available - group.needed} more"
    return ""


def _details(group: GroupState, states: Mapping[str, State], labels: Mapping[str, str]) -> Iterator[str]:
    """What is down, and how far what is left can be trusted."""

    def these_are(tags: Sequence[str]) -> str:
        return with_verb([labels.get(tag, tag) for tag in tags])

    if group.down:
        yield f"{these_are(group.down)} down."
    if group.status == "lost":
        return
    for state in ("failed", "degraded", "suspect"):
        tags = [tag for tag in group.ailing if states[tag] == state and tag not in group.down]
        if tags and state == "failed":  # in one of its functions, or behind a spare of its own
            yield f"{these_are(tags)} failed, but not so as to stop a member."
        elif tags:
            is_last = set(tags) <= set(group.single_points)
            itself = ("themselves " if tags[1:] else "itself ") if is_last else ""
            yield f"{these_are(tags)} {itself}{state}."
    if group.unknown:
        yield f"{these_are(group.unknown)} of unknown state, and assumed to work."
