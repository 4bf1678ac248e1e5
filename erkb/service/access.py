"""Telling who sent a request: by a token, by a session's cookie, or on a trusted proxy's word."""

import base64
import hmac
import ipaddress
import secrets
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from starlette.requests import HTTPConnection

from erkb.knowledge.operations import Account, Accounts, digest
from erkb.service.users import User

COOKIE = "erkb_session"
SESSION_SECONDS = 12 * 3600
_SESSIONS_EACH = 20


@dataclass(frozen=True)
class Proxy:
    """A proxy that has signed the user in, and gives their name in `header`."""

    header: str
    networks: tuple[ipaddress.IPv4Network | ipaddress.IPv6Network, ...]

    def vouches_for(self, request: HTTPConnection) -> str | None:
        names = request.headers.getlist(self.header)
        if len(names) != 1 or request.client is None:  # of two, one is the client's own
            return None
        with suppress(ValueError):
            peer = ipaddress.ip_address(request.client.host)
            if any(peer in network for network in self.networks):
                return names[0].encode("latin-1").decode()
        return None


class _Session(NamedTuple):
    """It lasts while the account has the token that began it. That of the shared token has no `name`."""

    name: str | None
    token_digest: str
    ends: float


def _offered_token(authorization: str) -> bytes:
    """A program sends a bearer token. A browser asks its user, and sends the token as a password."""
    scheme, _, value = authorization.partition(" ")
    if scheme.lower() == "basic":
        with suppress(ValueError):
            return base64.b64decode(value).partition(b":")[2]
    return value.strip().encode("latin-1") if scheme.lower() == "bearer" else b""


def _as_user(account: Account | None) -> User | None:
    return User(account.name, can_edit=account.role == "editor") if account else None


class Access:
    """Accounts are looked up for each request, so a change holds at once. Call it from a worker thread.

    Sessions are kept in memory: signing in then needs no write, and no restore can bring back one that has ended.
    """

    def __init__(self, accounts: Accounts, token: str | None, may_be_open: bool, proxy: Proxy | None) -> None:
        self._accounts, self._token, self._proxy = accounts, token, proxy
        self._is_open = may_be_open and token is None and proxy is None and not accounts.exist()
        self._sessions: dict[str, _Session] = {}
        self._lock = threading.Lock()

    def is_open(self) -> bool:
        """Once it has seen an account, the service stays closed, whatever is removed or restored."""
        if self._is_open and self._accounts.exist():
            self._is_open = False
        return self._is_open

    def has_only_the_shared_token(self) -> bool:
        return self._token is not None and not self._accounts.exist()

    def identify(self, request: HTTPConnection) -> User | None:
        if self.is_open():
            return User()
        if token := _offered_token(request.headers.get("authorization", "")):
            if self._is_shared(token):
                return User()
            if account := self._accounts.with_token(token):
                return _as_user(account)
        if self._proxy and (name := self._proxy.vouches_for(request)) and (account := self._accounts.named(name)):
            return _as_user(account)
        return self._resume(request.cookies.get(COOKIE, ""))

    def sign_in(self, name: str, token: str) -> str | None:
        """Gives the new session's cookie, if the name and the token belong together."""
        offered, owner = token.strip().encode(errors="replace"), None
        if not self._is_shared(offered):
            account = self._accounts.with_token(offered)
            if account is None or account != self._accounts.named(name):
                return None
            owner = account.name
        cookie, now = secrets.token_urlsafe(32), time.time()
        with self._lock:
            own = [key for key, session in self._sessions.items() if session.name == owner]
            for key in own[: 1 - _SESSIONS_EACH]:
                del self._sessions[key]
            self._sessions[cookie] = _Session(owner, digest(offered), now + SESSION_SECONDS)
        return cookie

    def sign_out(self, cookie: str) -> None:
        with self._lock:
            self._sessions.pop(cookie, None)

    def _is_shared(self, token: bytes) -> bool:
        return self._token is not None and hmac.compare_digest(token, self._token.encode())

    def _resume(self, cookie: str) -> User | None:
        session = self._sessions.get(cookie)
        if session and time.time() < session.ends:
            if session.name is None:
                return User()
            account = self._accounts.named(session.name)
            if account and account.digest == session.token_digest:
                return _as_user(account)
        self.sign_out(cookie)
        return None
