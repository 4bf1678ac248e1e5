"""Errors as answers: a page for a browser, and JSON for a program."""

from collections.abc import Mapping

from starlette.requests import HTTPConnection
from starlette.responses import Response

from erkb.core.errors import InputError
from erkb.service.pages.common import page
from erkb.service.routes import as_json
from erkb.service.users import STRANGER


def wants_page(request: HTTPConnection) -> bool:
    return "text/html" in request.headers.get("accept", "") and not request.scope["path"].startswith("/v1/")


def refusal(
    request: HTTPConnection, status: int, error: InputError, headers: Mapping[str, str] | None = None
) -> Response:
    user = getattr(request.state, "user", None)
    if user is None:  # a stranger is not told where the database is
        error = InputError(error.code, error.cause, error.remedy, place=error.place)
    if not wants_page(request):
        answer = as_json({"error": error.to_dict()}, status)
    elif user is None:
        answer = page(STRANGER, "sign_in", status, refused=error, status_code=status)
    else:
        answer = page(user, "error", status, error=error)
    answer.headers.update(headers or {})
    return answer
