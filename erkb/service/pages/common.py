"""What every page uses."""

from contextlib import nullcontext
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import FastAPI, Form
from fastapi.responses import RedirectResponse, Response
from fastapi.staticfiles import StaticFiles
from starlette.types import ASGIApp, Receive, Scope, Send

from erkb import __version__
from erkb.core.wording import naming_fields
from erkb.report.pages.markup import render
from erkb.service.routes import Base
from erkb.service.users import User

Field = Annotated[str, Form()]
ROWS = 50
_LINKS = {
    "/": "Home",
    "/queue": "Queue",
    "/review": "Review",
    "/assets": "Assets",
    "/records": "Records",
    "/corrections": "Corrections",
    "/triage": "Triage",
    "/upload": "Upload",
}
_LINK_OF_TEMPLATE = {"home": "/", "asset": "/assets", "record": "/records"}
_plant_name: ContextVar[str | None] = ContextVar("plant_name", default=None)


@dataclass(frozen=True)
class Frame:
    """What the layout shows round a page. `links` are labels by path, and `current` is one of the paths."""

    plant: str | None
    links: dict[str, str]
    current: str | None
    version: str = __version__


class _PageContext:
    """Gives each request its plant's name, and has the messages on pages name fields, not the command's flags."""

    def __init__(self, app: ASGIApp, name: str | None) -> None:
        self._app, self._name = app, name

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        _plant_name.set(self._name)
        with nullcontext() if scope.get("path", "").startswith("/v1/") else naming_fields():
            await self._app(scope, receive, send)


def add_layout(app: FastAPI, base: Base) -> None:
    """Serve what the layout needs: its files, and the plant's name."""
    app.mount("/static", StaticFiles(directory=Path(__file__).parents[1] / "static"))
    app.add_middleware(_PageContext, name=base.fleet.plant.name if base.fleet.plant else None)


def _frame(user: User, template: str) -> Frame:
    if template == "sign_in":  # a stranger learns nothing of the plant
        return Frame(None, {}, None)
    links = {path: label for path, label in _LINKS.items() if user.can_edit or path != "/upload"}
    section = template.replace("/", "_").partition("_")[0]
    return Frame(_plant_name.get(), links, _LINK_OF_TEMPLATE.get(section, f"/{section}"))


def page(user: User, name: str, status: int = 200, **values: Any) -> Response:
    """The first word of a template's name marks its link: upload_preview is under Upload."""
    text = render(f"service/{name}.html", user=user, frame=_frame(user, name), **values)
    return Response(text.encode(errors="replace"), status, media_type="text/html")


def go_to(path: str, **query: str) -> Response:
    return RedirectResponse(f"{path}?{urlencode(query)}".removesuffix("?"), 303)


def tags_of(base: Base) -> list[str]:
    return list(base.fleet.plant.assets) if base.fleet.plant else []
