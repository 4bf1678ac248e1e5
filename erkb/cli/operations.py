"""Commands for running the service."""

import os
from typing import Annotated

import typer

from erkb.cli import options as opt

_DEFAULT_DB = "erkb.db"


def serve(
    plant: opt.Plant = None,
    model: opt.Models = None,
    rules: opt.Rules = None,
    db: opt.Db = _DEFAULT_DB,
    host: Annotated[str, typer.Option(help="Any but a loopback address needs ERKB_TOKEN to be set.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
) -> None:
    """Serve triage, the knowledge base and its web page.

    Example: erkb serve --plant plant.toml
    """
    from erkb.api import open_knowledge_base
    from erkb.service.server import listen, run

    token = os.environ.get("ERKB_TOKEN", "").strip() or None
    with (
        listen(host, port, token) as listener,
        open_knowledge_base(db, plant, models=model or (), rules=rules or ()) as base,
    ):
        run(base, listener, token)
