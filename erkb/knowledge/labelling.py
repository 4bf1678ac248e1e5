"""A corrected record as a labelled one (see `docs/extraction.md`)."""

import logging
from collections.abc import Iterable
from typing import Any

from erkb.core.extraction import Finding
from erkb.evidence.corrections import Correction
from erkb.knowledge.amending import Amended, occurrences


def as_labelled(amended: Amended) -> dict[str, Any]:
    """Only findings are labelled, since only they can be corrected, and only those of a kind that is scored."""
    findings = [
        {
            "subject": [now.subject.start, now.subject.end] if now.subject and not _has_other_part(now, read) else None,
            "status": [now.status.start, now.status.end],
            "polarity": now.polarity,
            "conjecture": now.conjecture,
            "state": now.state,
            "modality": now.modality,
        }
        for now, read in _labelled_findings(amended)
    ]
    return {"id": amended.record.id, "text": amended.record.text, "findings": findings}


def why_not_labelled(amended: Amended, corrections: Iterable[Correction]) -> str | None:
    """None if labels can say all that the corrections say of the record's words."""
    for now, read in _labelled_findings(amended):
        if _has_other_part(now, read) and (now.component or now.parameter):
            return f'the part given to "{now.status.text}" is not named in its text'
    for item in corrections:
        if item.number in amended.lapsed and item.status and occurrences(item.status.text, amended.record.text):
            return f'correction {item.number}, of "{item.status.text}", no longer applies'
    return None


def warn_left_out(id: str, reason: str) -> None:
    logging.getLogger("erkb").warning(f"Record {id} is left out of the labels: {reason}.")


def _labelled_findings(amended: Amended) -> list[tuple[Finding, Finding]]:
    """Each as corrected and as it was read, in the text's order."""
    pairs = enumerate(zip(amended.record.findings, amended.as_read, strict=True))
    kept = [(now, read) for n, (now, read) in pairs if n not in amended.rejected and now.polarity != "neutral"]
    return sorted(kept, key=lambda pair: pair[0].status.start)


def _has_other_part(now: Finding, read: Finding) -> bool:
    """Whether its subject's words name only the part that an engineer took away from it."""
    is_same_part = (now.component, now.parameter) == (read.component, read.parameter)
    if is_same_part or now.subject is None or now.subject != read.subject:
        return False
    head = (now.parameter or now.component or "").rpartition(" ")[2]
    return not occurrences(head, now.subject.text)
