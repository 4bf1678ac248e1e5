"""Signing in and out."""

import re

from fastapi import APIRouter, Request
from fastapi.responses import RedirectResponse, Response

from erkb.service.access import COOKIE, SESSION_SECONDS
from erkb.service.monitoring import log
from erkb.service.pages.common import Field, go_to, page
from erkb.service.users import STRANGER

router = APIRouter(include_in_schema=False)
# A browser reads "//host" and "/\host" as another site, and drops tabs and newlines before it does.
_OWN_PATH = re.compile(r"/(?!/)[^\\\x00-\x1f\x7f]*")


def _within_site(path: str) -> str:
    return path if _OWN_PATH.fullmatch(path) else "/"


@router.get("/sign-in")
def sign_in_form(request: Request, next: str = "/") -> Response:
    if request.app.state.access.is_open():
        return go_to("/")
    return page(STRANGER, "sign_in", refused=None, next=_within_site(next), given_name="", failed=False)


@router.post("/sign-in")
def sign_in(request: Request, name: Field = "", token: Field = "", next: Field = "/") -> Response:
    access = request.app.state.access
    cookie = access.sign_in(name, token)
    if cookie is None:
        log("sign-in refused")  # with no name, since a token is sometimes typed there
        return page(STRANGER, "sign_in", 403, refused=None, next=_within_site(next), given_name=name, failed=True)
    access.sign_out(request.cookies.get(COOKIE, ""))
    answer = RedirectResponse(_within_site(next), 303)
    is_tls = request.scope["scheme"] == "https" or request.headers.get("origin", "").startswith("https:")
    answer.set_cookie(COOKIE, cookie, SESSION_SECONDS, secure=is_tls, httponly=True, samesite="lax")
    return answer


@router.post("/sign-out")
def sign_out(request: Request) -> Response:
    request.app.state.access.sign_out(request.cookies.get(COOKIE, ""))
    answer = go_to("/sign-in")
    answer.delete_cookie(COOKIE)
    return answer
