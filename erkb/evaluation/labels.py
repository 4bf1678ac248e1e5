"""Labelled records, for measuring extraction (see `docs/extraction.md`)."""

import json
from pathlib import Path
from typing import Self

from pydantic import BaseModel, ConfigDict, model_validator

from erkb.core.errors import Code, InputError
from erkb.core.extraction import Polarity, RelationKind
from erkb.core.files import read_text
from erkb.core.schema import Strict, validate

Offsets = tuple[int, int]


class FindingLabel(Strict):
    subject: Offsets
    status: Offsets
    polarity: Polarity | None = None
    conjecture: bool | None = None


class ActionLabel(Strict):
    action: Offsets
    object: Offsets


class RelationLabel(Strict):
    kind: RelationKind
    source: Offsets
    target: Offsets


class CoreferenceLabel(Strict):
    mention: Offsets
    antecedent: Offsets


class Labelled(BaseModel):
    """A record is judged only on the lists that it has; an empty list says that there is nothing to find."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    id: str = ""
    text: str
    findings: list[FindingLabel] | None = None
    actions: list[ActionLabel] | None = None
    causes: list[RelationLabel] | None = None
    order: list[RelationLabel] | None = None
    coreferences: list[CoreferenceLabel] | None = None
    expansions: list[str] | None = None
    unchanged: list[str] = []
    only_between: tuple[Offsets, Offsets] | None = None

    @model_validator(mode="after")
    def _spans_lie_in_the_text(self) -> Self:
        for labels in (self.findings, self.actions, self.causes, self.order, self.coreferences):
            for span in (value for label in labels or () for _, value in label if isinstance(value, tuple)):
                if not 0 <= span[0] < span[1] <= len(self.text):
                    raise ValueError(f"the span {list(span)} is not within the text's {len(self.text)} characters")
        return self


def read_labelled(path: Path) -> list[Labelled]:
    records = []
    for number, line in enumerate(read_text(path).split("\n"), 1):
        if line.strip():
            try:
                data = json.loads(line)
            except (ValueError, RecursionError):
                remedy = "write one labelled record a line; see docs/extraction.md."
                raise InputError(Code.TABLE, "it is not valid JSON.", remedy, path, f"line {number}") from None
            records.append(validate(Labelled, data, Code.VALUE, path, f"line {number}"))
    return records
