"""The output folder. Files are written aside and moved in at the end, so a failed run leaves the last one whole."""

import json
import shutil
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from dataclasses import astuple
from functools import partial
from pathlib import Path
from types import TracebackType
from typing import Any, Literal, get_args

from filelock import FileLock, Timeout

from erkb.assessment.result import Assessment
from erkb.core.errors import Code, InputError, choices
from erkb.core.extraction import Extraction
from erkb.core.wording import worded
from erkb.records.reader import Rejected
from erkb.report.files import tables

Format = Literal["xlsx", "parquet"]
Rows = Iterable[Sequence[Any]]
_STAGING, _LISTING = ".erkb-unfinished", ".erkb-files"
_ASSESSMENT, _RECORDS, _REPORT = "assessment.json", "records.jsonl", "report.html"
_CSV_TABLES = ("systems", "findings", "margins", "events", "other_work", "rejected")
# Removed in this order and moved in in the reverse: where the first that a command writes is there, all are.
_ALL_FILES = (
    *(_ASSESSMENT, _RECORDS, _REPORT, "results.xlsx"),
    *(f"{table}.csv" for table in _CSV_TABLES),
    *(f"{table}.parquet" for table in tables.COLUMNS),
)


def unwritable(error: OSError, path: Path) -> InputError:
    cause = f"it cannot be written: {error.strerror or error}."
    return InputError(
        Code.OUTPUT, cause, "close it in other programs, or choose another place.", error.filename or path
    )


class _Tables:
    """Each table, in every format that was asked for."""

    def __init__(self, folder: Path, formats: Collection[Format], open_files: ExitStack) -> None:
        self._folder, self._formats, self._open_files = folder, formats, open_files
        self._writers: dict[str, list[Callable[[Rows], None]]] = {}
        if "xlsx" in formats:
            from erkb.report.files.workbook import Workbook

            self._workbook = open_files.enter_context(closing(Workbook(folder / "results.xlsx")))

    def write(self, table: str, rows: Rows) -> None:
        if table not in self._writers:
            self._writers[table] = list(self._open(table))
        rows = list(rows) if self._formats else rows
        for write in self._writers[table]:
            write(rows)

    def _open(self, table: str) -> Iterator[Callable[[Rows], None]]:
        columns, keep_open = tables.COLUMNS[table], self._open_files.enter_context
        if table in _CSV_TABLES:
            yield keep_open(closing(tables.CsvFile(self._folder / f"{table}.csv", columns))).write
        if "xlsx" in self._formats:
            yield partial(self._workbook.write, table, list(columns))
        if "parquet" in self._formats:
            from erkb.report.files.parquet import ParquetFile

            yield keep_open(closing(ParquetFile(self._folder / f"{table}.parquet", columns))).write


class OutputFolder:
    """A run that is cut short leaves its `journal` aside, for the next to take up."""

    def __init__(self, path: Path, formats: Collection[Format] = (), with_assessment: bool = True) -> None:
        if unknown := set(formats) - set(get_args(Format)):
            place = worded("formats", "--format")
            raise InputError(Code.ARGUMENT, f"it is {choices('', unknown)}.", 'use "xlsx" or "parquet".', place=place)
        self._path, self._aside, self._formats = path, path / _STAGING, formats
        self._staging, self.journal = self._aside / "files", self._aside / "journal.sqlite"
        self._first_tables = tables.FIRST if with_assessment else ("findings",)
        self._open_files = ExitStack()

    def __enter__(self) -> "OutputFolder":
        self._is_new = not self._path.exists()
        try:
            self._aside.mkdir(parents=True, exist_ok=True)
            self._lock = FileLock(self._aside / "lock")
            self._lock.acquire(blocking=False)
            shutil.rmtree(self._staging, ignore_errors=True)
            self._staging.mkdir()
            self._records = self._open_files.enter_context((self._staging / _RECORDS).open("w", newline="\n"))
            self._tables = _Tables(self._staging, self._formats, self._open_files)
            for table in self._first_tables:
                self._tables.write(table, ())
        except Timeout:
            raise InputError(
                Code.OUTPUT, "another run is writing here.", "wait, or choose another.", self._path
            ) from None
        except OSError as error:
            raise unwritable(error, self._path) from None
        return self

    def add(self, result: Extraction | Rejected) -> None:
        if isinstance(result, Rejected):
            self._tables.write("rejected", [astuple(result)])
        else:
            self._records.write(json.dumps(result.to_dict()) + "\n")
            self._tables.write("findings", tables.finding_rows(result))

    def add_assessment(self, assessment: Assessment) -> None:
        from erkb.report.pages.assessment import assessment_page  # loads matplotlib

        for table, rows in tables.assessment_tables(assessment).items():
            self._tables.write(table, rows)
        (self._staging / _REPORT).write_text(assessment_page(assessment), encoding="utf-8", errors="replace")
        with (self._staging / _ASSESSMENT).open("w", newline="\n") as stream:
            stream.writelines(assessment.json_pieces())

    def _move_in(self) -> None:
        """The last run's files go first, so that two runs never mix."""
        self._open_files.close()
        staged = [name for name in _ALL_FILES if (self._staging / name).exists()]
        listing = self._path / _LISTING  # without it, a user's own margins.csv could not be told from ours
        ours = listing.read_text(errors="replace").split() if listing.exists() else []
        replaced = (name for name in _ALL_FILES if name in staged or name in ours)
        earlier = [self._path / name for name in replaced if (self._path / name).exists()]
        for path in earlier:  # Excel locks what it has open: find that out before anything is replaced
            path.open("ab").close()
        for path in earlier:
            path.unlink()
        listing.write_text("\n".join(staged))
        for name in reversed(staged):
            (self._staging / name).replace(self._path / name)

    def __exit__(self, kind: type | None, error: BaseException | None, traceback: TracebackType | None) -> None:
        try:
            if error is None:
                self._move_in()
        except OSError as failure:
            error = failure
        with suppress(OSError):
            self._open_files.close()
        self._lock.release()
        # A fault in the input is met again at once, or mended; anything else may have cut short hours of work.
        bad_input = isinstance(error, InputError) and error.code not in (Code.WORKERS, Code.OUTPUT)
        shutil.rmtree(
            self._aside if error is None or (bad_input and self._is_new) else self._staging, ignore_errors=True
        )
        if error is not None and self._is_new:
            with suppress(OSError):
                self._path.rmdir()
        if isinstance(error, OSError):
            raise unwritable(error, self._path) from None


def write_file(path: Path, content: bytes | str) -> None:
    """Write one file whole or not at all."""
    staged = path.with_name(f"{path.name}{_STAGING}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        staged.write_bytes(content.encode(errors="replace") if isinstance(content, str) else content)
        staged.replace(path)
    except OSError as error:
        with suppress(OSError):
            staged.unlink()
        raise unwritable(error, path) from None


def write_rejected(path: Path, rows: Iterable[Rejected]) -> None:
    try:
        with closing(tables.CsvFile(path, tables.COLUMNS["rejected"])) as file:
            file.write(map(astuple, rows))
    except OSError as error:
        raise unwritable(error, path) from None
