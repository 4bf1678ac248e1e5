"""Opening a database, bringing it up to date, and transactions."""

import hashlib
import os
import secrets
import sqlite3
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from alembic.util import CommandError
from sqlalchemy import URL, Connection, create_engine, event, exc, false, insert, make_url, select, sql, update

from erkb.core.dates import utc_now
from erkb.core.errors import Code, InputError
from erkb.store.schema import metadata, revision, writes
from erkb.store.sqlite_file import WatchedFile, empty_log

_WAIT_SECONDS = 30
_KEY_CHARACTERS = 200
_MIGRATION_LOCK = 0x65726B62
_POOL = {"pool_size": 10, "max_overflow": 70}  # so that writers waiting for the lock leave connections for triage
_SPARE_BYTES = 256_000
_DISK_FAULT_SECONDS = 30
_DISK_FAULTS = ("SQLITE_FULL", "SQLITE_IOERR", "53100", "58030")  # the numbers are PostgreSQL's
_LINKED_TABLES = [table.name for table in metadata.tables.values() if table.foreign_keys]
_COUNT_LINKED = sql.text(
    "SELECT count(DISTINCT conrelid) FROM pg_constraint WHERE contype = 'f' AND conrelid::regclass::text = ANY(:tables)"
)
_VERSION = select(revision.c.latest, writes.c.token).outerjoin(writes, writes.c.revision == revision.c.latest)


class Version(NamedTuple):
    """Two stores with one version have the same content. The first release left no token."""

    revision: int = 0
    token: str | None = None


def key(text: str) -> str:
    """A text as both databases can index it. PostgreSQL takes no NUL and no long key, so these get a digest."""
    if len(text) <= _KEY_CHARACTERS and text.isprintable():
        return text
    return f"{text[:60]!a} {hashlib.sha256(text.encode(errors='surrogatepass')).hexdigest()}"


def _url(address: str) -> URL:
    try:
        url = make_url(address) if "://" in address else URL.create("sqlite", database=address)
    except (exc.ArgumentError, ValueError):
        url = None
    if url and url.drivername in ("postgres", "postgresql", "postgresql+psycopg"):
        return url.set(drivername="postgresql+psycopg")
    if url is None or url.drivername != "sqlite" or url.database in (None, "", ":memory:"):
        remedy = "give a file's path, or postgresql://user@host/name."
        raise InputError(Code.DATABASE, "it is no SQLite file or PostgreSQL address.", remedy, place="db")
    return url


def sqlite_path(address: str) -> Path | None:
    url = _url(address)
    return Path(str(url.database)) if url.drivername == "sqlite" else None


def _driver(connection: Connection) -> Any:
    return connection.connection.driver_connection


def _has_passed(connection: Connection, version: Version) -> bool:
    token = connection.scalar(select(writes.c.token).where(writes.c.revision == version.revision))
    return token == version.token and connection.execute(_VERSION).one().latest >= version.revision


def _set_up_sqlite(connection: Any, _: Any) -> None:
    connection.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON;")


class Database:
    def __init__(self, address: str, create: bool = True) -> None:
        url = _url(address)
        self._is_sqlite = url.drivername == "sqlite"
        self._name = str(url.database) if self._is_sqlite else url.set(query={}).render_as_string()
        if self._is_sqlite and not create and not Path(self._name).is_file():
            raise InputError(Code.FILE, "there is no such database.", "make it with erkb ingest.", self._name)
        waiting = {"timeout" if self._is_sqlite else "connect_timeout": _WAIT_SECONDS}
        try:
            # Parameters hold records' text, which must stay out of errors and logs.
            self.engine = create_engine(
                url, connect_args=waiting, pool_pre_ping=not self._is_sqlite, hide_parameters=True, **_POOL
            )
        except ImportError:
            raise InputError(Code.DATABASE, "psycopg is missing.", 'install erkb with its "postgres" extra.') from None
        self.on_restore: Callable[[Version, Version], None] = lambda before, now: None
        self.on_failed_write: Callable[[InputError], None] = lambda _: None
        self._known, self._known_lock = Version(), threading.Lock()
        self._file: WatchedFile | None = None
        self._disk_fault: tuple[float, str] | None = None  # when, and its cause
        if self._is_sqlite:
            event.listen(self.engine, "connect", _set_up_sqlite)
        self._migrate()
        if self._is_sqlite:
            with self.reading() as connection:
                empty_log(_driver(connection))
                self._file = file = WatchedFile(self._name)
            event.listen(self.engine, "engine_disposed", lambda _: file.close())

    def close(self) -> None:
        self.engine.dispose()

    def _migrate(self) -> None:
        config = Config()
        config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
        self._schema = ScriptDirectory.from_config(config).get_current_head()
        with self.reading() as connection:
            if MigrationContext.configure(connection).get_current_heads() == (self._schema,):
                return  # with no need to wait for a writer
            connection.rollback()
            lock = "BEGIN IMMEDIATE" if self._is_sqlite else f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})"
            connection.exec_driver_sql(lock)
            config.attributes["connection"] = connection
            try:
                command.upgrade(config, "head")
            except CommandError:
                cause = "it was written by a later erkb, or by another program."
                raise InputError(Code.DATABASE, cause, "upgrade erkb, or name another.", self._name) from None
            connection.commit()

    def _unusable(self, reason: object) -> InputError:
        cause = f"the database cannot be used: {str(reason).splitlines()[0]}."
        return InputError(Code.DATABASE, cause, "check that it is there, is writable, and has disk space.", self._name)

    def _check_file(self, closely: bool = False) -> None:
        if self._file:
            try:
                self._file.check(closely)
            except InputError:
                self.close()  # so that whoever opens the new file shares nothing with the old one
                raise
            except (sqlite3.DatabaseError, OSError) as error:
                raise self._unusable(error) from None

    def _check_tables(self, connection: Connection) -> None:
        """A restore by other tools may be of another release, or half done. pg_restore adds the foreign keys last."""
        if connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar() != self._schema:
            cause = "its tables are those of another release of erkb, or a restore is under way."
            raise InputError(Code.DATABASE, cause, "let any restore finish, then start erkb again.", self._name)
        if not self._is_sqlite and connection.scalar(_COUNT_LINKED, {"tables": _LINKED_TABLES}) < len(_LINKED_TABLES):
            cause = "a restore is under way, or stopped half way."
            raise InputError(Code.DATABASE, cause, "let it finish, or restore again.", self._name)

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        self._check_file()
        try:
            with self.engine.connect() as connection:
                try:
                    yield connection
                finally:
                    if self._file and self._file.is_refused:
                        connection.invalidate()
        except (exc.DatabaseError, exc.TimeoutError, exc.NoResultFound) as error:
            reason = getattr(error, "orig", error)
            failure = self._unusable(reason)
            if str(getattr(reason, "sqlite_errorname", getattr(reason, "sqlstate", ""))).startswith(_DISK_FAULTS):
                self._disk_fault = time.monotonic(), failure.cause
            raise failure from None

    @contextmanager
    def changing(self) -> Iterator[Connection]:
        """One transaction that leaves the version as it is. It is on disk when the block ends."""
        try:
            self._check_file(closely=True)
            with self.reading() as connection:
                with connection.begin():
                    self._check_tables(connection)
                    yield connection
                    self._check_file(closely=True)
                if self._is_sqlite:
                    empty_log(_driver(connection))
            self._check_file(closely=True)
        except InputError as error:
            if error.code == Code.DATABASE:
                self.on_failed_write(error)
            raise

    @contextmanager
    def writing(self) -> Iterator[tuple[Connection, int]]:
        """One transaction, with its revision. It is on disk when the block ends."""
        with self.changing() as connection:
            connection.execute(update(revision).values(latest=revision.c.latest))  # takes its turn among the writers
            self._notice_a_restore(connection)
            connection.execute(update(revision).values(latest=revision.c.latest + 1))
            made = Version(connection.execute(select(revision.c.latest)).scalar_one(), secrets.token_hex(8))
            connection.execute(insert(writes), {"revision": made.revision, "token": made.token, "time": utc_now()})
            yield connection, made.revision
        with self._known_lock:
            self._known, self._disk_fault = made, None

    def _notice_a_restore(self, connection: Connection) -> None:
        with self._known_lock:
            now = Version(*connection.execute(_VERSION).one())
            if now != self._known and not _has_passed(connection, self._known):
                self.on_restore(self._known, now)
            self._known = now

    def check_writable(self) -> None:
        """Raise the reason why a write would fail, and notice a restore. It writes nothing and waits for no writer."""
        self._check_file(closely=True)
        try:
            with self.reading() as connection:
                if not self._is_sqlite:  # give way to a restore before the server takes the two for a deadlock
                    connection.exec_driver_sql("SET LOCAL lock_timeout = '500ms'")
                self._check_tables(connection)
                self._notice_a_restore(connection)
                self._begin_a_write(connection)
                connection.rollback()
                if self._file and self._file.has_log():
                    empty_log(_driver(connection))
        except InputError:
            self.engine.pool.dispose()  # a connection that was opened read-only stays so
            raise
        if self._file:
            self._check_disk(self._file.path.resolve())
        # A disk may take the probe and not a real write, and PostgreSQL's cannot be probed.
        fault = self._disk_fault
        if fault and time.monotonic() - fault[0] < _DISK_FAULT_SECONDS:
            raise InputError(Code.DATABASE, fault[1], "check the disk, and make room on it.", self._name)

    def _begin_a_write(self, connection: Connection) -> None:
        no_change = update(revision).values(latest=revision.c.latest).where(false())
        if not self._is_sqlite:
            connection.execute(no_change)  # which locks no row
            return
        connection.exec_driver_sql("PRAGMA busy_timeout = 0")
        try:
            connection.execute(no_change)
        except exc.OperationalError as error:
            if not getattr(error.orig, "sqlite_errorname", "").startswith("SQLITE_BUSY"):  # busy: someone is writing
                raise
        finally:
            connection.exec_driver_sql(f"PRAGMA busy_timeout = {_WAIT_SECONDS * 1000}")

    def _check_disk(self, path: Path) -> None:
        if not os.access(path, os.W_OK):
            raise self._unusable("the file is read-only")
        try:
            with tempfile.TemporaryFile(dir=path.parent) as spare:
                spare.write(bytes(_SPARE_BYTES))
        except OSError as error:
            raise self._unusable(f"its folder cannot be written ({error.strerror})") from None

    def version(self) -> Version:
        with self.reading() as connection:
            return Version(*connection.execute(_VERSION).one())

    def has_passed(self, version: Version) -> bool:
        """Whether the store is at this version or has grown from it. It has not if a backup was restored since."""
        with self.reading() as connection:
            return _has_passed(connection, version)
