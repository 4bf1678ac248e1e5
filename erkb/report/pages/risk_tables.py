"""A risk study's tables, for the terminal and the report alike. The first row is the headings."""

from typing import Any

from erkb.risk.result import Detail, GroupDetail, RiskResult

Rows = list[tuple[Any, ...]]

_TERMS = {
    "Configuration": "a stretch of the timeline in which no component changes state.",
    "Zone": "green, yellow or red, by the study's two limits on the risk.",
    "Cumulative": "the risk summed over time, in years.",
    "Allowed hours": "how long an outage would take to add the cumulative limit, with the risk held as it is then.",
    "FV": "Fussell-Vesely: the share of the risk that the component has a part in.",
    "RAW": "risk achievement worth: how many times higher the risk would be with it out.",
    "RRW": "risk reduction worth: how many times lower the risk would be if it could not fail, or were restored.",
    "Birnbaum": "the risk with it out, less the risk if it could not fail.",
}
_GROUP_TERMS = {
    "Option 1, 2, 3": "RAW if it is out for its own reason, for the named common cause, or for an unknown one.",
    "Treatment 1": "a conservative RAW for a failure that may have a common cause.",
    "Direct, Balancing, NUREG/CR-5485": "older ways to work out RAW, for comparison.",
    "Q1, Q2, Qt": "the chance that a given member fails alone, that a given two fail together, and a member's total.",
}


def terms(result: RiskResult) -> dict[str, str]:
    """What the tables' headings mean."""
    measure = "how often a year" if result.unit == "per year" else "the chance, within the mission time, that"
    risk = {"Risk": f"{measure} the fault tree's top event happens."}
    return risk | _TERMS | (_GROUP_TERMS if any(detail.groups for detail in result.details) else {})


def component_rows(detail: Detail) -> Rows:
    rows = (
        (
            c.name,
            c.state,
            c.fussell_vesely,
            c.raw.get("option_1"),
            c.rrw,
            c.birnbaum,
            c.allowed_hours,
            f"{c.zone}: {c.action}" if c.zone else "",
        )
        for c in sorted(detail.components, key=lambda c: (bool(c.raw), -c.raw.get("option_1", c.rrw)))
    )
    return [("Component", "State", "FV", "RAW", "RRW", "Birnbaum", "Hours allowed out", "Zone"), *rows]


def _title(method: str) -> str:
    return "NUREG/CR-5485" if method.startswith("nureg") else method[0].upper() + method[1:].replace("_", " ")


def method_rows(detail: Detail) -> Rows:
    methods = sorted({method for component in detail.components for method in component.raw})
    rows = ((c.name, *map(c.raw.get, methods)) for c in detail.components if "balancing" in c.raw)
    return [("Component", *map(_title, methods)), *rows]


def group_rows(group: GroupDetail) -> Rows:
    headings = ("Treatment", *(f"Q{k}" for k in range(1, len(group.by_size))), "Qt")
    return [headings, *((_title(name), *values) for name, values in group.one_more_out.items())]


def estimate_rows(result: RiskResult) -> Rows:
    rows = ((event, name, e.value, e.low, e.high) for event, own in result.estimates.items() for name, e in own.items())
    return [("Event", "Parameter", "Estimate", "5%", "95%"), *rows]
