"""What each text states, kept on disk: a repeat costs no second reading, and an interrupted run can resume."""

import hashlib
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

from erkb.batch.job import Read
from erkb.core.errors import Code, InputError
from erkb.core.extraction import Statements
from erkb.core.statements_codec import decode

_SETUP = """
PRAGMA journal_mode = WAL;
PRAGMA synchronous = NORMAL;
CREATE TABLE IF NOT EXISTS run (fingerprint TEXT, language_model TEXT);
CREATE TABLE IF NOT EXISTS texts (digest BLOB UNIQUE, statements BLOB);
"""


def _digest(text: str) -> bytes:
    return hashlib.blake2b(text.encode(errors="surrogatepass"), digest_size=16).digest()


class Journal:
    """With no path it is a temporary file. Entries made under another fingerprint are dropped."""

    def __init__(self, path: Path | None, fingerprint: str) -> None:
        self._path, self._fingerprint = path, fingerprint
        self._decoded = lru_cache(maxsize=2000)(self._decode)
        with self._writing():
            self._db = sqlite3.connect(path or "")
            self._db.executescript(_SETUP)
            earlier = self._db.execute("SELECT language_model FROM run WHERE fingerprint = ?", [fingerprint]).fetchone()
            if earlier is None:
                self._db.executescript("DELETE FROM run; DELETE FROM texts;")
            self.language_model: str = earlier[0] if earlier else ""
            self.carried_over: int = self._db.execute("SELECT count(*) FROM texts").fetchone()[0]

    def __contains__(self, text: str) -> bool:
        return self._db.execute("SELECT 1 FROM texts WHERE digest = ?", [_digest(text)]).fetchone() is not None

    def add(self, texts: Sequence[str], read: Read) -> None:
        if self.language_model not in ("", read.language_model):
            cause = f"some texts were read with {self.language_model}, and others with {read.language_model}."
            raise InputError(Code.WORKERS, cause, "give every worker one model, and start in a new folder.")
        with self._writing(), self._db:
            if not self.language_model:
                self._db.execute("INSERT INTO run VALUES (?, ?)", [self._fingerprint, read.language_model])
            self._db.executemany(
                "INSERT INTO texts VALUES (?, ?)", zip(map(_digest, texts), read.statements, strict=True)
            )
        self.language_model = read.language_model

    def statements(self, text: str) -> Statements:
        return self._decoded(_digest(text))

    def _decode(self, digest: bytes) -> Statements:
        (stored,) = self._db.execute("SELECT statements FROM texts WHERE digest = ?", [digest]).fetchone()
        return decode(stored)

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.DatabaseError as error:
            cause = f"the record of progress cannot be kept: {error}."
            raise InputError(Code.OUTPUT, cause, "free some disk space, or delete this file.", self._path) from None

    def close(self) -> None:
        self._db.close()
