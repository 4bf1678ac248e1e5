"""All that an assessment needs of one record. It depends on no other, so it holds until the record changes."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from erkb.core.extraction import Extraction
from erkb.evidence.corrections import Corrections
from erkb.evidence.jobs import JobReader
from erkb.evidence.records import RecordEvidence, has_progress, times_of
from erkb.evidence.tally import RecordTally, Tallier
from erkb.history.events import Job
from erkb.history.policy import HistoryPolicy
from erkb.plant.fleet import Fleet
from erkb.plant.taxonomy import Machines, Taxonomy
from erkb.states.questions import Answers


@dataclass(frozen=True, slots=True)
class Digest:
    """`tags` are its own asset and those that it has `reports` on. `machines` is what it shows its assets to be."""

    id: str
    tags: tuple[str, ...]
    reports: Mapping[str, RecordEvidence]
    times: tuple[datetime, ...]
    has_progress: bool
    jobs: tuple[Job, ...]
    tally: RecordTally
    machines: tuple[tuple[str, Machines], ...]
    language_model: str


class Digester:
    def __init__(self, fleet: Fleet) -> None:
        self._fleet, self.taxonomy = fleet, Taxonomy(fleet.files)
        self.history_policy = fleet.files.settings("history", HistoryPolicy)

    def digest(
        self, record: Extraction, answers: Answers, corrections: Corrections, arrived: float, counts: bool = True
    ) -> Digest:
        """`arrived` places a stored record among the corrections. One after the as-of date does not count."""
        fleet, policy, taxonomy = self._fleet, self.history_policy, self.taxonomy.afresh()
        own, reports = fleet.tag_of(record), corrections.reports(record, answers, fleet, arrived)
        tallier = Tallier(record, answers, own, taxonomy, policy.vague_words)
        tally = tallier.tally(counts, corrections.is_reviewed(record))
        jobs = JobReader(fleet, policy, taxonomy).jobs(record, answers) if counts else []
        return Digest(
            id=record.id,
            tags=tuple(dict.fromkeys(filter(None, (own, *reports)))),
            reports=reports if counts else {},
            times=tuple(times_of(record)) if counts else (),
            has_progress=has_progress(record),
            jobs=tuple(jobs),
            tally=tally,
            machines=taxonomy.machines,
            language_model=record.language_model,
        )
