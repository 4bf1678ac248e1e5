"""Named accounts. They are no part of the plant's knowledge, so changing one leaves the store's version alone."""

import hashlib
import secrets
from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import Delete, Select, Update, bindparam, delete, insert, select, update

from erkb.core.dates import utc_now
from erkb.core.errors import Code, InputError
from erkb.store.database import Database
from erkb.store.schema import accounts as table

Role = Literal["reader", "editor"]
_LONGEST_NAME = 100
_BY_NAME = select(table).where(table.c.name == bindparam("value"))
_BY_DIGEST = select(table).where(table.c.digest == bindparam("value"))
_ANY = select(table.c.name).limit(1)


class Account(NamedTuple):
    """`digest` is that of its token, which was `issued` at a time in UTC."""

    name: str
    role: Role
    digest: str
    issued: datetime


def digest(token: bytes) -> str:
    """A token is 256 random bits, so unlike a password it needs no salt and no slow hash."""
    return hashlib.sha256(token).hexdigest()


def _new_token() -> str:
    return f"erkb_{secrets.token_urlsafe(32)}"


def _folded(name: str) -> str:
    """Directories ignore the case of names, and so do accounts."""
    return name.strip().lower()


def _is_valid(name: str) -> bool:
    return 0 < len(name) <= _LONGEST_NAME and name.isprintable() and ":" not in name


class Accounts:
    def __init__(self, database: Database) -> None:
        self._database = database

    def exist(self) -> bool:
        with self._database.reading() as connection:
            return connection.scalar(_ANY) is not None

    def all(self) -> list[Account]:
        with self._database.reading() as connection:
            return sorted(Account(*row) for row in connection.execute(select(table)))

    def named(self, name: str) -> Account | None:
        return self._find(_BY_NAME, _folded(name)) if _is_valid(_folded(name)) else None

    def with_token(self, token: bytes) -> Account | None:
        return self._find(_BY_DIGEST, digest(token))

    def _find(self, query: Select, value: str) -> Account | None:
        with self._database.reading() as connection:
            row = connection.execute(query, {"value": value}).first()
        return Account(*row) if row else None

    def add(self, name: str, role: Role) -> str:
        """Gives its token, which is kept nowhere."""
        name, token = _folded(name), _new_token()
        if not _is_valid(name):
            remedy = f"give 1 to {_LONGEST_NAME} printable characters, with no colon."
            raise InputError(Code.ARGUMENT, "an account cannot have that name.", remedy, place="name")
        if self.named(name):
            remedy = "choose another name, or give it a new token."
            raise InputError(Code.ARGUMENT, "it exists already.", remedy, place=f'account "{name}"')
        with self._database.changing() as connection:
            connection.execute(insert(table), Account(name, role, digest(token.encode()), utc_now())._asdict())
        return token

    def set_role(self, name: str, role: Role) -> None:
        self._change(name, update(table).values(role=role))

    def renew_token(self, name: str) -> str:
        token = _new_token()
        self._change(name, update(table).values(digest=digest(token.encode()), issued=utc_now()))
        return token

    def remove(self, name: str) -> None:
        self._change(name, delete(table))

    def _change(self, name: str, change: Update | Delete) -> None:
        account = self.named(name)
        if account is None:
            remedy = "see the names with erkb accounts list."
            raise InputError(Code.NOT_FOUND, "there is no such account.", remedy, place=f"account {name!r}")
        with self._database.changing() as connection:
            connection.execute(change.where(table.c.name == account.name))

    def replace_all(self, accounts: list[Account]) -> None:
        with self._database.changing() as connection:
            connection.execute(delete(table))
            connection.execute(insert(table), [account._asdict() for account in accounts])
