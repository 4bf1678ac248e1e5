"""The work that is handed out: texts in, statements out. It is the same in this process and in any other."""

import hashlib
import os
import pickle
import threading
from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

from erkb import __version__
from erkb.core.errors import Code, InputError
from erkb.core.extraction import Statements
from erkb.core.rule_files import RuleFiles
from erkb.core.statements_codec import decode, encode
from erkb.plant.fleet import Fleet
from erkb.text import COREFERENCE_SETTING, MODEL_SETTING

if TYPE_CHECKING:
    from erkb.text.pipeline import TextReader

# Texts wait only for others of their own size, so that a long one holds up no short one.
_LANE_CHARACTERS = (2_000, 20_000)
_LANES = [threading.Lock() for _ in range(len(_LANE_CHARACTERS) + 1)]
_LOADING = threading.Lock()


@dataclass(frozen=True)
class ReadingJob:
    """All that bears on what a text states."""

    files: RuleFiles
    assets: tuple[tuple[str, str], ...]
    parts: tuple[str, ...]
    models: tuple[tuple[str, str], ...]

    @classmethod
    def for_fleet(cls, fleet: Fleet) -> "ReadingJob":
        return cls(fleet.files, fleet.asset_names, fleet.part_names, fleet.model_names)

    @property
    def fingerprint(self) -> str:
        inputs = [__version__, self.files.version, self.assets, self.parts, self.models, os.environ.get(MODEL_SETTING)]
        if coreference := os.environ.get(COREFERENCE_SETTING):
            inputs.append(coreference)
        return hashlib.sha256(ascii(tuple(inputs)).encode()).hexdigest()

    def reader(self) -> "TextReader":
        return _reader(self, os.environ.get(COREFERENCE_SETTING))


@lru_cache(maxsize=4)
def _reader(job: ReadingJob, coreference: str | None) -> "TextReader":
    """The reader looks up the setting itself; it is given here so that a change makes a new one."""
    from erkb.text.pipeline import TextReader  # loads spaCy, which a process that only hands out work never needs
    from erkb.text.rules.rulebook import Names

    return TextReader(job.files, Names(job.assets, job.parts, job.models))


@dataclass(frozen=True)
class Read:
    """Each text's statements as JSON."""

    language_model: str
    statements: list[bytes]


def read_texts(job: ReadingJob, texts: Sequence[str]) -> Read:
    encodable = [text if text.isascii() else text.encode(errors="replace").decode() for text in texts]
    with _LOADING:
        reader = job.reader()
    with _LANES[bisect(_LANE_CHARACTERS, sum(map(len, texts)))]:
        found = reader.read(encodable)
    return Read(reader.language_model, list(map(encode, found)))


def read_one(job: ReadingJob, text: str) -> tuple[Statements, str]:
    read = read_texts(job, [text])
    return decode(read.statements[0]), read.language_model


_unpacked = lru_cache(maxsize=4)(pickle.loads)


def read_elsewhere(version: str, packed_job: bytes, texts: Sequence[str]) -> Read:
    """The job stays packed on its way, so that a worker compiles its rules only once."""
    if version != __version__:
        cause = f"a worker has erkb {__version__}, and this machine has {version}."
        raise InputError(Code.WORKERS, cause, "install the same version on all of them.")
    return read_texts(_unpacked(packed_job), texts)
