"""What a request must pass before any work is done: its host, origin, token and size, and room to serve it."""

import asyncio
import base64
import hmac
import re
from contextlib import suppress

from starlette.datastructures import Headers
from starlette.responses import JSONResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from erkb.core.errors import Code, InputError

MAX_BODY_BYTES, MAX_UPLOAD_BYTES = 10_000_000, 50_000_000
MAX_REQUESTS = 32  # in hand at once; under the thread pool's 40, so that readiness is still answered
UPLOAD = "/upload"
_BODY_SECONDS = 120
_HEALTH = ("/healthz", "/readyz")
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


def refusal(status: int, cause: str, remedy: str, **headers: str) -> Response:
    error = InputError(Code.LIMIT if status == 413 else Code.SERVICE, cause, remedy)
    return JSONResponse({"error": error.to_dict()}, status, {name.replace("_", "-"): v for name, v in headers.items()})


def _offered_token(authorization: str) -> bytes:
    """A program sends a bearer token. A browser asks its user, and sends the token as a password."""
    scheme, _, value = authorization.partition(" ")
    if scheme.lower() == "basic":
        with suppress(ValueError):
            return base64.b64decode(value).partition(b":")[2]
    return value.strip().encode("latin-1") if scheme.lower() == "bearer" else b""


class Guard:
    def __init__(self, app: ASGIApp, token: str | None, loopback: bool) -> None:
        self._app, self._token, self._loopback = app, token, loopback
        self._in_hand = 0

    def _refuse(self, headers: Headers, is_health: bool) -> Response | None:
        host, origin = headers.get("host", ""), headers.get("origin")
        if self._loopback and not _LOOPBACK.fullmatch(host):
            return refusal(403, "the Host header does not name this machine.", "use localhost or 127.0.0.1.")
        if origin is not None and origin.lower() not in (f"{scheme}://{host.lower()}" for scheme in ("http", "https")):
            return refusal(
                403, "the request comes from another site's page.", "call it from a program, or its own page."
            )
        if is_health:
            return None
        if self._token and not hmac.compare_digest(
            _offered_token(headers.get("authorization", "")), self._token.encode()
        ):
            remedy = 'send "Authorization: Bearer TOKEN", or give it to the browser as the password.'
            return refusal(401, "the token is missing or wrong.", remedy, www_authenticate='Basic realm="erkb"')
        if self._in_hand >= MAX_REQUESTS:
            return refusal(429, "too many requests are in hand.", "try again shortly.", retry_after="1")
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)

        async def with_headers(message: Message) -> None:
            await send({**message, "headers": [*message["headers"], *_HEADERS]} if "headers" in message else message)

        headers, is_health = Headers(scope=scope), scope["path"] in _HEALTH
        if refused := self._refuse(headers, is_health):
            return await refused(scope, receive, with_headers)
        if is_health:
            return await self._app(scope, receive, with_headers)
        self._in_hand += 1
        try:
            body = await _whole_body(receive, headers, MAX_UPLOAD_BYTES if scope["path"] == UPLOAD else MAX_BODY_BYTES)
            if isinstance(body, Response):
                return await body(scope, receive, with_headers)

            async def replay() -> Message:
                return body.pop(0) if body else await receive()

            return await self._app(scope, replay, with_headers)
        finally:
            self._in_hand -= 1


async def _whole_body(receive: Receive, headers: Headers, limit: int) -> list[Message] | Response:
    """Counted as it comes, since a chunked body declares no length."""
    declared, size = headers.get("content-length", ""), 0
    messages: list[Message] = []
    try:
        async with asyncio.timeout(_BODY_SECONDS):
            while max(size, int(declared) if declared.isdecimal() else 0) <= limit:
                if messages and not messages[-1].get("more_body"):
                    return messages
                messages.append(await receive())
                size += len(messages[-1].get("body", b""))
    except TimeoutError:
        return refusal(408, "the body took too long to arrive.", "send it again.")
    return refusal(413, f"the body is over {limit // 1_000_000} MB.", "send less at a time, or use erkb ingest.")
