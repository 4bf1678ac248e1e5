"""Opening a database, bringing it up to date, and transactions."""

import hashlib
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, Connection, create_engine, event, exc, insert, make_url, select, update

from erkb.core.dates import utc_now
from erkb.core.errors import Code, InputError
from erkb.store.schema import revision, writes

_WAIT_SECONDS = 30
_KEY_CHARACTERS = 200
_MIGRATION_LOCK = 0x65726B62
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
                url, connect_args=waiting, pool_pre_ping=not self._is_sqlite, hide_parameters=True
            )
        except ImportError:
            raise InputError(Code.DATABASE, "psycopg is missing.", 'install erkb with its "postgres" extra.') from None
        if self._is_sqlite:
            event.listen(self.engine, "connect", _set_up_sqlite)
        self._migrate()

    def _migrate(self) -> None:
        config = Config()
        config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
        with self.reading() as connection:
            lock = "BEGIN IMMEDIATE" if self._is_sqlite else f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})"
            connection.exec_driver_sql(lock)
            config.attributes["connection"] = connection
            try:
                command.upgrade(config, "head")
            except CommandError:
                cause = "it was written by a later erkb, or by another program."
                raise InputError(Code.DATABASE, cause, "upgrade erkb, or name another.", self._name) from None
            connection.commit()

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        try:
            with self.engine.connect() as connection:
                yield connection
        except (exc.DatabaseError, exc.TimeoutError) as error:
            cause = f"the database cannot be used: {str(getattr(error, 'orig', error)).splitlines()[0]}."
            raise InputError(Code.DATABASE, cause, "check that it is there, and try again.", self._name) from None

    @contextmanager
    def writing(self) -> Iterator[tuple[Connection, int]]:
        """One transaction, with its revision. It is on disk when the block ends."""
        with self.reading() as connection, connection.begin():
            connection.execute(update(revision).values(latest=revision.c.latest + 1))
            latest = connection.execute(select(revision.c.latest)).scalar_one()
            connection.execute(insert(writes), {"revision": latest, "token": secrets.token_hex(8), "time": utc_now()})
            yield connection, latest

    def version(self) -> Version:
        with self.reading() as connection:
            return Version(*connection.execute(_VERSION).one())

    def has_passed(self, version: Version) -> bool:
        """Whether the store is at this version or has grown from it. It has not if a backup was restored since."""
        with self.reading() as connection:
            token = connection.scalar(select(writes.c.token).where(writes.c.revision == version.revision))
            return token == version.token and connection.execute(_VERSION).one().latest >= version.revision
