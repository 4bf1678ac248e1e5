"""Results as rows, and as CSV that Excel opens safely."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

from erkb.assessment.result import Assessment
from erkb.assessment.systems import wording as system_wording
from erkb.core.extraction import Extraction
from erkb.core.plain import iso
from erkb.report.files import history_tables

_NAMES = {
    "priorities": "asset element condition state margin gain reason look_at system criticality description",
    "systems": "name margin healthy_margin standing held_down_by redundancy_lost critical_cut_set caveats",
    "assets": "tag state margin assumed importance gain records out_of_service needs_review review_reasons "
    "systems criticality parent description",
    "findings": "record time asset element component condition failure_mode polarity state severity "
    "negated conjecture value unit subject status start end rule text modality confidence",
    "margins": "time scope tag state margin",
    "events": "record asset time subsystem component failure_mode cost condition stopped downtime_hours labour_hours "
    "further_records text",
    "other_work": "record asset time subsystem component planned cost downtime_hours labour_hours text",
    "history": "scope name subsystem failures cost planned_cost downtime_hours labour_hours observed_days "
    "failures_per_year mtbf_days mtbf_low mtbf_high mttr_hours availability trend "
    "beta shape scale_days b10_days pattern",
    "rejected": "file row reason content",
}
_KINDS: dict[str, type] = {
    "time": datetime,
    **dict.fromkeys(("margin", "healthy_margin", "gain", "importance", "value", "confidence"), float),
    **dict.fromkeys(("cost", "planned_cost", "downtime_hours", "labour_hours", "observed_days", "mttr_hours"), float),
    **dict.fromkeys(("failures_per_year", "mtbf_days", "mtbf_low", "mtbf_high", "availability"), float),
    **dict.fromkeys(("beta", "shape", "scale_days", "b10_days"), float),
    **dict.fromkeys(("records", "start", "end", "row", "failures"), int),
    **dict.fromkeys(("assumed", "negated", "conjecture", "out_of_service", "needs_review", "stopped", "planned"), bool),
}
COLUMNS = {table: {name: _KINDS.get(name, str) for name in names.split()} for table, names in _NAMES.items()}
FIRST = ("priorities", "assets", "findings", "systems")  # a workbook's first sheets
_FORMULA_STARTS = ("=", "+", "-", "@")
_TEXT_SHOWN = 500  # a record's text is repeated for each finding; records.jsonl has it whole


def assessment_tables(assessment: Assessment) -> dict[str, Iterable[tuple[Any, ...]]]:
    """Each table's rows, which are worked out only when read."""
    return {
        "systems": system_rows(assessment),
        "priorities": priority_rows(assessment),
        "assets": asset_rows(assessment),
        "margins": margin_rows(assessment),
        "history": history_tables.history_rows(assessment.history),
        "events": history_tables.event_rows(assessment.background.jobs),
        "other_work": history_tables.other_work_rows(assessment.background.jobs),
    }


def finding_rows(record: Extraction) -> Iterator[tuple[Any, ...]]:
    for f in record.findings:
        start = max(0, f.status.start - _TEXT_SHOWN // 2) if len(record.text) > _TEXT_SHOWN else 0
        yield (
            *(record.id, record.time, f.asset, f.element, f.component, f.condition, f.failure_mode, f.polarity),
            *(f.state, f.severity, f.negated, f.conjecture),
            *((f.quantity.value, f.quantity.unit) if f.quantity else (None, None)),
            *(f.subject.text if f.subject else None, f.status.text, f.status.start, f.status.end, f.rule),
            record.text[start : start + _TEXT_SHOWN],
            *(f.modality, f.confidence),
        )


def margin_rows(assessment: Assessment) -> Iterator[tuple[Any, ...]]:
    """Each change of margin, then the standing on the as-of date."""
    as_of, background = assessment.as_of, assessment.background
    for system in assessment.systems:
        name = system.name if len(assessment.systems) > 1 else assessment.name
        history = background.systems[system.name].history
        yield from ((time, "system", name, None, margin) for time, margin in history if time != as_of)
        yield as_of, "system", name, None, system.margin
    for asset in assessment.assets:
        changes = background.asset_histories.get(asset.tag, ())
        yield from ((c.time, "asset", asset.tag, c.state, c.margin) for c in changes if c.time != as_of)
        yield as_of, "asset", asset.tag, asset.state, asset.margin


def system_rows(assessment: Assessment) -> Iterator[tuple[Any, ...]]:
    for s in assessment.systems:
        yield (
            *(s.name, s.margin, s.healthy_margin, system_wording.standing(s), "; ".join(s.held_down_by)),
            *(" ".join(system_wording.redundancy_lost(s)), " + ".join(s.critical_cut_set), " ".join(s.caveats)),
        )


def priority_rows(assessment: Assessment) -> Iterator[tuple[Any, ...]]:
    for p in assessment.priorities:
        look_at = ", ".join(p.look_at)
        about = p.system, p.criticality, p.description
        yield p.asset, p.element, p.condition, p.state, p.margin, p.gain, p.reason, look_at, *about


def asset_rows(assessment: Assessment) -> Iterator[tuple[Any, ...]]:
    for a in assessment.assets:
        doubts = a.out_of_service, a.needs_review, " ".join(a.review_reasons)
        place = "; ".join(a.systems), a.criticality, a.parent, a.description
        yield a.tag, a.state, a.margin, a.assumed, a.importance, a.gain, a.records, *doubts, *place


def _cell(value: Any) -> Any:
    if isinstance(value, str):  # a leading apostrophe keeps Excel from running the text as a formula
        return f"'{value}" if value.lstrip().startswith(_FORMULA_STARTS) or value.startswith(("\t", "\r")) else value
    return iso(value) if isinstance(value, datetime) else value


def csv_bytes(columns: Iterable[str], rows: Iterable[Sequence[Any]]) -> bytes:
    """What `CsvFile` would write, for a download."""
    text = io.StringIO(newline="")
    csv.writer(text).writerows(map(_cell, row) for row in (list(columns), *rows))
    return text.getvalue().encode("utf-8-sig", errors="replace")


class CsvFile:
    """UTF-8 with a byte-order mark, without which Excel garbles accents."""

    def __init__(self, path: Path, columns: Iterable[str]) -> None:
        self._stream = path.open("w", encoding="utf-8-sig", errors="replace", newline="")
        self._writer = csv.writer(self._stream)
        self.write([list(columns)])

    def write(self, rows: Iterable[Sequence[Any]]) -> None:
        self._writer.writerows(map(_cell, row) for row in rows)

    def close(self) -> None:
        self._stream.close()
