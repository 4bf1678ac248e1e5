"""The one exception for bad input, and the catalogue of its codes."""

from collections.abc import Iterable
from difflib import get_close_matches
from enum import StrEnum
from os import PathLike
from typing import Any


class Code(StrEnum):
    """Stable codes: never renumber or reuse one."""

    FILE = "ERKB-E001"
    ENCODING = "ERKB-E002"
    LIMIT = "ERKB-E003"
    OUTPUT = "ERKB-E004"
    ARGUMENT = "ERKB-E005"
    WORKERS = "ERKB-E006"
    TABLE = "ERKB-E010"
    COLUMN = "ERKB-E011"
    VALUE = "ERKB-E012"
    XML = "ERKB-E020"
    MODEL = "ERKB-E021"
    FAULT_TREE = "ERKB-E030"
    NOT_COHERENT = "ERKB-E031"
    TREE_TOO_LARGE = "ERKB-E032"
    PLANT = "ERKB-E040"
    RULES = "ERKB-E050"
    LANGUAGE_MODEL = "ERKB-E051"
    STUDY = "ERKB-E055"
    DATABASE = "ERKB-E060"
    NOT_FOUND = "ERKB-E061"
    SERVICE = "ERKB-E070"


class InputError(ValueError):
    """Input that erkb cannot use: the file and place, the cause, and the remedy."""

    def __init__(
        self, code: Code, cause: str, remedy: str, file: str | PathLike[str] | None = None, place: str | None = None
    ) -> None:
        self.code, self.cause, self.remedy, self.place = code, cause, remedy, place
        self.file = None if file is None else str(file)
        super().__init__(code, cause, remedy, self.file, place)

    def __str__(self) -> str:
        where = ", ".join(filter(None, (self.file, self.place)))
        return f"{self.code} {where}".rstrip() + f"\n  Cause:  {self.cause}\n  Remedy: {self.remedy}"

    def to_dict(self) -> dict[str, Any]:
        return {"code": self.code, "file": self.file, "place": self.place, "cause": self.cause, "remedy": self.remedy}


def choices(wrong: str, valid: Iterable[str], most: int = 12) -> str:
    """Name the valid values for a remedy, with those nearest to the wrong one first."""
    names = sorted(valid)
    near = get_close_matches(wrong, names, n=3)
    shown = (near + [name for name in names if name not in near])[:most]
    rest = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(f'"{name}"' for name in shown) + rest if names else "(there are none)"
