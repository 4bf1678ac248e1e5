"""The application: routes, guards, health, and errors as answers."""

import json
import logging
import threading
from collections.abc import AsyncIterator, Collection
from contextlib import asynccontextmanager, suppress

from anyio import to_thread
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import Response
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest
from starlette.exceptions import HTTPException

from erkb import __version__
from erkb.core.errors import Code, InputError
from erkb.knowledge.base import KnowledgeBase
from erkb.knowledge.operations import Accounts
from erkb.service import routes
from erkb.service.access import Access, Proxy
from erkb.service.guards import THREADS, Guard
from erkb.service.monitoring import Metrics, RequestMonitor, log
from erkb.service.pages import corrections, downloads, plant, records, review, sign_in, triage, upload
from erkb.service.pages.common import add_layout
from erkb.service.refusals import refusal
from erkb.service.store_watch import StoreWatch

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
    return refusal(request, _STATUSES.get(error.code, status), error, headers)


def make_app(
    base: KnowledgeBase,
    token: str | None = None,
    loopback: bool = True,
    proxy: Proxy | None = None,
    public_names: Collection[str] = (),
) -> FastAPI:
    warm, metrics, watch = threading.Event(), Metrics(), StoreWatch(base.database)
    access = Access(Accounts(base.database), token, loopback and not public_names, proxy)

    def warm_up() -> None:
        try:
            base.triage(_WARMING_TEXT)
        except InputError as error:
            logging.getLogger("erkb").error(f"warming up failed: {error}")
            if error.code != Code.DATABASE:  # which readiness checks each time
                return
        warm.set()
        log("ready")
        with suppress(InputError):
            base.standing()  # so that the first reader need not wait for it

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        to_thread.current_default_thread_limiter().total_tokens = THREADS
        threading.Thread(target=warm_up, daemon=True).start()
        with watch.running():
            yield
        base.close()
        log("stopped")

    app = FastAPI(title="erkb", version=__version__, lifespan=lifespan, docs_url=None, redoc_url=None)
    app.state.base, app.state.metrics, app.state.access = base, metrics, access
    app.state.watch = watch

    @app.get("/healthz")
    async def health() -> dict[str, str]:
        """The process is up."""
        return {"status": "ok"}

    @app.get("/readyz", responses={503: {"description": "Still loading, or the database cannot be used"}})
    def readiness(request: Request) -> Response:
        """The language model and the stored records are loaded, and the database can be read and written."""
        if fault := watch.check():
            return refusal(request, 503, fault)
        if not warm.is_set():
            return refusal(request, 503, InputError(Code.SERVICE, "it is loading.", "wait."))
        return routes.as_json({"status": "ready"})

    @app.get("/metrics", response_class=Response)
    def prometheus_metrics() -> Response:
        """Counts and times of requests, in Prometheus's text format."""
        return Response(generate_latest(metrics.registry), media_type=CONTENT_TYPE_LATEST)

    for module in (routes, sign_in, plant, triage, downloads, records, review, corrections, upload):
        app.include_router(module.router)
    for kind in (InputError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _answer)
    # Times are ISO 8601 as they were given, perhaps with no zone or no time of day, which "date-time" forbids.
    app.openapi_schema = json.loads(json.dumps(app.openapi()).replace('"format": "date-time"', '"format": "iso-8601"'))
    app.add_middleware(Guard, access=access, loopback=loopback, public_names=public_names)
    add_layout(app, base)  # round the guard, whose refusals are pages too
    app.add_middleware(RequestMonitor, metrics=metrics)
    return app
