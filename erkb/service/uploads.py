"""Uploaded files, held in memory from their preview until they are loaded, so that a kill leaves nothing behind."""

import logging
import secrets
import threading
import time
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from erkb.batch.pipeline import BATCH
from erkb.batch.workers import Workers
from erkb.core.errors import Code, InputError
from erkb.core.files import holding
from erkb.core.record import Record
from erkb.core.wording import naming_fields
from erkb.knowledge.base import KnowledgeBase
from erkb.knowledge.intake import TRANSACTION, Intake
from erkb.records.reader import Rejected, open_export, rows_passed_over
from erkb.report.files.tables import csv_bytes
from erkb.service.upload_memory import remember, with_earlier_choices
from erkb.service.upload_preview import Choices, Kind, Preview, preview_of

MAX_HELD, MAX_HELD_BYTES, MAX_IDLE_SECONDS = 20, 200_000_000, 3600
REJECTED_SHOWN = 10
Stage = Literal["preview", "waiting", "checking", "loading", "done", "failed"]


@dataclass(frozen=True)
class Outcome:
    """`intake` keeps only the first of its rejected rows. Readings give a count of `margins` in its place."""

    notes: list[str]
    intake: Intake | None = None
    passed_over: int = 0
    rejected: int = 0
    rejected_csv: bytes = b""
    margins: int = 0


@dataclass(eq=False)
class Upload:
    """`owner` is an account's name, or None where there are no accounts. `stored` is the least that is in the store."""

    owner: str | None
    name: str
    kind: Kind
    data: bytes
    id: str = field(default_factory=lambda: secrets.token_urlsafe(24))
    stage: Stage = "preview"
    preview: Preview = field(default_factory=lambda: Preview(Choices()))
    total: int = 0
    done: int = 0
    stored: int = 0
    outcome: Outcome | None = None
    failure: InputError | None = None
    last_used: float = field(default_factory=time.monotonic)

    @property
    def is_running(self) -> bool:
        return self.stage in ("waiting", "checking", "loading")

    @property
    def size(self) -> int:
        return len(self.data) + (len(self.outcome.rejected_csv) if self.outcome else 0)

    @contextmanager
    def opened(self) -> Iterator[Path]:
        with naming_fields(), holding(self.name, self.data) as path:
            yield path

    def previewed(self, choices: Choices, base: KnowledgeBase, is_first: bool = False) -> Preview:
        """The first preview of a table offers what was chosen for the last one with its headings."""
        with self.opened() as path:
            preview = preview_of(path, self.kind, choices, base.fleet)
            if is_first:
                preview = with_earlier_choices(base, path, self.kind, preview)
            preview.problem = preview.problem and for_the_page(preview.problem, path)
        return preview

    def load(self, base: KnowledgeBase) -> None:
        """A fault in the file or the choices is found before anything is stored, and goes back to the preview."""
        self.stage, self.total, self.done = "checking", 0, 0
        with self.opened() as path:
            try:
                self.outcome = self._load_records(base, path) if self.kind == "records" else self._readings(base, path)
            except Exception as error:
                self.failure = for_the_page(error, path)
                if self.stage == "checking" and self.failure.file:
                    self.preview.problem, self.stage = self.failure, "preview"
                else:
                    self.stage = "failed"
            else:
                self.data, self.preview, self.stage = b"", Preview(Choices()), "done"
            finally:
                self.last_used = time.monotonic()

    def _load_records(self, base: KnowledgeBase, path: Path) -> Outcome:
        layout = self.preview.choices.layout()
        checked = open_export(path, base.fleet.files, layout)
        for _ in checked:
            self.total += 1
        remember(base, self.kind, self.preview)  # first, as a load that stops part-way will be sent again
        export = open_export(path, base.fleet.files, layout)  # afresh, or its notes would count each row twice
        self.stage, read = "loading", 0

        def on_record() -> None:
            nonlocal read
            self.stored = max(self.stored, read - read % TRANSACTION)  # the transactions before this record's
            read += 1
            self.done = max(self.done, read)

        intake = base.ingest(self._counted(export), Workers(), on_record)
        return outcome_of(intake, export.notes, rows_passed_over(export))

    def _counted(self, rows: Iterable[Record | Rejected]) -> Iterator[Record | Rejected]:
        """Unchanged rows are never read, so they count once they are further back than the load looks ahead."""
        for number, row in enumerate(rows):
            self.done = max(self.done, number - TRANSACTION - BATCH)
            yield row

    def _readings(self, base: KnowledgeBase, path: Path) -> Outcome:
        choices = self.preview.choices
        rules = choices.reading_rules(base.fleet)
        count, notes = base.ingest_readings([choices.within(path)], choices.layout(), rules)
        remember(base, self.kind, self.preview)
        return Outcome(notes, margins=count)


def outcome_of(intake: Intake, notes: Iterable[str], passed_over: int) -> Outcome:
    rejected = intake.rejected
    first = tuple(replace(row, content=row.content[:300]) for row in rejected[:REJECTED_SHOWN])
    table = csv_bytes(("row", "reason", "content"), ((row.row, row.reason, row.content) for row in rejected))
    return Outcome([*intake.notes, *notes], replace(intake, rejected=first), passed_over, len(rejected), table)


def for_the_page(error: Exception, path: Path) -> InputError:
    """Only a fault in the upload names a file. Any other may name the server's own, so its cause goes to the log."""
    if isinstance(error, InputError) and error.file and error.file.startswith(str(path)):
        return InputError(error.code, error.cause, error.remedy, path.name, error.place)
    if isinstance(error, InputError):
        code, detail = error.code, str(error)
    else:  # its message might quote a record
        code, detail = Code.SERVICE, f"{type(error).__name__}\n{''.join(traceback.format_tb(error.__traceback__))}"
    logging.getLogger("erkb").error(f"an upload failed: {detail}")
    cause = "the database could not be written." if code == Code.DATABASE else "the service met a fault of its own."
    return InputError(code, cause, "try again, or ask whoever runs the service to look in its log.")


class Uploads:
    """Holds a bounded number, and loads them one at a time, in the order in which they were confirmed."""

    def __init__(self) -> None:
        self._held: dict[str, Upload] = {}
        self._lock = threading.Lock()
        self._last_load: threading.Thread | None = None

    def add(self, upload: Upload) -> None:
        """Room is made from finished uploads, and then from the sender's own unconfirmed ones, oldest first."""
        with self._lock:
            self._expire()
            kept = [*self._held.values(), upload]
            idle = sorted((u for u in self._held.values() if not u.is_running), key=lambda u: u.last_used)
            spare = [u for u in idle if u.stage == "done"]
            spare += [u for u in idle if u.stage != "done" and u.owner == upload.owner]
            while len(kept) > MAX_HELD or sum(u.size for u in kept) > MAX_HELD_BYTES:
                if not spare:
                    raise InputError(Code.LIMIT, "too many other uploads are waiting.", "try again in a while.")
                kept.remove(spare.pop(0))
            self._held = {u.id: u for u in kept}

    def get(self, id: str, owner: str | None) -> Upload | None:
        with self._lock:
            self._expire()
            upload = self._held.get(id)
            if upload is None or upload.owner != owner:
                return None
            upload.last_used = time.monotonic()
            return upload

    def of(self, owner: str | None) -> list[Upload]:
        """The latest first."""
        with self._lock:
            self._expire()
            return [upload for upload in reversed(self._held.values()) if upload.owner == owner]

    def discard(self, upload: Upload) -> None:
        with self._lock:
            if not upload.is_running:
                self._held.pop(upload.id, None)

    def choose(self, upload: Upload, preview: Preview) -> None:
        with self._lock:
            if upload.stage == "preview":
                upload.preview = preview

    def start(self, upload: Upload, confirmed: Preview, base: KnowledgeBase) -> None:
        """Confirming twice loads it once."""

        def load_after(earlier: list[threading.Thread]) -> None:
            while earlier:  # emptied, so that no thread keeps a chain of finished ones
                earlier.pop().join()
            upload.load(base)

        with self._lock:
            if upload.stage in ("preview", "failed"):
                upload.preview, upload.stage = confirmed, "waiting"
                earlier = [self._last_load] if self._last_load else []
                self._last_load = threading.Thread(target=load_after, args=[earlier], name="upload", daemon=True)
                self._last_load.start()

    def _expire(self) -> None:
        oldest = time.monotonic() - MAX_IDLE_SECONDS
        self._held = {id: u for id, u in self._held.items() if u.is_running or u.last_used > oldest}
