"""The records that a person should read, to be worked through one after another."""

from typing import Annotated, Literal

from fastapi import APIRouter, Form
from fastapi.responses import Response

from erkb.core.errors import Code, InputError
from erkb.evidence.corrections import Correction
from erkb.service.pages.common import Field, go_to, page, tags_of
from erkb.service.pages.corrections import Name, Reason
from erkb.service.pages.moves import outcome_of, watched
from erkb.service.routes import Base, Number, Term
from erkb.service.users import Who

router = APIRouter(include_in_schema=False)
_ROWS = 20


def _review_page(
    who: Who, base: Base, skip: int, wanted: tuple[str | None, ...], done: str | None, error: InputError | None = None
) -> Response:
    """The focus goes to the first of the `wanted` records that is listed. With none wanted, it goes to the top."""
    listed = base.review_list(_ROWS, skip)
    if skip and not listed.items:
        skip = max(0, listed.total - 1) // _ROWS * _ROWS
        listed = base.review_list(_ROWS, skip)
    ids = [item.record.id for item in listed.items]
    last = len(ids) - 1 if wanted[-1] == "" else 0
    return page(
        who,
        "review",
        422 if error else 200,
        listed=listed,
        focus=next((ids.index(id) for id in wanted if id in ids), last),
        unknown_cells={i.record.id: i.record.asset for i in listed.items if not base.fleet.tag_of(i.record)},
        skip=skip,
        rows=_ROWS,
        tags=tags_of(base),
        outcome=outcome_of(done),
        error=error,
    )


@router.get("/review")
def show_review_list(
    who: Who, base: Base, skip: Number = None, at: str | None = None, then: str | None = None, done: Term = None
) -> Response:
    """An empty `then` stands for the foot of the page."""
    return _review_page(who, base, skip or 0, (at, then), done)


@router.post("/review")
def settle(
    who: Who,
    base: Base,
    id: Field,
    action: Annotated[Literal["reviewed", "tie"], Form()],
    skip: Annotated[int, Form(ge=0)] = 0,
    then: Field = "",
    asset: Name = "",
    alias: Name = "",
    reason: Reason = "",
    author: Name = "",
) -> Response:
    def act() -> Correction:
        if action == "reviewed":
            return base.mark_reviewed(id, reason.strip() or "Read on the review list.", who.author(author))
        why = reason.strip() or "Tied on the review list."
        return base.tie_to_asset(id, asset, why, who.author(author), alias=alias)

    try:
        done = watched(base, act)
    except InputError as error:
        if error.code not in (Code.ARGUMENT, Code.NOT_FOUND):
            raise
        return _review_page(who, base, skip, (id, then), None, error)
    return go_to("/review", skip=str(skip), at=id, then=then, done=done)
