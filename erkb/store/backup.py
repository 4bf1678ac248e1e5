"""Backing up and restoring a SQLite store through SQLite's backup API, which is safe beside other processes."""

import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import datetime
from pathlib import Path

from erkb.core.errors import Code, InputError
from erkb.store.accounts import Account, Accounts
from erkb.store.database import Database, sqlite_path
from erkb.store.sqlite_file import connect, empty_log, log_of

_SIDE_FILES = ("-wal", "-shm", "-journal")


def back_up(address: str, out: Path, replace: bool = False) -> int:
    """Write the store as it was at one moment, whole or not at all. Gives the number of its records."""
    source = _file(address, "pg_dump --format custom --file FILE URL")
    _keep_apart(source, out)
    if log_of(out).exists():
        cause = "it is a database that is in use, or was not closed."
        raise InputError(Code.OUTPUT, cause, "name another file.", out)
    _refuse_to_overwrite(out, replace)
    with _checked_copy(source, beside=out) as (copy, records):
        shutil.copymode(source, copy)
        _refuse_to_overwrite(out, replace)
        copy.replace(out)
        _flush_folder(out.parent)
    return records


def restore(backup: Path, address: str, replace: bool = False) -> int:
    """Put a backup's content into a store in one transaction. Gives the number of its records.

    A store that has accounts keeps them, so that a restore lets nobody back in and locks nobody out.
    """
    target = _file(address, "pg_restore --clean --if-exists --single-transaction --dbname URL FILE")
    _keep_apart(target, backup)
    _refuse_to_overwrite(target, replace)
    with _checked_copy(backup, beside=target) as (copy, records):
        try:
            migrated = Database(str(copy))
        except InputError as error:
            raise InputError(error.code, error.cause, error.remedy, backup) from None
        try:
            with closing(migrated), closing(connect(target, "mode=rwc")) as live:
                if accounts := _accounts_in(live):
                    Accounts(migrated).replace_all(accounts)
                migrated.close()
                with closing(connect(copy, "mode=rw")) as staged:
                    _match_page_size(staged, live)
                    _copy(staged, live)
                empty_log(live)
        except sqlite3.DatabaseError as error:
            remedy = "try again. If it is damaged, stop erkb and first move it away, with its -wal and -shm files."
            raise InputError(Code.DATABASE, f"nothing was restored: {error}.", remedy, target) from None
    return records


def _file(address: str, postgres_way: str) -> Path:
    if path := sqlite_path(address):
        return path
    raise InputError(Code.DATABASE, "PostgreSQL has its own tool for this.", f"run {postgres_way}", place="db")


def _keep_apart(database: Path, backup: Path) -> None:
    own = [Path(f"{database.resolve()}{ending}") for ending in ("", *_SIDE_FILES)]
    if backup.resolve() in own or any(path.exists() and backup.exists() and path.samefile(backup) for path in own):
        raise InputError(Code.OUTPUT, "it is the database itself, or a part of it.", "name another file.", backup)


def _refuse_to_overwrite(path: Path, replace: bool) -> None:
    if path.is_dir():
        raise InputError(Code.OUTPUT, "it is a folder.", "name a file.", path)
    if path.exists() and not replace:
        raise InputError(Code.OUTPUT, "it exists already.", "name another file, or add --replace.", path)


@contextmanager
def _checked_copy(source: Path, beside: Path) -> Iterator[tuple[Path, int]]:
    if not source.is_file():
        raise InputError(Code.FILE, "there is no such database.", "check the path.", source)
    try:
        beside.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(".partial", f"{beside.name}.", beside.parent) as folder:
            copy = Path(folder, "copy")
            yield copy, _copy_and_check(source, copy)
    except OSError as error:
        cause = f"it cannot be written: {error.strerror}."
        raise InputError(Code.OUTPUT, cause, "check the folder and the disk.", beside) from None


def _copy_and_check(source: Path, copy: Path) -> int:
    # Read-only, SQLite would leave a new log behind. Read-write, it would move an abandoned log into the file.
    mode = "ro" if log_of(source).exists() else "rw"
    try:
        with closing(connect(source, f"mode={mode}")) as original, closing(connect(copy, "mode=rwc")) as made:
            _copy(original, made)
            made.execute("PRAGMA journal_mode = DELETE")  # one file, which opens even on a read-only disk
            (verdict,) = made.execute("PRAGMA integrity_check(1)").fetchone()
            if verdict != "ok":
                raise sqlite3.DatabaseError(f"it is damaged ({' '.join(verdict.split())})")
            made.execute("SELECT version_num, latest FROM alembic_version, revision").fetchall()
            return made.execute("SELECT count(*) FROM records").fetchone()[0]
    except sqlite3.DatabaseError as error:
        remedy = "check that it is a sound erkb database, and that the disk has room for a copy."
        raise InputError(Code.DATABASE, f"no sound copy could be made: {error}.", remedy, source) from None


def _copy(source: sqlite3.Connection, target: sqlite3.Connection) -> None:
    """In one step, and so from one moment."""

    def give_up_if_locked(status: int, *_: int) -> None:
        if status in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):  # Python would try again for ever
            raise sqlite3.OperationalError("database is locked")

    source.backup(target, progress=give_up_if_locked)


def _match_page_size(staged: sqlite3.Connection, live: sqlite3.Connection) -> None:
    """A database with a write-ahead log takes only pages of its own size."""
    (own,), (wanted,) = (connection.execute("PRAGMA page_size").fetchone() for connection in (staged, live))
    if own != wanted:
        staged.executescript(f"PRAGMA journal_mode = DELETE; PRAGMA page_size = {wanted}; VACUUM;")


def _accounts_in(live: sqlite3.Connection) -> list[Account]:
    if not live.execute("SELECT 1 FROM sqlite_master WHERE name = 'accounts'").fetchone():
        return []
    rows = live.execute("SELECT name, role, digest, issued FROM accounts")
    return [Account(name, role, digest, datetime.fromisoformat(issued)) for name, role, digest, issued in rows]


def _flush_folder(folder: Path) -> None:
    """So that the new name outlasts a power cut. Windows and some shares have no such call."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
