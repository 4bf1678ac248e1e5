"""A corrected record as a labelled one (see `docs/extraction.md`)."""

from typing import Any

from erkb.core.extraction import Extraction


def as_labelled(record: Extraction) -> dict[str, Any]:
    """Only findings are labelled, since only they can be corrected, and only those of a kind that is scored."""
    findings = [
        {
            "subject": [finding.subject.start, finding.subject.end],
            "status": [finding.status.start, finding.status.end],
            "polarity": finding.polarity,
            "conjecture": finding.conjecture,
            "state": finding.state,
        }
        for finding in sorted(record.findings, key=lambda finding: finding.status.start)
        if finding.subject and finding.polarity != "neutral" and finding.modality != "requested"
    ]
    return {"id": record.id, "text": record.text, "findings": findings}
