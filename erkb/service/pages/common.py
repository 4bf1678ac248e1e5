"""What every page uses."""

from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import Form
from fastapi.responses import RedirectResponse, Response

from erkb.report.pages.markup import render
from erkb.service.routes import Base
from erkb.service.users import User

Field = Annotated[str, Form()]
ROWS = 50


def page(user: User, name: str, status: int = 200, **values: Any) -> Response:
    return Response(
        render(f"service/{name}.html", user=user, **values).encode(errors="replace"), status, media_type="text/html"
    )


def go_to(path: str, **query: str) -> Response:
    return RedirectResponse(f"{path}?{urlencode(query)}".removesuffix("?"), 303)


def tags_of(base: Base) -> list[str]:
    return list(base.fleet.plant.assets) if base.fleet.plant else []
