"""Commands for running the service: serving, accounts and backups."""

import os
from pathlib import Path
from typing import Annotated, Literal

import typer

from erkb.cli import options as opt
from erkb.cli.terminal import note, print_json, print_table, say

_DEFAULT_DB = "erkb.db"
_PROXY = "Behind a proxy"
_ROLE_HELP = "A reader can change nothing."
_Name = Annotated[str, typer.Argument(help="The account's name.")]
_Role = Literal["reader", "editor"]

accounts_app = typer.Typer(help="Say who may read and who may edit.", no_args_is_help=True)


def serve(
    plant: opt.Plant = None,
    model: opt.Models = None,
    rules: opt.Rules = None,
    db: opt.Db = _DEFAULT_DB,
    host: Annotated[str, typer.Option(help="Any but a loopback address needs accounts or ERKB_TOKEN.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
    public_name: Annotated[
        list[str] | None,
        typer.Option(help="A host name by which a proxy reaches loopback. May be repeated.", rich_help_panel=_PROXY),
    ] = None,
    proxy_header: Annotated[
        str | None, typer.Option(help="The header in which the proxy names the account.", rich_help_panel=_PROXY)
    ] = None,
    proxy_address: Annotated[
        list[str] | None,
        typer.Option(help="The address or network to take that header from. May be repeated.", rich_help_panel=_PROXY),
    ] = None,
) -> None:
    """Serve triage, the knowledge base and its web pages.

    Example: erkb serve --plant plant.toml
    """
    from erkb.api import open_knowledge_base
    from erkb.service.server import listen, run, trusted_proxy

    token = os.environ.get("ERKB_TOKEN", "").strip() or None
    proxy = trusted_proxy(proxy_header, proxy_address or ())
    with (
        listen(host, port, token, db) as listener,
        open_knowledge_base(db, plant, models=model or (), rules=rules or ()) as base,
    ):
        run(base, listener, token, proxy, public_name or ())


def backup(
    out: Annotated[Path, typer.Option("--out", help="The file to write.")],
    db: opt.Db = _DEFAULT_DB,
    replace: Annotated[bool, typer.Option("--replace", help="Overwrite that file if it exists.")] = False,
) -> None:
    """Back up a SQLite knowledge base, even while it is served.

    Example: erkb backup --db erkb.db --out monday.db
    """
    from erkb.knowledge.operations import back_up

    say(f"Wrote and checked {out}. Records: {back_up(db, out, replace):,}.")


def restore(
    file: Annotated[Path, typer.Argument(help="What erkb backup wrote.")],
    db: opt.Db = _DEFAULT_DB,
    replace: Annotated[bool, typer.Option("--replace", help="Give up what the database now holds.")] = False,
) -> None:
    """Put a backup back, even while the knowledge base is served.

    Example: erkb restore monday.db --db erkb.db --replace
    """
    from erkb.knowledge import operations

    say(f"Restored {file}. Records: {operations.restore(file, db, replace):,}.")


def _show_once(token: str) -> None:
    note("This is the token. It is not stored, and cannot be shown again.")
    say(token)


@accounts_app.command("add")
def add_account(
    name: _Name, role: Annotated[_Role, typer.Option(help=_ROLE_HELP)] = "reader", db: opt.Db = _DEFAULT_DB
) -> None:
    """Add an account, and print its token.

    Example: erkb accounts add planner --role editor
    """
    from erkb.knowledge.operations import open_accounts

    with open_accounts(db, create=True) as accounts:
        _show_once(accounts.add(name, role))


@accounts_app.command("list")
def list_accounts(db: opt.Db = _DEFAULT_DB, as_json: opt.Json = False) -> None:
    """List the accounts and their roles.

    Example: erkb accounts list
    """
    from erkb.knowledge.operations import open_accounts

    with open_accounts(db) as accounts:
        rows = [(account.name, account.role, account.issued.date().isoformat()) for account in accounts.all()]
    if as_json:
        print_json([{"name": name, "role": role, "token_issued": issued} for name, role, issued in rows])
    elif rows:
        print_table(("Name", "Role", "Token issued"), rows)
    else:
        say("There are no accounts.")


@accounts_app.command("role")
def set_role(name: _Name, role: Annotated[_Role, typer.Argument(help=_ROLE_HELP)], db: opt.Db = _DEFAULT_DB) -> None:
    """Change an account's role.

    Example: erkb accounts role planner reader
    """
    from erkb.knowledge.operations import open_accounts

    with open_accounts(db) as accounts:
        accounts.set_role(name, role)
    say(f"The role of {name} is now {role}.")


@accounts_app.command("token")
def renew_token(name: _Name, db: opt.Db = _DEFAULT_DB) -> None:
    """Print a new token for an account. Its old token and its sessions end.

    Example: erkb accounts token planner
    """
    from erkb.knowledge.operations import open_accounts

    with open_accounts(db) as accounts:
        _show_once(accounts.renew_token(name))


@accounts_app.command("remove")
def remove_account(name: _Name, db: opt.Db = _DEFAULT_DB) -> None:
    """Remove an account. Its corrections keep its name.

    Example: erkb accounts remove planner
    """
    from erkb.knowledge.operations import open_accounts

    with open_accounts(db) as accounts:
        accounts.remove(name)
        say(f"Removed {name}.")
        if not accounts.exist():
            note("No account is left. A running service stays closed; started again on loopback, it is open.")
