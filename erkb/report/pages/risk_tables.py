"""A risk study's tables, for the terminal and the report alike. The first row is the headings."""

from typing import Any

from erkb.risk.result import Detail, GroupDetail, RiskResult

Rows = list[tuple[Any, ...]]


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
