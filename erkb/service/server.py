"""Listening on a socket, safely by default."""

import ipaddress
import socket
import sys
from collections.abc import Sequence

import uvicorn

from erkb.core.errors import Code, InputError
from erkb.knowledge.base import KnowledgeBase
from erkb.knowledge.operations import open_accounts
from erkb.service.access import Proxy
from erkb.service.app import make_app
from erkb.service.monitoring import log, set_up_logging

_SHORTEST_TOKEN = 16
_SHUTDOWN_SECONDS = 20
# Triage gives way to a busy thread at each query, and by default would wait 5 ms to get its turn back.
_SWITCH_SECONDS = 0.0001


def trusted_proxy(header: str | None, addresses: Sequence[str]) -> Proxy | None:
    if header is None and not addresses:
        return None
    if not header or not addresses:
        cause = "signing in through a proxy needs both its header and its address."
        raise InputError(Code.SERVICE, cause, "give --proxy-header and --proxy-address.")
    try:
        networks = tuple(map(ipaddress.ip_network, addresses))
    except ValueError as error:
        remedy = "give an IP address or a network, such as 10.0.0.5 or 10.0.0.0/28."
        raise InputError(Code.SERVICE, f"{error}.", remedy, place="--proxy-address") from None
    if any(network.prefixlen == 0 for network in networks):
        cause = "it takes in every address, so anyone could claim any name."
        raise InputError(Code.SERVICE, cause, "give the proxy's own address.", place="--proxy-address")
    return Proxy(header, networks)


def _has_accounts(db: str) -> bool:
    try:
        with open_accounts(db) as accounts:
            return accounts.exist()
    except InputError as error:
        if error.code == Code.FILE:  # no database yet
            return False
        raise


def listen(host: str, port: int, token: str | None, db: str) -> socket.socket:
    try:
        is_loopback = host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        raise InputError(Code.SERVICE, "it is no IP address.", "give one, such as 127.0.0.1.", place="--host") from None
    remedy = f"set ERKB_TOKEN to a secret of {_SHORTEST_TOKEN} characters or more."
    if token is None and not is_loopback and not _has_accounts(db):
        cause = "other machines could reach it, and there is no account or token."
        raise InputError(Code.SERVICE, cause, f"run erkb accounts add, or {remedy}", place="--host")
    if token is not None and len(token) < _SHORTEST_TOKEN:
        raise InputError(Code.SERVICE, "it is short enough to guess.", remedy, place="ERKB_TOKEN")
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        cause = f"erkb cannot listen there: {error.strerror}."
        raise InputError(Code.SERVICE, cause, "choose another --port or --host.", place=f"{host}:{port}") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def run(
    base: KnowledgeBase, listener: socket.socket, token: str | None, proxy: Proxy | None, public_names: Sequence[str]
) -> None:
    """Serve until told to stop, then finish the requests in hand."""
    host, port = listener.getsockname()[:2]
    set_up_logging()
    sys.setswitchinterval(_SWITCH_SECONDS)
    app = make_app(base, token, ipaddress.ip_address(host).is_loopback, proxy, public_names)
    log("listening", url=f"http://{f'[{host}]' if ':' in host else host}:{port}")
    # With proxy_headers, a client on loopback could pass for the trusted proxy by sending X-Forwarded-For.
    config = uvicorn.Config(
        app, proxy_headers=False, log_config=None, access_log=False, timeout_graceful_shutdown=_SHUTDOWN_SECONDS
    )
    uvicorn.Server(config).run([listener])
