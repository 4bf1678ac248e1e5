"""What the routes take and return, for validation and for OpenAPI."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field

from erkb.assessment.result import Cause
from erkb.core.dates import as_moment
from erkb.core.extraction import Extraction, Modality
from erkb.core.record import Record
from erkb.evidence.corrections import Correction, SetState
from erkb.records.columns import ColumnRules
from erkb.records.given import as_record
from erkb.records.reader import MAX_RECORD_CHARACTERS
from erkb.triage.priority import TriagePriority
from erkb.triage.record import AssetChange
from erkb.triage.similar import SimilarRecord
from erkb.triage.system_change import SystemChange

Name = Annotated[str, Field(max_length=200)]
EXAMPLE: dict[str, Any] = {
    "id": "CR-1042",
    "asset": "P-1A",
    "time": "2025-12-01T08:30",
    "text": "High vibration on the pump, possibly due to a worn bearing.",
}


def _body(*examples: Any) -> ConfigDict:
    return ConfigDict(extra="forbid", coerce_numbers_to_str=True, json_schema_extra={"examples": list(examples)})


class RecordIn(BaseModel):
    model_config = _body(EXAMPLE)
    text: Annotated[str, Field(min_length=1, max_length=MAX_RECORD_CHARACTERS)]
    id: Name | None = Field(None, description="By default, a digest of the content.")
    asset: Name | None = Field(None, description="A tag or alias.")
    time: Name | None = Field(None, description="ISO 8601.")
    status: Name | None = Field(None, description="open, completed, cancelled, or a code such as COMP or TECO.")
    finished: Name | None = Field(None, description="When the work was completed.")
    work_type: Name | None = Field(None, description="corrective, preventive, or a code such as CM or PM02.")
    location: Name | None = Field(None, description="Used where the asset is blank.")
    changed: Name | None = Field(None, description="When the source last changed it. An older resend is not applied.")

    def as_record(self, rules: ColumnRules, prefix: str = "") -> Record:
        values = self.model_dump()
        dates = (name for name in ("time", "finished", "changed") if values[name])
        values |= {name: as_moment(values[name], prefix + name) for name in dates}
        return as_record(values, rules, prefix + "status")


class Judgement(BaseModel):
    model_config = _body({"record": "CR-1042", "reason": "A drill, not a fault."})
    reason: Annotated[str, Field(min_length=1, max_length=2000)]
    author: Name | None = None


class Review(Judgement):
    record: Annotated[str, Field(max_length=2000)]


class Rejection(Review):
    model_config = _body({"record": "CR-1042", "finding": 0, "reason": "It is about the spare in the shop."})
    finding: int = Field(ge=0, description="Its place among the stored record's findings, from 0.")


class FindingChange(Rejection):
    model_config = _body({"record": "CR-1042", "finding": 1, "state": "failed", "reason": "It had collapsed."})
    part: Name | None = Field(None, description="Empty for the asset itself.")
    state: SetState | None = None
    modality: Modality | None = None


class FindingAddition(Review):
    model_config = _body(
        {"record": "CR-1042", "words": "High", "part": "pump", "state": "degraded", "reason": "Missed."}
    )
    words: str = Field(min_length=1, max_length=2000, description="Those of the text that state the condition.")
    state: SetState
    part: Name | None = Field(None, description="By default, the asset itself.")
    asset: Name | None = Field(None, description="By default, the record's.")
    modality: Modality = "observed"
    start: int | None = Field(None, ge=0, description="Where the words start, in Unicode characters, if they repeat.")


class AssetTie(Review):
    model_config = _body({"record": "CR-1042", "asset": "P-1B", "reason": "Raised on the wrong pump."})
    asset: Name
    finding: int | None = Field(None, ge=0, description="To tie only this finding.")
    alias: Name | None = Field(None, description="The record's asset cell, or words of its text, to teach as a name.")


class StateSetting(Judgement):
    model_config = _body({"asset": "P-1A", "state": "degraded", "reason": "Seen on the walkdown."})
    asset: Name
    state: SetState


@dataclass(frozen=True, kw_only=True)
class TriagedRecord(Extraction):
    priority: TriagePriority
    changes: tuple[AssetChange, ...]
    system: SystemChange | None
    systems: tuple[SystemChange, ...]
    causes: tuple[Cause, ...]
    similar: tuple[SimilarRecord, ...]


@dataclass(frozen=True, kw_only=True)
class StoredRecord(Extraction):
    """`rejected_findings` are places in `findings`, and `lapsed_corrections` the numbers that no longer apply."""

    rules_version: str
    rejected_findings: tuple[int, ...]
    corrections: tuple[Correction, ...]
    lapsed_corrections: tuple[int, ...]


class RecordPage(BaseModel):
    records: list[StoredRecord]
    next: int | None = Field(description="Pass it as `before` for the next page.")


class IntakeCounts(BaseModel):
    ids: list[str]
    added: int
    updated: int
    unchanged: int
    older: int = Field(description="Not applied, because the stored record is the later.")
    notes: list[str]


class Problem(BaseModel):
    code: str
    file: str | None
    place: str | None = Field(description="The field at fault.")
    cause: str
    remedy: str


class Failure(BaseModel):
    error: Problem
