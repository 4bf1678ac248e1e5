"""Logs and metrics. Neither ever holds a record's text, an id, a query or a token."""

import json
import logging
import time
import traceback
from datetime import UTC, datetime
from typing import Any

from prometheus_client import CollectorRegistry, Counter, Histogram, ProcessCollector
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from erkb.core.errors import InputError

_LOGGER = logging.getLogger("erkb")
_METHODS = ("GET", "POST", "DELETE", "HEAD")


class _JsonLines(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {"time": datetime.now(UTC).isoformat(), "level": record.levelname, "event": record.getMessage().strip()}
        if record.exc_info and record.exc_info[0]:  # an exception's message may quote a record
            frames = [f"{frame.filename}:{frame.lineno}" for frame in traceback.extract_tb(record.exc_info[2])]
            line |= {"error": record.exc_info[0].__name__, "at": " < ".join(frames[:-6:-1])}
        return json.dumps(line | getattr(record, "fields", {}))


def set_up_logging() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_JsonLines())
    logging.basicConfig(handlers=[handler], force=True)
    _LOGGER.setLevel(logging.INFO)


def log(event: str, **fields: Any) -> None:
    _LOGGER.info(event, extra={"fields": fields})


def log_failure(event: str, error: InputError) -> None:
    _LOGGER.error(event, extra={"fields": {"cause": error.cause, "remedy": error.remedy}})


class Metrics:
    def __init__(self) -> None:
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self.requests = Counter("erkb_requests", "Requests answered", ["method", "route", "status"], registry=registry)
        self.seconds = Histogram("erkb_request_seconds", "Time to answer", ["route"], registry=registry)
        self.triaged = Counter("erkb_triaged", "Records triaged", ["level"], registry=registry)


class RequestMonitor:
    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app, self._metrics = app, metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        start, status = time.perf_counter(), 500

        async def noting(message: Message) -> None:
            nonlocal status
            status = message.get("status", status)
            await send(message)

        try:
            return await self._app(scope, receive, noting)
        finally:
            route, seconds = getattr(scope.get("route"), "path", "(none)"), time.perf_counter() - start
            method = scope["method"] if scope["method"] in _METHODS else "(other)"
            self._metrics.requests.labels(method, route, status).inc()
            self._metrics.seconds.labels(route).observe(seconds)
            log("request", method=method, route=route, status=status, milliseconds=round(seconds * 1000, 1))
