"""The log of corrections, withdrawals and deletions."""

from dataclasses import dataclass
from datetime import datetime
from typing import Annotated, Literal

from fastapi import APIRouter, Form
from fastapi.responses import Response

from erkb.evidence.corrections import Correction, Deletion
from erkb.service.pages.common import ROWS, go_to, page
from erkb.service.pages.moves import outcome_of, watched
from erkb.service.routes import Base, Number, Term
from erkb.service.users import Who

router = APIRouter(include_in_schema=False)
Name = Annotated[str, Form(max_length=200)]
Reason = Annotated[str, Form(max_length=2000)]


@dataclass(frozen=True)
class LogEntry:
    kind: Literal["correction", "withdrawal", "deletion"]
    time: datetime
    author: str | None
    reason: str | None
    item: Correction | Deletion


@router.get("/corrections")
def show_log(who: Who, base: Base, skip: Number = None, done: Term = None) -> Response:
    corrections, skip = base.correction_log(), skip or 0
    entries = [LogEntry("correction", c.made, c.author, c.reason, c) for c in corrections]
    entries += [LogEntry("deletion", d.made, d.author, d.reason, d) for d in base.deletion_log()]
    # The first release kept no time for a withdrawal.
    entries += [
        LogEntry("withdrawal", c.withdrawn_at, c.withdrawn_by, c.withdrawal_reason, c)
        for c in corrections
        if c.withdrawn_at
    ]
    shown = sorted(entries, key=lambda entry: entry.time)[::-1][skip : skip + ROWS]
    return page(
        who,
        "corrections",
        entries=shown,
        lapsed=base.lapsed({entry.item.record for entry in shown if entry.item.record}),
        in_force=sum(not c.withdrawn for c in corrections),
        total=len(entries),
        skip=skip,
        rows=ROWS,
        outcome=outcome_of(done),
    )


@router.post("/withdraw")
def withdraw(
    who: Who,
    base: Base,
    number: Annotated[int, Form()],
    reason: Reason = "",
    author: Name = "",
    back: Name = "",
    skip: Annotated[int, Form(ge=0)] = 0,
) -> Response:
    done = watched(base, lambda: base.withdraw(number, reason, who.author(author)))
    correction = next(item for item in base.correction_log() if item.number == number)
    if back == "review":
        return go_to("/review", skip=str(skip), at=correction.record or "", done=done)
    if back != "log" and correction.kind == "set_state":
        return go_to("/asset", tag=correction.asset or "")
    if back != "log" and correction.record is not None:
        return go_to("/record", id=correction.record, done=done)
    return go_to("/corrections", done=done)
