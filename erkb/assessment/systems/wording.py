"""A system's state in plain words."""

from collections.abc import Mapping, Sequence

from erkb.assessment.result import AssetState, SystemState
from erkb.assessment.systems.redundancy_wording import listed

_SOUND_SHOWN = 5


def standing(system: SystemState) -> str:
    """A claim that rests on a group not yet accepted says so in the same breath."""
    doubt = ", unless a proposed group backs it up" if system.caveats else ""
    if system.margin == 0:
        return f"function lost{doubt}"
    if system.margin < system.healthy_margin:
        return f"margin lowered{doubt}"
    if system.exposed:
        return "full margin, backup lost"
    if is_weakened(system):
        return "full margin, weaker backup"
    return "full margin, assumed where there is no evidence" if system.assumed_events else "full margin"


def verdict(system: SystemState) -> str:
    """The sentences that go with the margin of a plant's only system. May be empty."""
    if not system.caveats:
        return "By these records, the system has lost its function." if system.margin == 0 else ""
    claim = "the system has lost its function" if system.margin == 0 else "the margin is lowered"
    return f"By these records, {claim}, unless a proposed group backs it up. {' '.join(system.caveats)}"


def redundancy_lost(system: SystemState) -> list[str]:
    """The groups that are short of a member, and then those that have an ailing one."""
    short = [group for group in system.redundancy if group.status != "intact"]
    ailing = [group for group in system.redundancy if group.status == "intact" and group.ailing]
    return [f"{group.summary} {group.detail}".rstrip() for group in (*short, *ailing)]


def why_it_holds_down(asset: AssetState) -> str:
    """A sensor can lower a margin while its readings are still too good to be a fault."""
    return "healthy, but a sensor lowers its margin" if asset.state == "healthy" else asset.state


def held_down_by(system: SystemState, assets: Mapping[str, AssetState]) -> str:
    def named(asset: AssetState) -> str:
        about = (asset.description if asset.tag.isdigit() else None, why_it_holds_down(asset))
        return f"{asset.tag} ({', '.join(filter(None, about))})"

    return listed([named(assets[tag]) for tag in system.held_down_by]) if system.held_down_by else ""


def caveats_of(systems: Sequence[SystemState]) -> list[str]:
    return list(dict.fromkeys(caveat for system in systems for caveat in system.caveats))


def shown_and_folded(systems: Sequence[SystemState]) -> tuple[list[SystemState], list[SystemState]]:
    """Those with no known weakness are folded away, if there are many."""
    sound = {s.name: s for s in systems if s.margin >= s.healthy_margin and not is_weakened(s)}
    if len(sound) <= _SOUND_SHOWN:
        return list(systems), []
    return [system for system in systems if system.name not in sound], list(sound.values())


def is_weakened(system: SystemState) -> bool:
    return any(group.status != "intact" or group.ailing for group in system.redundancy)
