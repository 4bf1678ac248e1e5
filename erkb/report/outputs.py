"""The output folder. Files are written aside and moved in at the end, so a failed run leaves the last one whole."""

import json
import shutil
from contextlib import ExitStack, closing, suppress
from dataclasses import astuple
from pathlib import Path
from types import TracebackType

from erkb.assessment.result import Assessment
from erkb.core.errors import Code, InputError
from erkb.core.extraction import Extraction
from erkb.records.reader import Rejected
from erkb.report import tables
from erkb.report.tables import CsvFile

_STAGING = ".erkb-unfinished"
_LAST = "assessment.json"  # moved in last: where it is, the rest is whole
_OPTIONAL = ("rejected.csv",)


def unwritable(error: OSError, path: Path) -> InputError:
    cause = f"it cannot be written: {error.strerror or error}."
    return InputError(
        Code.OUTPUT, cause, "close it in other programs, or choose another place.", error.filename or path
    )


class OutputFolder:
    def __init__(self, path: Path) -> None:
        self._path, self._staging = path, path / _STAGING
        self._open_files = ExitStack()
        self._rejected: CsvFile | None = None

    def __enter__(self) -> "OutputFolder":
        self._is_new = not self._path.exists()
        try:
            shutil.rmtree(self._staging, ignore_errors=True)
            self._staging.mkdir(parents=True)
            self._records = self._open_files.enter_context((self._staging / "records.jsonl").open("w", newline="\n"))
            self._findings = self._csv("findings.csv", tables.FINDING_COLUMNS)
        except OSError as error:
            raise unwritable(error, self._path) from None
        return self

    def _csv(self, name: str, columns: tuple[str, ...]) -> CsvFile:
        return self._open_files.enter_context(closing(CsvFile(self._staging / name, columns)))

    def add(self, result: Extraction | Rejected) -> None:
        if isinstance(result, Rejected):
            self._rejected = self._rejected or self._csv("rejected.csv", tables.REJECTED_COLUMNS)
            self._rejected.write([astuple(result)])
        else:
            self._records.write(json.dumps(result.to_dict()) + "\n")
            self._findings.write(tables.finding_rows(result))

    def finish(self, assessment: Assessment) -> None:
        from erkb.report.page import assessment_page  # loads matplotlib

        self._csv("margins.csv", tables.MARGIN_COLUMNS).write(tables.margin_rows(assessment))
        self._open_files.close()
        (self._staging / "report.html").write_text(assessment_page(assessment), encoding="utf-8", errors="replace")
        (self._staging / _LAST).write_text(json.dumps(assessment.to_dict(), indent=1) + "\n")
        self._move_in()

    def _move_in(self) -> None:
        staged = sorted((path.name for path in self._staging.iterdir()), key=lambda name: name == _LAST)
        for name in staged:  # Excel locks what it has open: find that out before anything is replaced
            if (self._path / name).exists():
                (self._path / name).open("ab").close()
        for name in (_LAST, *_OPTIONAL):
            (self._path / name).unlink(missing_ok=True)
        for name in staged:
            (self._staging / name).replace(self._path / name)

    def __exit__(self, kind: type | None, error: BaseException | None, traceback: TracebackType | None) -> None:
        with suppress(OSError):
            self._open_files.close()
        shutil.rmtree(self._staging, ignore_errors=True)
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
