"""Turn the drafts into findings and actions: one for each asset that a statement is about."""

from dataclasses import replace

from erkb.core.extraction import Finding
from erkb.text.owners.narrative import Narrative
from erkb.text.owners.owner import NOBODY
from erkb.text.owners.work_order import WorkOrder
from erkb.text.reading import Reading


def find_owners(reading: Reading) -> None:
    passage = WorkOrder(reading) if reading.is_short else Narrative(reading)
    owner, position = NOBODY, -1
    for draft in sorted(reading.drafts, key=lambda draft: draft.anchor.first):
        is_same_sentence = position >= reading.sentence_at[draft.anchor.first].first
        owner, position = passage.owner_of(draft, owner if is_same_sentence else NOBODY), draft.anchor.first
        for tag in owner.tags or (None,):
            statement = replace(draft.statement, asset=tag, tie=owner.tie, candidates=owner.candidates)
            if isinstance(statement, Finding):
                reading.findings.append(statement)
            else:
                reading.actions.append(statement)
