"""The application: routes, guards, health, and errors as answers."""

import json
import logging
import threading
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import Response
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest
from starlette.exceptions import HTTPException

from erkb import __version__
from erkb.core.errors import Code, InputError
from erkb.knowledge.base import KnowledgeBase
from erkb.service import routes
from erkb.service.guards import Guard, refusal
from erkb.service.monitoring import Metrics, RequestMonitor, log
from erkb.service.pages import plant, records, upload
from erkb.service.pages.common import add_layout, page
from erkb.service.users import user_of

_STATUSES = {Code.NOT_FOUND: 404, Code.LIMIT: 413, Code.DATABASE: 503}
_WARMING_TEXT = "The pump tripped at 80 psi because it had a worn baering. It was replaced."  # loads every lazy part


def _answer(request: Request, error: Exception) -> Response:
    status, headers = 422, None
    if isinstance(error, RequestValidationError):
        first = error.errors()[0]
        place = ".".join(map(str, first["loc"][first["type"] != "json_invalid" :])) or "body"
        code = Code.LIMIT if first["type"] == "string_too_long" and place.endswith("text") else Code.ARGUMENT
        error = InputError(code, f"{first['msg']}.", "see /docs for what the route takes.", place=place)
    elif isinstance(error, HTTPException):
        status, headers = error.status_code, error.headers
        error = InputError(Code.SERVICE, f"{error.detail}.", "see /docs for the routes.")
    assert isinstance(error, InputError)
    status = _STATUSES.get(error.code, status)
    wants_page = "text/html" in request.headers.get("accept", "") and not request.url.path.startswith("/v1/")
    answer = (
        page(user_of(request), "error", status, error=error)
        if wants_page
        else routes.as_json({"error": error.to_dict()}, status)
    )
    answer.headers.update(headers or {})
    return answer


def make_app(base: KnowledgeBase, token: str | None = None, loopback: bool = True) -> FastAPI:
    warm, metrics = threading.Event(), Metrics()

    def warm_up() -> None:
        try:
            base.triage(_WARMING_TEXT)
        except InputError as error:
            logging.getLogger("erkb").error(f"warming up failed: {error}")
            if error.code != Code.DATABASE:  # which readiness checks each time
                return
        warm.set()
        log("ready")

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        threading.Thread(target=warm_up, daemon=True).start()
        yield
        base.close()
        log("stopped")

    app = FastAPI(title="erkb", version=__version__, lifespan=lifespan, docs_url=None, redoc_url=None)
    app.state.base, app.state.metrics = base, metrics

    @app.get("/healthz")
    async def health() -> dict[str, str]:
        """The process is up."""
        return {"status": "ok"}

    @app.get("/readyz", responses={503: {"description": "Still loading, or the database is unavailable"}})
    def readiness() -> Response:
        """The language model and the stored records are loaded, and the database answers."""
        try:
            base.database.version()
        except InputError:
            return refusal(503, "the database does not answer.", "check it.")
        return routes.as_json({"status": "ready"}) if warm.is_set() else refusal(503, "it is loading.", "wait.")

    @app.get("/metrics", response_class=Response)
    def prometheus_metrics() -> Response:
        """Counts and times of requests, in Prometheus's text format."""
        return Response(generate_latest(metrics.registry), media_type=CONTENT_TYPE_LATEST)

    for module in (routes, plant, records, upload):
        app.include_router(module.router)
    for kind in (InputError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _answer)
    # Times are ISO 8601 as they were given, perhaps with no zone or no time of day, which "date-time" forbids.
    app.openapi_schema = json.loads(json.dumps(app.openapi()).replace('"format": "date-time"', '"format": "iso-8601"'))
    add_layout(app, base)
    app.add_middleware(Guard, token=token, loopback=loopback)
    app.add_middleware(RequestMonitor, metrics=metrics)
    return app
