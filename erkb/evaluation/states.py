"""Comparing the assets' states with labels (see `docs/states.md`)."""

from collections.abc import Sequence

from erkb.assessment.result import Assessment
from erkb.core.extraction import Extraction, Finding
from erkb.evaluation.extraction import Mistake, Scores
from erkb.evaluation.labels import AssetLabel, Labelled


def compare_states(case: Labelled, records: Sequence[Extraction], assessment: Assessment, scores: Scores) -> None:
    states = {asset.tag: asset.state for asset in assessment.assets}
    faulty = {finding.asset for record in records for finding in record.findings if _is_stated_fault(finding)}
    for label in case.assets or ():
        _compare(case, label, states[label.tag], label.tag in faulty, scores)


def _is_stated_fault(finding: Finding) -> bool:
    return finding.is_fault and not finding.conjecture


def _compare(case: Labelled, label: AssetLabel, state: str, is_tied: bool, scores: Scores) -> None:
    wanted = label.states
    had_fault = wanted != ("no fault",)
    is_right = state in wanted if had_fault else state not in ("failed", "degraded")
    if had_fault:
        scores.note_share("final_state", is_right)
    else:
        scores.note_share("false_alarms", not is_right)
    if wanted == ("failed",):
        scores.note_share("false_health", state == "healthy")
    scores.count("tied", had_fault and is_tied, had_fault and not is_tied, is_tied and not had_fault)
    if not is_right:
        words = f"{label.tag} is {state}, not {' or '.join(wanted)}"
        text = " || ".join(record["text"] for record in case.as_records())
        scores.mistakes.append(Mistake(case.id, "state", "wrong", words, text))
