"""Which evidence to show first: what was plainly seen, before what was measured, hedged or inferred."""

from erkb.diagnosis.evidence import Evidence
from erkb.diagnosis.policy import WORST_FIRST
from erkb.states.open_faults import Fault


def _weakness(report: Evidence) -> int:
    if report.rule == "state.leading_candidate":
        return 3
    if report.conjecture:
        return 2
    return 1 if report.rule.startswith("sensor.") else 0


def firmest_report(fault: Fault) -> Evidence:
    """Of the reports that give the fault its present state and margin, the firmest and then the latest."""
    current = fault.current
    alike = (e for e in reversed(fault.evidence) if (e.state, e.margin) == (current.state, current.margin))
    return min([current, *alike], key=_weakness)


def headline_order(fault: Fault) -> tuple[bool, int, bool, int, float, bool]:
    """Worst state first, then firmest. However firm, a slight fault does not hide a worse one.

    Other things being equal, a part's fault says more than a reading: "tube leak" more than "drain flow rising".
    """
    report = firmest_report(fault)
    return (
        not fault.place.counts,
        WORST_FIRST.index(report.state),
        report.severity == "slight",
        _weakness(report),
        report.margin,
        fault.place.role in ("quantity", "output"),
    )
