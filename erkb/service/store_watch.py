"""Keeping watch on the store, so that the log tells of a fault or a restore though nobody asks."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime

from erkb.core.dates import utc_now
from erkb.core.errors import Code, InputError
from erkb.knowledge.operations import Database, Version
from erkb.service.monitoring import log, log_failure

_EVERY_SECONDS = 2


class StoreWatch:
    def __init__(self, database: Database) -> None:
        self._database, self._lock = database, threading.Lock()
        self._fault: InputError | None = None
        database.on_failed_write = lambda error: log_failure("write failed", error)
        self.restored: datetime | None = None  # when this process last noticed a restore
        database.on_restore = self._note_restore

    def _note_restore(self, old: Version, now: Version) -> None:
        self.restored = utc_now()
        log("store restored", revision_before=old.revision, revision=now.revision)

    def check(self) -> InputError | None:
        """Why the store cannot be used, if it cannot. Each cause is logged once."""
        if not self._lock.acquire(timeout=_EVERY_SECONDS):  # one check may wait for a server that is down, not all
            return self._fault or InputError(Code.DATABASE, "the database does not answer.", "check it.")
        try:
            self._database.check_writable()
        except InputError as error:
            if self._fault is None or self._fault.cause != error.cause:
                log_failure("store unusable", error)
            self._fault = error
        else:
            if self._fault:
                log("store usable again")
            self._fault = None
        finally:
            fault = self._fault
            self._lock.release()
        return fault

    @contextmanager
    def running(self) -> Iterator[None]:
        stop = threading.Event()

        def keep_checking() -> None:
            while not stop.wait(_EVERY_SECONDS):
                self.check()

        thread = threading.Thread(target=keep_checking, daemon=True)
        self.check()
        thread.start()
        try:
            yield
        finally:
            stop.set()
            thread.join(_EVERY_SECONDS)
