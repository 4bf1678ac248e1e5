"""Question 2: is it an observation? Only an observation moves a state."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Literal

from erkb.core.dates import comparable, is_future
from erkb.core.extraction import LEARNED, Action, Extraction, Finding, Statement, span_of
from erkb.diagnosis.policy import StatePolicy
from erkb.states.statement import Judged

_NOT_OBSERVED = {
    "requested": "no: it is an instruction, a check or the name of one",
    "hypothetical": "no: it is a supposition, a drill or a description of the design",
    "history": "no: it is an earlier event than the one reported",
}
_DAY = timedelta(days=1)
_CLAUSE_END = re.compile(r"[.;:\n]| -+ | (?:found|but) ")
_LONGEST_CLAUSE = 120  # characters


def is_done(record: Extraction) -> bool:
    """Whether the order's status or finish date says that it was completed."""
    return record.status == "completed" or (record.status is None and record.finished is not None)


def is_void(record: Extraction) -> bool:
    """An order that was raised in error, or cancelled as a duplicate, reports nothing."""
    remarks = {remark.kind for remark in record.remarks}
    if record.status == "cancelled":
        return not remarks.isdisjoint(("duplicate", "error"))
    return "error" in remarks and is_done(record)


def is_doubtful(item: Statement, policy: StatePolicy) -> bool:
    """What no rule found is always in doubt, and so is a rule's result that the learned stage all but rules out."""
    return item.rule == LEARNED or item.confidence < policy.doubtful_below


def keep_observations(statements: Sequence[Judged], record: Extraction, policy: StatePolicy) -> None:
    written = comparable(record.time) if record.time else None
    ruled = {finding.status for finding in record.overruled_findings if not is_doubtful(finding, policy)}
    for statement in statements:
        item, timing = statement.item, statement.item.timing
        # Where the model only changed the subject of a fault that has no asset, the fault is still to be shown.
        is_only_moved = item.asset is None and span_of(item) in ruled
        statement.is_doubtful = is_doubtful(item, policy) and not is_only_moved
        statement.time = comparable(timing.time) if timing and timing.time else None
    dated = [s.time for s in statements if s.time and s.is_fault and s.item.modality == "observed"]
    history_ends = dated[0] - timedelta(days=policy.history_after_days) if dated and dated[0].year > 200 else None
    has_present = any(s.item.modality == "observed" and not s.is_work for s in statements)
    for statement in statements:
        reason = _why_not(statement, record, has_present) or _by_its_date(statement, record, written, history_ends)
        if not reason and (sought := _sought_by_unknown_word(statement, record, statements)):
            statement.is_doubtful = True
            reason = _NOT_OBSERVED["requested"] if sought == "surely" else None
        if reason:
            statement.set_aside(observation=reason)
        elif statement.is_work and statement.item.modality == "requested":
            statement.note(observation="no: it is asked for, and counts only if its order is closed as done")
        else:
            is_hedged = isinstance(statement.item, Finding) and statement.item.conjecture
            statement.note(observation="yes, but hedged" if is_hedged else "yes")


def _why_not(statement: Judged, record: Extraction, has_present: bool) -> str | None:
    item = statement.item
    if is_void(record):
        return "no: the order is a duplicate, or was raised in error"
    if isinstance(item, Action):  # whether asked-for work was done is the fifth question
        return _NOT_OBSERVED[item.modality] if item.modality in ("hypothetical", "history") else None
    if item.state is None:
        return "no: it is a reading with nothing to judge it by"
    if statement.is_fault and not has_present and record.work_type == "corrective" and not item.is_set("modality"):
        # A corrective order is about something: an event however long ago, or a habit, as in "it trips on overload".
        is_habit = item.modality == "hypothetical" and not item.conjecture and record.status == "open"
        if item.modality == "history" or (is_habit and item.status.text.lower().endswith("trips")):
            return None
    if item.modality != "observed":
        return _NOT_OBSERVED[item.modality]
    if item.conjecture and (statement.ruled_out == (statement.place,) or not statement.is_fault):
        return "no: it is ruled out" if statement.is_fault else "no: hedged good news is no proof"
    return None


def _sought_by_unknown_word(
    fault: Judged, record: Extraction, statements: Sequence[Judged]
) -> Literal["surely", "perhaps"] | None:
    """On a preventive order, an unknown word asks for a look in "vchk for leaks", and may in "WR for seal leak"."""
    if record.work_type != "preventive" or not record.unknown_words or not fault.is_fault:
        return None
    if isinstance(fault.item, Finding) and fault.item.is_set("modality"):
        return None
    end = fault.span.start
    clause = _CLAUSE_END.split(record.text[max(0, end - _LONGEST_CLAUSE) : end].lower())[-1]
    before, is_for, listed = clause.rpartition(" for ")
    words = re.findall(r"\w+", before.rpartition(",")[2])
    if not (is_for and words) or {words[0], words[-1]}.isdisjoint(record.unknown_words):
        return None
    list_start = end - len(listed)
    told = [s for s in statements if end - len(clause) <= s.span.start <= end]
    if any(s.span.start < list_start for s in told):  # "replaced zerk for leak" gives the reason for work
        return None
    fault_words = {word for s in told if s.is_fault for word in re.findall(r"\w+", s.span.text.lower())}
    if set(re.findall(r"\w+", listed)) - fault_words - {"any", "and", "or"}:
        return None if "," in listed else "perhaps"  # after a comma, a subject begins a clause of its own
    may_be_found = "," in listed and (fault.kind == "function" or fault.span.text.lower().endswith(("ing", "ed")))
    return "perhaps" if may_be_found else "surely"


def _by_its_date(
    statement: Judged, record: Extraction, written: datetime | None, history_ends: datetime | None
) -> str | None:
    if statement.time is None:
        year = statement.item.timing.partial if statement.item.timing else None
        is_later_year = bool(year and year.isdigit() and int(year) > (written or datetime.now()).year)
        return "no: it is dated in the future" if is_later_year and not statement.is_fault else None
    is_set = isinstance(statement.item, Finding) and statement.item.is_set("modality")
    if history_ends and statement.time < history_ends and not is_set:
        return _NOT_OBSERVED["history"]
    # An open order's text may grow for weeks after the day that it was raised.
    is_ahead = written is not None and statement.time - written > _DAY * (1 if _is_relative(statement) else 60)
    if not statement.is_fault and (is_future(statement.time) or (is_ahead and record.finished is None)):
        return "no: it is dated in the future"
    return None


def _is_relative(statement: Judged) -> bool:
    return statement.item.timing is not None and statement.item.timing.kind == "relative"
