"""What a request must pass before any work is done: its host, origin, sender and size, and room to serve it."""

import asyncio
import re
from collections import Counter
from collections.abc import Collection

from anyio import CapacityLimiter, to_thread
from starlette.requests import HTTPConnection
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from erkb.core.errors import Code, InputError
from erkb.service.access import COOKIE, Access
from erkb.service.pages.common import go_to
from erkb.service.refusals import refusal, wants_page

MAX_BODY_BYTES, MAX_UPLOAD_BYTES, MAX_PUBLIC_BYTES = 10_000_000, 50_000_000, 100_000
MAX_REQUESTS = 32  # in hand at once, in each of three lanes: triage, what needs no signing in, and the rest
THREADS = 3 * MAX_REQUESTS + 8  # so that no lane waits for another's threads, and readiness is still answered
UPLOAD = "/upload"
_LOOKUP_THREADS = 8
_BODY_SECONDS = 120
_HEALTH = ("/healthz", "/readyz")
_SIGNING = ("/sign-in", "/sign-out")
_TRIAGE = ("/v1/triage", "/triage")  # which store nothing, so a reader may post to them
_LOOPBACK = re.compile(r"(?:localhost|127(?:\.[0-9]{1,3}){3}|\[::1\])(?::[0-9]+)?", re.IGNORECASE)
_HEADERS = [
    (
        b"content-security-policy",
        b"default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self';"
        b" img-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    ),
    (b"x-content-type-options", b"nosniff"),
    (b"cache-control", b"no-store"),
]


def _refuse(request: HTTPConnection, status: int, cause: str, remedy: str, **headers: str) -> Response:
    error = InputError(Code.LIMIT if status == 413 else Code.SERVICE, cause, remedy)
    return refusal(request, status, error, {name.replace("_", "-"): value for name, value in headers.items()})


def _lane(method: str, path: str) -> str:
    if method in ("GET", "HEAD") and (path in _SIGNING or path.startswith("/static/")):
        return "public"
    if method == "POST" and path in _SIGNING:
        return "public"
    return "triage" if method == "POST" and path in _TRIAGE else "other"


def _body_limit(lane: str, path: str) -> int:
    if lane == "public":
        return MAX_PUBLIC_BYTES
    return MAX_UPLOAD_BYTES if path == UPLOAD or path.startswith(f"{UPLOAD}/") else MAX_BODY_BYTES


class Guard:
    """`public_names` are the host names, beside its own, by which a service on loopback is reached through a proxy."""

    def __init__(self, app: ASGIApp, access: Access, loopback: bool, public_names: Collection[str] = ()) -> None:
        self._app, self._access, self._loopback = app, access, loopback
        self._public_names = {name.lower() for name in public_names}
        self._in_hand: Counter[str] = Counter()
        self._lookups = CapacityLimiter(_LOOKUP_THREADS)

    def _check_site(self, request: HTTPConnection) -> Response | None:
        host, origin = request.headers.get("host", "").lower(), request.headers.get("origin")
        if self._loopback and not _LOOPBACK.fullmatch(host) and re.sub(r":[0-9]+$", "", host) not in self._public_names:
            return _refuse(request, 403, "the Host header does not name this machine.", "use localhost or 127.0.0.1.")
        if origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}"):
            remedy = "call it from a program, or its own page."
            return _refuse(request, 403, "the request comes from another site's page.", remedy)
        return None

    def _check_sender(self, request: HTTPConnection, lane: str) -> Response | None:
        """A reader is refused all that is not known to be harmless, so a new route is closed to them from the start."""
        try:
            user = self._access.identify(request)
            if user is None:
                return self._ask_who(request)
        except InputError as error:
            return refusal(request, 503, error)
        request.state.user = user
        if not (user.can_edit or lane == "triage" or request.scope["method"] in ("GET", "HEAD")):
            return _refuse(request, 403, "a reader's account can change nothing.", "ask for the editor's role.")
        return None

    def _ask_who(self, request: HTTPConnection) -> Response:
        cause, basic = "the token is missing or wrong.", 'Basic realm="erkb"'
        if self._access.has_only_the_shared_token():
            remedy = 'send "Authorization: Bearer TOKEN", or give it to the browser as the password.'
            return _refuse(request, 401, cause, remedy, www_authenticate=basic)
        if wants_page(request) and request.scope["method"] == "GET":
            return go_to("/sign-in", next=f"{request.url.path}?{request.url.query}".removesuffix("?"))
        if wants_page(request) or COOKIE in request.cookies:  # a Basic challenge would open the browser's own dialog
            remedy = "sign in, then go back and send it again."
            return _refuse(request, 401, "you are not signed in.", remedy, www_authenticate='Bearer realm="erkb"')
        return _refuse(request, 401, cause, 'send "Authorization: Bearer TOKEN".', www_authenticate=basic)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self._app(scope, receive, send)
        if scope["type"] != "http":
            return await send({"type": "websocket.close"})

        async def with_headers(message: Message) -> None:
            await send({**message, "headers": [*message["headers"], *_HEADERS]} if "headers" in message else message)

        request, lane = HTTPConnection(scope), _lane(scope["method"], scope["path"])
        if request.headers.get("x-forwarded-proto", "").startswith("https"):  # a false claim harms only its sender
            scope["scheme"] = "https"
        if refused := self._check_site(request):
            return await refused(scope, receive, with_headers)
        if scope["path"] in _HEALTH and scope["method"] in ("GET", "HEAD"):
            return await self._app(scope, receive, with_headers)
        if lane != "public":
            refused = await to_thread.run_sync(self._check_sender, request, lane, limiter=self._lookups)
        if not refused and self._in_hand[lane] >= MAX_REQUESTS:
            refused = _refuse(request, 429, "too many requests are in hand.", "try again shortly.", retry_after="1")
        if refused:
            return await refused(scope, receive, with_headers)
        self._in_hand[lane] += 1
        try:
            body = await _whole_body(request, receive, _body_limit(lane, scope["path"]))
            if isinstance(body, Response):
                return await body(scope, receive, with_headers)

            async def replay() -> Message:
                return body.pop(0) if body else await receive()

            return await self._app(scope, replay, with_headers)
        finally:
            self._in_hand[lane] -= 1


async def _whole_body(request: HTTPConnection, receive: Receive, limit: int) -> list[Message] | Response:
    """Counted as it comes, since a chunked body declares no length."""
    declared, size = request.headers.get("content-length", ""), 0
    messages: list[Message] = []
    try:
        async with asyncio.timeout(_BODY_SECONDS):
            while max(size, int(declared) if declared.isdecimal() else 0) <= limit:
                if messages and not messages[-1].get("more_body"):
                    return messages
                messages.append(await receive())
                size += len(messages[-1].get("body", b""))
    except TimeoutError:
        return _refuse(request, 408, "the body took too long to arrive.", "send it again.")
    return _refuse(
        request, 413, f"the body is over {limit / 1_000_000:g} MB.", "send less at a time, or use erkb ingest."
    )
