"""Noticing that a SQLite file was replaced while it was open.

SQLite does not notice. It goes on using the old file, or its cache of it, and applies the old write-ahead log (the
-wal file) to the new one. So erkb empties that log after each write, and looks at the file before each use.
"""

import sqlite3
import threading
from contextlib import closing, suppress
from pathlib import Path
from typing import NamedTuple

from erkb.core.errors import Code, InputError

_MARK = "SELECT latest, token FROM revision LEFT JOIN writes ON writes.revision = latest"
_CHECKPOINT_WAIT_MILLISECONDS = 20


class _Content(NamedTuple):
    """What the file holds, its log aside."""

    revision: int
    token: str | None
    pages: int
    schema_version: int


class _Look(NamedTuple):
    """`commits` changes when anyone writes through SQLite. A file `is_whole` if its log has nothing to add to it."""

    stamp: tuple[int, int]
    content: _Content | None
    commits: int | None
    revision_with_log: int
    is_whole: bool


def connect(path: Path, options: str, wait_seconds: float = 30) -> sqlite3.Connection:
    address = path.absolute().as_uri()
    if not address.startswith("file:///"):  # SQLite wants a Windows share's server in the path
        address = address.replace("file://", "file:////", 1)
    return sqlite3.connect(f"{address}?{options}", wait_seconds, uri=True, check_same_thread=False)


def log_of(path: Path) -> Path:
    return Path(f"{path.resolve()}-wal")


def empty_log(connection: sqlite3.Connection) -> None:
    """Move the log into the file. If a long reader or a full disk prevents it, the writes are still safe in the log."""
    (wait,) = connection.execute("PRAGMA busy_timeout").fetchone()
    connection.execute(f"PRAGMA busy_timeout = {_CHECKPOINT_WAIT_MILLISECONDS}")
    with suppress(sqlite3.DatabaseError):
        connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchall()
    connection.execute(f"PRAGMA busy_timeout = {wait}")


class WatchedFile:
    """Once the file is found replaced, it stays refused: SQLite's shared memory still describes the old one."""

    def __init__(self, name: str) -> None:
        self._name, self.path = name, Path(name).absolute()
        self._log, self._identity = log_of(self.path), self.path.stat().st_ino
        self._lock = threading.Lock()
        self._observer: sqlite3.Connection | None = None
        self._last: _Look | None = None
        self._refusal: tuple[str, str] | None = None
        self.check()

    def check(self, closely: bool = False) -> None:
        """Costs one `stat` while the file is as it was. A file's time is coarse, so a writer looks `closely`."""
        if self._refusal is None and (closely or self._last is None or self._stamp() != self._last.stamp):
            with self._lock:
                if self._refusal is None:
                    self._look()
        if self._refusal:
            raise InputError(Code.DATABASE, *self._refusal, self._name)

    @property
    def is_refused(self) -> bool:
        return self._refusal is not None

    def has_log(self) -> bool:
        try:
            return self._log.stat().st_size > 0
        except FileNotFoundError:
            return False

    def close(self) -> None:
        with self._lock:
            if self._observer:
                self._observer.close()
            self._observer = self._last = None

    def _stamp(self) -> tuple[int, int] | None:
        """None if the path no longer leads to the file that was opened."""
        try:
            status = self.path.stat()
        except (FileNotFoundError, NotADirectoryError):
            return None
        return (status.st_mtime_ns, status.st_size) if status.st_ino == self._identity else None

    def _look(self) -> None:
        stamp, last = self._stamp(), self._last
        if stamp is None:
            if self._observer:
                with suppress(sqlite3.DatabaseError):
                    empty_log(self._observer)  # into the old file, to which it belongs
            return self._refuse("moved, removed or replaced")
        commits, revision_with_log = self._as_sqlite_sees_it()
        is_whole = not self.has_log() or bool(last and last.is_whole and commits == last.commits)
        content = self._content()
        if last and last.content and content != last.content:
            nobody_wrote = self._as_sqlite_sees_it()[0] in (last.commits, None)
            went_back = content is not None and content.revision < min(last.content.revision, last.revision_with_log)
            if (nobody_wrote and (last.is_whole or went_back)) or (went_back and self._knows(last.content.token)):
                return self._refuse("overwritten")
        self._last = _Look(stamp, content, commits, revision_with_log, is_whole)
        return None

    def _refuse(self, how: str) -> None:
        remedy = "start erkb again. Next time use erkb restore, which needs no restart."
        if self.has_log():
            remedy = "stop erkb, move the file away with its -wal and -shm files, and use erkb restore."
        self._refusal = f"the file was {how} while erkb had it open.", remedy

    def _as_sqlite_sees_it(self) -> tuple[int | None, int]:
        """Its count of commits, and the revision."""
        self._observer = self._observer or connect(self.path, "mode=rw")
        try:
            (commits,) = self._observer.execute("PRAGMA data_version").fetchone()
            return commits, self._observer.execute("SELECT max(latest) FROM revision").fetchone()[0] or 0
        except sqlite3.OperationalError:
            raise
        except sqlite3.DatabaseError:  # no longer a sound database
            return None, 0

    def _content(self) -> _Content | None:
        """None while the file is half written."""
        with closing(connect(self.path, "mode=ro&immutable=1")) as alone:
            try:
                revision, token = alone.execute(_MARK).fetchone() or (0, None)
                pages, schema = (alone.execute(f"PRAGMA {n}").fetchone()[0] for n in ("page_count", "schema_version"))
            except sqlite3.DatabaseError:
                return None
        return _Content(revision, token, pages, schema)

    def _knows(self, token: str | None) -> bool:
        """Whether the log still holds a write that the file has lost. After a restore through SQLite it does not."""
        assert self._observer is not None
        return self._observer.execute("SELECT 1 FROM writes WHERE token = ?", [token]).fetchone() is not None
