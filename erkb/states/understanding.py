"""What in a record a person should read, because erkb could not place it."""

from erkb.core.extraction import Extraction
from erkb.states.observation import is_void
from erkb.states.questions import Answers
from erkb.states.statement import Judged

_WORDS_NAMED = 5


def unplaced_faults(answers: Answers) -> list[Judged]:
    return [fault for fault in answers.faults if fault.place is None and not fault.is_doubtful]


def why_not_understood(record: Extraction, answers: Answers) -> str | None:
    """Why the record may hold a fault that was not read, or None."""
    if answers.is_routine:
        return None
    if is_void(record) or any(s.is_fault and s.item.modality != "requested" for s in answers.statements):
        return None
    if not record.actions and not any(finding.state for finding in record.findings):
        return "No condition or work was recognised in it, so a person should read it."
    proofs = [statement for statement in answers.statements if statement.counts]
    is_settled = record.status != "open" or not record.unknown_words
    if any(
        statement.is_work or is_settled or record.work_type != "corrective" for statement in proofs if statement.place
    ):
        return None
    if record.status is None and any(action.object and action.remedy != "none" for action in record.actions):
        return None  # in a history, "replace the hose" tells what was wrong
    if record.work_type == "corrective":
        return "It is a corrective order, and no fault was read in it."
    if record.unknown_words and record.work_type is None and not any(not s.is_work for s in proofs):
        return f"It may report a fault in words that are not known: {', '.join(record.unknown_words[:_WORDS_NAMED])}."
    return None


def doubts_about(record: Extraction, answers: Answers) -> list[str]:
    """Why a person should read the record."""
    doubts = [why_not_understood(record, answers), *(fault.doubt for fault in answers.faults)]
    if unplaced_faults(answers):
        doubts.append("A fault could not be tied to an asset, so its effect on the margin is not known.")
    if any(fault.place is None and fault.is_doubtful for fault in answers.faults):
        doubts.append("It may report a fault, in words that may have been misread.")
    if "its date is in the future" in record.warnings:
        doubts.append("Its date is in the future.")
    return list(dict.fromkeys(filter(None, doubts)))
