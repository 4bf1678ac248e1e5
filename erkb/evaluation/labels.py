"""Labelled records, for measuring extraction and states (see `docs/extraction.md` and `docs/states.md`)."""

import json
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from erkb.core.errors import Code, InputError
from erkb.core.extraction import Modality, Polarity, RelationKind
from erkb.core.files import read_text
from erkb.core.schema import Strict, validate

Offsets = tuple[int, int]


class FindingLabel(Strict):
    """`subject` is None where no words name one, as for a fault of the asset itself."""

    subject: Offsets | None
    status: Offsets
    polarity: Polarity | None = None
    conjecture: bool | None = None
    state: str | None = None
    failure_mode: str | None = None
    modality: Modality | None = None


class ActionLabel(Strict):
    action: Offsets
    object: Offsets
    completed: bool | None = None


class RelationLabel(Strict):
    kind: RelationKind
    source: Offsets
    target: Offsets


class CoreferenceLabel(Strict):
    mention: Offsets
    antecedent: Offsets


Final = Literal["failed", "degraded", "suspect", "healthy", "unknown", "no fault"]


class AssetLabel(Strict):
    """`final` is its state after the last record, or a list of the states that would be right."""

    tag: str
    aliases: tuple[str, ...] = ()
    final: Final | Annotated[tuple[Final, ...], Field(min_length=1)]
    worst: Final | None = None

    @property
    def states(self) -> tuple[str, ...]:
        return (self.final,) if isinstance(self.final, str) else self.final


class LabelledOrder(Strict):
    text: str
    asset: str | None = None
    time: str | None = None
    status: str | None = None
    finished: str | None = None
    work_type: str | None = None
    location: str | None = None


class Labelled(BaseModel):
    """A record is judged only on the lists that it has; an empty list says that there is nothing to find."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    id: str = ""
    text: str = ""
    records: list[LabelledOrder] = []
    assets: list[AssetLabel] | None = None
    findings: list[FindingLabel] | None = None
    actions: list[ActionLabel] | None = None
    causes: list[RelationLabel] | None = None
    order: list[RelationLabel] | None = None
    coreferences: list[CoreferenceLabel] | None = None
    expansions: list[str] | None = None
    unchanged: list[str] = []
    only_between: tuple[Offsets, Offsets] | None = None

    @property
    def is_for_extraction(self) -> bool:
        lists = (self.findings, self.actions, self.causes, self.order, self.coreferences, self.expansions)
        return any(labels is not None for labels in lists)

    def as_records(self) -> list[dict[str, Any]]:
        orders = self.records or [LabelledOrder(text=self.text)]
        return [order.model_dump() | {"id": str(number)} for number, order in enumerate(orders, 1)]

    @model_validator(mode="after")
    def _has_something_to_read(self) -> Self:
        if "text" not in self.model_fields_set and not self.records:
            raise ValueError('it has neither "text" nor "records"')
        return self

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
