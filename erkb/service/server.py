"""Listening on a socket, safely by default."""

import ipaddress
import socket

import uvicorn

from erkb.core.errors import Code, InputError
from erkb.knowledge.base import KnowledgeBase
from erkb.service.app import make_app
from erkb.service.monitoring import log, set_up_logging

_SHORTEST_TOKEN = 16
_SHUTDOWN_SECONDS = 20


def listen(host: str, port: int, token: str | None) -> socket.socket:
    try:
        is_loopback = host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        raise InputError(Code.SERVICE, "it is no IP address.", "give one, such as 127.0.0.1.", place="--host") from None
    remedy = f"set ERKB_TOKEN to a secret of {_SHORTEST_TOKEN} characters or more."
    if token is None and not is_loopback:
        raise InputError(Code.SERVICE, "other machines could reach it, and there is no token.", remedy, place="--host")
    if token is not None and len(token) < _SHORTEST_TOKEN:
        raise InputError(Code.SERVICE, "it is short enough to guess.", remedy, place="ERKB_TOKEN")
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        cause = f"erkb cannot listen there: {error.strerror}."
        raise InputError(Code.SERVICE, cause, "choose another --port or --host.", place=f"{host}:{port}") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def run(base: KnowledgeBase, listener: socket.socket, token: str | None) -> None:
    """Serve until told to stop, then finish the requests in hand."""
    host, port = listener.getsockname()[:2]
    set_up_logging()
    app = make_app(base, token, loopback=ipaddress.ip_address(host).is_loopback)
    log("listening", url=f"http://{f'[{host}]' if ':' in host else host}:{port}")
    config = uvicorn.Config(app, log_config=None, access_log=False, timeout_graceful_shutdown=_SHUTDOWN_SECONDS)
    uvicorn.Server(config).run([listener])
