"""What running a knowledge base takes from the store. None of it needs the plant or the language model."""

from collections.abc import Iterator
from contextlib import closing, contextmanager

from erkb.store.accounts import Account, Accounts, Role, digest
from erkb.store.backup import back_up, restore
from erkb.store.database import Database, Version
from erkb.store.upload_choices import keep_choices, last_choices

__all__ = [
    "Account",
    "Accounts",
    "Database",
    "Role",
    "Version",
    "back_up",
    "digest",
    "keep_choices",
    "last_choices",
    "open_accounts",
    "restore",
]


@contextmanager
def open_accounts(address: str, create: bool = False) -> Iterator[Accounts]:
    with closing(Database(address, create)) as database:
        yield Accounts(database)
