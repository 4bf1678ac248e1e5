"""Pages for finding records and correcting them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, Literal, get_args

from fastapi import APIRouter, Form
from fastapi.responses import Response
from pydantic import BaseModel, Field

from erkb.core.dates import as_moment
from erkb.core.errors import Code, InputError
from erkb.core.extraction import BY_ENGINEER, Finding, Modality
from erkb.evidence.corrections import Correction, Deletion, SetState, digest_of
from erkb.knowledge.amending import Amended, occurrences
from erkb.knowledge.base import KnowledgeBase, RecordQuery, Stored
from erkb.service.pages.common import ROWS, go_to, page, tags_of
from erkb.service.pages.moves import outcome_of, watched
from erkb.service.routes import Base, Number, Term
from erkb.service.users import User, Who
from erkb.states.questions import ask
from erkb.states.statement import Judged

router = APIRouter(include_in_schema=False)
Words = Annotated[str, Field(max_length=200)]
Sentences = Annotated[str, Field(max_length=2000)]
_FINDINGS_SHOWN = 200


class Sent(BaseModel):
    """Any form on a record's page. `seen` stands for the text and findings that the page showed."""

    action: Literal["", "reviewed", "reject", "change", "add", "tie", "delete"] = ""
    reason: Sentences = ""
    author: Words = ""
    seen: Words = ""
    finding: int = -1
    asset: Words = ""
    alias: Words = ""
    part: Words = ""
    state: SetState | Literal[""] = ""
    modality: Modality = "observed"
    words: Sentences = ""
    selected_at: int | Literal[""] = ""
    occurrence: int | Literal[""] = ""


@dataclass(frozen=True)
class ShownFinding:
    """`judged` is None if it is rejected."""

    number: int
    finding: Finding
    judged: Judged | None

    @property
    def part(self) -> str:
        return self.finding.element or self.finding.component or ""

    @property
    def state(self) -> str:
        is_hedged = self.finding.conjecture and self.finding.polarity == "negative"
        return "suspect" if is_hedged else self.finding.state or ""

    @property
    def is_corrected(self) -> bool:
        return self.finding.rule.startswith(BY_ENGINEER)


@router.get("/records")
def find_records(
    who: Who,
    base: Base,
    words: Term = None,
    asset: Term = None,
    since: Term = None,
    until: Term = None,
    needs_review: bool = False,
    before: Number = None,
    done: Term = None,
) -> Response:
    dates = (as_moment(since, "From") if since else None, as_moment(until, "To", True) if until else None)
    query = RecordQuery(asset, None, None, words, *dates, needs_review or None)
    found, corrections = base.find(query, ROWS + 1, before), base.corrections()
    typed = {"words": words, "asset": asset, "since": since, "until": until, "needs_review": needs_review and "true"}
    given = {name: value for name, value in typed.items() if value}
    return page(
        who,
        "records",
        records=[base.corrected(stored, corrections) for stored in found[:ROWS]],
        corrections=corrections,
        given=given,
        is_first=before is None,
        more=given | {"before": found[ROWS - 1].number} if found[ROWS:] else None,
        tags=tags_of(base),
        outcome=outcome_of(done),
    )


@router.get("/record")
def show_record(who: Who, base: Base, id: str, done: Term = None) -> Response:
    return _record_page(who, base, id, outcome=outcome_of(done))


def _stored(base: KnowledgeBase, id: str) -> Stored:
    try:
        return base.stored(id)
    except InputError as error:
        if error.code != Code.NOT_FOUND or (deletion := base.last_deletion(id)) is None:
            raise
        cause = f"it was deleted on {deletion.made.date()}."
        raise InputError(error.code, cause, "see who and why under Corrections.", place=error.place) from None


def _findings(base: KnowledgeBase, amended: Amended) -> list[ShownFinding]:
    judged = {id(statement.item): statement for statement in ask(amended.corrected, base.fleet).statements}
    return [ShownFinding(n, finding, judged.get(id(finding))) for n, finding in enumerate(amended.record.findings)]


def _seen(amended: Amended) -> str:
    return digest_of(repr((amended.record.text, [finding.status for finding in amended.as_read])))


def _record_page(user: User, base: KnowledgeBase, id: str, status: int = 200, **values: Any) -> Response:
    stored, corrections = _stored(base, id), base.corrections()
    amended, fleet = base.amended(stored, corrections), base.fleet
    record, tag = amended.corrected, fleet.tag_of(amended.record)
    model = fleet.parts_of(tag).asset.model if tag else None
    findings = _findings(base, amended)
    # In a very long record, what counts as a fault is listed before the rest.
    listed = sorted(findings, key=lambda f: not (f.is_corrected or f.finding.is_fault))[:_FINDINGS_SHOWN]
    shown = {
        "r": record,
        "written": stored.record.asset or stored.record.location,
        "tag": tag,
        "findings": sorted(listed, key=lambda f: f.finding.status.start),
        "unlisted": len(findings) - len(listed),
        "seen": _seen(amended),
        "own_corrections": corrections.by_record.get(id, []),
        "lapsed": amended.lapsed,
        "is_reviewed": corrections.is_reviewed(record),
        "deletion": base.last_deletion(id),
        "t": base.triage(stored.record),
        "tags": tags_of(base),
        "part_names": sorted({t.name for t in model.things.values() if t.kind == "object"}) if model else [],
        "states": get_args(SetState),
    }
    return page(user, "record", status, **shown, **{"outcome": None, "error": None, "sent": Sent()} | values)


@router.post("/record")
def correct_record(who: Who, base: Base, id: str, sent: Annotated[Sent, Form()]) -> Response:
    try:
        done = watched(base, _action(base, _stored(base, id), sent, who.author(sent.author)))
    except InputError as error:
        if error.code not in (Code.ARGUMENT, Code.NOT_FOUND):
            raise
        return _record_page(who, base, id, 422, error=error, sent=sent)
    return go_to("/records", done=done) if sent.action == "delete" else go_to("/record", id=id, done=done)


def _action(base: KnowledgeBase, stored: Stored, sent: Sent, author: str | None) -> Callable[[], Correction | Deletion]:
    id, why, amended = stored.record.id, (sent.reason, author), base.amended(stored, base.corrections())
    if sent.seen and sent.seen != _seen(amended):
        cause = "the record has changed since the page was opened."
        raise InputError(Code.ARGUMENT, cause, "read it as it is now, and try again.")

    def add() -> Correction:
        start = _start(stored.record.text, sent)
        more: dict[str, Any] = {"part": sent.part, "asset": sent.asset, "modality": sent.modality, "start": start}
        return base.add_finding(id, sent.words, sent.state or "degraded", *why, **more)

    actions: dict[str, Callable[[], Correction | Deletion]] = {
        "reviewed": lambda: base.mark_reviewed(id, *why),
        "reject": lambda: base.reject_finding(id, sent.finding, *why),
        "change": lambda: _change(base, amended, sent, author),
        "add": add,
        "tie": lambda: base.tie_to_asset(id, sent.asset, *why, alias=sent.alias),
        "delete": lambda: base.delete(id, *why),
    }
    return actions[sent.action or ("reviewed" if sent.finding < 0 else "reject")]


def _change(base: KnowledgeBase, amended: Amended, sent: Sent, author: str | None) -> Correction:
    """Only what differs from the form's first values is a correction. A new asset is one of its own."""
    if not 0 <= sent.finding < len(amended.record.findings):
        raise InputError(Code.ARGUMENT, "there is no such finding.", "choose one on the page.", place="finding")
    shown = _findings(base, amended)[sent.finding]
    first = {"part": shown.part, "state": shown.state, "modality": shown.finding.modality}
    typed = {"part": sent.part.strip(), "state": sent.state or shown.state, "modality": sent.modality}
    changes: dict[str, Any] = {name: value for name, value in typed.items() if value != first[name]}
    is_moved = bool(sent.asset) and sent.asset != shown.finding.asset
    if not (changes or is_moved) and shown.judged and not shown.judged.counts:
        changes = {"state": sent.state or None, "modality": sent.modality}  # it was set aside: they say that it counts
    if is_moved:
        tie = base.tie_to_asset(amended.record.id, sent.asset, sent.reason, author, finding=sent.finding)
        if not changes:
            return tie
    return base.change_finding(amended.record.id, sent.finding, sent.reason, author, **changes)


def _start(text: str, sent: Sent) -> int | None:
    """Where the words that were selected, or typed, start in the record's own text."""
    found = occurrences(sent.words, text)
    if sent.occurrence != "" and found:
        if not 1 <= sent.occurrence <= len(found):
            cause = f"the text has these words only {len(found)} times."
            raise InputError(Code.ARGUMENT, cause, "count from 1.", place="occurrence")
        return found[sent.occurrence - 1].start
    if sent.selected_at == "":
        return None
    selected = sent.selected_at
    # A browser reads each CRLF as one character.
    return min((s.start for s in found), key=lambda at: abs(at - text.count("\r\n", 0, at) - selected), default=None)
